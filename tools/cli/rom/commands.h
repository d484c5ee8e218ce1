/* What the rom subcommands share. */
#ifndef GW_TOOLS_CLI_ROM_COMMANDS_H
#define GW_TOOLS_CLI_ROM_COMMANDS_H

#include "tools/cli/command.h"

/* A row of an option table, for settings that have a `const char *chip`. */
// clang-format off
#define CHIP_OPTION(type)                                                                          \
    {OPTION("--chip", "CHIP", STRING, type, chip),                                                 \
     "A .map file, or gt21l16t1w, gt20l16s1y, gt21l16s2w, gt21l16s2y, gt20l16j1y, gt30l32s4w, "    \
     "gt30l24t3y, gt23l16u2w or hzk16.", .required = true}
// clang-format on

#endif
