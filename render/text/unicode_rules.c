/* The rules of all Unicode, and the functions that have no font to ask for any others. */
#include "render/text/words.h"

#define NEXT_LINE 0x85U
#define LINE_SEPARATOR 0x2028U
#define PARAGRAPH_SEPARATOR 0x2029U
#define IDEOGRAPHIC_SPACE 0x3000U

uint32_t gw_classify_any(uint32_t code_point) {
    if (GW_UNICODE) {
        return gw_props_of(code_point);
    }
    if (code_point == NEXT_LINE || code_point == LINE_SEPARATOR ||
        code_point == PARAGRAPH_SEPARATOR) {
        return gw_ascii_props_of('\f');
    }
    return code_point == IDEOGRAPHIC_SPACE ? gw_ascii_props_of(' ') : 0U;
}

const gw_rules gw_rules_unicode = {.classify = gw_classify_any,
                                   .shaping = GW_IF_UNICODE(&gw_rules_all_scripts),
                                   .bidi = GW_IF_UNICODE(&gw_rules_bidi)};

size_t gw_text_next_cluster(const char *string, size_t length, size_t offset) {
    static const gw_rules classes_alone = {.classify = gw_classify_any};
    gw_font any = {.rules = &classes_alone};
    gw_fonts fonts = {&any, &gw_default_style};
    const uint8_t *text = (const uint8_t *)string;
    if (offset >= length) {
        return length;
    }
    return (size_t)(gw_cluster_end(&(gw_reader){&fonts, text + offset, text + length, 0}) - text);
}

size_t gw_text_previous_cluster(const char *string, size_t length, size_t offset) {
    if (offset > length) {
        return length;
    }
    size_t boundary = 0;
    for (size_t next = 0; next < offset; next = gw_text_next_cluster(string, length, next)) {
        boundary = next;
    }
    return boundary;
}
