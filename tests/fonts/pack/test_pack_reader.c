/* The reader, in place, through a cache and through storage, against the packs' own fonts. */
#include "tests/support/packs.h"

#include <sys/mman.h>

#define LATIN PACK_NOTO("Sans")
#define WORDS "AVA office क्षत्रिय"

static gw_bitmap bitmap_of(gw_font *font, uint32_t code_point, gw_glyph *glyph) {
    assert_ok(font->type->find(font, code_point, NULL, glyph));
    gw_bitmap bitmap = {.width = glyph->width, .height = glyph->height};
    if (glyph->width > 0 && glyph->height > 0) {
        assert_ok(font->type->pixels(font, glyph->id, &bitmap));
        assert_true(font->in_place == NULL || bitmap.pixels == font->in_place + glyph->id);
    }
    return bitmap;
}

/* The pack's box may be the larger. */
static void assert_same_glyph(gw_font *packed, gw_font *source, uint32_t code_point) {
    gw_glyph a;
    gw_glyph b;
    gw_bitmap ours = bitmap_of(packed, code_point, &a);
    gw_bitmap theirs = bitmap_of(source, code_point, &b);
    assert_int_equal(a.advance, b.advance);
    assert_true(b.width == 0 ||
                (a.left <= b.left && a.top <= b.top && a.left + a.width >= b.left + b.width &&
                 a.top + a.height >= b.top + b.height));
    for (int y = 0; y < a.height; y++) {
        for (int x = 0; x < a.width; x++) {
            if (gw_bitmap_pixel(&ours, x, y) !=
                gw_bitmap_pixel(&theirs, x + a.left - b.left, y + a.top - b.top)) {
                fail_msg("U+%04X differs at %d, %d", code_point, x, y);
            }
        }
    }
}

static void twenty_thousand_glyphs_round_trip(void **state) {
    assert_succeeds(run("pack", "--range", "4E00-9FFF", "-o", "a.gwf"));
    font_set *set = OPEN_FONTS(1, NULL);
    test_pack pack;
    gw_font *font = test_pack_load(&pack, "a.gwf", PACK_IN_PLACE, 0);
    assert_in_range(pack.size, 1, 680000);
    assert_non_null(font->in_place);
    for (uint32_t code_point = 0x4E00; code_point <= 0x9FFF; code_point++) {
        assert_same_glyph(font, font_set_font(set), code_point);
    }
    test_pack_close(&pack);
    font_set_close(set);
}

static void check_subset(const bool *wanted, gw_font *source, pack_way way) {
    test_pack pack;
    gw_font *font = test_pack_load(&pack, "a.gwf", way, 256);
    gw_glyph glyph;
    for (uint32_t code_point = 0; code_point < 0x10000; code_point++) {
        pack.reads = 0;
        if (wanted[code_point]) {
            assert_same_glyph(font, source, code_point);
        } else {
            assert_status(font->type->find(font, code_point, NULL, &glyph), GW_ERR_NO_GLYPH);
        }
        assert_in_range(pack.reads, 0, 3);
    }
    static const uint32_t beyond[] = {0x10FFFF, 0x110000, 0x1FFFE0, 0x204E00, UINT32_MAX};
    for (size_t i = 0; i < COUNT(beyond); i++) {
        assert_status(font->type->find(font, beyond[i], NULL, &glyph), GW_ERR_NO_GLYPH);
    }
    test_pack_close(&pack);
}

static void random_subsets_hold_exactly_their_characters(void **state) {
    static const int spans[][2] = {{'a', 'z'}, {0x410, 0x44F}, {0x4E00, 0x9FFF}, {0xAC00, 0xD7A3}};
    static bool wanted[0x10000];
    static char list[5 * 6000 + 1];
    font_set *set = OPEN_FONTS(1, NULL);
    uint64_t seed = 1;
    for (int count = 1; count <= 6000; count *= 5) {
        memset(wanted, 0, sizeof wanted);
        for (int i = 0; i < count; i++) {
            const int *span = spans[random_between(&seed, 0, 3)];
            int code_point = random_between(&seed, span[0], span[1]);
            wanted[code_point] = true;
            (void)snprintf(list + 5 * i, 6, "%04X,", (unsigned)code_point & 0xFFFFU);
        }
        assert_succeeds(run("pack", "--bare", "--range", list, "-o", "a.gwf"));
        check_subset(wanted, font_set_font(set), PACK_IN_PLACE);
        check_subset(wanted, font_set_font(set), PACK_IN_STORAGE);
    }
    font_set_close(set);
}

static void check_depth(const char *spec, const char *bits, const char *compression) {
    assert_succeeds(run("pack", "--font", spec, "--range", "21-7E,C0-C7", "--bpp", bits,
                        compression, "-o", "a.gwf"));
    font_set *set = OPEN_FONTS((uint8_t)(bits[0] - '0'), spec);
    bool compressed = strcmp(compression, "--compress") == 0;
    for (int way = compressed ? PACK_CACHED : PACK_IN_PLACE; way <= PACK_IN_STORAGE; way++) {
        test_pack pack;
        gw_font *font = test_pack_load(&pack, "a.gwf", way, GW_CACHE_MEMORY(1, 12000));
        gw_glyph glyph;
        for (uint32_t code_point = 0x21; code_point <= 0xC7; code_point++) {
            pack.reads = 0;
            if (font->type->find(font, code_point, NULL, &glyph) == GW_OK) {
                assert_same_glyph(font, font_set_font(set), code_point);
            } else {
                assert_in_range(code_point, 0x7F, 0xBF);
            }
            assert_in_range(pack.reads, 0, 3);
        }
        test_pack_close(&pack);
    }
    font_set_close(set);
}

static void every_depth_round_trips(void **state) {
    static const char *const depths[] = {"1", "2", "4"};
    for (size_t i = 0; i < COUNT(depths); i++) {
        check_depth(PACK_NOTO_AT("Sans", "@7"), depths[i], "--compress");
        check_depth(PACK_NOTO_AT("Sans", "@19"), depths[i], "--compress");
        check_depth(PACK_NOTO_AT("Sans", "@19"), depths[i], "--no-compress");
        check_depth(PACK_NOTO_AT("Sans", "@110"), depths[i], "--compress");
    }
}

static void a_cache_of_64_bytes_draws_ideographs(void **state) {
    assert_succeeds(run("pack", "--range", "6F22,5B57", "-o", "a.gwf"));
    font_set *set = OPEN_FONTS(1, NULL);
    test_pack pack;
    assert_look_alike(test_pack_load(&pack, "a.gwf", PACK_IN_STORAGE, 64), font_set_font(set),
                      "漢字", NULL);
    test_pack_close(&pack);

    gw_font *font = test_pack_load(&pack, "a.gwf", PACK_IN_STORAGE, GW_CACHE_MEMORY(1, 8));
    assert_status(look_of(font, "漢", NULL, 0).status, GW_ERR_MEMORY);
    test_pack_close(&pack);
    font_set_close(set);
}

static void pack_words(const char *bits) {
    write_text("a.txt", WORDS);
    assert_succeeds(run("pack", "--font", LATIN, "--font", PACK_NOTO("SansDevanagari"), "--text",
                        "a.txt", "--bpp", bits, "-o", "a.gwf"));
}

static void what_is_cached_costs_no_read(void **state) {
    pack_words("4");
    test_pack pack;
    gw_font *font = test_pack_load(&pack, "a.gwf", PACK_IN_STORAGE, 8192);
    text_look first = look_of(font, WORDS "?", NULL, 0);
    assert_status(first.status, GW_ERR_NO_GLYPH);
    assert_true(pack.reads > 0);
    pack.reads = 0;
    assert_int_equal(look_of(font, WORDS "?", NULL, 0).crc, first.crc);
    assert_int_equal(pack.reads, 0);
    test_pack_close(&pack);
}

static void failed_reads_are_passed_up_and_not_kept(void **state) {
    pack_words("4");
    test_pack pack;
    uint32_t expected =
        look_of(test_pack_load(&pack, "a.gwf", PACK_CACHED, 512), WORDS, NULL, 0).crc;
    test_pack_close(&pack);
    bool failed = true;
    for (size_t read = 1; failed; read++) {
        gw_font *font = test_pack_load(&pack, "a.gwf", PACK_IN_STORAGE, 8192);
        pack.failing_read = read;
        pack.failure = read % 2 != 0 ? GW_PENDING : GW_ERR_IO;
        text_look look = look_of(font, WORDS, NULL, 0);
        failed = pack.reads >= read;
        /* Plain layout may meet the failure first, and leave it to full layout to try again. */
        assert_true(look.status == GW_OK ? look.crc == expected : look.status == pack.failure);
        assert_true(look.status != GW_OK || !failed || read < 20);
        pack.failing_read = 0;
        assert_int_equal(look_of(font, WORDS, NULL, 0).crc, expected);
        test_pack_close(&pack);
    }
}

static void a_glyph_of_a_range_seldom_needs_its_cell_read(void **state) {
    assert_succeeds(run("pack", "--range", "20-7E,4E00-9FFF", "-o", "a.gwf"));
    font_set *set = OPEN_FONTS(1, NULL);
    test_pack pack;
    gw_font *font = test_pack_load(&pack, "a.gwf", PACK_IN_STORAGE, 64);
    for (uint32_t i = 0; i < 1000; i++) {
        assert_same_glyph(font, font_set_font(set), 0x4E00 + i * 1237 % 0x5200);
    }
    assert_in_range(pack.reads, 2000, 2200);
    test_pack_close(&pack);
    font_set_close(set);
}

/* The cache remembers one cell, which is neither another pack's nor what a failed read left. */
static void packs_share_a_cache_but_not_a_cell(void **state) {
    static const char *const specs[] = {"/usr/share/fonts/X11/misc/6x10.pcf.gz",
                                        "/usr/share/fonts/X11/misc/9x15.pcf.gz"};
    test_pack packs[2];
    font_set *sets[2];
    for (size_t i = 0; i < 2; i++) {
        assert_succeeds(run("pack", "--font", specs[i], "--range", "20-7E", "-o", "a.gwf"));
        sets[i] = OPEN_FONTS(1, specs[i]);
        test_pack_load(&packs[i], "a.gwf", PACK_IN_STORAGE, 256);
        assert_ok(gw_pack_open_storage(&packs[i].pack, &packs[i].storage, 0, &packs[0].cache));
    }
    for (uint32_t step = 0; step < 200; step++) {
        test_pack *pack = &packs[step / 2 % 2];
        test_pack *other = &packs[1 - step / 2 % 2];
        gw_glyph glyph;
        if (step % 8 == 1) {
            other->failing_read = other->reads + 2;
            other->failure = GW_PENDING;
            assert_status(other->pack.font.type->find(&other->pack.font, '@', NULL, &glyph),
                          GW_PENDING);
        }
        assert_same_glyph(&pack->pack.font, font_set_font(sets[step / 2 % 2]), 'A' + step % 26);
    }
    for (size_t i = 0; i < 2; i++) {
        test_pack_close(&packs[i]);
        font_set_close(sets[i]);
    }
}

static void a_failure_while_opening_leaves_an_empty_font(void **state) {
    assert_succeeds(run("pack", "--range", "4E00-52FF", "-o", "a.gwf"));
    test_pack pack;
    gw_font *font = test_pack_load(&pack, "a.gwf", PACK_IN_STORAGE, 256);
    pack.failure = GW_PENDING;
    for (size_t read = 1; read <= 3; read++) {
        pack.failing_read = pack.reads + read;
        assert_status(gw_pack_open_storage(&pack.pack, &pack.storage, 0, &pack.cache), GW_PENDING);
        assert_status(look_of(font, "一", NULL, 0).status, GW_ERR_NO_GLYPH);
        assert_status(gw_pack_verify(&pack.pack), GW_ERR_FORMAT);
    }
    test_pack_close(&pack);
}

static gw_status read_offset(void *context, uint32_t address, uint8_t *out, size_t size) {
    assert_true(address >= 1001);
    memcpy(out, (const uint8_t *)context + address - 1001, size);
    return GW_OK;
}

/* Any write to the font would fault. */
static void a_read_only_megabyte_is_used_where_it_lies(void **state) {
    assert_succeeds(run("pack", "--range", "3400-4DBF,4E00-9FFF,AC00-D7A3", "-o", "a.gwf"));
    FILE *file = fopen("a.gwf", "rb");
    assert_int_equal(fseek(file, 0, SEEK_END), 0);
    size_t size = (size_t)ftell(file);
    assert_true(size > 1 << 20);
    void *bytes = mmap(NULL, size, PROT_READ, MAP_PRIVATE, fileno(file), 0);
    assert_int_equal(fclose(file), 0);
    font_set *set = OPEN_FONTS(1, NULL);
    gw_pack pack;
    assert_ok(gw_pack_open(&pack, bytes, size));
    assert_ptr_equal(pack.font.in_place, bytes);
    assert_look_alike(&pack.font, font_set_font(set), "㐀漢字힣", NULL);

    uint8_t memory[GW_CACHE_MEMORY(2, 32)];
    gw_cache cache;
    gw_storage storage = {read_offset, bytes, (uint32_t)size + 1001};
    assert_ok(gw_cache_init(&cache, memory, sizeof memory));
    assert_ok(gw_pack_open_storage(&pack, &storage, 1001, &cache));
    assert_ok(gw_pack_verify(&pack));
    assert_look_alike(&pack.font, font_set_font(set), "㐀漢字힣", NULL);
    assert_status(gw_pack_open_storage(&pack, &storage, UINT32_MAX, &cache), GW_ERR_FORMAT);
    font_set_close(set);
    assert_int_equal(munmap(bytes, size), 0);
}

static void unknown_versions_and_flags_are_refused(void **state) {
    pack_words("4");
    size_t size;
    uint8_t *bytes = (uint8_t *)read_file("a.gwf", &size);
    for (int bit = 0; bit < 32; bit++) {
        bytes[4 + bit / 8] ^= (uint8_t)(1 << bit % 8);
        for (int way = PACK_IN_PLACE; way <= PACK_IN_STORAGE && (bit < 16 || bit > 21); way++) {
            test_pack pack;
            assert_status(test_pack_open(&pack, bytes, size, way, 512), GW_ERR_VERSION);
            test_pack_close(&pack);
        }
        bytes[4 + bit / 8] ^= (uint8_t)(1 << bit % 8);
    }
    gw_pack pack;
    assert_status(gw_pack_open_cached(&pack, bytes, size, NULL), GW_ERR_ARGUMENT);
    assert_status(gw_pack_open_storage(&pack, NULL, 0, NULL), GW_ERR_ARGUMENT);
    assert_status(gw_pack_open(&pack, NULL, size), GW_ERR_FORMAT);
    assert_status(gw_pack_open(&pack, bytes, size), GW_ERR_UNSUPPORTED);
    /* Firmware that ignores the status shows boxes. */
    assert_status(look_of(&pack.font, WORDS, NULL, 0).status, GW_ERR_NO_GLYPH);
    assert_status(gw_pack_verify(&pack), GW_ERR_FORMAT);
    free(bytes);
}

static void the_built_in_font_is_x11_fixed(void **state) {
    font_set *set = OPEN_FONTS(1, "/usr/share/fonts/X11/misc/6x10.pcf.gz");
    gw_pack pack;
    gw_pack_open_builtin(&pack);
    assert_ok(gw_pack_verify(&pack));
    assert_int_equal(pack.font.line_height, 10);
    for (uint32_t code_point = ' '; code_point <= '~'; code_point++) {
        assert_same_glyph(&pack.font, font_set_font(set), code_point);
    }
    font_set_close(set);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(twenty_thousand_glyphs_round_trip),
        cmocka_unit_test(random_subsets_hold_exactly_their_characters),
        cmocka_unit_test(every_depth_round_trips),
        cmocka_unit_test(a_cache_of_64_bytes_draws_ideographs),
        cmocka_unit_test(what_is_cached_costs_no_read),
        cmocka_unit_test(failed_reads_are_passed_up_and_not_kept),
        cmocka_unit_test(a_glyph_of_a_range_seldom_needs_its_cell_read),
        cmocka_unit_test(packs_share_a_cache_but_not_a_cell),
        cmocka_unit_test(a_failure_while_opening_leaves_an_empty_font),
        cmocka_unit_test(a_read_only_megabyte_is_used_where_it_lies),
        cmocka_unit_test(unknown_versions_and_flags_are_refused),
        cmocka_unit_test(the_built_in_font_is_x11_fixed),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
