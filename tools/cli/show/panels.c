#include "tools/cli/show/panels.h"

#include "tools/cli/suggest.h"

#include <glyphwire/controller.h>

#include <stdio.h>
#include <strings.h>

static const char *const interface_names[GW_INTERFACE_COUNT] = {"spi4", "spi3", "i2c", "8080",
                                                                "6800"};
static const gw_bus_type *const bus_types[] = {&gw_bus_spi4, &gw_bus_spi3, &gw_bus_i2c,
                                               &gw_bus_8080, &gw_bus_6800, &gw_bus_spi3_packed};

/* Sellers often give the long side first. */
static bool is_turned_name(const gw_panel *panel, const char *name) {
    char turned[64];
    (void)snprintf(turned, sizeof turned, "%s-%dx%d", panel->controller->name, panel->height,
                   panel->width);
    return strcasecmp(turned, name) == 0;
}

gw_status panel_by_name(const gw_panel **panel, const char *name, gw_error *error) {
    suggestion guess = {.typed = name != NULL ? name : gw_panel_ssd1309_128x64.name};
    const gw_panel *upright = NULL;
    for (size_t i = 0; (*panel = gw_panel_at(i)) != NULL; i++) {
        if (strcasecmp((*panel)->name, guess.typed) == 0) {
            return GW_OK;
        }
        suggest_offer(&guess, (*panel)->name);
        upright = is_turned_name(*panel, guess.typed) ? *panel : upright;
    }
    if (upright != NULL) {
        return GW_FAIL(error, GW_ERR_ARGUMENT,
                       "unknown panel '%s'; did you mean '%s', with --rotate 90?", name,
                       upright->name);
    }
    return SUGGEST_FAIL(&guess, "panel", "'glyphwire panels' lists them", error);
}

gw_status panel_bus(const gw_bus_type **bus, const gw_panel *panel, cli_number choice,
                    gw_error *error) {
    gw_interface first = GW_INTERFACE_SPI4;
    while (first < GW_INTERFACE_6800 && gw_panel_max_clock(panel, first) == 0) {
        first++;
    }
    *bus = bus_types[choice.given ? (size_t)choice.value : (size_t)first];
    if (gw_panel_max_clock(panel, (*bus)->interface_id) == 0) {
        return GW_FAIL(error, GW_ERR_ARGUMENT,
                       "%s has no %s bus; use --bus %s, or see 'glyphwire panels'", panel->name,
                       interface_names[(*bus)->interface_id], interface_names[first]);
    }
    return GW_OK;
}

static gw_status list_panels(const void *settings, gw_error *error) {
    static const char *const glasses[] = {[GW_GLASS_OLED] = "OLED",
                                          [GW_GLASS_LCD] = "LCD",
                                          [GW_GLASS_TFT] = "TFT",
                                          [GW_GLASS_PAPER] = "e-paper"};
    (void)settings;
    (void)error;
    (void)printf("%-17s%-12s%-9s%-9s%-6s%s\n", "PANEL", "CONTROLLER", "GLASS", "SIZE", "BITS",
                 "BUSES (FASTEST CLOCK IN MHZ)");
    const gw_panel *panel;
    for (size_t i = 0; (panel = gw_panel_at(i)) != NULL; i++) {
        (void)printf("%-17s%-12s%-9s%3dx%-5d%-5d", panel->name, panel->controller->name,
                     glasses[panel->controller->glass], panel->width, panel->height,
                     gw_panel_bits(panel));
        for (gw_interface each = GW_INTERFACE_SPI4; each < GW_INTERFACE_COUNT; each++) {
            const uint32_t clock = gw_panel_max_clock(panel, each);
            if (clock != 0) {
                (void)printf(" %s (%g)", interface_names[each], clock / 1e6);
            }
        }
        (void)putchar('\n');
    }
    return GW_OK;
}

const cli_command panels_command = {
    .name = "panels",
    .summary = "List the panels, with their buses and clock limits",
    .synopsis = "",
    .examples = "glyphwire panels",
    .options = (const cli_option[]){{0}},
    .run = list_panels,
};
