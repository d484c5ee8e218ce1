#include "tests/fonts/chip/socket.h"

static uint8_t image[0x52000];
static chip_socket s;
static gw_glyph glyph;

static const gw_chip_range letters[] = {{'A', 'Z', 0}};
static const gw_chip_range ideographs[] = {{0x4E00, 0x4EFF, 0}};
static const gw_chip_range first_row[] = {{0xB0A1, 0xB0FE, 1}};

#define POOL .range_count = 1, .width = 16, .height = 16, .advance = 16, .baseline = 14
#define SLOTS .index = GW_CHIP_INDEX_SLOTS, .record_count = 100

static const gw_chip_table tables[] = {
    {"chinese both", ideographs, .index_base = 0x1001, POOL, SLOTS, .forms = GW_CHIP_CHINESE},
    {"japanese both", ideographs, .index_base = 0x2001, POOL, SLOTS, .forms = GW_CHIP_JAPANESE,
     .low_byte_first = true},
    {"codes", ideographs, .index_base = 0x3001, POOL, .index = GW_CHIP_INDEX_GB},
    {"gb", first_row, POOL, .charset = GW_CHARSET_GB2312},
    {"proportional", letters, .base = 0x4000, .range_count = 1, .width = 16, .height = 12,
     .baseline = 10},
};

static void open_face(const char *face) {
    static const gw_chip_map map = {tables, COUNT(tables), "both"};
    fill_noise(image, sizeof image, 1);
    socket_open(&s, (gw_chip_config){&map, .face = face}, image, sizeof image);
}

static void open_stock(const gw_chip_route *route, size_t size) {
    fill_noise(image, sizeof image, 2);
    socket_open(&s, (gw_chip_config){&gw_chip_gt21l16t1w, .routes = {route}}, image, size);
}

static void put(uint32_t address, uint16_t value) {
    image[address] = (uint8_t)(value >> 8);
    image[address + 1] = (uint8_t)value;
}

static bool stored_pixel(const gw_chip_table *table, const uint8_t *cell, int x, int y) {
    switch (table->layout) {
    case GW_CHIP_ROWS:
        return cell[y * ((table->width + 7) / 8) + x / 8] & 0x80 >> x % 8;
    case GW_CHIP_PAGES:
        return cell[y / 8 * table->width + x] & 1 << y % 8;
    default:
        return cell[x * ((table->height + 7) / 8) + y / 8] & 1 << y % 8;
    }
}

static void every_cell_size_and_layout_is_unpacked(void **state) {
    for (int trial = 0; trial < 32 * 32 * 3 * 2; trial++) {
        gw_chip_table table = {"t",
                               letters,
                               .base = 3,
                               .range_count = 1,
                               .width = (uint8_t)(trial % 32 + 1),
                               .height = (uint8_t)(trial / 32 % 32 + 1),
                               .layout = (uint8_t)(trial / 1024 % 3)};
        bool proportional = trial >= 3072;
        int advance = proportional ? trial / 7 % table.width + 1 : table.width;
        table.advance = proportional ? 0 : table.width;
        table.baseline = table.height;
        fill_noise(image, 400, (uint64_t)trial);
        uint8_t *cell = image + 3 + gw_chip_record_size(&table);
        if (proportional) {
            put((uint32_t)(cell - image), (uint16_t)advance);
            cell += 2;
        }
        cell[0] |= 0x81;
        socket_open(&s, (gw_chip_config){.map = &(gw_chip_map){&table, 1, "t"}}, image, 400);
        imprint expected = {.advance = advance};
        for (int i = 0; i < advance * table.height; i++) {
            uint64_t lit = stored_pixel(&table, cell, i % advance, i / advance);
            expected.rows[32 - table.height + i / advance] |= lit << (8 + i % advance);
        }
        imprint got = imprint_of(&s.chip.font, 'B', NULL);
        assert_memory_equal(&got, &expected, sizeof got);
    }
}

static void direct_glyph_costs_one_read_and_then_none(void **state) {
    open_stock(&gw_route_gb12345, sizeof image);
    for (int i = 0; i < 3; i++) {
        assert_int_equal(imprint_of(&s.chip.font, u'電', NULL).advance, 16);
        assert_int_equal(imprint_of(&s.chip.font, 'A', NULL).advance, 8);
        assert_int_equal(imprint_of(&s.chip.font, u'한', NULL).advance, -1);
        assert_int_equal(s.flash.reads, 2);
    }
    assert_int_equal(s.chip.font.line_height, 16);
    assert_int_equal(s.chip.font.baseline, 14);
}

static void indexed_glyph_costs_two_and_language_picks_the_index(void **state) {
    static const struct {
        const char *language;
        uint32_t record;
    } cases[] = {{NULL, 7},  {"ja", 9},      {"JA-jp", 9}, {"ja_JP", 9},
                 {"jam", 7}, {"zh-Hant", 7}, {"", 7}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        open_face(NULL);
        put(0x1003, 7);
        put(0x2003, 0x0900);
        assert_ok(socket_find(&s, 0x4E01, cases[i].language, &glyph));
        assert_int_equal(s.reads, 2);
        assert_int_equal(s.last_address, cases[i].record * 32);
        assert_ok(socket_find(&s, 0x4E01, cases[i].language, &glyph));
        assert_int_equal(s.reads, 0);
    }
    put(0x2003, 0);
    assert_ok(socket_find(&s, 0x4E01, "ja", &glyph));
    assert_int_equal(s.last_address, 7 * 32);
}

/* The address of a character's record of one byte, trying every table and range in turn; or 0. */
static uint32_t naive_address(const gw_chip_map *map, uint32_t character, uint8_t forms) {
    for (int i = 0; i < 2 * map->table_count; i++) {
        const gw_chip_table *table = &map->tables[i < map->table_count ? i : i - map->table_count];
        bool is_tried = table->names[0] == 'a' &&
                        (i >= map->table_count || forms == GW_CHIP_ANY || table->forms == forms);
        for (int r = 0; is_tried && r < table->range_count; r++) {
            const gw_chip_range *range = &table->ranges[r];
            if (character >= range->first && character <= range->last) {
                return table->base + range->slot + character - range->first;
            }
        }
    }
    return 0;
}

static void tables_and_ranges_may_come_in_any_order(void **state) {
    gw_chip_range ranges[GW_CHIP_TABLE_MAX][4];
    gw_chip_table list[GW_CHIP_TABLE_MAX];
    memset(image, 0x55, sizeof image);
    for (uint64_t trial = 0; trial < 100; trial++) {
        uint64_t seed = trial;
        gw_chip_map map = {list, (uint8_t)(trial % GW_CHIP_TABLE_MAX + 1), "a"};
        for (int i = 0; i < map.table_count; i++) {
            list[i] = (gw_chip_table){i == 0 || random_between(&seed, 0, 2) != 0 ? "a" : "b",
                                      ranges[i],
                                      .base = 1 + 9000 * (uint32_t)i,
                                      .range_count = (uint8_t)random_between(&seed, 1, 4),
                                      .width = 8,
                                      .height = 1,
                                      .advance = 8,
                                      .forms = (uint8_t)random_between(&seed, 0, 2)};
            for (int r = 0; r < 4; r++) {
                int first = random_between(&seed, 1, 0xFFFF);
                int last = first + random_between(&seed, 0, 6000);
                ranges[i][r] = (gw_chip_range){
                    (uint16_t)first, last < 0xFFFF ? (uint16_t)last : 0xFFFF, (uint16_t)(r * 700)};
            }
        }
        socket_open(&s, (gw_chip_config){.map = &map}, image, sizeof image);
        for (uint32_t character = 1; character < 0x11000; character += 61) {
            bool is_japanese = character >= 0x2E80 && character % 2 != 0;
            s.last_address = 0;
            gw_status status = socket_find(&s, character, is_japanese ? "ja" : NULL, &glyph);
            assert_int_equal(
                s.last_address,
                naive_address(&map, character, is_japanese ? GW_CHIP_JAPANESE : GW_CHIP_ANY));
            assert_int_equal(status, s.last_address != 0 ? GW_OK : GW_ERR_NO_GLYPH);
        }
    }
}

static void index_may_hold_gb_codes(void **state) {
    open_face("codes");
    put(0x3001, 0xB0A3);
    put(0x3003, 0xB1A1);
    assert_ok(socket_find(&s, 0x4E00, NULL, &glyph));
    assert_int_equal(s.last_address, 3 * 32);
    assert_status(socket_find(&s, 0x4E01, NULL, &glyph), GW_ERR_NO_GLYPH);
}

static void assert_absence_is_cached(uint32_t character) {
    assert_status(socket_find(&s, character, NULL, &glyph), GW_ERR_NO_GLYPH);
    assert_int_equal(s.reads, 1);
    assert_status(socket_find(&s, character, NULL, &glyph), GW_ERR_NO_GLYPH);
    assert_int_equal(s.reads, 0);
}

static void wild_entries_and_widths_are_missing_glyphs(void **state) {
    static const uint16_t entries[] = {0, 100, 0x8000, 0xFFFF};
    static const uint16_t widths[] = {0, 17, 0x0108, 0xFFFF};
    for (size_t i = 0; i < COUNT(entries); i++) {
        open_face("chinese");
        put(0x1001, entries[i]);
        assert_absence_is_cached(0x4E00);
        open_face("proportional");
        put(0x4000, widths[i]);
        assert_absence_is_cached('A');
    }
}

static void blank_record_is_missing_unless_it_is_a_space(void **state) {
    open_stock(&gw_route_gb12345, sizeof image);
    memset(image, 0, sizeof image);
    assert_absence_is_cached(u'電');
    assert_absence_is_cached('A');
    assert_int_equal(imprint_of(&s.chip.font, ' ', NULL).advance, 8);
    assert_int_equal(imprint_of(&s.chip.font, 0x3000, NULL).advance, 16);
}

static void short_image_is_never_read_past_its_end(void **state) {
    open_stock(&gw_route_gb12345, 0x81C0 + 32 + 31);
    assert_ok(socket_find(&s, u'啊', NULL, &glyph));
    assert_status(socket_find(&s, u'阿', NULL, &glyph), GW_ERR_NO_GLYPH);
    for (uint32_t character = 0; character <= 0x110000; character++) {
        socket_find(&s, character, NULL, &glyph);
    }
    assert_status(socket_find(&s, UINT32_MAX, NULL, &glyph), GW_ERR_NO_GLYPH);
}

static void failed_read_is_reported_and_not_cached(void **state) {
    for (uint32_t failing = 1; failing <= 2; failing++) {
        open_face(NULL);
        put(0x1001, 5);
        s.flash.failing_read = failing;
        assert_status(socket_find(&s, 0x4E00, NULL, &glyph), GW_ERR_BUS);
        assert_ok(socket_find(&s, 0x4E00, NULL, &glyph));
        assert_int_equal(s.reads, 2);
    }
}

static void id_reloads_an_evicted_glyph(void **state) {
    open_face(NULL);
    assert_ok(gw_cache_init(&s.cache, s.memory, 64));
    put(0x1001, 5);
    put(0x2001, 0x0600);
    gw_glyph other;
    gw_bitmap bitmap = {.width = 16, .height = 16};
    assert_ok(socket_find(&s, 0x4E00, "ja", &glyph));
    assert_ok(socket_find(&s, 0x4E00, "zh", &other));
    assert_ok(s.chip.font.type->pixels(&s.chip.font, glyph.id, &bitmap));
    assert_int_equal(s.last_address, 6 * 32);

    assert_ok(gw_cache_init(&s.cache, s.memory, 56));
    assert_status(socket_find(&s, 0x4E00, NULL, &glyph), GW_ERR_MEMORY);
}

static void record_that_shrinks_between_reads_is_an_error(void **state) {
    open_face("proportional");
    put(0x4000, 16);
    assert_ok(socket_find(&s, 'A', NULL, &glyph));
    assert_ok(gw_cache_init(&s.cache, s.memory, sizeof s.memory));
    gw_bitmap bitmap = {.width = glyph.width, .height = glyph.height};
    put(0x4000, 1);
    assert_status(s.chip.font.type->pixels(&s.chip.font, glyph.id, &bitmap), GW_ERR_IO);
    put(0x4000, 16);
    assert_ok(s.chip.font.type->pixels(&s.chip.font, glyph.id, &bitmap));
}

static void variants_are_an_option(void **state) {
    static const uint16_t pairs[][2] = {{u'溫', u'温'}, {u'為', u'爲'}, {u'裡', u'裏'},
                                        {u'状', u'狀'}, {u'电', u'電'}, {u'源', u'源'}};
    for (size_t i = 0; i < COUNT(pairs); i++) {
        open_stock(&gw_route_gb12345, sizeof image);
        assert_ok(socket_find(&s, pairs[i][1], NULL, &glyph));
        uint32_t address = s.last_address;
        assert_int_equal(socket_find(&s, pairs[i][0], NULL, &glyph) == GW_OK,
                         pairs[i][0] == pairs[i][1]);
        open_stock(&gw_route_gb12345_variants, sizeof image);
        assert_ok(socket_find(&s, pairs[i][0], NULL, &glyph));
        assert_int_equal(s.last_address, address);
    }
}

static void what_the_chip_lacks_falls_to_the_next_font(void **state) {
    gw_pack pack;
    gw_chain chain;
    gw_pack_open_builtin(&pack);
    socket_open(&s, (gw_chip_config){&gw_chip_gt21l16t1w, .face = "15x16"}, image, sizeof image);
    gw_font *const members[] = {&s.chip.font, &pack.font};
    assert_ok(gw_chain_init(&chain, members, 2));
    imprint got = imprint_of(&chain.font, 'A', NULL);
    imprint expected = imprint_of(&pack.font, 'A', NULL);
    assert_memory_equal(&got, &expected, sizeof got);
}

static void probe_tells_an_absent_chip(void **state) {
    open_stock(NULL, sizeof image);
    assert_ok(gw_chip_probe(&s.chip));
    s.flash.image = NULL;
    assert_status(gw_chip_probe(&s.chip), GW_ERR_NO_ANSWER);
    s.flash.floating = 0xFF;
    assert_status(gw_chip_probe(&s.chip), GW_ERR_NO_ANSWER);
    s.flash.failing_read = s.flash.reads + 1;
    assert_status(gw_chip_probe(&s.chip), GW_ERR_BUS);
}

static void faulty_configs_are_refused(void **state) {
    open_stock(NULL, sizeof image);
    const gw_chip_config good = {
        .map = &gw_chip_gt21l16t1w, .storage = &s.storage, .cache = &s.cache};
    gw_chip_config configs[] = {good, good, good, good, good, good, good};
    gw_chip_table wide = tables[0];
    wide.width = GW_CHIP_CELL_MAX + 1;
    configs[0].map = NULL;
    configs[1].storage = NULL;
    configs[2].cache = NULL;
    configs[3].map = &(gw_chip_map){&wide, 1, "both"};
    configs[4].face = "7x";
    configs[5].face = "x8";
    configs[6].face = "";
    for (size_t i = 0; i < COUNT(configs); i++) {
        assert_int_equal(gw_chip_open(&s.chip, &configs[i]),
                         i < 4 ? GW_ERR_ARGUMENT : GW_ERR_UNSUPPORTED);
        assert_status(socket_find(&s, 'A', NULL, &glyph), GW_ERR_ARGUMENT);
        assert_status(gw_chip_probe(&s.chip), GW_ERR_NO_ANSWER);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_cell_size_and_layout_is_unpacked),
        cmocka_unit_test(direct_glyph_costs_one_read_and_then_none),
        cmocka_unit_test(indexed_glyph_costs_two_and_language_picks_the_index),
        cmocka_unit_test(tables_and_ranges_may_come_in_any_order),
        cmocka_unit_test(index_may_hold_gb_codes),
        cmocka_unit_test(wild_entries_and_widths_are_missing_glyphs),
        cmocka_unit_test(blank_record_is_missing_unless_it_is_a_space),
        cmocka_unit_test(short_image_is_never_read_past_its_end),
        cmocka_unit_test(failed_read_is_reported_and_not_cached),
        cmocka_unit_test(id_reloads_an_evicted_glyph),
        cmocka_unit_test(record_that_shrinks_between_reads_is_an_error),
        cmocka_unit_test(variants_are_an_option),
        cmocka_unit_test(what_the_chip_lacks_falls_to_the_next_font),
        cmocka_unit_test(probe_tells_an_absent_chip),
        cmocka_unit_test(faulty_configs_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
