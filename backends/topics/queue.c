/* What goes to the controller, and in which order: the rest of a band, then settings. */
#include "backends/topics/topics.h"

void gw_queue_window(gw_driver *driver, const gw_rect *window, const uint8_t *data, size_t size) {
    gw_link_queue(&driver->link, driver->address, gw_address_window(driver, window), data, size);
}

/* The strip buffer is free between bands, so commands are spelled there. */
static void queue_topic(gw_driver *driver) {
    gw_link *link = &driver->link;
    unsigned topic = 0;
    while ((driver->topics_due & GW_TOPIC_BIT(topic)) == 0U) {
        topic++;
    }
    driver->topics_due = (uint8_t)(driver->topics_due ^ GW_TOPIC_BIT(topic));
    driver->window.width = 0;
    link->commands = driver->strip;
    link->command_size = (uint8_t)link->panel->controller->spell(link->panel, &driver->settings,
                                                                 (gw_topic)topic, driver->strip);
}

gw_status gw_drain_topics(gw_driver *driver, bool blocking) {
    for (;;) {
        gw_status status = gw_link_send(&driver->link, blocking);
        if (status != GW_OK) {
            return status;
        }
        if (driver->plan.next < driver->plan.end) {
            status = gw_driver_controller(driver)->addressing->resume(driver);
            if (status > GW_PENDING) {
                return status;
            }
        } else if (driver->topics_due != 0U) {
            queue_topic(driver);
        } else {
            return GW_OK;
        }
    }
}
