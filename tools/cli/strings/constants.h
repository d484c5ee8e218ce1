/* The C that goes with a table that has ids. */
#ifndef GW_TOOLS_CLI_STRINGS_CONSTANTS_H
#define GW_TOOLS_CLI_STRINGS_CONSTANTS_H

#include "tools/cli/strings/collect.h"

/* Appends an enum of the ids, NAME_COUNT and NAME_FINGERPRINT. `name` is a C name. */
void write_constants(buffer *out, const collection *all, const char *name);

/* Finds the headers that NAME_open() needs, or the amalgamation's. */
extern const char opener_includes[];

/* Appends NAME_open(), for the array `name` that holds `table`. */
void write_opener(buffer *out, const buffer *table, const char *name);

#endif
