/* Fills a subcommand's settings from its arguments. */
#ifndef GW_TOOLS_CLI_OPTIONS_H
#define GW_TOOLS_CLI_OPTIONS_H

#include "tools/cli/command.h"

/*
 * `arguments` follow the subcommand's name and end with NULL; `settings` start as all zero.
 * Fails with GW_ERR_ARGUMENT or GW_ERR_MEMORY. Call options_free() whatever the result.
 */
gw_status options_parse(const cli_command *command, char **arguments, void *settings,
                        gw_error *error);

void options_free(const cli_command *command, void *settings);

/* Whether the arguments ask for help, anywhere before a "--". */
bool options_ask_for_help(char **arguments);

/* "-o" for --output, else NULL. */
const char *option_short_name(const cli_option *option);

#endif
