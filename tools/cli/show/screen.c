#include "tools/cli/show/screen.h"

#include "tools/cli/show/panels.h"

#include <inttypes.h>
#include <stdlib.h>

static gw_status check_wiring(const gw_panel *panel, const screen_options *options,
                              gw_error *error) {
    const gw_glass glass = panel->controller->glass;
    const int address = panel->i2c_address != 0 ? panel->i2c_address : 0x3C;
    if (options->device == NULL &&
        (options->dc_line != NULL || options->reset_line != NULL || options->busy_line != NULL ||
         options->backlight_line != NULL || options->clock.given || options->start.given)) {
        return GW_FAIL(error, GW_ERR_ARGUMENT,
                       "--dc, --reset, --busy, --backlight, --clock and --start are for a real "
                       "panel; name it with --device");
    }
    if (options->busy_line != NULL && glass != GW_GLASS_PAPER) {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "%s has no BUSY pin; leave out --busy", panel->name);
    }
    if (options->backlight_line != NULL && glass != GW_GLASS_LCD && glass != GW_GLASS_TFT) {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "%s has no backlight; leave out --backlight",
                       panel->name);
    }
    if (options->address.given && (options->address.value ^ address) > 1) {
        return GW_FAIL(
            error, GW_ERR_ARGUMENT,
            "--address takes 0x%02X or 0x%02X on %s, which boards may mark as 0x%02X and 0x%02X",
            address, address ^ 1, panel->name, 2 * address, 2 * (address ^ 1));
    }
    return GW_OK;
}

gw_status screen_choose(show_screen *screen, const screen_options *options, gw_error *error) {
    const gw_panel *panel;
    gw_status status = panel_by_name(&panel, options->panel, error);
    if (status == GW_OK) {
        screen->panel = *panel;
        status = check_wiring(panel, options, error);
    }
    if (status == GW_OK) {
        status = panel_bus(&screen->bus_type, panel, options->bus, error);
    }
    return status == GW_OK ? overrides_apply(&screen->panel, &options->overrides, error) : status;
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
                                    .ignore_nack = options->ignore_nack,
                                    .busy_line = options->busy_line,
                                    .backlight_line = options->backlight_line,
                                    .backlight_active_low = options->backlight_active_low};
    const gw_status status = gw_linux_open(&screen->device, &config, error);
    if (status == GW_OK) {
        screen->bus_type = gw_linux_port(screen->device)->type;
        screen->was_lit = was_left_lit(screen, options);
    }
    return status;
}

/* The glass is that of the named panel, so that wrong overrides show, unless it is the user's. */
static gw_status open_emulator(show_screen *screen, const screen_options *options,
                               gw_error *error) {
    const bool is_real = screen->device != NULL;
    const gw_emulator_config config = {
        .panel = screen->panel.name,
        .glass = is_real || options->overrides.size != NULL ? &screen->panel : NULL,
        .bus = screen->bus_type,
        .trace = screen->trace,
        .address = (uint8_t)options->address.value,
        .already_lit = screen->was_lit,
        .no_reset_pin = is_real && options->reset_line == NULL,
        .backlight_pin = options->backlight_line != NULL};
    const gw_status status = gw_emulator_open(&screen->emulator, &config, error);
    if (status == GW_OK && is_real) {
        tap_init(&screen->tap, gw_linux_port(screen->device), screen->emulator);
    }
    return status;
}

/* Explains a failure of the display, or finds one that only the emulator noticed. */
static gw_status check(const show_screen *screen, gw_status status, gw_error *error) {
    /* A real panel may forgive what the emulated one does not. */
    const char *violation = screen->device == NULL ? gw_emulator_violation(screen->emulator) : NULL;
    if (violation != NULL) {
        return GW_FAIL(error, GW_ERR_BUS,
                       "the emulated %s objects: %s; check any panel overrides, or add --size for "
                       "glass that is wired as they say",
                       screen->panel.name, violation);
    }
    if (status == GW_OK) {
        return GW_OK;
    }
    if (screen->device != NULL && gw_linux_failure(screen->device)[0] != '\0') {
        return GW_FAIL(error, GW_ERR_BUS, "%s", gw_linux_failure(screen->device));
    }
    if (status == GW_ERR_TIMEOUT && screen->tap.bus.busy != NULL) {
        return GW_FAIL(error, status,
                       "BUSY stays high on %s; check --busy, and give --reset, since "
                       "only that ends deep sleep",
                       screen->panel.name);
    }
    return GW_FAIL(error, status, "cannot draw on %s: %s; check the fonts and any panel overrides",
                   screen->panel.name, gw_status_message(status));
}

/* As firmware would have it: a shadow, unless that is a whole frame of colour. */
static size_t memory_for(const gw_panel *panel) {
    const size_t width = (size_t)panel->width;
    const size_t bits = gw_panel_bits(panel);
    return (bits == 16 ? GW_DISPLAY_MEMORY_NO_SHADOW(width, (size_t)panel->height, bits)
                       : GW_DISPLAY_MEMORY(width, (size_t)panel->height, bits)) +
           (panel->controller->protocol != NULL ? GW_PROTOCOL_MEMORY : 0);
}

static gw_status start_display(show_screen *screen, gw_error *error) {
    const gw_panel *panel = &screen->panel;
    const size_t size = memory_for(panel);
    screen->memory = malloc(size);
    if (screen->memory == NULL) {
        return FAIL_NO_MEMORY(error);
    }
    const gw_display_config config = {
        .panel = panel,
        .bus = screen->device != NULL ? &screen->tap.bus : gw_emulator_bus(screen->emulator),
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

gw_status screen_read_glass(show_screen *screen, gw_bitmap *glass, const uint8_t **rgb,
                            gw_error *error) {
    /* E-paper shows nothing of ours until its first frame. */
    const bool is_blank = screen->frames == 0 && screen->panel.controller->glass == GW_GLASS_PAPER;
    *glass = gw_emulator_glass(screen->emulator);
    *rgb = gw_panel_bits(&screen->panel) == 16 ? gw_emulator_rgb(screen->emulator) : NULL;
    return is_blank ? GW_OK : check(screen, GW_OK, error);
}

gw_status screen_rest(show_screen *screen, gw_error *error) {
    if (screen->device == NULL || screen->panel.controller->glass != GW_GLASS_PAPER) {
        return GW_OK;
    }
    return check(screen, gw_display_sleep(&screen->display), error);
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
