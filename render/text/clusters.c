/* Grapheme cluster boundaries. Without Unicode's tables, every character is a cluster. */
#include "render/text/plain.h"
#include "render/text/unicode/unicode.h"

/* Two of these in a row are never one cluster, which saves looking either up. */
static bool stands_alone(uint32_t code_point) {
    bool is_basic_arabic_letter = code_point - 0x620U <= 0x2AU;
    return is_basic_arabic_letter || gw_is_plain(code_point);
}

static bool stands_apart(uint32_t first, uint32_t second) {
    return !GW_UNICODE || (stands_alone(first) && stands_alone(second));
}

const uint8_t *gw_cluster_end(const uint8_t *at, const uint8_t *end) {
    uint32_t first = gw_utf8_next(&at, end);
    const uint8_t *second = at;
    if (at == end || stands_apart(first, gw_utf8_next(&second, end))) {
        return at;
    }
    gw_clusterer clusters = {0};
    (void)gw_cluster_starts(&clusters, gw_props_of(first));
    for (const uint8_t *next = at; at != end; at = next) {
        uint32_t code_point = gw_utf8_next(&next, end);
        /* An invalid byte always stands alone, so that the rest of every cluster is valid. */
        if (code_point == GW_REPLACEMENT || gw_cluster_starts(&clusters, gw_props_of(code_point))) {
            break;
        }
    }
    return at;
}

size_t gw_cluster_floor(const uint8_t *text, size_t length, size_t offset) {
    if (offset >= length) {
        return length;
    }
    for (const uint8_t *at = text;;) {
        const uint8_t *next = gw_cluster_end(at, text + length);
        if ((size_t)(next - text) > offset) {
            return (size_t)(at - text);
        }
        at = next;
    }
}

size_t gw_text_next_cluster(const char *string, size_t length, size_t offset) {
    const uint8_t *text = (const uint8_t *)string;
    return offset < length ? (size_t)(gw_cluster_end(text + offset, text + length) - text) : length;
}

size_t gw_text_previous_cluster(const char *string, size_t length, size_t offset) {
    return offset > 0U ? gw_cluster_floor((const uint8_t *)string, length, offset - 1U) : 0U;
}
