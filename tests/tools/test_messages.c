/* The readers of translation files, against gettext's tools and Python's csv and json. */
#include "tests/support/command.h"

#include "tools/cli/messages/language.h"
#include "tools/cli/messages/messages.h"

#define HEADER(fields) "msgid \"\"\nmsgstr \"" fields "\"\n"

static gw_error error;

/* "LINE LANGUAGE TEXT|" for each message, with a * before a source; or else the failure. */
static const char *parsed_with(const char *path, const char *text, message_options options) {
    static char out[2048];
    message_list list = {0};
    size_t length = 0;
    gw_status status =
        messages_parse(&list, path, (const uint8_t *)text, strlen(text), &options, &error);
    out[0] = '\0';
    for (const message *m = list.items; m != NULL && m != list.items + list.count; m++) {
        assert_string_equal(m->file, path);
        length +=
            (size_t)snprintf(out + length, sizeof out - length, "%zu %s %s%s|", m->line,
                             m->language ? m->language : "-", m->is_source ? "*" : "", m->text);
    }
    assert_true(status == GW_OK || list.count == 0);
    messages_free(&list);
    return status == GW_OK ? out : error.message;
}

static const char *parsed(const char *path, const char *text) {
    return parsed_with(path, text, (message_options){0});
}

static void plain_text_is_its_lines(void **state) {
    assert_string_equal(parsed("a.txt", "\xEF\xBB\xBFone\r\n\r\ntwo\rthree"),
                        "1 - one|3 - two|4 - three|");
    assert_string_equal(parsed("empty", ""), "");
    assert_string_equal(
        parsed_with("a", "\xFC", (message_options){.encoding = "latin1", .language = "de_de"}),
        "1 de-DE ü|");
    assert_contains(parsed("a.txt", "a\n\xFC"), "a.txt:2: ");
    assert_contains(parsed_with("a", "a", (message_options){.language = "German"}), "--lang");
}

static const char sample_po[] = HEADER(
    "Content-Type: text/plain; charset=UTF-8\\nLanguage: pl\\n") "msgctxt \"menu\"\nmsgid "
                                                                 "\"Open\"\nmsgstr \"\"\n\"Otw\" "
                                                                 "\"\\303\\263rz\\t\\\"\\x41\\\"\""
                                                                 "\n"
                                                                 "#, c-format\nmsgid \"%d "
                                                                 "file\"\nmsgid_plural \"%d "
                                                                 "files\"\n"
                                                                 "msgstr[0] \"%d plik\"\nmsgstr[1] "
                                                                 "\"%d pliki\"\n"
                                                                 "#, no-wrap, fuzzy\n#| msgid "
                                                                 "\"Old\"\nmsgid \"Guess\"\nmsgstr "
                                                                 "\"Zgadnij\"\n"
                                                                 "#, fuzzy\n#~ msgid \"Gone\"\n#~ "
                                                                 "msgstr \"Nie ma\"\n\n"
                                                                 "msgid \"Yes\"\nmsgstr "
                                                                 "\"Tak\"\nmsgid \"Later\"\nmsgstr "
                                                                 "\"\"";

static void po_gives_translations_and_sources(void **state) {
    assert_string_equal(parsed("X.PO", sample_po),
                        "4 - *Open|5 pl Otwórz\t\"A\"|"
                        "8 - *%d file|9 - *%d files|10 pl %d plik|11 pl %d pliki|"
                        "14 - *Guess|14 pl *Guess|20 - *Yes|21 pl Tak|22 - *Later|22 pl *Later|");
}

static void po_is_decoded_as_it_declares(void **state) {
#define DECLARING(charset) HEADER("Content-Type: text/plain; charset=" charset "\\n")
    /* The second byte of this character is that of a backslash. */
    assert_string_equal(parsed("x.po", DECLARING("Shift_JIS") "msgid \"a\" msgstr \"\x95\\\""),
                        "3 - *a|3 - 表|");
    assert_string_equal(parsed("x.po", DECLARING("Shift_JIS") "msgid \"a\\nb\" msgstr \"\""),
                        "3 - *a\nb|");
    assert_string_equal(parsed("x.pot", DECLARING("CHARSET") "msgid \"ü\" msgstr \"\""), "3 - *ü|");
    message_options cyrillic = {.encoding = "CP1251"};
    assert_string_equal(
        parsed_with("x.po", DECLARING("ISO-8859-1") "msgid \"\xFC\" msgstr \"\"", cyrillic),
        "3 - *ü|");
    const char *wrong = DECLARING("UTF-8") "msgid \"\xFF\" msgstr \"\"";
    assert_string_equal(parsed_with("x.po", wrong, cyrillic), "3 - *я|");
    assert_contains(parsed("x.po", wrong), "--encoding");
    assert_contains(parsed("x.po", DECLARING("KLINGON")), "unknown charset KLINGON");
}

static void malformed_files_are_refused_at_their_line(void **state) {
    static const char *const cases[][3] = {
        {"x.po", "\nmsgid \"a\nmsgstr \"b\"", "x.po:2: the string has no closing"},
        {"x.po", "msgid \"a\"\nmsgstr \"b\\q\"", "x.po:2: unknown escape"},
        {"x.po", "msgid \"a\"\nmsgstr \"b\\", "x.po:2: unknown escape"},
        {"x.po", "msgid \"a\"\nmsgstr \"b\\0c\"", "x.po:2: unknown escape"},
        {"x.po", "msgid \"a\"\nmsgstr \"\\374\"", "x.po:2: the escaped bytes"},
        {"x.po", "msgid \"a\"\nmsgstr \"say \"b\"\"", "x.po:2: text after a closing quote"},
        {"x.po", "\nmsgid \"a\"\n\nmsgid \"b\" msgstr \"\"", "x.po:2: this msgid has no msgstr"},
        {"x.po", "msgid \"a\"\nmsgstr[0] \"b\"", "x.po:2: msgstr[] needs"},
        {"x.po", "msgid \"a\" msgid_plural \"b\"\nmsgstr[1] \"b\"", "x.po:2: expected msgstr[0]"},
        {"x.po", "msgid \"a\"\nmsgstr\n", "x.po:2: msgstr needs a string"},
        {"x.po", "msgid \"a\" msgstr \"b\"\n<<<<<<< HEAD", "x.po:2: expected msgid"},
        {"x.mo", "msgid \"a\" msgstr \"b\"", "x.mo: not a gettext .mo"},
        {"x.csv", "a,b\nc,\"d\ne,f\n", "x.csv:2: the quote that opens"},
        {"x.csv", "a,b\n\"c\"d,e\n", "x.csv:2: text after"},
        {"x.json", "{\n\"a\": \"b\"\n\"c\": 1}", "x.json:3: not valid JSON"},
        {"x.json", "[\"a\"]\n[]", "x.json:2: not valid JSON"},
        {"x.json", "[\n\"a,\n\"b\"]", "x.json:2: the string has no closing"},
        {"x.json", "[\n\"a\\u0000b\"]", "x.json:2: \\u needs"},
        {"x.json", "", "x.json:1: not valid JSON"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        assert_contains(parsed(cases[i][0], cases[i][1]), cases[i][2]);
    }
}

static void json_gives_values_up_to_a_depth(void **state) {
    assert_string_equal(
        parsed("x.Json", "{\"k\" \n: [\"\\ud83d\\ude00\", 1,\n{\"j\": \"a\\nb\"}]}"),
        "2 - 😀|3 - a\nb|");
    for (size_t depth = ENTRIES_DEPTH_MAX; depth <= ENTRIES_DEPTH_MAX + 1; depth++) {
        char text[2 * ENTRIES_DEPTH_MAX + 8] = "";
        memset(text, '[', depth);
        memcpy(text + depth, "\"[\"", 4);
        memset(text + depth + 3, ']', depth);
        assert_contains(parsed("x.json", text),
                        depth == ENTRIES_DEPTH_MAX ? "1 - [|" : "may nest only");
    }
}

static void tables_find_their_separator_and_header(void **state) {
    static const char *const cases[][3] = {
        {"x.csv", "id,de,id\nk,Ja,Ya", "2 - k|2 de Ja|2 id Ya|"},
        {"x.CSV", "Key; EN ;pt_br\nk;a, b, c;\"d\n;\"\nl;e;f",
         "2 - k|2 en a, b, c|2 pt-BR d\n;|4 - l|4 en e|4 pt-BR f|"},
        {"x.csv", "Menu texts;\n;\nen;de\na;b", "1 - Menu texts|4 en a|4 de b|"},
        {"x.csv", "sep=;\na,b;c", "2 - a,b|2 - c|"},
        {"x.csv", "Yes, sir;Ja\nNo;Nein", "1 - Yes, sir|1 - Ja|2 - No|2 - Nein|"},
        {"x.csv", "No,It\nyes,no", "1 - No|1 - It|2 - yes|2 - no|"},
        {"x.csv", "one\ntwo; three\nno\nfour", "1 - one|2 - two; three|3 - no|4 - four|"},
        {"x.csv", "ja\n設定", "2 ja 設定|"},
        {"x.csv", "a, \"b, c\",5\" disk", "1 - a|1 - b, c|1 - 5\" disk|"},
        {"x.tsv", "en\tde\n\"Hi\" there\t\"a,\"\"b\"", "2 en \"Hi\" there|2 de a,\"b|"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        assert_string_equal(parsed(cases[i][0], cases[i][1]), cases[i][2]);
    }
}

static void tables_and_json_agree_with_python(void **state) {
    assert_succeeds(run_shell("python3 '" SOURCE_DIR "/tests/tools/write_tables.py' 200"));
    for (int i = 0; i < 3 * 200; i++) {
        char path[32];
        int length = sprintf(path, "%d.%s", i / 3, (const char *[]){"csv", "tsv", "json"}[i % 3]);
        message_list list = {0};
        assert_ok(messages_read(&list, path, NULL, &error));
        memcpy(path + length, ".expected", sizeof ".expected");
        size_t size = 0;
        char *expected = read_file(path, &size);
        const char *at = expected;
        for (size_t j = 0; j < list.count; j++, at += strlen(at) + 1) {
            assert_true(at < expected + size);
            assert_string_equal(list.items[j].text, at);
        }
        assert_ptr_equal(at, expected + size);
        free(expected);
        messages_free(&list);
    }
}

static int by_text(const void *a, const void *b) {
    const message *first = a;
    const message *second = b;
    int order = strcmp(first->text, second->text);
    return order != 0 ? order : first->is_source - second->is_source;
}

static void assert_same_messages(const char *first, const char *second, size_t at_least) {
    message_list lists[2] = {{0}};
    for (size_t i = 0; i < 2; i++) {
        assert_ok(messages_read(&lists[i], i == 0 ? first : second, NULL, &error));
        qsort(lists[i].items, lists[i].count, sizeof(message), by_text);
    }
    assert_int_equal(lists[0].count, lists[1].count);
    assert_true(lists[0].count >= at_least);
    for (size_t i = 0; i < lists[0].count; i++) {
        const message *a = &lists[0].items[i];
        const message *b = &lists[1].items[i];
        assert_string_equal(a->text, b->text);
        assert_string_equal(a->language ? a->language : "", b->language ? b->language : "");
    }
    messages_free(&lists[0]);
    messages_free(&lists[1]);
}

static void mo_files_agree_with_msgfmt(void **state) {
    write_text("all.po", sample_po);
    assert_succeeds(run_shell(
        "msgattrib --translated --no-fuzzy --no-obsolete all.po -o pl.po && printf '%s\\n' "
        "'#, c-format' 'msgid \"%<PRIu32> of %d\"' 'msgstr \"%<PRIu32> z %Id\"' >>pl.po && "
        "msgfmt --endianness=big pl.po -o big.mo && msgfmt --endianness=little pl.po -o little.MO "
        "&& msgconv -t ISO-8859-2 pl.po -o old.po && msgfmt old.po -o old.gmo"));
    assert_same_messages("pl.po", "big.mo", 10);
    assert_same_messages("pl.po", "little.MO", 10);
    assert_same_messages("pl.po", "old.po", 10);
    assert_same_messages("pl.po", "old.gmo", 10);

    size_t size = 0;
    uint8_t *bytes = (uint8_t *)read_file("big.mo", &size);
    for (size_t cut = 0; cut < size; cut++) {
        message_list list = {0};
        assert_status(messages_parse(&list, "x.mo", bytes, cut, NULL, &error), GW_ERR_FORMAT);
        messages_free(&list);
    }
    free(bytes);
}

static void a_mo_entry_with_no_plural_has_one_translation(void **state) {
    write_text("de.po", "msgid \"Back\"\nmsgstr \"Back~Zurueck\"\n");
    assert_succeeds(run_shell("msgfmt --no-hash de.po -o - | tr '~' '\\000' >de.mo"));
    assert_fails(run("strings", "de.mo", "-o", "de.gws"), 1, "no plural but several");
}

static void real_catalogues_agree_with_msgunfmt(void **state) {
    static const char *const locales[] = {"ar", "de", "hi", "ja", "pt_BR", "sr@latin", "th"};
    for (size_t i = 0; i < COUNT(locales); i++) {
        char path[128];
        char script[256];
        (void)sprintf(path, "/usr/share/locale/%s/LC_MESSAGES/iso_3166-1.mo", locales[i]);
        if (!file_exists(path)) {
            skip();
        }
        (void)sprintf(script, "msgunfmt %s -o real.po", path);
        assert_succeeds(run_shell(script));
        assert_same_messages(path, "real.po", 400);
    }
}

static void languages_come_from_locales_and_paths(void **state) {
    static const char *const names[][2] = {{"pt_br.UTF-8", "pt-BR"},
                                           {"sr_RS@latin", "sr-Latn-RS"},
                                           {"ZH-HANT-tw", "zh-Hant-TW"},
                                           {"es-419", "es-419"},
                                           {"en@quot", "en-x-quot"},
                                           {"de_DE@euro", "de-DE"},
                                           {"LANGUAGE", ""},
                                           {"de-", ""},
                                           {"", ""}};
    static const char *const paths[][2] = {
        {"po/de.po", "de"},     {"pt_BR.po", "pt-BR"}, {"app.zh_Hans.po", "zh-Hans"},
        {"my_app_fr.po", "fr"}, {"a/ja/ui.po", "ja"},  {"/l/ace/LC_MESSAGES/de.mo", "ace"},
        {"po/app.po", ""},      {"no-entry.po", ""},   {"LC_MESSAGES/x.mo", ""}};
    language_tag tag;
    for (size_t i = 0; i < COUNT(names); i++) {
        assert_int_equal(language_parse(&tag, names[i][0], strlen(names[i][0])), !!*names[i][1]);
        assert_string_equal(tag.text, names[i][1]);
        assert_int_equal(language_of_path(&tag, paths[i][0]), !!*paths[i][1]);
        assert_string_equal(tag.text, paths[i][1]);
    }
    message_options french = {.language = "fr"};
    const char *entry = "msgid \"a\" msgstr \"b\"";
    assert_contains(parsed_with("de.po", sample_po, french), "21 pl Tak");
    assert_contains(parsed_with("de.po", entry, french), "1 fr b");
    assert_contains(parsed("de.po", entry), "1 de b");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(plain_text_is_its_lines),
        cmocka_unit_test(po_gives_translations_and_sources),
        cmocka_unit_test(po_is_decoded_as_it_declares),
        cmocka_unit_test(malformed_files_are_refused_at_their_line),
        cmocka_unit_test(json_gives_values_up_to_a_depth),
        cmocka_unit_test(tables_find_their_separator_and_header),
        cmocka_unit_test(tables_and_json_agree_with_python),
        cmocka_unit_test(mo_files_agree_with_msgfmt),
        cmocka_unit_test(a_mo_entry_with_no_plural_has_one_translation),
        cmocka_unit_test(real_catalogues_agree_with_msgunfmt),
        cmocka_unit_test(languages_come_from_locales_and_paths),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
