/*
 * A subcommand is a table of options and a function. Parsing, --help and the manual page all come
 * from the table. To add one, define a `const cli_command` and list it in commands.c.
 */
#ifndef GW_TOOLS_CLI_COMMAND_H
#define GW_TOOLS_CLI_COMMAND_H

#include "render/base/explain.h"

#include <stddef.h>

/* Every value of a repeated option, in order. The strings are argv's. */
typedef struct cli_list {
    const char **items;
    size_t count;
} cli_list;

typedef struct cli_number {
    int32_t value;
    bool given;
} cli_number;

/* What an option stores in its field of the settings, which start as all zero. */
typedef enum option_kind {
    OPTION_FLAG,   /* bool */
    OPTION_STRING, /* const char * */
    OPTION_LIST,   /* cli_list. The only kind that may be given twice. */
    OPTION_NUMBER, /* cli_number, from `min` to `max`: decimal, or hex after 0x. */
    OPTION_CHOICE  /* cli_number: the index of a word in `value`, which reads "a|b|c". */
} option_kind;

typedef struct cli_option {
    const char *name;  /* Such as "--font", or NULL for an operand. "--output" is also "-o". */
    const char *value; /* What help calls the value, such as "SPEC". NULL for a flag. */
    size_t offset;     /* Of its field in the settings. */
    const char *help;  /* Whole sentences. Help wraps them. */
    option_kind kind;
    int32_t min, max;
    bool required;
} cli_option;

/*
 * The start of a row, which may go on with named fields:
 *     {OPTION("--scale", "N", NUMBER, my_settings, scale), "Enlarges.", .min = 1, .max = 8},
 */
#define OPTION(name_, value_, kind_, type, field)                                                  \
    .name = (name_), .value = (value_), .kind = OPTION_##kind_, .offset = offsetof(type, field)

typedef struct cli_command {
    const char *name;          /* One word or two, such as "rom build". */
    const char *summary;       /* One line, with no full stop. */
    const char *synopsis;      /* What follows the name in the usage line. */
    const char *description;   /* Optional. Paragraphs, divided by "\n". */
    const char *examples;      /* Whole command lines, divided by "\n". */
    const cli_option *options; /* Ends with {0}. At most OPTIONS_MAX rows. */
    size_t settings_size;

    /*
     * Results go to standard output. On failure the message is printed for it, and the exit code
     * is 2 for GW_ERR_ARGUMENT, which means bad usage, and otherwise 1.
     */
    gw_status (*run)(const void *settings, gw_error *error);
} cli_command;

#define OPTIONS_MAX 64

/* Every subcommand, then NULL. */
extern const cli_command *const cli_commands[];

/* The whole program. Returns its exit code. */
int cli_main(int argc, char **argv);

/* Prints "glyphwire: MESSAGE" as one line on standard error, with control characters escaped. */
__attribute__((format(printf, 1, 2))) void cli_warn(const char *format, ...);

#define FAIL_NO_MEMORY(error) GW_FAIL(error, GW_ERR_MEMORY, "out of memory; try a smaller input")

#endif
