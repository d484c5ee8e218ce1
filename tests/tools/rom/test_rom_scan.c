/* Scans images that are laid out at random, and drawn from other fonts than the references. */
#include "tests/fonts/chip/socket.h"
#include "tests/support/command.h"
#include "tools/cli/rom/full_map.h"
#include "tools/cli/rom/image.h"

#define X11(file) ("/usr/share/fonts/X11/misc/" file)

static uint8_t *built;
static rom_map built_map, truth, scanned;
static uint8_t image[1 << 20];

static int build_image(void **state) {
    int result = scratch_enter(state);
    assert_succeeds(run("rom", "build", "--chip", "gt21l16t1w", "-o", "font.bin", "--font",
                        X11("5x8.pcf.gz"), "--font", X11("6x10.pcf.gz"), "--font",
                        X11("8x13.pcf.gz"), "--font", "Noto Sans", "--font", "Noto Naskh Arabic",
                        "--font", "Noto Sans CJK SC"));
    built = (uint8_t *)read_file("font.bin", NULL);
    assert_ok(rom_map_load(&built_map, "font.bin.map", NULL));
    return result;
}

static int free_image(void **state) {
    free(built);
    return scratch_leave(state);
}

static gw_chip_table *table_named(rom_map *map, const char *name) {
    size_t number = rom_table_number(&map->chip, name);
    return number < map->chip.table_count ? &map->tables[number] : NULL;
}

static uint32_t move_table(gw_chip_table *table, uint32_t to, bool swap_bytes) {
    bool direct = table->index == GW_CHIP_DIRECT;
    uint32_t *address = direct ? &table->base : &table->index_base;
    uint32_t length = rom_slot_count(table) * (direct ? (uint32_t)gw_chip_record_size(table) : 2);
    table->low_byte_first = !direct && swap_bytes;
    for (uint32_t i = 0; i < length; i++) {
        image[to + i] = built[*address + (i ^ table->low_byte_first)];
    }
    *address = to;
    return to + length;
}

/* The published tables and the pool stay. Between the others is noise, 00 or FF. */
static void shuffle(uint64_t seed) {
    size_t order[GW_CHIP_TABLE_MAX] = {0};
    uint32_t next = table_named(&built_map, "5x7")->base;
    rom_map_copy(&truth, &built_map.chip);
    fill_noise(image, sizeof image, seed);
    if (seed % 3 != 0) {
        memset(image, seed % 3 == 1 ? 0xFF : 0, sizeof image);
    }
    memcpy(image, built, next);
    for (size_t i = 0; i < truth.chip.table_count; i++) {
        size_t other = (size_t)random_between(&seed, 0, (int)i);
        order[i] = order[other];
        order[other] = i;
    }
    for (size_t i = 0; i < truth.chip.table_count; i++) {
        gw_chip_table *table = &truth.tables[order[i]];
        if (table != table_named(&truth, "7x8") && table != table_named(&truth, "gb12345")) {
            next = (next + (uint32_t)random_between(&seed, 0, i % 2 ? 4000 : 0)) | 1;
            next = move_table(table, next, random_next(&seed) % 2);
        }
    }
}

static command_result scan(void) {
    write_file("dump.bin", image, sizeof image);
    return run("rom", "scan", "dump.bin", "--chip", "gt21l16t1w", "-o", "dump.map");
}

static void assert_same_glyphs(const gw_chip_table *table) {
    static const gw_encoding *const raw[] = {NULL, &gw_encoding_chip_gb, NULL,
                                             &gw_encoding_chip_big5, &gw_encoding_chip_euc_jp};
    static chip_socket got, expected;
    char *name = strndup(table->names, (size_t)rom_name_length(table));
    socket_open(&got, (gw_chip_config){&scanned.chip, .face = name}, image, sizeof image);
    socket_open(&expected, (gw_chip_config){&truth.chip, .face = name}, image, sizeof image);
    for (uint32_t code = 1; code <= 0xFFFF; code++) {
        if (gw_chip_slot(table, (uint16_t)code) >= 0 ||
            gw_chip_slot(table_named(&scanned, name), (uint16_t)code) >= 0) {
            uint32_t character = raw[table->charset] != NULL
                                     ? decode_pair(raw[table->charset], (uint16_t)code)
                                     : code;
            imprint a = imprint_of(&got.chip.font, character, NULL);
            imprint b = imprint_of(&expected.chip.font, character, NULL);
            if (memcmp(&a, &b, sizeof a) != 0) {
                fail_msg("%s draws %04X differently; its base is %X for %X", name, code,
                         table_named(&scanned, name)->base, table->base);
            }
        }
    }
    assert_string_equal(table_named(&scanned, name)->names, table->names);
    free(name);
}

static void shuffled_image_gives_a_map_that_draws_the_same(void **state) {
    const char *count = getenv("GLYPHWIRE_SCAN_TRIALS");
    for (uint64_t seed = 0; seed < (count != NULL ? strtoul(count, NULL, 10) : 1); seed++) {
        shuffle(seed);
        command_result result = scan();
        assert_succeeds(result);
        if (strstr(result.out, "not found") != NULL) {
            fail_msg("%s", result.out);
        }
        assert_ok(rom_map_load(&scanned, "dump.map", NULL));
        for (size_t i = 0; i < truth.chip.table_count; i++) {
            assert_same_glyphs(&truth.tables[i]);
        }
    }
    assert_true(file_exists("dump.map.png"));
}

static void erase(const char *name) {
    const gw_chip_table *table = table_named(&truth, name);
    uint32_t start = table->index == GW_CHIP_DIRECT ? table->base : table->index_base;
    fill_noise(image + start, rom_table_end(table) - start, 9);
}

/* As the vendor's chip may be: one Unicode index, of GB codes, and forms in an unknown order. */
static void what_is_not_there_is_not_found(void **state) {
    static const char *const gone[] = {"greek", "8x16-bold", "ascii-p16",  "unicode-p12",
                                       "big5",  "jis",       "unicode-ja", "arabic-forms-16"};
    shuffle(1);
    for (size_t i = 0; i < COUNT(gone); i++) {
        erase(gone[i]);
    }
    const gw_chip_table *index = table_named(&truth, "unicode");
    for (uint32_t at = index->index_base; at < rom_table_end(index); at += 2) {
        uint32_t slot = rom_entry_read(image + at, index->low_byte_first);
        uint32_t cell = slot < 846 ? slot : slot - 1038 + 15 * 94;
        rom_entry_write(image + at, false,
                        slot > 0 && slot < 7909 ? (uint16_t)(0xA1A1 + cell / 94 * 256 + cell % 94)
                                                : 0);
    }
    for (uint32_t i = 0; i < 498; i++) {
        memcpy(image + 0xF0001 + 34 * i,
               built + table_named(&built_map, "arabic-forms-16")->base + 34 * (177 + i * 37 % 140),
               34);
        image[0xF0002 + 34 * i] = 16;
    }
    command_result result = scan();
    assert_succeeds(result);
    assert_contains(result.out, "498 records of this size start at 0x0F0001");
    assert_ok(rom_map_load(&scanned, "dump.map", NULL));
    for (size_t i = 0; i < COUNT(gone); i++) {
        if (table_named(&scanned, gone[i]) != NULL) {
            fail_msg("%s was found:\n%s", gone[i], result.out);
        }
    }
    assert_int_equal(scanned.chip.table_count, truth.chip.table_count - COUNT(gone));
    static chip_socket s;
    gw_glyph glyph;
    socket_open(&s, (gw_chip_config){.map = &scanned.chip}, image, sizeof image);
    assert_ok(socket_find(&s, u'滄', NULL, &glyph));
    assert_int_equal(s.last_address, 0xA000);
}

static void noise_and_scraps_give_no_map(void **state) {
    (void)remove("dump.map");
    fill_noise(image, sizeof image, 4);
    for (size_t i = 0; i < sizeof image / 8; i++) {
        image[i] &=
            image[i + sizeof image / 2] & image[i + sizeof image / 4]; /* As sparse as glyphs. */
    }
    command_result result = scan();
    assert_fails(result, 1, "no table was found");
    assert_null(strstr(result.out, " high "));
    assert_null(strstr(result.out, " medium "));
    write_text("dump.bin", "abc");
    assert_fails(run("rom", "scan", "dump.bin", "--chip", "gt30l24t3y", "-o", "dump.map"), 1,
                 "no table");
    assert_false(file_exists("dump.map"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(shuffled_image_gives_a_map_that_draws_the_same),
        cmocka_unit_test(what_is_not_there_is_not_found),
        cmocka_unit_test(noise_and_scraps_give_no_map),
    };
    return cmocka_run_group_tests(tests, build_image, free_image);
}
