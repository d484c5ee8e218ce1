/* The glyphs of a script's tables, with their traits; and the order of the whole work. */
#include "tools/cli/pack/shaping/compiler.h"

#include "render/base/explain.h"

#include <stdlib.h>
#include <unictype.h>

#define ANCHOR_REACH_EMS 4 /* Anchors further out are rare, and are stored as exceptions. */
#define ZWJ 0x200DU

static const step *step_at(const compiler *self, size_t index) {
    return &LIST_ITEMS(&self->steps, step)[index];
}

static bool is_routine(const step *item) {
    return (item->flags & GWF_STEP_IS_ROUTINE) != 0U;
}

/* Glyph 0 stands for an invisible character that the font lacks, as it does in the font. */
static void number_glyphs(compiler *self) {
    hb_set_t *glyphs = new_glyphs(self);
    hb_set_t *lookups = new_glyphs(self);
    hb_set_add(glyphs, 0);
    alphabet_choose(self, glyphs);
    for (size_t i = 0; i < LIST_COUNT(&self->steps, step); i++) {
        if (!is_routine(step_at(self, i)) && step_at(self, i)->lookup < self->substitution_count) {
            hb_set_add(lookups, step_at(self, i)->lookup);
        }
    }
    hb_ot_layout_lookups_substitute_closure(self->face, lookups, glyphs);
    self->font_glyph_count = hb_face_get_glyph_count(self->face);
    self->numbers = allocate(self->font_glyph_count, sizeof *self->numbers);
    self->originals = allocate(self->font_glyph_count, sizeof *self->originals);
    for (unsigned glyph = 0; glyph < self->font_glyph_count; glyph++) {
        self->numbers[glyph] = hb_set_has(glyphs, glyph) ? (uint16_t)self->glyph_count : NO_GLYPH;
        if (hb_set_has(glyphs, glyph)) {
            self->originals[self->glyph_count++] = glyph;
        }
    }
    self->singles = allocate(self->glyph_count, sizeof(hb_set_t *));
    self->classes = allocate(self->glyph_count, 1);
}

/* What a rule makes is of the class of its first glyph, unless it takes in more than marks. */
static bool inherit_classes(compiler *self, const rule *maker) {
    uint8_t made = self->classes[hb_set_get_min(maker->first)];
    for (size_t i = 0; i < rule_count(maker, GWF_INPUT) && made != GWF_UNCLASSED; i++) {
        uint8_t other = self->classes[hb_set_get_min(rule_glyphs(maker, GWF_INPUT, i))];
        made = other == GWF_UNCLASSED ? other : other != GWF_MARK ? GWF_LIGATURE : made;
    }
    bool has_changed = false;
    for (size_t i = maker->action == GWF_REPLACE ? 1U : 0U;
         i < LIST_COUNT(&maker->operands, uint16_t) && made != GWF_UNCLASSED; i++) {
        uint8_t *own = &self->classes[LIST_ITEMS(&maker->operands, uint16_t)[i]];
        has_changed = has_changed || *own == GWF_UNCLASSED;
        *own = *own == GWF_UNCLASSED ? made : *own;
    }
    return has_changed;
}

/* For a font that does not class its glyphs, their characters do. */
static void guess_classes(compiler *self) {
    for (hb_codepoint_t c = HB_SET_VALUE_INVALID; hb_set_next(self->characters, &c);) {
        bool is_mark = uc_is_general_category(c, UC_NON_SPACING_MARK) &&
                       !uc_is_property_default_ignorable_code_point(c);
        self->classes[alphabet_glyph(self, c)] = is_mark ? GWF_MARK : GWF_BASE;
    }
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        for (size_t i = 0; i < self->substitution_count; i++) {
            const buffer *rules = &self->lookups[i].rules;
            for (size_t r = 0; r < LIST_COUNT(rules, rule); r++) {
                const rule *maker = &LIST_ITEMS(rules, rule)[r];
                has_changed |= maker->action <= GWF_LIGATE && inherit_classes(self, maker);
            }
        }
    }
}

static void class_all_glyphs(compiler *self) {
    if (!hb_ot_layout_has_glyph_classes(self->face)) {
        guess_classes(self);
        return;
    }
    for (size_t i = 0; i < self->glyph_count; i++) {
        unsigned found = hb_ot_layout_get_glyph_class(self->face, self->originals[i]);
        self->classes[i] = (uint8_t)(found <= GWF_MARK ? found : GWF_UNCLASSED);
    }
}

/* Whether a feature that makes this form would take exactly these glyphs. */
static bool makes_form(const compiler *self, size_t variant, unsigned form,
                       const hb_codepoint_t *glyphs, unsigned count) {
    bool stands_alone = !self->is_older && self->source->script->tag != HB_SCRIPT_MALAYALAM &&
                        self->model == &indic_model;
    for (size_t i = 0; i < LIST_COUNT(&self->steps, step); i++) {
        const step *item = step_at(self, i);
        if ((item->makes & form) != 0U && (item->flags >> variant & 1U) != 0U &&
            hb_ot_layout_lookup_would_substitute(self->face, item->lookup, glyphs, count,
                                                 stands_alone)) {
            return true;
        }
    }
    return false;
}

static unsigned forms_of(const compiler *self, size_t variant, unsigned glyph) {
    const script *of = self->source->script;
    hb_codepoint_t halant = self->originals[alphabet_glyph(self, of->virama)];
    const hb_codepoint_t after[] = {halant, glyph};
    const hb_codepoint_t before[] = {glyph, halant, self->originals[alphabet_glyph(self, ZWJ)]};
    unsigned either = 0;
    unsigned forms = 0;
    for (unsigned form = MAKES_PRE_BASE; form <= MAKES_POST_BASE; form *= 2U) {
        bool follows = makes_form(self, variant, form, after, 2);
        bool precedes = makes_form(self, variant, form, before, 2);
        either |= follows || precedes ? form : 0U;
        if (form == MAKES_PRE_BASE) {
            forms = (follows ? GWF_FORM_PRE_BASE_AFTER_HALANT : 0U) |
                    (precedes ? GWF_FORM_PRE_BASE_BEFORE_HALANT : 0U);
        }
    }
    /* Malayalam's reph is a character of its own. */
    bool takes_joiner = (self->habits & GWF_REPH_NEEDS_JOINER) != 0U || self->model != &indic_model;
    if (of->tag != HB_SCRIPT_MALAYALAM &&
        (makes_form(self, variant, MAKES_REPH, before, 2) ||
         (takes_joiner && makes_form(self, variant, MAKES_REPH, before, 3)))) {
        forms |= GWF_FORM_REPH;
    }
    return forms | ((either & MAKES_BELOW) != 0U ? GWF_AT_BELOW
                    : either != 0U               ? GWF_AT_POST
                                                 : GWF_AT_BASE);
}

/* Only the scripts whose consonants change their forms need to know of those. */
static size_t forms_kept(const compiler *self) {
    const feature *each = self->model->features;
    while (each->makes == 0U && (each->tag[0] != '\0' || each->manner != 0U)) {
        each++;
    }
    return each->makes != 0U ? self->variant_count : 0U;
}

/* For each glyph, its forms in each variant. The caller frees them. */
static uint16_t *find_forms(const compiler *self) {
    size_t kept = forms_kept(self);
    uint16_t *forms = allocate(self->glyph_count * kept, sizeof *forms);
    for (size_t i = 0; i < self->glyph_count * kept; i++) {
        forms[i] = (uint16_t)forms_of(self, i % kept, self->originals[i / kept]);
    }
    return forms;
}

static void write_traits(compiler *self, const uint16_t *forms) {
    size_t step_count = LIST_COUNT(&self->steps, step);
    size_t groups = (step_count + GWF_GROUP - 1U) / GWF_GROUP;
    size_t size = 1U + 2U * groups + forms_kept(self);
    uint16_t *traits = allocate(self->glyph_count * size, sizeof *traits);
    for (size_t i = 0; i < step_count; i++) {
        hb_set_t *sets[2] = {new_glyphs(self), new_glyphs(self)};
        bool is_always = is_routine(step_at(self, i));
        if (!is_always) {
            lookup_digest(self, &self->lookups[step_at(self, i)->lookup], sets[0], sets[1]);
        }
        for (size_t at = 0; at < 2U * self->glyph_count; at++) {
            unsigned has = is_always || hb_set_has(sets[at % 2U], (hb_codepoint_t)(at / 2U));
            traits[at / 2U * size + 1U + i / GWF_GROUP * 2U + at % 2U] |=
                (uint16_t)(has << i % GWF_GROUP);
        }
    }
    for (size_t i = 0; i < self->glyph_count; i++) {
        uint16_t *own = traits + i * size;
        own[0] = self->classes[i];
        for (size_t variant = 0; variant < forms_kept(self); variant++) {
            own[1U + 2U * groups + variant] = *forms++;
        }
        table_set(&self->out, GWF_SCRIPT_TRAITS + i, table_add(&self->out, own, size));
    }
    table_set(&self->out, GWF_SCRIPT_GROUP_COUNT, (unsigned)groups);
    free(traits);
}

/* Where a font has no positions at all, a mark that loses its advance keeps its place. */
static void still_mark(const compiler *self, gw_glyph *glyph) {
    if (self->model->marks != MARKS_ADVANCE && !hb_ot_layout_has_positioning(self->face) &&
        (self->habits & GWF_RIGHT_TO_LEFT) == 0U) {
        glyph->left = (int16_t)(glyph->left - glyph->advance);
    }
    if (self->model->marks == MARKS_START_STILL) {
        glyph->advance = 0;
    }
}

static gw_status draw_glyphs(const compiler *self, const pack_draft *draft, buffer *sprites) {
    gw_status status = GW_OK;
    for (size_t i = 0; i < self->glyph_count && status == GW_OK; i++) {
        gw_glyph glyph;
        sprite *image = LIST_ADD(sprites, sprite);
        status = gw_shaper_glyph(self->source->font, self->originals[i], &glyph);
        if (status == GW_OK && self->classes[i] == GWF_MARK) {
            still_mark(self, &glyph);
        }
        if (status == GW_OK) {
            status = sprite_take(image, self->source->font, &glyph, gwf_packing(draft->flags));
            image->glyph.flags = 0;
            draft_encode(draft, image);
        }
    }
    return status;
}

static void write_header(compiler *self) {
    const script *of = self->source->script;
    table_writer *out = &self->out;
    table_set(out, GWF_SCRIPT_HABITS, self->habits);
    table_set(out, GWF_SCRIPT_GLYPH_COUNT, (unsigned)self->glyph_count);
    table_set(out, GWF_SCRIPT_LANGUAGES, table_take(out, &self->languages));
    table_set(out, GWF_SCRIPT_USUAL_VARIANT, self->usual_variant);
    table_set(out, GWF_SCRIPT_VIRAMA, alphabet_glyph(self, of->virama));
    table_set(out, GWF_SCRIPT_REPH_PLACE, of->reph_place);
    table_set(out, GWF_SCRIPT_ANCHOR_SHIFT, self->anchor_shift);
    table_set(out, GWF_SCRIPT_EMBOLDEN, self->source->parts.embolden);
}

static void write_tables(compiler *self, buffer *letter_places) {
    int pixels;
    hb_font_get_scale(self->source->parts.font, &pixels, NULL);
    while (ANCHOR_REACH_EMS * pixels << (self->anchor_shift + 1U) <= INT16_MAX) {
        self->anchor_shift++;
    }
    plan_steps(self);
    number_glyphs(self);
    (void)table_reserve(&self->out, GWF_SCRIPT_TRAITS + self->glyph_count);
    alphabet_write(self, letter_places);
    lookups_read(self, HB_OT_TAG_GSUB);
    class_all_glyphs(self);
    lookups_read(self, HB_OT_TAG_GPOS);
    uint16_t *forms = find_forms(self); /* A step that does nothing may still say what is a form. */
    lookups_write(self);
    write_traits(self, forms);
    free(forms);
    write_header(self);
}

static void free_compiler(compiler *self) {
    for (size_t i = 0; i < self->lookup_count; i++) {
        buffer *rules = &self->lookups[i].rules;
        for (size_t r = 0; r < LIST_COUNT(rules, rule); r++) {
            rule_free(&LIST_ITEMS(rules, rule)[r]);
        }
        buffer_free(rules);
    }
    for (size_t i = 0; i < LIST_COUNT(&self->sets, hb_set_t *); i++) {
        hb_set_destroy(LIST_ITEMS(&self->sets, hb_set_t *)[i]);
    }
    buffer_free(&self->sets);
    buffer_free(&self->steps);
    free(self->lookups);
    free((void *)self->singles);
    free(self->numbers);
    free(self->originals);
    free(self->classes);
    table_writer_free(&self->out);
}

gw_status script_compile(pack_draft *draft, const script_source *source, buffer *letter_places,
                         gw_error *error) {
    compiler self = {.source = source, .face = hb_font_get_face(source->parts.font)};
    hb_blob_t *definitions = hb_face_reference_table(self.face, HB_OT_TAG_GDEF);
    self.definitions = ot_of_blob(definitions);
    self.substitution_count = hb_ot_layout_table_get_lookup_count(self.face, HB_OT_TAG_GSUB);
    self.old_kerning_at =
        self.substitution_count + hb_ot_layout_table_get_lookup_count(self.face, HB_OT_TAG_GPOS);
    self.lookup_count = self.old_kerning_at + 2U;
    self.lookups = allocate(self.lookup_count, sizeof *self.lookups);
    write_tables(&self, letter_places);

    script_tables *made = LIST_ADD(&draft->scripts, script_tables);
    buffer_add(&made->bytes, self.out.bytes.bytes, self.out.bytes.size);
    gw_status status = draw_glyphs(&self, draft, &made->glyphs);
    bool has_many_steps = LIST_COUNT(&self.steps, step) > GWF_GROUP * GWF_GROUPS_MAX;
    free_compiler(&self);
    hb_blob_destroy(definitions);
    if (made->bytes.size > 2U * TABLE_NUMBERS_MAX || has_many_steps) {
        return GW_FAIL(error, GW_ERR_LIMIT,
                       "--any-text: the font's rules for %s take %zu KiB, and the limit is 128 KiB "
                       "and 1,024 lookups; use a narrower --range, or a simpler font",
                       source->script->name, made->bytes.size / 1024U);
    }
    return status == GW_OK ? GW_OK
                           : GW_FAIL(error, status,
                                     "--any-text: cannot draw a glyph of %s (%s); use a smaller "
                                     "size, or another font",
                                     source->script->name, gw_status_message(status));
}
