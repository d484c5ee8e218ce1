/* Makes blocks of characters uniform, so that they need no record a glyph. */
#ifndef GW_TOOLS_CLI_PACK_CELLS_H
#define GW_TOOLS_CLI_PACK_CELLS_H

#include "tools/cli/pack/draft.h"

/* Gives the glyphs of a block one box wherever blank pixels cost less than records do. */
void cells_make(pack_draft *draft);

#endif
