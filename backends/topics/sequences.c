/* Reset and power sequences. They block, because their waits are the controller's demand. */
#include "backends/bus/pins.h"
#include "backends/topics/topics.h"

#include "render/raster/raster.h"

static gw_status send_topics(gw_driver *driver, unsigned topics) {
    driver->topics_due = (uint8_t)topics;
    return gw_drain_topics(driver, true);
}

static gw_status reset_controller(gw_driver *driver) {
    const gw_link *link = &driver->link;
    /* A pump's supply comes before the reset, and an external one after it. */
    gw_status status = link->panel->external_supply ? GW_OK : gw_switch_supply(link->bus, true);
    if (status == GW_OK) {
        status = gw_reset_controller(link->bus, link->panel->controller);
    }
    return status == GW_OK && link->bus->reset == NULL
               ? send_topics(driver, GW_TOPIC_BIT(GW_TOPIC_RESYNC))
               : status;
}

/* All of RAM, since an offset or a scroll may show what the panel's size hides. */
static gw_status clear_ram(gw_driver *driver) {
    const gw_controller *controller = gw_driver_controller(driver);
    size_t bits = controller->addressing->format->bits;
    memset(driver->strip, 0, GW_TOPIC_MAX * bits);
    gw_status status = GW_OK;
    for (int y = 0; y < controller->ram_height; y += GW_STRIP_ROWS) {
        for (int x = 0; x < controller->ram_width && status == GW_OK; x += GW_TOPIC_MAX) {
            int16_t width = (int16_t)gw_min(controller->ram_width - x, GW_TOPIC_MAX);
            gw_rect window = {(int16_t)x, (int16_t)y, width, GW_STRIP_ROWS};
            gw_queue_window(driver, &window, driver->strip, (size_t)width * bits);
            status = gw_drain_topics(driver, true);
        }
    }
    return status;
}

gw_status gw_switch_glass(gw_driver *driver) {
    const gw_bus *bus = driver->link.bus;
    const gw_controller *controller = gw_driver_controller(driver);
    gw_status status;
    if (driver->asleep) {
        status = send_topics(driver, GW_TOPIC_BIT(GW_TOPIC_OFF));
        if (status == GW_OK) {
            /* A pump drains before its supply is cut, and an external voltage after. */
            bool is_external = driver->link.panel->external_supply;
            gw_wait_ms(bus, is_external ? 0U : controller->off_ms);
            status = gw_switch_supply(bus, false);
            gw_wait_ms(bus, is_external ? controller->off_ms : 0U);
        }
    } else {
        status = gw_switch_supply(bus, true);
        if (status == GW_OK) {
            gw_wait_ms(bus, controller->before_on_ms);
            status = send_topics(driver, GW_TOPIC_BIT(GW_TOPIC_ON));
        }
        if (status == GW_OK) {
            gw_wait_ms(bus, controller->after_on_ms);
        }
    }
    driver->started = status == GW_OK;
    return status;
}

gw_status gw_start_panel(gw_driver *driver, bool blocking) {
    (void)blocking;
    gw_take_bus_options(driver);
    /* Nothing that was due matters now, but a transfer may still be reading the strip. */
    gw_status status = send_topics(driver, 0);
    if (status == GW_OK) {
        status = reset_controller(driver);
    }
    if (status == GW_OK) {
        status = send_topics(driver, GW_TOPIC_BIT(GW_TOPIC_OFF) | GW_TOPICS_REGISTERS);
    }
    if (status == GW_OK) {
        status = clear_ram(driver);
    }
    return status == GW_OK ? gw_driver_controller(driver)->addressing->switch_glass(driver)
                           : status;
}
