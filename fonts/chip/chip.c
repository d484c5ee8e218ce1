/*
 * A glyph's id is its character and the forms that its language prefers. That is known before any
 * read, so it is the cache's key, and it is enough to repeat the search after an eviction.
 */
#include "fonts/chip/charset.h"
#include "fonts/chip/record.h"
#include "fonts/language.h"

#include <glyphwire/internal/words.h>

#define FORMS_SHIFT 21
#define CHARACTER_MASK ((UINT32_C(1) << FORMS_SHIFT) - 1U)
#define FIRST_REGIONAL UINT32_C(0x2E80) /* Where the CJK blocks start. */

typedef struct search {
    const gw_chip *chip;
    gw_glyph *glyph;
    const uint8_t *pixels;
    bool has_read;
} search;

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
static gw_status read_slot(search *s, uint32_t base, uint32_t slot, uint8_t *out, size_t size) {
    const gw_storage *storage = s->chip->config.storage;
    uint32_t offset = slot * (uint32_t)size;
    if (base > storage->size || offset + size > storage->size - base) {
        return GW_ERR_NO_GLYPH;
    }
    s->has_read = true;
    return storage->read(storage->context, base + offset, out, size);
}

static bool is_filled(const uint8_t *bytes, size_t size, uint8_t value) {
    while (size > 0U && bytes[size - 1U] == value) {
        size--;
    }
    return size == 0U;
}

/* Every legacy set starts with the ideographic space. */
static bool is_space(uint8_t charset, uint16_t code) {
    if (charset != GW_CHARSET_UNICODE) {
        return gw_charset_ordinal(charset, code) == 0;
    }
    return code == 0x20U || code == 0xA0U || code == 0x3000U;
}

/* The legacy code inside a private-use character, or 0 if it is for another character set. */
static uint16_t private_code(uint8_t charset, uint32_t character) {
    uint16_t code = (uint16_t)character;
    if (character - code != (charset == GW_CHARSET_BIG5 ? GW_PRIVATE_BIG5 : GW_PRIVATE_GB_JIS)) {
        return 0;
    }
    return charset == GW_CHARSET_JIS ? (uint16_t)(code ^ GW_HIGH_BITS) : code;
}

static uint16_t code_in(const gw_chip *chip, uint8_t charset, uint32_t character, bool variant) {
    if (charset == GW_CHARSET_UNICODE) {
        return variant || character > 0xFFFFU ? 0U : (uint16_t)character;
    }
    if (character > 0xFFFFU) {
        return variant ? 0U : private_code(charset, character);
    }
    for (size_t i = 0; i < GW_CHIP_ROUTE_MAX; i++) {
        const gw_chip_route *route = chip->config.routes[i];
        if (route != NULL && route->charset == charset) {
            const gw_code_table *codes = variant ? route->variants : route->exact;
            if (codes != NULL) {
                return gw_code_of(codes, character);
            }
        }
    }
    return 0;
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
static gw_status follow_index(search *s, const gw_chip_table *table, bool space, int32_t *slot) {
    uint8_t bytes[2];
    gw_status status = read_slot(s, table->index_base, (uint32_t)*slot, bytes, sizeof bytes);
    if (status != GW_OK) {
        return status;
    }
    size_t high = table->low_byte_first ? 1U : 0U;
    uint16_t entry = (uint16_t)((unsigned)bytes[high] << 8 | bytes[1U - high]);
    if (entry == table->empty_entry && entry != 0U) {
        *slot = -1;
    } else if (table->index == GW_CHIP_INDEX_GB) {
        *slot = slot_of_gb_code(s->chip->config.map, table->base, entry);
    } else {
        *slot = entry < table->record_count && (entry != 0U || space) ? (int32_t)entry : -1;
    }
    return *slot < 0 ? GW_ERR_NO_GLYPH : GW_OK;
}

/* The cache is touched only after the read has succeeded. */
static gw_status load_record(search *s, const gw_chip_table *table, uint32_t slot, bool space) {
    uint8_t record[GW_CHIP_RECORD_MAX];
    size_t size = gw_chip_record_size(table);
    gw_status status = read_slot(s, table->base, slot, record, size);
    if (status != GW_OK) {
        return status;
    }
    size_t start = table->advance == 0U ? 2U : 0U;
    uint8_t advance = start == 0U ? table->advance : record[1];
    bool wild = start != 0U && (record[0] != 0U || advance == 0U || advance > table->width);
    bool blank = is_filled(record + start, size - start, 0);
    if (wild || (blank && !space)) {
        return GW_ERR_NO_GLYPH;
    }
    gw_glyph *glyph = s->glyph;
    glyph->advance = advance;
    if (!blank) {
        glyph->top = (int16_t)-table->baseline;
        glyph->width = advance < table->width ? advance : table->width;
        glyph->height = table->height;
    }
    uint8_t *pixels = gw_cache_add(s->chip->config.cache, s->chip->owner, glyph,
                                   (glyph->height + 7U) / 8U * glyph->width);
    if (pixels == NULL) {
        return GW_ERR_MEMORY;
    }
    gw_chip_unpack(table, record + start, glyph->width, pixels);
    s->pixels = pixels;
    return GW_OK;
}

GW_NOINLINE gw_status try_slot(search *s, const gw_chip_table *table, uint16_t code, int32_t slot) {
    bool space = is_space(table->charset, code);
    gw_status status =
        table->index == GW_CHIP_DIRECT ? GW_OK : follow_index(s, table, space, &slot);
    return status == GW_OK ? load_record(s, table, (uint32_t)slot, space) : status;
}

/* `tables` has a bit for each table of the map. */
static gw_status try_tables(search *s, uint32_t tables, bool variant) {
    uint32_t character = s->glyph->id & CHARACTER_MASK;
    for (const gw_chip_table *table = s->chip->config.map->tables; tables != 0U;
         tables >>= 1, table++) {
        if ((tables & 1U) == 0U) {
            continue;
        }
        uint16_t code = code_in(s->chip, table->charset, character, variant);
        int32_t slot = code != 0U ? gw_chip_slot(table, code) : -1;
        gw_status status = slot >= 0 ? try_slot(s, table, code, slot) : GW_ERR_NO_GLYPH;
        if (status != GW_ERR_NO_GLYPH) {
            return status;
        }
    }
    return GW_ERR_NO_GLYPH;
}

static uint32_t tables_with_forms(const gw_chip *chip, uint32_t forms) {
    uint32_t tables = 0;
    for (size_t i = chip->config.map->table_count; i-- > 0U;) {
        tables = tables << 1 | (chip->config.map->tables[i].forms == forms ? 1U : 0U);
    }
    return tables & chip->tables;
}

static bool has_variants(const gw_chip *chip) {
    for (size_t i = 0; i < GW_CHIP_ROUTE_MAX; i++) {
        if (chip->config.routes[i] != NULL && chip->config.routes[i]->variants != NULL) {
            return true;
        }
    }
    return false;
}

/* Tries the tables with the preferred forms, then the others, then variants of the character. */
GW_NOINLINE gw_status search_chip(const gw_chip *chip, uint32_t id, gw_glyph *glyph,
                                  const uint8_t **pixels) {
    *glyph = (gw_glyph){.id = id};
    search s = {chip, glyph, NULL, false};
    uint32_t forms = id >> FORMS_SHIFT;
    uint32_t preferred = forms != GW_CHIP_ANY ? tables_with_forms(chip, forms) : chip->tables;
    gw_status status = try_tables(&s, preferred, false);
    if (status == GW_ERR_NO_GLYPH && preferred != chip->tables) {
        status = try_tables(&s, chip->tables ^ preferred, false);
    }
    if (status == GW_ERR_NO_GLYPH && has_variants(chip)) {
        status = try_tables(&s, chip->tables, true);
    }
    /* An absence that cost no read is not worth a place in the cache. */
    if (status == GW_ERR_NO_GLYPH && s.has_read) {
        glyph->flags = GW_GLYPH_MISSING;
        (void)gw_cache_add(chip->config.cache, chip->owner, glyph, 0);
    }
    *pixels = s.pixels;
    return status;
}

GW_INLINE gw_status fetch(const gw_chip *chip, uint32_t id, gw_glyph *glyph,
                          const uint8_t **pixels) {
    if (chip->tables == 0U) {
        return GW_ERR_ARGUMENT; /* gw_chip_open() failed. */
    }
    *pixels = gw_cache_find(chip->config.cache, chip->owner, id, glyph);
    if (*pixels == NULL) {
        return search_chip(chip, id, glyph, pixels);
    }
    return glyph->flags == GW_GLYPH_MISSING ? GW_ERR_NO_GLYPH : GW_OK;
}

static gw_status chip_find(gw_font *font, uint32_t code_point, const char *language,
                           gw_glyph *glyph) {
    uint32_t forms = GW_CHIP_ANY;
    if (code_point > CHARACTER_MASK) {
        return GW_ERR_NO_GLYPH;
    }
    if (language != NULL && code_point >= FIRST_REGIONAL) {
        forms = gw_language_is(language, 'j', 'a')   ? GW_CHIP_JAPANESE
                : gw_language_is(language, 'z', 'h') ? GW_CHIP_CHINESE
                                                     : GW_CHIP_ANY;
    }
    const uint8_t *pixels;
    return fetch((gw_chip *)font, forms << FORMS_SHIFT | code_point, glyph, &pixels);
}

static gw_status chip_pixels(gw_font *font, uint32_t id, gw_bitmap *bitmap) {
    gw_glyph glyph;
    gw_status status = fetch((gw_chip *)font, id, &glyph, &bitmap->pixels);
    bitmap->packing = GW_PACKING_PAGES;
    /* On a noisy bus a record can read differently the second time. The caller trusts its size. */
    if (status == GW_ERR_NO_GLYPH ||
        (status == GW_OK && (glyph.width != bitmap->width || glyph.height != bitmap->height))) {
        const gw_chip *chip = (gw_chip *)font;
        gw_cache_remove(chip->config.cache, chip->owner, id);
        return GW_ERR_IO;
    }
    return status;
}

static const gw_font_type chip_type = {.find = chip_find, .pixels = chip_pixels};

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

gw_status gw_chip_open(gw_chip *chip, const gw_chip_config *config) {
    *chip = (gw_chip){.font = {.type = &chip_type, .line_height = 1, .rules = &gw_rules_unicode},
                      .config = *config};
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
    chip->tables = tables;
    chip->owner = gw_cache_new_owner(config->cache);
    return GW_OK;
}

/* Early records of any table hold punctuation or letters, which are neither blank nor solid. */
gw_status gw_chip_probe(const gw_chip *chip) {
    enum { FIRST = 1, LAST = 33, STEP = 16 };
    search s = {.chip = chip};
    for (size_t i = 0; i < GW_CHIP_TABLE_MAX; i++) {
        for (uint32_t slot = FIRST; in_face(chip, i) && slot <= LAST; slot += STEP) {
            const gw_chip_table *table = &chip->config.map->tables[i];
            uint8_t record[GW_CHIP_RECORD_MAX];
            size_t size = gw_chip_record_size(table);
            gw_status status = read_slot(&s, table->base, slot, record, size);
            if (status != GW_OK && status != GW_ERR_NO_GLYPH) {
                return status;
            }
            if (status == GW_OK && !is_filled(record, size, 0) && !is_filled(record, size, 0xFF)) {
                return GW_OK;
            }
        }
    }
    return GW_ERR_NO_ANSWER;
}
