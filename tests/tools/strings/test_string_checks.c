/* What `strings` accepts and refuses, with `msgfmt -c` and the C library as the other judges. */
#include "tests/tools/strings/table.h"

#define HEADER_WITH(rule)                                                                          \
    "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\nPlural-Forms: " rule "\\n\"\n"
#define HEADER HEADER_WITH("nplurals=3; plural=n==1 ? 0 : n%10==2 ? 1 : 2;")
#define C_FORMAT HEADER "#, c-format\n"
#define BRACES HEADER "#, python-brace-format\n"
#define PLURAL(source, a, b, c)                                                                    \
    "msgid \"k\" msgid_plural \"" source "\" msgstr[0] \"" a "\" msgstr[1] \"" b                   \
    "\" msgstr[2] \"" c "\""

static bool msgfmt_accepts(void) {
    return run_shell("msgfmt -c de.po -o de.mo").code == 0;
}

static void verdicts_agree_with_msgfmt(void **state) {
    static const char *const files[] = {
        C_FORMAT "msgid \"%d file in %s\" msgstr \"Eine Datei in %2$s\"",
        C_FORMAT PLURAL("%d files in %s", "Eine in %2$s", "%d in %s", "%d in %s"),
        C_FORMAT "msgid \"%d of %s\" msgstr \"%2$s: %1$d\"",
        C_FORMAT "msgid \"%d of %s\" msgstr \"%2$s: %d\"",
        C_FORMAT "msgid \"%d of %s\" msgstr \"%d\"",
        C_FORMAT "msgid \"%d\" msgstr \"%c\"",
        C_FORMAT "msgid \"%d\" msgstr \"%hhd\"",
        C_FORMAT "msgid \"%*d\" msgstr \"%2$*1$i\"",
        C_FORMAT "msgid \"%.1f V\" msgstr \"%.2lf V\"",
        C_FORMAT "msgid \"Fan at 100% power\" msgstr \"Lüfter bei 100 %\"",
        HEADER "#, no-c-format\nmsgid \"Fan at 100% power\" msgstr \"Lüfter bei 100 %\"",
        HEADER "#, possible-c-format\nmsgid \"%d\" msgstr \"%s\"",
        C_FORMAT PLURAL("%d", "eine", "%d", "%d"),
        C_FORMAT PLURAL("%d", "eine", "zwei", "%d"),
        HEADER "#, c-format, range: 0..11\n" PLURAL("%d", "eine", "zwei", "%d"),
        HEADER "#, c-format, range: 0..12\n" PLURAL("%d", "eine", "zwei", "%d"),
        HEADER_WITH("nplurals=3; plural=n%4;") PLURAL("ks", "a", "b", "c"),
        HEADER_WITH("nplurals=3; plural=n%3-1;") PLURAL("ks", "a", "b", "c"),
        HEADER_WITH("nplurals=3; plural=n/0;") PLURAL("ks", "a", "b", "c"),
        BRACES "msgid \"{a} of {b}\" msgstr \"{b}: {a} {{\"",
        BRACES "msgid \"{a} of {b}\" msgstr \"{a}\"",
        BRACES "msgid \"{name}\" msgstr \"{Name}\"",
        BRACES "msgid \"{0}\" msgstr \"{0\"",
        BRACES PLURAL("{n}", "eine", "{n}", "{n}"),
        BRACES PLURAL("{n}", "eine", "zwei", "{n}"),
        HEADER "msgid \"Press <PRINT> to start\" msgstr \"<PRINT> drücken\"",
        C_FORMAT "msgid \"%d: <PRIME>\" msgstr \"%d: <PRIME>\"",
        HEADER
        "msgid \"k\" msgid_plural \"ks\" msgstr[ 0 ] \"a\" msgstr [1]\"b\" msgstr\n[\n2] \"c\""};
    size_t accepted = 0;
    for (size_t i = 0; i < COUNT(files); i++) {
        write_text("de.po", files[i]);
        bool expected = msgfmt_accepts();
        command_result result = make_table("de.po");
        if (result.code != !expected) {
            fail_msg("msgfmt %s this, but we say \"%s\":\n%s", expected ? "accepts" : "refuses",
                     result.err, files[i]);
        }
        accepted += expected;
    }
    assert_int_equal(accepted, 11);
}

static void rare_spellings_give_what_msgfmt_does(void **state) {
    write_text("de.po",
               "msgid \"\"\nmsgstr \"\"\n\"Content-Type: text/plain; \"\n  \"char\"\n"
               "\"set=ISO-8859-\\\n1\\n\"\n\nmsgid \"a\"\nmsgstr \"Zur\\\n\xFC\" \\\n\"ck\"\n");
    assert_true(msgfmt_accepts());
    assert_succeeds(run("strings", "de.mo", "-o", "mo.gws"));
    assert_succeeds(make_table("de.po"));
    assert_true(files_are_equal("mo.gws", "table.gws"));
    open_table("de");
    assert_translates("a", "Zurück");
    write_text("de.po", "msgid \"a\\\nb\" msgstr \"c\"\nmsgid \"d\" msgstr e");
    assert_fails(make_table("de.po"), 1, "de.po:3: ");
}

/* The formats are made at run time. */
#pragma GCC diagnostic ignored "-Wformat-nonliteral"

static void whatever_is_kept_prints_as_the_c_library_does(void **state) {
    static const char *const pieces[] = {"%d",   "%s",   "%ld", "%1$d", "%2$s", "%3$ld",
                                         "%1$s", "%4$d", "%%",  "%",    " x",   "%5d",
                                         "%lld", "%n",   "%f",  "%-3s", "%g",   "%p"};
    enum { MESSAGES = 3000 };
    uint64_t seed = 5;
    FILE *file = fopen("de.po", "w");
    for (int i = 0; i < MESSAGES; i++) {
        (void)fprintf(file, "%smsgctxt \"%d\" msgid \"%%d %%s %%ld\" msgstr \"-",
                      i % 2 != 0 ? "#, c-format\n" : "", i);
        for (int left = random_between(&seed, 1, 3); left > 0; left--) {
            (void)fputs(pieces[random_next(&seed) % COUNT(pieces)], file);
        }
        (void)fputs("\"\n", file);
    }
    assert_int_equal(fclose(file), 0);
    assert_succeeds(make_table("de.po", "--lenient"));
    open_table("de");
    int kept = 0;
    for (int i = 0; i < MESSAGES; i++) {
        char context[8];
        char ours[64];
        char theirs[64];
        (void)sprintf(context, "%d", i);
        const char *format = gw_translate(&catalog, context, "%d %s %ld");
        assert_ok(gw_format(ours, sizeof ours, format, -7, "text", 123456789L));
        (void)sprintf(theirs, format, -7, "text", 123456789L);
        assert_string_equal(ours, theirs);
        kept += format[0] == '-';
    }
    assert_in_range(kept, MESSAGES / 10, MESSAGES / 2);
}

static void every_error_is_listed_and_may_be_a_warning(void **state) {
    write_text("de.po", C_FORMAT "msgid \"Fan at 100% power\" msgstr \"Lüfter bei 100 %\"\n"
                                 "#, c-format\nmsgid \"100% done\" msgstr \"100% fertig\"\n"
                                 "#, c-format\nmsgid \"%d left\" msgstr \"noch %s\"\n"
                                 "#, c-format\nmsgid \"%lld B\" msgstr \"%lld Byte\"\n");
    write_text("table.gws", "old");
    command_result result = make_table("de.po");
    assert_int_equal(result.code, 1);
    static const char *const words[] = {"de.po:4: ", "de.po:6: ",   "de.po:8: ", "de.po:10: ",
                                        "4 errors",  "no-c-format", "--lenient"};
    for (size_t i = 0; i < COUNT(words); i++) {
        assert_contains(result.err, words[i]);
    }
    assert_string_equal(run_shell("cat table.gws").out, "old");
    result = make_table("de.po", "--lenient");
    assert_succeeds(result);
    assert_contains(result.err, "de.po:8: ");
    open_table("de");
    assert_translates("Fan at 100% power", "Lüfter bei 100 %");
    assert_translates("100% done", "100% fertig");
    assert_translates("%d left", "%d left");
}

static void names_are_held_to_the_source_language(void **state) {
    write_text("en.json", "{\"a\": \"%d left\", \"b\": \"Hi {name}\", \"c\": \"%d.%m.%Y\","
                          "\"d\": {\"one\": \"One in %2$s\", \"other\": \"%1$d in %2$s\"}}");
    write_text("de.json", "{\"a\": \"noch %s\", \"b\": \"Hallo {Name}\", \"c\": \"%Y\","
                          "\"d\": {\"one\": \"Eine in %2$s\", \"other\": \"%2$s hat %1$d\"}}");
    command_result result = make_table("en.json", "de.json");
    assert_succeeds(result);
    assert_contains(result.err, "de.json:1: the placeholders differ from those of \"Hi {name}\"");
    open_table("de");
    assert_translates("a", "%d left");
    assert_translates("b", "Hi {name}");
    assert_translates("c", "%Y");
    assert_counts("d", 1, "%2$s hat %1$d");
}

static void tables_match_scripts_and_regions(void **state) {
    write_text("x.csv", "key,sr,sr@latin,uk_UA,zh_TW,zh_CN,en_GB\nk,ћ,ć,ї,繁,简,colour\n");
    assert_succeeds(make_table("x.csv"));
    static const char *const cases[][2] = {{"sr@latin", "ć"}, {"sr_RS", "ћ"},
                                           {"uk", "ї"},       {"zh-Hant-TW", "繁"},
                                           {"zh", "简"},      {"en_GB", "colour"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        open_table(cases[i][0]);
        assert_translates("k", cases[i][1]);
    }
    assert_status(gw_catalog_set_language(&catalog, "uk@latin"), GW_ERR_UNSUPPORTED);
    assert_status(gw_catalog_set_language(&catalog, "en"), GW_ERR_UNSUPPORTED);
    assert_translates("k", "k");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(verdicts_agree_with_msgfmt),
        cmocka_unit_test(rare_spellings_give_what_msgfmt_does),
        cmocka_unit_test(whatever_is_kept_prints_as_the_c_library_does),
        cmocka_unit_test(every_error_is_listed_and_may_be_a_warning),
        cmocka_unit_test(names_are_held_to_the_source_language),
        cmocka_unit_test(tables_match_scripts_and_regions),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
