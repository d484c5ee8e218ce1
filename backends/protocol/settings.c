/* The settings that only controllers with a protocol have. */
#include "backends/protocol/player.h"

const struct gw_turner *gw_driver_row_turner(const gw_driver *driver) {
    return gw_player_of(driver)->row_turner;
}

/* NULL unless the driver is set up, and for a colour controller. */
static gw_player *color_player(const gw_driver *driver) {
    const gw_panel *panel = gw_driver_panel(driver);
    const gw_protocol *protocol = panel != NULL ? panel->controller->protocol : NULL;
    return protocol != NULL && gw_has_color(protocol) ? gw_player_of(driver) : NULL;
}

gw_effect gw_driver_set_background(gw_driver *driver, gw_color color) {
    gw_player *self = color_player(driver);
    if (self == NULL || self->background == (uint16_t)color) {
        return self == NULL ? GW_EFFECT_REFUSED : GW_EFFECT_NONE;
    }
    self->background = (uint16_t)color;
    return GW_EFFECT_RESEND;
}

void gw_take_panel(gw_driver *driver) {
    gw_player *self = gw_player_of(driver);
    const gw_panel *upright = self->script.panel;
    self->turned = *upright;
    self->turned.width = upright->height;
    self->turned.height = upright->width;
    driver->link.panel = (self->turns & GW_TURN_SWAP) != 0 ? &self->turned : upright;
}

gw_effect gw_driver_turn(gw_driver *driver, uint8_t turns) {
    gw_player *self = color_player(driver);
    if (self == NULL || self->turns == turns) {
        return self == NULL ? GW_EFFECT_REFUSED : GW_EFFECT_NONE;
    }
    self->turns = turns;
    gw_take_panel(driver);
    gw_set_shadow_stride(driver, self->protocol, driver->link.panel->width);
    /* Tiles are sent again from the shadow, whose rows no longer mean what they did. */
    gw_canvas shadow;
    if (gw_driver_shadow(driver, &shadow)) {
        shadow.background = self->background;
        shadow.format->fill(&shadow, &shadow.clip, GW_INK_CLEAR);
    }
    /* What has not begun was meant for the old shape. A window's buffer is the free one again. */
    if ((self->due & GW_DUE_WINDOW) != 0U) {
        self->due ^= GW_DUE_WINDOW;
        gw_exchange_buffers(self);
    }
    self->changed = (gw_edges){0, 0, 0, 0};
    self->rest.end = 0;
    driver->plan.has_rest = false;
    driver->topics_due |= GW_TOPIC_BIT(GW_TOPIC_SETUP);
    return GW_EFFECT_RESEND;
}
