#include "tools/cli/pack/forms.h"

#include "tools/cli/pack/shaped.h"

#include <uninorm.h>
#include <unistr.h>

#define TATWEEL "\u0640"
#define TATWEEL_BYTES (sizeof TATWEEL - 1U)
#define FIRST_LAM_ALEF 0xFEF5U

bool form_describe(uint32_t code_point, joined_form *form) {
    ucs4_t parts[UC_DECOMPOSITION_MAX_LENGTH];
    int tag = UC_DECOMP_CANONICAL;
    int count = uc_decomposition(code_point, &tag, parts);
    *form = (joined_form){.joins_before = tag == UC_DECOMP_MEDIAL || tag == UC_DECOMP_FINAL,
                          .joins_after = tag == UC_DECOMP_MEDIAL || tag == UC_DECOMP_INITIAL};
    bool is_form = count == 1 && (form->joins_before || form->joins_after);
    if (!is_form && (count != 2 || code_point < FIRST_LAM_ALEF)) {
        return false;
    }
    form->count = (size_t)count;
    form->letters[0] = parts[0];
    form->letters[1] = parts[count - 1];
    return true;
}

/* Makes one glyph of several, such as a letter's body and its dots. */
static gw_status merge(sprite *out, gw_font *font, shaped_glyph *parts, size_t count) {
    int32_t left_end = parts[count - 1U].pen;
    gw_edges box = {0};
    for (size_t i = 0; i < count; i++) {
        if ((parts[i].glyph.flags & GW_GLYPH_MISSING) != 0U) {
            return GW_ERR_NO_GLYPH;
        }
        parts[i].glyph.left = (int16_t)(parts[i].glyph.left + parts[i].pen - left_end);
        out->glyph.advance = (int16_t)(out->glyph.advance + parts[i].glyph.advance);
        box_include(&box, &parts[i].glyph);
    }
    if (!box_fits_glyph(&box)) {
        return GW_ERR_LIMIT;
    }
    sprite_enlarge(out, &box);
    for (size_t i = 0; i < count; i++) {
        sprite part;
        gw_status status = sprite_take(&part, font, &parts[i].glyph, out->packing);
        if (status != GW_OK) {
            return status;
        }
        sprite_overlay(out, &part);
        sprite_free(&part);
    }
    return GW_OK;
}

gw_status form_draw(sprite *out, gw_font *font, uint32_t code_point, const char *language,
                    uint8_t packing) {
    *out = (sprite){.packing = packing};
    joined_form form;
    if (!form_describe(code_point, &form)) {
        return GW_ERR_NO_GLYPH;
    }
    uint8_t text[16] = TATWEEL;
    size_t start = form.joins_before ? TATWEEL_BYTES : 0U;
    size_t end = start;
    for (size_t i = 0; i < form.count; i++) {
        end += (size_t)u8_uctomb(text + end, form.letters[i], 4);
    }
    (void)u8_cpy(text + end, (const uint8_t *)TATWEEL, TATWEEL_BYTES);
    gw_word word = {(const char *)text, end + (form.joins_after ? TATWEEL_BYTES : 0U), language,
                    true};

    shaped_word shaped = {0};
    gw_status status = shaped_make(&shaped, font, &word);
    shaped_glyph *parts = LIST_ITEMS(&shaped.glyphs, shaped_glyph);
    size_t count = 0;
    for (size_t i = 0; i < LIST_COUNT(&shaped.glyphs, shaped_glyph); i++) {
        if (parts[i].cluster >= start && parts[i].cluster < end) {
            parts[count++] = parts[i];
        }
    }
    if (status == GW_OK) {
        status = count > 0U ? merge(out, font, parts, count) : GW_ERR_NO_GLYPH;
    }
    shaped_free(&shaped);
    return status;
}
