/* Each limit of the command in docs/limits.md, passed with little memory and time to spare. */
#include "tests/support/command.h"
#include "tests/support/installed_fonts.h"

#define LARGE_FONT " --font " NOTO("") "@150"
#define PLURAL "echo 'msgid \"a\" msgid_plural \"b\"'"
#define MAP_TABLE                                                                                  \
    "'table t%d\\nbase 0\\ncell 8x8 rows\\nadvance 8\\nbaseline 7\\ncharset unicode\\n"

typedef struct excess {
    const char *preparation, *arguments, *words;
} excess;

/* ASan maps terabytes, so it can have no limit on memory. */
static void assert_refused(const excess *cases, size_t count, int mebibytes, int code) {
#ifdef SANITIZED
    const char *limit = ":";
#else
    const char *limit = "ulimit -v";
#endif
    for (const excess *each = cases; each < cases + count; each++) {
        char script[1024];
        (void)snprintf(script, sizeof script, "%s; ulimit -t 60; %s %d; \"$0\" %s",
                       each->preparation, limit, mebibytes * 1024, each->arguments);
        assert_fails(run_shell(script), code, each->words);
        assert_string_equal(run_shell("ls -A | grep -e glyphwire -e ^out").out, "");
    }
}

static void a_large_file_is_refused_unread(void **state) {
    static const excess cases[] = {
        {"truncate -s 65M a.txt", "show --file a.txt", "64 MiB"},
        {"truncate -s 65M a.json", "pack --text a.json -o out.gwf", "64 MiB"},
        {"truncate -s 65M a.mo", "strings a.mo -o out.gws", "64 MiB"},
        {"truncate -s 65M a.png", "image a.png -o out.c", "64 MiB"},
        {"truncate -s 65M a.map", "rom map --chip a.map", "64 MiB"},
        {"truncate -s 256M a.ttf", "show a --font a.ttf@12", "256 MiB"},
        {"truncate -s 129M a.gws", "inspect a.gws", "128 MiB"},
        {"truncate -s 17M a.bin", "rom scan a.bin --chip hzk16 -o out.map", "16 MiB"}};
    assert_refused(cases, COUNT(cases), 60, 1);
}

static void too_many_or_too_deep_is_refused(void **state) {
    static const excess cases[] = {
        {"yes [ | head -n 100000 >a.json", "pack --text a.json -o out.gwf", "64 deep"},
        {"yes a | head -n 4000001 >a.txt", "pack --text a.txt -o out.gwf", "4000000 messages"},
        {"{ " PLURAL "; seq -f 'msgstr[%g] \"c\"' 0 16; } >de.po", "strings de.po -o out.gws",
         "16 plural forms"},
        {"{ echo 'msgid \"\" msgstr \"Plural-Forms: nplurals=2; plural=\"'; "
         "yes '\"(\"' | head -n 65; echo '\"n\"'; yes '\")\"' | head -n 65; " PLURAL
         "; echo 'msgstr[0] \"c\" msgstr[1] \"d\"'; } >de.po",
         "strings de.po -o out.gws", "too deeply nested"},
        {"seq -f 'msgid \"%g\" msgstr \"a\"' 65536 >de.po", "strings de.po -o out.gws", "65535"},
        {"for n in $(seq 100 355); do { printf 'msgid \"\" msgstr \"Language: es-%d\"' $n; "
         "echo ' msgid \"a\" msgstr \"b\"'; } >l$n.po; done",
         "strings l*.po -o out.gws", "255 languages"},
        {"printf '#define a_width 4097\\n#define a_height 1\\nchar a_bits[] = {0};' >a.xbm",
         "image a.xbm -o out.c", "4096 by 4096"},
        {"{ echo glyphwire-map 1; printf " MAP_TABLE "range 20-21 0\\n' $(seq 33); } >a.map",
         "rom map --chip a.map", "32 tables"},
        {"{ echo glyphwire-map 1; printf " MAP_TABLE
         "' 1; seq 100 164 | sed 's/.*/range &-& 0/'; } >a.map",
         "rom map --chip a.map", "64 ranges"}};
    assert_refused(cases, COUNT(cases), 512, 1);
}

static void options_name_their_bounds(void **state) {
    static const excess cases[] = {{":", "show a --scale 17", "1 to 16"},
                                   {":", "show a --font a.ttf@256", "1 to 255"},
                                   {":", "show a $(yes -- --font=a | head -n 65)", "holds 64"}};
    assert_refused(cases, COUNT(cases), 60, 2);
}

/* U+2E3B is a dash of three ems. */
static void a_large_glyph_has_a_cause_and_a_cure(void **state) {
    static const excess cases[] = {
        {"echo a\u2E3B >a.txt", "show --file a.txt" LARGE_FONT,
         "over 255 pixels wide or high; give"},
        {":", "show --tail <a.txt" LARGE_FONT, "over 255 pixels wide or high; give"},
        {":", "pack --text a.txt -o out.gwf" LARGE_FONT, "U+2E3B is larger than 255 pixels; use"}};
    need_file(NOTO(""));
    assert_refused(cases, COUNT(cases), 60, 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_large_file_is_refused_unread),
        cmocka_unit_test(too_many_or_too_deep_is_refused),
        cmocka_unit_test(options_name_their_bounds),
        cmocka_unit_test(a_large_glyph_has_a_cause_and_a_cure),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
