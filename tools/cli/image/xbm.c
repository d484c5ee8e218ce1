/* XBM is C source: two #defines, and an array of bytes with the leftmost pixel in bit 0. */
#include "tools/cli/image/image.h"

#include "tools/cli/decode.h"
#include "tools/cli/messages/fault.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef struct scanner {
    const char *token; /* A word, a number or one sign. Empty at the end of the file. */
    size_t length, line;
} scanner;

static const char *comment_end(const char *at) {
    if (at[0] == '/' && at[1] == '/') {
        return at + strcspn(at, "\n");
    }
    if (at[0] == '/' && at[1] == '*') {
        const char *end = strstr(at + 2, "*/");
        return end != NULL ? end + 2 : at + strlen(at);
    }
    return at + (isspace((unsigned char)*at) != 0);
}

static void advance(scanner *s) {
    const char *at = s->token + s->length;
    for (const char *end; (end = comment_end(at)) != at;) {
        for (; at != end; at++) {
            s->line += at[0] == '\n' && at[1] != '\0';
        }
    }
    s->token = at;
    while (isalnum((unsigned char)*at) || *at == '_') {
        at++;
    }
    s->length = at != s->token ? (size_t)(at - s->token) : *at != '\0';
}

static bool ends_in(const scanner *s, const char *suffix) {
    size_t length = strlen(suffix);
    return s->length >= length && memcmp(s->token + s->length - length, suffix, length) == 0;
}

static bool is_number(const scanner *s, unsigned long *number) {
    char *end = NULL;
    if (!isdigit((unsigned char)*s->token)) {
        return false;
    }
    *number = strtoul(s->token, &end, 0);
    return end == s->token + s->length;
}

static gw_status read_bits(scanner *s, const image *out, const char *name, gw_error *error) {
    for (int32_t y = 0; y < out->height; y++) {
        for (int32_t left = 0; left < out->width; left += 8) {
            unsigned long byte = 0;
            advance(s);
            if (!is_number(s, &byte) || byte > UINT8_MAX) {
                return FAIL_AT(error, GW_ERR_FORMAT, name, s->line,
                               "expected another byte, such as 0x3c, for %d by %d pixels",
                               out->width, out->height);
            }
            for (int32_t x = left; x < left + 8 && x < out->width; x++, byte >>= 1) {
                out->pixels[y * out->width + x] = (image_pixel){(byte & 1U) ? 255 : 0, 255};
            }
            advance(s);
            if (*s->token != ',') {
                s->length = 0;
            }
        }
    }
    advance(s);
    if (*s->token != '}') {
        return FAIL_AT(error, GW_ERR_FORMAT, name, s->line,
                       "expected } after the bytes of %d by %d pixels", out->width, out->height);
    }
    return GW_OK;
}

static gw_status read_xbm(image *out, const char *text, const char *name, gw_error *error) {
    scanner s = {.token = text, .line = 1};
    unsigned long width = 0;
    unsigned long height = 0;
    for (advance(&s); s.length != 0 && *s.token != '{'; advance(&s)) {
        if (s.length == strlen("short") && ends_in(&s, "short")) {
            return FAIL_AT(error, GW_ERR_FORMAT, name, s.line,
                           "an X10 bitmap of 16-bit words; save it in the X11 format");
        }
        unsigned long *side = ends_in(&s, "width") ? &width : ends_in(&s, "height") ? &height : 0;
        if (side != NULL && (advance(&s), !is_number(&s, side))) {
            *side = 0;
            s.length = 0;
        }
    }
    if (width == 0 || height == 0 || s.length == 0) {
        return FAIL_AT(error, GW_ERR_FORMAT, name, s.line,
                       "an XBM needs #define NAME_width and NAME_height, then { its bytes }");
    }
    gw_status status = image_create(out, width, height, name, error);
    return status == GW_OK ? read_bits(&s, out, name, error) : status;
}

gw_status image_from_xbm(image *out, const uint8_t *bytes, size_t size, const char *name,
                         gw_error *error) {
    utf8_text text;
    *out = (image){0};
    /* Only comments can be other than ASCII, and Latin-1 accepts whatever they hold. */
    gw_status status = text_decode(&text, bytes, size, name, "ISO-8859-1", error);
    status = status == GW_OK ? read_xbm(out, text.string, name, error) : status;
    free(text.string);
    if (status != GW_OK) {
        free(out->pixels);
        *out = (image){0};
    }
    return status;
}
