/* Setting a display up, and its settings. */
#include "backends/display/display.h"

static bool bus_is_complete(const gw_bus *bus) {
    if (bus == NULL || bus->type == NULL || bus->write == NULL || bus->delay == NULL) {
        return false;
    }
    if (bus->type->interface_id == GW_INTERFACE_SPI3 &&
        (bus->buffer == NULL || bus->buffer_size < GW_SPI3_MIN_BUFFER)) {
        return false;
    }
    return (bus->max_transfer == 0U || bus->max_transfer >= GW_BUS_MIN_TRANSFER) &&
           (bus->address == 0U || (bus->address | 1U) == 0x3DU);
}

static bool panel_fits_ram(const gw_panel *panel) {
    const gw_controller *controller = panel->controller;
    /* On a grey controller a column address is two pixels. */
    int odd = controller->addressing->bits == 1U ? 0 : (panel->width | panel->column_offset) & 1;
    return panel->width > 0 && panel->width + panel->column_offset <= controller->ram_width &&
           panel->height > 0 && panel->height <= controller->ram_height &&
           panel->height <= UINT8_MAX * GW_STRIP_ROWS && odd == 0 &&
           panel->row_offset < controller->ram_height && panel->tuning_size <= GW_TUNING_MAX;
}

/* The strip or two, the shadow if there is room for one, then the damage. */
static gw_status divide_memory(gw_display *display, const gw_display_config *config) {
    const gw_panel *panel = config->panel;
    size_t bits = panel->controller->addressing->bits;
    size_t strips = ((size_t)panel->height + 7U) / 8U;
    size_t strip_size = GW_STRIP_WIDTH_(panel->width) * bits;
    size_t used = GW_STRIP_MEMORY_(panel->width, bits);
    size_t fixed = 3U + strips * sizeof(gw_strip_damage);
    if (config->memory == NULL || config->memory_size < fixed + used) {
        return GW_ERR_MEMORY;
    }
    size_t spare = config->memory_size - fixed - used;
    display->strip = (uint8_t *)config->memory + gw_misalignment(config->memory);
    if (bits == 1U && spare >= (strips + 1U) * strip_size) {
        display->paints_two = true;
        used += strip_size;
    }
    if (spare >= strips * strip_size) {
        display->shadow = display->strip + used;
        used += strips * strip_size;
    }
    memset(config->memory, 0, fixed + used);
    display->damage = (gw_strip_damage *)(void *)(display->strip + used);
    display->strip_count = (uint8_t)strips;
    display->strip_size = (uint16_t)strip_size;
    return GW_OK;
}

gw_status gw_display_init(gw_display *display, const gw_display_config *config) {
    const gw_panel *panel = config->panel;
    const gw_bus *bus = config->bus;
    memset(display, 0, sizeof *display);
    if (panel == NULL || panel->controller == NULL || !panel_fits_ram(panel) ||
        !bus_is_complete(bus)) {
        return GW_ERR_ARGUMENT;
    }
    if ((panel->interfaces >> bus->type->interface_id & 1) == 0) {
        return GW_ERR_UNSUPPORTED;
    }
    gw_status status = divide_memory(display, config);
    if (status != GW_OK) {
        return status;
    }
    display->link.bus = bus;
    display->link.panel = panel;
    display->dirty_first = UINT8_MAX;
    display->settings.contrast = panel->contrast;
    return gw_display_flush(display);
}

gw_rect gw_display_bounds(const gw_display *display) {
    const gw_panel *panel = display->link.panel;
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
    if (display->settings.contrast != contrast) {
        display->settings.contrast = contrast;
        display->topics_due |= GW_TOPIC_BIT(GW_TOPIC_CONTRAST);
    }
}

void gw_display_set_inverted(gw_display *display, bool inverted) {
    if (display->settings.inverted != inverted) {
        display->settings.inverted = inverted;
        display->topics_due |= GW_TOPIC_BIT(GW_TOPIC_INVERT);
    }
}

uint8_t gw_display_refresh(gw_display *display, uint8_t strip) {
    if (strip >= display->strip_count) {
        return 0;
    }
    if (strip == 0U) {
        gw_distrust_registers(display);
    }
    gw_damage_strip(display, strip, true);
    return strip + 1U < display->strip_count ? (uint8_t)(strip + 1U) : 0U;
}
