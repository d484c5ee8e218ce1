/* Characters that stand in for others: mirror images and Arabic presentation forms. */
#include "render/text/unicode/search.h"
#include "render/text/unicode/unicode.h"

#include "render/text/unicode/tables/forms.inc"

#define FIRST_FORM UINT32_C(0xFB50)
#define FEH 0x641U
#define GAP_BEFORE_FEH 6U
#define LAM 0x644U
#define ALEF_MAKSURA 0x649U
#define INITIAL_ALEF_MAKSURA UINT32_C(0xFBE8)
#define FIRST_LAM_ALEF UINT32_C(0xFEF5)

/* The order in which Unicode encodes a letter's forms. The medial one is INITIAL + FINAL. */
#define ISOLATED 0U
#define FINAL 1U
#define INITIAL 2U

uint32_t gw_mirror(uint32_t code_point) {
    size_t i = gw_last_at_most(mirrored, TABLE_SIZE(mirrored), code_point);
    uint32_t offset = code_point - GW_FETCH(mirrored[i]);
    uint32_t image = GW_FETCH(mirror_images[i]);
    if (image < GW_FETCH(mirrored[0])) {
        return offset < image ? GW_FETCH(mirrored[i]) + (offset ^ 1U) : code_point;
    }
    return offset == 0U ? image : code_point;
}

uint32_t gw_joined_form(uint32_t letter, bool joins_before, bool joins_after) {
    unsigned form = (joins_after ? INITIAL : ISOLATED) + (joins_before ? FINAL : 0U);
    if (letter == ALEF_MAKSURA && joins_after) {
        return INITIAL_ALEF_MAKSURA + (form - INITIAL); /* Encoded apart from its other forms. */
    }
    /* The table starts with the basic alphabet, which has one gap. */
    size_t i =
        (size_t)(letter - GW_FETCH(joining_letters[0]) - (letter >= FEH ? GAP_BEFORE_FEH : 0U));
    if (i >= TABLE_SIZE(joining_letters) || GW_FETCH(joining_letters[i]) != letter) {
        i = gw_last_at_most(joining_letters, TABLE_SIZE(joining_letters), letter);
    }
    if (GW_FETCH(joining_letters[i]) != letter || form > (GW_FETCH(letter_forms[i]) & 3U)) {
        return 0;
    }
    return FIRST_FORM + (GW_FETCH(letter_forms[i]) >> 2U) + form;
}

uint32_t gw_lam_alef(uint32_t lam, uint32_t alef, bool joins_before) {
    static const uint16_t alefs[] = {0x622, 0x623, 0x625, 0x627};
    for (size_t i = 0; lam == LAM && i < TABLE_SIZE(alefs); i++) {
        if (alefs[i] == alef) {
            return FIRST_LAM_ALEF + 2U * (uint32_t)i + (joins_before ? FINAL : ISOLATED);
        }
    }
    return 0;
}
