/* What a font makes of a word, in a form that can be kept and compared. */
#ifndef GW_TOOLS_CLI_PACK_SHAPED_H
#define GW_TOOLS_CLI_PACK_SHAPED_H

#include "tools/cli/store.h"

#include <glyphwire/font.h>

typedef struct shaped_glyph {
    gw_glyph glyph;
    size_t cluster;
    int32_t pen; /* Where it is drawn from. The word starts at 0, and may run to the left. */
} shaped_glyph;

/* All zero is ready for use, and one may be used again and again. */
typedef struct shaped_word {
    gw_shaping shaping;
    buffer glyphs; /* A list of `shaped_glyph`. */
    int32_t pen;
    bool right_to_left;
    bool has_missing;
} shaped_word;

/* Shapes as layout does. Fails as the font does. */
gw_status shaped_make(shaped_word *out, gw_font *font, const gw_word *word);

/*
 * A hash of each cluster's advance and of its lit pixels at the depth of `packing`. Words with
 * the same hash look the same wherever a line breaks, whatever their glyphs' ids and boxes.
 */
gw_status shaped_look(const shaped_word *shaped, gw_font *font, const gw_word *word,
                      uint8_t packing, uint64_t *look);

void shaped_free(shaped_word *shaped);

#endif
