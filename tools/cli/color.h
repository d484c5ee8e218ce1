/* Colours as the user writes them. */
#ifndef GW_TOOLS_CLI_COLOR_H
#define GW_TOOLS_CLI_COLOR_H

#include "tools/cli/picture.h"

/* Gives a name, #RGB or #RRGGBB as a panel of 16 bits shows it. Fails with GW_ERR_ARGUMENT. */
gw_status color_parse(picture_color *color, const char *text, gw_error *error);

#endif
