/* The inside of a driver: what all kinds of controller share. */
#ifndef GW_BACKENDS_DRIVER_DRIVER_H
#define GW_BACKENDS_DRIVER_DRIVER_H

#include "backends/bus/link.h"

#include "render/display/driver.h"

/*
 * A kind of driver. A controller names one, so a program links no other. Each function that has
 * the name of one in render/display/driver.h does the part of it that depends on the kind.
 */
struct gw_addressing {
    void (*open)(gw_driver *driver, gw_band *band, gw_canvas *canvas);
    /* These two return GW_OK, a failure, or GW_PENDING if they have left work for `drain`. */
    gw_status (*send)(gw_driver *driver, const gw_band *band);
    gw_status (*end_frame)(gw_driver *driver, bool is_partial); /* May be NULL. */
    /* Does the work that is left and the topics that are due. Returns as gw_driver_settle(). */
    gw_status (*drain)(gw_driver *driver, bool blocking);

    /* Checks the panel and divides the memory, before the driver has either. */
    gw_status (*init)(gw_driver *driver, const gw_display_config *config, size_t reserved,
                      void **rest);
    /* From power-up to a lit, or sleeping, panel with blank RAM. Returns as `drain` does. */
    gw_status (*start)(gw_driver *driver, bool blocking);
    /* Lights or darkens the glass as `asleep` says, and blocks. */
    gw_status (*switch_glass)(gw_driver *driver);

    /* For controllers that spell topics: sends a band's next window, and returns as `send` does. */
    gw_status (*resume)(gw_driver *driver);
    const gw_pixel_format *format;
};

#define GW_TOPIC_BIT(topic) (1U << (topic))
#define GW_TOPICS_REGISTERS                                                                        \
    (GW_TOPIC_BIT(GW_TOPIC_SETUP) | GW_TOPIC_BIT(GW_TOPIC_CONTRAST) |                              \
     GW_TOPIC_BIT(GW_TOPIC_INVERT) | GW_TOPIC_BIT(GW_TOPIC_START_LINE))

GW_INLINE const gw_controller *gw_driver_controller(const gw_driver *driver) {
    return driver->link.panel->controller;
}

GW_INLINE const gw_pixel_format *gw_format_of(const gw_controller *controller) {
    return controller->protocol != NULL ? controller->protocol->format
                                        : controller->addressing->format;
}

/* Of a shadow that is packed in rows. */
GW_INLINE size_t gw_shadow_stride(const gw_driver *driver) {
    return driver->strip_size / GW_STRIP_ROWS;
}

/* Whether a band is sent only as far as it differs from the shadow. */
GW_INLINE bool gw_can_compare(const gw_driver *driver, const gw_band *band) {
    return !band->stale && driver->shadow != NULL;
}

/* traffic.c */

/* After a fault: drops what was queued, and trusts nothing that the controller holds. */
void gw_forget_controller(gw_driver *driver);

/* setup.c */

/* Takes the bus's options, each time that the panel is started. */
void gw_take_bus_options(gw_driver *driver);

#endif
