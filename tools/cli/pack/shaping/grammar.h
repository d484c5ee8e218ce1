/* Turns the patterns of a script's syllables into the smallest table of states that knows them. */
#ifndef GW_TOOLS_CLI_PACK_SHAPING_GRAMMAR_H
#define GW_TOOLS_CLI_PACK_SHAPING_GRAMMAR_H

#include "tools/cli/pack/shaping/scripts.h"
#include "tools/cli/pack/shaping/table_writer.h"

/* A state has a column for each of `symbols`. Returns the first state. */
uint16_t grammar_write(table_writer *writer, const syllable_pattern *patterns, const char *symbols);

#endif
