/* Which glass sits on which chip, and how it is wired. */
#ifndef BACKENDS_EMULATOR_PANELS_H
#define BACKENDS_EMULATOR_PANELS_H

#include "backends/emulator/chip.h"

#include <glyphwire/panel.h>

typedef struct emu_panel {
    const char *name;
    emu_glass glass;
    uint8_t missing_interfaces; /* Those of its chip that the module does not bring out. */
} emu_panel;

/* The arguments are gw_emulator_config's `panel` and `glass`. Fails with GW_ERR_ARGUMENT. */
gw_status gw_emu_choose_panel(emu_panel *panel, const char *name, const gw_panel *own,
                              gw_error *error);

#endif
