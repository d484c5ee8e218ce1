#include "tools/pack/repertoire.h"

#include "tools/pack/store.h"

#include <stdlib.h>
#include <unictype.h>

#define SOFT_HYPHEN 0xADU
#define NO_BREAK_SPACE 0xA0U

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

void repertoire_imply(repertoire *set, const char *language) {
    bool right_to_left = false;
    for (uint32_t code_point = 0; code_point < CODE_POINTS && !right_to_left; code_point++) {
        if (set->wanted[code_point] != 0U) {
            int class = uc_bidi_class(code_point);
            right_to_left = class == UC_BIDI_R || class == UC_BIDI_AL;
        }
    }
    for (uint32_t code_point = 0; code_point < CODE_POINTS && right_to_left; code_point++) {
        ucs4_t mirrored;
        if (set->wanted[code_point] != 0U && uc_mirror_char(code_point, &mirrored) &&
            mirrored < CODE_POINTS && mirrored != 0xFFFDU) {
            repertoire_add(set, mirrored, WANTED_IMPLIED, set->languages[code_point]);
        }
    }
    if (set->wanted[SOFT_HYPHEN] != 0U) {
        repertoire_add(set, '-', WANTED_IMPLIED, language);
    }
    if (set->wanted[NO_BREAK_SPACE] != 0U) {
        repertoire_add(set, ' ', WANTED_IMPLIED, language);
    }
}

void repertoire_free(repertoire *set) {
    free(set->wanted);
    free((void *)set->languages);
}
