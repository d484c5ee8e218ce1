/* Matching language tags. The expected choices follow CLDR's likely scripts and parent locales. */
#include "tests/support/test.h"

#include "render/base/language.h"

/* The closest of the tags, which spaces divide; or "". */
static const char *closest(const char *wanted, const char *tags) {
    static char copy[128];
    gw_language want;
    gw_language offer;
    const char *best = "";
    uint8_t most = 0;
    gw_language_read(&want, wanted);
    (void)snprintf(copy, sizeof copy, "%s", tags);
    for (char *tag = strtok(copy, " "); tag != NULL; tag = strtok(NULL, " ")) {
        gw_language_read(&offer, tag);
        if (gw_language_closeness(&want, &offer) > most) {
            most = gw_language_closeness(&want, &offer);
            best = tag;
        }
    }
    return best;
}

static void the_closest_language_is_found(void **state) {
    static const char *const cases[][3] = {
        {"sr@latin", "sr sr-Latn", "sr-Latn"},
        {"sr_RS.UTF-8@latin", "sr sr-Latn sr-RS", "sr-Latn"},
        {"sr@latin", "sr sr-RS", ""},
        {"sr", "sr-Cyrl sr-Latn", "sr-Cyrl"},
        {"sr_RS", "sr-Latn-RS", ""},
        {"uz@cyrillic", "uz uz-Cyrl", "uz-Cyrl"},
        {"uk", "de uk-UA", "uk-UA"},
        {"zh-Hant-TW", "zh zh-CN zh-HK zh-TW", "zh-TW"},
        {"zh-Hant", "zh zh-HK zh-TW", "zh-TW"},
        {"zh_HK", "zh-CN zh-TW", "zh-TW"},
        {"zh-TW", "zh zh-Hans zh-Hant", "zh-Hant"},
        {"zh-TW", "zh zh-CN", ""},
        {"zh", "zh-TW zh-SG zh-CN", "zh-CN"},
        {"zh-Hans-HK", "zh-HK zh-CN", "zh-CN"},
        {"PT_br.UTF-8", "pt pt-BR pt-PT", "pt-BR"},
        {"pt-AO", "pt-BR pt", "pt"},
        {"de_CH@euro", "de-AT de-DE", "de-DE"},
        {"de-Latn", "de", "de"},
        {"es-419", "es es-419 es-ES", "es-419"},
        {"ca_ES@valencia", "ca ca-ES ca-valencia", "ca-valencia"},
        {"ca", "ca-valencia", ""},
        {"en@boldquot", "en-x-quot en-x-boldquot", "en-x-boldquot"},
        {"ar-u-nu-latn", "ar", "ar"},
        {"he", "iw", "iw"},
        {"no", "nb no", "no"},
        {"nb_NO", "nn no", "no"},
        {"jam", "ja", ""},
        {"", "de", ""}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        if (strcmp(closest(cases[i][0], cases[i][1]), cases[i][2]) != 0) {
            fail_msg("%s among %s is not %s", cases[i][0], cases[i][1], cases[i][2]);
        }
    }
}

static void spellings_run_from_the_closest(void **state) {
    static const char *const cases[][2] = {{"ja", "ja "},
                                           {"pt_BR.UTF-8", "pt-br pt "},
                                           {"sr_RS@latin", "sr-latn-rs sr-rs sr-latn sr "},
                                           {"zh-TW", "zh-hant-tw zh-tw zh-hant zh "},
                                           {"zh-Hans", "zh-hans-cn zh-cn zh-hans zh "},
                                           {"zh-HK", "zh-hant-hk zh-hk zh "},
                                           {"zh-Hans-TW", "zh-hans-tw zh-hans zh "}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        char all[GW_LANGUAGE_SPELLINGS * GW_LANGUAGE_SPELLING_SIZE] = "";
        char *at = all;
        gw_language language;
        gw_language_read(&language, cases[i][0]);
        for (unsigned step = 0; step < GW_LANGUAGE_SPELLINGS; step++) {
            size_t length = gw_language_spell(&language, step, at);
            at += length;
            at += sprintf(at, "%s", length != 0 ? " " : "");
        }
        assert_string_equal(all, cases[i][1]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_closest_language_is_found),
                                       cmocka_unit_test(spellings_run_from_the_closest)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
