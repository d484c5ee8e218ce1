/* Each kind of file but gettext's. The expected strings follow each format's own specification. */
#include "tests/tools/strings/table.h"

#include "tools/cli/messages/messages.h"

static void load(const char *path, const char *text, const char *language) {
    write_text(path, text);
    assert_succeeds(make_table(path));
    open_table(language);
}

/* "LANGUAGE TEXT|" for each message that `pack` would get, or else the failure. */
static const char *packed_with(const char *path, const char *text, message_list list,
                               message_options options) {
    static char out[2048];
    static gw_error error;
    gw_status status =
        messages_parse(&list, path, (const uint8_t *)text, strlen(text), &options, &error);
    char *at = out;
    *at = '\0';
    for (size_t i = 0; i < list.count; i++) {
        const message *m = &list.items[i];
        at += sprintf(at, "%s %s|", m->language != NULL ? m->language : "-", m->text);
    }
    messages_free(&list);
    return status == GW_OK ? out : error.message;
}

static const char *packed(const char *path, const char *text) {
    return packed_with(path, text, (message_list){0}, (message_options){0});
}

static void json_is_flat_or_nested(void **state) {
    load("de.json",
         "{\"Save as...\": \"Speichern unter\\u2026\", \"size\": 3, \"menu\": {\"file\": {\"open\":"
         "\"\\u00D6ffnen\"}, \"days\": [null, \"Mo\"], \"digits\": {\"one\": \"1\", \"two\": "
         "\"2\"}},"
         "\"has_one\": \"a\", \"has_many\": \"b\", \"gender_other\": \"c\"}",
         "de");
    assert_translates("Save as...", "Speichern unter…");
    assert_translates("menu.file.open", "Öffnen");
    assert_translates("menu.days.1", "Mo");
    assert_translates("menu.digits.two", "2");
    assert_translates("has_many", "b");
    assert_translates("gender_other", "c");
    assert_translates("size", "size");
    load("all.json", "{\"de\": {\"yes\": \"Ja\"}, \"fr\": {\"yes\": \"Oui\"}}", "fr");
    assert_translates("yes", "Oui");
    load("all.json", "{\"yes\": {\"de\": \"Ja\", \"pt_BR\": \"Sim\"}}", "pt-BR");
    assert_translates("yes", "Sim");
}

static void arb_has_no_text_in_its_descriptions(void **state) {
    const char *text = "{\"hi\": \"やあ{name}\", \"@hi\": {\"description\": \"A greeting\"},"
                       "\"@@locale\": \"ja\"}";
    assert_string_equal(packed("app.arb", text), "ja やあ{name}|");
    assert_string_equal(packed("de.json", text), "ja やあ{name}|");
}

static void yaml_is_unescaped(void **state) {
    load("x.yml",
         "# A comment\n---\nde:\n  Back: \"Zur\\u00FCck\"\n  No: No\n  'It''s: %s': 'Es ist: %s' # "
         "c\n"
         "  Later: ~\n  long: >-\n    eins\n    zwei\n  lines: |\n    a\n    b\n"
         "  base: &base {ok: Gut, stop: Halt}\n  dialog:\n    <<: *base\n    ok: &fine Fein\n"
         "  again: *fine\n",
         "de");
    assert_translates("Back", "Zurück");
    assert_translates("It's: %s", "Es ist: %s");
    assert_translates("Later", "Later");
    assert_translates("long", "eins zwei");
    assert_translates("lines", "a\nb\n");
    assert_translates("dialog.ok", "Fein");
    assert_translates("dialog.stop", "Halt");
    assert_translates("again", "Fein");
    assert_string_equal(packed("de.yml", "Back: \"Zur\\u00FCck\"\nOff: Off\nLater:\n"),
                        "de Zurück|de Off|de Later|");
    assert_string_equal(packed("x.yaml", "zh-YUE:\n  a: b\n---\nfr:\n  a: c"), "zh-yue b|fr c|");
}

static void tables_have_a_column_a_language(void **state) {
    load("x.csv",
         "Menu texts\nContext;String ID;Max length;English (en);Japanese (ja);Deutsch;Portuguese "
         "(BR)\n"
         ";open;8;Open;開く;Öffnen;Abrir\ndoor;open;8;Ajar;半開き;;\n",
         "ja");
    assert_translates("open", "開く");
    assert_string_equal(gw_translate(&catalog, "door", "open"), "半開き");
    open_table("de");
    assert_translates("open", "Öffnen");
    assert_string_equal(gw_translate(&catalog, "door", "open"), "Ajar");
    assert_string_equal(gw_catalog_language_at(&catalog, 3), "pt-BR");
    load("x.tsv", "en\tfr\nYes, sir\tOui, monsieur\n", "fr");
    assert_translates("Yes, sir", "Oui, monsieur");
    load("x.tsv", "key, en, 日本語（ja）\nyes, Yes,  はい\n", "ja");
    assert_translates("yes", " はい");
    load("fr.csv", "key,value\n yes ,Oui\n", "fr");
    assert_translates("yes", "Oui");
    assert_translates("key", "key");
    load("fr.csv", "hello,Salut\n", "fr");
    assert_translates("hello", "Salut");
    write_text("x.csv", "key,fr\nyes,Oui\nsir,Oui, monsieur\n");
    assert_contains(make_table("x.csv").err, "x.csv:3: \" monsieur\" and the like have no key");
}

static void android_resources_are_read_as_aapt_does(void **state) {
    assert_succeeds(run_shell("mkdir -p values values-pt-rBR"));
    write_text("values/strings.xml",
               "<resources><string name='app' translatable='false'>Lamp</string></resources>");
    write_text("values-pt-rBR/strings.xml",
               "<?xml version='1.0' encoding='ISO-8859-1'?>\n"
               "<!DOCTYPE resources [<!ENTITY name 'Luz'>]>\n<resources xmlns:xliff='x'>"
               "<string name='a'>\n  Ol\xE1,\n  d\\'&name; &amp; "
               "\\\"<b>tu</b>\\\"\\n\\u00E9\\uD83D\\uDE00 "
               "</string><string name='b'>\"  it's  \"</string><dimen name='c'>4dp</dimen>"
               "<string name='d'>Em <xliff:g id='n'>%1$s</xliff:g><![CDATA[ <\\@]]></string>"
               "<string name='e'>@string/b</string><string name='e' product='tablet'>x</string>"
               "<string-array name='days'><item>Dom</item><item>Seg</item></string-array>"
               "</resources>");
    assert_succeeds(make_table("values/strings.xml", "values-pt-rBR/strings.xml"));
    open_table("pt-BR");
    assert_translates("a", "Olá, d'Luz & \"tu\"\né😀");
    assert_translates("b", "  it's  ");
    assert_translates("c", "c");
    assert_translates("d", "Em %1$s <@");
    assert_translates("e", "  it's  ");
    assert_translates("days.1", "Seg");
    assert_translates("app", "Lamp");
    assert_ok(gw_catalog_set_language(&catalog, "en"));
}

static void xliff_of_both_versions_is_read(void **state) {
    load("x.xlf",
         "<xliff version='1.2'><file target-language='de'><body><group>"
         "<trans-unit id='1'><source>Open</source><target>Öffnen</target><note>n</note>"
         "<alt-trans><target>Auf</target></alt-trans></trans-unit></group>"
         "<trans-unit id='door'><source>Open</source><target>Offen</target></trans-unit>"
         "<trans-unit id='3'><source>Hi <x id='a' equiv-text='%s'/></source>"
         "<target><g id='b'>Hallo</g> <ph id='a'>%s</ph></target></trans-unit>"
         "<trans-unit id='4'><source>New</source><target state='new'>?</target></trans-unit>"
         "</body></file></xliff>",
         "de");
    assert_translates("Open", "Öffnen");
    assert_string_equal(gw_translate(&catalog, "door", "Open"), "Offen");
    assert_translates("Hi %s", "Hallo %s");
    assert_translates("New", "New");
    load("x.xliff",
         "<xliff version='2.0' srcLang='en' trgLang='fr'><file id='f'><unit id='u'>"
         "<segment><source>Hi.</source><target>Salut.</target></segment>"
         "<ignorable><source> </source></ignorable><segment><source><ph id='1' equiv='{n}'/> left"
         "</source><target>Reste <ph id='1' equiv='{n}'/></target></segment></unit></file></xliff>",
         "fr");
    assert_translates("Hi. {n} left", "Salut. Reste {n}");
}

static void qt_files_have_contexts(void **state) {
    load("x.ts",
         "<!DOCTYPE TS><TS language='de_DE'><context><name>Main</name>"
         "<message><source>Open</source><translation>Öffnen</translation></message>"
         "<message><source>Open</source><comment>door</comment>"
         "<translation type='unfinished'>Of<byte value='x66'/>en</translation></message>"
         "<message><source>Old</source><translation type='vanished'>Alt</translation></message>"
         "<message id='quit'><source/><translation variants='yes'><lengthvariant>Beenden"
         "</lengthvariant><lengthvariant>Ende</lengthvariant></translation></message></context></"
         "TS>",
         "de");
    assert_string_equal(gw_translate(&catalog, "Main", "Open"), "Öffnen");
    assert_string_equal(gw_translate(&catalog, "Main|door", "Open"), "Offen");
    assert_translates("Open", "Öffnen");
    assert_translates("Old", "Old");
    assert_translates("quit", "Beenden");
    assert_string_equal(packed("x.ts", "let a = 1;"), "- let a = 1;|");
}

static void properties_are_read_as_java_does(void **state) {
    load("ui_de.properties",
         "# c \\\n! d\n  back = Zur\\u00fcck \nlatin:Gr\xFC\xDF\x65\na\\ b\\=c  eins, \\\n    "
         "zwei\\n\n"
         "path==C:\\\\\nlast=\\uD83D\\uDE00\\",
         "de");
    assert_translates("back", "Zurück ");
    assert_translates("latin", "Grüße");
    assert_translates("a b=c", "eins, zwei\n");
    assert_translates("path", "=C:\\");
    assert_translates("last", "😀");
}

/* The compiler reads the same source that the reader is given. */
#define BOTH(...)                                                                                  \
    { #__VA_ARGS__, __VA_ARGS__ }

static void literals_are_read_as_the_compiler_does(void **state) {
    static const char *const cases[][2] = {BOTH("Zur\xC3\xBC"
                                                "ck"),
                                           BOTH("\303\274\t\"\\\?\1011"),
                                           BOTH(u8"\u6E29\U0001F600 /* a */")};
    for (size_t i = 0; i < COUNT(cases); i++) {
        char expected[64];
        (void)sprintf(expected, "- %s|", cases[i][1]);
        assert_string_equal(packed("x.c", cases[i][0]), expected);
    }
    assert_string_equal(packed("x.INO",
                               "#include \"a.h\"\n#error don't\nextern \"C\" // \"b\"\n"
                               "f('\"', 1'000, F(\"c\" /* \"d\" */\n \"e\\\nf\"), L\"\\xFC\");"
                               "\n#define G R\"x(\\n\")\")x\" H \"i\\0j\\xFFk\""),
                        "- cef|- ü|- \\n\")\"|- i|- j|- k|");
}

static void every_file_has_its_own_language(void **state) {
    static const char *const paths[][2] = {{"zh.json", "zh a|"},
                                           {"locales/zh-TW/ui.json", "zh-TW a|"},
                                           {"app_pt_BR.arb", "pt-BR a|"},
                                           {"values-b+sr+Latn/a.json", "sr-Latn a|"},
                                           {"values-in/a.json", "in a|"},
                                           {"values-mcc1-zh-rHK-land/a.json", "zh-HK a|"},
                                           {"values-car/a.json", "ja a|"},
                                           {"values-night/a.json", "ja a|"},
                                           {"ui.json", "ja a|"}};
    for (size_t i = 0; i < COUNT(paths); i++) {
        assert_string_equal(packed_with(paths[i][0], "{\"k\": \"a\"}", (message_list){0},
                                        (message_options){.language = "ja"}),
                            paths[i][1]);
    }
    assert_string_equal(
        packed_with("zh.txt", "a", (message_list){0}, (message_options){.language = "zh-TW"}),
        "zh-TW a|");
    assert_string_equal(packed("x.json", "{\"languageCode\": \"JA_JP\"}"), "ja-JP JA_JP|");
    write_text("de.json", "{\"@@locale\": \"fr\", \"k\": \"a\"}");
    assert_succeeds(make_table("sr@latin=de.json"));
    open_table("sr-Latn");
    write_text("ui.json", "{\"k\": \"a\"}");
    assert_fails(make_table("ui.json"), 1, "de=FILE");
}

static void keys_are_packed_on_request(void **state) {
    assert_string_equal(packed_with("de.json", "{\"Back\": \"Zurück\"}",
                                    (message_list){.with_keys = true}, (message_options){0}),
                        "- Back|de Zurück|");
    write_text("de.json", "{\"\\uE123\": \"a\"}");
    assert_succeeds(run("pack", "--text", "de.json", "--strict", "-o", "a.gwf"));
    assert_fails(
        run_shell("\"$0\" pack --font a.gwf --text de.json --keys --strict -o b.gwf 2>err; "
                  "code=$?; grep U+E123 err >&2; exit $code"),
        1, "de.json:1: no font has");
}

static void saved_forms_give_the_same_table(void **state) {
    static const char *const files[][2] = {
        {"de.yml", "de:\n  k: |-\n    Grüße\n    €\n"},
        {"de.json", "{\n\"k\": \"Grüße\\n€\"\n}\n"},
        {"de.csv", "key,de\nk,\"Grüße\n€\"\n"},
        {"de.properties", "k=Grüße\\n\\\n  €\n"},
        {"de.xml", "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n"
                   "<resources><string name='k'>\"Grüße\n€\"</string></resources>\n"}};
    static const char *const forms[] = {"cat",
                                        "sed 's/$/\\r/'",
                                        "tr '\\n' '\\r'",
                                        "sed '1s/^/\\xEF\\xBB\\xBF/'",
                                        "iconv -f UTF-8 -t UTF-16",
                                        "iconv -f UTF-8 -t UTF-16BE"};
    for (size_t i = 0; i < COUNT(files) * COUNT(forms); i++) {
        const char *const *file = files[i / COUNT(forms)];
        char script[128];
        write_text("clean", file[1]);
        (void)sprintf(script, "%s <clean >%s", forms[i % COUNT(forms)], file[0]);
        assert_succeeds(run_shell(script));
        assert_succeeds(make_table(file[0]));
        open_table("de");
        assert_translates("k", "Grüße\n€");
    }
}

static void faults_are_named_at_their_line(void **state) {
    static const char *const cases[][3] = {
        {"x.yml", "a: b\nc: d: e\n", "x.yml:2: not valid YAML"},
        {"x.yml", "a: b\nc: \"\\0\"\n", "x.yml:2: a string cannot hold"},
        {"x.yml", "a: b\n\nc: \1\n", "x.yml:3: not valid YAML"},
        {"x.yml", "a: &a\n  b: *a\n", "x.yml:2: no anchor &a"},
        {"x.yml", "[a]: b\n", "x.yml:1: a key must be text"},
        {"x.xml", "<resources>\n<string name='a'>b & c</string>", "x.xml:2: not valid XML"},
        {"x.xml", "<resources>\n<string>b</string></resources>", "x.xml:2: this <string> needs"},
        {"x.xml", "<resources><plurals name='a'>\n<item quantity='1'/></plurals></resources>",
         "x.xml:2: an item's quantity"},
        {"x.xml", "<!DOCTYPE a [<!ENTITY b SYSTEM 'b.xml'>]>\n<a>&b;</a>", "x.xml:2: the entity"},
        {"x.xml", "<!DOCTYPE a SYSTEM 'a.dtd'>\n<a>&b;</a>", "x.xml:2: the entity 'b'"},
        {"x.properties", "a=\\\n\\uD83D", "x.properties:2: \\u needs"},
        {"x.properties", "a=ü\nb=\xFC", "x.properties:2: not UTF-8"},
        {"x.XLSX", "", "export it as CSV"},
        {"x.csv", "PK\3\4", "export it as CSV"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        assert_contains(packed(cases[i][0], cases[i][1]), cases[i][2]);
    }
    write_text("de.xml", "<html/>");
    assert_fails(make_table("de.xml"), 1, "holds no keys");
}

static void small_files_cannot_stand_for_huge_ones(void **state) {
    static const char *const cases[][2] = {
        {"yes [ | head -n 100000 >de.yml; f=de.yml", "64 deep"},
        {"yes '<a>' | head -n 100000 >de.xml; f=de.xml", "64 deep"},
        {"{ echo 'a0: &a0 [x]'; for i in $(seq 99); do echo \"a$i: &a$i [*a$((i-1))]\"; done; } "
         ">de.yml; f=de.yml",
         "64 deep"},
        {"{ echo 'a0: &a0 [x]'; for i in $(seq 40); do p=*a$((i-1)); echo \"a$i: &a$i [$p, $p]\"; "
         "done; } >de.yml; f=de.yml",
         "64 times its size"},
        {"{ echo '<!DOCTYPE a [<!ENTITY a0 \"x\">'; for i in $(seq 40); do p=\"&a$((i-1));\"; "
         "echo \"<!ENTITY a$i '$p$p'>\"; done; echo ']><a>&a40;</a>'; } >de.xml; f=de.xml",
         "de.xml:42: "},
        {"{ printf '{\"%099999d\": [' 0; yes '\"a\",' | head -n 99999; echo '\"a\"]}'; } >de.json; "
         "f=de.json",
         "64 times its size"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        char script[512];
        (void)sprintf(script, "%s; ulimit -t 60; \"$0\" strings $f -o table.gws", cases[i][0]);
        assert_fails(run_shell(script), 1, cases[i][1]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(json_is_flat_or_nested),
        cmocka_unit_test(arb_has_no_text_in_its_descriptions),
        cmocka_unit_test(yaml_is_unescaped),
        cmocka_unit_test(tables_have_a_column_a_language),
        cmocka_unit_test(android_resources_are_read_as_aapt_does),
        cmocka_unit_test(xliff_of_both_versions_is_read),
        cmocka_unit_test(qt_files_have_contexts),
        cmocka_unit_test(properties_are_read_as_java_does),
        cmocka_unit_test(literals_are_read_as_the_compiler_does),
        cmocka_unit_test(every_file_has_its_own_language),
        cmocka_unit_test(keys_are_packed_on_request),
        cmocka_unit_test(saved_forms_give_the_same_table),
        cmocka_unit_test(faults_are_named_at_their_line),
        cmocka_unit_test(small_files_cannot_stand_for_huge_ones),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
