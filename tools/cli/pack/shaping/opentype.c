#include "tools/cli/pack/shaping/opentype.h"

#define VARIATION_INDEX 0x8000U
#define LONG_WORDS 0x8000U

ot_span ot_of_blob(hb_blob_t *blob) {
    unsigned size;
    const char *bytes = hb_blob_get_data(blob, &size);
    return (ot_span){(const uint8_t *)bytes, size};
}

unsigned ot_u16(ot_span span, size_t at) {
    return at + 2U <= span.size ? (unsigned)span.bytes[at] << 8 | span.bytes[at + 1U] : 0U;
}

int16_t ot_s16(ot_span span, size_t at) {
    return (int16_t)ot_u16(span, at);
}

static uint32_t read_u32(ot_span span, size_t at) {
    return (uint32_t)ot_u16(span, at) << 16 | ot_u16(span, at + 2U);
}

ot_span ot_skip(ot_span span, size_t bytes) {
    return bytes < span.size ? (ot_span){span.bytes + bytes, span.size - bytes} : (ot_span){0};
}

ot_span ot_follow(ot_span span, size_t at) {
    return ot_skip(span, ot_u16(span, at) != 0U ? ot_u16(span, at) : span.size);
}

ot_span ot_follow_far(ot_span span, size_t at) {
    return ot_skip(span, read_u32(span, at) != 0U ? read_u32(span, at) : span.size);
}

size_t ot_count(ot_span span, size_t at, size_t item_size) {
    size_t room = ot_skip(span, at + 2U).size / item_size;
    return ot_u16(span, at) < room ? ot_u16(span, at) : room;
}

buffer ot_coverage(ot_span coverage) {
    buffer list = {0};
    unsigned format = ot_u16(coverage, 0);
    for (size_t i = 0; format == 1U && i < ot_count(coverage, 2, 2); i++) {
        *LIST_ADD(&list, ot_covered) = (ot_covered){ot_u16(coverage, 4U + 2U * i), (unsigned)i};
    }
    unsigned next = 0; /* Ranges rise, so a damaged table lists no glyph twice. */
    for (size_t i = 0; format == 2U && i < ot_count(coverage, 2, 6); i++) {
        ot_span range = ot_skip(coverage, 4U + 6U * i);
        unsigned first = ot_u16(range, 0);
        for (next = first > next ? first : next; next <= ot_u16(range, 2); next++) {
            *LIST_ADD(&list, ot_covered) = (ot_covered){next, ot_u16(range, 4) + next - first};
        }
    }
    return list;
}

unsigned ot_class(ot_span definition, unsigned glyph) {
    if (ot_u16(definition, 0) == 1U) {
        size_t index = (size_t)glyph - ot_u16(definition, 2);
        return index < ot_u16(definition, 4) ? ot_u16(definition, 6U + 2U * index) : 0U;
    }
    size_t low = 0;
    for (size_t high = ot_u16(definition, 0) == 2U ? ot_u16(definition, 2) : 0U; low < high;) {
        size_t middle = (low + high) / 2U;
        ot_span range = ot_skip(definition, 4U + 6U * middle);
        if (glyph < ot_u16(range, 0)) {
            high = middle;
        } else if (glyph > ot_u16(range, 2)) {
            low = middle + 1U;
        } else {
            return ot_u16(range, 4);
        }
    }
    return 0;
}

/* How far a coordinate lies in a region's tent on one axis, from 0 to 1. */
static float axis_share(ot_span axis, int at) {
    int start = ot_s16(axis, 0);
    int peak = ot_s16(axis, 2);
    int end = ot_s16(axis, 4);
    if (start > peak || peak > end || (start < 0 && end > 0) || peak == 0 || at == peak) {
        return 1.0F;
    }
    if (at <= start || at >= end) {
        return 0.0F;
    }
    return at < peak ? (float)(at - start) / (float)(peak - start)
                     : (float)(end - at) / (float)(end - peak);
}

static float region_share(ot_span regions, size_t region, hb_font_t *font) {
    unsigned count;
    const int *coordinates = hb_font_get_var_coords_normalized(font, &count);
    size_t axes = ot_u16(regions, 0);
    float share = region < ot_u16(regions, 2) ? 1.0F : 0.0F;
    for (size_t i = 0; i < axes && share != 0.0F; i++) {
        share *= axis_share(ot_skip(regions, 4U + 6U * (region * axes + i)),
                            i < count ? coordinates[i] : 0);
    }
    return share;
}

static int32_t read_signed(ot_span span, size_t size) {
    if (size == 1U) {
        return span.size != 0U ? (span.bytes[0] ^ 0x80) - 0x80 : 0;
    }
    return size == 2U ? ot_s16(span, 0) : (int32_t)read_u32(span, 0);
}

float ot_variation(ot_span device, ot_span store, hb_font_t *font) {
    if (ot_u16(device, 4) != VARIATION_INDEX || ot_u16(device, 0) >= ot_u16(store, 6)) {
        return 0.0F;
    }
    ot_span data = ot_follow_far(store, 8U + 4U * ot_u16(device, 0));
    size_t narrow = (ot_u16(data, 2) & LONG_WORDS) != 0U ? 2U : 1U;
    size_t wide_count = ot_u16(data, 2) % LONG_WORDS;
    size_t count = ot_u16(device, 2) < ot_u16(data, 0) ? ot_count(data, 4, 2) : 0U;
    ot_span deltas =
        ot_skip(data, 6U + 2U * count + ot_u16(device, 2) * (count + wide_count) * narrow);
    float sum = 0.0F;
    for (size_t i = 0; i < count; i++) {
        size_t size = i < wide_count ? 2U * narrow : narrow;
        sum += region_share(ot_follow_far(store, 2), ot_u16(data, 6U + 2U * i), font) *
               (float)read_signed(deltas, size);
        deltas = ot_skip(deltas, size);
    }
    return sum;
}
