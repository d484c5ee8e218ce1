#include "tools/cli/help.h"

#include "tools/cli/options.h"

#include <string.h>

enum { LINE_WIDTH = 80, HELP_COLUMN = 26 };

/* Prints words from `column` on, and starts further lines at `indent`. */
static void wrap(FILE *out, const char *text, int column, int indent) {
    for (bool line_start = true; *text != '\0';) {
        const int length = (int)strcspn(text, " \n");
        if (!line_start && column + 1 + length > LINE_WIDTH) {
            column = fprintf(out, "\n%*s", indent, "") - 1;
            line_start = true;
        }
        column += fprintf(out, "%s%.*s", line_start ? "" : " ", length, text);
        text += length;
        line_start = *text == '\n';
        if (line_start) {
            column = fprintf(out, "\n\n%*s", indent, "") - 2;
        }
        text += *text != '\0';
    }
    (void)fputc('\n', out);
}

bool command_is_in_group(const cli_command *command, const char *word) {
    const size_t length = strcspn(command->name, " ");
    return strlen(word) == length && memcmp(command->name, word, length) == 0;
}

void help_overview(FILE *out, const char *group) {
    (void)fputs("Glyphwire: " HELP_TAGLINE ".\n\nUsage: glyphwire COMMAND [OPTION]...\n\n", out);
    const cli_command *first = NULL;
    for (const cli_command *const *each = cli_commands; *each != NULL; each++) {
        if (group == NULL || command_is_in_group(*each, group)) {
            first = first != NULL ? first : *each;
            const int column = fprintf(out, "  %-12s", (*each)->name);
            wrap(out, (*each)->summary, column, column);
        }
    }
    if (first != NULL) {
        (void)fprintf(out, "\nExample:\n  %.*s\n", (int)strcspn(first->examples, "\n"),
                      first->examples);
    }
    (void)fputs("\n'glyphwire COMMAND --help' gives a command's options, and 'glyphwire --version'"
                "\nthe release.\n",
                out);
}

void help_option_title(const cli_option *option, char *title, size_t size) {
    const char *letter = option_short_name(option);
    (void)snprintf(title, size, "%s%s%s%s%s", letter != NULL ? letter : "",
                   letter != NULL ? ", " : "", option->name != NULL ? option->name : "",
                   option->name != NULL && option->value != NULL ? " " : "",
                   option->value != NULL ? option->value : "");
}

static void print_option(FILE *out, const cli_option *option) {
    char title[128];
    help_option_title(option, title, sizeof title);
    int column = fprintf(out, "  %s", title);
    if (column + 2 > HELP_COLUMN) {
        (void)fputc('\n', out);
        column = 0;
    }
    (void)fprintf(out, "%*s", HELP_COLUMN - column, "");
    wrap(out, option->help, HELP_COLUMN, HELP_COLUMN);
}

void help_command(FILE *out, const cli_command *command) {
    const int column = fprintf(out, "Usage: glyphwire %s", command->name);
    (void)fputs(command->synopsis[0] != '\0' ? " " : "", out);
    wrap(out, command->synopsis, column + 1, column + 1);
    (void)fprintf(out, "\n%s.\n\n", command->summary);
    if (command->description != NULL) {
        wrap(out, command->description, 0, 0);
        (void)fputc('\n', out);
    }
    for (const cli_option *option = command->options; option->help != NULL; option++) {
        print_option(out, option);
    }
    print_option(out, &(cli_option){.name = "-h, --help", .help = "Prints this help."});
    (void)fprintf(out, "\nExample%s:\n", strchr(command->examples, '\n') != NULL ? "s" : "");
    for (const char *line = command->examples; *line != '\0';) {
        const size_t length = strcspn(line, "\n");
        (void)fprintf(out, "  %.*s\n", (int)length, line);
        line += length + (line[length] == '\n');
    }
}
