/* The subcommands, in the order that help lists them. */
#include "tools/cli/command.h"

// clang-format off
extern const cli_command pack_command;

const cli_command *const cli_commands[] = {
    &pack_command,
    NULL,
};
// clang-format on
