/*
 * A display on an emulated panel. With --device it is on a real one, and the emulator listens in,
 * so that pictures, traces and costs are to be had either way.
 */
#ifndef GW_TOOLS_CLI_SHOW_SCREEN_H
#define GW_TOOLS_CLI_SHOW_SCREEN_H

#include "tools/cli/show/lit.h"
#include "tools/cli/show/overrides.h"
#include "tools/cli/show/tap.h"

#include <glyphwire/display.h>
#include <glyphwire/hosted/emulator.h>
#include <glyphwire/hosted/linux.h>

enum { START_COLD, START_WARM };

typedef struct screen_options {
    const char *panel, *device, *dc_line, *reset_line, *busy_line, *backlight_line;
    cli_number bus, address, clock, rotation, start;
    panel_overrides overrides;
    bool ignore_nack, backlight_active_low, mirror, invert;
} screen_options;

typedef struct show_screen {
    gw_display display;
    gw_panel panel;
    const gw_bus_type *bus_type;
    gw_emulator *emulator;
    gw_linux_bus *device;
    bus_tap tap;
    lit_note note;
    bool was_lit;
    void *memory;
    FILE *trace;
    uint64_t frames;
    gw_traffic after_start, after_first_frame;
} show_screen;

/* Settles the panel and the bus, and touches nothing. Fails with GW_ERR_ARGUMENT. */
gw_status screen_choose(show_screen *screen, const screen_options *options, gw_error *error);

/* Starts the chosen panel. `trace` is kept and may be NULL. Close the screen in any case. */
gw_status screen_open(show_screen *screen, const screen_options *options, FILE *trace,
                      gw_error *error);

/* Sends one frame. */
gw_status screen_flush(show_screen *screen, gw_error *error);

/* What the emulated glass shows, until the screen's next call. `rgb` is NULL without colour. */
gw_status screen_read_glass(show_screen *screen, gw_bitmap *glass, const uint8_t **rgb,
                            gw_error *error);

/* Ends a run: real e-paper goes into deep sleep, which keeps its picture and spares the glass. */
gw_status screen_rest(show_screen *screen, gw_error *error);

/* What has gone over the wire. */
void screen_print_costs(const show_screen *screen, FILE *out);

/* Leaves the panel on. */
void screen_close(show_screen *screen);

#endif
