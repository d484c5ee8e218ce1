#include "tools/cli/pack/icons.h"

#include "tools/cli/font_member.h"

#include "render/base/explain.h"

#include <ctype.h>
#include <string.h>
#include <unistr.h>

#define NAME_SIZE 200

static void want(repertoire *set, uint32_t first, uint32_t last, const char *language) {
    for (uint32_t code_point = first; code_point <= last; code_point++) {
        repertoire_add(set, code_point, WANTED_BY_RANGE, language);
    }
}

void icons_want(repertoire *set, const font_set *fonts, bool takes_ranges, const char *language) {
    const font_member *member;
    bool takes_ascii = font_set_member(fonts, 0) == NULL;
    for (size_t m = 0; (member = font_set_member(fonts, m)) != NULL; m++) {
        bool is_limited = member->properties.is_limited && !member->is_picked;
        takes_ascii = takes_ascii || !is_limited;
        for (size_t i = 0; i < member->properties.range_count; i++) {
            const gw_font_range range = font_member_range(member, i);
            if (range.name != NULL || range.to != 0U || (takes_ranges && is_limited)) {
                want(set, range.first, range.last, language);
            }
        }
    }
    if (takes_ranges && takes_ascii) {
        want(set, ' ', '~', language);
    }
}

static void spell_constant(char name[NAME_SIZE], const char *prefix, const char *icon) {
    (void)snprintf(name, NAME_SIZE, "%s_%s", prefix, icon);
    for (unsigned char *at = (unsigned char *)name; *at != '\0'; at++) {
        *at = (unsigned char)(*at < 0x80U && isalnum(*at) ? toupper(*at) : '_');
    }
}

static void define(buffer *out, const char *name, uint32_t code_point) {
    char line[NAME_SIZE + 64];
    uint8_t bytes[4];
    int count = u8_uctomb(bytes, code_point, sizeof bytes);
    int used = sprintf(line, "#define %s \"", name);
    for (int i = 0; i < count; i++) {
        used += sprintf(line + used, "\\x%02X", bytes[i]);
    }
    used += sprintf(line + used, "\" /* U+%04X */\n", code_point);
    buffer_add(out, line, (size_t)used);
}

gw_status icons_define(buffer *out, const font_set *fonts, const char *prefix, gw_error *error) {
    string_set names = {0};
    gw_status status = GW_OK;
    const font_member *member;
    for (size_t m = 0; (member = font_set_member(fonts, m)) != NULL; m++) {
        for (size_t i = 0; i < member->properties.range_count && status == GW_OK; i++) {
            const gw_font_range range = font_member_range(member, i);
            if (range.name == NULL) {
                continue;
            }
            char name[NAME_SIZE];
            spell_constant(name, prefix, range.name);
            size_t known = set_count(&names);
            if (set_add(&names, name, strlen(name)) != known) {
                status = GW_FAIL(error, GW_ERR_ARGUMENT,
                                 "two icons would be the constant %s; leave one out, or give it by "
                                 "its code point",
                                 name);
            }
            define(out, name, range.first);
        }
    }
    set_free(&names);
    return status;
}
