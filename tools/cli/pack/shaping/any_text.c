#include "tools/cli/pack/shaping/any_text.h"

#include "tools/cli/command.h"
#include "tools/cli/font_member.h"
#include "tools/cli/pack/shaping/probe.h"

#include "render/text/unicode/unicode.h"

#include <unictype.h>

#define LETTERS_END 0xFFFFU    /* Tables know only the first plane. */
#define FIRST_LAM_ALEF 0xFEF5U /* Of Arabic's presentation forms, keyboards type only these. */

static hb_script_t script_of(uint32_t code_point) {
    return hb_unicode_script(hb_unicode_funcs_get_default(), code_point);
}

void any_text_want(repertoire *set) {
    const script *of;
    for (size_t i = 0; (of = script_at(i)) != NULL; i++) {
        uint32_t c = 0;
        while (c < LETTERS_END &&
               ((set->wanted[c] & WANTED_BY_TEXT) == 0U || script_of(c) != of->tag)) {
            c++;
        }
        if (c != LETTERS_END) {
            (void)repertoire_add_ranges(set, of->name, set->languages[c], NULL);
        }
    }
    repertoire_add(set, ' ', WANTED_IMPLIED, NULL);
}

/* The font that draws the character, or NULL. */
static const font_member *owner_of(const font_set *fonts, uint32_t code_point) {
    const font_member *member;
    for (size_t i = 0; (member = font_set_member(fonts, i)) != NULL; i++) {
        if (font_member_has(member, code_point)) {
            break;
        }
    }
    return member;
}

/* The font that draws most of the script's letters, or NULL if the pack has none. */
static const font_member *choose_font(const pack_draft *draft, const font_set *fonts,
                                      const script *of) {
    const font_member *first = font_set_member(fonts, 0);
    size_t counts[GW_CHAIN_MAX] = {0};
    const font_member *best = NULL;
    for (size_t i = 0; i < draft_count(draft); i++) {
        uint32_t c = draft_characters(draft)[i].code_point;
        bool is_letter = c < LETTERS_END && script_of(c) == of->tag && uc_is_alpha(c);
        const font_member *owner = is_letter ? owner_of(fonts, c) : NULL;
        if (owner != NULL && ++counts[owner - first] > (best != NULL ? counts[best - first] : 0U)) {
            best = owner;
        }
    }
    return best;
}

/* Of the characters that scripts share: joiners, marks, the tatweel, and bases for a mark. */
static bool may_be_in_word(uint32_t code_point, const script *of) {
    hb_script_t own = script_of(code_point);
    bool is_shared = own == HB_SCRIPT_COMMON || own == HB_SCRIPT_INHERITED;
    bool is_placeholder =
        uc_is_digit(code_point) || code_point == '-' || code_point == ' ' || code_point == 0xA0U;
    return own == of->tag || (is_shared && (uc_is_general_category(code_point, UC_MARK) ||
                                            uc_is_general_category(code_point, UC_LETTER) ||
                                            (is_placeholder && of->model->has_symbols)));
}

/* A letter that an earlier font draws ends this font's run, as it does on the desktop. */
static hb_set_t *choose_characters(const repertoire *set, const font_set *fonts,
                                   const font_member *member, script_source *source) {
    static const uint32_t always[] = {0x200C, 0x200D, 0x25CC};
    hb_set_t *characters = hb_set_create();
    for (uint32_t c = 0; c < LETTERS_END; c++) {
        bool is_wanted =
            set->wanted[c] != 0U && (set->wanted[c] != WANTED_AS_FORM || c >= FIRST_LAM_ALEF);
        if (!is_wanted || !may_be_in_word(c, source->script)) {
            continue;
        }
        const font_member *owner = owner_of(fonts, c);
        bool is_letter =
            (gw_props_of(c) & GW_PROP_LETTER) != 0U && !uc_is_general_category(c, UC_MARK);
        if (owner == NULL || owner == member || (!is_letter && font_member_has(member, c))) {
            hb_set_add(characters, c);
        }
        if (source->language == NULL && script_of(c) == source->script->tag) {
            source->language = set->languages[c];
        }
    }
    hb_set_add_sorted_array(characters, always, sizeof always / sizeof *always);
    return characters;
}

/*
 * The flag sends a script's digits to its tables. It also tells the engine which of the other
 * characters that may be in a word are not right as their own glyphs.
 */
static void flag_characters(pack_draft *draft, const script *of) {
    for (size_t i = 0; i < draft_count(draft); i++) {
        character *item = &draft_characters(draft)[i];
        if ((gw_props_of(item->code_point) & GW_PROP_PLAIN) == 0U ||
            script_of(item->code_point) == of->tag) {
            item->image.glyph.flags |= GW_GLYPH_SHAPES;
        }
    }
}

static gw_status learn_script(pack_draft *draft, const repertoire *set, font_set *fonts,
                              const script *of, gw_error *error) {
    const font_member *member = choose_font(draft, fonts, of);
    if (member == NULL) {
        return GW_OK;
    }
    script_source source = {.script = of, .font = member->font};
    if (member->chip != NULL || !gw_shaper_parts_of(member->font, of->tag, &source.parts)) {
        cli_warn("--any-text: %s has no OpenType rules for %s; use a font that has", member->spec,
                 of->name);
        return GW_OK;
    }
    hb_set_t *characters = choose_characters(set, fonts, member, &source);
    source.characters = characters;
    buffer letters = {0};
    flag_characters(draft, of);
    gw_status status = script_compile(draft, &source, &letters, error);
    if (status == GW_OK) {
        status = probe_script(draft, &source, &letters, font_set_font(fonts), error);
    }
    buffer_free(&letters);
    hb_set_destroy(characters);
    return status;
}

gw_status any_text_learn(pack_draft *draft, const repertoire *set, font_set *fonts,
                         gw_error *error) {
    gw_status status = GW_OK;
    for (size_t i = 0; script_at(i) != NULL && status == GW_OK; i++) {
        status = learn_script(draft, set, fonts, script_at(i), error);
    }
    if (status == GW_OK && draft->scripts.size == 0U) {
        cli_warn("--any-text adds nothing here: it needs a script such as --range devanagari, thai "
                 "or arabic, in an outline font");
    }
    return status;
}
