/* Draws the wanted characters into a draft. */
#ifndef GW_TOOLS_CLI_PACK_GLYPHS_H
#define GW_TOOLS_CLI_PACK_GLYPHS_H

#include "tools/cli/pack/draft.h"
#include "tools/cli/pack/repertoire.h"
#include "tools/cli/pack/workers.h"

/* Leaves out those that the fonts lack. Each glyph has the flags that its font gave it. */
gw_status glyphs_draw(pack_draft *draft, const repertoire *set, workers *team, gw_error *error);

#endif
