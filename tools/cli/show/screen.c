#include "tools/cli/show/screen.h"

#include "tools/cli/show/panels.h"

#include <inttypes.h>
#include <stdlib.h>

static void override_flag(bool *field, cli_number choice) {
    *field = choice.given ? choice.value != 0 : *field;
}

static void override_byte(uint8_t *field, cli_number number) {
    *field = number.given ? (uint8_t)number.value : *field;
}

static gw_status override_panel(gw_panel *panel, const screen_options *options, gw_error *error) {
    const int spare_columns = panel->controller->ram_width - panel->width;
    if (options->column_offset.value > spare_columns) {
        return GW_FAIL(error, GW_ERR_ARGUMENT,
                       "--column-offset can be at most %d on %s; a board that needs more has "
                       "another controller, such as that of sh1106-128x64",
                       spare_columns, panel->name);
    }
    if (options->row_offset.value >= panel->controller->ram_height) {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "--row-offset can be at most %d on %s",
                       panel->controller->ram_height - 1, panel->name);
    }
    override_byte(&panel->column_offset, options->column_offset);
    override_byte(&panel->row_offset, options->row_offset);
    override_byte(&panel->contrast, options->contrast);
    override_flag(&panel->interleaved_rows, options->interleaved_rows);
    override_flag(&panel->swapped_sides, options->swapped_sides);
    override_flag(&panel->flip_columns, options->flip_columns);
    override_flag(&panel->flip_rows, options->flip_rows);
    override_flag(&panel->external_supply, options->external_supply);
    return GW_OK;
}

gw_status screen_choose(show_screen *screen, const screen_options *options, gw_error *error) {
    if (options->device == NULL && (options->dc_line != NULL || options->reset_line != NULL ||
                                    options->clock.given || options->start.given)) {
        return GW_FAIL(error, GW_ERR_ARGUMENT,
                       "--dc, --reset, --clock and --start are for a real panel; name it with "
                       "--device");
    }
    if (options->address.given && (options->address.value & ~1) != 0x3C) {
        return GW_FAIL(error, GW_ERR_ARGUMENT,
                       "--address takes 0x3C or 0x3D, which boards may mark as 0x78 and 0x7A");
    }
    const gw_panel *panel;
    gw_status status = panel_by_name(&panel, options->panel, error);
    if (status == GW_OK) {
        screen->panel = *panel;
        status = panel_bus(&screen->bus_type, panel, options->bus, error);
    }
    return status == GW_OK ? override_panel(&screen->panel, options, error) : status;
}

/* The tap passes everything to the device, and what the device took to the emulator. */

static gw_status tap_write(void *context, const gw_transfer *transfer) {
    const show_screen *screen = context;
    const gw_bus *port = gw_linux_port(screen->device);
    const gw_bus *listener = gw_emulator_bus(screen->emulator);
    const gw_status status = port->write(port->context, transfer);
    if (status == GW_OK) {
        (void)listener->write(listener->context, transfer);
    }
    return status;
}

static void tap_delay(void *context, uint32_t microseconds) {
    const show_screen *screen = context;
    const gw_bus *port = gw_linux_port(screen->device);
    const gw_bus *listener = gw_emulator_bus(screen->emulator);
    port->delay(port->context, microseconds);
    listener->delay(listener->context, microseconds);
}

static gw_status tap_reset(void *context, bool held) {
    const show_screen *screen = context;
    const gw_bus *port = gw_linux_port(screen->device);
    const gw_bus *listener = gw_emulator_bus(screen->emulator);
    (void)listener->reset(listener->context, held);
    return port->reset(port->context, held);
}

/* Only what a cold start alone would put right makes it another set-up. */
static bool was_left_lit(show_screen *screen, const screen_options *options) {
    char setup[LIT_SETUP_MAX];
    (void)snprintf(setup, sizeof setup, "%s %d %d %s %s", screen->panel.name,
                   screen->bus_type->interface_id, screen->panel.external_supply,
                   options->dc_line != NULL ? options->dc_line : "-",
                   options->reset_line != NULL ? options->reset_line : "-");
    const unsigned address = (unsigned)options->address.value & 1U;
    const bool is_noted = lit_note_take(&screen->note, options->device, address, setup);
    return options->start.given ? options->start.value == START_WARM : is_noted;
}

static gw_status open_device(show_screen *screen, const screen_options *options, gw_error *error) {
    const gw_linux_config config = {.device = options->device,
                                    .panel = &screen->panel,
                                    .bus = options->bus.given ? screen->bus_type : NULL,
                                    .dc_line = options->dc_line,
                                    .reset_line = options->reset_line,
                                    .clock_hz = (uint32_t)options->clock.value,
                                    .address = (uint8_t)options->address.value,
                                    .ignore_nack = options->ignore_nack};
    const gw_status status = gw_linux_open(&screen->device, &config, error);
    if (status == GW_OK) {
        screen->tap = *gw_linux_port(screen->device);
        screen->tap.write = tap_write;
        screen->tap.delay = tap_delay;
        screen->tap.reset = screen->tap.reset != NULL ? tap_reset : NULL;
        screen->tap.context = screen;
        screen->bus_type = screen->tap.type;
        screen->was_lit = was_left_lit(screen, options);
    }
    return status;
}

static gw_status open_emulator(show_screen *screen, const screen_options *options,
                               gw_error *error) {
    const gw_emulator_config config = {.panel = screen->panel.name,
                                       .bus = screen->bus_type,
                                       .trace = screen->trace,
                                       .address = (uint8_t)options->address.value,
                                       .already_lit = screen->was_lit,
                                       .no_reset_pin =
                                           screen->device != NULL && screen->tap.reset == NULL};
    return gw_emulator_open(&screen->emulator, &config, error);
}

/* Explains a failure of the display, or finds one that only the emulator noticed. */
static gw_status check(const show_screen *screen, gw_status status, gw_error *error) {
    /* A real panel may be wired as the emulated one is not, which is what overrides are for. */
    const char *violation = screen->device == NULL ? gw_emulator_violation(screen->emulator) : NULL;
    if (violation != NULL) {
        return GW_FAIL(error, GW_ERR_BUS, "the emulated %s objects: %s; check any panel overrides",
                       screen->panel.name, violation);
    }
    if (status == GW_OK) {
        return GW_OK;
    }
    if (screen->device != NULL && gw_linux_failure(screen->device)[0] != '\0') {
        return GW_FAIL(error, GW_ERR_BUS, "%s", gw_linux_failure(screen->device));
    }
    return GW_FAIL(error, status, "cannot draw on %s: %s; check the fonts and any panel overrides",
                   screen->panel.name, gw_status_message(status));
}

static gw_status start_display(show_screen *screen, gw_error *error) {
    const gw_panel *panel = &screen->panel;
    const size_t size =
        GW_DISPLAY_MEMORY((size_t)panel->width, panel->height, gw_panel_bits(panel));
    screen->memory = malloc(size);
    if (screen->memory == NULL) {
        return FAIL_NO_MEMORY(error);
    }
    const gw_display_config config = {
        .panel = panel,
        .bus = screen->device != NULL ? &screen->tap : gw_emulator_bus(screen->emulator),
        .memory = screen->memory,
        .memory_size = size};
    gw_display *display = &screen->display;
    return check(screen,
                 screen->was_lit ? gw_display_attach(display, &config)
                                 : gw_display_init(display, &config),
                 error);
}

gw_status screen_open(show_screen *screen, const screen_options *options, FILE *trace,
                      gw_error *error) {
    screen->trace = trace;
    gw_status status = options->device != NULL ? open_device(screen, options, error) : GW_OK;
    if (status == GW_OK) {
        status = open_emulator(screen, options, error);
    }
    if (status == GW_OK) {
        status = start_display(screen, error);
    }
    if (status != GW_OK) {
        return status;
    }
    screen->after_start = gw_emulator_traffic(screen->emulator);
    if (options->invert) {
        gw_display_set_inverted(&screen->display, true);
    }
    if (options->rotation.value != GW_ROTATE_0 || options->mirror) {
        gw_display_set_rotation(&screen->display, (gw_rotation)options->rotation.value,
                                options->mirror);
    }
    return GW_OK;
}

gw_status screen_flush(show_screen *screen, gw_error *error) {
    const gw_status status = gw_display_flush(&screen->display);
    if (status == GW_OK && screen->trace != NULL) {
        (void)fputs("F\n", screen->trace);
    }
    if (++screen->frames == 1) {
        if (status == GW_OK && screen->device != NULL) {
            lit_note_leave(&screen->note);
        }
        screen->after_first_frame = gw_emulator_traffic(screen->emulator);
    }
    return check(screen, status, error);
}

gw_status screen_read_glass(show_screen *screen, gw_bitmap *glass, gw_error *error) {
    *glass = gw_emulator_glass(screen->emulator);
    return check(screen, GW_OK, error);
}

static void print_cost(FILE *out, const char *title, gw_traffic from, gw_traffic to) {
    (void)fprintf(out, "%s: %" PRIu64 " bytes in %" PRIu64 " transfers", title,
                  to.bytes - from.bytes, to.transfers - from.transfers);
}

void screen_print_costs(const show_screen *screen, FILE *out) {
    const gw_traffic now = gw_emulator_traffic(screen->emulator);
    print_cost(out, "start-up", (gw_traffic){0}, screen->after_start);
    if (screen->frames > 0) {
        print_cost(out, "\nfirst frame", screen->after_start, screen->after_first_frame);
    }
    if (screen->frames > 1) {
        print_cost(out, screen->frames > 2 ? "\nupdates" : "\nupdate", screen->after_first_frame,
                   now);
    }
    if (screen->frames > 2) {
        const double bytes = (double)(now.bytes - screen->after_first_frame.bytes);
        (void)fprintf(out, ", %.1f bytes for each of %" PRIu64 " frames",
                      bytes / (double)(screen->frames - 1), screen->frames - 1);
    }
    (void)fputc('\n', out);
}

void screen_close(show_screen *screen) {
    gw_linux_close(screen->device);
    gw_emulator_close(screen->emulator);
    free(screen->memory);
}
