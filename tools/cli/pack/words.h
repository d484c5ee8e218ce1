/* Stores the words that the core would draw differently from the fonts, and no others. */
#ifndef GW_TOOLS_CLI_PACK_WORDS_H
#define GW_TOOLS_CLI_PACK_WORDS_H

#include "tools/cli/pack/corpus.h"
#include "tools/cli/pack/draft.h"
#include "tools/cli/pack/workers.h"

/* Also notes in each word of the text what the fonts make of it. */
gw_status words_learn(pack_draft *draft, corpus *text, workers *team, gw_error *error);

/* Checks that the finished pack draws every word as the fonts did. Fails with GW_ERR_FORMAT. */
gw_status words_verify(const buffer *pack, const corpus *text, gw_error *error);

#endif
