/*
 * The one line between the renderer and the backends. The renderer knows what is out of date and
 * how to paint it. A driver knows the controller's RAM, its commands and the wire. A frame crosses
 * as bands, each opened, painted and sent, and then it ends.
 *
 * The driver chooses a band's pixel format, alignment and greatest height, and the renderer takes
 * them from the canvas. Coordinates are the glass's own. After any failure here, the controller's
 * RAM is unknown, and the driver will set its registers again by itself.
 */
#ifndef GW_RENDER_DISPLAY_DRIVER_H
#define GW_RENDER_DISPLAY_DRIVER_H

#include "render/base/edges.h"
#include <glyphwire/display.h>
#include <glyphwire/protocol.h>

#define GW_STRIP_ROWS 8

/* Some columns of one strip, or of up to `band_strips` neighbours. */
typedef struct gw_band {
    int16_t left, right;
    uint8_t first, end; /* Strips. */
    uint8_t rows;       /* A bit for each row of the first strip that is out of date. */
    bool stale;         /* The controller may not hold what it was last sent. */
} gw_band;

/*
 * Checks the configuration, and sends nothing. Clears the memory, takes what it can use, and gives
 * back `reserved` bytes of it for each strip. Fails as gw_display_init() does.
 */
gw_status gw_driver_init(gw_driver *driver, const gw_display_config *config, size_t reserved,
                         void **rest);

/* Takes over a panel that is lit, leaving its picture until the first band. */
gw_status gw_driver_attach(gw_driver *driver);

/* NULL unless gw_driver_init() has succeeded. Its size is as the controller has turned it. */
GW_INLINE const gw_panel *gw_driver_panel(const gw_driver *driver) {
    return driver->link.panel;
}

/* Frames */

GW_INLINE bool gw_driver_is_settled(const gw_driver *driver) {
    return driver->started && !driver->link.in_flight && driver->topics_due == 0U;
}

/*
 * Starts the panel if it must, and sends the rest of the last band and any changed settings.
 * Returns GW_OK once another band can be opened, or GW_PENDING unless `blocking`. A driver with
 * room for two bands may still be sending the last.
 */
gw_status gw_driver_settle(gw_driver *driver, bool blocking);

/* Whether the last band was too wide to be opened whole. If so, the next one opened is its rest. */
GW_INLINE bool gw_driver_has_rest(const gw_driver *driver) {
    return driver->plan.has_rest;
}

/*
 * On a settled driver: fits the band to the controller, and makes a blank canvas whose clip
 * is what must be painted. Its memory holds whole strips, and in pages whole blocks of 8 columns at
 * addresses that are multiples of four. The band need not be sent.
 */
void gw_driver_open(gw_driver *driver, gw_band *band, gw_canvas *canvas);

/* Sends what differs in the band that was just painted. Returns as gw_driver_settle() does. */
gw_status gw_driver_send(gw_driver *driver, const gw_band *band, bool blocking);

/*
 * On a settled driver: no more bands belong to this picture, though if it `is_partial` some are
 * to follow at once. Returns GW_OK once it shows and the bus is idle; after GW_PENDING, call again.
 */
gw_status gw_driver_end_frame(gw_driver *driver, bool is_partial, bool blocking);

/* Waits a little longer each time. False once `*waited_us`, which starts at 0, is too long. */
bool gw_driver_pause(const gw_driver *driver, uint32_t *waited_us);

/* Makes a canvas of all that was last sent. False if the driver keeps no shadow. */
bool gw_driver_shadow(const gw_driver *driver, gw_canvas *canvas);

/* Whether a band's window is just what is out of date, with no pixel beside it. */
GW_INLINE bool gw_driver_is_exact(const gw_driver *driver) {
    const gw_protocol *protocol = gw_driver_panel(driver)->controller->protocol;
    return protocol != NULL && protocol->alignment == 1U;
}

GW_INLINE bool gw_driver_can_scroll(const gw_driver *driver) {
    return gw_driver_panel(driver) != NULL && gw_driver_panel(driver)->controller->scrolls;
}

typedef enum gw_scrolled {
    GW_SCROLL_REFUSED,
    GW_SCROLL_WRAPPED, /* The strips that left came in at the other end. */
    GW_SCROLL_EXPOSED  /* Those that came in were hidden, and are stale. */
} gw_scrolled;

/* Has the controller move the picture up by whole strips, or down if `strips` is negative. */
gw_scrolled gw_driver_scroll(gw_driver *driver, int strips);

/* How bands in rows of one bit a pixel are turned, if the driver makes such bands. */
const struct gw_turner *gw_driver_row_turner(const gw_driver *driver);

/* Settings and power */

/* What a new setting means for the picture. */
typedef enum gw_effect {
    GW_EFFECT_NONE,
    GW_EFFECT_RESEND, /* All of it is stale. */
    GW_EFFECT_REFUSED /* The controller cannot do it. */
} gw_effect;

/* `turns` are GW_TURN_ flags. */
gw_effect gw_driver_turn(gw_driver *driver, uint8_t turns);
gw_effect gw_driver_set_background(gw_driver *driver, gw_color color);
gw_effect gw_driver_set_inverted(gw_driver *driver, bool inverted);
void gw_driver_set_contrast(gw_driver *driver, uint8_t contrast);

/* Has every register written again, whatever state the controller is in. */
void gw_driver_distrust(gw_driver *driver);

/* Has the panel started again, as after a loss of power, even if this fails as the bus does. */
gw_status gw_driver_restart(gw_driver *driver);

/* Blocks for the controller's waits. */
gw_status gw_driver_set_asleep(gw_driver *driver, bool asleep);

#endif
