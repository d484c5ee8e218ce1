/* Holds a script's finished tables against the fonts, on words that are made up for it. */
#ifndef GW_TOOLS_CLI_PACK_SHAPING_PROBE_H
#define GW_TOOLS_CLI_PACK_SHAPING_PROBE_H

#include "tools/cli/pack/shaping/compile.h"

/*
 * A font may do what no table can say: Apple's layout, say, or an old table of kerning. The letters
 * that are to blame become doubtful in the draft's last tables, with a warning. `letters` is a list
 * of letter_place. Fails as draft_write() does.
 */
gw_status probe_script(pack_draft *draft, const script_source *source, const buffer *letters,
                       gw_font *fonts, gw_error *error);

#endif
