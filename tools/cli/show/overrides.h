/* Options that make a built-in panel into the user's own. Each sets a field of gw_panel. */
#ifndef GW_TOOLS_CLI_SHOW_OVERRIDES_H
#define GW_TOOLS_CLI_SHOW_OVERRIDES_H

#include "tools/cli/command.h"

#include <glyphwire/panel.h>

typedef struct panel_overrides {
    const char *size;
    cli_number column_offset, row_offset, contrast, spi_mode, full_refresh_every;
    cli_number interleaved_rows, swapped_sides, flip_columns, flip_rows, external_supply;
    cli_number blue_first, negative, lacks_partial_waveform;
} panel_overrides;

/* Fails with GW_ERR_ARGUMENT if the result does not fit the controller. */
gw_status overrides_apply(gw_panel *panel, const panel_overrides *overrides, gw_error *error);

#endif
