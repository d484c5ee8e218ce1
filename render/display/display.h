/*
 * The renderer's side of a display: what is out of date, and how the content reaches the glass.
 * Coordinates here are the glass's own, unless a comment says that they are the content's.
 */
#ifndef GW_RENDER_DISPLAY_DISPLAY_H
#define GW_RENDER_DISPLAY_DISPLAY_H

#include "render/display/driver.h"

/* Stands between the content and the glass once the picture is turned or shifted. */
struct gw_view {
    /* From the content's coordinates to the glass's. */
    void (*to_glass)(const gw_display *display, gw_edges *area);
    /* Paints a canvas from gw_driver_open(). */
    gw_status (*paint)(const gw_display *display, gw_painter paint, void *context, gw_canvas *band);
};

GW_INLINE uint8_t gw_strips_of(const gw_panel *panel) {
    return (uint8_t)(((unsigned)panel->height + 7U) / GW_STRIP_ROWS);
}

/* damage.c */

/* Marks an area in the content's coordinates. It may be overwritten with the glass's. */
void gw_damage_content(gw_display *display, gw_edges *area);

/* Marks a whole strip; if `stale`, the controller may not hold what it was last sent for it. */
void gw_damage_strip(gw_display *display, size_t index, bool stale);

void gw_damage_all(gw_display *display, bool stale);

/* Moves the sweep on to its next band, and forgets that damage. False if there is none. */
bool gw_damage_take(gw_display *display, gw_band *band);

/* Marks a band again, for the next sweep. */
void gw_damage_keep(gw_display *display, const gw_band *band);

/* flush.c */

/* Marks all of the picture as stale, for a new sweep. */
void gw_resend_all(gw_display *display);

/* Passes on a driver's status. After a failure, all of the picture is stale. */
gw_status gw_check_driver(gw_display *display, gw_status status);

/* patch.c */

/* Repaints an area in the content's coordinates and flushes; the shadow keeps the rest. */
gw_status gw_display_patch(gw_display *display, const gw_edges *area, gw_painter paint,
                           void *context);

GW_INLINE gw_status gw_paint_through_view(const gw_display *display, gw_painter paint,
                                          void *context, gw_canvas *band) {
    return display->view == NULL ? paint(context, band)
                                 : display->view->paint(display, paint, context, band);
}

#endif
