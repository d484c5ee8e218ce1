#include "tools/cli/font_ranges.h"

#include "tools/cli/suggest.h"

#include "render/base/explain.h"

#include <ctype.h>
#include <iconv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CODE_POINTS UINT32_C(0x110000)
#define SEPARATORS ",; \t\r\n"

/* A set is ranges, or else ASCII and what an encoding has under these lead bytes. */
typedef struct named_set {
    const char *name;
    const char *ranges;
    const char *encoding;
    uint8_t first_lead, last_lead;
} named_set;

static const named_set named_sets[] = {
    {"ascii", .ranges = "20-7E"},
    {"digits", .ranges = "20,2B-3A"},
    {"latin-1", .ranges = "20-7E,A0-FF"},
    {"latin-extended", .ranges = "20-7E,A0-24F,1E00-1EFF"},
    {"greek", .ranges = "384-3CE"},
    {"cyrillic", .ranges = "400-45F,490-491"},
    {"hebrew", .ranges = "5B0-5C7,5D0-5F4"},
    {"arabic", .ranges = "600-6FF"},
    {"devanagari", .ranges = "900-97F"},
    {"bengali", .ranges = "964-965,980-9FE"},
    {"gurmukhi", .ranges = "964-965,A01-A76"},
    {"gujarati", .ranges = "964-965,A81-AFF"},
    {"oriya", .ranges = "964-965,B01-B77"},
    {"tamil", .ranges = "B82-BFA"},
    {"telugu", .ranges = "964-965,C00-C7F"},
    {"kannada", .ranges = "964-965,C80-CF3"},
    {"malayalam", .ranges = "D00-D7F"},
    {"sinhala", .ranges = "D81-DF4"},
    {"thai", .ranges = "E01-E5B"},
    {"lao", .ranges = "E81-EDF"},
    {"myanmar", .ranges = "1000-109F"},
    {"khmer", .ranges = "1780-17F9"},
    {"kana", .ranges = "3041-30FF"},
    {"hangul", .ranges = "AC00-D7A3"},
    {"cjk", .ranges = "3000-303F,4E00-9FFF,FF01-FF5E"},
    {"gb2312", NULL, "GB2312", 0xA1, 0xF7},
    {"big5", NULL, "BIG5", 0xA1, 0xF9},
    {"jis-x-0208", NULL, "EUC-JP", 0xA1, 0xF4},
    {"ks-x-1001", NULL, "EUC-KR", 0xA1, 0xFD},
};
#define SET_COUNT (sizeof named_sets / sizeof *named_sets)

typedef struct parser {
    range_sink *sink;
    const char *what;
    gw_error *error;
} parser;

static bool skip(const char **at, const char *prefix) {
    size_t length = strlen(prefix);
    bool found = strncmp(*at, prefix, length) == 0;
    *at += found ? length : 0U;
    return found;
}

/* Hexadecimal, whatever its prefix. A number beyond Unicode gives CODE_POINTS. */
static bool take_number(const char **at, uint32_t *value) {
    (void)(skip(at, "U+") || skip(at, "u+") || skip(at, "0x") || skip(at, "0X") ||
           skip(at, "\\u") || skip(at, "\\U"));
    const char *start = *at;
    for (*value = 0; isxdigit((unsigned char)**at); (*at)++) {
        int digit = tolower((unsigned char)**at);
        *value = *value * 16U + (uint32_t)(digit <= '9' ? digit - '0' : digit - 'a' + 10);
        *value = *value < CODE_POINTS ? *value : CODE_POINTS;
    }
    return *at > start;
}

static bool ends_item(const char *at) {
    return *at == '\0' || strchr(SEPARATORS, *at) != NULL;
}

bool ranges_take(const char **start, uint32_t *first, uint32_t *last) {
    const char *at = *start;
    if (!take_number(&at, first)) {
        return false;
    }
    *last = *first;
    const char *after = at + strspn(at, " ");
    if (skip(&after, "-") || skip(&after, "..") || skip(&after, "\u2013")) {
        at = after + strspn(after, " ");
        if (!take_number(&at, last)) {
            return false;
        }
    }
    *start = ends_item(at) ? at : *start;
    return ends_item(at);
}

static void add_span(const parser *p, uint32_t first, uint32_t last) {
    p->sink->add(p->sink, first, last);
}

static gw_status add_encoding(const parser *p, const named_set *named) {
    iconv_t converter = iconv_open("UTF-32LE", named->encoding);
    if ((intptr_t)converter == -1) {
        return GW_FAIL(p->error, GW_ERR_UNSUPPORTED,
                       "this system's iconv lacks %s; give the characters with --text",
                       named->encoding);
    }
    add_span(p, ' ', '~');
    for (unsigned code = named->first_lead * 256U; code / 256U <= named->last_lead; code++) {
        char pair[2] = {(char)(code >> 8), (char)code};
        uint8_t out[4];
        char *from = pair;
        char *to = (char *)out;
        size_t from_left = sizeof pair;
        size_t to_left = sizeof out;
        if (iconv(converter, &from, &from_left, &to, &to_left) == 0U && to_left == 0U) {
            uint32_t code_point = out[0] | (uint32_t)out[1] << 8 | (uint32_t)out[2] << 16;
            if (code_point < 0xE000U || code_point > 0xF8FFU) { /* Not for private use. */
                add_span(p, code_point, code_point);
            }
        }
    }
    (void)iconv_close(converter);
    return GW_OK;
}

/* Matches in either case, with or without the name's hyphens: "JIS X 0208", "Latin1". */
static bool take_name(const char **start, const char *name) {
    const char *at = *start;
    for (; *name != '\0'; name++) {
        if (*name == '-') {
            continue;
        }
        at += at > *start ? strspn(at, "-_ ") : 0U;
        if (tolower((unsigned char)*at++) != *name) {
            return false;
        }
    }
    *start = ends_item(at) ? at : *start;
    return ends_item(at);
}

static gw_status take_set(const parser *p, const char **at) {
    char typed[48];
    (void)snprintf(typed, sizeof typed, "%.*s", (int)strcspn(*at, SEPARATORS), *at);
    suggestion guess = {.typed = typed};
    for (const named_set *named = named_sets; named < named_sets + SET_COUNT; named++) {
        if (!take_name(at, named->name)) {
            suggest_offer(&guess, named->name);
            continue;
        }
        if (named->ranges == NULL) {
            return add_encoding(p, named);
        }
        uint32_t first;
        uint32_t last;
        for (const char *r = named->ranges; ranges_take(&r, &first, &last); (void)skip(&r, ",")) {
            add_span(p, first, last);
        }
        return GW_OK;
    }
    return SUGGEST_FAIL(&guess, p->what,
                        "write hexadecimal, as in 20-7E,4E00-9FFF, or a set's name from --help",
                        p->error);
}

gw_status ranges_parse(const char *list, const char *what, range_sink *sink, gw_error *error) {
    const parser p = {sink, what, error};
    const char *at = list + strspn(list, SEPARATORS);
    if (*at == '\0') {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "%s is empty; give one such as 20-7E", what);
    }
    gw_status status = GW_OK;
    for (; *at != '\0' && status == GW_OK; at += strspn(at, SEPARATORS)) {
        const char *item = at;
        uint32_t first;
        uint32_t last;
        if (!ranges_take(&at, &first, &last)) {
            status = take_set(&p, &at);
        } else if (first >= CODE_POINTS || last >= CODE_POINTS) {
            status =
                GW_FAIL(error, GW_ERR_ARGUMENT, "%s %.*s goes past Unicode's end; stop at 10FFFF",
                        what, (int)(at - item), item);
        } else if (first > last) {
            status = GW_FAIL(error, GW_ERR_ARGUMENT, "%s %.*s runs backwards; write %X-%X", what,
                             (int)(at - item), item, last, first);
        } else {
            add_span(&p, first, last);
        }
    }
    return status;
}
