/* The characters that SPECs name themselves, and C constants for those that are icons. */
#ifndef GW_TOOLS_CLI_PACK_ICONS_H
#define GW_TOOLS_CLI_PACK_ICONS_H

#include "tools/cli/font_spec.h"
#include "tools/cli/pack/repertoire.h"
#include "tools/cli/store.h"

/*
 * Adds every font's icons and moved characters. If `takes_ranges`, adds their ranges too, and ASCII
 * for a font that has none.
 */
void icons_want(repertoire *set, const font_set *fonts, bool takes_ranges, const char *language);

/*
 * Appends a line such as `#define PREFIX_HOME "\xEE\xA2\x8A"` for each icon. Fails with
 * GW_ERR_ARGUMENT if two would have one name.
 */
gw_status icons_define(buffer *out, const font_set *fonts, const char *prefix, gw_error *error);

#endif
