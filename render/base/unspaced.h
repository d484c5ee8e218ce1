/* Thai, Lao, Khmer and Burmese, which put no spaces between words. */
#ifndef GW_RENDER_BASE_UNSPACED_H
#define GW_RENDER_BASE_UNSPACED_H

#include <glyphwire/font.h>

/* The size of what a font's `find_breaks` fills. */
#define GW_BREAKS_BYTES (GW_WORD_MAX / 8 + 1)

/* Whether valid UTF-8 has here one of U+0E00 to U+0EFF, U+1000 to U+107F or U+1780 to U+17FF. */
static inline bool gw_is_unspaced(const uint8_t *at) {
    if (at[0] == 0xE0U) {
        return (at[1] & 0xFCU) == 0xB8U;
    }
    return at[0] == 0xE1U && ((at[1] & 0xFEU) == 0x80U || (at[1] & 0xFEU) == 0x9EU);
}

static inline bool gw_has_unspaced(const gw_word *word) {
    for (size_t i = 0; i + 1U < word->length; i++) {
        if (gw_is_unspaced((const uint8_t *)word->text + i)) {
            return true;
        }
    }
    return false;
}

static inline bool gw_breaks_at(const uint8_t *breaks, size_t offset) {
    return ((unsigned)breaks[offset / 8U] >> offset % 8U & 1U) != 0U;
}

#endif
