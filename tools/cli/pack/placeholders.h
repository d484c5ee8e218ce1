/* Where a message is filled in at run time: %d, %2$s, %(name)s, %1, %{n}, {0}, {name}, {{name}}. */
#ifndef GW_TOOLS_CLI_PACK_PLACEHOLDERS_H
#define GW_TOOLS_CLI_PACK_PLACEHOLDERS_H

#include "tools/cli/store.h"

typedef struct placeholder {
    const char *start, *end;
    char conversion;  /* As printf's: 's' for those that take anything, and '%' for "%%". */
    bool is_doubtful; /* It may as well be plain text, as in "50%off". */
} placeholder;

/* Finds the first one from `at` on, in a text that began at `text`. */
bool placeholder_find(const char *text, const char *at, placeholder *found);

/* Replaces what `out` holds by the text with a digit for each placeholder, and a NUL. */
void placeholders_fill(buffer *out, const char *text);

#endif
