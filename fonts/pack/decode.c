/*
 * The range decoder. It needs no buffer: the stream is moved to the end of the bitmap's own
 * memory, and the builder codes only those bitmaps whose pixels never catch up with it.
 */
#include "fonts/pack/coding.h"
#include "fonts/pack/reader.h"

#include <string.h>

typedef struct decoder {
    gwf_coder coder;
    const uint8_t *next, *end;
    uint32_t range, value;
} decoder;

GWF_INLINE bool decode_bit(gwf_coder *coder, size_t model_index, bool unknown) {
    (void)unknown;
    decoder *self = (decoder *)coder;
    while (self->range < GWF_RANGE_MIN) {
        self->range <<= 8;
        self->value = self->value << 8 | (self->next < self->end ? *self->next++ : 0U);
    }
    uint32_t split = (self->range >> 8) * GW_FETCH(gw_pack_model[model_index]);
    if (self->value < split) {
        self->range = split;
        return false;
    }
    self->value -= split;
    self->range -= split;
    return true;
}

gw_status gw_pack_decode(const gw_bitmap *bitmap, uint8_t *pixels, size_t filled) {
    if (filled < 2U) {
        return GW_ERR_FORMAT;
    }
    size_t prefix = 1;
    size_t length = pixels[0];
    if (length >= GWF_LONG_STREAM) {
        length = (length - GWF_LONG_STREAM) + pixels[prefix++] * GWF_LONG_STREAM;
    }
    if (length > filled - prefix) {
        return GW_ERR_FORMAT;
    }
    uint8_t *end = pixels + gw_bitmap_size(bitmap);
    memmove(end - length, pixels + prefix, length);
    decoder self = {.next = end - length, .end = end, .range = 1};
    code_bitmap(&self.coder, decode_bit, bitmap, pixels);
    return GW_OK;
}
