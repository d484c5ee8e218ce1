#include "tools/cli/help.h"

#include <string.h>
#include <unistr.h>

/* Prints a line of text that roff takes literally. Each "\n" in it becomes `line_break`. */
static void print_text(FILE *out, const char *text, const char *line_break) {
    (void)fputs("\\&", out);
    ucs4_t character;
    for (const uint8_t *at = (const uint8_t *)text; (at = u8_next(&character, at)) != NULL;) {
        if (character == '\n') {
            (void)fprintf(out, "%s\\&", line_break);
        } else if (character == '-') {
            (void)fputs("\\-", out);
        } else if (character == '\\') {
            (void)fputs("\\e", out);
        } else if (character == '\'') {
            (void)fputs("\\(aq", out);
        } else if (character > 0x7E) {
            (void)fprintf(out, "\\[u%04X]", character);
        } else {
            (void)fputc((int)character, out);
        }
    }
    (void)fputc('\n', out);
}

static void print_paragraphs(FILE *out, const char *text) {
    (void)fputs(".PP\n", out);
    print_text(out, text, "\n.PP\n");
}

static void print_command(FILE *out, const cli_command *command) {
    char line[512];
    (void)fprintf(out, ".SS \"glyphwire %s\"\n", command->name);
    print_text(out, command->synopsis, "\n");
    (void)snprintf(line, sizeof line, "%s.", command->summary);
    print_paragraphs(out, line);
    if (command->description != NULL) {
        print_paragraphs(out, command->description);
    }
    for (const cli_option *option = command->options; option->help != NULL; option++) {
        help_option_title(option, line, sizeof line);
        (void)fputs(".TP\n.B ", out);
        print_text(out, line, "\n");
        print_text(out, option->help, "\n.IP\n");
    }
    (void)fputs(".PP\nFor example:\n.RS\n.EX\n", out);
    print_text(out, command->examples, "\n");
    (void)fputs(".EE\n.RE\n", out);
}

void help_manual(FILE *out) {
    (void)fputs(".\\\" Generated from the command's option tables. MIT licence.\n"
                ".TH GLYPHWIRE 1 \"\" \"Glyphwire " GW_VERSION "\" \"User Commands\"\n"
                ".nh\n.ad l\n"
                ".SH NAME\nglyphwire \\- " HELP_TAGLINE "\n"
                ".SH SYNOPSIS\n.B glyphwire\n.I COMMAND\n.RI [ OPTION ]...\n"
                ".br\n.B glyphwire\n.RI [ COMMAND ]\n.B \\-\\-help\n"
                ".br\n.B glyphwire \\-\\-version\n"
                ".SH DESCRIPTION\nResults go to standard output and messages to standard error.\n"
                "Output files appear whole or not at all.\n"
                ".SH COMMANDS\n",
                out);
    for (const cli_command *const *each = cli_commands; *each != NULL; each++) {
        print_command(out, *each);
    }
    (void)fputs(".SH \"EXIT STATUS\"\n"
                "0 for success, 1 for bad input or a device error, and 2 for bad usage.\n",
                out);
}
