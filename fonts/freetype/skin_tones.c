#include "fonts/freetype/skin_tones.h"

#include <string.h>
#include <unicode/uchar.h>

#define FIRST_TONE 0x1F3FBU
#define LAST_TONE 0x1F3FFU
#define EMOJI_SELECTOR 0xFE0FU

static bool is_tone_of_emoji(const hb_glyph_info_t *characters, unsigned at) {
    if (at == 0U || characters[at].codepoint < FIRST_TONE || characters[at].codepoint > LAST_TONE) {
        return false;
    }
    unsigned base = at > 1U && characters[at - 1U].codepoint == EMOJI_SELECTOR ? at - 2U : at - 1U;
    return u_hasBinaryProperty((UChar32)characters[base].codepoint, UCHAR_EMOJI_MODIFIER_BASE) != 0;
}

bool gw_has_skin_tones(hb_buffer_t *characters) {
    unsigned count;
    const hb_glyph_info_t *items = hb_buffer_get_glyph_infos(characters, &count);
    for (unsigned i = 0; i < count; i++) {
        if (is_tone_of_emoji(items, i)) {
            return true;
        }
    }
    return false;
}

void gw_drop_skin_tones(hb_buffer_t *characters) {
    unsigned count;
    hb_glyph_info_t *items = hb_buffer_get_glyph_infos(characters, &count);
    for (unsigned i = count; i-- > 0U;) {
        if (is_tone_of_emoji(items, i)) {
            memmove(items + i, items + i + 1, (--count - i) * sizeof *items);
        }
    }
    (void)hb_buffer_set_length(characters, count);
}

bool gw_shows_swatch(hb_buffer_t *glyphs, hb_font_t *font) {
    unsigned count;
    const hb_glyph_info_t *items = hb_buffer_get_glyph_infos(glyphs, &count);
    const hb_glyph_position_t *places = hb_buffer_get_glyph_positions(glyphs, NULL);
    for (hb_codepoint_t tone = FIRST_TONE; tone <= LAST_TONE; tone++) {
        hb_codepoint_t swatch = 0;
        (void)hb_font_get_nominal_glyph(font, tone, &swatch);
        for (unsigned i = 0; i < count; i++) {
            if (items[i].codepoint == swatch && (swatch == 0U || places[i].x_advance != 0)) {
                return true;
            }
        }
    }
    return false;
}
