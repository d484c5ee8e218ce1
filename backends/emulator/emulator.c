#include "backends/emulator/panels.h"
#include "backends/emulator/wire.h"
#include "render/base/explain.h"

#include <stdlib.h>
#include <string.h>

struct gw_emulator {
    emu_board board;
    emu_wire wire;
    uint8_t *ink, *rgb;
};

static gw_status check_bus(const gw_emulator_config *config, const emu_panel *panel,
                           gw_error *error) {
    static const char *const names[] = {"4-wire SPI", "3-wire SPI", "I2C", "8080", "6800"};
    const emu_model *model = panel->glass.model;
    uint8_t interface_id = config->bus->interface_id;
    unsigned interfaces = model->interfaces & ~(unsigned)panel->missing_interfaces;
    int last_address = model->address | 0x3D;
    if (interface_id >= GW_INTERFACE_COUNT || (interfaces >> interface_id & 1U) == 0) {
        return GW_FAIL(error, GW_ERR_ARGUMENT,
                       "%s has no %s interface; `glyphwire panels` lists those that it has",
                       panel->name,
                       interface_id < GW_INTERFACE_COUNT ? names[interface_id] : "such");
    }
    if (config->address != 0 && (config->address < 0x3C || config->address > last_address)) {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "%s cannot have address 0x%02X; use 0x3C %s 0x%02X",
                       panel->name, config->address, last_address == 0x3D ? "or" : "to",
                       last_address);
    }
    return GW_OK;
}

static size_t pixel_count(const gw_emulator *emulator) {
    return (size_t)emulator->board.glass.width * (size_t)emulator->board.glass.height;
}

/* Only the judged chip is in use from the start, and the others' memory is left untouched. */
static bool allocate(gw_emulator *emulator) {
    size_t chip_size = emulator->board.glass.model->family->chip_size;
    emu_wire *wire = &emulator->wire;
    wire->judged = malloc(chip_size);
    wire->spares[0] = malloc(chip_size);
    wire->spares[1] = malloc(chip_size);
    emulator->ink = malloc(pixel_count(emulator));
    emulator->rgb = malloc(3 * pixel_count(emulator));
    return wire->judged != NULL && wire->spares[0] != NULL && wire->spares[1] != NULL &&
           emulator->ink != NULL && emulator->rgb != NULL;
}

static gw_status power_up(gw_emulator *emulator, const emu_glass *glass,
                          const gw_emulator_config *config) {
    emu_wire *wire = &emulator->wire;
    emulator->board = (emu_board){.glass = *glass,
                                  .boot_us = config->no_reset_pin ? config->boot_ms * 1000U : 0,
                                  .has_reset_pin = !config->no_reset_pin,
                                  .switched_supply = config->switched_supply};
    if (!allocate(emulator)) {
        return GW_ERR_MEMORY;
    }
    gw_emu_power_up(wire->judged, &emulator->board);
    if (config->no_reset_pin || config->already_lit) {
        gw_emu_inherit(wire->judged, config->already_lit);
    }
    wire->config = *config;
    wire->config.address = config->address != 0 ? config->address : glass->model->address;
    gw_emu_connect(wire);
    return GW_OK;
}

gw_status gw_emulator_open(gw_emulator **emulator, const gw_emulator_config *config,
                           gw_error *error) {
    *emulator = NULL;
    gw_emulator_config full = *config;
    full.bus = full.bus != NULL ? full.bus : &gw_bus_spi4;
    emu_panel panel;
    gw_status status = gw_emu_choose_panel(&panel, config->panel, config->glass, error);
    if (status == GW_OK) {
        status = check_bus(&full, &panel, error);
    }
    if (status != GW_OK) {
        return status;
    }
    gw_emulator *made = calloc(1, sizeof *made);
    if (made == NULL || power_up(made, &panel.glass, &full) != GW_OK) {
        gw_emulator_close(made);
        return GW_FAIL(error, GW_ERR_MEMORY, "out of memory for the emulator");
    }
    *emulator = made;
    return GW_OK;
}

void gw_emulator_close(gw_emulator *emulator) {
    if (emulator != NULL) {
        free(emulator->wire.judged);
        free(emulator->wire.spares[0]);
        free(emulator->wire.spares[1]);
        free(emulator->ink);
        free(emulator->rgb);
    }
    free(emulator);
}

gw_bus *gw_emulator_bus(gw_emulator *emulator) {
    return &emulator->wire.bus;
}

/* Draws `rgb` if the glass has colours, and otherwise `ink`. Returns which. */
static emu_medium look(gw_emulator *emulator) {
    emu_chip *judged = emulator->wire.judged;
    const emu_family *family = judged->model->family;
    bool has_colors = family->medium == EMU_COLOR;
    uint8_t *pixels = has_colors ? emulator->rgb : emulator->ink;
    memset(pixels, 0, pixel_count(emulator) * (has_colors ? 3 : 1));
    if (!has_colors || emulator->wire.backlight != 0) {
        family->draw(emulator->wire.shown, pixels);
    }
    const char *doubt = family->doubt(emulator->wire.shown);
    if (doubt != NULL) {
        gw_emu_violate(judged, "%s", doubt);
    } else if (judged->now < judged->shown_at) {
        gw_emu_violate(judged, "the glass needs %lu us more to show its picture",
                       (unsigned long)(judged->shown_at - judged->now));
    }
    return family->medium;
}

gw_bitmap gw_emulator_glass(gw_emulator *emulator) {
    if (look(emulator) == EMU_COLOR) {
        for (size_t i = 0, count = pixel_count(emulator); i < count; i++) {
            const uint8_t *rgb = emulator->rgb + 3 * i;
            emulator->ink[i] = (uint8_t)((77 * rgb[0] + 150 * rgb[1] + 29 * rgb[2] + 128) >> 8);
        }
    }
    return (gw_bitmap){emulator->ink, (int16_t)emulator->board.glass.width,
                       (int16_t)emulator->board.glass.height, GW_PACKING_GREY8};
}

const uint8_t *gw_emulator_rgb(gw_emulator *emulator) {
    emu_medium medium = look(emulator);
    for (size_t i = 0, count = pixel_count(emulator); i < count && medium != EMU_COLOR; i++) {
        memset(emulator->rgb + 3 * i, emulator->ink[i] ^ (medium == EMU_INK ? 0xFF : 0), 3);
    }
    return emulator->rgb;
}

gw_panel_state gw_emulator_state(const gw_emulator *emulator) {
    const emu_chip *judged = emulator->wire.judged;
    return (gw_panel_state){.microseconds = judged->now,
                            .full_refreshes = judged->full_refreshes,
                            .partial_refreshes = judged->partial_refreshes,
                            .backlight = emulator->wire.backlight,
                            .asleep = emulator->wire.shown->asleep,
                            .dark_ink = judged->model->family->medium == EMU_INK};
}

const char *gw_emulator_violation(const gw_emulator *emulator) {
    const char *violation = emulator->wire.judged->violation;
    return violation[0] != '\0' ? violation : NULL;
}

gw_traffic gw_emulator_traffic(const gw_emulator *emulator) {
    return emulator->wire.traffic;
}

void gw_emulator_fail(gw_emulator *emulator, size_t transfers, size_t bytes) {
    emulator->wire.failure = (emu_countdown){true, transfers};
    emulator->wire.bytes_before_failure = bytes;
}

void gw_emulator_drop_byte(gw_emulator *emulator, size_t bytes) {
    emulator->wire.drop = (emu_countdown){true, bytes};
}

void gw_emulator_lose_power(gw_emulator *emulator) {
    gw_emu_lose_power(&emulator->wire);
}
