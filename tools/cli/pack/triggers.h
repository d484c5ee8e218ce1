/* Plain text is drawn without a look at the stored words, unless one of its glyphs asks for it. */
#ifndef GW_TOOLS_CLI_PACK_TRIGGERS_H
#define GW_TOOLS_CLI_PACK_TRIGGERS_H

#include "tools/cli/pack/draft.h"

/* Gives GW_GLYPH_SHAPES to a character of each word, and to few in all. Spoils `words`. */
void triggers_mark(pack_draft *draft, gw_word *words, size_t count);

#endif
