/* Private to this folder: finds the pairs of symbols that are worth a symbol of their own. */
#ifndef GW_TOOLS_CLI_STRINGS_PAIRS_H
#define GW_TOOLS_CLI_STRINGS_PAIRS_H

#include "render/strings/table_format.h"

#define SYMBOLS_END (1U << GWS_PART_BITS)

/* Here a byte is its own symbol, and pairs count from GWS_SYMBOL_FIRST. */
typedef struct paired_text {
    uint16_t *symbols; /* The caller's. */
    size_t length;
    uint32_t counts[SYMBOLS_END]; /* How often the text has each. */
    uint16_t parts[SYMBOLS_END][2];
    uint8_t nesting[SYMBOLS_END];
    unsigned symbols_end;
} paired_text;

/* Takes a text of bytes, with the rest zero, and shortens it. END and MORE are never paired. */
void pair_up(paired_text *text);

#endif
