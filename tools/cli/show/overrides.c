#include "tools/cli/show/overrides.h"

#include <glyphwire/controller.h>

#include <ctype.h>
#include <stdlib.h>

static void override_flag(bool *field, cli_number choice) {
    *field = choice.given ? choice.value != 0 : *field;
}

static void override_byte(uint8_t *field, cli_number number) {
    *field = number.given ? (uint8_t)number.value : *field;
}

/* Reads a side, and moves past it. 0 if there is none. */
static long take_side(const char **text) {
    char *end = NULL;
    const long side = isdigit((unsigned char)**text) ? strtol(*text, &end, 10) : 0;
    *text = end != NULL ? end : *text;
    return side;
}

static gw_status resize(gw_panel *panel, const char *size, gw_error *error) {
    const gw_controller *controller = panel->controller;
    const long width = take_side(&size);
    const long height = tolower((unsigned char)*size++) == 'x' ? take_side(&size) : 0;
    if (width == 0 || height == 0 || *size != '\0') {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "--size takes WIDTHxHEIGHT, such as 128x48");
    }
    if (width > controller->ram_width || height > controller->ram_height) {
        return GW_FAIL(error, GW_ERR_ARGUMENT,
                       "--size can be at most %dx%d on the %s; give it upright, and turn the "
                       "picture with --rotate",
                       controller->ram_width, controller->ram_height, controller->name);
    }
    panel->width = (int16_t)width;
    panel->height = (int16_t)height;
    return GW_OK;
}

/* The offset of an OLED or an LCD turns a ring of rows, and e-paper has none. */
static gw_status check_offsets(const gw_panel *panel, gw_error *error) {
    const gw_controller *controller = panel->controller;
    const bool is_oled = controller->glass == GW_GLASS_OLED;
    const int spare_columns = controller->ram_width - panel->width;
    const int spare_rows =
        controller->glass == GW_GLASS_PAPER
            ? 0
            : controller->ram_height - (controller->glass == GW_GLASS_TFT ? panel->height : 1);
    if (panel->column_offset > spare_columns) {
        return GW_FAIL(error, GW_ERR_ARGUMENT,
                       "--column-offset can be at most %d on %s with %d columns, and is %d%s",
                       spare_columns, panel->name, panel->width, panel->column_offset,
                       is_oled && controller->ram_width == 128
                           ? "; a board that needs more has another controller, such as that of "
                             "sh1106-128x64"
                           : "");
    }
    if (panel->row_offset > spare_rows) {
        return GW_FAIL(error, GW_ERR_ARGUMENT,
                       "--row-offset can be at most %d on %s with %d rows, and is %d", spare_rows,
                       panel->name, panel->height, panel->row_offset);
    }
    return GW_OK;
}

gw_status overrides_apply(gw_panel *panel, const panel_overrides *overrides, gw_error *error) {
    override_byte(&panel->column_offset, overrides->column_offset);
    override_byte(&panel->row_offset, overrides->row_offset);
    override_byte(&panel->contrast, overrides->contrast);
    override_byte(&panel->full_refresh_every, overrides->full_refresh_every);
    override_flag(&panel->interleaved_rows, overrides->interleaved_rows);
    override_flag(&panel->swapped_sides, overrides->swapped_sides);
    override_flag(&panel->flip_columns, overrides->flip_columns);
    override_flag(&panel->flip_rows, overrides->flip_rows);
    override_flag(&panel->external_supply, overrides->external_supply);
    override_flag(&panel->blue_first, overrides->blue_first);
    override_flag(&panel->negative, overrides->negative);
    override_flag(&panel->lacks_partial_waveform, overrides->lacks_partial_waveform);
    if (overrides->spi_mode.given) {
        panel->spi_mode = overrides->spi_mode.value != 0 ? 3 : 0;
    }
    const gw_status status =
        overrides->size != NULL ? resize(panel, overrides->size, error) : GW_OK;
    return status == GW_OK ? check_offsets(panel, error) : status;
}
