/*
 * A Linux machine's name, load, memory and uptime, on a 128x64 SSD1306.
 *
 *     linux_status                       one screen, on the emulator
 *     linux_status /dev/i2c-1 [FONT]     every second, in any font that FreeType reads
 */
#include "board.h"

#include <glyphwire/glyphwire.h>
#include <glyphwire/hosted/fonts.h>
#include <glyphwire/hosted/linux.h>

#include <stdio.h>
#include <stdlib.h>
#include <sys/sysinfo.h>
#include <sys/utsname.h>
#include <unistd.h>

static const gw_panel *const panel = &gw_panel_ssd1306_128x64;
static gw_display display;
static gw_label report;

static gw_status start(const gw_bus *bus, gw_font *font) {
    static uint8_t memory[GW_DISPLAY_MEMORY(128, 64, 1)], text[GW_LABEL_MEMORY(100)];
    static const gw_style style = {.line_spacing = 2, .no_wrap = true, .ellipsis = true};
    gw_status status =
        gw_display_init(&display, &(gw_display_config){panel, bus, memory, sizeof memory});
    gw_label_init(&report, font, gw_display_bounds(&display), text, sizeof text);
    gw_label_set_style(&report, &style);
    gw_display_add(&display, &report.node);
    return status;
}

/* One label holds it all. Still, only the digits that changed go over the bus. */
static gw_status update(void) {
    struct utsname machine;
    struct sysinfo now;
    if (uname(&machine) != 0 || sysinfo(&now) != 0) {
        return GW_ERR_IO;
    }
    unsigned long load = now.loads[0] * 100 >> SI_LOAD_SHIFT;
    unsigned long megabytes = (unsigned long)((uint64_t)now.freeram * now.mem_unit >> 20);
    gw_label_printf(&report, "%.24s\nLoad %lu.%02lu\nFree %lu MiB\nUp %ld:%02ld:%02ld",
                    machine.nodename, load / 100, load % 100, megabytes, now.uptime / 3600,
                    now.uptime / 60 % 60, now.uptime % 60);
    return gw_display_flush(&display);
}

/* Returns only on a failure. */
static void run_on_device(const char *path, gw_font *font) {
    gw_linux_bus *device = NULL;
    gw_error error;
    if (gw_linux_open(&device, &(gw_linux_config){.device = path, .panel = panel}, &error)) {
        (void)fprintf(stderr, "%s\n", error.message);
        return;
    }
    gw_status status = start(gw_linux_port(device), font);
    while (status == GW_OK && (status = update()) == GW_OK) {
        sleep(1);
    }
    (void)fprintf(stderr, "%s. %s\n", gw_status_message(status), gw_linux_failure(device));
    gw_linux_close(device);
}

int main(int argc, char **argv) {
    gw_pack builtin;
    gw_pack_open_builtin(&builtin);
    if (argc < 2) {
        gw_status status = start(board_start(panel, argc, argv), &builtin.font);
        return board_finish(status == GW_OK ? update() : status);
    }
    gw_font *font = NULL;
    gw_error error;
    if (argc > 2 &&
        gw_font_file_open(&font, &(gw_font_file_config){.path = argv[2], .pixels = 12}, &error)) {
        (void)fprintf(stderr, "%s\n", error.message);
        return EXIT_FAILURE;
    }
    run_on_device(argv[1], font != NULL ? font : &builtin.font);
    gw_font_file_close(font);
    return EXIT_FAILURE;
}
