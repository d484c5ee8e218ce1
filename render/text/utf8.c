#include "render/text/utf8.h"

uint32_t gw_utf8_next(const uint8_t **at, const uint8_t *end) {
    return gw_utf8_decode(at, end);
}

size_t gw_utf8_put(uint8_t *out, uint32_t code_point) {
    if (code_point < 0x80U) {
        out[0] = (uint8_t)code_point;
        return 1;
    }
    size_t size = 2U + (code_point >= 0x800U ? 1U : 0U) + (code_point > 0xFFFFU ? 1U : 0U);
    for (size_t i = size - 1; i > 0; i--) {
        out[i] = (uint8_t)(0x80U | (code_point & 0x3FU));
        code_point >>= 6;
    }
    out[0] = (uint8_t)(0xF00U >> size | code_point);
    return size;
}
