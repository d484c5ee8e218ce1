/* What a text asks of gw_format() or gw_format_braces(), since a slip would crash the device. */
#ifndef GW_TOOLS_CLI_STRINGS_CONVERSIONS_H
#define GW_TOOLS_CLI_STRINGS_CONVERSIONS_H

#include <glyphwire/base.h>

#define SIGNATURE_ARGUMENTS_MAX 64

typedef struct signature_argument {
    char name[32]; /* Its number, if it has no name. */
    uint8_t type;  /* Two of one name must agree in this. */
    bool is_signed;
} signature_argument;

typedef struct signature {
    signature_argument arguments[SIGNATURE_ARGUMENTS_MAX];
    size_t count;
    const char *fault; /* Why it cannot be printed, or NULL. */
    bool is_known;     /* Each placeholder by itself can be. */
    bool is_prose;     /* It has no placeholder but those like the "% s" of "100% sure". */
} signature;

void signature_of_conversions(signature *found, const char *text);
void signature_of_braces(signature *found, const char *text);

/* Or NULL. */
const signature_argument *signature_find(const signature *in, const char *name);

#endif
