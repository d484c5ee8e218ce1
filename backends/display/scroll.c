/* Scrolling by the start line. RAM stays as it is, so the shadow and the damage go round with it.
 */
#include "backends/display/display.h"

static void rotate_up_one_strip(gw_display *display) {
    size_t last = display->strip_count - 1U;
    gw_strip_damage top = display->damage[0];
    memmove(display->damage, display->damage + 1, last * sizeof top);
    display->damage[last] = top;
    if (display->shadow != NULL) {
        size_t size = display->strip_size;
        memcpy(display->strip, display->shadow, size);
        memmove(display->shadow, display->shadow + size, last * size);
        memcpy(display->shadow + last * size, display->strip, size);
    }
}

static bool can_scroll(const gw_display *display, int rows) {
    const gw_link *link = &display->link;
    bool is_flushing = link->in_flight || gw_link_has_bytes(link) || display->next < display->end;
    return link->panel != NULL && link->panel->controller->scrolls && !is_flushing && rows > 0 &&
           rows < link->panel->height && (rows | link->panel->height) % GW_STRIP_ROWS == 0 &&
           (display->turns & GW_TURN_SWAP) == 0 && display->shift_y == 0;
}

bool gw_display_scroll(gw_display *display, int16_t rows) {
    if (!can_scroll(display, rows)) {
        gw_damage_all(display, false);
        return false;
    }
    const gw_panel *panel = display->link.panel;
    int ram_height = panel->controller->ram_height;
    bool is_upside_down = (display->turns & GW_TURN_FLIP_Y) != 0;
    size_t incoming = (size_t)rows / GW_STRIP_ROWS;
    size_t staying = display->strip_count - incoming;
    for (size_t i = is_upside_down ? staying : incoming; i > 0U; i--) {
        rotate_up_one_strip(display);
    }
    /* Whatever was damaged has moved to another strip. */
    display->dirty_first = 0;
    display->dirty_end = display->strip_count;
    /* With more RAM than glass, what comes in was hidden, and the shadow does not know it. */
    for (size_t i = 0; i < incoming; i++) {
        gw_damage_strip(display, is_upside_down ? i : staying + i, panel->height != ram_height);
    }
    int start_line = display->settings.start_line + (is_upside_down ? ram_height - rows : rows);
    display->settings.start_line =
        (uint8_t)(start_line >= ram_height ? start_line - ram_height : start_line);
    display->topics_due |= GW_TOPIC_BIT(GW_TOPIC_START_LINE);
    return true;
}
