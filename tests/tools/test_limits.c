/* Each limit of the command in docs/limits.md, passed with little memory and time to spare. */
#include "tests/support/command.h"
#include "tests/support/installed_fonts.h"
#include "tests/support/made_font.h"

#define LARGE_FONT " --font " NOTO("") "@150"
#define NASTALIQ "/usr/share/fonts/truetype/noto/NotoNastaliqUrdu-Regular.ttf"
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
         "rom map --chip a.map", "64 ranges"},
        {"{ echo glyphwire-map 1; printf 'table %0256d\\n' 1; } >a.map", "rom map --chip a.map",
         "255"},
        {"{ echo glyphwire-map 1; printf 'table %0128d\\n' 1; } >a.map", "rom map --chip a.map",
         "127 bytes"},
        {"printf '0041:%0160d\\n' 1 >a.hex", "show A --font a.hex", "a.hex:1"},
        {"printf '{\"a\": \"{n, plural, %s other{b}}\"}' \"$(seq -s ' ' -f '=%g{a}' 20 30)\" "
         ">de.json",
         "strings de.json -o out.gws", "10 numbers"},
        {"a=$(seq -s ' ' -f '{%g}' 0 64); printf '#, python-brace-format\\nmsgid \"%s\" msgstr "
         "\"%s.\"' \"$a\" \"$a\" >de.po",
         "strings de.po -o out.gws", "64 arguments"},
        {"{ echo 'msgid \"\" msgstr \"Plural-Forms: nplurals=2; plural=\"'; "
         "seq -f '\"n==%g||\"' 1000 1400; echo '\"n==1\"'; " PLURAL
         "; echo 'msgstr[0] \"c\" msgstr[1] \"d\"'; } >de.po",
         "strings de.po -o out.gws", "too long"},
        {"{ printf 'de:\\n  a0: &a0 %0999d\\n' 1; for n in 1 2 3 4; do p=*a$((n - 1)); "
         "echo \"  a$n: &a$n [$p, $p, $p, $p, $p, $p, $p, $p]\"; done; } >de.yml",
         "strings de.yml -o out.gws", "64 times its size"}};
    assert_refused(cases, COUNT(cases), 512, 1);
}

static void options_name_their_bounds(void **state) {
    static const excess cases[] = {{":", "show a --scale 17", "1 to 16"},
                                   {":", "show a --font a.ttf@256", "1 to 255"},
                                   {":", "show a --line-height 256", "255"},
                                   {":", "show a --baseline 256", "255"},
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

static void too_many_large_glyphs_are_refused(void **state) {
    static const excess cases[] = {
        {":", "pack --font " NOTO_CJK "@200 --range 4E00-5300 --bpp 4 --no-compress -o out.gwf",
         "16 MiB"},
        {"\"$0\" pack --font " NOTO("") ":range=57@200 --font " UNIFONT_HEX
                                        " --range 57,4E00-9FFF -o a.gwf 2>log",
         "inspect a.gwf -o out.png", "16384 pixels"}};
    need_file(NOTO_CJK);
    need_file(UNIFONT_HEX);
    assert_refused(cases, COUNT(cases), 4096, 1);
}

/* At 100 pixels, a pixel is 10 of the font's units. */
static command_result pack_kerned_by(int pixels) {
    const uint16_t units = (uint16_t)(10 * pixels);
    const uint8_t kern[] = {BE16(0), BE16(1),         BE16(0),         BE16(20),
                            BE16(1), BE16(1),         BE16(6),         BE16(0),
                            BE16(0), BE16(CAPITAL_H), BE16(CAPITAL_A), BE16(units)};
    swap_table(NOTO(""), "GPOS", "kern", kern, sizeof kern);
    return run("pack", "--font", "made.ttf@100", "--range", "41,48", "-o", "a.gwf");
}

static void kerning_fits_a_signed_byte(void **state) {
    assert_succeeds(pack_kerned_by(-128));
    assert_succeeds(pack_kerned_by(127));
    assert_fails(pack_kerned_by(-129), 1, "U+0048 and U+0041 kern by -129 pixels");
    assert_fails(pack_kerned_by(128), 1, "-128 to 127");
}

/* Plane 15 has 65,534 characters, and the first font, which kerns, adds A and then B. */
static void kerning_is_among_65535_characters(void **state) {
#define WITH_PLANE_15 "pack --bare --font " NOTO("") " --font a.hex --range F0000-FFFFD,"
    static const excess cases[] = {{":", WITH_PLANE_15 "41-42 -o out.gwf", "65,535 characters"}};
    need_file(NOTO(""));
    assert_succeeds(run_shell("printf '%X:00000000000000000000000000000001\\n' "
                              "$(seq 983040 1048573) >a.hex; \"$0\" " WITH_PLANE_15 "41 -o a.gwf"));
    assert_refused(cases, COUNT(cases), 4096, 1);
}

/* By hb-shape, 126 of beh and a lam are 254 glyphs in Nastaliq, and 127 of beh are 255. */
static void a_word_has_254_glyphs(void **state) {
#define BEHS "printf 'ب%.0s' $(seq 126) >a.txt; "
#define IN_NASTALIQ "pack --font " NASTALIQ "@8 --text a.txt"
    static const excess cases[] = {
        {BEHS "echo ب >>a.txt", IN_NASTALIQ " -o out.gwf", "over 254 glyphs"}};
    need_file(NASTALIQ);
    assert_succeeds(run_shell(BEHS "echo ل >>a.txt; \"$0\" " IN_NASTALIQ " -o a.gwf"));
    assert_refused(cases, COUNT(cases), 4096, 1);
}

/* Each letter has a font of its own, and bears a stack of 30 accents in ever new orders. */
static void shaped_words_have_65535_glyphs(void **state) {
    static const excess cases[] = {
        {"LC_ALL=C awk 'BEGIN { for (i = 0; i < 4000; i++) { printf \"%c\", 97 + i % 26; "
         "for (j = 0; j < 30; j++) { s = (s * 75 + 74) % 65537; printf \"\\314%c\", 128 + s % 21 } "
         "print \"\" } }' >a.txt",
         "pack --jobs 1 --text a.txt -o out.gwf "
         "$(printf ' --font " NOTO("") ":range=%X,300-314@60' $(seq 97 122))",
         "65,535 shaped glyphs"}};
    need_file(NOTO(""));
    assert_refused(cases, COUNT(cases), 4096, 1);
}

/* Every string of this .mo file is the same 200 bytes. */
static void a_mo_file_holds_four_times_its_size(void **state) {
    enum { STRINGS = 50, LENGTH = 200, TABLE = 28, TEXT = TABLE + 8 * STRINGS };
    uint32_t words[(TEXT + LENGTH) / 4 + 1] = {0x950412DE, 0, STRINGS, TABLE, TABLE};
    for (size_t i = 0; i < STRINGS; i++) {
        words[TABLE / 4 + 2 * i] = LENGTH;
        words[TABLE / 4 + 2 * i + 1] = TEXT;
    }
    memset(&words[TEXT / 4], 'a', LENGTH);
    write_file("de.mo", words, sizeof words);
    assert_fails(run("pack", "--text", "de.mo", "-o", "out.gwf"), 1, "damaged");
    words[2] = 5;
    write_file("de.mo", words, sizeof words);
    assert_succeeds(run("pack", "--text", "de.mo", "-o", "a.gwf"));
}

/* Whether `strings` finds Polish in the table that the script prints. */
static bool finds_polish(const char *script) {
    char line[256];
    (void)snprintf(
        line, sizeof line,
        "{ %s; } >a.csv; \"$0\" strings a.csv -o t.gws && \"$0\" inspect t.gws | grep -qw pl",
        script);
    return run_shell(line).code == 0;
}

static void a_header_is_sought_only_so_far(void **state) {
    assert_true(finds_polish("yes Title | head -n 99; echo en,pl; echo Yes,Tak"));
    assert_false(finds_polish("yes Title | head -n 101; echo en,pl; echo Yes,Tak"));
    assert_true(finds_polish("c=$(printf %510s | tr ' ' ,); echo en,de${c}pl; echo Yes,Ja${c}Tak"));
    assert_false(
        finds_polish("c=$(printf %511s | tr ' ' ,); echo en,de${c}pl; echo Yes,Ja${c}Tak"));
}

static void words_made_with_placeholders_are_counted(void **state) {
    const char *script = "{ seq -f 'w%%g' %d; seq 200 | tr 0-9 a-j | sed 's/$/%%s/'; } >a.txt; "
                         "\"$0\" pack --text a.txt -o a.gwf";
    char line[256];
    (void)snprintf(line, sizeof line, script, 100);
    assert_string_equal(run_shell(line).err, "");
    (void)snprintf(line, sizeof line, script, 101);
    assert_fails(run_shell(line), 0, "over 20000");
}

static void a_proof_shows_the_start_of_a_long_line(void **state) {
    assert_succeeds(run_shell("printf %0200d 0 >a.txt; \"$0\" proof a.txt --fit 1100 -o a.html"));
    /* A PNG's width is its bytes 16 to 19. */
    assert_string_equal(run_shell("grep -o 'base64,[^\"]*' a.html | head -n 1 | cut -c 8- | base64 "
                                  "-d | od -An -tx1 -j16 -N4")
                            .out,
                        " 00 00 04 00\n");
}

/* Whether a letter shows after that many control characters, which take no room. */
static bool shows_after(int bytes) {
    char line[256];
    (void)snprintf(line, sizeof line,
                   "{ head -c %d /dev/zero | tr '\\0' '\\1'; echo a; } >a.txt; \"$0\" show --file "
                   "a.txt -o b.pbm",
                   bytes);
    assert_int_equal(run_shell(line).code, 0);
    return files_are_equal("a.pbm", "b.pbm");
}

/* It keeps room for the longest character. */
static void a_screen_takes_8192_bytes(void **state) {
    assert_succeeds(run("show", "a", "-o", "a.pbm"));
    assert_true(shows_after(8192 - 4));
    assert_false(shows_after(8192));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_large_file_is_refused_unread),
        cmocka_unit_test(too_many_or_too_deep_is_refused),
        cmocka_unit_test(too_many_large_glyphs_are_refused),
        cmocka_unit_test(kerning_fits_a_signed_byte),
        cmocka_unit_test(kerning_is_among_65535_characters),
        cmocka_unit_test(a_word_has_254_glyphs),
        cmocka_unit_test(shaped_words_have_65535_glyphs),
        cmocka_unit_test(a_mo_file_holds_four_times_its_size),
        cmocka_unit_test(a_header_is_sought_only_so_far),
        cmocka_unit_test(words_made_with_placeholders_are_counted),
        cmocka_unit_test(a_proof_shows_the_start_of_a_long_line),
        cmocka_unit_test(a_screen_takes_8192_bytes),
        cmocka_unit_test(options_name_their_bounds),
        cmocka_unit_test(a_large_glyph_has_a_cause_and_a_cure),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
