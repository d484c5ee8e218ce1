/*
 * Slides a table's largest range over every address. A cheap test of structure rules most out; at
 * the rest, common letters are compared with their usual shapes. The other ranges are looked for
 * nearby, in any order. Then each row of 16 codes must look right by itself, or it is left out.
 */
#include "tools/cli/rom/compare.h"

#include <math.h>
#include <stdlib.h>

#define SAMPLE_MAX 48U
#define ROW_CODES 16U

/* Levels of mean likeness. A few glyphs reach more by chance, so a short range needs more. */
#define POSSIBLE 0.36F
#define LIKELY 0.45F
#define CONVINCING 0.6F
#define LONG_RANGE 24U
#define MOVABLE_RANGE 6U

#define IN_ORDER_BONUS 0.1F /* For a range that lies where a sibling chip has it. */
#define RANGE_SHARE 0.7F    /* Of the first range's likeness, which such a range must reach. */
#define ROW_SHARE 0.55F     /* Of its range's likeness, which a row must reach. */
#define CLEARLY_BETTER 0.15F
#define SAME_SUM 0.3F /* Two bases whose sums of likeness are this close tear no glyph apart. */

static void find_anywhere(rom_search *s, rom_range *r) {
    rom_group samples = rom_samples_of(s, r);
    rom_group few = {samples.first, samples.count < SAMPLE_MAX ? samples.count : SAMPLE_MAX};
    int32_t start = r->codes.slot * s->record_size;
    float best = 0;
    for (int32_t origin = -start; origin + start < (int32_t)s->scan->size; origin++) {
        float sum = rom_has_structure(s, few, origin) ? rom_compare(s, few, origin, true).sum : 0;
        if (sum > best) {
            best = sum;
            r->origin = origin;
        }
    }
    r->likeness = best > 0 ? rom_merit(rom_compare(s, samples, r->origin, false), samples) : 0;
    r->origin = r->likeness >= LIKELY ? r->origin : ROM_NOWHERE;
}

/* Where the range would be if it followed the last one before it that has been found. */
static int32_t origin_in_order(const rom_search *s, const rom_range *r, const rom_range *anchor) {
    while (r > s->ranges && r->origin == ROM_NOWHERE) {
        r--;
    }
    return r->origin != ROM_NOWHERE ? r->origin : anchor->origin;
}

static bool has_moved(const rom_range *r, const rom_range *anchor) {
    return r->origin != ROM_NOWHERE && r->origin != anchor->origin;
}

/* A range of a few glyphs is believed only in a table that has been in order so far. */
static float likeness_needed(const rom_search *s, const rom_range *anchor, size_t glyphs,
                             bool is_in_order) {
    for (size_t i = 0; i < s->range_count && glyphs < MOVABLE_RANGE; i++) {
        is_in_order = is_in_order && !has_moved(&s->ranges[i], anchor);
    }
    float share = fmaxf(RANGE_SHARE * anchor->likeness, POSSIBLE);
    return is_in_order               ? share
           : glyphs >= LONG_RANGE    ? fminf(share, LIKELY)
           : glyphs >= MOVABLE_RANGE ? CONVINCING + IN_ORDER_BONUS
                                     : INFINITY;
}

static void find_nearby(rom_search *s, rom_range *r, const rom_range *anchor) {
    rom_group samples = rom_samples_of(s, r);
    int32_t reach = 2 * (int32_t)rom_slot_count(s->table) * s->record_size;
    int32_t in_order = origin_in_order(s, r, anchor);
    int32_t chosen = in_order;
    r->likeness = rom_merit(rom_compare(s, samples, in_order, false), samples);
    float best = r->likeness + IN_ORDER_BONUS;
    for (int32_t origin = anchor->origin - reach; origin <= anchor->origin + reach;
         origin += s->record_size) {
        float likeness = rom_merit(rom_compare(s, samples, origin, false), samples);
        if (likeness > best) {
            best = r->likeness = likeness;
            chosen = origin;
        }
    }
    float needed = likeness_needed(s, anchor, samples.count, chosen == in_order);
    r->origin = r->likeness >= needed ? chosen : ROM_NOWHERE;
}

/*
 * A row is also compared with the records a few slots away. Neighbours such as Ā and Ă are so alike
 * that a misplaced row may look fair, and fonts differ so on signs that a right one may look poor.
 */
static bool row_looks_wrong(rom_search *s, const rom_range *r, rom_group row) {
    float mean = rom_mean(rom_compare(s, row, r->origin, false));
    float shifted = 0;
    for (int32_t shift = -4; shift <= 4; shift++) {
        rom_score other = rom_compare(s, row, r->origin + shift * s->record_size, false);
        shifted = shift != 0 ? fmaxf(shifted, rom_merit(other, row)) : shifted;
    }
    return shifted > fmaxf(mean + CLEARLY_BETTER, CONVINCING) ||
           (mean < ROW_SHARE * r->likeness && mean < shifted + CLEARLY_BETTER / 2);
}

/* The references of a range from `start` on that are in one row of codes. */
static rom_group row_of(const rom_range *r, rom_reference *start, uint32_t code) {
    rom_group row = {start, 0};
    while (start + row.count < r->all.first + r->all.count &&
           start[row.count].code / ROW_CODES == code / ROW_CODES) {
        row.count++;
    }
    return row;
}

static int32_t address_of(const rom_search *s, const rom_range *r, uint32_t code) {
    return r->origin + (int32_t)(r->codes.slot + code - r->codes.first) * s->record_size;
}

static void leave_out(rom_group glyphs, bool is_left_out) {
    for (size_t i = 0; i < glyphs.count; i++) {
        glyphs.first[i].is_left_out = is_left_out;
    }
}

/* Marks the codes to keep. A row with too few glyphs to judge by goes the way of the one before. */
static void judge_rows(rom_search *s, const rom_range *r, bool *kept) {
    rom_group row = {r->all.first, 0};
    bool is_wrong = false;
    for (uint32_t code = r->codes.first; code <= r->codes.last; code++) {
        if (code == r->codes.first || code % ROW_CODES == 0U) {
            row = row_of(r, row.first + row.count, code);
            leave_out(row, false);
            /* ASCII's order is not in doubt, and its punctuation varies widely. */
            if (code >= 0x80U && rom_compare(s, row, r->origin, false).compared >= 4U) {
                is_wrong = row_looks_wrong(s, r, row);
            }
            leave_out(row, is_wrong);
        }
        int32_t address = address_of(s, r, code);
        kept[code] = !is_wrong && rom_is_free(s, address) && !rom_is_erased(s, address);
    }
}

/*
 * Glyphs with blank margins look the same from a byte earlier or later. Moves the range to where
 * it looks best, and says how far it could move either way without tearing a glyph apart.
 */
static void measure_play(rom_search *s, rom_range *r, int32_t *below, int32_t *above) {
    int32_t reach = s->table->advance != 0U ? s->record_size / 2 : 0;
    float best = 0;
    for (int32_t origin = r->origin - reach, last = r->origin + reach; origin <= last; origin++) {
        float sum = rom_compare(s, r->all, origin, false).sum;
        if (sum > best) {
            best = sum;
            r->origin = origin;
        }
    }
    for (*below = 0; *below < reach && rom_compare(s, r->all, r->origin - *below - 1, false).sum >=
                                           best - SAME_SUM;) {
        ++*below;
    }
    for (*above = 0; *above < reach && rom_compare(s, r->all, r->origin + *above + 1, false).sum >=
                                           best - SAME_SUM;) {
        ++*above;
    }
}

/* The longest range that has not been looked for, or NULL. */
static rom_range *next_range(rom_search *s, bool *tried) {
    rom_range *next = NULL;
    for (rom_range *r = s->ranges; r < s->ranges + s->range_count; r++) {
        if (!tried[r - s->ranges] && (next == NULL || r->all.count > next->all.count)) {
            next = r;
        }
    }
    if (next != NULL) {
        tried[next - s->ranges] = true;
    }
    return next;
}

/* Other tables hold ASCII too, so by itself it is no sign of a larger table. */
static rom_range *find_anchor(rom_search *s) {
    bool tried[ROM_RANGE_MAX] = {false};
    float best = 0;
    for (rom_range *r; (r = next_range(s, tried)) != NULL && r->all.count >= LONG_RANGE;) {
        if (r->codes.first >= 0x80U || s->range_count == 1U) {
            find_anywhere(s, r);
            best = fmaxf(best, r->likeness);
        }
        if (r->origin != ROM_NOWHERE) {
            return r;
        }
    }
    if (best > 0) {
        rom_note(s->finding, "the best likeness anywhere is %.2f, which is too little",
                 (double)best);
    } else {
        rom_note(s->finding, "nothing has this table's structure and look");
    }
    return NULL;
}

static void claim(rom_search *s, const rom_range *r, const bool *kept) {
    for (uint32_t code = r->codes.first; code <= r->codes.last; code++) {
        int32_t address = address_of(s, r, code);
        if (kept[code] && rom_is_inside(s, address)) {
            rom_scan_claim(s->scan, (uint32_t)address, (uint32_t)(address + s->record_size));
        }
    }
}

/* Whether a code that is not kept costs the table a glyph that it might have had. */
static bool is_loss(const rom_search *s, const rom_range *r, uint32_t code) {
    return r->origin == ROM_NOWHERE || !rom_is_inside(s, address_of(s, r, code)) ||
           !rom_is_erased(s, address_of(s, r, code));
}

static void note_losses(rom_search *s, const rom_range *r, const bool *kept) {
    for (uint32_t code = r->codes.first; code <= r->codes.last; code++) {
        uint32_t first = code;
        while (code <= r->codes.last && !kept[code] && is_loss(s, r, code)) {
            code++;
        }
        if (code > first) {
            rom_note(s->finding, "%04X-%04X left out", first, code - 1U);
            rom_doubt(s->finding, ROM_MEDIUM);
        }
    }
}

/* Gives the table the ranges that were kept, from a base at or before them all. */
static void adopt(rom_search *s, size_t number, const rom_range *anchor, const bool *kept) {
    int32_t base = anchor->origin;
    while (base < 0) {
        base += s->record_size;
    }
    for (const rom_range *r = s->ranges; r < s->ranges + s->range_count; r++) {
        int32_t start = r->origin != ROM_NOWHERE ? address_of(s, r, r->codes.first) : base;
        while (base > start && base >= s->record_size) {
            base -= s->record_size;
        }
    }
    s->table->base = (uint32_t)base;
    s->table->range_count = 0;
    for (const rom_range *r = s->ranges; r < s->ranges + s->range_count; r++) {
        for (uint32_t code = r->codes.first; code <= r->codes.last; code++) {
            if (kept[code] && rom_is_inside(s, address_of(s, r, code))) {
                rom_map_add_code(&s->scan->map, number, (uint16_t)code,
                                 (uint16_t)((address_of(s, r, code) - base) / s->record_size));
            }
        }
    }
}

static void find(rom_search *s, size_t number) {
    rom_range *anchor = find_anchor(s);
    if (anchor == NULL) {
        return;
    }
    bool kept[UINT16_MAX + 1] = {false};
    bool tried[ROM_RANGE_MAX] = {false};
    int32_t below;
    int32_t above;
    judge_rows(s, anchor, kept);
    measure_play(s, anchor, &below, &above);
    rom_score total = {0};
    tried[anchor - s->ranges] = true;
    for (rom_range *r = anchor; r != NULL; r = next_range(s, tried)) {
        if (r != anchor) {
            find_nearby(s, r, anchor);
        }
        if (r->origin != ROM_NOWHERE) {
            judge_rows(s, r, kept);
            rom_score own = rom_compare(s, r->all, r->origin, false);
            total = (rom_score){total.sum + own.sum, total.compared + own.compared};
            claim(s, r, kept);
        }
    }
    adopt(s, number, anchor, kept);
    rom_finding *finding = s->finding;
    uint32_t base = s->table->base;
    finding->lowest = base > (uint32_t)below ? base - (uint32_t)below : 0U;
    finding->highest = base + (uint32_t)above;
    finding->confidence = s->table->range_count == 0U     ? ROM_NOT_FOUND
                          : rom_mean(total) >= CONVINCING ? ROM_HIGH
                                                          : ROM_MEDIUM;
    rom_note(finding, "%zu glyphs have a mean likeness of %.2f to their references", total.compared,
             (double)rom_mean(total));
    for (const rom_range *r = s->ranges; r < s->ranges + s->range_count; r++) {
        if (has_moved(r, anchor)) {
            rom_note(finding, "%04X-%04X moved", r->codes.first, r->codes.last);
        }
        note_losses(s, r, kept);
    }
}

/* A table of the chip's own map keeps all of its ranges, but those that look wrong are named. */
static void check(rom_search *s) {
    const gw_chip_table *table = s->table;
    rom_finding *finding = s->finding;
    rom_score total =
        rom_compare(s, (rom_group){s->references, s->count}, (int32_t)table->base, false);
    finding->confidence = rom_mean(total) >= LIKELY ? ROM_HIGH : ROM_LOW;
    finding->lowest = finding->highest = table->base;
    rom_note(finding,
             "from the chip's map; %zu glyphs have a mean likeness of %.2f to their references",
             total.compared, (double)rom_mean(total));
    for (const rom_range *r = s->ranges;
         r < s->ranges + s->range_count && rom_mean(total) >= LIKELY; r++) {
        rom_score own = rom_compare(s, r->all, (int32_t)table->base, false);
        if (own.compared >= LONG_RANGE && rom_mean(own) < ROW_SHARE * rom_mean(total)) {
            rom_note(finding, "%04X-%04X looks wrong", r->codes.first, r->codes.last);
            rom_doubt(finding, ROM_MEDIUM);
        }
    }
    rom_scan_claim(s->scan, table->base, rom_table_end(table));
}

bool rom_scan_glyphs(rom_scan *scan, size_t number, rom_sources *references) {
    rom_search *s = calloc(1, sizeof *s);
    if (s == NULL) {
        return false;
    }
    s->scan = scan;
    s->table = &scan->map.tables[number];
    s->finding = &scan->findings[number];
    s->record_size = (int32_t)gw_chip_record_size(s->table);
    rom_load_references(s, references);
    if (s->finding->given) {
        check(s);
    } else if (s->count < LONG_RANGE) {
        rom_note(s->finding, "no reference font has these glyphs; give one with --font");
    } else {
        find(s, number);
    }
    free(s);
    return true;
}
