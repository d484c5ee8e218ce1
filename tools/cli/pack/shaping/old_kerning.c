/*
 * The `kern` table that came before GPOS. HarfBuzz shares each distance between the two glyphs, so
 * it becomes two lookups: one for the glyph on the left, and one for that on the right.
 */
#include "tools/cli/pack/shaping/compiler.h"

#include <stdlib.h>

#define PLAIN_PAIRS 0x0001U /* A subtable's coverage: format 0, horizontal, along the line. */
#define KIND_MASK 0xFF05U
#define PAIRS_AT 14U
#define PAIR_BYTES 6U

typedef struct share {
    unsigned glyph;
    int pixels;
    unsigned other;
} share;

static int compare_shares(const void *left, const void *right) {
    const share *a = left;
    const share *b = right;
    return a->glyph != b->glyph ? (int)a->glyph - (int)b->glyph : a->pixels - b->pixels;
}

static void list_shares(const compiler *self, ot_span subtable, bool is_right, buffer *shares) {
    for (size_t i = 0; i < ot_u16(subtable, 6) && PAIRS_AT + i * PAIR_BYTES < subtable.size; i++) {
        ot_span pair = ot_skip(subtable, PAIRS_AT + i * PAIR_BYTES);
        int pixels = whole_pixels(self, ot_s16(pair, 4));
        share found = {number_of(self, ot_u16(pair, is_right ? 2 : 0)),
                       is_right ? pixels - (pixels >> 1) : pixels >> 1,
                       number_of(self, ot_u16(pair, is_right ? 0 : 2))};
        if (found.glyph != NO_GLYPH && found.other != NO_GLYPH && found.pixels != 0) {
            *LIST_ADD(shares, share) = found;
        }
    }
}

static void add_rules(compiler *self, lookup *owner, bool is_right, buffer *shares) {
    share *items = LIST_ITEMS(shares, share);
    size_t count = LIST_COUNT(shares, share);
    qsort(items, count, sizeof *items, compare_shares);
    bool is_later = is_right != ((self->habits & GWF_RIGHT_TO_LEFT) != 0U);
    for (size_t first = 0, end = 0; first < count; first = end) {
        hb_set_t *others = new_glyphs(self);
        for (; end < count && compare_shares(&items[first], &items[end]) == 0; end++) {
            hb_set_add(others, items[end].other);
        }
        rule made = {one_glyph(self, self->originals[items[first].glyph]), .action = GWF_ADJUST};
        rule_expect(&made, is_later ? GWF_BEHIND : GWF_AHEAD, others);
        numbers_add(&made.operands, is_right ? (unsigned)items[first].pixels : 0U);
        numbers_add(&made.operands, 0);
        numbers_add(&made.operands, (unsigned)items[first].pixels);
        rule_add(owner, &made);
    }
}

void read_old_kerning(compiler *self, lookup *owner, bool is_right) {
    hb_blob_t *blob = hb_face_reference_table(self->face, HB_TAG('k', 'e', 'r', 'n'));
    ot_span table = ot_of_blob(blob);
    ot_span subtable = ot_skip(table, 4);
    buffer shares = {0};
    for (size_t i = 0; ot_u16(table, 0) == 0U && i < ot_u16(table, 2); i++) {
        if ((ot_u16(subtable, 4) & KIND_MASK) == PLAIN_PAIRS) {
            list_shares(self, subtable, is_right, &shares);
        }
        subtable = ot_skip(subtable, ot_u16(subtable, 2) != 0U ? ot_u16(subtable, 2) : SIZE_MAX);
    }
    owner->is_read = true;
    owner->flags = 1U << GWF_MARK;
    if (shares.size != 0U) {
        add_rules(self, owner, is_right, &shares);
    }
    buffer_free(&shares);
    hb_blob_destroy(blob);
}
