/* The inside of a driver: what its sequences and its planners share. */
#ifndef GW_BACKENDS_DRIVER_DRIVER_H
#define GW_BACKENDS_DRIVER_DRIVER_H

#include "backends/bus/link.h"

#include "render/display/driver.h"

/* A planner. `driver->plan` is its own, but for `next < end`, which says that it has work left. */
struct gw_addressing {
    uint8_t bits;
    /* Every window sets its column, so a lost byte cannot shift the frames that follow. */
    bool trusts_pointer;
    const gw_pixel_format *format;
    void (*open)(const gw_driver *driver, gw_band *band, gw_canvas *canvas);
    /*
     * Both send windows and note them in the shadow: `send` the first of a band, and `resume` the
     * next. They return GW_OK when all is sent, or GW_PENDING if they or the link have work left.
     */
    gw_status (*send)(gw_driver *driver, const gw_band *band);
    gw_status (*resume)(gw_driver *driver);
};

#define GW_TOPIC_BIT(topic) (1U << (topic))
#define GW_TOPICS_REGISTERS                                                                        \
    (GW_TOPIC_BIT(GW_TOPIC_SETUP) | GW_TOPIC_BIT(GW_TOPIC_CONTRAST) |                              \
     GW_TOPIC_BIT(GW_TOPIC_INVERT) | GW_TOPIC_BIT(GW_TOPIC_START_LINE))

GW_INLINE const gw_controller *gw_driver_controller(const gw_driver *driver) {
    return driver->link.panel->controller;
}

/* traffic.c */

/* Queues the commands for a window of RAM, and its data. */
void gw_queue_window(gw_driver *driver, const gw_rect *window, const uint8_t *data, size_t size);

/* Finishes the band that is being sent, and sends the topics that are due. */
gw_status gw_drain(gw_driver *driver, bool blocking);

/* After a fault: drops what was queued, and trusts nothing that the controller holds. */
void gw_forget_controller(gw_driver *driver);

/* power.c */

/* From power-up to a lit, or sleeping, panel with dark RAM. */
gw_status gw_start_panel(gw_driver *driver);

/* Whether a band is sent only as far as it differs from the shadow. */
GW_INLINE bool gw_can_compare(const gw_driver *driver, const gw_band *band) {
    return !band->stale && driver->shadow != NULL;
}

/* Spells the move to a window into `address`, and returns its size. */
GW_INLINE size_t gw_address_window(gw_driver *driver, const gw_rect *window) {
    size_t size = gw_driver_controller(driver)->address(window, &driver->window, driver->address);
    driver->window = *window;
    return size;
}

/* Where the strip being planned starts in RAM, which differs from the glass after a scroll. */
GW_INLINE int16_t gw_strip_ram_row(const gw_driver *driver) {
    int row = driver->plan.strip * GW_STRIP_ROWS + driver->settings.start_line;
    int ram_height = gw_driver_controller(driver)->ram_height;
    return (int16_t)(row >= ram_height ? row - ram_height : row);
}

#endif
