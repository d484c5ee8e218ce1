/* Checking a configuration, and taking the bus's options. */
#include "backends/driver/driver.h"

/* With a shadow a gap is not sent, and painting this much of one is quicker than a second band. */
#define CHEAP_GAP 16

static bool bus_is_complete(const gw_bus *bus, const gw_panel *panel) {
    if (bus == NULL || bus->type == NULL || bus->write == NULL || bus->delay == NULL) {
        return false;
    }
    if (bus->type->interface_id == GW_INTERFACE_SPI3 &&
        (bus->buffer == NULL || bus->buffer_size < GW_SPI3_MIN_BUFFER)) {
        return false;
    }
    return (bus->max_transfer == 0U || bus->max_transfer >= GW_BUS_MIN_TRANSFER) &&
           (bus->address == 0U || (bus->address ^ gw_own_address(panel)) <= 1);
}

static bool panel_fits_ram(const gw_panel *panel) {
    const gw_controller *controller = panel->controller;
    return panel->width > 0 && panel->width + panel->column_offset <= controller->ram_width &&
           panel->height > 0 && panel->height <= controller->ram_height &&
           panel->height <= UINT8_MAX * GW_STRIP_ROWS && panel->row_offset < controller->ram_height;
}

gw_status gw_driver_init(gw_driver *driver, const gw_display_config *config, size_t reserved,
                         void **rest) {
    const gw_panel *panel = config->panel;
    const gw_bus *bus = config->bus;
    if (panel == NULL || panel->controller == NULL || !panel_fits_ram(panel) ||
        !bus_is_complete(bus, panel)) {
        return GW_ERR_ARGUMENT;
    }
    if ((panel->interfaces >> bus->type->interface_id & 1) == 0) {
        return GW_ERR_UNSUPPORTED;
    }
    gw_status status = panel->controller->addressing->init(driver, config, reserved, rest);
    if (status != GW_OK) {
        return status;
    }
    driver->link.bus = bus;
    driver->link.panel = panel;
    driver->settings.contrast = panel->contrast;
    return GW_OK;
}

void gw_take_bus_options(gw_driver *driver) {
    const gw_bus *bus = driver->link.bus;
    /* Skipping unchanged bytes takes a move: its commands, their transfer, and one more of data. */
    int32_t move = gw_driver_controller(driver)->move_cost +
                   2 * (bus->type->transfer_cost + bus->transfer_cost);
    driver->bridge = (uint8_t)gw_min(move, UINT8_MAX);
    /* With a shadow, the planner must see any gap it might bridge. Grey has 2 columns a byte. */
    driver->joined_gap =
        (uint16_t)(driver->shadow != NULL ? gw_max(2 * driver->bridge, CHEAP_GAP) : driver->bridge);
    gw_link_configure(&driver->link);
}
