/*
 * The driver for controllers that spell topics, as in controller.h. Its kinds differ in their
 * planners. `driver->plan` is the planner's own, but for `next < end`, which says that it has work.
 */
#ifndef GW_BACKENDS_TOPICS_TOPICS_H
#define GW_BACKENDS_TOPICS_TOPICS_H

#include "backends/driver/driver.h"

/* The fields of a gw_addressing that all planners share. */
#define GW_SPELLS_TOPICS .drain = gw_drain_topics, .init = gw_divide_memory, .start = gw_start_panel

/* memory.c */

gw_status gw_divide_memory(gw_driver *driver, const gw_display_config *config, size_t reserved,
                           void **rest);

/* queue.c */

/* Queues the commands for a window of RAM, and its data. */
void gw_queue_window(gw_driver *driver, const gw_rect *window, const uint8_t *data, size_t size);

/* Finishes the band that is being sent, and sends the topics that are due. */
gw_status gw_drain_topics(gw_driver *driver, bool blocking);

/* sequences.c */

gw_status gw_start_panel(gw_driver *driver, bool blocking);
gw_status gw_switch_glass(gw_driver *driver);

/* pages.c */

#define GW_PLANS_PAGES                                                                             \
    .open = gw_open_pages, .send = gw_send_pages, .resume = gw_plan_pages,                         \
    .format = &gw_pixels_pages

void gw_open_pages(gw_driver *driver, gw_band *band, gw_canvas *canvas);
gw_status gw_send_pages(gw_driver *driver, const gw_band *band);
gw_status gw_plan_pages(gw_driver *driver);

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
