#include <glyphwire/format.h>

#include "render/strings/format.h"
#include "render/text/utf8.h"

#include <limits.h>

typedef union argument {
    unsigned long number;
    const char *string;
} argument;

typedef struct formatter {
    gw_writer writer;
    gw_real_printer print_real;
    va_list first, arguments;
    bool numbered, unnumbered; /* Which way arguments have been named so far. */
    uint8_t types[GW_FORMAT_POSITION_MAX];
} formatter;

/* Output */

void gw_format_repeat(gw_writer *writer, char character, int32_t count) {
    for (; count > 0 && !gw_writer_is_full(writer); count--) {
        gw_writer_put(writer, (uint8_t)character);
    }
}

int32_t gw_format_lead(gw_writer *writer, const gw_conversion *c, const char *prefix,
                       int32_t length, bool may_fill) {
    int32_t padding = c->width - length;
    for (const char *at = prefix; *at != '\0'; at++) {
        padding--;
    }
    bool left = (c->flags & GW_FLAG_LEFT) != 0U;
    bool with_zeros = !left && may_fill && (c->flags & GW_FLAG_ZEROS) != 0U;
    gw_format_repeat(writer, ' ', left || with_zeros ? 0 : padding);
    gw_writer_put_string(writer, prefix);
    gw_format_repeat(writer, '0', with_zeros ? padding : 0);
    return left ? padding : 0;
}

static void put_string(gw_writer *writer, const gw_conversion *c, const char *string) {
    const uint8_t *at = (const uint8_t *)string;
    const uint8_t *end = at;
    int length = 0;
    for (int left = c->precision; left != 0 && *end != 0U; (void)gw_utf8_next(&end, NULL)) {
        left -= left > 0;
        length += length < GW_FIELD_MAX;
    }
    int32_t after = gw_format_lead(writer, c, "", length, false);
    while (at != end) {
        gw_writer_put(writer, *at++);
    }
    gw_format_repeat(writer, ' ', after);
}

static void put_code_point(gw_writer *writer, gw_conversion *c, uint32_t code) {
    bool valid = code <= UINT32_C(0x10FFFF) && (code < 0xD800U || code > 0xDFFFU);
    uint8_t bytes[5] = {0};
    (void)gw_utf8_put(bytes, valid ? code : GW_REPLACEMENT);
    c->precision = -1;
    put_string(writer, c, (const char *)bytes);
}

const char *gw_format_sign(const gw_conversion *c, bool negative) {
    return negative ? "-" : (c->flags & GW_FLAG_PLUS) ? "+" : (c->flags & GW_FLAG_SPACE) ? " " : "";
}

/* Narrows `*value` to the conversion's size and takes its sign off. Returns what goes before it. */
static const char *take_prefix(const gw_conversion *c, unsigned long *value) {
    unsigned long mask = ULONG_MAX >> (CHAR_BIT * (sizeof *value - c->bytes));
    *value &= mask;
    if (c->letter == 'd' || c->letter == 'i') {
        bool negative = *value > mask / 2U;
        *value = negative ? (0U - *value) & mask : *value;
        return gw_format_sign(c, negative);
    }
    if ((c->flags & GW_FLAG_ALTERNATE) && *value != 0U) {
        return c->letter == 'x' ? "0x" : c->letter == 'X' ? "0X" : "";
    }
    return "";
}

static void put_integer(gw_writer *writer, const gw_conversion *c, unsigned long value) {
    const char *prefix = take_prefix(c, &value);
    unsigned base = c->letter == 'o' ? 8U : (c->letter == 'x' || c->letter == 'X') ? 16U : 10U;
    char digits[sizeof value * CHAR_BIT / 3 + 1];
    int count = 0;
    for (; value != 0U; value /= base) {
        int digit = (int)(value % base);
        digits[count++] = (char)(digit < 10 ? '0' + digit : c->letter - 'X' + 'A' + digit - 10);
    }
    int wanted = c->precision < 0 ? 1 : c->precision;
    int zeros = wanted > count ? wanted - count : (base == 8U && (c->flags & GW_FLAG_ALTERNATE));
    int32_t after = gw_format_lead(writer, c, prefix, count + zeros, c->precision < 0);
    gw_format_repeat(writer, '0', zeros);
    while (count > 0) {
        gw_writer_put(writer, (uint8_t)digits[--count]);
    }
    gw_format_repeat(writer, ' ', after);
}

/* Arguments */

static void note_type(formatter *f, uint8_t from, uint8_t type) {
    if (from != GW_FROM_NEXT && from != GW_FROM_FORMAT && f->types[from - 1] == GW_AS_NOTHING) {
        f->types[from - 1] = type;
    }
}

/* To reach an argument by its position takes the types of those before it. */
static void note_types(formatter *f, const char *at) {
    while (at != NULL && *at != '\0') {
        if (*at++ != '%') {
            continue;
        }
        gw_conversion c;
        if (*at == '%') {
            at++;
        } else if ((at = gw_conversion_read(at, &c)) != NULL) {
            note_type(f, c.width_from, GW_AS_INT);
            note_type(f, c.precision_from, GW_AS_INT);
            note_type(f, c.from, c.type);
        }
    }
}

static argument next_argument(va_list *arguments, uint8_t type) {
    if (type == GW_AS_STRING) {
        return (argument){.string = va_arg(*arguments, const char *)};
    }
    if (type == GW_AS_SIZE) {
        return (argument){.number = (unsigned long)va_arg(*arguments, size_t)};
    }
    if (type == GW_AS_LONG) {
        return (argument){.number = va_arg(*arguments, unsigned long)};
    }
    return (argument){.number = va_arg(*arguments, unsigned)};
}

/* Makes the argument the next. False if the format does not say where it is, or in two ways. */
static bool seek_argument(formatter *f, uint8_t from, uint8_t type) {
    *(from == GW_FROM_NEXT ? &f->unnumbered : &f->numbered) = true;
    if (from == GW_FROM_NEXT || f->unnumbered) {
        return !f->numbered;
    }
    va_end(f->arguments);
    va_copy(f->arguments, f->first);
    for (const uint8_t *before = f->types; before != f->types + from - 1; before++) {
        if (*before == GW_AS_NOTHING || (*before == GW_AS_DOUBLE && f->print_real == NULL)) {
            return false;
        }
        if (*before == GW_AS_DOUBLE) {
            f->print_real(NULL, NULL, &f->arguments);
        } else {
            (void)next_argument(&f->arguments, *before);
        }
    }
    return f->types[from - 1] == type;
}

static bool fetch_field(formatter *f, uint8_t from, int *field) {
    if (from == GW_FROM_FORMAT) {
        return true;
    }
    if (!seek_argument(f, from, GW_AS_INT)) {
        return false;
    }
    int value = va_arg(f->arguments, int);
    *field = value > GW_FIELD_MAX - 1   ? GW_FIELD_MAX
             : value < 1 - GW_FIELD_MAX ? -GW_FIELD_MAX
                                        : value;
    return true;
}

/* Returns the conversion's end, or NULL if it cannot be printed. */
static const char *put_conversion(formatter *f, const char *at) {
    gw_conversion c;
    at = gw_conversion_read(at, &c);
    if (at == NULL || (c.type == GW_AS_DOUBLE && f->print_real == NULL) ||
        !fetch_field(f, c.width_from, &c.width) ||
        !fetch_field(f, c.precision_from, &c.precision) || !seek_argument(f, c.from, c.type)) {
        return NULL;
    }
    if (c.width < 0) {
        c.width = -c.width;
        c.flags |= GW_FLAG_LEFT;
    }
    if (c.type == GW_AS_DOUBLE) {
        f->print_real(&f->writer, &c, &f->arguments);
        return at;
    }
    argument value = next_argument(&f->arguments, c.type);
    if (c.type == GW_AS_STRING) {
        put_string(&f->writer, &c, value.string != NULL ? value.string : "(null)");
    } else if (c.letter == 'c') {
        put_code_point(&f->writer, &c, (uint32_t)value.number);
    } else {
        put_integer(&f->writer, &c, value.number);
    }
    return at;
}

gw_status gw_format_with(gw_real_printer print_real, char *out, size_t size, const char *format,
                         va_list arguments) {
    if (size == 0U) {
        return GW_ERR_TRUNCATED;
    }
    formatter f = {.print_real = print_real};
    gw_writer_start(&f.writer, out, size);
    const char *at = format != NULL ? format : "";
    note_types(&f, at);
    va_copy(f.first, arguments);
    va_copy(f.arguments, arguments);
    while (at != NULL && *at != '\0' && !gw_writer_is_full(&f.writer)) {
        if (*at == '%' && *++at != '%') {
            at = put_conversion(&f, at);
        } else {
            gw_writer_put(&f.writer, (uint8_t)*at++);
        }
    }
    va_end(f.arguments);
    va_end(f.first);
    return gw_writer_finish(&f.writer, at != NULL ? GW_OK : GW_ERR_FORMAT);
}

gw_status gw_vformat(char *out, size_t size, const char *format, va_list arguments) {
    return gw_format_with(NULL, out, size, format, arguments);
}

gw_status gw_format(char *out, size_t size, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    gw_status status = gw_vformat(out, size, format, arguments);
    va_end(arguments);
    return status;
}
