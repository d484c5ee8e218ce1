#include "tests/tools/rom/foreign.h"

#include "tools/cli/font_spec.h"

#include <uninorm.h>

enum { POOL_END = 0x3DCA0, PUBLISHED_ASCII = 0x51C80, SLOTS_MAX = 26000 };

typedef struct segment {
    uint16_t first, last;
} segment;

typedef struct maker {
    foreign_image *image;
    const foreign_style *style;
    uint64_t seed;
    uint16_t codes[SLOTS_MAX]; /* By slot, for the table in hand. 0 leaves it blank. */
    size_t count;
    uint16_t pool_slots[0x10000]; /* By character. */
} maker;

static void shuffle(void *items, size_t count, size_t size, uint64_t *seed) {
    uint8_t *bytes = items;
    for (size_t i = 1; i < count; i++) {
        size_t other = (size_t)random_between(seed, 0, (int)i);
        for (size_t at = 0; at < size; at++) {
            uint8_t held = bytes[i * size + at];
            bytes[i * size + at] = bytes[other * size + at];
            bytes[other * size + at] = held;
        }
    }
}

static void list_codes(maker *m, segment *segments, size_t count) {
    m->count = 0;
    if (m->style->shuffles_segments) {
        shuffle(segments, count, sizeof *segments, &m->seed);
    }
    for (const segment *each = segments; each < segments + count; each++) {
        for (uint32_t code = each->first; code <= each->last; code++) {
            m->codes[m->count++] = (uint16_t)code;
        }
        if (each->first == 0x400 && m->style->scrambles_cyrillic) {
            shuffle(m->codes + m->count - (each->last - 0x3FF), 0x60, sizeof *m->codes, &m->seed);
        }
    }
}

#define LIST(m, ...)                                                                               \
    list_codes(m, (segment[]){__VA_ARGS__}, sizeof(segment[]){__VA_ARGS__} / sizeof(segment))

static uint16_t form_of(uint16_t letter, char form, bool after_lam) {
    int wanted = form == 'S'   ? UC_DECOMP_ISOLATED
                 : form == 'I' ? UC_DECOMP_INITIAL
                 : form == 'M' ? UC_DECOMP_MEDIAL
                               : UC_DECOMP_FINAL;
    for (uint16_t code = 0xFB50; code <= 0xFEFC; code = code == 0xFBFF ? 0xFE80 : code + 1) {
        ucs4_t parts[UC_DECOMPOSITION_MAX_LENGTH];
        int tag = 0;
        if (uc_decomposition(code, &tag, parts) == 1 + after_lam && tag == wanted &&
            parts[after_lam] == letter && (!after_lam || parts[0] == 0x644)) {
            return code;
        }
    }
    return 0;
}

static void list_forms(maker *m) {
    const char *forms = m->style->forms;
    size_t count = strlen(forms);
    bool by_form = m->style->layout == FORMS_BY_FORM;
    const size_t letters = 0x6D3 - 0x620;
    m->count = 0;
    for (size_t i = 0; i < count * letters; i++) {
        uint16_t letter = (uint16_t)(0x621 + (by_form ? i % letters : i / count));
        uint16_t code = form_of(letter, forms[by_form ? i / letters : i % count], false);
        if (code != 0 || (m->style->layout == FORMS_PADDED && form_of(letter, 'F', false) != 0)) {
            m->codes[m->count++] = code;
        }
    }
    for (size_t i = 0; i < 8; i++) {
        m->codes[m->count++] = form_of(u"آأإا"[i / 2], "FS"[i % 2], true);
    }
    if (m->style->layout == FORMS_SHUFFLED) {
        shuffle(m->codes, m->count, sizeof *m->codes, &m->seed);
    }
}

/* Returns whether the record has ink. What sticks out of the cell is lost. */
static bool draw_record(gw_font *font, const foreign_table *table, uint32_t character,
                        uint8_t *record) {
    imprint glyph = imprint_of(font, character, NULL);
    int stride = table->advance == 0 || table->advance > 8 ? 2 : 1;
    int width = table->advance != 0 ? table->advance : glyph.advance > 16 ? 16 : (int)glyph.advance;
    bool has_ink = false;
    if (table->advance == 0) {
        record[1] = (uint8_t)(width > 0 ? width : 0);
        record += 2;
    }
    for (int y = 0; y < table->height; y++) {
        for (int x = 0; x < width; x++) {
            unsigned lit = glyph.rows[32 - table->baseline + y] >> (8 + x) & 1;
            record[y * stride + x / 8] |= (uint8_t)(lit << (7 - x % 8));
            has_ink |= lit;
        }
    }
    return has_ink;
}

static font_set *open_font(const char *spec) {
    font_set *set;
    assert_ok(font_set_open(&set, &(font_request){.specs = &spec, .spec_count = 1}, NULL));
    return set;
}

static foreign_table *start_table(maker *m, const char *name, size_t size) {
    foreign_image *image = m->image;
    foreign_table *table = &image->tables[image->table_count++];
    memset(table, 0, sizeof *table);
    table->name = name;
    table->start = image->size + (uint32_t)random_between(&m->seed, 0, m->style->longest_gap);
    image->size = table->start + (uint32_t)(m->count * size);
    memset(image->bytes + table->start, 0, m->count * size);
    return table;
}

static void add_glyphs(maker *m, const char *name, foreign_font font, int advance, int height) {
    if (font.spec == NULL) {
        return;
    }
    size_t size = (size_t)(advance == 0 ? 2 + 2 * height : height);
    foreign_table *table = start_table(m, name, size);
    font_set *set = open_font(font.spec);
    table->height = height;
    table->advance = advance;
    table->baseline = font.baseline;
    for (size_t i = 0; i < m->count; i++) {
        uint32_t address = table->start + (uint32_t)(i * size);
        uint16_t code = m->codes[i];
        if (m->style->has_yuan && advance != 0 && height > 8) {
            code = code == '$' ? u'¥' : code == '~' ? u'‾' : code;
        }
        /* Few fonts have an overline. */
        if (code == u'‾') {
            m->image->bytes[address] = 0xFC;
        }
        if (code == u'‾' ||
            (code != 0 && code != 0x7F &&
             draw_record(font_set_font(set), table, code, m->image->bytes + address))) {
            table->addresses[code] = address;
        }
    }
    font_set_close(set);
}

static void add_index(maker *m, const char *name, const gw_encoding *encoding) {
    foreign_table *table = start_table(m, name, 2);
    table->is_index = true;
    for (size_t i = 0; i < m->count; i++) {
        uint16_t code = m->codes[i];
        uint16_t slot = m->pool_slots[encoding != NULL ? decode_pair(encoding, code) : code];
        uint16_t entry = slot != 0 ? slot : m->style->empty_entry;
        m->image->bytes[table->start + 2 * i] = (uint8_t)(entry >> 8);
        m->image->bytes[table->start + 2 * i + 1] = (uint8_t)entry;
        table->addresses[code] = entry != m->style->empty_entry ? 32U * slot : 0;
    }
}

static void add_published_tables(maker *m) {
    const foreign_table pool = {.height = 16, .advance = 16, .baseline = 14};
    const foreign_table small = {.height = 8, .advance = 8, .baseline = 7};
    font_set *ideographs = open_font("/usr/share/unifont/unifont_jp.hex");
    font_set *letters = open_font(X11("clB8x8"));
    uint8_t *bytes = m->image->bytes;
    memset(bytes, 0, POOL_END);
    memset(bytes + PUBLISHED_ASCII, 0, 96 * 8);
    for (uint32_t slot = 1; slot < POOL_END / 32; slot++) {
        uint32_t cell = slot < 1038 ? slot : slot - 1038 + 15 * 94;
        uint32_t character =
            decode_pair(&gw_encoding_gb12345, (uint16_t)(0xA1A1 + cell / 94 * 256 + cell % 94));
        if (character != 0xFFFD && (slot < 846 || slot >= 1038) &&
            draw_record(font_set_font(ideographs), &pool, character, bytes + 32 * slot)) {
            m->pool_slots[character] = (uint16_t)slot;
        }
    }
    for (uint32_t code = '!'; code <= '~'; code++) {
        (void)draw_record(font_set_font(letters), &small, code,
                          bytes + PUBLISHED_ASCII + 8 * (code - ' '));
    }
    m->image->size = PUBLISHED_ASCII + 96 * 8;
    font_set_close(ideographs);
    font_set_close(letters);
}

static void list_alphabets(maker *m) {
    LIST(m, {0x20, 0x7F}, {0xA0, 0x17F}, {0x1A0, 0x1BD}, {0x384, 0x3CE}, {0x400, 0x45F},
         {0x490, 0x4A3}, {0x4AE, 0x4B3}, {0x4B8, 0x4BB}, {0x4D8, 0x4D9}, {0x4E8, 0x4E9});
}

/* The segments of the GT30L24T3Y. */
static void list_unicode(maker *m) {
    LIST(m, {0xA0, 0x451}, {0x2010, 0x2642}, {0x3000, 0x33D5}, {0x4E00, 0x9FA5}, {0xE76C, 0xE864},
         {0xF92C, 0xFA29}, {0xFE30, 0xFE6B}, {0xFF01, 0xFF5E}, {0xFFE0, 0xFFE5});
}

static void list_big5(maker *m) {
    for (m->count = 0; m->count < 38 * 157; m->count++) {
        size_t cell = m->count % 157;
        m->codes[m->count] = (uint16_t)(0xA100 + m->count / 157 * 256 +
                                        (cell < 63 ? 0x40 + cell : 0xA1 + cell - 63));
    }
}

typedef struct recipe {
    const char *name;
    const foreign_font *font; /* NULL for an index. */
    int advance, height;
    segment codes;
    void (*list)(maker *m); /* In place of `codes`. */
} recipe;

static void add_tables(maker *m) {
    const foreign_style *s = m->style;
    recipe recipes[] = {{"5x7", &s->fixed_8, 6, 8, .codes = {0x20, 0x7F}},
                        {"6x12", &s->fixed_12, 6, 12, .codes = {0x20, 0x7F}},
                        {"8x16", &s->fixed_16, 8, 16, .codes = {0x20, 0x7F}},
                        {"8x16-bold", &s->bold_16, 8, 16, .codes = {0x20, 0x7F}},
                        {"latin", &s->fixed_16, 8, 16, .codes = {0xA0, 0x217}},
                        {"greek", &s->fixed_16, 8, 16, .codes = {0x370, 0x3CF}},
                        {"cyrillic", &s->fixed_16, 8, 16, .codes = {0x400, 0x4F9}},
                        {"ascii-p12", &s->proportional_12, 0, 12, .codes = {0x20, 0x7F}},
                        {"ascii-p16", &s->proportional_16, 0, 16, .codes = {0x20, 0x7F}},
                        {"unicode-p12", &s->proportional_12, 0, 12, .list = list_alphabets},
                        {"unicode-p16", &s->proportional_16, 0, 16, .list = list_alphabets},
                        {"arabic-12", &s->arabic_12, 0, 12, .codes = {0x600, 0x6F9}},
                        {"arabic-16", &s->arabic_16, 0, 16, .codes = {0x600, 0x6F9}},
                        {"arabic-forms-12", &s->arabic_12, 0, 12, .list = list_forms},
                        {"arabic-forms-16", &s->arabic_16, 0, 16, .list = list_forms},
                        {"unicode", .list = list_unicode},
                        {"big5", .list = list_big5}};
    shuffle(recipes, COUNT(recipes), sizeof *recipes, &m->seed);
    for (recipe *each = recipes; each < recipes + COUNT(recipes); each++) {
        if (each->list != NULL) {
            each->list(m);
        } else {
            list_codes(m, &each->codes, 1);
        }
        if (each->font != NULL) {
            add_glyphs(m, each->name, *each->font, each->advance, each->height);
        } else {
            add_index(m, each->name, each->list == list_big5 ? &gw_encoding_big5 : NULL);
        }
    }
}

void foreign_make(foreign_image *image, const foreign_style *style) {
    static maker m;
    memset(&m, 0, sizeof m);
    m.image = image;
    m.style = style;
    m.seed = style->seed;
    image->table_count = 0;
    fill_noise(image->bytes, sizeof image->bytes, style->seed);
    if (style->fill != NOISE) {
        memset(image->bytes, style->fill, sizeof image->bytes);
    }
    add_published_tables(&m);
    add_tables(&m);
    image->size += 100;
}

imprint foreign_imprint(const foreign_image *image, const foreign_table *table, uint16_t code) {
    imprint result = {.advance = table->advance};
    for (int i = 0; i < table->height * table->advance; i++) {
        int x = i % table->advance;
        int y = i / table->advance;
        uint64_t lit = image->bytes[table->addresses[code] + (uint32_t)y] >> (7 - x) & 1;
        result.rows[32 - table->baseline + y] |= lit << (8 + x);
    }
    return result;
}
