/* Storing where the words start in runs of Thai, Lao, Khmer and Burmese. */
#ifndef GW_TOOLS_CLI_PACK_BREAKS_H
#define GW_TOOLS_CLI_PACK_BREAKS_H

#include "tools/cli/pack/corpus.h"
#include "tools/cli/pack/draft.h"

/* Adds to the draft's words, which must be settled. Fails as gw_dictionary_breaks() does. */
gw_status breaks_learn(pack_draft *draft, const corpus *text, gw_error *error);

#endif
