/*
 * Every country name of iso-codes, drawn by the core from a pack, against FreeType and HarfBuzz.
 * GLYPHWIRE_ALL_LANGUAGES=1 takes every translation that is installed, and prints its size.
 */
#include "tests/support/packs.h"
#include "tools/cli/messages/messages.h"

#include <glob.h>
#include <unictype.h>
#include <unistr.h>

#define CATALOGUE(language) ("/usr/share/locale/" language "/LC_MESSAGES/iso_3166-1.mo")
#define FONTS_MAX 8

typedef struct font_choice {
    char paths[FONTS_MAX][128];
    const char *specs[FONTS_MAX + 1];
    size_t count;
} font_choice;

static void choose(font_choice *fonts, const char *path) {
    for (size_t i = 0; i < fonts->count; i++) {
        if (strcmp(fonts->specs[i], path) == 0) {
            return;
        }
    }
    if (fonts->count < FONTS_MAX && file_exists(path)) {
        (void)snprintf(fonts->paths[fonts->count], sizeof fonts->paths[0], "%s", path);
        fonts->specs[fonts->count] = fonts->paths[fonts->count];
        fonts->count++;
    }
}

static void choose_for_script(font_choice *fonts, const char *script) {
    if (strstr("Hangul Hiragana Katakana", script) != NULL) {
        choose(fonts, PACK_CJK);
        return;
    }
    char name[32] = "";
    for (size_t length = 0; *script != '\0' && length + 1 < sizeof name; script++) {
        name[length] = *script;
        length += *script != '_';
    }
    char path[128];
    (void)snprintf(path, sizeof path, PACK_NOTO("Sans%s"), strcmp(name, "Nko") ? name : "NKo");
    if (!file_exists(path)) {
        (void)snprintf(path, sizeof path, PACK_NOTO("Serif%s"), name);
    }
    choose(fonts, path);
}

static void choose_fonts(font_choice *fonts, const message_list *messages) {
    const uc_script_t *last = NULL;
    choose(fonts, PACK_NOTO("Sans"));
    for (size_t i = 0; i < messages->count; i++) {
        ucs4_t c;
        for (const uint8_t *at = (const uint8_t *)messages->items[i].text;
             (at = u8_next(&c, at));) {
            const uc_script_t *script = c >= 0x530 ? uc_script(c) : NULL;
            if (script != NULL && script != last) {
                choose_for_script(fonts, script->name);
                last = script;
            }
        }
    }
}

/* Returns false if the fonts do not cover the language. */
static bool build_pack(const char *catalogue, const font_choice *fonts, const char *bits) {
    const char *arguments[2 * FONTS_MAX + 10] = {
        COMMAND_PATH, "pack", "--strict", "--text", catalogue, "-o", "c.gwf", "--bpp", bits};
    for (size_t i = 0; i < fonts->count; i++) {
        arguments[9 + 2 * i] = "--font";
        arguments[10 + 2 * i] = fonts->specs[i];
    }
    command_result result = run_program("", arguments);
    if (result.code != 0) {
        assert_contains(result.err, "--strict: the fonts lack");
        print_message("%s", result.err);
    }
    return result.code == 0;
}

static size_t compare_names(const message_list *messages, const font_choice *fonts, uint8_t bits) {
    test_pack pack;
    gw_font *packed = test_pack_load(&pack, "c.gwf", bits == 1 ? PACK_IN_PLACE : PACK_CACHED, 8192);
    font_set *set = open_fonts(fonts->specs, bits);
    gw_font *hosted = font_set_font(set);
    (void)font_set_hold(set, ink_of_line(packed));
    for (const message *m = messages->items; m < messages->items + messages->count; m++) {
        assert_look_alike(packed, hosted, m->text, m->language);
        const gw_text_metrics metrics = look_of(hosted, m->text, m->language, 0).metrics;
        assert_true(metrics.ink.top >= 0 && metrics.ink.bottom <= metrics.height);
        if ((look_of(packed, m->text, m->language, 0).metrics.notes & GW_NOTE_UNSHAPED) != 0) {
            assert_true(metrics.notes & GW_NOTE_UNSHAPED);
        }
    }
    font_set_close(set);
    test_pack_close(&pack);
    return pack.size;
}

/* Returns the pack's size, or 0 if the language is empty or not covered. */
static size_t check_language(const char *catalogue, uint8_t bits) {
    message_list messages = {0};
    assert_ok(messages_read(&messages, catalogue, &(message_options){0}, NULL));
    font_choice fonts = {0};
    choose_fonts(&fonts, &messages);
    size_t size = 0;
    if (messages.count > 0 && build_pack(catalogue, &fonts, bits == 1 ? "1" : "4")) {
        size = compare_names(&messages, &fonts, bits);
    }
    print_message("%s: %zu messages, %zu bytes\n", catalogue, messages.count, size);
    messages_free(&messages);
    return size;
}

static void a_dozen_scripts_match_harfbuzz(void **state) {
    static const char *const catalogues[] = {CATALOGUE("vi"), CATALOGUE("sr"), CATALOGUE("ar"),
                                             CATALOGUE("he"), CATALOGUE("hi"), CATALOGUE("bn"),
                                             CATALOGUE("ta"), CATALOGUE("si"), CATALOGUE("th"),
                                             CATALOGUE("km"), CATALOGUE("my"), CATALOGUE("ja")};
    if (!file_exists(catalogues[0])) {
        print_message("the translations of iso-codes are not installed\n");
        skip();
    }
    for (size_t i = 0; i < COUNT(catalogues); i++) {
        assert_true(check_language(catalogues[i], 1) > 0);
    }
    assert_true(check_language(CATALOGUE("mr"), 4) > 0);
}

static void all_languages_match_harfbuzz(void **state) {
    glob_t found;
    if (getenv("GLYPHWIRE_ALL_LANGUAGES") == NULL) {
        skip();
    }
    assert_int_equal(glob(CATALOGUE("*"), 0, NULL, &found), 0);
    size_t covered = 0;
    for (size_t i = 0; i < found.gl_pathc; i++) {
        covered += check_language(found.gl_pathv[i], 1) > 0;
    }
    print_message("%zu of %zu languages are covered and match\n", covered, found.gl_pathc);
    globfree(&found);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_dozen_scripts_match_harfbuzz),
        cmocka_unit_test(all_languages_match_harfbuzz),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
