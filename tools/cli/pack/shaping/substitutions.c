/* The subtables of GSUB, but for those that call other lookups. */
#include "tools/cli/pack/shaping/compiler.h"

enum { SINGLE = 1, MULTIPLE, ALTERNATE, LIGATURE, REVERSE = 8 };

static void replace_by_one(compiler *self, rule *made, unsigned font_glyph) {
    numbers_add(&made->operands, 1);
    numbers_add(&made->operands, number_of(self, font_glyph));
}

static void replace_by_list(compiler *self, rule *made, ot_span list) {
    numbers_add(&made->operands, (unsigned)ot_count(list, 0, 2));
    for (size_t i = 0; i < ot_count(list, 0, 2); i++) {
        numbers_add(&made->operands, number_of(self, ot_u16(list, 2U + 2U * i)));
    }
}

static void add_ligatures(compiler *self, lookup *owner, const hb_set_t *first, ot_span list) {
    for (size_t i = 0; i < ot_count(list, 0, 2); i++) {
        ot_span ligature = ot_follow(list, 2U + 2U * i);
        rule made = {.first = first, .action = ot_u16(ligature, 2) > 1U ? GWF_LIGATE : GWF_REPLACE};
        for (size_t at = 1; at < ot_u16(ligature, 2) && at <= ligature.size / 2U; at++) {
            rule_expect(&made, GWF_INPUT, one_glyph(self, ot_u16(ligature, 2U + 2U * at)));
        }
        if (made.action == GWF_REPLACE) {
            numbers_add(&made.operands, 1);
        }
        numbers_add(&made.operands, number_of(self, ot_u16(ligature, 0)));
        rule_add(owner, &made);
    }
}

/* Returns where the list of coverages ends. */
static size_t expect_covered(compiler *self, rule *made, unsigned part, ot_span table, size_t at) {
    size_t count = ot_count(table, at, 2);
    for (size_t i = 0; i < count; i++) {
        rule_expect(made, part, covered_glyphs(self, ot_follow(table, at + 2U + 2U * i)));
    }
    return at + 2U + 2U * count;
}

static void read_covered(compiler *self, lookup *owner, unsigned type, ot_span subtable,
                         ot_covered item) {
    unsigned glyph = self->originals[item.glyph];
    rule made = {.first = one_glyph(self, glyph), .action = GWF_REPLACE};
    size_t count_at = 4;
    if (type == REVERSE) {
        count_at = expect_covered(self, &made, GWF_BEHIND, subtable, count_at);
        count_at = expect_covered(self, &made, GWF_AHEAD, subtable, count_at);
    }
    size_t at = count_at + 2U + 2U * item.index;
    if (type == SINGLE && ot_u16(subtable, 0) == 1U) {
        replace_by_one(self, &made, (glyph + ot_u16(subtable, 4)) & UINT16_MAX);
    } else if (item.index >= ot_u16(subtable, count_at)) {
        made.first = hb_set_get_empty();
    } else if (type == SINGLE || type == REVERSE) {
        replace_by_one(self, &made, ot_u16(subtable, at));
    } else if (type == MULTIPLE) {
        replace_by_list(self, &made, ot_follow(subtable, at));
    } else if (type == ALTERNATE && ot_u16(ot_follow(subtable, at), 0) != 0U) {
        replace_by_one(self, &made, ot_u16(ot_follow(subtable, at), 2));
    } else {
        add_ligatures(self, owner, made.first,
                      type == LIGATURE ? ot_follow(subtable, at) : (ot_span){0});
        return;
    }
    rule_add(owner, &made);
}

void read_substitution(compiler *self, lookup *owner, unsigned type, ot_span subtable) {
    buffer covered = covered_numbers(self, ot_follow(subtable, 2));
    owner->is_backwards = type == REVERSE;
    for (size_t i = 0; i < LIST_COUNT(&covered, ot_covered); i++) {
        read_covered(self, owner, type, subtable, LIST_ITEMS(&covered, ot_covered)[i]);
    }
    buffer_free(&covered);
}
