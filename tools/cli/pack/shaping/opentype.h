/* Reading the parts that OpenType's layout tables share. Past a table's end, every number is 0. */
#ifndef GW_TOOLS_CLI_PACK_SHAPING_OPENTYPE_H
#define GW_TOOLS_CLI_PACK_SHAPING_OPENTYPE_H

#include "tools/cli/store.h"

#include <hb.h>

/* From some place in a table to its end. */
typedef struct ot_span {
    const uint8_t *bytes;
    size_t size;
} ot_span;

/* It lives as long as the blob. */
ot_span ot_of_blob(hb_blob_t *blob);

unsigned ot_u16(ot_span span, size_t at);
int16_t ot_s16(ot_span span, size_t at);

ot_span ot_skip(ot_span span, size_t bytes);

/* Where the offset at `at` leads. An offset of 0 gives an empty span. */
ot_span ot_follow(ot_span span, size_t at);
ot_span ot_follow_far(ot_span span, size_t at);

/* The count at `at`, but no more items of that size than follow it. */
size_t ot_count(ot_span span, size_t at, size_t item_size);

typedef struct ot_covered {
    unsigned glyph, index;
} ot_covered;

/* A list of ot_covered, which the caller frees. */
buffer ot_coverage(ot_span coverage);

unsigned ot_class(ot_span definition, unsigned glyph);

/* What a device table adds at the font's axes, in the font's units. `store` is that of GDEF. */
float ot_variation(ot_span device, ot_span store, hb_font_t *font);

#endif
