/* The subtables that call other lookups, which GSUB and GPOS have alike. */
#include "tools/cli/pack/shaping/compiler.h"

enum { BY_GLYPHS = 1, BY_CLASSES, BY_COVERAGES };

typedef struct context_reader {
    compiler *compiler;
    lookup *owner;
    bool is_chained;
    ot_span subtable;
    unsigned format;
    class_sets classes[GWF_PARTS];
} context_reader;

static const hb_set_t *glyphs_at(context_reader *self, unsigned part, ot_span place) {
    if (self->format == BY_GLYPHS) {
        return one_glyph(self->compiler, ot_u16(place, 0));
    }
    if (self->format == BY_CLASSES) {
        return class_glyphs(self->compiler, &self->classes[part], ot_u16(place, 0));
    }
    size_t at = place.size != 0U ? self->subtable.size - place.size : self->subtable.size;
    return covered_glyphs(self->compiler, ot_follow(self->subtable, at));
}

static unsigned take_number(ot_span *rest) {
    unsigned number = ot_u16(*rest, 0);
    *rest = ot_skip(*rest, 2);
    return number;
}

static void take_part(context_reader *self, rule *made, unsigned part, size_t count,
                      ot_span *rest) {
    for (size_t i = 0; i < count && rest->size != 0U; i++) {
        rule_expect(made, part, glyphs_at(self, part, *rest));
        (void)take_number(rest);
    }
}

static void take_calls(const context_reader *self, rule *made, size_t count, ot_span rest) {
    const compiler *all = self->compiler;
    bool positions = (size_t)(self->owner - all->lookups) >= all->substitution_count;
    for (size_t i = 0; i < count && rest.size != 0U; i++) {
        unsigned input = take_number(&rest);
        size_t called = take_number(&rest) + (positions ? all->substitution_count : 0U);
        if (called < (positions ? all->old_kerning_at : all->substitution_count)) {
            numbers_add(&made->operands, input);
            numbers_add(&made->operands, (unsigned)called);
        }
    }
}

/* Only a rule by coverages lists its first glyph, and so has no `first`. */
static void read_rule(context_reader *self, const hb_set_t *first, ot_span rest) {
    rule made = {.first = first, .action = GWF_CALL};
    if (self->is_chained) {
        take_part(self, &made, GWF_BEHIND, take_number(&rest), &rest);
    }
    size_t inputs = take_number(&rest);
    size_t calls = self->is_chained ? 0U : take_number(&rest);
    if (first == NULL) {
        made.first = glyphs_at(self, GWF_INPUT, rest);
        (void)take_number(&rest);
    }
    take_part(self, &made, GWF_INPUT, inputs != 0U ? inputs - 1U : 0U, &rest);
    if (self->is_chained) {
        take_part(self, &made, GWF_AHEAD, take_number(&rest), &rest);
        calls = take_number(&rest);
    }
    take_calls(self, &made, calls, rest);
    rule_add(self->owner, &made);
}

static void read_rule_set(context_reader *self, const hb_set_t *first, size_t count_at,
                          size_t index) {
    if (index < ot_u16(self->subtable, count_at) && !hb_set_is_empty(first)) {
        ot_span rules = ot_follow(self->subtable, count_at + 2U + 2U * index);
        for (size_t i = 0; i < ot_count(rules, 0, 2); i++) {
            read_rule(self, first, ot_follow(rules, 2U + 2U * i));
        }
    }
}

static void read_by_glyphs(context_reader *self) {
    compiler *all = self->compiler;
    buffer covered = covered_numbers(all, ot_follow(self->subtable, 2));
    for (size_t i = 0; i < LIST_COUNT(&covered, ot_covered); i++) {
        ot_covered item = LIST_ITEMS(&covered, ot_covered)[i];
        read_rule_set(self, one_glyph(all, all->originals[item.glyph]), 4, item.index);
    }
    buffer_free(&covered);
}

static void read_by_classes(context_reader *self) {
    self->classes[GWF_BEHIND].definition = ot_follow(self->subtable, 4);
    self->classes[GWF_INPUT].definition = ot_follow(self->subtable, self->is_chained ? 6 : 4);
    self->classes[GWF_AHEAD].definition = ot_follow(self->subtable, 8);
    size_t count_at = self->is_chained ? 10U : 6U;
    const hb_set_t *covered = covered_glyphs(self->compiler, ot_follow(self->subtable, 2));
    for (unsigned i = 0; i < ot_count(self->subtable, count_at, 2); i++) {
        hb_set_t *first = new_glyphs(self->compiler);
        hb_set_set(first, class_glyphs(self->compiler, &self->classes[GWF_INPUT], i));
        hb_set_intersect(first, covered);
        read_rule_set(self, first, count_at, i);
    }
    for (unsigned part = 0; part < GWF_PARTS; part++) {
        buffer_free(&self->classes[part].sets);
    }
}

void read_context(compiler *all, lookup *owner, bool is_chained, ot_span subtable) {
    context_reader self = {all, owner, is_chained, subtable, .format = ot_u16(subtable, 0)};
    if (self.format == BY_GLYPHS) {
        read_by_glyphs(&self);
    } else if (self.format == BY_CLASSES) {
        read_by_classes(&self);
    } else if (self.format == BY_COVERAGES) {
        read_rule(&self, NULL, ot_skip(subtable, 2));
    }
}
