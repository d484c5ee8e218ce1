/*
 * %f, the one place where the core takes a double. It does no arithmetic in floating point: the
 * number's bits are doubled and halved in decimal, which is exact and links no helper for it.
 */
#include <glyphwire/format.h>

#include "render/strings/format.h"

#include <float.h>
#include <string.h>

/* A double has 32 bits on an AVR. */
#if DBL_MANT_DIG == 24
typedef uint32_t real_bits;
#else
typedef uint64_t real_bits;
#endif

#define FRACTION_BITS (DBL_MANT_DIG - 1)
#define NOT_FINITE (2 * DBL_MAX_EXP - 1)

/* Decimals past these print as zeros. A number with a fraction has a whole part of 16 digits. */
#define DECIMALS_MAX (DBL_MAX_10_EXP - 18)

/* Two digits to a byte, lowest first. */
typedef struct decimal {
    uint8_t pairs[DBL_MAX_10_EXP / 2 + 3];
    int count;
    bool inexact; /* Something fell off the low end. */
} decimal;

/* Multiplies the pairs from `first` up by 1 or 2, and adds `carry` to that first. */
static void multiply_add(decimal *number, int first, unsigned factor, unsigned carry) {
    for (int i = first; i < number->count; i++) {
        unsigned sum = number->pairs[i] * factor + carry;
        carry = sum >= 100U;
        number->pairs[i] = (uint8_t)(sum - 100U * carry);
    }
    if (carry != 0U) {
        number->pairs[number->count++] = 1;
    }
}

static void shift_down(decimal *number, int bits) {
    unsigned rest = 0;
    for (int i = number->count; i-- > 0;) {
        rest = rest * 100U + number->pairs[i];
        number->pairs[i] = (uint8_t)(rest >> bits);
        rest &= (1U << bits) - 1U;
    }
    number->inexact = number->inexact || rest != 0U;
}

/* Rounds off the lowest 1 or 2 digits, and a tie to even, as the C library does. */
static void round_off(decimal *number, int digits) {
    unsigned unit = digits == 1 ? 10U : 100U;
    unsigned rest = number->pairs[0] % unit;
    bool is_odd = ((digits == 1 ? number->pairs[0] / 10U : number->pairs[1]) & 1U) != 0U;
    if (2U * rest > unit || (2U * rest == unit && (number->inexact || is_odd))) {
        multiply_add(number, 0, 1, unit);
    }
}

/* Makes `number` the mantissa times 2 to the exponent. Returns the place of its units digit. */
static int to_decimal(decimal *number, real_bits mantissa, int exponent, int decimals) {
    int whole = decimals / 2 + 1;
    *number = (decimal){.count = whole + 1};
    for (real_bits bit = (real_bits)1 << FRACTION_BITS; bit != 0U; bit >>= 1) {
        multiply_add(number, whole, 2, (mantissa & bit) != 0U);
    }
    for (; exponent > 0; exponent--) {
        multiply_add(number, whole, 2, 0);
    }
    for (; exponent < 0; exponent += 8) {
        shift_down(number, exponent < -8 ? 8 : -exponent);
    }
    round_off(number, 2 * whole - decimals);
    return 2 * whole;
}

static uint8_t digit_at(const decimal *number, int place) {
    uint8_t pair = number->pairs[place / 2];
    return (uint8_t)('0' + (place % 2 != 0 ? pair / 10 : pair % 10));
}

static void put_finite(gw_writer *writer, const gw_conversion *c, const char *sign,
                       real_bits mantissa, int exponent) {
    int precision = c->precision < 0 ? 6 : c->precision;
    int decimals = exponent >= 0 ? 0 : precision < DECIMALS_MAX ? precision : DECIMALS_MAX;
    decimal number;
    int units = to_decimal(&number, mantissa, exponent, decimals);
    int place = 2 * number.count - 1;
    while (place > units && digit_at(&number, place) == '0') {
        place--;
    }
    bool has_point = precision != 0 || (c->flags & GW_FLAG_ALTERNATE) != 0U;
    int32_t length = (int32_t)precision + place - units + 1 + has_point;
    int32_t after = gw_format_lead(writer, c, sign, length, true);
    for (; place >= units - decimals; place--) {
        gw_writer_put(writer, digit_at(&number, place));
        gw_format_repeat(writer, '.', place == units && has_point);
    }
    gw_format_repeat(writer, '0', precision - decimals);
    gw_format_repeat(writer, ' ', after);
}

void gw_print_real(gw_writer *writer, const gw_conversion *c, va_list *arguments) {
    double value = va_arg(*arguments, double);
    if (c == NULL) {
        return;
    }
    real_bits bits;
    memcpy(&bits, &value, sizeof bits);
    const real_bits leading_one = (real_bits)1 << FRACTION_BITS;
    real_bits fraction = bits & (leading_one - 1U);
    int biased = (int)(bits >> FRACTION_BITS) & NOT_FINITE;
    const char *sign = gw_format_sign(c, (int)(bits >> FRACTION_BITS) > NOT_FINITE);
    if (biased == NOT_FINITE) {
        static const char names[][4] = {"inf", "nan", "INF", "NAN"};
        int32_t after = gw_format_lead(writer, c, sign, 3, false);
        gw_writer_put_string(writer, names[2 * (c->letter == 'F') + (fraction != 0U)]);
        gw_format_repeat(writer, ' ', after);
    } else {
        /* The smallest numbers have no leading one, and the exponent of the next. */
        put_finite(writer, c, sign, biased != 0 ? fraction | leading_one : fraction,
                   (biased != 0 ? biased : 1) - (DBL_MAX_EXP - 1) - FRACTION_BITS);
    }
}

gw_status gw_vformat_real(char *out, size_t size, const char *format, va_list arguments) {
    return gw_format_with(gw_print_real, out, size, format, arguments);
}

gw_status gw_format_real(char *out, size_t size, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    gw_status status = gw_vformat_real(out, size, format, arguments);
    va_end(arguments);
    return status;
}
