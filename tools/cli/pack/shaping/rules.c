/* Sets of glyphs, and the rules that are made of them. */
#include "tools/cli/pack/shaping/compiler.h"

unsigned number_of(const compiler *self, unsigned font_glyph) {
    return font_glyph < self->font_glyph_count ? self->numbers[font_glyph] : NO_GLYPH;
}

hb_set_t *new_glyphs(compiler *self) {
    return *LIST_ADD(&self->sets, hb_set_t *) = hb_set_create();
}

const hb_set_t *one_glyph(compiler *self, unsigned font_glyph) {
    unsigned number = number_of(self, font_glyph);
    if (number == NO_GLYPH) {
        return hb_set_get_empty();
    }
    if (self->singles[number] == NULL) {
        self->singles[number] = new_glyphs(self);
        hb_set_add(self->singles[number], number);
    }
    return self->singles[number];
}

buffer covered_numbers(const compiler *self, ot_span coverage) {
    buffer list = ot_coverage(coverage);
    ot_covered *items = LIST_ITEMS(&list, ot_covered);
    size_t kept = 0;
    for (size_t i = 0; i < LIST_COUNT(&list, ot_covered); i++) {
        items[kept] = (ot_covered){number_of(self, items[i].glyph), items[i].index};
        kept += items[kept].glyph != NO_GLYPH ? 1U : 0U;
    }
    list.size = kept * sizeof *items;
    return list;
}

const hb_set_t *covered_glyphs(compiler *self, ot_span coverage) {
    hb_set_t *glyphs = new_glyphs(self);
    buffer list = covered_numbers(self, coverage);
    for (size_t i = 0; i < LIST_COUNT(&list, ot_covered); i++) {
        hb_set_add(glyphs, LIST_ITEMS(&list, ot_covered)[i].glyph);
    }
    buffer_free(&list);
    return glyphs;
}

const hb_set_t *class_glyphs(compiler *self, class_sets *classes, unsigned which) {
    for (unsigned i = classes->sets.size == 0U ? 0U : UINT16_MAX; i < self->glyph_count; i++) {
        unsigned own = ot_class(classes->definition, self->originals[i]);
        while (LIST_COUNT(&classes->sets, hb_set_t *) <= own) {
            *LIST_ADD(&classes->sets, hb_set_t *) = new_glyphs(self);
        }
        hb_set_add(LIST_ITEMS(&classes->sets, hb_set_t *)[own], i);
    }
    return which < LIST_COUNT(&classes->sets, hb_set_t *)
               ? LIST_ITEMS(&classes->sets, hb_set_t *)[which]
               : hb_set_get_empty();
}

void rule_expect(rule *target, unsigned part, const hb_set_t *glyphs) {
    *LIST_ADD(&target->parts[part], const hb_set_t *) = glyphs;
}

size_t rule_count(const rule *target, unsigned part) {
    return LIST_COUNT(&target->parts[part], const hb_set_t *);
}

const hb_set_t *rule_glyphs(const rule *target, unsigned part, size_t index) {
    return LIST_ITEMS(&target->parts[part], const hb_set_t *)[index];
}

static bool can_match(const rule *made) {
    for (unsigned part = 0; part < GWF_PARTS; part++) {
        for (size_t i = 0; i < rule_count(made, part); i++) {
            if (hb_set_is_empty(rule_glyphs(made, part, i))) {
                return false;
            }
        }
    }
    /* A rule that makes a glyph which the letters cannot become is one that nothing calls on. */
    for (size_t i = 0; made->action <= GWF_LIGATE && i < LIST_COUNT(&made->operands, uint16_t);
         i++) {
        if (LIST_ITEMS(&made->operands, uint16_t)[i] == NO_GLYPH) {
            return false;
        }
    }
    return !hb_set_is_empty(made->first);
}

static void shorten(rule *made) {
    for (unsigned part = 0; part < GWF_PARTS; part++) {
        if (rule_count(made, part) > GWF_PART_MAX) {
            made->parts[part].size = GWF_PART_MAX * sizeof(hb_set_t *);
            made->action = GWF_DOUBT;
            made->operands.size = 0;
        }
    }
}

void rule_add(lookup *owner, rule *made) {
    if (can_match(made)) {
        shorten(made);
        *LIST_ADD(&owner->rules, rule) = *made;
    } else {
        rule_free(made);
    }
}

void rule_free(rule *target) {
    for (unsigned part = 0; part < GWF_PARTS; part++) {
        buffer_free(&target->parts[part]);
    }
    buffer_free(&target->operands);
}
