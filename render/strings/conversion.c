#include "render/strings/conversion.h"

#include <glyphwire/format.h>

/* A flag's bit is its index here. The last two mean nothing to us. */
static const char flag_characters[] = "-+ #0'I";

static int index_in(const char *set, char c) {
    for (int i = 0; set[i] != '\0'; i++) {
        if (set[i] == c) {
            return i;
        }
    }
    return -1;
}

/* Stops at the digit that would pass GW_FIELD_MAX, which then is no known conversion. */
static int read_number(const char **at) {
    int32_t number = 0;
    for (; **at >= '0' && **at <= '9' && number * 10 + (**at - '0') <= GW_FIELD_MAX; ++*at) {
        number = number * 10 + (**at - '0');
    }
    return (int)number;
}

static uint8_t read_position(const char **at) {
    const char *end = *at;
    int position = read_number(&end);
    if (*end != '$' || position < 1 || position > GW_FORMAT_POSITION_MAX) {
        return GW_FROM_NEXT;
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
    return GW_FROM_FORMAT;
}

const char *gw_conversion_read(const char *at, gw_conversion *c) {
    *c = (gw_conversion){.precision = -1, .precision_from = GW_FROM_FORMAT, .type = GW_AS_INT};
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
        c->type = GW_AS_LONG;
        at++;
    } else if (*at == 'z') {
        c->bytes = sizeof(size_t) < sizeof(long) ? (uint8_t)sizeof(size_t) : (uint8_t)sizeof(0L);
        c->type = GW_AS_SIZE;
        at++;
    }
    c->letter = *at;
    if (c->letter == 'f' || c->letter == 'F') {
        c->type = GW_AS_DOUBLE;
        return at == size || *size == 'l' ? at + 1 : NULL;
    }
    if (c->letter == 's') {
        c->type = GW_AS_STRING;
    }
    return index_in(at == size ? "diuxXocs" : "diuxXo", c->letter) >= 0 ? at + 1 : NULL;
}
