/* A pack's line, which holds the ink of its own text. */
#ifndef GW_TOOLS_CLI_PACK_LINE_H
#define GW_TOOLS_CLI_PACK_LINE_H

#include "tools/cli/pack/corpus.h"
#include "tools/cli/pack/draft.h"
#include "tools/cli/pack/workers.h"

/*
 * Gives the draft and the team's fonts a line that holds the draft's letters and the words; with
 * `is_trimmed`, all that was asked for and no more. Warns of what a line that was fixed cuts.
 */
void line_learn(pack_draft *draft, const repertoire *set, const corpus *text, workers *team,
                bool is_trimmed);

#endif
