/*
 * A fixed-width table whose glyphs all have a blank margin looks the same from several bases. What
 * lies around it narrows them down. If several remain, the tables of a face are lined up with each
 * other. Baselines are measured at the chosen base, so letters stand rightly whichever it is.
 */
#include "tools/cli/rom/scan.h"

#include <stdlib.h>
#include <string.h>
#include <unictype.h>

#define LETTERS_NEEDED 20
#define VENDOR_BASELINE_16 12

/* The row that most letters of the table stand on, at that base; or 0 if it has too few. */
static int foot_of_letters(const rom_scan *scan, size_t number, uint32_t base) {
    /* Latin, Greek, Cyrillic and kana. Accented capitals may be pushed down to fit. */
    static const uint16_t scripts[][2] = {
        {'A', 'z'}, {0xE0, 0xFF}, {0x391, 0x3C9}, {0x410, 0x44F}, {0xFF71, 0xFF9D}};
    gw_chip_table table = scan->map.tables[number];
    int counts[GW_CHIP_CELL_MAX + 1] = {0};
    int best = 0;
    table.base = base;
    for (size_t i = 0; i < sizeof scripts / sizeof scripts[0]; i++) {
        for (uint16_t code = scripts[i][0]; code <= scripts[i][1]; code++) {
            rom_cell cell = rom_scan_cell(scan, &table, code);
            int foot = uc_is_alpha(code) ? rom_cell_ink(&cell).bottom : 0;
            counts[foot] += foot > 0;
            best = counts[foot] > counts[best] ? foot : best;
        }
    }
    return counts[best] >= LETTERS_NEEDED ? best : 0;
}

static bool is_direct(const rom_scan *scan, size_t number) {
    return scan->map.tables[number].index == GW_CHIP_DIRECT;
}

/* The bytes that a table takes, as offsets from a place that lies from `lowest` to `highest`. */
typedef struct extent {
    int32_t lowest, highest, start, end;
} extent;

static extent extent_of(const rom_scan *scan, size_t number) {
    const gw_chip_table *table = &scan->map.tables[number];
    const rom_finding *finding = &scan->findings[number];
    int32_t first = UINT16_MAX;
    int32_t slots = (int32_t)rom_slot_count(table);
    for (size_t i = 0; i < table->range_count; i++) {
        first = table->ranges[i].slot < first ? table->ranges[i].slot : first;
    }
    if (!is_direct(scan, number)) {
        return (extent){(int32_t)table->index_base, (int32_t)table->index_base, 2 * first,
                        2 * slots};
    }
    int32_t size = (int32_t)gw_chip_record_size(table);
    return (extent){(int32_t)finding->lowest, (int32_t)finding->highest, first * size,
                    slots * size};
}

static bool is_blank(const rom_scan *scan, int32_t start, int32_t end) {
    return start < end && end <= (int32_t)scan->size && scan->image[start] == 0U &&
           rom_is_uniform(scan->image + start, (size_t)(end - start));
}

/* A first or last record that is blank, such as a space, holds none of the bytes around it. */
static void keep_out_foreign_bytes(rom_scan *scan, size_t number) {
    extent e = extent_of(scan, number);
    int32_t size = (int32_t)gw_chip_record_size(&scan->map.tables[number]);
    if (is_blank(scan, e.highest + e.start, e.lowest + e.start + size)) {
        while (!is_blank(scan, e.lowest + e.start, e.highest + e.start + 1)) {
            e.lowest++;
        }
    }
    if (is_blank(scan, e.highest + e.end - size, e.lowest + e.end)) {
        while (!is_blank(scan, e.lowest + e.end - 1, e.highest + e.end)) {
            e.highest--;
        }
    }
    scan->findings[number].lowest = (uint32_t)e.lowest;
    scan->findings[number].highest = (uint32_t)e.highest;
}

/* Direct tables do not overlap. Where they seem to by more than their play, a length is wrong. */
static void keep_apart(rom_scan *scan) {
    size_t count = scan->map.chip.table_count;
    for (bool changed = true; changed;) {
        changed = false;
        for (size_t pair = 0; pair < count * count; pair++) {
            size_t i = pair / count;
            size_t j = pair % count;
            extent before = extent_of(scan, i);
            extent after = extent_of(scan, j);
            int32_t distance = before.end - after.start;
            if (i == j || !is_direct(scan, i) || !is_direct(scan, j) ||
                before.lowest + distance > after.highest) {
                continue;
            }
            if (after.lowest < before.lowest + distance) {
                scan->findings[j].lowest = (uint32_t)(before.lowest + distance);
                changed = true;
            }
            if (before.highest > after.highest - distance) {
                scan->findings[i].highest = (uint32_t)(after.highest - distance);
                changed = true;
            }
        }
    }
}

static bool share_a_face(const gw_chip_table *one, const gw_chip_table *other) {
    for (const char *face = one->names; *face != '\0'; face += strspn(face, " ")) {
        if (rom_in_face(other, face)) {
            return true;
        }
        face += strcspn(face, " ");
    }
    return false;
}

typedef struct support {
    int mates;      /* Tables of its face that can have the same baseline. */
    int neighbours; /* Tables that it touches. */
    int foot;
} support;

static support support_for(const rom_scan *scan, size_t number, int32_t base) {
    const gw_chip_table *table = &scan->map.tables[number];
    extent own = extent_of(scan, number);
    support found = {.foot = foot_of_letters(scan, number, (uint32_t)base)};
    for (size_t i = 0; i < scan->map.chip.table_count; i++) {
        const gw_chip_table *other = &scan->map.tables[i];
        extent e = extent_of(scan, i);
        if (i == number) {
            continue;
        }
        found.neighbours += e.lowest == e.highest && (e.lowest + e.end == base + own.start ||
                                                      e.lowest + e.start == base + own.end);
        /* A later base raises the letters. */
        found.mates += is_direct(scan, i) && other->height == table->height &&
                       other->advance == table->advance && share_a_face(table, other) &&
                       foot_of_letters(scan, i, (uint32_t)e.highest) <= found.foot &&
                       found.foot <= foot_of_letters(scan, i, (uint32_t)e.lowest);
    }
    return found;
}

static void choose_base(rom_scan *scan, size_t number, const rom_finding *open) {
    const gw_chip_table *table = &scan->map.tables[number];
    extent e = extent_of(scan, number);
    rom_finding *finding = &scan->findings[number];
    int usual_foot = table->height == 16U ? VENDOR_BASELINE_16 : table->baseline;
    support chosen = {0};
    int best = INT32_MIN;
    for (int32_t base = e.lowest; base <= e.highest; base++) {
        support s = support_for(scan, number, base);
        int merit = 1000 * (2 * s.mates + s.neighbours) - 30 * abs(s.foot - usual_foot) -
                    abs(2 * base - e.lowest - e.highest);
        if (merit > best) {
            best = merit;
            chosen = s;
            finding->lowest = finding->highest = (uint32_t)base;
        }
    }
    rom_doubt(finding, ROM_MEDIUM);
    rom_note(finding, "blank margins leave the base open from 0x%06X to 0x%06X, and 0x%06X %s",
             (unsigned)open->lowest, (unsigned)open->highest, (unsigned)finding->lowest,
             chosen.neighbours > 0 ? "touches another table"
             : chosen.mates > 0    ? "lines up with its face"
                                   : "is a guess");
}

static uint32_t play_of(const rom_finding *finding) {
    return finding->highest - finding->lowest;
}

static void measure_baseline(rom_scan *scan, size_t number) {
    gw_chip_table *table = &scan->map.tables[number];
    rom_finding *finding = &scan->findings[number];
    /* Kana, and the letters among ideographs, need not stand where a line's letters do. */
    bool is_alphabet = table->charset == GW_CHARSET_UNICODE && table->ranges[0].first < 0x600U &&
                       table->advance != table->height;
    int foot = foot_of_letters(scan, number, table->base);
    finding->has_baseline =
        (is_alphabet || table->height <= 8U) && foot > 0 && finding->confidence > ROM_LOW;
    if (finding->has_baseline) {
        table->baseline = (uint8_t)foot;
        rom_note(finding, "its letters stand on row %d", foot);
    }
}

void rom_scan_bases(rom_scan *scan) {
    size_t count = scan->map.chip.table_count;
    for (size_t i = 0; i < count; i++) {
        if (is_direct(scan, i)) {
            keep_out_foreign_bytes(scan, i);
        }
    }
    keep_apart(scan);
    rom_finding before[GW_CHIP_TABLE_MAX];
    memcpy(before, scan->findings, sizeof before);
    /* Those with the least play are settled first, and the others lean on them. */
    for (uint32_t play = 1; play <= sizeof(rom_cell); play++) {
        for (size_t i = 0; i < count; i++) {
            if (play_of(&before[i]) == play) {
                choose_base(scan, i, &before[i]);
                keep_apart(scan);
            }
        }
    }
    for (size_t i = 0; i < count; i++) {
        rom_finding *finding = &scan->findings[i];
        if (!is_direct(scan, i)) {
            continue;
        }
        scan->map.tables[i].base = finding->lowest;
        if (!finding->given && play_of(&before[i]) == 0U) {
            rom_note(finding, "the base 0x%06X is exact", (unsigned)finding->lowest);
        }
        measure_baseline(scan, i);
    }
}
