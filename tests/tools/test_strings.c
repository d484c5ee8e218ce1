/* `glyphwire strings` and the core's reader, against the C library's gettext. */
#include "tests/support/command.h"

#include "tools/cli/strings/plural_rule.h"

#include <libintl.h>
#include <locale.h>
#include <zlib.h>

#define HEADER(language, rule)                                                                     \
    "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\nLanguage: " language           \
    "\\nPlural-Forms: " rule "\\n\"\n"
#define FILES "msgid \"file\" msgid_plural \"files\" "

static uint8_t *table;
static size_t table_size;

static gw_catalog open_table(const char *path, const char *language) {
    gw_catalog catalog;
    free(table);
    table = (uint8_t *)read_file(path, &table_size);
    assert_ok(gw_catalog_open(&catalog, table, table_size));
    assert_ok(gw_catalog_set_language(&catalog, language));
    return catalog;
}

static gw_catalog open_sample(const char *language) {
    write_text("a.po", HEADER("pt", "nplurals=2; plural=n != 1;") FILES
               "msgstr[0] \"ficheiro\" msgstr[1] \"ficheiros\"\n"
               "msgid \"Open\" msgstr \"Abrir\"\nmsgid \"Mouse\" msgstr \"Rato\"\n"
               "msgctxt \"door\" msgid \"Open\" msgstr \"Aberta\"\n"
               "msgctxt \"\" msgid \"Open\" msgstr \"Vazio\"\n"
               "#, fuzzy\nmsgid \"Close\" msgstr \"Perto\"\n");
    write_text("b.po", HEADER("pt_BR", "nplurals=2; plural=n > 1;") FILES
               "msgstr[0] \"arquivo\" msgstr[1] \"\"\nmsgid \"Mouse\" msgstr \"Mouse\"\n");
    write_text("ja.po", FILES "msgstr[0] \"ファイル\"\nmsgid \"Open\" msgstr \"開く\"\n");
    assert_succeeds(run("strings", "b.po", "ja.po", "a.po", "-o", "sample.gws"));
    return open_table("sample.gws", language);
}

static void contexts_and_fallbacks(void **state) {
    gw_catalog catalog = open_sample("PT_br.UTF-8");
    assert_string_equal(gw_translate(&catalog, NULL, "Open"), "Abrir");
    assert_string_equal(gw_translate(&catalog, "door", "Open"), "Aberta");
    assert_string_equal(gw_translate(&catalog, "", "Open"), "Vazio");
    assert_string_equal(gw_translate(&catalog, "do", "Open"), "Open");
    assert_string_equal(gw_translate(&catalog, NULL, "Close"), "Close");
    assert_string_equal(gw_translate(&catalog, NULL, "Mouse"), "Mouse");
    assert_string_equal(gw_translate(&catalog, NULL, ""), "");
    assert_null(gw_translate(&catalog, NULL, NULL));
    assert_string_equal(gw_translate_plural(&catalog, NULL, "file", "files", 0), "arquivo");
    assert_string_equal(gw_translate_plural(&catalog, NULL, "file", "files", 2), "ficheiros");

    assert_ok(gw_catalog_set_language(&catalog, "pt-PT"));
    assert_string_equal(gw_translate(&catalog, NULL, "Mouse"), "Rato");
    assert_ok(gw_catalog_set_language(&catalog, "ja"));
    assert_string_equal(gw_translate_plural(&catalog, NULL, "file", "files", 2), "ファイル");
    assert_status(gw_catalog_set_language(&catalog, "jam"), GW_ERR_UNSUPPORTED);
    assert_string_equal(gw_translate_plural(&catalog, NULL, "file", "files", 1), "file");
    assert_string_equal(gw_translate_plural(&catalog, NULL, "file", "files", 0), "files");
    assert_string_equal(gw_catalog_language_at(&catalog, 2), "pt-BR");
    assert_null(gw_catalog_language_at(&catalog, 3));
}

static void the_order_and_kind_of_files_do_not_matter(void **state) {
    (void)open_sample(NULL);
    assert_succeeds(run_shell("msgfmt a.po -o a.mo && msgfmt --endianness=big b.po -o b.mo"));
    assert_succeeds(run("strings", "a.mo", "b.mo", "a.po", "ja.po", "-o", "again.gws"));
    assert_true(files_are_equal("sample.gws", "again.gws"));
}

static void use_everything(gw_catalog *catalog) {
    static const char *const sources[] = {"Open", "Mouse", "file", "", "zzz"};
    const char *tag = NULL;
    for (size_t i = 0; (tag = gw_catalog_language_at(catalog, i)) != NULL; i++) {
        (void)gw_catalog_set_language(catalog, tag);
        for (uint32_t j = 0; j < COUNT(sources); j++) {
            assert_true(strlen(gw_translate(catalog, "door", sources[j])) < table_size);
            assert_true(strlen(gw_translate_plural(catalog, NULL, sources[j], "", j)) < table_size);
        }
    }
}

static void damage_is_refused_or_stays_in_bounds(void **state) {
    gw_catalog catalog = open_sample(NULL);
    uint8_t *copy = malloc(table_size);
    for (size_t at = 0; at < table_size; at++) {
        assert_status(gw_catalog_open(&catalog, table, at), GW_ERR_FORMAT);
        for (unsigned change = 1; change < 256; change++) {
            memcpy(copy, table, table_size);
            copy[at] ^= (uint8_t)change;
            assert_int_equal(gw_catalog_open(&catalog, copy, table_size),
                             at / 4 == 1 ? GW_ERR_VERSION : GW_ERR_FORMAT);
            assert_string_equal(gw_translate(&catalog, NULL, "Open"), "Open");

            /* With a checksum to match, the checks behind it are reached. */
            uLong checksum = crc32(0, copy + 12, (uInt)table_size - 12);
            for (size_t i = 0; i < 4; i++) {
                copy[8 + i] = (uint8_t)(checksum >> 8 * i);
            }
            gw_status status = gw_catalog_open(&catalog, copy, table_size);
            assert_true(at / 4 != 2 || status == GW_OK);
            use_everything(&catalog);
        }
    }
    free(copy);
}

/* Points the C library at the folder's .mo files, or skips if this one will not translate. */
static void use_gettext(const char *domain, const char *folder, const char *locale) {
    assert_int_equal(setenv("LANGUAGE", locale, 1), 0);
    if (setlocale(LC_ALL, "C.UTF-8") == NULL || bindtextdomain(domain, folder) == NULL ||
        *dgettext(domain, "") == '\0') {
        print_message("the C library does not translate %s in the C.UTF-8 locale\n", domain);
        skip();
    }
}

static void compare_rule(const char *rule) {
    static int serial;
    char domain[16];
    char text[2048];
    (void)sprintf(domain, "rule%d", serial++);
    (void)sprintf(text,
                  HEADER("kw", "nplurals=6; plural=%s;") FILES
                  "msgstr[0] \"0\" msgstr[1] \"1\" msgstr[2] \"2\" msgstr[3] \"3\" "
                  "msgstr[4] \"4\" msgstr[5] \"5\"",
                  rule);
    write_text("rule.po", text);
    (void)sprintf(text, "mkdir -p kw/LC_MESSAGES && msgfmt rule.po -o kw/LC_MESSAGES/%s.mo",
                  domain);
    assert_succeeds(run_shell(text));
    assert_succeeds(run("strings", "rule.po", "--lenient", "-o", "rule.gws"));
    gw_catalog catalog = open_table("rule.gws", "kw");
    use_gettext(domain, ".", "kw");
    for (uint32_t i = 0; i < 2400; i++) {
        uint32_t count = i < 1200 ? i : (i - 1200) * 1000;
        const char *form = gw_translate_plural(&catalog, NULL, "file", "files", count);
        if (strcmp(form, dngettext(domain, "file", "files", count)) != 0) {
            fail_msg("%s gives form %s for %u", rule, form, count);
        }
    }
}

static void real_plural_rules_agree_with_gettext(void **state) {
    compare_rule("0");
    compare_rule("(n > 1)");
    compare_rule("n%10==1 && n%100!=11 ? 0 : n != 0 ? 1 : 2");
    compare_rule("(n==1) ? 0 : (n>=2 && n<=4) ? 1 : 2");
    compare_rule("n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2");
    compare_rule("n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1:2");
    compare_rule("n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5");
    compare_rule("(n == 0 || n == 1) ? 0 : n != 0 && n % 1000000 == 0 ? 1 : 2");
    compare_rule("(n == 0) ? 0 : ((n == 1) ? 1 : (((n % 100 == 2 || n % 100 == 22 || n % 100 == 42"
                 " || n % 100 == 62 || n % 100 == 82) || n % 1000 == 0 && (n % 100000 >= 1000 && "
                 "n % 100000 <= 20000 || n % 100000 == 40000 || n % 100000 == 60000 || n % 100000 "
                 "== 80000) || n != 0 && n % 1000000 == 100000) ? 2 : ((n % 100 == 3 || n % 100 =="
                 " 23 || n % 100 == 43 || n % 100 == 63 || n % 100 == 83) ? 3 : ((n != 1 && (n % "
                 "100 == 1 || n % 100 == 21 || n % 100 == 41 || n % 100 == 61)) ? 4 : 5))))");
    compare_rule("n == 0 ? 5 : 40 - 30 - 7 - 3 / n");
}

/* Grows an expression by putting a pattern in the place of one of its letters n. */
static void random_plural_rules_agree_with_gettext(void **state) {
    static const char *const patterns[] = {
        "n||n<9", "n&&n%2", "n%3==n%5", "n!=7", "n<300", "n%7<=n%4",    "n>n%9",    "n>=2",
        "n+n%4",  "n%9*2",  "n/3",      "!n",   "(n)%7", "n%2?n%3:n%5", "(n?n:3)%6"};
    uint64_t seed = 7;
    for (int round = 0; round < 60; round++) {
        char rule[256] = "(n)%6";
        for (int step = 0; step < 6;) {
            char *at = rule + random_next(&seed) % strlen(rule);
            const char *pattern = patterns[random_next(&seed) % COUNT(patterns)];
            if (*at == 'n') {
                memmove(at + strlen(pattern), at + 1, strlen(at));
                memcpy(at, pattern, strlen(pattern) * sizeof *pattern);
                step++;
            }
        }
        compare_rule(rule);
    }
}

static void malformed_plural_rules_are_refused(void **state) {
    static const char *const bad[] = {"",    "n+",  "(n",      "n)",         "n?1",       "n:1",
                                      "n n", "n&1", "(n?1):2", "4294967296", "EXPRESSION"};
    plural_rule rule;
    char text[512];
    for (size_t i = 0; i < COUNT(bad); i++) {
        (void)sprintf(text, "nplurals=2; plural=%s;", bad[i]);
        assert_non_null(plural_rule_compile(&rule, text));
    }
    char *at = text + sprintf(text, "nplurals=2; plural=");
    for (int i = 0; i < 12; i++) {
        at += sprintf(at, "n?1:");
    }
    (void)sprintf(at, "0");
    assert_contains(plural_rule_compile(&rule, text), "too deeply nested");
}

/* Large enough for offsets of four bytes. */
static void real_catalogues_agree_with_gettext(void **state) {
    use_gettext("iso_3166-2", "/usr/share/locale", "uk");
    assert_succeeds(run_shell("cd /usr/share/locale && \"$0\" strings uk/*/iso_3166-2.mo "
                              "ja/*/iso_3166-2.mo -o \"$OLDPWD/real.gws\""));
    gw_catalog catalog = open_table("real.gws", "uk_UA");
    assert_true(table_size > UINT16_MAX);
    char *names = strdup(run_shell("msgunfmt --no-wrap /usr/share/locale/ja/*/iso_3166-2.mo | "
                                   "sed -n 's/^msgid \"\\(..*\\)\"$/\\1/p'")
                             .out);
    size_t translated = 0;
    for (char *name = strtok(names, "\n"); name != NULL; name = strtok(NULL, "\n")) {
        assert_string_equal(gw_translate(&catalog, NULL, name), dgettext("iso_3166-2", name));
        translated += gw_translate(&catalog, NULL, name) != name;
    }
    assert_true(translated > 1000);
    free(names);
}

static void faults_are_named_and_keep_the_old_table(void **state) {
#define GERMAN HEADER("de", "nplurals=2; plural=n != 1;")
    static const char *const cases[][2] = {
        {"msgid \"a\" msgstr \"b\"", "x.po: its language is not known"},
        {GERMAN "msgid \"a\" msgstr \"b\"\nmsgid \"a\" msgstr \"c\"", "x.po:4: \"a\" has another"},
        {GERMAN "#, c-format\nmsgid \"%d of %s\" msgstr \"%s von %d\"", "x.po:4: the conversions"},
        {GERMAN "#, c-format\nmsgid \"%d%%\" msgstr \"%d %\"", "x.po:4: the conversions"},
        {GERMAN "#, c-format\nmsgid \"%u\" msgstr \"%lu\"", "x.po:4: the conversions"},
        {GERMAN "msgid \"%<PRIu32>\" msgstr \"%<PRIu32>\"", "x.po:3: \"%<PRIu32>\" depends"},
        {HEADER("de", "nplurals=2; plural=n!;") FILES "msgstr[0] \"a\" msgstr[1] \"b\"",
         "x.po:2: correct the header's Plural-Forms"}};
    write_text("kept.gws", "old");
    for (size_t i = 0; i < COUNT(cases); i++) {
        write_text("x.po", cases[i][0]);
        assert_fails(run("strings", "x.po", "-o", "kept.gws"), 1, cases[i][1]);
        assert_string_equal(run_shell("cat kept.gws").out, "old");
    }
    assert_fails(run("strings", "x.txt", "-o", "kept.gws"), 2, ".po");
    assert_fails(run("strings", "x.po", "-o", "x.txt"), 2, ".gws");
    write_text("x.po", "#, c-format\nmsgid \"%d of %s\" msgstr \"%2$s: %1$3u\"\n"
                       "msgid \"b\" msgstr \"\"");
    command_result result = run("strings", "x.po", "--lang", "de", "-o", "kept.gws");
    assert_succeeds(result);
    assert_contains(result.err, "1 of 2");
}

static void likely_slips_earn_a_warning(void **state) {
    static const char *const cases[][2] = {
        {GERMAN "msgid \"%u left\" msgstr \"noch %s\"", "x.po:3: the conversions differ"},
        {GERMAN "msgid \"%u%% full\" msgstr \"%u % voll\"", "x.po:3: the conversions differ"},
        {GERMAN FILES "msgstr[0] \"Datei\"", "has 1 of the 2 plural forms"},
        {GERMAN FILES "msgstr[0] \"Datei\" msgstr[1] \"Dateien\"", NULL},
        {GERMAN "msgid \"%u left\" msgstr \"noch %d\"", NULL},
        {GERMAN "msgid \"100% sure\" msgstr \"100 % gewiss\"", NULL},
        {GERMAN "#, no-c-format\nmsgid \"%a %d\" msgstr \"%d. %a\"", NULL}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        write_text("x.po", cases[i][0]);
        command_result result = run("strings", "x.po", "-o", "x.gws");
        assert_succeeds(result);
        if (cases[i][1] != NULL) {
            assert_contains(result.err, cases[i][1]);
        } else {
            assert_string_equal(result.err, "");
        }
    }
}

static int finish(void **state) {
    free(table);
    return scratch_leave(state);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(contexts_and_fallbacks),
        cmocka_unit_test(the_order_and_kind_of_files_do_not_matter),
        cmocka_unit_test(damage_is_refused_or_stays_in_bounds),
        cmocka_unit_test(real_plural_rules_agree_with_gettext),
        cmocka_unit_test(random_plural_rules_agree_with_gettext),
        cmocka_unit_test(malformed_plural_rules_are_refused),
        cmocka_unit_test(real_catalogues_agree_with_gettext),
        cmocka_unit_test(faults_are_named_and_keep_the_old_table),
        cmocka_unit_test(likely_slips_earn_a_warning),
    };
    return cmocka_run_group_tests(tests, scratch_enter, finish);
}
