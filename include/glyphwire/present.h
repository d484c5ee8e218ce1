/* For toolkits that draw their own pixels: hand them over, and only what changed is sent. */
#ifndef GLYPHWIRE_PRESENT_H
#define GLYPHWIRE_PRESENT_H

#include <glyphwire/display.h>

GW_BEGIN_DECLS

/**
 * Makes `frame` the display's content, without sending anything: follow it with
 * gw_display_invalidate() and gw_display_step(). The canvas and its pixels are kept, not copied,
 * until other content is set. Any format suits any panel. Outside its clip the screen is dark.
 */
void gw_display_set_frame(gw_display *display, const gw_canvas *frame);

/**
 * Sets the frame if it is a new one, marks `changed` as out of date, and flushes. With a shadow,
 * passing gw_display_bounds() costs no more bytes. Fails as gw_display_flush() does.
 */
gw_status gw_display_present(gw_display *display, const gw_canvas *frame, gw_rect changed);

/**
 * For toolkits that draw a rectangle at a time into a small buffer: replaces the screen inside
 * the tile's clip, keeps the rest, and flushes. The tile is free again on return, even after a
 * failure, because the shadow holds the picture; a new rotation or shift applies only to later
 * tiles. Fails with GW_ERR_MEMORY if the display has no shadow, or as gw_display_flush() does.
 *
 * On a colour panel a rotation blanks the screen. It needs no shadow, unless its protocol aligns
 * windows. Without one, whatever else goes out of date is blanked too: present the whole screen
 * again after a failure, a new background or shift, or gw_display_refresh().
 */
gw_status gw_display_present_tile(gw_display *display, const gw_canvas *tile);

GW_END_DECLS

#endif
