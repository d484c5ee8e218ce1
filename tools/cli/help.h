/* --help and the manual page, both written from the tables of the subcommands. */
#ifndef GW_TOOLS_CLI_HELP_H
#define GW_TOOLS_CLI_HELP_H

#include "tools/cli/command.h"

#include <stdio.h>

#define HELP_TAGLINE "text in any language on small displays"

/* Lists the subcommands whose first word is `group`, or all of them for NULL. */
void help_overview(FILE *out, const char *group);

void help_command(FILE *out, const cli_command *command);

/* An option as help names it, such as "-o, --output FILE". */
void help_option_title(const cli_option *option, char *title, size_t size);

/* Whether the first word of the command's name is `word`. */
bool command_is_in_group(const cli_command *command, const char *word);

/* glyphwire(1), in roff. */
void help_manual(FILE *out);

#endif
