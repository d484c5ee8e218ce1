/* Tables with ids: in place, compressed and in SPI flash, and the C that is made for them. */
#include "tests/tools/strings/table.h"

#include "tools/cli/messages/messages.h"

#include <glyphwire/hosted/flash_emulator.h>

#include <zlib.h>

#define PO SOURCE_DIR "/examples/settings_menu/po/"
#define ADDRESS 1000

static const char *read_message(const gw_catalog *from, unsigned id, uint32_t count) {
    static char out[512];
    assert_ok(gw_message_read(from, id, count, out, sizeof out));
    return out;
}

/* The open table, at ADDRESS in a chip. */
static gw_flash_emulator flash;

static gw_status open_in_flash(gw_catalog *opened, uint32_t fingerprint) {
    static uint8_t image[1 << 18];
    static const gw_spi_flash_config config = {
        .exchange = gw_flash_emulator_exchange, .context = &flash, .size = sizeof image};
    static gw_storage storage;
    memset(image, 0xFF, sizeof image);
    memcpy(image + ADDRESS, table, table_size);
    flash = (gw_flash_emulator){
        .image = image, .size = sizeof image, .failing_read = flash.failing_read};
    assert_ok(gw_spi_flash_init(&storage, &config));
    return gw_catalog_open_storage(opened, &storage, ADDRESS, fingerprint);
}

static int by_key(const void *a, const void *b) {
    const message *first = a;
    const message *second = b;
    return first->is_source != second->is_source ? first->is_source - second->is_source
                                                 : strcmp(first->key, second->key);
}

static void check_catalogue(const char *path, const char *language, bool compress) {
    message_list list = {0};
    assert_ok(messages_read(&list, path, NULL, NULL));
    qsort(list.items, list.count, sizeof(message), by_key);
    assert_succeeds(compress ? make_table(path, "--ids", "--compress") : make_table(path, "--ids"));
    open_table(language);
    gw_catalog stored;
    assert_ok(open_in_flash(&stored, table_fingerprint()));
    size_t raw = 0;
    unsigned id = 0;
    for (; !list.items[id].is_source; id++) {
        const char *text = list.items[id].text;
        assert_string_equal(gw_message(&catalog, id), compress ? "" : text);
        assert_string_equal(read_message(&catalog, id, 1), text);
        assert_string_equal(read_message(&stored, id, 1), text);
        raw += strlen(text);
    }
    assert_status(gw_message_read(&catalog, id, 1, (char[1]){0}, 1), GW_ERR_ARGUMENT);
    assert_null(flash.violation);
    print_message("%s: %zu bytes of text, %zu of table\n", path, raw, table_size);
    assert_true(raw >= 10000 && table_size <= raw * (compress ? 70 : 115) / 100);
    messages_free(&list);
}

static void real_catalogues_are_small_and_read_back(void **state) {
    static const char *const files[][2] = {{"de", "3166-2"}, {"zh_CN", "3166-2"}, {"ja", "3166-2"},
                                           {"hi", "3166-1"}, {"uk", "3166-2"},    {"ar", "3166-1"}};
    for (size_t i = 0; i < 2 * COUNT(files); i++) {
        char path[128];
        (void)sprintf(path, "/usr/share/locale/%s/LC_MESSAGES/iso_%s.mo", files[i / 2][0],
                      files[i / 2][1]);
        if (!file_exists(path)) {
            skip();
        }
        check_catalogue(path, files[i / 2][0], i % 2 != 0);
    }
}

enum { BLANK, COLOUR, DAYS, LONG_TEXT, OPEN, RARE };

static void write_sample(void) {
    char text[2048] =
        "{\"blank\": \"\", \"colour\": \"Cor\", \"open\": \"Abrir\", \"days\": {\"one\":"
        "\"dia\", \"many\": \"de dias\", \"other\": \"dias\"}, \"long\": \"";
    for (int i = 0; i < 30; i++) {
        (void)sprintf(text + strlen(text), "cafe\u0301 %d%s", i % 3, i == 29 ? "\"}" : "");
    }
    write_text("pt.json", text);
    write_text("pt-BR.json", "{\"open\": \"Abra\", \"rare\": null}");
    write_text("ja.json", "{\"colour\": \"色\"}");
    write_text("en.json",
               "{\"blank\": \"\", \"colour\": \"Colour\", \"open\": \"Open\", \"long\": \"L\","
               "\"days\": {\"one\": \"day\", \"other\": \"days\"}}");
}

#define SAMPLE "--ids", "pt-BR.json", "ja.json", "en.json", "pt.json"

static void check_fallbacks(gw_catalog *from) {
    assert_string_equal(read_message(from, OPEN, 0), "Open");
    assert_ok(gw_catalog_set_language(from, "pt_BR"));
    assert_string_equal(read_message(from, OPEN, 0), "Abra");
    assert_string_equal(read_message(from, COLOUR, 5), "Cor");
    assert_string_equal(read_message(from, DAYS, 0), "dia");
    assert_string_equal(read_message(from, DAYS, 2), "dias");
    assert_string_equal(read_message(from, DAYS, 1000000), "de dias");
    assert_string_equal(read_message(from, RARE, 0), "rare");
    assert_string_equal(read_message(from, BLANK, 0), "");
    char out[5];
    assert_status(gw_message_read(from, LONG_TEXT, 0, out, sizeof out), GW_ERR_TRUNCATED);
    assert_string_equal(out, "caf");
    assert_ok(gw_catalog_set_language(from, "ja"));
    assert_string_equal(read_message(from, DAYS, 0), "days");
    assert_string_equal(read_message(from, DAYS, 1), "day");
    assert_status(gw_catalog_set_language(from, "fr"), GW_ERR_UNSUPPORTED);
    assert_string_equal(read_message(from, COLOUR, 0), "Colour");
    char tag[GW_LANGUAGE_SIZE];
    assert_ok(gw_catalog_language_read(from, 3, tag));
    assert_string_equal(tag, "pt-BR");
    assert_status(gw_catalog_language_read(from, 4, tag), GW_ERR_ARGUMENT);
}

static void what_a_language_lacks_comes_from_another(void **state) {
    write_sample();
    for (int compress = 0; compress < 2; compress++) {
        assert_succeeds(compress ? make_table(SAMPLE, "--compress") : make_table(SAMPLE));
        open_table(NULL);
        assert_string_equal(gw_message_plural(&catalog, DAYS, 2), compress ? "" : "days");
        assert_translates("open", "open");
        check_fallbacks(&catalog);
        assert_ok(open_in_flash(&catalog, table_fingerprint()));
        assert_string_equal(gw_message(&catalog, OPEN), "");
        check_fallbacks(&catalog);
    }
    assert_contains(run("inspect", "table.gws").out,
                    "pt-BR                   1\n(source)                1\n");
}

static void one_language_has_the_ids_of_all(void **state) {
    write_sample();
    assert_succeeds(make_table(SAMPLE));
    uint32_t fingerprint = table_fingerprint();
    assert_succeeds(make_table(SAMPLE, "--only", "ja"));
    open_table(NULL);
    assert_null(gw_catalog_language_at(&catalog, 1));
    assert_ok(open_in_flash(&catalog, fingerprint));
    assert_string_equal(read_message(&catalog, COLOUR, 0), "色");
    assert_string_equal(read_message(&catalog, DAYS, 2), "days");
    assert_fails(make_table(SAMPLE, "--only", "fr"), 2, "--only fr");

    assert_succeeds(make_table("--ids", "ja.json"));
    open_table(NULL);
    assert_status(open_in_flash(&catalog, fingerprint), GW_ERR_VERSION);
    assert_status(gw_catalog_open_ids(&catalog, table, table_size, fingerprint), GW_ERR_VERSION);
    assert_string_equal(gw_message(&catalog, 0), "");
    assert_status(gw_catalog_open(&catalog, table, table_size), GW_ERR_VERSION);
    assert_fails(make_table("--compress", "ja.json"), 2, "--ids");
}

static void source_text_is_stored_only_where_it_is_needed(void **state) {
    write_text("de.po", "msgid \"Close\" msgstr \"Zu\" msgid \"Later\" msgstr \"\"\n"
                        "msgid \"day\" msgid_plural \"days\" msgstr[0] \"Tag\" msgstr[1] \"\"");
    assert_succeeds(make_table("--ids", "de.po"));
    open_table(NULL);
    assert_int_not_equal(run_shell("grep -q Close table.gws").code, 0);
    assert_string_equal(gw_message(&catalog, 0), "Zu");
    assert_string_equal(gw_message(&catalog, 1), "Later");
    assert_string_equal(gw_message_plural(&catalog, 2, 1), "Tag");
    assert_string_equal(gw_message_plural(&catalog, 2, 2), "days");
    assert_succeeds(make_table("--ids", "de.po", "--source-lang", "en"));
    open_table("en");
    assert_string_equal(gw_message(&catalog, 0), "Close");
}

static void a_failed_read_is_reported_and_changes_nothing(void **state) {
    write_sample();
    assert_succeeds(make_table(SAMPLE, "--compress"));
    open_table(NULL);
    uint32_t fingerprint = table_fingerprint();
    gw_status status = GW_ERR_BUS;
    for (flash.failing_read = 1; status != GW_OK; flash.failing_read++) {
        char out[512] = "x";
        status = open_in_flash(&catalog, fingerprint);
        if (status == GW_OK && (status = gw_catalog_set_language(&catalog, "pt")) != GW_OK) {
            assert_string_equal(read_message(&catalog, OPEN, 0), "Open");
        }
        if (status == GW_OK) {
            status = gw_message_read(&catalog, LONG_TEXT, 0, out, sizeof out);
            assert_int_equal(strlen(out), status == GW_OK ? 240 : 0);
        }
        assert_int_equal(status, flash.reads >= flash.failing_read ? GW_ERR_BUS : GW_OK);
    }
    flash.failing_read = 0;
}

static void a_label_gets_what_it_would_from_the_text(void **state) {
    write_sample();
    assert_succeeds(make_table(SAMPLE, "--compress"));
    open_table("pt");
    gw_pack pack;
    gw_pack_open_builtin(&pack);
    for (size_t size = 8; size < 4000; size += size / 3) {
        static uint32_t memory[2][1000];
        gw_label labels[2];
        for (size_t i = 0; i < 2; i++) {
            gw_label_init(&labels[i], &pack.font, (gw_rect){0, 0, 128, 640}, memory[i], size);
        }
        for (unsigned id = BLANK; id <= RARE; id++) {
            char cut[4000];
            (void)gw_format(cut, size, "%s", read_message(&catalog, id, 2));
            assert_int_equal(gw_label_set_message(&labels[0], &catalog, id, 2),
                             gw_label_set(&labels[1], read_message(&catalog, id, 2)));
            assert_string_equal(gw_label_string(&labels[0]), cut);
            assert_int_equal(labels[0].notes, labels[1].notes);
        }
    }
}

static void a_label_keeps_its_text_if_the_message_is_out_of_reach(void **state) {
    static uint8_t memory[GW_LABEL_MEMORY(8)];
    gw_pack pack;
    gw_label label;
    gw_pack_open_builtin(&pack);
    gw_label_init(&label, &pack.font, (gw_rect){0, 0, 128, 10}, memory, sizeof memory);
    write_sample();
    assert_succeeds(make_table(SAMPLE));
    open_table(NULL);
    assert_ok(gw_label_set_message(&label, &catalog, OPEN, 1));
    assert_status(gw_label_set_message(&label, &catalog, RARE + 1, 1), GW_ERR_ARGUMENT);
    assert_ok(open_in_flash(&catalog, table_fingerprint()));
    flash.failing_read = flash.reads + 1;
    assert_status(gw_label_set_message(&label, &catalog, DAYS, 2), GW_ERR_BUS);
    assert_string_equal(gw_label_string(&label), "Open");
    flash.failing_read = 0;
    assert_ok(gw_label_set_message(&label, &catalog, DAYS, 2));
    assert_string_equal(gw_label_string(&label), "days");
}

static void use_everything(gw_catalog *from) {
    for (size_t language = 0; language < 4; language++) {
        (void)gw_catalog_set_language(from, gw_catalog_language_at(from, language));
        for (unsigned id = 0; id <= RARE; id++) {
            char out[40];
            (void)gw_message_read(from, id, id, out, sizeof out);
            assert_true(strlen(out) < sizeof out);
            assert_true(strlen(gw_message_plural(from, id, 2)) < table_size);
        }
    }
}

static void damage_is_refused_or_stays_in_bounds(void **state) {
    write_sample();
    for (int compress = 0; compress < 2; compress++) {
        assert_succeeds(compress ? make_table(SAMPLE, "--compress") : make_table(SAMPLE));
        open_table(NULL);
        uint32_t fingerprint = table_fingerprint();
        uint8_t *copy = malloc(table_size);
        for (size_t i = 0; i < table_size * 9; i++) {
            size_t at = i / 9;
            assert_status(gw_catalog_open_ids(&catalog, table, at, fingerprint), GW_ERR_FORMAT);
            memcpy(copy, table, table_size);
            copy[at] ^= (uint8_t)(i % 9 == 8 ? 0xFF : 1 << i % 9);
            gw_status status = gw_catalog_open_ids(&catalog, copy, table_size, fingerprint);
            assert_int_not_equal(status, GW_OK);
            uLong checksum = crc32(copy[6], copy + 12, (uInt)table_size - 12);
            for (size_t byte = 0; byte < 4; byte++) {
                copy[8 + byte] = (uint8_t)(checksum >> 8 * byte);
            }
            (void)gw_catalog_open_ids(&catalog, copy, table_size, fingerprint);
            use_everything(&catalog);
        }
        free(copy);
    }
}

static const char program[] =
    "#include \"ui.h\"\n#include <stdio.h>\n"
    "int main(void) {\n"
    "    gw_catalog catalog;\n"
    "    if (ui_open(&catalog) != GW_OK) return 1;\n"
    "    printf(\"%s %s %s %s %d\", gw_message(&catalog, UI_OPEN), gw_message(&catalog, "
    "UI_DOOR_OPEN),\n"
    "           gw_message(&catalog, UI_CAFE_D_2), gw_message(&catalog, UI_A_B), (int)UI_COUNT);\n"
    "    return 0;\n}\n";

#define WARNINGS " -Wall -Wextra -Wpedantic -Werror "
#define AMALGAMATION BUILD_DIR "/amalgamation"

static void generated_files_compile_and_link_only_what_they_need(void **state) {
    write_text(
        "de.po",
        "msgid \"Open\" msgstr \"a\" msgid \"Open...\" msgstr \"b\"\n"
        "msgctxt \"door\" msgid \"Open\" msgstr \"c\" msgid \"Count\" msgstr \"d\"\n"
        "msgid \"Café: %d/2\" msgstr \"%d\" msgid \"設定\" msgstr \"f\"\n"
        "msgid \"a */ /* b ?\?/\\n\\\\\" msgstr \"g\" msgid \"開\u202E\u202C\" msgstr \"h\"");
    write_text("main.c", program);
    assert_succeeds(run("strings", "--ids", "de.po", "-o", "ui.c"));
    assert_succeeds(run_shell("cc -std=c99" WARNINGS "-c -I'" SOURCE_DIR "/include' main.c ui.c && "
                              "cc -c -ffunction-sections -fdata-sections '" AMALGAMATION
                              "/glyphwire.c' && "
                              "cc -std=c11" WARNINGS "-I'" AMALGAMATION "' main.c ui.c glyphwire.o "
                              "-Wl,--gc-sections -o program"));
    assert_string_equal(run_shell("./program").out, "a c %d g 8");
    assert_string_equal(
        run_shell("nm program | grep -o -e gw_catalog_decoder -e gw_catalog_plurals "
                  "-e gw_crc32 -e gw_props_of -e gw_catalog_open_parts")
            .out,
        "gw_catalog_open_parts\n");
    if (run_shell("command -v c++").code == 0) {
        assert_succeeds(run_shell("c++ -std=c++11" WARNINGS "-I'" SOURCE_DIR
                                  "/include' -x c++ main.c "
                                  "ui.c -x none glyphwire.o -o program && "
                                  "c++" WARNINGS "-I'" AMALGAMATION "' -x c++ -c main.c"));
        assert_string_equal(run_shell("./program").out, "a c %d g 8");
    }
}

static void the_order_of_files_does_not_matter(void **state) {
    assert_succeeds(make_table("--ids", "--compress", PO "hi.po", PO "ar.po", PO "ru.po"));
    assert_succeeds(run("strings", "--ids", "--compress", PO "ru.po", PO "ar.po", PO "hi.po", "-o",
                        "again.gws"));
    assert_true(files_are_equal("table.gws", "again.gws"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(real_catalogues_are_small_and_read_back),
        cmocka_unit_test(what_a_language_lacks_comes_from_another),
        cmocka_unit_test(one_language_has_the_ids_of_all),
        cmocka_unit_test(source_text_is_stored_only_where_it_is_needed),
        cmocka_unit_test(a_failed_read_is_reported_and_changes_nothing),
        cmocka_unit_test(a_label_gets_what_it_would_from_the_text),
        cmocka_unit_test(a_label_keeps_its_text_if_the_message_is_out_of_reach),
        cmocka_unit_test(damage_is_refused_or_stays_in_bounds),
        cmocka_unit_test(generated_files_compile_and_link_only_what_they_need),
        cmocka_unit_test(the_order_of_files_does_not_matter),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
