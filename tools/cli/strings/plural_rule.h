/* Compiles the Plural-Forms of a gettext header into the code that a string table holds. */
#ifndef GW_TOOLS_CLI_STRINGS_PLURAL_RULE_H
#define GW_TOOLS_CLI_STRINGS_PLURAL_RULE_H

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

/* The rule of source text, which has a singular and a plural. */
#define PLURAL_FORMS_OF_SOURCE "nplurals=2; plural=n != 1;"

/* The form that the device picks. */
uint32_t plural_rule_form(const plural_rule *rule, uint32_t count);

/* A rule is judged by the counts up to this, as msgfmt does. */
#define PLURAL_COUNT_TRIED 1000U

/* How many counts from `least` to `most`, which is below UINT32_MAX, pick that form. */
uint32_t plural_rule_uses(const plural_rule *rule, size_t form, uint32_t least, uint32_t most);

#endif
