/* The subcommands, in the order that help lists them. */
#include "tools/cli/command.h"

// clang-format off
extern const cli_command show_command, panels_command;
extern const cli_command pack_command;
extern const cli_command strings_command, proof_command;
extern const cli_command inspect_command;
extern const cli_command image_command;
extern const cli_command rom_build_command, rom_dump_command, rom_scan_command, rom_map_command;

const cli_command *const cli_commands[] = {
    &show_command,
    &panels_command,
    &pack_command,
    &strings_command,
    &proof_command,
    &inspect_command,
    &image_command,
    &rom_build_command,
    &rom_dump_command,
    &rom_scan_command,
    &rom_map_command,
    NULL,
};
// clang-format on
