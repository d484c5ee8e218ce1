/* What goes to the controller, and in which order: the rest of a band, then settings. */
#include "backends/driver/driver.h"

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

gw_status gw_drain(gw_driver *driver, bool blocking) {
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

void gw_driver_distrust(gw_driver *driver) {
    driver->topics_due |= (uint8_t)(GW_TOPIC_BIT(GW_TOPIC_RESYNC) | GW_TOPICS_REGISTERS |
                                    GW_TOPIC_BIT(driver->asleep ? GW_TOPIC_OFF : GW_TOPIC_ON));
}

void gw_forget_controller(gw_driver *driver) {
    driver->link.command_size = 0;
    driver->link.arguments_owed = 0;
    driver->link.data_size = 0;
    driver->plan.next = driver->plan.end;
    gw_driver_distrust(driver);
}

static gw_status checked(gw_driver *driver, gw_status status) {
    if (status > GW_PENDING) {
        gw_forget_controller(driver);
    }
    return status;
}

gw_status gw_driver_settle(gw_driver *driver, bool blocking) {
    return checked(driver, driver->started ? gw_drain(driver, blocking) : gw_start_panel(driver));
}

void gw_driver_open(gw_driver *driver, gw_band *band, gw_canvas *canvas) {
    gw_driver_controller(driver)->addressing->open(driver, band, canvas);
}

gw_status gw_driver_send(gw_driver *driver, const gw_band *band, bool blocking) {
    gw_status status = gw_driver_controller(driver)->addressing->send(driver, band);
    if (status == GW_OK) {
        return status;
    }
    return checked(driver, status == GW_PENDING ? gw_drain(driver, blocking) : status);
}

void gw_driver_end_frame(gw_driver *driver) {
    if (!gw_driver_controller(driver)->addressing->trusts_pointer) {
        driver->window.width = 0;
    }
}

bool gw_driver_pause(const gw_driver *driver, uint32_t *waited_us) {
    return gw_back_off(driver->link.bus, waited_us);
}

void gw_driver_set_contrast(gw_driver *driver, uint8_t contrast) {
    if (driver->settings.contrast != contrast) {
        driver->settings.contrast = contrast;
        driver->topics_due |= GW_TOPIC_BIT(GW_TOPIC_CONTRAST);
    }
}

void gw_driver_set_inverted(gw_driver *driver, bool inverted) {
    if (driver->settings.inverted != inverted) {
        driver->settings.inverted = inverted;
        driver->topics_due |= GW_TOPIC_BIT(GW_TOPIC_INVERT);
    }
}
