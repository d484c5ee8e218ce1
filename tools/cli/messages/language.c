#include "tools/cli/messages/language.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unicase.h>

/*
 * ISO 639-1, and the longer codes that products are commonly translated into. Nearly any three
 * letters ("app", "key") are some language's code, so a guess cannot take them all.
 */
static const char well_known[] =
    " aa ab ae af ak am an ar as av ay az ba be bg bh bi bm bn bo br bs ca ce ch co cr cs cu cv cy"
    " da de dv dz ee el en eo es et eu fa ff fi fj fo fr fy ga gd gl gn gu gv ha he hi ho hr ht hu"
    " hy hz ia id ie ig ii ik io is it iu iw ja jv ka kg ki kj kk kl km kn ko kr ks ku kv kw ky la "
    "lb"
    " lg li ln lo lt lu lv mg mh mi mk ml mn mr ms mt my na nb nd ne ng nl nn no nr nv ny oc oj om"
    " or os pa pi pl ps pt qu rm rn ro ru rw sa sc sd se sg si sk sl sm sn so sq sr ss st su sv sw"
    " ta te tg th ti tk tl tn to tr ts tt tw ty ug uk ur uz ve vi vo wa wo xh yi yo za zh zu ast"
    " bho brx ceb chr ckb cnr crh doi dsb fil fur gsw haw hmn hsb kab kmr kok mai mni nds nqo nso "
    "pap sah"
    " sat scn syr szl tzm yue zgh ";

/* What follows the @ of a locale's name, and where it goes in a tag. */
static const struct {
    const char *name, *script, *variant;
} modifiers[] = {{"latin", "-latn", ""},        {"latn", "-latn", ""},
                 {"iqtelif", "-latn", ""},      {"cyrillic", "-cyrl", ""},
                 {"devanagari", "-deva", ""},   {"arabic", "-arab", ""},
                 {"valencia", "", "-valencia"}, {"euro", "", ""}};

#define HEADING_MAX 96

static const char letters[] = "abcdefghijklmnopqrstuvwxyz";

/* Checks the subtags of a tag in lower case, and gives scripts and regions their capitals. */
static bool capitalise(char *tag) {
    size_t length = strspn(tag, letters);
    bool valid = length == 2 || length == 3;
    bool extension = false;
    for (tag += length; valid && *tag == '-'; tag += length) {
        length = strspn(++tag, "abcdefghijklmnopqrstuvwxyz0123456789");
        valid = length >= 1 && length <= 8;
        extension = extension || length == 1;
        size_t capitals = extension ? 0 : length == 2 ? 2 : length == 4;
        for (size_t i = 0; i < capitals; i++) {
            tag[i] = (char)toupper((unsigned char)tag[i]);
        }
    }
    return valid && *tag == '\0';
}

bool language_parse(language_tag *tag, const char *name, size_t length) {
    char locale[64] = "";
    *tag = (language_tag){""};
    for (size_t i = 0; length < sizeof locale && i < length; i++) {
        locale[i] = (char)(name[i] == '_' ? '-' : tolower((unsigned char)name[i]));
    }
    const char *at = strchr(locale, '@');
    const char *modifier = at != NULL ? at + 1 : "";
    const char *script = "";
    const char *variant = at != NULL ? "-x-" : "";
    for (size_t i = 0; i < sizeof modifiers / sizeof modifiers[0]; i++) {
        if (strcmp(modifier, modifiers[i].name) == 0) {
            script = modifiers[i].script;
            variant = modifiers[i].variant;
            modifier = "";
        }
    }
    locale[strcspn(locale, ".@")] = '\0';
    int primary = (int)strcspn(locale, "-");
    language_tag made;
    int size = snprintf(made.text, sizeof made.text, "%.*s%s%s%s%.8s", primary, locale, script,
                        locale + primary, variant, modifier);
    if (size >= (int)sizeof made.text || !capitalise(made.text)) {
        return false;
    }
    *tag = made;
    return true;
}

/* Only a script and a region may follow: "no-entry" and "my_app" are words. */
static bool is_plausible(const char *tag) {
    char key[8];
    size_t length = strcspn(tag, "-");
    (void)snprintf(key, sizeof key, " %.*s ", (int)length, tag);
    tag += length;
    if (*tag == '-' && strcspn(tag + 1, "-") == 4) {
        char script[5] = {tag[1], tag[2], tag[3], tag[4], '\0'};
        tag += strstr("Arab Cyrl Deva Guru Hans Hant Latn Mong Tfng", script) != NULL ? 5 : 0;
    }
    if (*tag == '-' && (strcspn(tag + 1, "-") == 2 || strspn(tag + 1, "0123456789") == 3)) {
        tag += 1 + strcspn(tag + 1, "-");
    }
    return strstr(well_known, key) != NULL && (*tag == '\0' || strcmp(tag, "-valencia") == 0);
}

bool language_guess(language_tag *tag, const char *word, size_t length) {
    /* "No" and "It" start sentences; tags are written "no" or "NO". */
    bool title_case =
        length > 1 && isupper((unsigned char)word[0]) && islower((unsigned char)word[1]);
    const char *dot = memchr(word, '.', length);
    bool sentence = dot != NULL && strncasecmp(dot, ".utf", 4) != 0;
    if (title_case || sentence || !language_parse(tag, word, length) || !is_plausible(tag->text)) {
        *tag = (language_tag){""};
    }
    return tag->text[0] != '\0';
}

static bool language_of_name(language_tag *tag, const char *name, size_t length) {
    static const char *const names[][2] = {
#include "tools/cli/messages/language_names.inc"
        {"simplified chinese", "zh-Hans"},
        {"简体中文", "zh-Hans"},
        {"traditional chinese", "zh-Hant"},
        {"繁體中文", "zh-Hant"}};
    size_t size = 0;
    uint8_t *folded = u8_casefold((const uint8_t *)name, length, NULL, UNINORM_NFKC, NULL, &size);
    const char *found = "";
    for (size_t i = 0; folded != NULL && i < sizeof names / sizeof names[0]; i++) {
        if (strlen(names[i][0]) == size && memcmp(names[i][0], folded, size) == 0) {
            found = names[i][1];
        }
    }
    free(folded);
    return language_parse(tag, found, strlen(found));
}

static heading_kind read_heading(language_tag *tag, const char *heading, size_t length) {
    size_t open = length;
    if (length != 0 && (heading[length - 1] == ')' || heading[length - 1] == ']')) {
        while (open != 0 && heading[open - 1] != '(' && heading[open - 1] != '[') {
            open--;
        }
    }
    if (open != 0 && open != length) {
        size_t before = open - 1 - (open > 1 && heading[open - 2] == ' ');
        const char *inside = heading + open;
        /* The BR of "Portuguese (BR)" is a region, though it could be Breton too. */
        bool is_pair = length - 1 - open == 2 && isupper((unsigned char)inside[0]);
        if (is_pair && language_of_name(tag, heading, before) && strlen(tag->text) == 2 &&
            strncasecmp(tag->text, inside, 2) != 0) {
            char regional[] = {tag->text[0], tag->text[1], '-', inside[0], inside[1]};
            return language_parse(tag, regional, sizeof regional) ? HEADING_TAG : HEADING_NONE;
        }
        if (language_guess(tag, inside, length - 1 - open) ||
            language_guess(tag, heading, before)) {
            return HEADING_TAG;
        }
    }
    return language_guess(tag, heading, length)     ? HEADING_TAG
           : language_of_name(tag, heading, length) ? HEADING_NAME
                                                    : HEADING_NONE;
}

/* Compatibility forms are the full-width brackets and no-break spaces of headings typed in Asia. */
heading_kind language_of_heading(language_tag *tag, const char *heading, size_t length) {
    size_t size = 0;
    uint8_t *plain = length < HEADING_MAX
                         ? u8_normalize(UNINORM_NFKC, (const uint8_t *)heading, length, NULL, &size)
                         : NULL;
    const char *text = plain != NULL ? (const char *)plain : "";
    char ended[4 * HEADING_MAX] = "";
    (void)snprintf(ended, sizeof ended, "%.*s", (int)size, text);
    free(plain);
    return read_heading(tag, ended, strlen(ended));
}

/* Android's values-de, values-pt-rBR and values-b+sr+Latn, among other qualifiers. */
static bool language_of_qualifiers(language_tag *tag, const char *at, const char *end) {
    while (at < end && (strncmp(at, "mcc", 3) == 0 || strncmp(at, "mnc", 3) == 0)) {
        at += strcspn(at, "-/") + 1;
    }
    char name[sizeof tag->text] = "";
    bool is_bcp47 = at < end && strncmp(at, "b+", 2) == 0;
    at += is_bcp47 ? 2 : 0;
    size_t length = at < end ? strcspn(at, "-/") : 0;
    bool has_region =
        length != 0 && strncmp(at + length, "-r", 2) == 0 && strcspn(at + length + 2, "-/") == 2;
    (void)snprintf(name, sizeof name, "%.*s%s%.2s", (int)length, at, has_region ? "-" : "",
                   has_region ? at + length + 2 : "");
    for (char *plus; (plus = strchr(name, '+')) != NULL;) {
        *plus = '-';
    }
    bool is_other = strcmp(name, "car") == 0 || strcmp(name, "hdr") == 0;
    return language_parse(tag, name, is_other ? 0 : strlen(name));
}

/* The start of the path's component that ends at `end`. */
static const char *component_start(const char *path, const char *end) {
    while (end != path && end[-1] != '/') {
        end--;
    }
    return end;
}

bool language_of_path(language_tag *tag, const char *path) {
    static const char category[] = "LC_MESSAGES/";
    const char *name = component_start(path, path + strlen(path));
    const char *folder = name != path ? component_start(path, name - 1) : path;
    if (folder != path && strncmp(folder, category, strlen(category)) == 0) {
        const char *locale = component_start(path, folder - 1);
        return language_parse(tag, locale, (size_t)(folder - 1 - locale));
    }
    if (name != path && strncmp(folder, "values-", strlen("values-")) == 0) {
        return language_of_qualifiers(tag, folder + strlen("values-"), name - 1);
    }
    const char *extension = strrchr(name, '.');
    for (const char *at = name; extension != NULL && at < extension; at += strcspn(at, "._-") + 1) {
        if (language_guess(tag, at, (size_t)(extension - at))) {
            return true;
        }
    }
    return language_guess(tag, folder, name != path ? (size_t)(name - 1 - folder) : 0);
}
