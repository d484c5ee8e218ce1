/* Scrolling by the controller. Its RAM stays as it is, so the damage goes round with it. */
#include "render/display/display.h"

static void roll_up_one_strip(const gw_display *display) {
    size_t last = display->strip_count - 1U;
    gw_strip_damage top = display->damage[0];
    memmove(display->damage, display->damage + 1, last * sizeof top);
    display->damage[last] = top;
}

static bool moves_whole_strips(const gw_display *display, int rows) {
    return rows > 0 && rows % GW_STRIP_ROWS == 0 && rows / GW_STRIP_ROWS < display->strip_count &&
           (display->turns & GW_TURN_SWAP) == 0 && display->shift_y == 0;
}

bool gw_display_scroll(gw_display *display, int16_t rows) {
    bool is_upside_down = (display->turns & GW_TURN_FLIP_Y) != 0;
    int incoming = rows / GW_STRIP_ROWS;
    gw_scrolled scrolled =
        moves_whole_strips(display, rows)
            ? gw_driver_scroll(&display->driver, is_upside_down ? -incoming : incoming)
            : GW_SCROLL_REFUSED;
    if (scrolled == GW_SCROLL_REFUSED) {
        gw_damage_all(display, false);
        return false;
    }
    int staying = display->strip_count - incoming;
    for (int i = is_upside_down ? staying : incoming; i > 0; i--) {
        roll_up_one_strip(display);
    }
    /* Whatever was damaged has moved to another strip. */
    display->dirty_first = 0;
    display->dirty_end = display->strip_count;
    for (int i = 0; i < incoming; i++) {
        gw_damage_strip(display, (size_t)(is_upside_down ? i : staying + i),
                        scrolled == GW_SCROLL_EXPOSED);
    }
    return true;
}
