#include "tests/support/command.h"
#include "tools/cli/rom/map.h"

#define HEAD "glyphwire-map 1\n"
#define HEAD_2 "glyphwire-map 2\n"
#define SHAPE "cell 8x8 rows\nadvance 8\nbaseline 7\ncharset unicode\n"
#define TABLE "table a\nbase 0\n" SHAPE "range 20-7E 0\n" /* Lines 2 to 8. */

static rom_map map;

static void faults_are_refused_with_their_line(void **state) {
    static const char *const cases[][2] = {
        {"", "m:1: the map has no table"},
        {"# only a comment\ntable a\n", "m:2: not a font chip's map"},
        {"glyphwire-map 3\n", "m:1: this release reads maps of version 1 and 2"},
        {HEAD TABLE "empty 5\n", "m:9: 'empty' is new in version 2"},
        {HEAD_2 TABLE "empty 5\n", "m:2: 'empty' is for a table with an index"},
        {HEAD_2 TABLE "empty 0x10000\n", "m:9: '0x10000'"},
        {HEAD "base 0\n", "m:2: 'base' needs a 'table'"},
        {HEAD "table a\nrange 20-7E 0\n", "m:3: 'range' needs a 'charset'"},
        {HEAD "table a\n" SHAPE "range 20-7E 0\n", "m:2: this table needs a line 'base"},
        {HEAD "table a b\n", "m:2: write 'table NAME'"},
        {HEAD "table \"a\"\n", "m:2: '\"a\"' is no name"},
        {HEAD "table a\nbase 51C80\n", "m:3: '51C80' is not a number"},
        {HEAD "table a\nbase 001000\n", "m:3: '001000' is not a number"},
        {HEAD "table a\nbase -1\n", "m:3: '-1'"},
        {HEAD "table a\nbase 0x\n", "m:3: '0x'"},
        {HEAD "table a\nbase 0x1000000\n", "m:3: '0x1000000'"},
        {HEAD "table a\nbase 99999999999999999999999\n", "m:3: '9999"},
        {HEAD "table a\ncell 33x8 rows\n", "m:3: '33x8' is no cell"},
        {HEAD "table a\ncell 8x8 sideways\n",
         "m:3: 'sideways' is not one of: rows, pages, columns"},
        {HEAD "table a\nadvance 0\n", "m:3: '0'"},
        {HEAD "table a\ncharset jis\nrange 2121-7426 0\n",
         "m:4: 2121-7426 must start and end on codes of jis"},
        {HEAD "table a\ncharset big5\nrange A140-A180 0\n", "m:4: A140-A180 must"},
        {HEAD TABLE "range 7E-80 0\n", "m:9: this range overlaps 0020-007E"},
        {HEAD TABLE "range 90-80 0\n", "m:9: '90-80' is no range"},
        {HEAD TABLE "range 80-10000 0\n", "m:9: '80-10000'"},
        {HEAD TABLE "range 80-90\n", "m:9: write 'range FIRST-LAST SLOT'"},
        {HEAD TABLE "base 1\n", "m:9: this table has 'base' twice"},
        {HEAD TABLE "colour red\n", "m:9: unknown keyword 'colour'"},
        {HEAD TABLE "table a\n", "m:9: line 2 has a table 'a' too"},
        {HEAD TABLE "default b\n", "m:9: no table has the name or face 'b'"},
        {HEAD TABLE "default a\ndefault a\n", "m:10: line 9 gives a default"},
        {HEAD TABLE "records 5\n", "m:2: a table has 'records COUNT' if"},
        {HEAD TABLE "index 0x100 slots big-endian\n", "m:2: a table has 'records COUNT' if"},
        {HEAD TABLE "index 0x100 gb big-endian\n", "m:2: an index of GB codes needs"},
        {HEAD "table a\nbase 0xFFFF00\n" SHAPE "range 20-7E 0\n", "m:2: this table ends beyond"},
        {HEAD
         "table a\nbase 0\ncell 8x8 rows\nadvance 8\nbaseline 9\ncharset unicode\nrange 20-7E 0",
         "m:2: the baseline"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        gw_error error;
        assert_int_not_equal(rom_map_parse(&map, cases[i][0], strlen(cases[i][0]), "m", &error),
                             GW_OK);
        assert_contains(error.message, cases[i][1]);
    }
    write_text("bad.map", HEAD TABLE "colour red\n");
    assert_fails(run("rom", "map", "--chip", "bad.map", "-o", "bad.c"), 1, "bad.map:9:");
    write_file("bad.map", "\x7F\0\0\0\xFF", 5);
    assert_fails(run("rom", "map", "--chip", "bad.map", "-o", "bad.c"), 1, "not a text file");
    assert_false(file_exists("bad.c"));
}

static const char *head = HEAD;

static gw_status parse_repeated(const char *before, const char *after, int count) {
    static char text[8000];
    int length = snprintf(text, sizeof text, "%s" TABLE, head);
    for (int i = 0; i < count; i++) {
        length += snprintf(text + length, sizeof text - (size_t)length, "%s%d-%d%s", before,
                           100 + i, 100 + i, after);
    }
    return rom_map_parse(&map, text, (size_t)length, "m", NULL);
}

static void limits_are_exact(void **state) {
    assert_ok(parse_repeated("range ", " 0\n", 63));
    assert_status(parse_repeated("range ", " 0\n", 64), GW_ERR_LIMIT);
    assert_ok(parse_repeated("table ", "\nbase 0\n" SHAPE "range 20-7E 0\n", 31));
    assert_status(parse_repeated("table ", "\nbase 0\n" SHAPE "range 20-7E 0\n", 32), GW_ERR_LIMIT);
    assert_ok(parse_repeated("faces ", "\n", 15));
    assert_status(parse_repeated("faces ", "\n", 16), GW_ERR_LIMIT);
    assert_status(parse_repeated("", " ", 20), GW_ERR_LIMIT);
    assert_status(parse_repeated("", "", 40), GW_ERR_FORMAT);
    head = HEAD_2;
    assert_ok(parse_repeated("range ", " 0\n", 254));
    assert_status(parse_repeated("range ", " 0\n", 255), GW_ERR_LIMIT);
}

static void assert_same_map(const gw_chip_map *got, const gw_chip_map *expected) {
    assert_string_equal(got->face, expected->face);
    assert_int_equal(got->table_count, expected->table_count);
    for (size_t i = 0; i < got->table_count; i++) {
        const gw_chip_table *a = &got->tables[i];
        const gw_chip_table *b = &expected->tables[i];
        size_t start = offsetof(gw_chip_table, base);
        assert_string_equal(a->names, b->names);
        assert_memory_equal(&a->base, &b->base, offsetof(gw_chip_table, empty_entry) + 2 - start);
        assert_memory_equal(a->ranges, b->ranges, a->range_count * sizeof *a->ranges);
    }
}

static void built_in_maps_survive_their_text_form(void **state) {
    static const char *const names[] = {"gt21l16t1w", "gt20l16s1y", "gt21l16s2w",
                                        "gt21l16s2y", "gt20l16j1y", "gt30l32s4w",
                                        "gt30l24t3y", "hzk16",      "gt23l16u2w"};
    for (size_t i = 0; i < COUNT(names); i++) {
        assert_succeeds(run("rom", "map", "--chip", names[i], "-o", "text.map"));
        assert_ok(rom_map_load(&map, "text.map", NULL));
        assert_same_map(&map.chip, rom_builtin_map(names[i], strlen(names[i])));
    }
    assert_contains(run("rom", "map", "--chip", "gt30l24t3y").out, HEAD);
}

static void maps_saved_on_windows_read_the_same(void **state) {
    static rom_map plain;
    write_text("plain.map", HEAD TABLE);
    assert_ok(rom_map_load(&plain, "plain.map", NULL));
    assert_succeeds(
        run_shell(("sed 's/$/\\r/' plain.map | iconv -t UTF-16 > wide.map && "
                   "(printf '\\357\\273\\277'; sed 's/ /\\t/' plain.map) > marked.map && "
                   "(cat plain.map; printf '# \\265\\347\\n') > legacy.map")));
    for (const char *const *path = (const char *[]){"wide.map", "marked.map", "legacy.map", NULL};
         *path != NULL; path++) {
        assert_ok(rom_map_load(&map, *path, NULL));
        assert_same_map(&map.chip, &plain.chip);
    }
}

/* The C form is compiled into a program that prints its fields. */
static void c_form_compiles_to_the_same_map(void **state) {
    write_text(
        "two.map", HEAD_2 TABLE
        "table b\nfaces x y\nbase 0x51C81\ncell 12x24 columns\nadvance proportional\nbaseline 20\n"
        "charset big5\nforms chinese\nindex 77 slots little-endian\nrecords 900\nrange A440-C67E "
        "471\nempty 31\ndefault y\n");
    write_text("main.c", "#include \"two.c\"\n#include <stdio.h>\nint main(void) {\n"
                         "const gw_chip_table *t = &ours.tables[1];\n"
                         "printf(\"%d %s|%s|%X %d %d %d %d %d|%d %d|%u %d %d %d|%d %X %X %d|%d\", "
                         "ours.table_count, ours.face,"
                         "t->names, t->base, t->width, t->height, t->layout, t->advance, "
                         "t->baseline, t->charset, t->forms,"
                         "t->index_base, t->index, t->low_byte_first, t->record_count, "
                         "t->range_count, t->ranges->first,"
                         "t->ranges->last, t->ranges->slot, t->empty_entry); }\n");
    assert_succeeds(run("rom", "map", "--chip", "two.map", "--name", "ours", "-o", "two.c"));
    command_result result = run_shell("'" C_COMPILER "' -Wall -Werror -I'" SOURCE_DIR
                                      "/include' main.c -o main && ./main");
    assert_string_equal(result.out,
                        "2 y|b x y|51C81 12 24 2 0 20|3 1|77 1 1 900|1 A440 C67E 471|31");
    assert_fails(run("rom", "map", "--chip", "two.map", "--name", "a b"), 2, "identifier");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(faults_are_refused_with_their_line),
        cmocka_unit_test(limits_are_exact),
        cmocka_unit_test(built_in_maps_survive_their_text_form),
        cmocka_unit_test(maps_saved_on_windows_read_the_same),
        cmocka_unit_test(c_form_compiles_to_the_same_map),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
