/* Checking a configuration, and dividing its memory. */
#include "backends/driver/driver.h"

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

/* The strip or two, the shadow if there is room for one, then the rest. NULL if it is too small. */
static void *divide_memory(gw_driver *driver, const gw_display_config *config, size_t reserved) {
    const gw_panel *panel = config->panel;
    size_t bits = panel->controller->addressing->bits;
    size_t strips = ((size_t)panel->height + 7U) / 8U;
    size_t strip_size = GW_STRIP_WIDTH_(panel->width) * bits;
    size_t used = GW_STRIP_MEMORY_(panel->width, bits);
    size_t fixed = 3U + strips * reserved;
    if (config->memory == NULL || config->memory_size < fixed + used) {
        return NULL;
    }
    size_t spare = config->memory_size - fixed - used;
    driver->strip = (uint8_t *)config->memory + gw_misalignment(config->memory);
    driver->strip_size = (uint16_t)strip_size;
    driver->band_strips = 1;
    if (bits == 1U && spare >= (strips + 1U) * strip_size) {
        driver->band_strips = 2;
        used += strip_size;
    }
    if (spare >= strips * strip_size) {
        driver->shadow = driver->strip + used;
        used += strips * strip_size;
    }
    memset(config->memory, 0, fixed + used);
    return driver->strip + used;
}

gw_status gw_driver_init(gw_driver *driver, const gw_display_config *config, size_t reserved,
                         void **rest) {
    const gw_panel *panel = config->panel;
    const gw_bus *bus = config->bus;
    if (panel == NULL || panel->controller == NULL || !panel_fits_ram(panel) ||
        !bus_is_complete(bus)) {
        return GW_ERR_ARGUMENT;
    }
    if ((panel->interfaces >> bus->type->interface_id & 1) == 0) {
        return GW_ERR_UNSUPPORTED;
    }
    if ((*rest = divide_memory(driver, config, reserved)) == NULL) {
        return GW_ERR_MEMORY;
    }
    driver->link.bus = bus;
    driver->link.panel = panel;
    driver->settings.contrast = panel->contrast;
    return GW_OK;
}
