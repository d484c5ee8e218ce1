/* Dividing a display's memory for a protocol. */
#include "backends/protocol/player.h"

#include "render/raster/turn.h"

/* Some of it is left for the gaps between a strip's rows. */
_Static_assert(sizeof(gw_player) + _Alignof(gw_player) + 24U <= GW_PROTOCOL_MEMORY, "it must fit");

/* With less, a band's address would cost as much as its pixels. */
#define FEWEST_COLUMNS 16

static bool suits_panel(const gw_protocol *protocol, const gw_panel *panel) {
    if (protocol == NULL || protocol->format == NULL || protocol->write == NULL) {
        return false;
    }
    unsigned alignment = protocol->alignment;
    uint8_t packing = protocol->format->packing;
    return (packing == GW_PACKING_ROWS || packing == GW_PACKING_GREY4 || gw_has_color(protocol)) &&
           (alignment & (alignment - 1U)) == 0U && alignment <= FEWEST_COLUMNS &&
           alignment * protocol->format->bits % 8U == 0U &&
           gw_window_width(protocol, panel->column_offset) == panel->column_offset &&
           panel->width <= UINT8_MAX * GW_STRIP_ROWS && !panel->controller->scrolls &&
           (!gw_has_color(protocol) ||
            panel->row_offset + panel->height <= panel->controller->ram_height);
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
        gw_has_color(protocol) ? gw_window_width(protocol, gw_max(width, panel->height)) : width;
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
    out->shadow = (uint32_t)gw_row_size(protocol, width) *
                  (uint32_t)(gw_has_color(protocol) ? gw_window_width(protocol, panel->height)
                                                    : panel->height);
    out->shadow = spare >= out->shadow + (strip > least ? strip : least) ? out->shadow : 0U;
    spare -= out->shadow;
    out->has_two_buffers =
        gw_has_color(protocol) && config->bus->poll != NULL && spare >= 2U * least;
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
    gw_set_shadow_stride(driver, protocol, config->panel->width);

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
