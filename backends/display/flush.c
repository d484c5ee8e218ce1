/* The flush, blocking or by steps, and what it does about a fault. */
#include "backends/display/display.h"

void gw_queue_window(gw_display *display, const gw_rect *window, const uint8_t *data, size_t size) {
    gw_link_queue(&display->link, display->address, gw_address_window(display, window), data, size);
}

/* The strip buffer is free between spans, so commands are spelled there. */
static void queue_topic(gw_display *display) {
    gw_link *link = &display->link;
    unsigned topic = 0;
    while ((display->topics_due & GW_TOPIC_BIT(topic)) == 0U) {
        topic++;
    }
    display->topics_due = (uint8_t)(display->topics_due ^ GW_TOPIC_BIT(topic));
    display->window.width = 0;
    link->commands = display->strip;
    link->command_size = (uint8_t)link->panel->controller->spell(link->panel, &display->settings,
                                                                 (gw_topic)topic, display->strip);
}

void gw_distrust_registers(gw_display *display) {
    display->topics_due |= (uint8_t)(GW_TOPIC_BIT(GW_TOPIC_RESYNC) | GW_TOPICS_REGISTERS |
                                     GW_TOPIC_BIT(display->asleep ? GW_TOPIC_OFF : GW_TOPIC_ON));
}

void gw_forget_controller(gw_display *display) {
    display->link.command_size = 0;
    display->link.arguments_owed = 0;
    display->link.data_size = 0;
    display->next = display->end;
    display->paint_status = GW_OK; /* Everything is painted again, so a lasting one comes back. */
    gw_distrust_registers(display);
    gw_damage_all(display, true);
}

gw_status gw_drain(gw_display *display, bool blocking) {
    for (;;) {
        gw_status status = gw_link_send(&display->link, blocking);
        if (status != GW_OK) {
            return status;
        }
        if (display->next < display->end) {
            status = display->link.panel->controller->addressing->plan(display);
            if (status > GW_PENDING) {
                return status;
            }
        } else if (display->topics_due != 0U) {
            queue_topic(display);
        } else {
            return GW_OK;
        }
    }
}

static gw_status finish(gw_display *display) {
    gw_status status = (gw_status)display->paint_status;
    if (!display->link.panel->controller->addressing->trusts_pointer) {
        display->window.width = 0;
    }
    if (status != GW_OK) {
        display->paint_status = GW_OK;
        gw_damage_all(display, false);
    }
    /* The display's own transfers are over, so waiting for a font's storage might never end. */
    return status == GW_PENDING ? GW_ERR_TIMEOUT : status;
}

static gw_status advance(gw_display *display, bool blocking) {
    if (display->damage == NULL) {
        return GW_ERR_ARGUMENT;
    }
    gw_status (*paint)(gw_display *) = display->link.panel->controller->addressing->paint;
    gw_status status = GW_OK;
    if (!display->started) {
        status = gw_start_panel(display);
    } else if (display->link.in_flight || display->topics_due != 0U) {
        status = gw_drain(display, blocking);
    }
    if (status == GW_OK && display->prepare != NULL) {
        gw_status (*prepare)(void *) = display->prepare;
        display->prepare = NULL;
        gw_status prepared = prepare(display->content);
        if (prepared != GW_OK) {
            display->paint_status = (uint8_t)prepared;
        }
    }
    while (status == GW_OK) {
        if (!gw_damage_take(display)) {
            return finish(display);
        }
        status = paint(display);
        if (status == GW_PENDING) {
            status = gw_drain(display, blocking);
        }
        if (!blocking && status == GW_OK) {
            return GW_PENDING;
        }
    }
    if (status != GW_PENDING) {
        gw_forget_controller(display);
    }
    return status;
}

gw_status gw_display_flush(gw_display *display) {
    return advance(display, true);
}

gw_status gw_display_step(gw_display *display) {
    return advance(display, false);
}
