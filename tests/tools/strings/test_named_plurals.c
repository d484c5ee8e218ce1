/* Plural forms that go by CLDR's names, against ICU's own evaluation of its rules. */
#include "tests/tools/strings/table.h"

#include <unicode/uloc.h>
#include <unicode/upluralrules.h>
#include <unicode/ustring.h>

static void compare_language(const char *tag) {
    UErrorCode status = U_ZERO_ERROR;
    UPluralRules *rules = uplrules_open(tag, &status);
    assert_ok(gw_catalog_set_language(&catalog, tag));
    for (uint32_t i = 0; i < 1400; i++) {
        uint32_t count = i < 1200 ? i : i < 1300 ? (i - 1200) * 1000 : (i - 1300) * 100000;
        UChar name[8];
        char expected[8];
        (void)uplrules_select(rules, count, name, COUNT(name), &status);
        assert_true(U_SUCCESS(status));
        const char *form = gw_translate_plural(&catalog, NULL, "k", "k", count);
        if (strcmp(form, u_austrcpy(expected, name)) != 0) {
            fail_msg("%s gives %s for %u, not %s", tag, form, count, expected);
        }
    }
    uplrules_close(rules);
}

static void categories_agree_with_icu(void **state) {
    static const char *const tags[] = {
        "ak", "am", "ar",  "be", "br",      "bs", "ca",  "cs", "cy",   "da", "de",    "dsb",
        "en", "es", "fil", "fr", "ga",      "gd", "gv",  "he", "hi",   "hr", "hu",    "is",
        "it", "iu", "ja",  "kw", "lt",      "lv", "mk",  "mt", "pl",   "pt", "pt-BR", "pt-PT",
        "ro", "ru", "si",  "sl", "sr-Latn", "tr", "tzm", "uk", "zh-TW"};
    if (U_ICU_VERSION_MAJOR_NUM != 72) {
        print_message("the rules are those of ICU 72\n");
        skip();
    }
    FILE *file = fopen("all.csv", "w");
    static const char *const names[] = {"zero", "one", "two", "few", "many", "other"};
    for (size_t row = 0; row <= COUNT(names); row++) {
        (void)fprintf(file, "%s%s", row == 0 ? "key" : "\nk_", row == 0 ? "" : names[row - 1]);
        for (size_t i = 0; i < COUNT(tags); i++) {
            (void)fprintf(file, ",%s", row == 0 ? tags[i] : names[row - 1]);
        }
    }
    assert_int_equal(fclose(file), 0);
    assert_succeeds(make_table("all.csv"));
    open_table(NULL);
    for (size_t i = 0; i < COUNT(tags); i++) {
        compare_language(tags[i]);
    }
}

static void each_format_has_its_way_to_write_them(void **state) {
    static const char *const files[][2] = {
        {"ru.yml", "ru:\n  k:\n    other: d\n    one: a\n    few: b\n    many: c\n"},
        {"ru.json", "{\"k_one\": \"a\", \"k_few\": \"b\", \"k_many\": \"c\", \"k_other\": \"d\"}"},
        {"ru.arb", "{\"k\": \"{n, plural, one{a} few {b} many{c} other{d}}\"}"},
        {"ru.properties", "k.one=a\nk.few=b\nk.other=c\n"},
        {"ru.csv", "key,ru\nk[one],a\nk[few],b\nk[many],c\n"},
        {"ru.xml", "<resources><plurals name='k'><item quantity='one'>a</item><item quantity='few'>"
                   "b</item><item quantity='many'>c</item></plurals></resources>"},
        {"ru.ts", "<TS><context><message numerus='yes'><source>k</source><translation><numerusform>"
                  "a</numerusform><numerusform>b</numerusform><numerusform>c</numerusform>"
                  "</translation></message></context></TS>"},
        {"ru.xlf",
         "<xliff><file><group restype='x-gettext-plurals'><trans-unit><source>k</source>"
         "<target>a</target></trans-unit><trans-unit><source>ks</source><target>b</target>"
         "</trans-unit><trans-unit><source>ks</source><target>c</target></trans-unit>"
         "</group></file></xliff>"}};
    for (size_t i = 0; i < COUNT(files); i++) {
        write_text(files[i][0], files[i][1]);
        command_result result = make_table(files[i][0]);
        assert_succeeds(result);
        assert_int_equal(result.err[0] != '\0', strstr(files[i][0], "properties") != NULL);
        open_table("ru");
        assert_counts("k", 21, "a");
        assert_counts("k", 3, "b");
        assert_counts("k", 11, "c");
    }
}

static void unnamed_forms_follow_qt(void **state) {
    static const char *const cases[][3] = {
        {"fr", "<numerusform>b</numerusform>", "aab"},
        {"tr", "", "aaa"},
        {"lv", "<numerusform>b</numerusform><numerusform>c</numerusform>", "cab"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        char text[256];
        (void)sprintf(
            text,
            "<TS language='%s'><context><message numerus='yes'><source>k</source>"
            "<translation><numerusform>a</numerusform>%s</translation></message></context></TS>",
            cases[i][0], cases[i][1]);
        write_text("x.ts", text);
        assert_succeeds(make_table("x.ts"));
        open_table(cases[i][0]);
        for (uint32_t count = 0; count < 3; count++) {
            assert_counts("k", count, ((char[]){cases[i][2][count], '\0'}));
        }
    }
}

static void exact_numbers_come_before_categories(void **state) {
    write_text("ar.arb",
               "{\"k\": \"{who}: {n, plural, =7{a week} =0{none} few{# few} other{{n} x}}.\","
               "\"j\": \"{n,plural,zero{z}few{f}other{o}=1{1}}\","
               "\"s\": \"{g, select, other{x}}\"}");
    command_result result = make_table("ar.arb");
    assert_succeeds(result);
    assert_contains(result.err, "\"s\" has a select");
    open_table("ar");
    assert_counts("k", 0, "{who}: none.");
    assert_counts("k", 7, "{who}: a week.");
    assert_counts("k", 8, "{who}: {n} few.");
    assert_counts("k", 1, "{who}: {n} x.");
    assert_counts("j", 0, "z");
    assert_counts("j", 1, "1");
    assert_counts("j", 7, "f");
}

static void the_source_language_stands_in_with_its_own_rule(void **state) {
    write_text("en.json",
               "{\"k_one\": \"day\", \"k_other\": \"days\", \"j_one\": \"a\", \"j_other\": \"b\"}");
    write_text("ru.json", "{\"k_one\": null}");
    write_text("ja.json", "{\"k_other\": \"日\"}");
    assert_succeeds(make_table("en.json", "ru.json", "ja.json"));
    open_table("ru");
    assert_counts("k", 1, "day");
    assert_counts("k", 21, "days");
    open_table("ja");
    assert_counts("k", 1, "日");
    assert_counts("j", 1, "a");
}

static void the_last_of_two_forms_of_one_name_counts(void **state) {
    write_text("de.yml", "k: {one: a, other: b, one: c}\nj_one: d\nj_other: e\nj_one: f\n");
    assert_succeeds(make_table("de.yml"));
    open_table("de");
    assert_counts("k", 1, "c");
    assert_counts("j", 1, "f");
    assert_counts("j", 2, "e");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(categories_agree_with_icu),
        cmocka_unit_test(each_format_has_its_way_to_write_them),
        cmocka_unit_test(unnamed_forms_follow_qt),
        cmocka_unit_test(exact_numbers_come_before_categories),
        cmocka_unit_test(the_source_language_stands_in_with_its_own_rule),
        cmocka_unit_test(the_last_of_two_forms_of_one_name_counts),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
