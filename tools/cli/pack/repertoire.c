#include "tools/cli/pack/repertoire.h"

#include "render/text/unicode/unicode.h"
#include "tools/cli/font_ranges.h"
#include "tools/cli/pack/forms.h"

#include <stdlib.h>
#include <unictype.h>
#include <uninorm.h>

#define SOFT_HYPHEN 0xADU

void repertoire_init(repertoire *set) {
    set->wanted = allocate(CODE_POINTS, sizeof *set->wanted);
    set->languages = allocate(CODE_POINTS, sizeof(const char *));
}

void repertoire_add(repertoire *set, uint32_t code_point, uint8_t reason, const char *language) {
    if (uc_is_general_category_withtable(code_point, UC_CATEGORY_MASK_Cc | UC_CATEGORY_MASK_Cs)) {
        return;
    }
    if (set->wanted[code_point] == 0U && language != NULL) {
        set->languages[code_point] = language;
    }
    set->wanted[code_point] |= reason;
}

typedef struct range_adder {
    range_sink sink;
    repertoire *set;
    const char *language;
} range_adder;

static void add_range(range_sink *sink, uint32_t first, uint32_t last) {
    const range_adder *self = (range_adder *)sink;
    for (uint32_t code_point = first; code_point <= last; code_point++) {
        repertoire_add(self->set, code_point, WANTED_BY_RANGE, self->language);
    }
}

gw_status repertoire_add_ranges(repertoire *set, const char *list, const char *language,
                                gw_error *error) {
    range_adder adder = {{add_range}, set, language};
    return ranges_parse(list, "--range", &adder.sink, error);
}

/* What layout draws for a character that the font lacks, or at the end of a line; or 0. */
static uint32_t stand_in_for(uint32_t code_point) {
    if (uc_is_general_category(code_point, UC_SPACE_SEPARATOR)) {
        return ' ';
    }
    return code_point == 0x2010U || code_point == 0x2011U || code_point == SOFT_HYPHEN ? '-' : 0U;
}

/* Text may spell a vowel of Tamil or Bengali, say, as its two or three parts. */
static void imply_vowel_parts(repertoire *set, uint32_t vowel) {
    const char *language = set->languages[vowel];
    ucs4_t parts[UC_DECOMPOSITION_MAX_LENGTH];
    while (gw_is_brahmic(vowel) && uc_canonical_decomposition(vowel, parts) == 2 &&
           uc_combining_class(parts[1]) != UC_CCC_NK && gw_compose(parts[0], parts[1]) == vowel) {
        repertoire_add(set, parts[0], WANTED_IMPLIED, language);
        repertoire_add(set, parts[1], WANTED_IMPLIED, language);
        vowel = parts[0];
    }
}

void repertoire_imply(repertoire *set) {
    for (uint32_t code_point = 0; code_point < CODE_POINTS; code_point++) {
        if ((set->wanted[code_point] & (WANTED_BY_RANGE | WANTED_BY_TEXT)) == 0U) {
            continue;
        }
        imply_vowel_parts(set, code_point);
        ucs4_t mirrored;
        if (uc_mirror_char(code_point, &mirrored) && mirrored != REPLACEMENT) {
            repertoire_add(set, mirrored, WANTED_IMPLIED, set->languages[code_point]);
        }
        if (stand_in_for(code_point) != 0U && stand_in_for(code_point) != code_point) {
            repertoire_add(set, stand_in_for(code_point), WANTED_IMPLIED, NULL);
        }
    }
    for (uint32_t code_point = FORMS_FIRST; code_point <= FORMS_LAST; code_point++) {
        joined_form form;
        if (form_describe(code_point, &form) && set->wanted[form.letters[0]] != 0U &&
            set->wanted[form.letters[form.count - 1U]] != 0U) {
            repertoire_add(set, code_point, WANTED_AS_FORM, set->languages[form.letters[0]]);
        }
    }
}

void repertoire_free(repertoire *set) {
    free(set->wanted);
    free((void *)set->languages);
}
