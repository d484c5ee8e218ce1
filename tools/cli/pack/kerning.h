/* Measures the kerning of a draft's characters, and stores it by classes. */
#ifndef GW_TOOLS_CLI_PACK_KERNING_H
#define GW_TOOLS_CLI_PACK_KERNING_H

#include "tools/cli/pack/corpus.h"
#include "tools/cli/pack/draft.h"
#include "tools/cli/pack/workers.h"

/*
 * Covers the pairs of the text, and any two characters of one script or of none, so that whatever
 * is put together at run time is kerned too. Leaves GW_GLYPH_KERNS as each glyph's only flag.
 */
gw_status kerning_learn(pack_draft *draft, const corpus *text, workers *team, gw_error *error);

#endif
