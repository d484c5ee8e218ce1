/* Private to this folder: plurals as ICU's MessageFormat, and so ARB, writes them. */
#ifndef GW_TOOLS_CLI_MESSAGES_ICU_PLURAL_H
#define GW_TOOLS_CLI_MESSAGES_ICU_PLURAL_H

#include "tools/cli/messages/reader.h"

/*
 * If the one form is like "Got {n, plural, =0 {none} other {# files}}.", replaces it by a whole
 * text for each choice: "Got none." and "Got {n} files.". `forms` has room for PLURAL_FORMS_MAX.
 */
gw_status icu_plural_split(reader *r, phrase *forms, size_t *count);

#endif
