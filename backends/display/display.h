/*
 * The inside of a display. Damage names spans of strips; a flush takes one span at a time, has
 * the addressing paint it, and sends the windows that the addressing plans for it.
 * Coordinates here are the glass's own, unless a comment says that they are the content's.
 */
#ifndef GW_BACKENDS_DISPLAY_DISPLAY_H
#define GW_BACKENDS_DISPLAY_DISPLAY_H

#include "backends/bus/link.h"

#define GW_STRIP_ROWS 8

struct gw_addressing {
    uint8_t bits;
    /* Every window sets its column, so a lost byte cannot shift the frames that follow. */
    bool trusts_pointer;
    const gw_pixel_format *format;
    /* Paints the columns from `next` to `end` of the current strip. May go on to `plan`. */
    gw_status (*paint)(gw_display *display);
    /*
     * Sends windows of those columns and notes them in the shadow. Both return GW_OK when all is
     * sent, or GW_PENDING if the link, or more planning, has work left.
     */
    gw_status (*plan)(gw_display *display);
};

/* Stands between the content and the glass once the picture is turned or shifted. */
struct gw_view {
    /* From the content's coordinates to the glass's. */
    void (*to_glass)(const gw_display *display, gw_edges *area);
    gw_status (*paint)(const gw_display *display, gw_painter paint, void *context,
                       gw_canvas *strip);
};

/* The content reaches the glass by a swap of the axes, and then flips. */
enum { GW_TURN_SWAP = 1, GW_TURN_FLIP_X = 2, GW_TURN_FLIP_Y = 4 };

#define GW_TOPIC_BIT(topic) (1U << (topic))
#define GW_TOPICS_REGISTERS                                                                        \
    (GW_TOPIC_BIT(GW_TOPIC_SETUP) | GW_TOPIC_BIT(GW_TOPIC_CONTRAST) |                              \
     GW_TOPIC_BIT(GW_TOPIC_INVERT) | GW_TOPIC_BIT(GW_TOPIC_START_LINE))

/* damage.c */

/* Marks an area in the content's coordinates. It may be overwritten with the glass's. */
void gw_damage_content(gw_display *display, gw_edges *area);

/* Marks a whole strip; if `stale`, the shadow is not to be believed about it either. */
void gw_damage_strip(gw_display *display, size_t index, bool stale);

void gw_damage_all(gw_display *display, bool stale);

/* Makes a damaged span the current one and forgets its damage. False if there is none. */
bool gw_damage_take(gw_display *display);

/* flush.c */

/* Queues the commands for a window of RAM, and its data. */
void gw_queue_window(gw_display *display, const gw_rect *window, const uint8_t *data, size_t size);

/* Finishes the current span and sends the topics that are due. Paints nothing. */
gw_status gw_drain(gw_display *display, bool blocking);

/* Has the next flush rewrite every register, whatever state the controller is in. */
void gw_distrust_registers(gw_display *display);

/* After a fault: drops what was queued, and trusts nothing that the controller holds. */
void gw_forget_controller(gw_display *display);

/* power.c */

/* From power-up to a lit, or sleeping, panel with dark RAM. */
gw_status gw_start_panel(gw_display *display);

/* patch.c */

/* Repaints an area in the content's coordinates and flushes; the shadow keeps the rest. */
gw_status gw_display_patch(gw_display *display, const gw_edges *area, gw_painter paint,
                           void *context);

/* Has the content paint a dark strip, and notes a failure for the end of the flush. */
GW_INLINE void gw_paint_strip(gw_display *display, gw_canvas *strip) {
    gw_status status = GW_OK;
    if (display->paint != NULL) {
        status = display->view == NULL || display->paints_glass
                     ? display->paint(display->content, strip)
                     : display->view->paint(display, display->paint, display->content, strip);
    }
    if (status != GW_OK) {
        display->paint_status = (uint8_t)status;
    }
}

/* Spells the move to a window into `address`, and returns its size. */
GW_INLINE size_t gw_address_window(gw_display *display, const gw_rect *window) {
    size_t size =
        display->link.panel->controller->address(window, &display->window, display->address);
    display->window = *window;
    return size;
}

/* Where the current strip starts in RAM, which differs from the glass after a scroll. */
GW_INLINE int16_t gw_strip_ram_row(const gw_display *display) {
    int row = display->strip_index * GW_STRIP_ROWS + display->settings.start_line;
    int ram_height = display->link.panel->controller->ram_height;
    return (int16_t)(row >= ram_height ? row - ram_height : row);
}

#endif
