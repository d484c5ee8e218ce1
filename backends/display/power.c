/* Reset and power sequences. They block, because their waits are the controller's demand. */
#include "backends/display/display.h"

static void wait_ms(const gw_bus *bus, uint32_t milliseconds) {
    if (milliseconds != 0U) {
        bus->delay(bus->context, milliseconds * 1000U);
    }
}

static gw_status switch_supply(const gw_bus *bus, bool on) {
    return bus->supply != NULL ? bus->supply(bus->context, on) : GW_OK;
}

static gw_status send_topics(gw_display *display, unsigned topics) {
    display->topics_due = (uint8_t)topics;
    return gw_drain(display, true);
}

static gw_status drive_reset(const gw_link *link, bool held) {
    const gw_bus *bus = link->bus;
    gw_status status = bus->reset(bus->context, held);
    bus->delay(bus->context, link->panel->controller->reset_us);
    return status;
}

static gw_status reset_controller(gw_display *display) {
    const gw_link *link = &display->link;
    /* A pump's supply comes before the reset, and an external one after it. */
    gw_status status = link->panel->external_supply ? GW_OK : switch_supply(link->bus, true);
    if (status != GW_OK) {
        return status;
    }
    wait_ms(link->bus, link->panel->controller->boot_ms);
    if (link->bus->reset == NULL) {
        return send_topics(display, GW_TOPIC_BIT(GW_TOPIC_RESYNC));
    }
    status = drive_reset(link, true);
    return status == GW_OK ? drive_reset(link, false) : status;
}

/* All of RAM, since an offset or a scroll may show what the panel's size hides. */
static gw_status clear_ram(gw_display *display) {
    const gw_controller *controller = display->link.panel->controller;
    size_t bits = controller->addressing->bits;
    memset(display->strip, 0, GW_TOPIC_MAX * bits);
    gw_status status = GW_OK;
    for (int y = 0; y < controller->ram_height; y += GW_STRIP_ROWS) {
        for (int x = 0; x < controller->ram_width && status == GW_OK; x += GW_TOPIC_MAX) {
            int16_t width = (int16_t)gw_min(controller->ram_width - x, GW_TOPIC_MAX);
            gw_rect window = {(int16_t)x, (int16_t)y, width, GW_STRIP_ROWS};
            gw_queue_window(display, &window, display->strip, (size_t)width * bits);
            status = gw_drain(display, true);
        }
    }
    return status;
}

/* Lights or darkens the glass as `asleep` says. */
static gw_status switch_glass(gw_display *display) {
    const gw_bus *bus = display->link.bus;
    const gw_controller *controller = display->link.panel->controller;
    gw_status status;
    if (display->asleep) {
        status = send_topics(display, GW_TOPIC_BIT(GW_TOPIC_OFF));
        if (status == GW_OK) {
            /* A pump drains before its supply is cut, and an external voltage after. */
            bool is_external = display->link.panel->external_supply;
            wait_ms(bus, is_external ? 0U : controller->off_ms);
            status = switch_supply(bus, false);
            wait_ms(bus, is_external ? controller->off_ms : 0U);
        }
    } else {
        status = switch_supply(bus, true);
        if (status == GW_OK) {
            wait_ms(bus, controller->before_on_ms);
            status = send_topics(display, GW_TOPIC_BIT(GW_TOPIC_ON));
        }
        if (status == GW_OK) {
            wait_ms(bus, controller->after_on_ms);
        }
    }
    display->started = status == GW_OK;
    return status;
}

static void take_bus_options(gw_display *display) {
    const gw_bus *bus = display->link.bus;
    /* Skipping unchanged bytes takes a move: its commands, their transfer, and one more of data. */
    int32_t move = display->link.panel->controller->move_cost +
                   2 * (bus->type->transfer_cost + bus->transfer_cost);
    display->bridge = (uint8_t)gw_min(move, UINT8_MAX);
    gw_link_configure(&display->link);
}

gw_status gw_start_panel(gw_display *display) {
    take_bus_options(display);
    /* Nothing that was due matters now, but a transfer may still be reading the strip. */
    gw_status status = send_topics(display, 0);
    if (status == GW_OK) {
        status = reset_controller(display);
    }
    if (status == GW_OK) {
        status = send_topics(display, GW_TOPIC_BIT(GW_TOPIC_OFF) | GW_TOPICS_REGISTERS);
    }
    if (status == GW_OK) {
        status = clear_ram(display);
    }
    return status == GW_OK ? switch_glass(display) : status;
}

static gw_status set_asleep(gw_display *display, bool asleep) {
    if (display->damage == NULL) {
        return GW_ERR_ARGUMENT;
    }
    gw_status status = display->started ? gw_drain(display, true) : GW_OK;
    bool changes = display->asleep != asleep;
    display->asleep = asleep;
    if (!display->started) {
        status = gw_start_panel(display);
    } else if (status == GW_OK && changes) {
        status = switch_glass(display);
    }
    if (status != GW_OK) {
        display->started = false;
        gw_forget_controller(display);
    }
    return status;
}

gw_status gw_display_sleep(gw_display *display) {
    return set_asleep(display, true);
}

gw_status gw_display_wake(gw_display *display) {
    return set_asleep(display, false);
}

gw_status gw_display_restore(gw_display *display) {
    if (display->damage != NULL) {
        display->started = false;
        gw_forget_controller(display);
    }
    return gw_display_flush(display);
}
