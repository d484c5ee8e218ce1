/* CLDR's plural categories, for whole numbers. */
#ifndef GW_TOOLS_CLI_MESSAGES_PLURALS_H
#define GW_TOOLS_CLI_MESSAGES_PLURALS_H

#include <stddef.h>
#include <stdint.h>

#define PLURAL_FORMS_MAX 16

typedef enum plural_category {
    PLURAL_UNNAMED, /* Not a plural, or a gettext one, which is known by its place. */
    PLURAL_ZERO,
    PLURAL_ONE,
    PLURAL_TWO,
    PLURAL_FEW,
    PLURAL_MANY,
    PLURAL_OTHER,
    PLURAL_EXACT /* For one number, as ICU's =0. */
} plural_category;

/* "one" and so on, by category. */
extern const char *const plural_names[PLURAL_EXACT];

/* The category of that name, or PLURAL_UNNAMED. */
plural_category plural_named(const char *name, size_t length);

typedef struct cldr_plurals {
    const char *languages;
    const char *expression;           /* As in Plural-Forms. It gives an index of `categories`. */
    uint8_t categories[PLURAL_EXACT]; /* Ended by PLURAL_UNNAMED. */
} cldr_plurals;

/* A language that CLDR does not know, or NULL, gets English's. */
const cldr_plurals *cldr_plurals_of(const char *language);

/* The category of one of `count` unnamed forms, which a file lists in the language's order. */
plural_category plural_by_place(const char *language, size_t place, size_t count);

#endif
