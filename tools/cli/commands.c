/* The subcommands, in the order that help lists them. */
#include "tools/cli/command.h"

// clang-format off

const cli_command *const cli_commands[] = {
    NULL,
};
// clang-format on
