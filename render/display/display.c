/* Setting a display up, and the calls that it passes on to its driver. */
#include "render/display/display.h"

static gw_status set_up(gw_display *display, const gw_display_config *config) {
    void *damage;
    memset(display, 0, sizeof *display);
    gw_status status = gw_driver_init(&display->driver, config, sizeof *display->damage, &damage);
    if (status == GW_OK) {
        display->damage = damage;
        display->strip_count = gw_strips_of(config->panel);
    }
    return status;
}

gw_status gw_display_init(gw_display *display, const gw_display_config *config) {
    gw_status status = set_up(display, config);
    if (status == GW_OK) {
        status = gw_display_flush(display);
        /* The first flush ends a frame even if nothing is drawn, which is what clears e-paper. */
        display->dirty_end = display->strip_count;
    }
    return status;
}

gw_status gw_display_attach(gw_display *display, const gw_display_config *config) {
    gw_status status = set_up(display, config);
    gw_damage_all(display, true);
    return status == GW_OK ? gw_driver_attach(&display->driver) : status;
}

gw_rect gw_display_bounds(const gw_display *display) {
    const gw_panel *panel = gw_driver_panel(&display->driver);
    if (panel == NULL) {
        return (gw_rect){0, 0, 0, 0};
    }
    return (display->turns & GW_TURN_SWAP) != 0 ? (gw_rect){0, 0, panel->height, panel->width}
                                                : (gw_rect){0, 0, panel->width, panel->height};
}

void gw_display_set_painter(gw_display *display, gw_painter paint, void *context) {
    display->paint = paint;
    display->content = context;
    display->prepare = NULL;
    display->paints_glass = false;
    gw_damage_all(display, false);
}

void gw_display_set_contrast(gw_display *display, uint8_t contrast) {
    gw_driver_set_contrast(&display->driver, contrast);
}

void gw_display_set_inverted(gw_display *display, bool inverted) {
    if (gw_driver_set_inverted(&display->driver, inverted) == GW_EFFECT_RESEND) {
        gw_resend_all(display);
    }
}

void gw_display_set_background(gw_display *display, gw_color color) {
    if (gw_driver_set_background(&display->driver, color) == GW_EFFECT_RESEND) {
        gw_resend_all(display);
    }
}

uint8_t gw_display_refresh(gw_display *display, uint8_t strip) {
    if (strip >= display->strip_count) {
        return 0;
    }
    if (strip == 0U) {
        gw_driver_distrust(&display->driver);
    }
    gw_damage_strip(display, strip, true);
    return strip + 1U < display->strip_count ? (uint8_t)(strip + 1U) : 0U;
}

static gw_status set_asleep(gw_display *display, bool asleep) {
    if (display->damage == NULL) {
        return GW_ERR_ARGUMENT;
    }
    return gw_check_driver(display, gw_driver_set_asleep(&display->driver, asleep));
}

gw_status gw_display_sleep(gw_display *display) {
    return set_asleep(display, true);
}

gw_status gw_display_wake(gw_display *display) {
    return set_asleep(display, false);
}

gw_status gw_display_restore(gw_display *display) {
    gw_status status = gw_driver_restart(&display->driver);
    gw_resend_all(display);
    return status == GW_OK ? gw_display_flush(display) : status;
}
