/* Reset and power sequences. They block, because their waits are the controller's demand. */
#include "backends/driver/driver.h"

/* A module's own reset circuit is reported to need 10 to 100 ms after power. */
#define SELF_RESET_MS 100

/* With a shadow a gap is not sent, and painting this much of one is quicker than a second band. */
#define CHEAP_GAP 16

static void wait_ms(const gw_bus *bus, uint32_t milliseconds) {
    if (milliseconds != 0U) {
        bus->delay(bus->context, milliseconds * 1000U);
    }
}

static gw_status switch_supply(const gw_bus *bus, bool on) {
    return bus->supply != NULL ? bus->supply(bus->context, on) : GW_OK;
}

static gw_status send_topics(gw_driver *driver, unsigned topics) {
    driver->topics_due = (uint8_t)topics;
    return gw_drain(driver, true);
}

static gw_status drive_reset(const gw_link *link, bool held) {
    const gw_bus *bus = link->bus;
    gw_status status = bus->reset(bus->context, held);
    bus->delay(bus->context, link->panel->controller->reset_us);
    return status;
}

static gw_status reset_controller(gw_driver *driver) {
    const gw_link *link = &driver->link;
    /* A pump's supply comes before the reset, and an external one after it. */
    gw_status status = link->panel->external_supply ? GW_OK : switch_supply(link->bus, true);
    if (status != GW_OK) {
        return status;
    }
    bool resets_itself = link->bus->reset == NULL;
    wait_ms(link->bus,
            (uint32_t)gw_max(link->panel->controller->boot_ms, resets_itself ? SELF_RESET_MS : 0));
    if (resets_itself) {
        return send_topics(driver, GW_TOPIC_BIT(GW_TOPIC_RESYNC));
    }
    status = drive_reset(link, true);
    return status == GW_OK ? drive_reset(link, false) : status;
}

/* All of RAM, since an offset or a scroll may show what the panel's size hides. */
static gw_status clear_ram(gw_driver *driver) {
    const gw_controller *controller = gw_driver_controller(driver);
    size_t bits = controller->addressing->bits;
    memset(driver->strip, 0, GW_TOPIC_MAX * bits);
    gw_status status = GW_OK;
    for (int y = 0; y < controller->ram_height; y += GW_STRIP_ROWS) {
        for (int x = 0; x < controller->ram_width && status == GW_OK; x += GW_TOPIC_MAX) {
            int16_t width = (int16_t)gw_min(controller->ram_width - x, GW_TOPIC_MAX);
            gw_rect window = {(int16_t)x, (int16_t)y, width, GW_STRIP_ROWS};
            gw_queue_window(driver, &window, driver->strip, (size_t)width * bits);
            status = gw_drain(driver, true);
        }
    }
    return status;
}

/* Lights or darkens the glass as `asleep` says. */
static gw_status switch_glass(gw_driver *driver) {
    const gw_bus *bus = driver->link.bus;
    const gw_controller *controller = gw_driver_controller(driver);
    gw_status status;
    if (driver->asleep) {
        status = send_topics(driver, GW_TOPIC_BIT(GW_TOPIC_OFF));
        if (status == GW_OK) {
            /* A pump drains before its supply is cut, and an external voltage after. */
            bool is_external = driver->link.panel->external_supply;
            wait_ms(bus, is_external ? 0U : controller->off_ms);
            status = switch_supply(bus, false);
            wait_ms(bus, is_external ? controller->off_ms : 0U);
        }
    } else {
        status = switch_supply(bus, true);
        if (status == GW_OK) {
            wait_ms(bus, controller->before_on_ms);
            status = send_topics(driver, GW_TOPIC_BIT(GW_TOPIC_ON));
        }
        if (status == GW_OK) {
            wait_ms(bus, controller->after_on_ms);
        }
    }
    driver->started = status == GW_OK;
    return status;
}

static void take_bus_options(gw_driver *driver) {
    const gw_bus *bus = driver->link.bus;
    /* Skipping unchanged bytes takes a move: its commands, their transfer, and one more of data. */
    int32_t move = gw_driver_controller(driver)->move_cost +
                   2 * (bus->type->transfer_cost + bus->transfer_cost);
    driver->bridge = (uint8_t)gw_min(move, UINT8_MAX);
    /* With a shadow, the planner must see any gap that it might bridge: in grey, two columns a
     * byte. */
    driver->joined_gap =
        (uint16_t)(driver->shadow != NULL ? gw_max(2 * driver->bridge, CHEAP_GAP) : driver->bridge);
    gw_link_configure(&driver->link);
}

gw_status gw_start_panel(gw_driver *driver) {
    take_bus_options(driver);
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
    return status == GW_OK ? switch_glass(driver) : status;
}

void gw_driver_restart(gw_driver *driver) {
    driver->started = false;
    gw_forget_controller(driver);
}

/* The registers wait for the first frame, since a new start line or contrast would show at once. */
gw_status gw_driver_attach(gw_driver *driver) {
    take_bus_options(driver);
    gw_status status = send_topics(driver, GW_TOPIC_BIT(GW_TOPIC_RESYNC));
    driver->started = status == GW_OK;
    gw_forget_controller(driver);
    return status;
}

gw_status gw_driver_set_asleep(gw_driver *driver, bool asleep) {
    gw_status status = driver->started ? gw_drain(driver, true) : GW_OK;
    bool changes = driver->asleep != asleep;
    driver->asleep = asleep;
    if (!driver->started) {
        status = gw_start_panel(driver);
    } else if (status == GW_OK && changes) {
        status = switch_glass(driver);
    }
    if (status != GW_OK) {
        gw_driver_restart(driver);
    }
    return status;
}
