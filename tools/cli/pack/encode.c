#include "tools/cli/pack/encode.h"

#include "fonts/pack/format.h"

typedef struct encoder {
    gwf_coder coder;
    buffer low; /* The bottom of the range, as one long big-endian number. */
    uint32_t range;
    size_t lead; /* How far the decoder's writing ever gets ahead of its reading. */
} encoder;

static void raise_low(encoder *self, uint32_t amount) {
    for (size_t i = self->low.size; amount != 0U && i-- > 0U; amount >>= 8) {
        amount += self->low.bytes[i];
        self->low.bytes[i] = (uint8_t)amount;
    }
}

static bool decide(gwf_coder *coder, size_t model_index, bool bit) {
    encoder *self = (encoder *)coder;
    for (; self->range < GWF_RANGE_MIN; self->range <<= 8) {
        (void)buffer_grow(&self->low, 1);
    }
    if (coder->at + 1U > self->low.size + self->lead) {
        self->lead = coder->at + 1U - self->low.size;
    }
    uint32_t split = (self->range >> 8) * gw_pack_model[model_index];
    if (bit) {
        raise_low(self, split);
    }
    self->range = bit ? self->range - split : split;
    return bit;
}

/* The decoder reads zeros past the end, so pick the number in the range that ends in the most. */
static void finish(encoder *self) {
    const uint8_t *last = self->low.bytes + self->low.size - 1;
    uint32_t tail = (uint32_t)last[-2] << 16 | (uint32_t)last[-1] << 8 | last[0];
    uint32_t mask = 0xFFFFFF;
    while ((-tail & mask) >= self->range) {
        mask >>= 8;
    }
    raise_low(self, -tail & mask);
    while (self->low.size > 0U && self->low.bytes[self->low.size - 1U] == 0U) {
        self->low.size--;
    }
}

void sprite_encode(sprite *target) {
    size_t size = target->pixels.size;
    if (size == 0U) {
        return;
    }
    gw_bitmap bitmap = sprite_bitmap(target);
    /* The first decision takes three bytes, and so finish() always has them. */
    encoder self = {.coder.decide = decide, .range = 1};
    gw_pack_code(&self.coder, &bitmap, target->pixels.bytes);
    finish(&self);

    size_t length = self.low.size;
    bool is_long = length >= GWF_LONG_STREAM;
    if (length + (is_long ? 2U : 1U) < size && length + self.lead <= size) {
        if (is_long) {
            buffer_add_number(&target->coded, length % GWF_LONG_STREAM + GWF_LONG_STREAM, 1);
        }
        buffer_add_number(&target->coded, (uint32_t)(is_long ? length / GWF_LONG_STREAM : length),
                          1);
        buffer_add(&target->coded, self.low.bytes, length);
    }
    buffer_free(&self.low);
}
