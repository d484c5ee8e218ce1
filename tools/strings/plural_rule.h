/* Compiles the Plural-Forms of a gettext header into the code that a string table holds. */
#ifndef GW_TOOLS_STRINGS_PLURAL_RULE_H
#define GW_TOOLS_STRINGS_PLURAL_RULE_H

#include <glyphwire/base.h>

/* The longest rule in use, Cornish, takes about a third of this. */
#define PLURAL_CODE_MAX 1024

typedef struct plural_rule {
    uint8_t code[PLURAL_CODE_MAX]; /* Without the operation that ends it. */
    size_t size;
    size_t form_count;
} plural_rule;

/* Takes "nplurals=2; plural=n != 1;". Returns NULL, or else what is wrong with it. */
const char *plural_rule_compile(plural_rule *rule, const char *plural_forms);

#endif
