/* Finds the runs of records that could be Arabic joining forms, and maps the best of them. */
#include "tools/cli/rom/forms.h"
#include "tools/cli/rom/scan.h"

#include <stdlib.h>
#include <string.h>

#define FIRST_BASIC_FORM 0xFE80U
#define SHORTEST_RUN 60U /* Glyphs. The Arabic language alone has 81 joined forms. */
#define LONGEST_GAP 200U /* Blank records in a row. */

typedef struct run {
    uint32_t start, end; /* Of the records that have ink. */
    uint32_t glyphs;
    uint32_t records; /* Counted once the run has ended. */
} run;

typedef struct search {
    rom_scan *scan;
    const gw_chip_table *table;
    uint32_t size; /* Of a record. */
    rom_form_clues clues;
    rom_cell cells[ROM_FORM_RECORDS_MAX];
    run best, longest;
    rom_form_order order; /* Of `best`. */
} search;

static void gather_clues(search *s, rom_sources *references) {
    const rom_scan *scan = s->scan;
    rom_sources_select(references, s->table);
    for (uint32_t i = 0; i < ROM_FORM_COUNT; i++) {
        uint16_t code = (uint16_t)(ROM_FIRST_FORM + i);
        if (gw_chip_slot(s->table, code) >= 0) {
            s->clues.shapes[i] = rom_usual_shape(references, code);
        }
    }
    for (size_t i = 0; i < scan->map.chip.table_count; i++) {
        const gw_chip_table *letters = &scan->map.tables[i];
        bool is_arabic = letters->index == GW_CHIP_DIRECT && gw_chip_slot(letters, 0x628) >= 0;
        if (is_arabic && letters->height == s->table->height &&
            scan->findings[i].confidence > ROM_LOW) {
            for (uint32_t j = 0; j < ROM_LETTER_COUNT; j++) {
                s->clues.letters[j] =
                    rom_scan_cell(scan, letters, (uint16_t)(ROM_FIRST_LETTER + j));
            }
        }
    }
}

static bool has_glyph(const search *s, uint32_t address) {
    const uint8_t *record = s->scan->image + address;
    return record[0] == 0U && record[1] > 0U && record[1] <= s->table->width &&
           !rom_is_uniform(record + 2, s->size - 2U);
}

/* Returns false if memory ran out. */
static bool try_run(search *s, run candidate) {
    if (candidate.glyphs < SHORTEST_RUN) {
        return true;
    }
    for (uint32_t at = candidate.start; at < candidate.end; at += s->size) {
        s->cells[candidate.records++] =
            has_glyph(s, at) ? rom_cell_read(s->table, s->scan->image + at) : (rom_cell){0};
    }
    rom_form_order order;
    if (!rom_order_forms(&order, &s->clues, s->cells, candidate.records)) {
        return false;
    }
    s->longest = candidate.glyphs > s->longest.glyphs ? candidate : s->longest;
    if (order.basic > s->order.basic) {
        s->order = order;
        s->best = candidate;
    }
    return true;
}

static bool try_runs(search *s, uint32_t phase) {
    run open = {0};
    for (uint32_t at = phase; at + s->size <= s->scan->size; at += s->size) {
        bool is_free = !s->scan->claimed[at + s->size / 2U];
        bool is_glyph = is_free && has_glyph(s, at);
        bool is_gap = is_free && at - open.end < LONGEST_GAP * s->size &&
                      rom_is_uniform(s->scan->image + at + 2, s->size - 2U);
        if (open.glyphs > 0U &&
            (!(is_glyph || is_gap) || at - open.start == ROM_FORM_RECORDS_MAX * s->size)) {
            if (!try_run(s, open)) {
                return false;
            }
            open.glyphs = 0;
        }
        if (is_glyph) {
            open.start = open.glyphs++ > 0U ? open.start : at;
            open.end = at + s->size;
        }
    }
    return try_run(s, open);
}

/* If so, the table has more than the joined forms, and is better found as any other. */
static bool is_in_unicode_order(const search *s) {
    int32_t shift = INT32_MIN;
    for (uint32_t code = FIRST_BASIC_FORM; code <= ROM_LAST_FORM; code++) {
        int32_t record = s->order.records[code - ROM_FIRST_FORM];
        int32_t own = record - gw_chip_slot(s->table, (uint16_t)code);
        if (record >= 0 && shift != INT32_MIN && own != shift) {
            return false;
        }
        shift = record >= 0 ? own : shift;
    }
    /* Its other forms must be where Unicode has them too, as nearly all that were learnt are. */
    int in_place = 0;
    for (uint32_t code = ROM_FIRST_FORM; code < FIRST_BASIC_FORM; code++) {
        int32_t record = s->order.records[code - ROM_FIRST_FORM];
        in_place += record >= 0 && record - gw_chip_slot(s->table, (uint16_t)code) == shift;
    }
    return 4 * in_place > 3 * (s->order.count - s->order.basic);
}

static void adopt(search *s, size_t number) {
    gw_chip_table *table = &s->scan->map.tables[number];
    rom_finding *finding = &s->scan->findings[number];
    const rom_form_order *order = &s->order;
    table->base = finding->lowest = finding->highest = s->best.start;
    table->range_count = 0;
    for (uint32_t i = 0; i < ROM_FORM_COUNT; i++) {
        if (order->records[i] >= 0) {
            rom_map_add_code(&s->scan->map, number, (uint16_t)(ROM_FIRST_FORM + i),
                             (uint16_t)order->records[i]);
        }
    }
    rom_scan_claim(s->scan, s->best.start, s->best.end);
    finding->confidence = ROM_MEDIUM;
    rom_note(finding,
             "the order was learnt from the shapes, for %d of Arabic's %d joined forms and %d "
             "others, with a mean likeness of %.2f",
             order->basic, order->basic_wanted, order->count - order->basic,
             (double)order->likeness);
}

static void give_up(const search *s, rom_finding *finding) {
    if (s->longest.glyphs > 0U) {
        rom_note(finding,
                 "%u records of this size start at 0x%06X, but which form each holds is unknown",
                 (unsigned)s->longest.records, (unsigned)s->longest.start);
    } else {
        rom_note(finding, "nothing has this table's structure");
    }
    rom_note(finding, "Arabic of this size will not join");
}

bool rom_scan_forms(rom_scan *scan, size_t number, rom_sources *references) {
    search *s = calloc(1, sizeof *s);
    if (s == NULL) {
        return false;
    }
    s->scan = scan;
    s->table = &scan->map.tables[number];
    s->size = (uint32_t)gw_chip_record_size(s->table);
    gather_clues(s, references);
    bool ok = true;
    for (uint32_t phase = 0; ok && phase < s->size; phase++) {
        ok = try_runs(s, phase);
    }
    /* With many forms missing, words would read worse than with none joined. */
    if (s->order.basic * 4 <= s->order.basic_wanted * 3) {
        give_up(s, &scan->findings[number]);
    } else if (is_in_unicode_order(s)) {
        ok = ok && rom_scan_glyphs(scan, number, references);
    } else {
        adopt(s, number);
    }
    free(s);
    return ok;
}
