#include "tools/cli/rom/compare.h"

#include <string.h>
#include <unictype.h>

#define HOPELESS 0.3F /* A mean likeness. */

bool rom_is_inside(const rom_search *s, int32_t address) {
    return address >= 0 && address + s->record_size <= (int32_t)s->scan->size;
}

bool rom_is_erased(const rom_search *s, int32_t address) {
    const uint8_t *middle = s->scan->image + address + s->record_size / 4;
    return middle[0] == 0xFF && rom_is_uniform(middle, (size_t)s->record_size * 5U / 8U);
}

bool rom_is_free(const rom_search *s, int32_t address) {
    return rom_is_inside(s, address) &&
           (s->finding->given || !s->scan->claimed[address + s->record_size / 2]);
}

static const rom_shape *shape_at(rom_search *s, int32_t address) {
    struct memo *memo = &s->memos[(uint32_t)address % ROM_MEMO_SIZE];
    if (memo->key != address + 1) {
        rom_cell cell = rom_is_erased(s, address)
                            ? (rom_cell){0}
                            : rom_cell_read(s->table, s->scan->image + address);
        memo->key = address + 1;
        memo->shape = rom_shape_of(&cell);
    }
    return &memo->shape;
}

void rom_load_references(rom_search *s, rom_sources *sources) {
    const gw_chip_table *table = s->table;
    uint32_t step = rom_slot_count(table) / ROM_REFERENCE_MAX + 1U;
    rom_sources_select(sources, table);
    for (s->range_count = 0; s->range_count < table->range_count; s->range_count++) {
        rom_range *r = &s->ranges[s->range_count];
        *r = (rom_range){
            table->ranges[s->range_count], {s->references + s->count, 0}, .origin = ROM_NOWHERE};
        for (uint32_t code = r->codes.first; code <= r->codes.last && s->count < ROM_REFERENCE_MAX;
             code++) {
            int32_t slot = gw_chip_slot(table, (uint16_t)code);
            uint16_t character = slot >= 0 && (uint32_t)slot % step == 0U
                                     ? rom_character(table->charset, (uint16_t)code)
                                     : 0U;
            /* Fonts differ on whether a mark comes with a dotted circle. */
            rom_shape shape = uc_combining_class(character) == 0
                                  ? rom_usual_shape(sources, character)
                                  : (rom_shape){0};
            if (shape.height > 0) {
                s->references[s->count++] =
                    (rom_reference){(uint16_t)code, false, slot * s->record_size, shape};
                r->all.count++;
            }
        }
    }
}

/* The characters that any font of the script has, however small. */
static bool is_common(uint16_t code) {
    static const uint16_t sets[][2] = {{0x21, 0x7E},    {0xC0, 0xFF},   {0x391, 0x3C9},
                                       {0x410, 0x44F},  {0x621, 0x63A}, {0x641, 0x64A},
                                       {0xFE80, 0xFEFC}};
    for (size_t i = 0; i < sizeof sets / sizeof sets[0]; i++) {
        if (code >= sets[i][0] && code <= sets[i][1]) {
            return true;
        }
    }
    return false;
}

rom_group rom_samples_of(rom_search *s, const rom_range *r) {
    rom_group samples = {s->samples, 0};
    for (int pass = 0; pass < 2 && samples.count == 0U; pass++) {
        for (const rom_reference *each = r->all.first; each < r->all.first + r->all.count; each++) {
            if (pass == 1 || is_common(each->code)) {
                size_t place = (each->code * 2654435761U >> 8) % (samples.count + 1U);
                s->samples[samples.count++] = s->samples[place];
                s->samples[place] = *each;
            }
        }
    }
    return samples;
}

/* Letters have ink, margins and, if proportional, a sane advance. Noise has no margins. */
static bool is_plausible(const rom_search *s, int32_t address) {
    if (!rom_is_free(s, address)) {
        return false;
    }
    const uint8_t *record = s->scan->image + address;
    size_t start = s->table->advance == 0U ? 2U : 0U;
    size_t size = (size_t)s->record_size - start;
    if (start != 0U && (record[0] != 0U || record[1] == 0U || record[1] > s->table->width)) {
        return false;
    }
    return memchr(record + start, 0, size) != NULL && !rom_is_uniform(record + start, size);
}

bool rom_has_structure(const rom_search *s, rom_group samples, int32_t origin) {
    size_t faults = 0;
    for (size_t i = 0; i < samples.count; i++) {
        faults += !is_plausible(s, origin + samples.first[i].offset);
        if (faults > 3U + i / 3U) {
            return false;
        }
    }
    return true;
}

float rom_mean(rom_score total) {
    return total.compared > 0U ? total.sum / (float)total.compared : 0;
}

rom_score rom_compare(rom_search *s, rom_group glyphs, int32_t origin, bool give_up) {
    rom_score total = {0};
    for (const rom_reference *each = glyphs.first; each < glyphs.first + glyphs.count; each++) {
        int32_t address = origin + each->offset;
        if (!each->is_left_out && !rom_is_free(s, address)) {
            total.compared++;
        } else if (!each->is_left_out && shape_at(s, address)->height > 0) {
            total.sum += rom_likeness(shape_at(s, address), &each->shape);
            total.compared++;
        }
        if (give_up && total.compared >= 8U && rom_mean(total) < HOPELESS) {
            return (rom_score){0};
        }
    }
    return total;
}

float rom_merit(rom_score total, rom_group glyphs) {
    size_t half = (glyphs.count + 1U) / 2U;
    return total.compared >= half ? rom_mean(total) : total.sum / (float)half;
}
