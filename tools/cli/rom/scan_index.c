/*
 * The record of thousands of characters is known from the GB table. Every two bytes of the image
 * that could be such a record's number vote for where an index would then start, and a real index
 * gets thousands of votes. Once every index has its largest segment, so that none can be taken
 * for a piece of its neighbour, the smaller segments are found the same way on either side,
 * and then, if they are out of order, anywhere near.
 */
#include "tools/cli/rom/scan.h"

#include <stdlib.h>
#include <string.h>

#define VALUES 0x10000
#define INDEX_VOTES 1000U /* More than any lesser segment of an index has. Noise gives 5. */
#define SEGMENT_VOTES 3U
#define STRAY_SEGMENT_VOTES 4U
#define LOST_SEGMENT_VOTES 8U
#define EMPTY_REPEATS 16U    /* Variants share a glyph, but never this many. */
#define SEGMENT_REACH 0x4000 /* Bytes from one segment to the next. */
#define STRAY_DISTANCE 64    /* A match this far from any other is taken for chance. */

/* A position is a code's place in its whole character set. */
typedef struct segment {
    int32_t origin; /* Where position 0 would be. */
    int32_t first, last;
    unsigned votes, opposed;
} segment;

typedef struct index_parts {
    segment segments[ROM_RANGE_MAX];
    size_t count;
} index_parts;

typedef struct finder {
    rom_scan *scan;
    const gw_chip_table *pool;
    gw_chip_table *table;         /* Its `index` and byte order are the guess being tried. */
    uint16_t meanings[2][VALUES]; /* The character of an entry: as a slot, and as a GB code. */
    bool known[VALUES];           /* By character: the GB table has it. */
    uint16_t codes[VALUES];       /* By position. */
    uint16_t characters[VALUES];  /* By position. */
    int32_t positions[VALUES];    /* By character, or -1. */
    index_parts indexes[GW_CHIP_TABLE_MAX];
    uint16_t votes[]; /* By the address of position 0, plus 2 * VALUES. */
} finder;

/* Positions from `first` to `last`, whose entries lie between the addresses `from` and `to`. */
typedef struct region {
    int32_t first, last, from, to;
} region;

/* 0 if it is empty. */
static uint16_t entry_at(const finder *f, int32_t address) {
    uint16_t entry = rom_entry_read(f->scan->image + address, f->table->low_byte_first);
    return entry != f->table->empty_entry && entry != UINT16_MAX ? entry : 0U;
}

static uint16_t meaning_of(const finder *f, uint16_t entry) {
    return entry != 0U ? f->meanings[f->table->index == GW_CHIP_INDEX_GB][entry] : 0U;
}

static bool is_open(const finder *f, const region *within, int32_t address) {
    return address >= within->from && address + 2 <= within->to && !f->scan->claimed[address];
}

static bool matches(const finder *f, const region *within, int32_t origin, int32_t position) {
    int32_t address = origin + 2 * position;
    return is_open(f, within, address) && f->characters[position] != 0U &&
           meaning_of(f, entry_at(f, address)) == f->characters[position];
}

static segment vote(finder *f, const region *within, int32_t step) {
    segment best = {0};
    memset(f->votes + within->from, 0,
           (size_t)(within->to - within->from + 2 * VALUES) * sizeof *f->votes);
    for (int32_t at = within->from; at + 2 <= within->to; at += step) {
        int32_t position = f->scan->claimed[at] ? -1 : f->positions[meaning_of(f, entry_at(f, at))];
        if (position >= within->first && position <= within->last) {
            unsigned votes = ++f->votes[at - 2 * position + 2 * VALUES];
            if (votes > best.votes) {
                best = (segment){.origin = at - 2 * position, .votes = votes};
            }
        }
    }
    return best;
}

/* The first match, going by `step` from `start`, that has another close behind it; or -1. */
static int32_t outermost(const finder *f, const region *within, int32_t origin, int32_t start,
                         int32_t step) {
    int32_t previous = -1;
    for (int32_t at = start; at >= within->first && at <= within->last; at += step) {
        if (matches(f, within, origin, at)) {
            if (previous >= 0 && abs(at - previous) <= STRAY_DISTANCE) {
                return previous;
            }
            previous = at;
        }
    }
    return -1;
}

static bool is_record(const finder *f, uint16_t entry) {
    return f->pool->base + (entry + 1U) * gw_chip_record_size(f->pool) <= f->scan->size;
}

/* Whether the entry cannot be this character's. An ideograph that GB lacks may borrow a variant. */
static bool contradicts(const finder *f, uint16_t character, uint16_t entry) {
    uint16_t meaning = meaning_of(f, entry);
    if (meaning == 0U) {
        return entry != 0U && (f->table->index == GW_CHIP_INDEX_GB || !is_record(f, entry));
    }
    return meaning != character &&
           (f->known[character] || character < 0x4E00U || character > 0x9FFFU);
}

/*
 * The outermost codes of a segment are often not in GB. If nothing speaks against it, it is taken
 * to reach the end of the range in which it lies; else it ends at its last match.
 */
static int32_t extend(const finder *f, const region *within, int32_t origin, int32_t end,
                      int32_t step) {
    for (int32_t at = end + step; at >= within->first && at <= within->last; at += step) {
        if (gw_chip_slot(f->table, f->codes[at]) < 0) {
            return at - step;
        }
        int32_t address = origin + 2 * at;
        if (!is_open(f, within, address) ||
            contradicts(f, f->characters[at], entry_at(f, address))) {
            return end;
        }
        end = at == 0 || matches(f, within, origin, at) ? at : end;
    }
    return end;
}

static bool bound(const finder *f, const region *within, segment *found) {
    found->first = outermost(f, within, found->origin, within->first, 1);
    found->last = outermost(f, within, found->origin, within->last, -1);
    if (found->first < 0) {
        return false;
    }
    found->first = extend(f, within, found->origin, found->first, -1);
    found->last = extend(f, within, found->origin, found->last, 1);
    for (int32_t at = found->first; at <= found->last; at++) {
        found->opposed += contradicts(f, f->characters[at], entry_at(f, found->origin + 2 * at));
    }
    return true;
}

/* What the index holds for a character without a glyph, if not 0 or FFFF: its commonest entry. */
static uint16_t find_empty_entry(finder *f, const region *within, int32_t origin) {
    int32_t first = outermost(f, within, origin, within->first, 1);
    int32_t last = outermost(f, within, origin, within->last, -1);
    uint16_t *counts = memset(f->votes, 0, VALUES * sizeof *f->votes);
    uint16_t commonest = 0;
    for (int32_t at = first; at >= 0 && at <= last; at++) {
        uint16_t entry = entry_at(f, origin + 2 * at);
        if (entry != 0U && ++counts[entry] > counts[commonest]) {
            commonest = entry;
        }
    }
    return counts[commonest] >= EMPTY_REPEATS ? commonest : 0U;
}

static bool is_clean(unsigned agreeing, unsigned opposed) {
    return opposed * 20U < agreeing;
}

static int by_position(const void *first, const void *second) {
    return ((const segment *)first)->first - ((const segment *)second)->first;
}

/* Segments are taken to lie in the order of their codes, so each divides what is left to search. */
static void divide(const region *within, const segment *found, region parts[2]) {
    int32_t start = found->origin + 2 * found->first;
    int32_t end = found->origin + 2 * found->last + 2;
    int32_t before =
        start - within->from < SEGMENT_REACH ? (start - within->from) / 2 * 2 : SEGMENT_REACH;
    int32_t after = within->to - end < SEGMENT_REACH ? within->to - end : SEGMENT_REACH;
    parts[0] = (region){within->first, found->first - 1, start - before, start};
    parts[1] = (region){found->last + 1, within->last, end, end + after};
}

/* What one index says of records beyond the GB table helps to find the next. */
static void learn(finder *f, const segment *found) {
    uint32_t size = (uint32_t)gw_chip_record_size(f->pool);
    for (int32_t at = found->first; at <= found->last && f->table->index == GW_CHIP_INDEX_SLOTS;
         at++) {
        uint16_t entry = entry_at(f, found->origin + 2 * at);
        if (is_record(f, entry) && f->characters[at] != 0U) {
            f->meanings[0][entry] =
                f->meanings[0][entry] != 0U ? f->meanings[0][entry] : f->characters[at];
            f->table->record_count =
                entry < f->table->record_count ? f->table->record_count : (uint16_t)(entry + 1U);
            rom_scan_claim(f->scan, f->pool->base + entry * size,
                           f->pool->base + (entry + 1U) * size);
        }
    }
    rom_scan_claim(f->scan, (uint32_t)(found->origin + 2 * found->first),
                   (uint32_t)(found->origin + 2 * found->last + 2));
}

static bool take_segment(finder *f, index_parts *parts, const region *within, unsigned needed) {
    segment found = vote(f, within, 2);
    if (parts->count == ROM_RANGE_MAX || found.votes < needed || !bound(f, within, &found) ||
        !is_clean(found.votes, found.opposed)) {
        return false;
    }
    parts->segments[parts->count++] = found;
    learn(f, &found);
    return true;
}

static void find_segments_in_order(finder *f, const region *whole, index_parts *parts) {
    region pending[ROM_RANGE_MAX + 2];
    size_t waiting = 2;
    divide(whole, &parts->segments[0], pending);
    while (waiting > 0U) {
        region within = pending[--waiting];
        if (take_segment(f, parts, &within, SEGMENT_VOTES)) {
            divide(&within, &parts->segments[parts->count - 1U], pending + waiting);
            waiting += 2;
        }
    }
}

static int32_t start_of(const index_parts *parts) {
    int32_t start = INT32_MAX;
    for (const segment *each = parts->segments; each < parts->segments + parts->count; each++) {
        start = each->origin + 2 * each->first < start ? each->origin + 2 * each->first : start;
    }
    return start;
}

/* The codes before segment `i`, or after the last, and the addresses near any segment. */
static region gap_before(const region *whole, const index_parts *parts, size_t i) {
    int32_t start = start_of(parts);
    int32_t end = 0;
    for (const segment *each = parts->segments; each < parts->segments + parts->count; each++) {
        end = each->origin + 2 * each->last > end ? each->origin + 2 * each->last : end;
    }
    return (region){i > 0U ? parts->segments[i - 1U].last + 1 : whole->first,
                    i < parts->count ? parts->segments[i].first - 1 : whole->last,
                    start > SEGMENT_REACH ? start - SEGMENT_REACH : start % 2,
                    end + SEGMENT_REACH < whole->to ? end + SEGMENT_REACH : whole->to};
}

/* Leaves the segments sorted. Returns how many entries still look like a segment that is lost. */
static unsigned find_stray_segments(finder *f, const region *whole, index_parts *parts) {
    unsigned lost = 0;
    for (size_t i = 0; i <= parts->count;) {
        qsort(parts->segments, parts->count, sizeof(segment), by_position);
        region gap = gap_before(whole, parts, i);
        if (take_segment(f, parts, &gap, STRAY_SEGMENT_VOTES)) {
            i = lost = 0; /* The index now reaches further. */
        } else {
            unsigned votes = vote(f, &gap, 2).votes;
            lost += votes >= LOST_SEGMENT_VOTES ? votes : 0U;
            i++;
        }
    }
    return lost;
}

static void adopt(finder *f, size_t number, const index_parts *parts, unsigned lost) {
    gw_chip_table *table = f->table;
    int32_t start = start_of(parts);
    unsigned agreeing = 0;
    unsigned opposed = 0;
    table->index_base = (uint32_t)start;
    table->range_count = 0;
    for (const segment *each = parts->segments; each < parts->segments + parts->count; each++) {
        int32_t slot = (each->origin + 2 * each->first - start) / 2;
        if (slot > UINT16_MAX) {
            lost += each->votes;
            continue;
        }
        f->scan->map.ranges[number][table->range_count++] =
            (gw_chip_range){f->codes[each->first], f->codes[each->last], (uint16_t)slot};
        opposed += each->opposed;
        agreeing += each->votes;
    }
    rom_finding *finding = &f->scan->findings[number];
    finding->confidence = is_clean(agreeing, opposed) ? ROM_HIGH
                          : opposed < agreeing        ? ROM_MEDIUM
                                                      : ROM_LOW;
    rom_note(finding,
             "at exactly 0x%06X, %u entries lead to the glyph that is known for "
             "their code and %u do not",
             (unsigned)start, agreeing, opposed);
    if (table->empty_entry != 0U) {
        rom_note(finding, "empty entries hold 0x%04X", table->empty_entry);
    }
    if (lost > 0U) {
        rom_note(finding, "%u more look like segments, but could not be placed", lost);
        rom_doubt(finding, ROM_MEDIUM);
    }
}

/* Turns to a table, and returns all of its character set and of the image. */
static region select_table(finder *f, size_t number) {
    f->table = &f->scan->map.tables[number];
    uint8_t charset = f->table->charset;
    gw_chip_range all = {charset == GW_CHARSET_UNICODE ? 0U
                         : charset == GW_CHARSET_BIG5  ? 0xA140U
                                                       : 0xA1A1U,
                         0xFFFF, 0};
    gw_chip_table whole = {.charset = charset, .ranges = &all, .range_count = 1};
    int32_t count = 0;
    memset(f->positions, 0xFF, sizeof f->positions);
    for (uint32_t code = 0; code < VALUES; code++) {
        if (gw_chip_slot(&whole, (uint16_t)code) >= 0) {
            f->codes[count] = (uint16_t)code;
            f->characters[count] = rom_character(charset, (uint16_t)code);
            f->positions[f->characters[count]] = count;
            count++;
        }
    }
    f->positions[0] = -1;
    return (region){0, count - 1, 0, (int32_t)f->scan->size};
}

/* Also settles what the entries are. The segment has no votes if there is none. */
static segment find_largest(finder *f, size_t number) {
    region whole = select_table(f, number);
    gw_chip_table *table = f->table;
    gw_chip_table chosen = *table;
    segment best = {0};
    for (unsigned guess = 0; guess < 4U; guess++) {
        table->index = guess < 2U ? GW_CHIP_INDEX_SLOTS : GW_CHIP_INDEX_GB;
        table->low_byte_first = guess % 2U != 0U;
        segment found = vote(f, &whole, 1);
        if (found.votes > best.votes) {
            best = found;
            chosen = *table;
        }
    }
    *table = chosen;
    table->base = f->pool->base;
    table->layout = f->pool->layout;
    table->record_count = 1;
    table->empty_entry = find_empty_entry(f, &whole, best.origin);
    if (best.votes >= INDEX_VOTES && bound(f, &whole, &best)) {
        learn(f, &best);
        return best;
    }
    rom_note(&f->scan->findings[number], "nowhere do more than %u entries lead to known glyphs",
             best.votes);
    return (segment){0};
}

static void find_indexes(finder *f) {
    index_parts *indexes = f->indexes;
    rom_scan *scan = f->scan;
    size_t count = scan->map.chip.table_count;
    for (size_t i = 0; i < count; i++) {
        if (scan->findings[i].given || scan->map.tables[i].index == GW_CHIP_DIRECT) {
            continue;
        }
        if (f->pool == NULL) {
            rom_note(&scan->findings[i], "the chip's map has no 16-dot GB table to go by");
        } else {
            indexes[i].segments[0] = find_largest(f, i);
            indexes[i].count = indexes[i].segments[0].votes > 0U ? 1U : 0U;
        }
    }
    for (size_t i = 0; i < count; i++) {
        if (indexes[i].count > 0U) {
            region whole = select_table(f, i);
            find_segments_in_order(f, &whole, &indexes[i]);
        }
    }
    for (size_t i = 0; i < count; i++) {
        if (indexes[i].count > 0U) {
            region whole = select_table(f, i);
            adopt(f, i, &indexes[i], find_stray_segments(f, &whole, &indexes[i]));
        }
    }
}

bool rom_scan_indexes(rom_scan *scan, const gw_chip_table *pool) {
    finder *f = calloc(1, sizeof *f + ((size_t)scan->size + 2U * VALUES) * sizeof *f->votes);
    if (f == NULL) {
        return false;
    }
    f->scan = scan;
    f->pool = pool;
    for (uint32_t code = 0; pool != NULL && code < VALUES; code++) {
        int32_t slot = gw_chip_slot(pool, (uint16_t)code);
        if (slot >= 0 && slot < VALUES) {
            uint16_t character = rom_character(pool->charset, (uint16_t)code);
            f->meanings[0][slot] = f->meanings[1][code] = character;
            f->known[character] = true;
        }
    }
    find_indexes(f);
    free(f);
    return true;
}
