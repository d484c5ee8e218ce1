#include "tools/cli/show/colors.h"

#include "tools/cli/color.h"

#include <stdlib.h>

/* By the luma of ITU-R BT.601. */
static bool is_light(picture_color color) {
    return 299 * color.rgb[0] + 587 * color.rgb[1] + 114 * color.rgb[2] > 160 * 1000;
}

gw_status colors_parse(show_colors *colors, const char *ink, const char *background,
                       gw_error *error) {
    const gw_status status =
        color_parse(&colors->background, background != NULL ? background : "black", error);
    const char *legible = is_light(colors->background) ? "black" : "white";
    return status == GW_OK ? color_parse(&colors->ink, ink != NULL ? ink : legible, error) : status;
}

gw_color color_for_display(picture_color color) {
    return (gw_color)GW_RGB(color.rgb[0], color.rgb[1], color.rgb[2]);
}

static int distance(picture_color from, picture_color to) {
    int most = 0;
    for (int i = 0; i < 3; i++) {
        const int difference = abs(from.rgb[i] - to.rgb[i]);
        most = difference > most ? difference : most;
    }
    return most;
}

uint8_t colors_ink_in(const show_colors *colors, picture_color pixel) {
    const int whole = distance(colors->background, colors->ink);
    const int part = distance(colors->background, pixel);
    return (uint8_t)(whole != 0 && part <= whole ? 255 * part / whole : part != 0 ? 255 : 0);
}
