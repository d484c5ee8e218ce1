/* Tells the user which characters the fonts lack. */
#ifndef GW_TOOLS_CLI_PACK_MISSING_H
#define GW_TOOLS_CLI_PACK_MISSING_H

#include "tools/cli/pack/corpus.h"
#include "tools/cli/pack/draft.h"

/*
 * Names each one on standard error, with the first line of each file that needs it, and returns
 * how many there are. Of ranges, only characters that are assigned and visible count.
 */
size_t missing_report(const corpus *text, const repertoire *set, const pack_draft *draft);

#endif
