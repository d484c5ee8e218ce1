#include "tools/cli/pack/missing.h"

#include "tools/cli/command.h"

#include <stdio.h>
#include <string.h>
#include <unictype.h>
#include <uniname.h>

#define RANGES_SHOWN 8U

static void report_character(uint32_t code_point, const message *source) {
    char line[24] = "";
    if (source->line > 0U) {
        (void)snprintf(line, sizeof line, ":%zu", source->line);
    }
    char name[UNINAME_MAX];
    bool is_named = unicode_character_name(code_point, name) != NULL;
    cli_warn("%s%s: no font has U+%04X%s%s; add a --font that does", source->file, line, code_point,
             is_named ? " " : "", is_named ? name : "");
}

static void report_text(const corpus *text, string_set *missing) {
    string_set reported = {0};
    buffer key = {0};
    for (size_t w = 0; w < corpus_count(text); w++) {
        const corpus_word *item = &corpus_words(text)[w];
        for (size_t i = 0; item->is_written && i < LIST_COUNT(&item->missing, uint32_t); i++) {
            uint32_t code_point = LIST_ITEMS(&item->missing, uint32_t)[i];
            (void)set_add(missing, &code_point, sizeof code_point);
            key.size = 0;
            buffer_add_number(&key, code_point, sizeof code_point);
            buffer_add(&key, item->source->file, strlen(item->source->file));
            size_t known = set_count(&reported);
            if (set_add(&reported, key.bytes, key.size) == known) {
                report_character(code_point, item->source);
            }
        }
    }
    buffer_free(&key);
    set_free(&reported);
}

static bool range_lacks(const repertoire *set, const pack_draft *draft, uint32_t code_point) {
    const uint32_t unseen =
        UC_CATEGORY_MASK_Cn | UC_CATEGORY_MASK_Cf | UC_CATEGORY_MASK_Zl | UC_CATEGORY_MASK_Zp;
    return code_point < CODE_POINTS && (set->wanted[code_point] & WANTED_BY_RANGE) != 0U &&
           draft_find(draft, code_point) == NULL &&
           !uc_is_general_category_withtable(code_point, unseen) &&
           !uc_is_property_default_ignorable_code_point(code_point);
}

static void report_ranges(const repertoire *set, const pack_draft *draft, string_set *missing) {
    char list[RANGES_SHOWN * sizeof " U+10FFFF-U+10FFFF"] = "";
    size_t count = 0;
    size_t runs = 0;
    for (uint32_t code_point = 0; code_point < CODE_POINTS; code_point++) {
        uint32_t first = code_point;
        for (; range_lacks(set, draft, code_point); code_point++, count++) {
            (void)set_add(missing, &code_point, sizeof code_point);
        }
        if (code_point > first && runs++ < RANGES_SHOWN) {
            size_t used = strlen(list);
            (void)snprintf(list + used, sizeof list - used,
                           code_point - first == 1U ? " U+%04X" : " U+%04X-U+%04X", first,
                           code_point - 1U);
        }
    }
    if (count > 0U) {
        cli_warn("--range: no font has%s%s (%zu in all); add a --font that does, or leave them out",
                 list, runs > RANGES_SHOWN ? " and more" : "", count);
    }
}

size_t missing_report(const corpus *text, const repertoire *set, const pack_draft *draft) {
    string_set missing = {0};
    report_text(text, &missing);
    report_ranges(set, draft, &missing);
    size_t count = set_count(&missing);
    set_free(&missing);
    return count;
}
