/*
 * Slides a table over every address. A cheap test of structure rules most out; at the rest, sample
 * glyphs are compared with reference glyphs by a shape that ignores size, place and weight.
 */
#include "tools/rom/scan.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unictype.h>

#define GRID 5
#define SMALLEST_SIDE 4 /* Keeps a thin stroke from being stretched into a block. */
#define REFERENCE_MAX 600U
#define SAMPLE_MAX 48U
#define MEMO_SIZE 32768U /* Longer than any table that is searched for. */

/* Mean likeness is 1 for the same font, about 0.7 for another, and about 0.2 for wrong glyphs. */
#define LIKELY 0.45F
#define CONVINCING 0.6F
#define HOPELESS 0.3F

/* Two alignments whose sums of likeness are this close tear no glyph apart. */
#define SAME_SUM 0.3F

typedef struct shape {
    float grid[GRID * GRID]; /* Ink around each node, with mean 0 and length 1. */
    gw_edges ink;
} shape;

typedef struct reference {
    uint32_t offset; /* Of its record in the table. */
    shape shape;
} reference;

typedef struct search {
    const rom_scan *scan;
    const gw_chip_table *table;
    uint32_t record_size;
    size_t count;
    reference references[REFERENCE_MAX]; /* In a scattered order, so any prefix is a fair sample. */
    struct memo {
        uint32_t key; /* 1 + the address. */
        shape shape;
    } memos[MEMO_SIZE];
} search;

static float grid_position(int32_t at, int32_t start, int32_t end) {
    int32_t side = end - start > SMALLEST_SIDE ? end - start : SMALLEST_SIDE;
    return (GRID - 1) * (0.5F + (float)(2 * at + 1 - start - end) / (float)(2 * side));
}

static void normalise(float *grid) {
    float mean = 0;
    float length = 1e-6F;
    for (size_t i = 0; i < GRID * GRID; i++) {
        mean += grid[i] / (GRID * GRID);
    }
    for (size_t i = 0; i < GRID * GRID; i++) {
        grid[i] -= mean;
        length += grid[i] * grid[i];
    }
    length = sqrtf(length);
    for (size_t i = 0; i < GRID * GRID; i++) {
        grid[i] /= length;
    }
}

/* Each pixel is shared among the four nodes around it. A node on an edge has half the reach. */
static shape shape_of(const rom_cell *cell) {
    shape s = {.ink = rom_cell_ink(cell)};
    for (int32_t y = s.ink.top; y < s.ink.bottom; y++) {
        float v = grid_position(y, s.ink.top, s.ink.bottom);
        float down = v - (float)(int)v;
        for (uint32_t row = cell->rows[y]; row != 0U; row &= row - 1U) {
            float u = grid_position(__builtin_ctz(row), s.ink.left, s.ink.right);
            float across = u - (float)(int)u;
            float *node = &s.grid[(int)v * GRID + (int)u];
            node[0] += (1 - across) * (1 - down);
            node[1] += across * (1 - down);
            node[GRID] += (1 - across) * down;
            node[GRID + 1] += across * down;
        }
    }
    for (size_t i = 0; i < GRID; i++) {
        s.grid[i] *= 2;
        s.grid[GRID * (GRID - 1) + i] *= 2;
        s.grid[GRID * i] *= 2;
        s.grid[GRID * i + GRID - 1] *= 2;
    }
    normalise(s.grid);
    return s;
}

static float likeness(const shape *first, const shape *second) {
    float sum = 0;
    for (size_t i = 0; i < GRID * GRID; i++) {
        sum += first->grid[i] * second->grid[i];
    }
    float one = (float)(first->ink.bottom - first->ink.top + 2);
    float other = (float)(second->ink.bottom - second->ink.top + 2);
    return sum * (one < other ? one / other : other / one);
}

static const shape *shape_at(search *s, uint32_t address) {
    struct memo *memo = &s->memos[address % MEMO_SIZE];
    if (memo->key != address + 1U) {
        rom_cell cell = rom_cell_read(s->table, s->scan->image + address);
        memo->key = address + 1U;
        memo->shape = shape_of(&cell);
    }
    return &memo->shape;
}

static void load_references(search *s, rom_sources *sources) {
    const gw_chip_table *table = s->table;
    uint32_t step = rom_slot_count(table) / REFERENCE_MAX + 1U;
    rom_sources_select(sources, table);
    for (size_t i = 0; i < table->range_count; i++) {
        for (uint32_t code = table->ranges[i].first; code <= table->ranges[i].last; code++) {
            int32_t slot = gw_chip_slot(table, (uint16_t)code);
            uint16_t character = slot >= 0 && (uint32_t)slot % step == 0U
                                     ? rom_character(table->charset, (uint16_t)code)
                                     : 0U;
            uint32_t offset = (uint32_t)slot * s->record_size;
            rom_cell cell;
            /* Fonts differ on whether a mark comes with a dotted circle. */
            if (s->count < REFERENCE_MAX && uc_combining_class(character) == 0 &&
                rom_sources_draw(sources, character, &cell) && rom_cell_ink(&cell).bottom > 0) {
                size_t place = (size_t)(code * 2654435761U >> 8) % (s->count + 1U);
                s->references[s->count++] = s->references[place];
                s->references[place] = (reference){offset, shape_of(&cell)};
            }
        }
    }
}

/* Letters have ink, margins and, if proportional, a sane advance. Noise has no margins. */
static bool is_plausible(const search *s, const uint8_t *record) {
    size_t start = s->table->advance == 0U ? 2U : 0U;
    if (start != 0U && (record[0] != 0U || record[1] == 0U || record[1] > s->table->width)) {
        return false;
    }
    return memchr(record + start, 0, s->record_size - start) != NULL &&
           !rom_is_uniform(record + start, s->record_size - start);
}

static size_t sample_count(const search *s) {
    return s->count < SAMPLE_MAX ? s->count : SAMPLE_MAX;
}

static bool has_structure(const search *s, uint32_t base) {
    const uint8_t *table = s->scan->image + base;
    uint16_t first = s->table->ranges[0].first;
    size_t start = s->table->advance == 0U ? 2U : 0U;
    if (first == ' ' &&
        (table[start] != 0U || !rom_is_uniform(table + start, s->record_size - start))) {
        return false;
    }
    size_t faults = 0;
    for (size_t i = 0; i < sample_count(s); i++) {
        uint32_t offset = s->references[i].offset;
        faults += s->scan->claimed[base + offset] || !is_plausible(s, table + offset);
        if (faults > 3U + i / 3U) {
            return false;
        }
    }
    return true;
}

typedef struct score {
    float sum;
    size_t compared;
    int offset; /* Pixels, summed, from the baseline and from the references' first columns. */
} score;

static float mean_of(score total) {
    return total.compared > 0U ? total.sum / (float)total.compared : 0;
}

/* Blank records are passed over, since fonts have gaps. */
static score compare(search *s, uint32_t base, size_t count, bool give_up) {
    score total = {0};
    for (size_t i = 0; i < count; i++) {
        const reference *wanted = &s->references[i];
        if (base + wanted->offset + s->record_size > s->scan->size) {
            continue;
        }
        const shape *found = shape_at(s, base + wanted->offset);
        if (found->ink.bottom > 0) {
            total.sum += likeness(found, &wanted->shape);
            total.compared++;
            total.offset += abs(found->ink.bottom - s->table->baseline) +
                            abs(found->ink.left - wanted->shape.ink.left);
        }
        if (give_up && total.compared >= 8U && mean_of(total) < HOPELESS) {
            return (score){0};
        }
    }
    return total;
}

/*
 * Glyphs with blank margins look the same from a byte earlier or later. Of the addresses that tear
 * none apart, takes the one that aligns them best. Returns how many such addresses there are.
 */
static int align(search *s, uint32_t last, uint32_t *base) {
    uint32_t reach = s->table->advance != 0U ? s->record_size / 2U : 0U;
    uint32_t from = *base > reach ? *base - reach : 0U;
    uint32_t to = *base + reach < last ? *base + reach : last;
    float best = 0;
    for (uint32_t at = from; at <= to; at++) {
        best = fmaxf(best, compare(s, at, s->count, false).sum);
    }
    int choices = 0;
    int offset = 0;
    for (uint32_t at = from; at <= to; at++) {
        score here = compare(s, at, s->count, false);
        if (here.sum >= best - SAME_SUM && (choices++ == 0 || here.offset < offset)) {
            offset = here.offset;
            *base = at;
        }
    }
    return choices;
}

static void find(search *s, gw_chip_table *table, rom_finding *finding) {
    uint32_t length = rom_slot_count(table) * s->record_size;
    float best = 0;
    for (uint32_t base = 0; base + length <= s->scan->size; base++) {
        float sum = has_structure(s, base) ? compare(s, base, sample_count(s), true).sum : 0;
        if (sum > best) {
            best = sum;
            table->base = base;
        }
    }
    if (best <= 0) {
        (void)snprintf(finding->evidence, sizeof finding->evidence,
                       "nothing has this table's structure and look");
        return;
    }
    int choices = align(s, s->scan->size - length, &table->base);
    score total = compare(s, table->base, s->count, false);
    float mean = mean_of(total);
    finding->confidence = mean >= CONVINCING ? ROM_HIGH
                          : mean >= LIKELY   ? ROM_MEDIUM
                                             : ROM_NOT_FOUND;
    (void)snprintf(
        finding->evidence, sizeof finding->evidence,
        "at 0x%06X, %zu glyphs have a mean likeness of %.2f to their references%s",
        (unsigned)table->base, total.compared, (double)mean,
        finding->confidence == ROM_NOT_FOUND ? ", which is too little"
        : choices > 1
            ? "; blank margins leave the base open by a byte or two, so the baseline chose it"
            : "");
}

static void check(search *s, rom_finding *finding) {
    score total = compare(s, s->table->base, s->count, false);
    float mean = mean_of(total);
    finding->confidence = mean >= LIKELY ? ROM_HIGH : ROM_LOW;
    (void)snprintf(
        finding->evidence, sizeof finding->evidence,
        "from the chip's map; %zu glyphs have a mean likeness of %.2f to their references",
        total.compared, (double)mean);
}

bool rom_scan_glyphs(rom_scan *scan, size_t number, rom_sources *references) {
    gw_chip_table *table = &scan->map.tables[number];
    rom_finding *finding = &scan->findings[number];
    search *s = calloc(1, sizeof *s);
    if (s == NULL) {
        return false;
    }
    s->scan = scan;
    s->table = table;
    s->record_size = (uint32_t)gw_chip_record_size(table);
    load_references(s, references);
    if (finding->given) {
        check(s, finding);
    } else if (s->count < SAMPLE_MAX / 2U) {
        (void)snprintf(finding->evidence, sizeof finding->evidence,
                       "no reference font has these glyphs; give one with --font");
    } else {
        find(s, table, finding);
    }
    if (finding->confidence != ROM_NOT_FOUND) {
        rom_scan_claim(scan, table->base, rom_table_end(table));
    }
    free(s);
    return true;
}
