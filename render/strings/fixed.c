#include <glyphwire/format.h>

const char *gw_fixed(char out[GW_FIXED_SIZE], int32_t value, uint8_t decimals) {
    if (decimals > GW_FIXED_DECIMALS_MAX) {
        out[0] = '\0';
        return out;
    }
    uint32_t size = value < 0 ? 0U - (uint32_t)value : (uint32_t)value;
    uint8_t digits = 0;
    for (uint32_t rest = size; rest != 0U || digits <= decimals; rest /= 10U) {
        digits++;
    }
    char *at = out + (value < 0) + digits + (decimals != 0U);
    *at = '\0';
    out[0] = '-';
    for (uint8_t written = 1; written <= digits; written++, size /= 10U) {
        *--at = (char)('0' + size % 10U);
        if (written == decimals) {
            *--at = '.';
        }
    }
    return out;
}
