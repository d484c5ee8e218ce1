/*
 * A glyph's id is its character and the forms that its language prefers. That is known before any
 * read, so it is the cache's key, and it is enough to repeat the search after an eviction.
 */
#include "fonts/chip/charset.h"
#include "fonts/chip/record.h"
#include "glyphcache/entry.h"
#include "render/base/language.h"

#define FORMS_SHIFT 21
#define CHARACTER_MASK ((UINT32_C(1) << FORMS_SHIFT) - 1U)
#define FIRST_REGIONAL UINT32_C(0x2E80) /* Where the CJK blocks start. */
#define ADVANCE_BYTES 2U
#define ZONE_SHIFT 12 /* `starts` goes by the bits above. */

int32_t gw_chip_slot(const gw_chip_table *table, uint16_t code) {
    return gw_charset_slot(table->charset, table->ranges, table->range_count, code);
}

static bool in_face(const gw_chip *chip, size_t table) {
    return (chip->tables >> table & 1U) != 0U;
}

static bool is_gb(uint8_t charset) {
    return charset == GW_CHARSET_GB12345 || charset == GW_CHARSET_GB2312;
}

/* What lies beyond the end of a short image is missing, and is not read. */
GW_INLINE bool lies_inside(const gw_storage *storage, uint32_t base, uint32_t offset, size_t size) {
    uint32_t end = base + offset + (uint32_t)size;
    return end <= storage->size && end > base;
}

/* Reads into the chip's `record`. */
GW_INLINE gw_status read_slot(gw_chip *chip, uint32_t base, uint32_t slot, size_t size) {
    const gw_storage *storage = chip->config.storage;
    uint32_t offset = slot * (uint32_t)size;
    if (!lies_inside(storage, base, offset, size)) {
        return GW_ERR_NO_GLYPH;
    }
    chip->has_read = true;
    return storage->read(storage->context, base + offset, chip->record, size);
}

/* Starts in the middle, where most glyphs have ink. */
GW_INLINE bool is_filled(const uint8_t *bytes, size_t size, uint8_t value) {
    if (bytes[size / 2U] != value) {
        return false;
    }
    while (size > 0U && bytes[size - 1U] == value) {
        size--;
    }
    return size == 0U;
}

/* The legacy code inside a private-use character, or 0 if it is for another character set. */
static uint16_t private_code(uint8_t charset, uint32_t character) {
    uint16_t code = (uint16_t)character;
    if (character - code != (charset == GW_CHARSET_BIG5 ? GW_PRIVATE_BIG5 : GW_PRIVATE_GB_JIS)) {
        return 0;
    }
    return charset == GW_CHARSET_JIS ? (uint16_t)(code ^ GW_HIGH_BITS) : code;
}

/* The table that leads to a legacy character set, or NULL. */
GW_INLINE const gw_code_table *route_to(const gw_chip *chip, uint8_t charset, bool variant) {
    for (size_t i = 0; i < GW_CHIP_ROUTE_MAX; i++) {
        const gw_chip_route *route = chip->config.routes[i];
        if (route != NULL && route->charset == charset) {
            const gw_code_table *codes = variant ? route->variants : route->exact;
            if (codes != NULL) {
                return codes;
            }
        }
    }
    return NULL;
}

GW_INLINE int32_t unicode_slot(const gw_chip *chip, const gw_chip_table *table,
                               uint32_t character) {
    for (size_t i = chip->first_range; i < table->range_count; i++) {
        const gw_chip_range *range = &table->ranges[i];
        if (character <= range->last && character >= range->first) {
            return (int32_t)(range->slot + (character - range->first));
        }
    }
    return -1;
}

GW_NOINLINE int32_t legacy_slot(gw_chip *chip, const gw_chip_table *table, uint32_t character) {
    if (chip->code_charset != table->charset) {
        chip->code_charset = table->charset;
        chip->code =
            character > 0xFFFFU
                ? private_code(table->charset, character)
                : gw_code_of(route_to(chip, table->charset, chip->wants_variant), character);
    }
    return chip->code != 0U ? gw_chip_slot(table, chip->code) : -1;
}

/* Whether a blank record is a glyph. Every legacy set starts with the ideographic space. */
GW_INLINE bool is_space(const gw_chip *chip, const gw_chip_table *table, uint32_t character) {
    if (table->charset != GW_CHARSET_UNICODE) {
        return gw_charset_ordinal(table->charset, chip->code) == 0;
    }
    return character == 0x20U || character == 0xA0U || character == 0x3000U;
}

static int32_t slot_of_gb_code(const gw_chip_map *map, uint32_t base, uint16_t code) {
    for (size_t i = 0; i < map->table_count; i++) {
        const gw_chip_table *table = &map->tables[i];
        if (table->base == base && table->index == GW_CHIP_DIRECT && is_gb(table->charset)) {
            return gw_chip_slot(table, code);
        }
    }
    return -1;
}

/* Replaces a slot of the index with the record that it names, or with -1. */
GW_INLINE gw_status follow_index(gw_chip *chip, const gw_chip_table *table, uint32_t character,
                                 int32_t *slot) {
    gw_status status = read_slot(chip, table->index_base, (uint32_t)*slot, 2);
    if (status != GW_OK) {
        return status;
    }
    unsigned first = chip->record[0];
    unsigned second = chip->record[1];
    uint16_t entry = (uint16_t)(table->low_byte_first ? second << 8 | first : first << 8 | second);
    if (entry == table->empty_entry && entry != 0U) {
        *slot = -1;
    } else if (table->index == GW_CHIP_INDEX_GB) {
        *slot = slot_of_gb_code(chip->config.map, table->base, entry);
    } else {
        *slot = entry < table->record_count && (entry != 0U || is_space(chip, table, character))
                    ? (int32_t)entry
                    : -1;
    }
    return *slot < 0 ? GW_ERR_NO_GLYPH : GW_OK;
}

/* Reads a record and, if it is a glyph, leaves it as the search's result. */
GW_INLINE gw_status read_record(gw_chip *chip, const gw_chip_table *table, uint32_t character,
                                int32_t slot) {
    size_t size = gw_record_size(table);
    gw_status status = read_slot(chip, table->base, (uint32_t)slot, size);
    if (status != GW_OK) {
        return status;
    }
    const uint8_t *cell = chip->record;
    if (table->advance == 0U) {
        if (cell[0] != 0U || cell[1] == 0U || cell[1] > table->width) {
            return GW_ERR_NO_GLYPH;
        }
        cell += ADVANCE_BYTES;
        size -= ADVANCE_BYTES;
    }
    chip->found = table;
    chip->is_blank = is_filled(cell, size, 0);
    return chip->is_blank && !is_space(chip, table, character) ? GW_ERR_NO_GLYPH : GW_OK;
}

GW_INLINE gw_status try_table(gw_chip *chip, const gw_chip_table *table, uint32_t character) {
    int32_t slot = table->charset == GW_CHARSET_UNICODE ? unicode_slot(chip, table, character)
                                                        : legacy_slot(chip, table, character);
    if (slot < 0) {
        return GW_ERR_NO_GLYPH;
    }
    gw_status status =
        table->index == GW_CHIP_DIRECT ? GW_OK : follow_index(chip, table, character, &slot);
    return status == GW_OK ? read_record(chip, table, character, slot) : status;
}

/* Tries the tables with the preferred forms, then the others, then variants of the character. */
GW_NOINLINE gw_status search_chip(gw_chip *chip, uint32_t id) {
    uint32_t character = id & CHARACTER_MASK;
    size_t first = 0;
    uint32_t untried = chip->tables;
    if (character - 1U < 0xFFFFU) {
        first = chip->starts[character >> ZONE_SHIFT].table;
        chip->first_range = chip->starts[character >> ZONE_SHIFT].range;
        untried = chip->exact_tables;
    } else if (character == 0U) {
        untried = 0;
    }
    chip->has_read = chip->wants_variant = false;
    for (uint32_t tables = untried & chip->tables_by_forms[id >> FORMS_SHIFT];; tables = untried) {
        chip->code_charset = GW_CHARSET_UNICODE;
        untried ^= tables;
        const gw_chip_table *table = &chip->config.map->tables[first];
        for (tables >>= first; tables != 0U; tables >>= 1, table++) {
            gw_status status =
                (tables & 1U) != 0U ? try_table(chip, table, character) : GW_ERR_NO_GLYPH;
            if (status != GW_ERR_NO_GLYPH) {
                return status;
            }
        }
        if (untried == 0U) {
            if (chip->variant_tables == 0U || chip->wants_variant || character > 0xFFFFU) {
                return GW_ERR_NO_GLYPH;
            }
            chip->wants_variant = true;
            untried = chip->variant_tables;
        }
    }
}

/* Gives the record that a search has found an entry, which is then the cache's newest. */
GW_NOINLINE gw_status enter_record(gw_chip *chip, uint32_t id) {
    const gw_chip_table *table = chip->found;
    uint8_t advance = table->advance != 0U ? table->advance : chip->record[1];
    uint8_t width = chip->is_blank ? 0U : advance < table->width ? advance : table->width;
    gw_entry *entry =
        gw_cache_make(chip->config.cache, chip->owner, id, (table->height + 7U) / 8U * width);
    if (entry == NULL) {
        return GW_ERR_MEMORY;
    }
    entry->metrics.advance = advance;
    if (width != 0U) {
        entry->metrics.top = (int16_t)-table->baseline;
        entry->metrics.width = width;
        entry->metrics.height = table->height;
        gw_chip_unpack(table, chip->record + (table->advance == 0U ? ADVANCE_BYTES : 0U), width,
                       gw_entry_pixels(entry));
    }
    return GW_OK;
}

/* The cache is touched only after the reads have succeeded. */
GW_INLINE gw_status load(gw_chip *chip, uint32_t id) {
    gw_status status = search_chip(chip, id);
    if (status == GW_OK) {
        return enter_record(chip, id);
    }
    /* An absence that cost no read is not worth a place in the cache. */
    if (status == GW_ERR_NO_GLYPH && chip->has_read) {
        gw_entry *absence = gw_cache_make(chip->config.cache, chip->owner, id, 0);
        if (absence != NULL) {
            gw_entry_add_flags(absence, GW_GLYPH_MISSING);
        }
    }
    return status;
}

static gw_status chip_find(gw_font *font, uint32_t code_point, const char *language,
                           gw_glyph *glyph) {
    gw_chip *chip = (gw_chip *)font;
    uint32_t id = code_point;
    if (code_point > CHARACTER_MASK) {
        return GW_ERR_NO_GLYPH;
    }
    if (language != NULL && code_point >= FIRST_REGIONAL) {
        uint32_t forms = gw_language_is(language, 'j', 'a')   ? GW_CHIP_JAPANESE
                         : gw_language_is(language, 'z', 'h') ? GW_CHIP_CHINESE
                                                              : GW_CHIP_ANY;
        id |= forms << FORMS_SHIFT;
    }
    const gw_entry *entry = gw_cache_use_inline(chip->config.cache, chip->owner, id);
    if (entry == NULL) {
        gw_status status = load(chip, id);
        if (status != GW_OK) {
            return status;
        }
        entry = gw_cache_newest(chip->config.cache);
    } else if (gw_entry_flags(entry) != 0U) {
        return GW_ERR_NO_GLYPH;
    }
    gw_entry_get_glyph(entry, 0, glyph);
    return GW_OK;
}

static gw_status chip_pixels(gw_font *font, uint32_t id, gw_bitmap *bitmap) {
    gw_chip *chip = (gw_chip *)font;
    gw_entry *entry = gw_cache_use_inline(chip->config.cache, chip->owner, id);
    if (entry == NULL) {
        gw_status status = id >> FORMS_SHIFT <= GW_CHIP_JAPANESE ? load(chip, id) : GW_ERR_ARGUMENT;
        if (status != GW_OK && status != GW_ERR_NO_GLYPH) {
            return status;
        }
        entry = status == GW_OK ? gw_cache_newest(chip->config.cache) : NULL;
    }
    /* On a noisy bus a record can read differently the second time. The caller trusts its size. */
    if (entry == NULL || !gw_entry_has_shape(entry, bitmap)) {
        gw_cache_remove(chip->config.cache, chip->owner, id);
        return GW_ERR_IO;
    }
    bitmap->pixels = gw_entry_pixels(entry);
    bitmap->packing = GW_PACKING_PAGES;
    return GW_OK;
}

static gw_status unopened_find(gw_font *font, uint32_t code_point, const char *language,
                               gw_glyph *glyph) {
    (void)font, (void)code_point, (void)language, (void)glyph;
    return GW_ERR_ARGUMENT;
}

static gw_status unopened_pixels(gw_font *font, uint32_t id, gw_bitmap *bitmap) {
    (void)font, (void)id, (void)bitmap;
    return GW_ERR_ARGUMENT;
}

static bool has_name(const char *names, const char *name) {
    while (*names != '\0') {
        const char *rest = name;
        for (; *rest != '\0' && *rest == *names; rest++) {
            names++;
        }
        if (*rest == '\0' && (*names == ' ' || *names == '\0')) {
            return true;
        }
        while (*names != '\0' && *names++ != ' ') {
        }
    }
    return false;
}

static bool is_sound(const gw_chip_table *table) {
    return table->names != NULL && table->ranges != NULL && table->range_count > 0U &&
           table->width > 0U && table->width <= GW_CHIP_CELL_MAX && table->height > 0U &&
           table->height <= GW_CHIP_CELL_MAX && table->baseline <= table->height &&
           table->charset <= GW_CHARSET_JIS && table->layout <= GW_CHIP_COLUMNS &&
           table->index <= GW_CHIP_INDEX_GB;
}

/* Has the search for any character from `from` to `to` start no later than this. */
static void start_by(gw_chip *chip, size_t table, size_t range, unsigned from, unsigned to) {
    for (unsigned zone = from >> ZONE_SHIFT; zone <= to >> ZONE_SHIFT; zone++) {
        chip->starts[zone].table = (uint8_t)gw_min(chip->starts[zone].table, (int32_t)table);
        chip->starts[zone].range = (uint8_t)gw_min(chip->starts[zone].range, (int32_t)range);
    }
}

/* Works out once which tables a search need try. */
static void plan_searches(gw_chip *chip) {
    const gw_chip_map *map = chip->config.map;
    memset(chip->starts, UINT8_MAX, sizeof chip->starts);
    start_by(chip, map->table_count - 1U, UINT8_MAX, 0, UINT16_MAX);
    for (size_t i = 0; i < map->table_count; i++) {
        const gw_chip_table *table = &map->tables[i];
        uint32_t bit = chip->tables & UINT32_C(1) << i;
        if (table->forms <= GW_CHIP_JAPANESE) {
            chip->tables_by_forms[table->forms] |= bit;
        }
        if (bit != 0U && table->charset == GW_CHARSET_UNICODE) {
            chip->exact_tables |= bit;
            for (size_t range = 0; range < table->range_count; range++) {
                start_by(chip, i, range, table->ranges[range].first, table->ranges[range].last);
            }
        } else if (bit != 0U && route_to(chip, table->charset, false) != NULL) {
            chip->exact_tables |= bit;
            chip->variant_tables |= route_to(chip, table->charset, true) != NULL ? bit : 0U;
            start_by(chip, i, UINT8_MAX, 0, UINT16_MAX);
        }
    }
    chip->tables_by_forms[GW_CHIP_ANY] = chip->tables;
}

gw_status gw_chip_open(gw_chip *chip, const gw_chip_config *config) {
    static const gw_font_type unopened = {.find = unopened_find, .pixels = unopened_pixels};
    static const gw_font_type opened = {.find = chip_find, .pixels = chip_pixels};
    *chip = (gw_chip){.font = {.type = &unopened, .line_height = 1, .rules = &gw_rules_unicode},
                      .config = *config};
    config = &chip->config;
    const gw_chip_map *map = config->map;
    if (map == NULL || map->tables == NULL || map->table_count > GW_CHIP_TABLE_MAX ||
        map->face == NULL || config->storage == NULL || config->storage->read == NULL ||
        config->cache == NULL) {
        return GW_ERR_ARGUMENT;
    }
    uint32_t tables = 0;
    int above = 0;
    int below = 0;
    for (size_t i = 0; i < map->table_count; i++) {
        const gw_chip_table *table = &map->tables[i];
        if (!is_sound(table)) {
            return GW_ERR_ARGUMENT;
        }
        if (has_name(table->names, config->face != NULL ? config->face : map->face)) {
            int descent = table->height - table->baseline;
            above = table->baseline > above ? table->baseline : above;
            below = descent > below ? descent : below;
            tables |= UINT32_C(1) << i;
        }
    }
    if (tables == 0U) {
        return GW_ERR_UNSUPPORTED;
    }
    chip->font.baseline = (int16_t)above;
    chip->font.line_height = (int16_t)(above + below);
    chip->font.type = &opened;
    chip->tables = tables;
    plan_searches(chip);
    chip->owner = gw_cache_new_owner(config->cache);
    return GW_OK;
}

/* Early records of any table hold punctuation or letters, which are neither blank nor solid. */
gw_status gw_chip_probe(const gw_chip *chip) {
    enum { FIRST = 1, LAST = 33, STEP = 16 };
    const gw_storage *storage = chip->config.storage;
    for (size_t i = 0; i < GW_CHIP_TABLE_MAX; i++) {
        for (uint32_t slot = FIRST; in_face(chip, i) && slot <= LAST; slot += STEP) {
            const gw_chip_table *table = &chip->config.map->tables[i];
            uint8_t record[sizeof chip->record];
            size_t size = gw_chip_record_size(table);
            uint32_t offset = slot * (uint32_t)size;
            if (!lies_inside(storage, table->base, offset, size)) {
                continue;
            }
            gw_status status = storage->read(storage->context, table->base + offset, record, size);
            if (status != GW_OK) {
                return status;
            }
            if (!is_filled(record, size, 0) && !is_filled(record, size, 0xFF)) {
                return GW_OK;
            }
        }
    }
    return GW_ERR_NO_ANSWER;
}
