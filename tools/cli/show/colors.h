/* The colours of --color and --background, and how much of a pixel is the one and not the other. */
#ifndef GW_TOOLS_CLI_SHOW_COLORS_H
#define GW_TOOLS_CLI_SHOW_COLORS_H

#include "tools/cli/picture.h"

#include <glyphwire/canvas.h>

/* Both as a panel of 16 bits shows them. */
typedef struct show_colors {
    picture_color ink, background;
} show_colors;

/* A NULL background is black, and a NULL ink white or black to suit. Fails as color_parse(). */
gw_status colors_parse(show_colors *colors, const char *ink, const char *background,
                       gw_error *error);

gw_color color_for_display(picture_color color);

/* From 0, for the background, to 255 for any pixel that is as far from it as the ink. */
uint8_t colors_ink_in(const show_colors *colors, picture_color pixel);

#endif
