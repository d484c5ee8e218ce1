/* pack --any-text: the fonts' own rules go into the pack, so that it shapes words it never saw. */
#ifndef GW_TOOLS_CLI_PACK_SHAPING_ANY_TEXT_H
#define GW_TOOLS_CLI_PACK_SHAPING_ANY_TEXT_H

#include "tools/cli/font_spec.h"
#include "tools/cli/pack/draft.h"
#include "tools/cli/pack/repertoire.h"

/* Adds the whole range of each script that the text has, and the space. */
void any_text_want(repertoire *set);

/*
 * Gives the draft tables for each script that it has letters of, and warns if that comes to
 * nothing. Fails as script_compile() does.
 */
gw_status any_text_learn(pack_draft *draft, const repertoire *set, font_set *fonts,
                         gw_error *error);

#endif
