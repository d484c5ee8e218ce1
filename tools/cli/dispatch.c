/* From argv to a subcommand, and from its status to the exit code. */
#include "tools/cli/help.h"
#include "tools/cli/options.h"
#include "tools/cli/output.h"
#include "tools/cli/suggest.h"

#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The subcommand that the first one or two words name. `*words` moves past them. */
static const cli_command *find_command(char ***words) {
    const char *first = (*words)[0];
    const char *second = (*words)[1];
    for (const cli_command *const *each = cli_commands; *each != NULL; each++) {
        const char *space = strchr((*each)->name, ' ');
        if (command_is_in_group(*each, first) &&
            (space == NULL || (second != NULL && strcmp(space + 1, second) == 0))) {
            *words += space == NULL ? 1 : 2;
            return *each;
        }
    }
    return NULL;
}

static bool is_group(const char *word) {
    for (const cli_command *const *each = cli_commands; *each != NULL; each++) {
        if (command_is_in_group(*each, word)) {
            return true;
        }
    }
    return false;
}

static gw_status refuse_command(char **words, gw_error *error) {
    const bool grouped = is_group(words[0]);
    if (grouped && (words[1] == NULL || words[1][0] == '-')) {
        return GW_FAIL(error, GW_ERR_ARGUMENT,
                       "'%s' needs a second word; see 'glyphwire %s --help'", words[0], words[0]);
    }
    char typed[81];
    (void)snprintf(typed, sizeof typed, "%s%s%s", words[0], grouped ? " " : "",
                   grouped ? words[1] : "");
    suggestion guess = {.typed = typed};
    for (const cli_command *const *each = cli_commands; *each != NULL; each++) {
        suggest_offer(&guess, (*each)->name);
    }
    suggest_offer(&guess, "--help");
    suggest_offer(&guess, "--version");
    return SUGGEST_FAIL(&guess, "command", "see 'glyphwire --help'", error);
}

static gw_status run_command(const cli_command *command, char **arguments, gw_error *error) {
    void *settings = calloc(1, command->settings_size + 1);
    if (settings == NULL) {
        return FAIL_NO_MEMORY(error);
    }
    gw_status status = options_parse(command, arguments, settings, error);
    if (status == GW_OK) {
        status = command->run(settings, error);
    }
    options_free(command, settings);
    free(settings);
    return status;
}

static gw_status dispatch(char **words, gw_error *error) {
    if (strcmp(words[0], "--version") == 0) {
        (void)puts("glyphwire " GW_VERSION);
        return GW_OK;
    }
    const bool help_first = strcmp(words[0], "help") == 0;
    const bool wants_help = help_first || options_ask_for_help(words);
    words += help_first;
    if (wants_help && (words[0] == NULL || words[0][0] == '-')) {
        help_overview(stdout, NULL);
        return GW_OK;
    }
    const cli_command *command = find_command(&words);
    if (command != NULL && wants_help) {
        help_command(stdout, command);
        return GW_OK;
    }
    if (wants_help && is_group(words[0])) {
        help_overview(stdout, words[0]);
        return GW_OK;
    }
    return command != NULL ? run_command(command, words, error) : refuse_command(words, error);
}

/* Or an output file would take a closed stream's place. Using the stream still fails. */
static void reserve_closed_streams(void) {
    for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++) {
        if (fcntl(descriptor, F_GETFD) < 0) {
            (void)open("/dev/null", descriptor == STDIN_FILENO ? O_WRONLY : O_RDONLY);
        }
    }
}

int cli_main(int argc, char **argv) {
    if (argc < 2) {
        help_overview(stderr, NULL);
        return 2;
    }
    /* A closed pipe or a size limit must fail the write, so that unfinished files are removed. */
    (void)signal(SIGPIPE, SIG_IGN);
    (void)signal(SIGXFSZ, SIG_IGN);
    reserve_closed_streams();

    gw_error error = {""};
    gw_status status = dispatch(argv + 1, &error);
    if (status == GW_OK) {
        status = output_flush(stdout, "standard output", &error);
    }
    if (status == GW_OK) {
        return 0;
    }
    cli_warn("%s", error.message[0] != '\0' ? error.message : gw_status_message(status));
    return status == GW_ERR_ARGUMENT ? 2 : 1;
}
