/*
 * The subtables of GPOS, but for those that call other lookups. Every distance is scaled and
 * rounded with the very arithmetic of HarfBuzz, since half a pixel either way shows.
 */
#include "tools/cli/pack/shaping/compiler.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { SINGLE = 1, PAIR, CURSIVE, TO_BASE, TO_LIGATURE, TO_MARK };

#define VALUE_FIELDS 4U /* Right, up, advance and a vertical advance. Each may have a device. */
#define KEPT_FIELDS 3U
#define HANGS_BACK 0x01U  /* Among a lookup's flags. */
#define CLASS_SKIPS 0x0EU /* Likewise. */
#define GDEF_STORE_AT 14U
#define GDEF_WITH_STORE 3U /* The minor version. */

static int pixels_of(const compiler *self) {
    int pixels;
    hb_font_get_scale(self->source->parts.font, &pixels, NULL);
    return pixels;
}

int whole_pixels(const compiler *self, int16_t units) {
    int64_t factor = ((int64_t)pixels_of(self) << 16) / hb_face_get_upem(self->face);
    return (int)((units * factor + 0x8000) >> 16);
}

static float scale(const compiler *self, float units) {
    return units * ((float)pixels_of(self) / (float)hb_face_get_upem(self->face));
}

static int nearest(float pixels) {
    return (int)floorf(fminf(fmaxf(pixels + 0.5F, INT16_MIN + 1), INT16_MAX));
}

static int variation(const compiler *self, ot_span device) {
    if (ot_u16(self->definitions, 2) < GDEF_WITH_STORE) {
        return 0;
    }
    ot_span store = ot_follow_far(self->definitions, GDEF_STORE_AT);
    return nearest(scale(self, ot_variation(device, store, self->source->parts.font)));
}

static size_t value_size(unsigned format) {
    return 2U * (size_t)__builtin_popcount(format & UINT8_MAX);
}

/* Reads the value record at `at`. Its devices lie from the start of the table. */
static void read_value(const compiler *self, ot_span table, size_t at, unsigned format,
                       int16_t fields[KEPT_FIELDS]) {
    for (unsigned bit = 0; bit < 2U * VALUE_FIELDS; bit++) {
        if ((format >> bit & 1U) == 0U) {
            continue;
        }
        int pixels = bit < VALUE_FIELDS ? whole_pixels(self, ot_s16(table, at))
                                        : variation(self, ot_follow(table, at));
        if (bit % VALUE_FIELDS < KEPT_FIELDS) {
            fields[bit % VALUE_FIELDS] = (int16_t)(fields[bit % VALUE_FIELDS] + pixels);
        }
        at += 2U;
    }
}

static void read_singles(compiler *self, lookup *owner, ot_span subtable) {
    unsigned format = ot_u16(subtable, 4);
    buffer covered = covered_numbers(self, ot_follow(subtable, 2));
    for (size_t i = 0; i < LIST_COUNT(&covered, ot_covered); i++) {
        ot_covered item = LIST_ITEMS(&covered, ot_covered)[i];
        rule made = {.first = one_glyph(self, self->originals[item.glyph]), .action = GWF_ADJUST};
        size_t at = ot_u16(subtable, 0) == 1U ? 6U : 8U + item.index * value_size(format);
        read_value(self, subtable, at, format,
                   buffer_grow(&made.operands, KEPT_FIELDS * sizeof(int16_t)));
        rule_add(owner, &made);
    }
    buffer_free(&covered);
}

/* The pairs of one first glyph or class. At a small size they have only a few values among them. */
typedef struct pair_groups {
    unsigned formats[2];
    string_set values;
    buffer seconds; /* A set for each. */
} pair_groups;

typedef int16_t pair_value[2U * KEPT_FIELDS];

static hb_set_t *group_of(compiler *self, pair_groups *groups, const pair_value value) {
    size_t group = set_add(&groups->values, value, sizeof(pair_value));
    if (group == LIST_COUNT(&groups->seconds, hb_set_t *)) {
        *LIST_ADD(&groups->seconds, hb_set_t *) = new_glyphs(self);
    }
    return LIST_ITEMS(&groups->seconds, hb_set_t *)[group];
}

static pair_groups start_pairs(compiler *self, ot_span subtable) {
    pair_groups groups = {.formats = {ot_u16(subtable, 4), ot_u16(subtable, 6)}};
    (void)group_of(self, &groups, (pair_value){0});
    return groups;
}

static void add_pair(compiler *self, pair_groups *groups, const hb_set_t *seconds, ot_span table,
                     size_t at) {
    if (!hb_set_is_empty(seconds)) {
        pair_value value = {0};
        read_value(self, table, at, groups->formats[0], value);
        read_value(self, table, at + value_size(groups->formats[0]), groups->formats[1],
                   value + KEPT_FIELDS);
        hb_set_union(group_of(self, groups, value), seconds);
    }
}

/* The pairs that move nothing come last, where they can often be dropped. */
static void finish_pairs(lookup *owner, pair_groups *groups, const hb_set_t *first) {
    bool takes_second = groups->formats[1] != 0U;
    for (size_t i = set_count(&groups->values); i-- != 0U;) {
        rule made = {.first = first, .action = GWF_ADJUST};
        rule_expect(&made, takes_second ? GWF_INPUT : GWF_AHEAD,
                    LIST_ITEMS(&groups->seconds, hb_set_t *)[i]);
        buffer_add(&made.operands, set_string(&groups->values, i),
                   sizeof(pair_value) / (takes_second ? 1U : 2U));
        rule_add(owner, &made);
    }
    set_free(&groups->values);
    buffer_free(&groups->seconds);
}

static size_t pair_size(ot_span subtable) {
    return value_size(ot_u16(subtable, 4)) + value_size(ot_u16(subtable, 6));
}

static void read_glyph_pairs(compiler *self, lookup *owner, ot_span subtable) {
    size_t size = 2U + pair_size(subtable);
    buffer covered = covered_numbers(self, ot_follow(subtable, 2));
    for (size_t i = 0; i < LIST_COUNT(&covered, ot_covered); i++) {
        ot_covered item = LIST_ITEMS(&covered, ot_covered)[i];
        ot_span pairs = ot_follow(subtable, 10U + 2U * item.index);
        pair_groups groups = start_pairs(self, subtable);
        for (size_t p = 0; p < ot_count(pairs, 0, size); p++) {
            size_t at = 2U + p * size;
            add_pair(self, &groups, one_glyph(self, ot_u16(pairs, at)), pairs, at + 2U);
        }
        finish_pairs(owner, &groups, one_glyph(self, self->originals[item.glyph]));
    }
    buffer_free(&covered);
}

static void read_class_pairs(compiler *self, lookup *owner, ot_span subtable) {
    const hb_set_t *covered = covered_glyphs(self, ot_follow(subtable, 2));
    class_sets rows = {.definition = ot_follow(subtable, 8)};
    class_sets columns = {.definition = ot_follow(subtable, 10)};
    size_t column_count = ot_u16(subtable, 14);
    for (unsigned row = 0; row < ot_u16(subtable, 12); row++) {
        hb_set_t *first = new_glyphs(self);
        hb_set_set(first, class_glyphs(self, &rows, row));
        hb_set_intersect(first, covered);
        pair_groups groups = start_pairs(self, subtable);
        for (unsigned column = 0; column < column_count && !hb_set_is_empty(first); column++) {
            add_pair(self, &groups, class_glyphs(self, &columns, column), subtable,
                     16U + (row * column_count + column) * pair_size(subtable));
        }
        finish_pairs(owner, &groups, first);
    }
    buffer_free(&rows.sets);
    buffer_free(&columns.sets);
}

typedef struct anchor {
    unsigned glyph;
    bool exists;
    float x, y;
} anchor;

static anchor read_anchor(const compiler *self, unsigned glyph, ot_span table) {
    anchor found = {glyph, table.size != 0U, scale(self, ot_s16(table, 2)),
                    scale(self, ot_s16(table, 4))};
    if (ot_u16(table, 0) == 3U) {
        found.x += (float)variation(self, ot_follow(table, 6));
        found.y += (float)variation(self, ot_follow(table, 8));
    }
    return found;
}

/* Anchors that marks or entries meet. Those of a ligature's components follow one another. */
typedef struct anchorage {
    gwf_action action;
    buffer anchors;
} anchorage;

typedef struct point {
    int x, y;
} point;

/* In parts of a pixel. A cursive anchor's x is rounded by itself, and so is in whole ones. */
static point stored(const compiler *self, gwf_action action, float x, float y) {
    float parts = (float)(1U << self->anchor_shift);
    return (point){nearest(action >= GWF_CONNECT ? x : x * parts), nearest(y * parts)};
}

/* The way from one anchor to the other in whole pixels, as HarfBuzz has it. */
static point true_way(gwf_action action, float x, float y) {
    return action >= GWF_CONNECT ? (point){0, (int)y} : (point){nearest(x), nearest(y)};
}

/* The anchor that gives `own` its true way if `own` is stored as 0. Says if the usual one errs. */
static bool correct(const compiler *self, gwf_action action, const anchor *met, const anchor *own,
                    point *exact) {
    float parts = (float)(1U << self->anchor_shift);
    point to = stored(self, action, met->x, met->y);
    point from = stored(self, action, own->x, own->y);
    point found = true_way(action, (float)(to.x - from.x) / parts, (float)(to.y - from.y) / parts);
    point way = true_way(action, met->x - own->x, met->y - own->y);
    *exact = stored(self, action, action >= GWF_CONNECT ? met->x : (float)way.x, (float)way.y);
    return met->exists && (found.x != way.x || found.y != way.y);
}

/*
 * Writes a map of the anchors. With `own`, it has only the glyphs for which the stored numbers
 * would round the other way, each corrected. Returns 0 for an empty map.
 */
static uint16_t write_anchors(compiler *self, const anchorage *from, const anchor *own,
                              hb_set_t *glyphs) {
    const anchor *items = LIST_ITEMS(&from->anchors, anchor);
    size_t count = LIST_COUNT(&from->anchors, anchor);
    uint16_t *values = allocate(self->glyph_count, sizeof *values);
    buffer numbers = {0};
    for (size_t first = 0, end = 0; first < count; first = end) {
        bool is_wanted = false;
        numbers.size = 0;
        numbers_add(&numbers, 0);
        for (; end < count && items[end].glyph == items[first].glyph; end++) {
            point at = stored(self, from->action, items[end].x, items[end].y);
            is_wanted |= own != NULL ? correct(self, from->action, &items[end], own, &at)
                                     : items[end].exists;
            numbers_add(&numbers, items[end].exists ? (unsigned)at.x : GWF_NO_ANCHOR);
            numbers_add(&numbers, (unsigned)at.y);
        }
        if (is_wanted) {
            LIST_ITEMS(&numbers, uint16_t)[0] = (uint16_t)(end - first);
            values[items[first].glyph] = table_take(&self->out, &numbers);
            hb_set_add(glyphs, items[first].glyph);
        }
    }
    buffer_free(&numbers);
    if (!hb_set_is_empty(glyphs)) {
        table_map(&self->out, values, self->glyph_count, &numbers);
    }
    free(values);
    return numbers.size != 0U ? table_take(&self->out, &numbers) : 0U;
}

static void add_attachment(compiler *self, lookup *owner, const anchorage *to, const anchor *own,
                           bool is_exception) {
    hb_set_t *partners = new_glyphs(self);
    uint16_t map = write_anchors(self, to, is_exception ? own : NULL, partners);
    point at = stored(self, to->action, own->x, own->y);
    if (is_exception) {
        at = (point){to->action >= GWF_CONNECT ? at.x : 0, 0};
    }
    if (map != 0U) {
        rule made = {one_glyph(self, self->originals[own->glyph]), .partners = partners,
                     .action = to->action};
        numbers_add(&made.operands, map);
        numbers_add(&made.operands, (unsigned)at.x);
        numbers_add(&made.operands, (unsigned)at.y);
        rule_add(owner, &made);
    }
}

static void attach(compiler *self, lookup *owner, const anchorage *to, anchor own) {
    add_attachment(self, owner, to, &own, true);
    add_attachment(self, owner, to, &own, false);
}

static void read_cursive(compiler *self, lookup *owner, ot_span subtable) {
    anchorage exits = {.action =
                           (owner->flags & HANGS_BACK) != 0U ? GWF_CONNECT_BACK : GWF_CONNECT};
    buffer covered = covered_numbers(self, ot_follow(subtable, 2));
    const ot_covered *items = LIST_ITEMS(&covered, ot_covered);
    for (size_t i = 0; i < LIST_COUNT(&covered, ot_covered); i++) {
        *LIST_ADD(&exits.anchors, anchor) =
            read_anchor(self, items[i].glyph, ot_follow(subtable, 8U + 4U * items[i].index));
    }
    for (size_t i = 0; i < LIST_COUNT(&covered, ot_covered); i++) {
        ot_span entry = ot_follow(subtable, 6U + 4U * items[i].index);
        if (entry.size != 0U) {
            attach(self, owner, &exits, read_anchor(self, items[i].glyph, entry));
        }
    }
    buffer_free(&exits.anchors);
    buffer_free(&covered);
}

static anchorage read_bases(const compiler *self, unsigned type, ot_span subtable, size_t column) {
    anchorage found = {.action = type == TO_MARK ? GWF_ATTACH_TO_MARK : GWF_ATTACH_TO_BASE};
    buffer covered = covered_numbers(self, ot_follow(subtable, 4));
    size_t columns = ot_u16(subtable, 6);
    ot_span all = ot_follow(subtable, 10);
    for (size_t i = 0; i < LIST_COUNT(&covered, ot_covered) && column < columns; i++) {
        ot_covered item = LIST_ITEMS(&covered, ot_covered)[i];
        ot_span matrix = type == TO_LIGATURE ? ot_follow(all, 2U + 2U * item.index) : all;
        size_t row = type == TO_LIGATURE ? 0U : item.index;
        size_t end = type == TO_LIGATURE ? ot_count(matrix, 0, 2U * columns) : row + 1U;
        bool can_carry = (type == TO_MARK) == (self->classes[item.glyph] == GWF_MARK);
        for (; row < end && can_carry && item.index < ot_u16(all, 0); row++) {
            *LIST_ADD(&found.anchors, anchor) = read_anchor(
                self, item.glyph, ot_follow(matrix, 2U + 2U * (row * columns + column)));
        }
    }
    buffer_free(&covered);
    return found;
}

static void read_marks(compiler *self, lookup *owner, unsigned type, ot_span subtable) {
    buffer covered = covered_numbers(self, ot_follow(subtable, 2));
    ot_span marks = ot_follow(subtable, 8);
    if (type == TO_MARK) {
        owner->flags &= ~CLASS_SKIPS; /* A mark never reaches past a letter for another. */
    }
    for (size_t i = 0; i < LIST_COUNT(&covered, ot_covered); i++) {
        ot_covered item = LIST_ITEMS(&covered, ot_covered)[i];
        size_t at = 2U + 4U * item.index;
        anchorage bases = read_bases(self, type, subtable, ot_u16(marks, at));
        attach(self, owner, &bases, read_anchor(self, item.glyph, ot_follow(marks, at + 2U)));
        buffer_free(&bases.anchors);
    }
    buffer_free(&covered);
}

void read_position(compiler *self, lookup *owner, unsigned type, ot_span subtable) {
    if (type == SINGLE) {
        read_singles(self, owner, subtable);
    } else if (type == PAIR) {
        (ot_u16(subtable, 0) == 1U ? read_glyph_pairs : read_class_pairs)(self, owner, subtable);
    } else if (type == CURSIVE) {
        read_cursive(self, owner, subtable);
    } else if (type >= TO_BASE && type <= TO_MARK) {
        read_marks(self, owner, type, subtable);
    }
}
