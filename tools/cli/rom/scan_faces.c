/* Makes faces of the tables that were found: the right signs, and one line for all. */
#include "tools/cli/rom/scan.h"

#include <string.h>

#define YEN 0xA5U
#define OVERLINE 0x203EU
#define ASCII_SLOTS 128U

/* Its top row has the tips of two arms, far apart. A dollar has a stem there, a backslash a tip. */
static bool looks_like_yen(const rom_cell *cell) {
    gw_edges ink = rom_cell_ink(cell);
    uint32_t top = cell->rows[ink.top];
    int span = GW_CHIP_CELL_MAX - __builtin_clz(top) - __builtin_ctz(top);
    return __builtin_popcount(top) < span && 4 * span >= 3 * (ink.right - ink.left);
}

/* Every row of it is the same unbroken stroke, where a tilde waves. */
static bool looks_like_overline(const gw_chip_table *table, const rom_cell *cell) {
    gw_edges ink = rom_cell_ink(cell);
    for (int32_t y = ink.top; y < ink.bottom; y++) {
        if (__builtin_popcount(cell->rows[y]) != ink.right - ink.left) {
            return false;
        }
    }
    return ink.bottom > 0 && ink.bottom <= table->height / 3 + 1;
}

/* The character that the glyph at an ASCII code's place really is. */
static uint16_t identify(const rom_scan *scan, const gw_chip_table *table, uint16_t code,
                         uint16_t place) {
    rom_cell cell = rom_scan_cell(scan, table, code);
    if (rom_cell_ink(&cell).bottom == 0) {
        return code;
    }
    switch (place) {
    case '$':  /* China's GB 1988. */
    case '\\': /* Japan's JIS X 0201. */
        return looks_like_yen(&cell) ? YEN : place;
    case '~': /* Both. */
        return looks_like_overline(table, &cell) ? OVERLINE : place;
    default:
        return code;
    }
}

static void correct_signs(rom_scan *scan, size_t number) {
    gw_chip_table *table = &scan->map.tables[number];
    gw_chip_range ranges[ROM_RANGE_MAX];
    gw_chip_table old = *table;
    int32_t space = gw_chip_slot(table, 'A') - ('A' - ' ');
    old.ranges = memcpy(ranges, table->ranges, table->range_count * sizeof *ranges);
    table->range_count = 0;
    for (const gw_chip_range *range = ranges; range < ranges + old.range_count; range++) {
        for (uint32_t code = range->first; code <= range->last; code++) {
            int32_t slot = gw_chip_slot(&old, (uint16_t)code);
            bool is_ascii = slot >= space && slot - space < (int32_t)ASCII_SLOTS - ' ';
            uint16_t real =
                is_ascii ? identify(scan, &old, (uint16_t)code, (uint16_t)(slot - space + ' '))
                         : (uint16_t)code;
            if (real != code) {
                rom_note(&scan->findings[number], "slot %d holds U+%04X, not U+%04X", slot, real,
                         code);
            }
            if (real == code || (gw_chip_slot(&old, real) < 0 && gw_chip_slot(table, real) < 0)) {
                rom_map_add_code(&scan->map, number, real, (uint16_t)slot);
            }
        }
    }
}

/* And few enough codes and ranges to be listed again with other signs. */
static bool has_ascii(const rom_scan *scan, size_t number) {
    const gw_chip_table *table = &scan->map.tables[number];
    return scan->findings[number].has_baseline && gw_chip_slot(table, 'A') >= 0 &&
           rom_slot_count(table) <= UINT16_MAX && table->range_count <= ROM_RANGE_MAX_V1;
}

/* Adds a second entry for a table's records, under other names. NULL if there is no room. */
static gw_chip_table *add_twin(rom_scan *scan, size_t number, const char *names) {
    gw_chip_table twin = scan->map.tables[number];
    size_t place = scan->map.chip.table_count;
    twin.names = names;
    if (rom_table_number(&scan->map.chip, names) < place ||
        rom_map_add(&scan->map, &twin) == NULL) {
        return NULL;
    }
    scan->findings[place] = (rom_finding){.confidence = scan->findings[number].confidence};
    rom_note(&scan->findings[place], "records of %.*s", rom_name_length(&scan->map.tables[number]),
             scan->map.names[number]);
    return &scan->map.tables[place];
}

/* Gives the faces of a fixed-width table the signs that it lacks, from a proportional one. */
static void borrow_signs(rom_scan *scan, size_t number) {
    const gw_chip_table *fixed = &scan->map.tables[number];
    char names[2 * ROM_NAMES_MAX];
    (void)snprintf(names, sizeof names, "signs-%d%s %s", fixed->height,
                   strstr(fixed->names, "bold") != NULL ? "-bold" : "", fixed->names);
    for (size_t i = 0; i < scan->map.chip.table_count && strlen(names) <= ROM_NAMES_MAX; i++) {
        const gw_chip_table *lender = &scan->map.tables[i];
        gw_chip_table *twin = NULL;
        bool can_lend =
            has_ascii(scan, i) && lender->advance == 0U && lender->height == fixed->height;
        for (const char *sign = "$\\~";
             *sign != '\0' && can_lend && !rom_in_face(lender, fixed->names); sign++) {
            int32_t slot = gw_chip_slot(lender, (uint16_t)*sign);
            if (slot < 0 || gw_chip_slot(fixed, (uint16_t)*sign) >= 0) {
                continue;
            }
            if (twin == NULL && (twin = add_twin(scan, i, names)) != NULL) {
                twin->range_count = 0;
                twin->baseline = fixed->baseline;
            }
            if (twin != NULL) {
                rom_map_add_code(&scan->map, (size_t)(twin - scan->map.tables), (uint16_t)*sign,
                                 (uint16_t)slot);
            }
        }
    }
}

/* The baseline of the first letters that are as high as the table in one of its faces, or 0. */
static uint8_t baseline_in(const rom_scan *scan, const gw_chip_table *table, const char *face) {
    for (size_t i = 0; i < scan->map.chip.table_count && rom_in_face(table, face); i++) {
        const gw_chip_table *letters = &scan->map.tables[i];
        if (scan->findings[i].has_baseline && letters->height == table->height &&
            rom_in_face(letters, face)) {
            return letters->baseline;
        }
    }
    return 0;
}

static void leave_face(char *names, const char *face) {
    size_t length = strlen(face);
    for (char *gap = strchr(names, ' '); gap != NULL; gap = strchr(gap + 1, ' ')) {
        if (strncmp(gap + 1, face, length) == 0 && strcspn(gap + 1, " ") == length) {
            memmove(gap, gap + 1 + length, strlen(gap + 1 + length) + 1U);
            return;
        }
    }
}

/* The baselines of the letters beside a table that has none to measure, or 0. */
typedef struct company {
    char face[4]; /* That of the fixed-width letters. */
    uint8_t fixed, proportional;
} company;

static company company_of(const rom_scan *scan, size_t number) {
    const gw_chip_table *table = &scan->map.tables[number];
    company c = {0};
    char proportional[8];
    if (!scan->findings[number].has_baseline) {
        (void)snprintf(c.face, sizeof c.face, "%d", table->height);
        (void)snprintf(proportional, sizeof proportional, "p%s", c.face);
        c.fixed = baseline_in(scan, table, c.face);
        c.proportional = baseline_in(scan, table, proportional);
    }
    return c;
}

static bool is_divided(company c) {
    return c.fixed != 0U && c.proportional != 0U && c.fixed != c.proportional;
}

/*
 * Ideographs, kana and Arabic take the baseline of the letters beside them, so that cells line up
 * and the line is no higher than they are. If the fixed and the proportional letters differ, the
 * table gets an entry for each.
 */
static void stand_beside_letters(rom_scan *scan, size_t number, bool may_divide) {
    gw_chip_table *table = &scan->map.tables[number];
    company c = company_of(scan, number);
    table->baseline = c.fixed != 0U          ? c.fixed
                      : c.proportional != 0U ? c.proportional
                                             : table->baseline;
    char names[2 * ROM_NAMES_MAX];
    int length = snprintf(names, sizeof names, "%.*s-by-%dx%d %s", rom_name_length(table),
                          table->names, table->height / 2, table->height, c.face);
    if (may_divide && is_divided(c) && length <= ROM_NAMES_MAX &&
        add_twin(scan, number, names) != NULL) {
        leave_face(scan->map.names[number], c.face);
        table->baseline = c.proportional;
    }
}

void rom_scan_faces(rom_scan *scan) {
    size_t count = scan->map.chip.table_count;
    for (size_t i = 0; i < count; i++) {
        if (has_ascii(scan, i)) {
            correct_signs(scan, i);
        }
    }
    for (size_t i = 0; i < count; i++) {
        if (has_ascii(scan, i) && scan->map.tables[i].advance != 0U) {
            borrow_signs(scan, i);
        }
    }
    /* All or none, or Arabic letters could be parted from their joined forms. */
    size_t needed = scan->map.chip.table_count;
    for (size_t i = 0; i < count; i++) {
        needed += is_divided(company_of(scan, i));
    }
    for (size_t i = 0; i < count; i++) {
        stand_beside_letters(scan, i, needed <= GW_CHIP_TABLE_MAX);
    }
}
