#include "tools/cli/color.h"

#include "tools/cli/suggest.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* CSS's basic colours, and the other names that it has for them. */
static const struct {
    const char *name;
    uint32_t rgb;
} named[] = {
    {"black", 0x000000},   {"silver", 0xC0C0C0},  {"gray", 0x808080},  {"grey", 0x808080},
    {"white", 0xFFFFFF},   {"maroon", 0x800000},  {"red", 0xFF0000},   {"purple", 0x800080},
    {"fuchsia", 0xFF00FF}, {"magenta", 0xFF00FF}, {"green", 0x008000}, {"lime", 0x00FF00},
    {"olive", 0x808000},   {"yellow", 0xFFFF00},  {"navy", 0x000080},  {"blue", 0x0000FF},
    {"teal", 0x008080},    {"aqua", 0x00FFFF},    {"cyan", 0x00FFFF},  {"orange", 0xFFA500}};

static uint8_t keep_bits(uint32_t level, int bits) {
    const uint32_t kept = (level & 0xFF) >> (8 - bits) << (8 - bits);
    return (uint8_t)(kept | kept >> bits);
}

static picture_color as_shown(uint32_t rgb) {
    return (picture_color){{keep_bits(rgb >> 16, 5), keep_bits(rgb >> 8, 6), keep_bits(rgb, 5)}};
}

/* The # may be left out, since a shell takes it to start a comment. */
static bool parse_hex(uint32_t *rgb, const char *text) {
    text += text[0] == '#' ? 1 : strncasecmp(text, "0x", 2) == 0 ? 2 : 0;
    const size_t digits = strspn(text, "0123456789abcdefABCDEF");
    if (text[digits] != '\0' || (digits != 3 && digits != 6)) {
        return false;
    }
    *rgb = (uint32_t)strtoul(text, NULL, 16);
    if (digits == 3) {
        *rgb = 17 * ((*rgb & 0xF00) << 8 | (*rgb & 0xF0) << 4 | (*rgb & 0xF));
    }
    return true;
}

gw_status color_parse(picture_color *color, const char *text, gw_error *error) {
    uint32_t rgb = 0;
    bool is_known = parse_hex(&rgb, text);
    suggestion guess = {.typed = text};
    for (size_t i = 0; i < sizeof named / sizeof named[0] && !is_known; i++) {
        is_known = strcasecmp(named[i].name, text) == 0;
        rgb = named[i].rgb;
        suggest_offer(&guess, named[i].name);
    }
    *color = as_shown(rgb);
    return is_known
               ? GW_OK
               : SUGGEST_FAIL(&guess, "colour",
                              "give it in hex, such as ff8000, or by a name such as red", error);
}
