/* The flush, blocking or by steps, and what it does about a fault. */
#include "backends/display/display.h"

void gw_paint_strip(gw_display *display, gw_canvas *strip) {
    if (display->paint == NULL) {
        return;
    }
    gw_status status = display->view == NULL || display->paints_glass
                           ? display->paint(display->content, strip)
                           : display->view->paint(display, display->paint, display->content, strip);
    if (status != GW_OK) {
        /* The display's own transfers are over by now, so waiting longer might never end. */
        display->paint_status = (uint8_t)(status == GW_PENDING ? GW_ERR_TIMEOUT : status);
    }
}

void gw_queue_window(gw_display *display, const gw_rect *window, const uint8_t *data, size_t size) {
    gw_link *link = &display->link;
    link->command_size =
        (uint8_t)link->panel->controller->address(window, &display->window, display->address);
    link->commands = display->address;
    link->data = data;
    link->data_size = (uint16_t)size;
    display->window.x = window->x;
    display->window.y = window->y;
    display->window.width = window->width;
    display->window.height = window->height;
}

/* The strip buffer is free between spans, so commands are spelled there. */
static void queue_topic(gw_display *display) {
    gw_link *link = &display->link;
    unsigned topic = 0;
    while ((display->topics_due & GW_TOPIC_BIT(topic)) == 0U) {
        topic++;
    }
    display->topics_due ^= (uint8_t)GW_TOPIC_BIT(topic);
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
    gw_distrust_registers(display);
    gw_damage_all(display, true);
}

gw_status gw_drain(gw_display *display, bool blocking) {
    for (;;) {
        if (display->link.in_flight || gw_link_has_bytes(&display->link)) {
            gw_status status = gw_link_send(&display->link, blocking);
            if (status != GW_OK) {
                return status;
            }
        }
        if (display->next < display->end &&
            display->link.panel->controller->addressing->plan(display)) {
            continue;
        }
        if (display->topics_due == 0U) {
            return GW_OK;
        }
        queue_topic(display);
    }
}

static gw_status finish(gw_display *display) {
    gw_status status = (gw_status)display->paint_status;
    display->dirty = false;
    display->strip_index = (uint8_t)(display->strip_count - 1U);
    /* Trusting the pointer across frames would let one lost byte shift all later ones. */
    display->window.width = 0;
    if (status != GW_OK) {
        display->paint_status = GW_OK;
        gw_damage_all(display, false);
    }
    return status;
}

static gw_status advance(gw_display *display, bool blocking) {
    if (display->damage == NULL) {
        return GW_ERR_ARGUMENT;
    }
    gw_status status = display->started ? gw_drain(display, blocking) : gw_start_panel(display);
    while (status == GW_OK) {
        if (!display->dirty || !gw_damage_take(display)) {
            return finish(display);
        }
        display->link.panel->controller->addressing->compose(display);
        status = gw_drain(display, blocking);
        if (status == GW_OK && !blocking) {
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
