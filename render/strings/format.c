#include <glyphwire/format.h>

#include "render/text/utf8.h"

#include <limits.h>
#include <string.h>

/* The largest width or precision: what a 16-bit int holds. */
#define FIELD_MAX 32767

/* A cluster longer than this that ends just at a cut is dropped, in case it goes on. */
#define CLUSTER_WINDOW 32

/* Each bit is the character's index in `flag_characters`. The last two mean nothing to us. */
enum { LEFT = 1, PLUS = 2, SPACE = 4, ALTERNATE = 8, ZEROS = 16 };
static const char flag_characters[] = "-+ #0'I";

/* What to ask va_arg() for. */
enum { UNUSED, AS_INT, AS_LONG, AS_SIZE, AS_STRING };

/* Where a value comes from, if not from a position 1 and up. */
enum { FROM_NEXT = 0, FROM_FORMAT = 0xFF };

typedef struct conversion {
    int width, precision; /* A negative precision is none. */
    uint8_t from, width_from, precision_from;
    uint8_t flags, type;
    uint8_t bytes; /* Of the integer. */
    char letter;
} conversion;

typedef union argument {
    unsigned long number;
    const char *string;
} argument;

typedef struct formatter {
    char *out;
    size_t length, room;
    gw_status status;
    va_list arguments;
    bool numbered, unnumbered; /* Which way arguments have been named so far. */
    uint8_t types[GW_FORMAT_POSITION_MAX];
} formatter;

/* Output */

/* `next` does not fit. If it belongs to the last cluster, that cluster goes as well. */
static void cut_before(formatter *f, const char *next, size_t size) {
    size_t start = gw_text_previous_cluster(f->out, f->length, f->length);
    size_t tail = f->length - start;
    bool whole = false;
    if (tail <= CLUSTER_WINDOW) {
        char window[CLUSTER_WINDOW + 4];
        memcpy(window, f->out + start, tail);
        memcpy(window + tail, next, size);
        whole = gw_text_next_cluster(window, tail + size, 0) == tail;
    }
    f->length = whole ? f->length : start;
    f->status = GW_ERR_TRUNCATED;
}

static const char *after_character(const char *text) {
    const uint8_t *at = (const uint8_t *)text;
    (void)gw_utf8_next(&at, NULL);
    return (const char *)at;
}

static void put_character(formatter *f, const char *bytes, size_t size) {
    if (f->status != GW_OK) {
        return;
    }
    if (size > f->room - f->length) {
        cut_before(f, bytes, size);
        return;
    }
    memcpy(f->out + f->length, bytes, size);
    f->length += size;
}

static const char *put_first_of(formatter *f, const char *text) {
    const char *next = after_character(text);
    put_character(f, text, (size_t)(next - text));
    return next;
}

static void repeat(formatter *f, char c, int count) {
    for (; count > 0 && f->status == GW_OK; count--) {
        put_character(f, &c, 1);
    }
}

static void put_string(formatter *f, const conversion *c, const char *string) {
    const char *end = string;
    int padding = c->width;
    for (int left = c->precision; left != 0 && *end != '\0'; end = after_character(end)) {
        left -= left > 0;
        padding -= padding > 0;
    }
    repeat(f, ' ', (c->flags & LEFT) ? 0 : padding);
    while (string != end && f->status == GW_OK) {
        string = put_first_of(f, string);
    }
    repeat(f, ' ', (c->flags & LEFT) ? padding : 0);
}

static void put_code_point(formatter *f, conversion *c, uint32_t code) {
    bool valid = code <= UINT32_C(0x10FFFF) && (code < 0xD800U || code > 0xDFFFU);
    uint8_t bytes[5] = {0};
    (void)gw_utf8_put(bytes, valid ? code : GW_REPLACEMENT);
    c->precision = -1;
    put_string(f, c, (const char *)bytes);
}

/* Narrows `*value` to the conversion's size and takes its sign off. Returns what goes before it. */
static const char *take_prefix(const conversion *c, unsigned long *value) {
    unsigned long mask = ULONG_MAX >> (CHAR_BIT * (sizeof *value - c->bytes));
    *value &= mask;
    if (c->letter == 'd' || c->letter == 'i') {
        if (*value > mask / 2U) {
            *value = (0U - *value) & mask;
            return "-";
        }
        return (c->flags & PLUS) ? "+" : (c->flags & SPACE) ? " " : "";
    }
    if ((c->flags & ALTERNATE) && *value != 0U) {
        return c->letter == 'x' ? "0x" : c->letter == 'X' ? "0X" : "";
    }
    return "";
}

static void put_integer(formatter *f, const conversion *c, unsigned long value) {
    const char *prefix = take_prefix(c, &value);
    unsigned base = c->letter == 'o' ? 8U : (c->letter == 'x' || c->letter == 'X') ? 16U : 10U;
    char digits[sizeof value * CHAR_BIT / 3 + 1];
    int count = 0;
    for (; value != 0U; value /= base) {
        int digit = (int)(value % base);
        digits[count++] = (char)(digit < 10 ? '0' + digit : c->letter - 'X' + 'A' + digit - 10);
    }
    int wanted = c->precision < 0 ? 1 : c->precision;
    int zeros = wanted > count ? wanted - count : (base == 8U && (c->flags & ALTERNATE));
    int padding = c->width - count - zeros;
    for (const char *p = prefix; *p != '\0' && padding > 0; p++) {
        padding--;
    }
    bool left = (c->flags & LEFT) != 0;
    bool with_zeros = !left && (c->flags & ZEROS) && c->precision < 0;
    repeat(f, ' ', left || with_zeros ? 0 : padding);
    while (*prefix != '\0') {
        prefix = put_first_of(f, prefix);
    }
    repeat(f, '0', with_zeros ? padding : 0);
    repeat(f, '0', zeros);
    while (count > 0) {
        put_character(f, &digits[--count], 1);
    }
    repeat(f, ' ', left ? padding : 0);
}

/* Reading conversions */

static int index_in(const char *set, char c) {
    for (int i = 0; set[i] != '\0'; i++) {
        if (set[i] == c) {
            return i;
        }
    }
    return -1;
}

/* Stops at the digit that would pass FIELD_MAX, which then is no known conversion. */
static int read_number(const char **at) {
    int32_t number = 0;
    for (; **at >= '0' && **at <= '9' && number * 10 + (**at - '0') <= FIELD_MAX; ++*at) {
        number = number * 10 + (**at - '0');
    }
    return (int)number;
}

static uint8_t read_position(const char **at) {
    const char *end = *at;
    int position = read_number(&end);
    if (*end != '$' || position < 1 || position > GW_FORMAT_POSITION_MAX) {
        return FROM_NEXT;
    }
    *at = end + 1;
    return (uint8_t)position;
}

static uint8_t read_field(const char **at, int *value) {
    if (**at == '*') {
        ++*at;
        return read_position(at);
    }
    *value = read_number(at);
    return FROM_FORMAT;
}

/* Reads what follows a '%'. Returns its end, or NULL if it is not a conversion that we know. */
static const char *read_conversion(const char *at, conversion *c) {
    *c = (conversion){.precision = -1, .precision_from = FROM_FORMAT, .type = AS_INT};
    c->from = read_position(&at);
    for (int flag; (flag = index_in(flag_characters, *at)) >= 0; at++) {
        c->flags = (uint8_t)(c->flags | 1U << flag);
    }
    c->width_from = read_field(&at, &c->width);
    if (*at == '.') {
        at++;
        c->precision_from = read_field(&at, &c->precision);
    }
    const char *size = at;
    c->bytes = sizeof(int);
    if (*at == 'h') {
        c->bytes = at[1] == 'h' ? sizeof(char) : sizeof(short);
        at += at[1] == 'h' ? 2 : 1;
    } else if (*at == 'l') {
        c->bytes = sizeof(long);
        c->type = AS_LONG;
        at++;
    } else if (*at == 'z') {
        c->bytes = sizeof(size_t) < sizeof(long) ? (uint8_t)sizeof(size_t) : (uint8_t)sizeof(0L);
        c->type = AS_SIZE;
        at++;
    }
    c->letter = *at;
    if (c->letter == 's') {
        c->type = AS_STRING;
    }
    return index_in(at == size ? "diuxXocs" : "diuxXo", c->letter) >= 0 ? at + 1 : NULL;
}

/* Arguments */

static void note_type(formatter *f, uint8_t from, uint8_t type) {
    if (from != FROM_NEXT && from != FROM_FORMAT && f->types[from - 1] == UNUSED) {
        f->types[from - 1] = type;
    }
}

/* To reach an argument by its position takes the types of those before it. */
static void note_types(formatter *f, const char *at) {
    while (at != NULL && *at != '\0') {
        if (*at++ != '%') {
            continue;
        }
        conversion c;
        if (*at == '%') {
            at++;
        } else if ((at = read_conversion(at, &c)) != NULL) {
            note_type(f, c.width_from, AS_INT);
            note_type(f, c.precision_from, AS_INT);
            note_type(f, c.from, c.type);
        }
    }
}

static argument next_argument(va_list *arguments, uint8_t type) {
    if (type == AS_STRING) {
        return (argument){.string = va_arg(*arguments, const char *)};
    }
    if (type == AS_SIZE) {
        return (argument){.number = (unsigned long)va_arg(*arguments, size_t)};
    }
    if (type == AS_LONG) {
        return (argument){.number = va_arg(*arguments, unsigned long)};
    }
    return (argument){.number = va_arg(*arguments, unsigned)};
}

/* False if the format does not say where the argument is, or says so in two ways. */
static bool fetch(formatter *f, uint8_t from, uint8_t type, argument *value) {
    *(from == FROM_NEXT ? &f->unnumbered : &f->numbered) = true;
    if (f->numbered && f->unnumbered) {
        return false;
    }
    if (from == FROM_NEXT) {
        *value = next_argument(&f->arguments, type);
        return true;
    }
    va_list arguments;
    va_copy(arguments, f->arguments);
    uint8_t passed = 0;
    for (; passed < from && f->types[passed] != UNUSED; passed++) {
        *value = next_argument(&arguments, f->types[passed]);
    }
    va_end(arguments);
    return passed == from && f->types[from - 1] == type;
}

static bool fetch_field(formatter *f, uint8_t from, int *field) {
    argument value = {0};
    if (from == FROM_FORMAT) {
        return true;
    }
    if (!fetch(f, from, AS_INT, &value)) {
        return false;
    }
    bool negative = value.number > INT_MAX;
    unsigned long size = negative ? UINT_MAX - value.number + 1U : value.number;
    *field = (negative ? -1 : 1) * (int)(size < FIELD_MAX ? size : FIELD_MAX);
    return true;
}

static const char *put_conversion(formatter *f, const char *at) {
    conversion c;
    argument value = {0};
    at = read_conversion(at, &c);
    if (at == NULL || !fetch_field(f, c.width_from, &c.width) ||
        !fetch_field(f, c.precision_from, &c.precision) || !fetch(f, c.from, c.type, &value)) {
        f->status = GW_ERR_FORMAT;
        return "";
    }
    if (c.width < 0) {
        c.width = -c.width;
        c.flags |= LEFT;
    }
    if (c.letter == 's') {
        put_string(f, &c, value.string != NULL ? value.string : "(null)");
    } else if (c.letter == 'c') {
        put_code_point(f, &c, (uint32_t)value.number);
    } else {
        put_integer(f, &c, value.number);
    }
    return at;
}

gw_status gw_vformat(char *out, size_t size, const char *format, va_list arguments) {
    if (size == 0) {
        return GW_ERR_TRUNCATED;
    }
    formatter f = {.out = out, .room = size - 1};
    const char *at = format != NULL ? format : "";
    note_types(&f, at);
    va_copy(f.arguments, arguments);
    while (f.status == GW_OK && *at != '\0') {
        if (*at != '%') {
            at = put_first_of(&f, at);
        } else if (at[1] == '%') {
            at = put_first_of(&f, at + 1);
        } else {
            at = put_conversion(&f, at + 1);
        }
    }
    va_end(f.arguments);
    out[f.length] = '\0';
    return f.status;
}

gw_status gw_format(char *out, size_t size, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    gw_status status = gw_vformat(out, size, format, arguments);
    va_end(arguments);
    return status;
}
