#include "tools/cli/messages/plurals.h"

#include "tools/cli/messages/language.h"

#include <stdio.h>
#include <string.h>

const char *const plural_names[PLURAL_EXACT] = {"", "zero", "one", "two", "few", "many", "other"};

static const cldr_plurals rules[] = {
#include "tools/cli/messages/plural_rules.inc"
};

plural_category plural_named(const char *name, size_t length) {
    int category = PLURAL_OTHER;
    while (category != PLURAL_UNNAMED && (strlen(plural_names[category]) != length ||
                                          memcmp(plural_names[category], name, length) != 0)) {
        category--;
    }
    return (plural_category)category;
}

static const cldr_plurals *find_rules(const char *tag, size_t length) {
    char spaced[sizeof(language_tag) + 2];
    (void)snprintf(spaced, sizeof spaced, " %.*s ", (int)length, tag);
    for (size_t i = 0; i < sizeof rules / sizeof rules[0]; i++) {
        if (strstr(rules[i].languages, spaced) != NULL) {
            return &rules[i];
        }
    }
    return NULL;
}

const cldr_plurals *cldr_plurals_of(const char *language) {
    const char *tag = language != NULL ? language : "en";
    const cldr_plurals *found = find_rules(tag, strlen(tag));
    found = found != NULL ? found : find_rules(tag, strcspn(tag, "-"));
    return found != NULL ? found : find_rules("en", 2);
}

/* Tools that list forms so may know fewer than CLDR does: French without its form for millions. */
plural_category plural_by_place(const char *language, size_t place, size_t count) {
    static const uint8_t latvian[] = {PLURAL_ONE, PLURAL_OTHER, PLURAL_ZERO};
    const uint8_t *categories = cldr_plurals_of(language)->categories;
    size_t known = strlen((const char *)categories);
    if (count == sizeof latvian && categories == cldr_plurals_of("lv")->categories) {
        return (plural_category)latvian[place]; /* Both Qt and gettext put zero last. */
    }
    size_t index = place + (count < known && categories[0] == PLURAL_ZERO);
    return (place + 1 < count || count == known) && index < known
               ? (plural_category)categories[index]
               : PLURAL_OTHER;
}
