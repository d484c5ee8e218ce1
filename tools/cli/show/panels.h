/* Panels and buses by their names on the command line. */
#ifndef GW_TOOLS_CLI_SHOW_PANELS_H
#define GW_TOOLS_CLI_SHOW_PANELS_H

#include "tools/cli/command.h"

#include <glyphwire/panel.h>

/* The choices of --bus. The first five are in the order of gw_interface. */
#define BUS_CHOICES "spi4|spi3|i2c|8080|6800|spi3-packed"

/* NULL is the default panel. Fails with GW_ERR_ARGUMENT. */
gw_status panel_by_name(const gw_panel **panel, const char *name, gw_error *error);

/* The chosen bus, or else the first that the panel has. Fails with GW_ERR_ARGUMENT. */
gw_status panel_bus(const gw_bus_type **bus, const gw_panel *panel, cli_number choice,
                    gw_error *error);

#endif
