/* Dividing a display's memory for a protocol, and the settings that only such controllers have. */
#include "backends/protocol/player.h"

#include "render/raster/turn.h"

/* Some of it is left for the gaps between a strip's rows. */
_Static_assert(sizeof(gw_player) + _Alignof(gw_player) + 24U <= GW_PROTOCOL_MEMORY, "it must fit");

/* With less, a band's address would cost as much as its pixels. */
#define FEWEST_COLUMNS 16

static bool is_color(const gw_protocol *protocol) {
    return protocol->format->bits == 16U;
}

static bool suits_panel(const gw_protocol *protocol, const gw_panel *panel) {
    if (protocol == NULL || protocol->format == NULL || protocol->write == NULL) {
        return false;
    }
    unsigned alignment = protocol->alignment;
    uint8_t packing = protocol->format->packing;
    return (packing == GW_PACKING_ROWS || packing == GW_PACKING_GREY4 || is_color(protocol)) &&
           (alignment & (alignment - 1U)) == 0U && alignment <= FEWEST_COLUMNS &&
           alignment * protocol->format->bits % 8U == 0U &&
           gw_window_width(protocol, panel->column_offset) == panel->column_offset &&
           panel->width <= UINT8_MAX * GW_STRIP_ROWS && !panel->controller->scrolls &&
           (!is_color(protocol) ||
            panel->row_offset + panel->height <= panel->controller->ram_height);
}

static void set_shadow_stride(gw_driver *driver, const gw_protocol *protocol, int32_t width) {
    driver->strip_size =
        (uint16_t)(gw_row_size(protocol, gw_window_width(protocol, width)) * GW_STRIP_ROWS);
}

/* After the player: what the renderer reserves, the buffers, and a shadow if there is room. */
typedef struct division {
    uint32_t reserved, shadow, buffer;
    bool has_two_buffers;
} division;

static bool divide(const gw_display_config *config, uint32_t spare, division *out) {
    const gw_panel *panel = config->panel;
    const gw_protocol *protocol = panel->controller->protocol;
    int32_t width = gw_window_width(protocol, panel->width);
    int32_t longest =
        is_color(protocol) ? gw_window_width(protocol, gw_max(width, panel->height)) : width;
    uint32_t strip = gw_window_size(protocol, width, GW_STRIP_ROWS);
    uint32_t least = protocol->alignment == GW_WHOLE_ROWS
                         ? gw_window_size(protocol, longest, GW_STRIP_ROWS)
                         : gw_window_size(protocol, FEWEST_COLUMNS, GW_STRIP_ROWS);
    out->reserved =
        (out->reserved * (uint32_t)GW_STRIPS_(panel->width, panel->height, protocol->format->bits) +
         3U) &
        ~3U;
    if (spare < out->reserved + least) {
        return false;
    }
    spare -= out->reserved;
    out->shadow =
        (uint32_t)gw_row_size(protocol, width) *
        (uint32_t)(is_color(protocol) ? gw_window_width(protocol, panel->height) : panel->height);
    out->shadow = spare >= out->shadow + (strip > least ? strip : least) ? out->shadow : 0U;
    spare -= out->shadow;
    out->has_two_buffers = is_color(protocol) && config->bus->poll != NULL && spare >= 2U * least;
    spare = out->has_two_buffers ? spare / 2U & ~3U : spare;
    uint32_t widest = (gw_window_size(protocol, longest, GW_STRIP_ROWS) + 3U) & ~3U;
    out->buffer = spare < widest ? spare : widest;
    return true;
}

static gw_status init(gw_driver *driver, const gw_display_config *config, size_t reserved,
                      void **rest) {
    const gw_protocol *protocol = config->panel->controller->protocol;
    if (!suits_panel(protocol, config->panel)) {
        return GW_ERR_ARGUMENT;
    }
    size_t skipped = (size_t)(0U - (uintptr_t)config->memory) % _Alignof(gw_player);
    size_t fixed = skipped + sizeof(gw_player);
    division parts = {.reserved = (uint32_t)reserved};
    if (config->memory == NULL || config->memory_size < fixed ||
        !divide(config, (uint32_t)(config->memory_size - fixed), &parts)) {
        return GW_ERR_MEMORY;
    }
    driver->strip = (uint8_t *)config->memory + skipped;
    uint8_t *buffer = driver->strip + sizeof(gw_player) + parts.reserved;
    uint8_t *last_buffer = buffer + (parts.has_two_buffers ? parts.buffer : 0U);
    uint8_t *shadow = last_buffer + parts.buffer;
    memset(driver->strip, 0, (size_t)(shadow + parts.shadow - driver->strip));
    driver->shadow = parts.shadow != 0U ? shadow : NULL;
    driver->band_strips = 1;
    set_shadow_stride(driver, protocol, config->panel->width);

    gw_player *self = gw_player_of(driver);
    self->script = (gw_script){.panel = config->panel,
                               .bus = config->bus,
                               .is_lit = true,
                               .has_shadow = driver->shadow != NULL};
    self->protocol = protocol;
    self->buffer = buffer;
    self->other_buffer = last_buffer;
    self->buffer_size = (uint16_t)parts.buffer;
    self->row_turner = &gw_row_turner;
    *rest = self + 1;
    return GW_OK;
}

const gw_addressing gw_addressing_protocol = {.open = gw_open_band,
                                              .send = gw_send_band,
                                              .end_frame = gw_play_show,
                                              .drain = gw_play_tasks,
                                              .init = init,
                                              .start = gw_play_start,
                                              .switch_glass = gw_play_power};

const gw_turner *gw_driver_row_turner(const gw_driver *driver) {
    return gw_player_of(driver)->row_turner;
}

/* NULL unless the driver is set up, and for a colour controller. */
static gw_player *color_player(const gw_driver *driver) {
    const gw_panel *panel = gw_driver_panel(driver);
    const gw_protocol *protocol = panel != NULL ? panel->controller->protocol : NULL;
    return protocol != NULL && is_color(protocol) ? gw_player_of(driver) : NULL;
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
    set_shadow_stride(driver, self->protocol, driver->link.panel->width);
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
