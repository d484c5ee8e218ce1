#include "tools/cli/options.h"

#include "tools/cli/suggest.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef struct parser {
    const cli_command *command;
    char *settings;
    char **next;
    bool given[OPTIONS_MAX];
    const cli_option *last; /* What took the previous argument. */
    gw_error *error;
} parser;

const char *option_short_name(const cli_option *option) {
    return option->name != NULL && strcmp(option->name, "--output") == 0 ? "-o" : NULL;
}

static const char *title(const cli_option *option) {
    if (option_short_name(option) != NULL) {
        return option_short_name(option);
    }
    return option->name != NULL ? option->name : option->value;
}

/* Text such as "-5°C" or "--- menu ---" is an operand, and so is "-". */
static bool looks_like_option(const char *argument) {
    return argument[0] == '-' && isalpha((unsigned char)argument[argument[1] == '-' ? 2 : 1]);
}

/* The option that `argument` names, with the value after its "=", if any. */
static const cli_option *find(const cli_command *command, const char *argument,
                              const char **value) {
    const size_t length = strcspn(argument, "=");
    *value = argument[length] == '=' ? argument + length + 1 : NULL;
    for (const cli_option *option = command->options; option->help != NULL; option++) {
        const char *names[] = {option->name, option_short_name(option)};
        for (size_t i = 0; i < 2 && names[i] != NULL; i++) {
            if (strlen(names[i]) == length && memcmp(names[i], argument, length) == 0) {
                return option;
            }
        }
    }
    return NULL;
}

static gw_status refuse_option(const parser *p, const char *argument) {
    char typed[81];
    (void)snprintf(typed, sizeof typed, "%.*s", (int)strcspn(argument, "="), argument);
    suggestion guess = {.typed = typed};
    for (const cli_option *option = p->command->options; option->help != NULL; option++) {
        if (option->name != NULL) {
            suggest_offer(&guess, option->name);
        }
    }
    suggest_offer(&guess, "--help");
    char cure[80];
    (void)snprintf(cure, sizeof cure, "see 'glyphwire %s --help'", p->command->name);
    return SUGGEST_FAIL(&guess, "option", cure, p->error);
}

static gw_status parse_number(const cli_option *option, const char *value, cli_number *number,
                              gw_error *error) {
    char *end;
    const long long parsed = strtoll(value, &end, strncasecmp(value, "0x", 2) == 0 ? 16 : 10);
    if (end == value || *end != '\0' || parsed < option->min || parsed > option->max) {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "%s takes a whole number from %d to %d, not '%.80s'",
                       title(option), option->min, option->max, value);
    }
    *number = (cli_number){(int32_t)parsed, true};
    return GW_OK;
}

static gw_status parse_choice(const cli_option *option, const char *value, cli_number *number,
                              gw_error *error) {
    suggestion guess = {.typed = value};
    int32_t index = 0;
    for (const char *rest = option->value; *rest != '\0'; index++) {
        char word[sizeof guess.best];
        const size_t length = strcspn(rest, "|");
        (void)snprintf(word, sizeof word, "%.*s", (int)length, rest);
        if (strcasecmp(word, value) == 0) {
            *number = (cli_number){index, true};
            return GW_OK;
        }
        suggest_offer(&guess, word);
        rest += length + (rest[length] == '|');
    }
    const bool near = guess.best[0] != '\0';
    return GW_FAIL(error, GW_ERR_ARGUMENT, "%s takes %s, not '%.80s'%s%s%s", title(option),
                   option->value, value, near ? "; did you mean '" : "", guess.best,
                   near ? "'?" : "");
}

static gw_status append(cli_list *list, const char *value, gw_error *error) {
    const char **items = realloc(list->items, (list->count + 1) * sizeof *items);
    if (items == NULL) {
        return FAIL_NO_MEMORY(error);
    }
    items[list->count++] = value;
    list->items = items;
    return GW_OK;
}

static gw_status store(parser *p, const cli_option *option, const char *value) {
    bool *given = &p->given[option - p->command->options];
    if (*given && option->kind != OPTION_LIST) {
        return GW_FAIL(p->error, GW_ERR_ARGUMENT, "%s is given twice; keep one", title(option));
    }
    *given = true;
    p->last = option;
    void *field = p->settings + option->offset;
    switch (option->kind) {
    case OPTION_FLAG:
        *(bool *)field = true;
        return GW_OK;
    case OPTION_STRING:
        *(const char **)field = value;
        return GW_OK;
    case OPTION_LIST:
        return append(field, value, p->error);
    case OPTION_NUMBER:
        return parse_number(option, value, field, p->error);
    default:
        return parse_choice(option, value, field, p->error);
    }
}

static gw_status take_option(parser *p, const char *argument) {
    const char *value;
    const cli_option *option = find(p->command, argument, &value);
    if (option == NULL) {
        return refuse_option(p, argument);
    }
    if (option->kind == OPTION_FLAG && value != NULL) {
        return GW_FAIL(p->error, GW_ERR_ARGUMENT, "%s takes no value", title(option));
    }
    if (option->kind == OPTION_FLAG) {
        return store(p, option, "");
    }
    const char *unused;
    if (value == NULL && *p->next != NULL && find(p->command, *p->next, &unused) == NULL) {
        value = *p->next++;
    }
    if (value == NULL || *value == '\0') {
        return GW_FAIL(p->error, GW_ERR_ARGUMENT, "%s needs a value: %s %s", title(option),
                       title(option), option->value);
    }
    return store(p, option, value);
}

static gw_status take_operand(parser *p, const char *argument) {
    const cli_option *options = p->command->options;
    bool takes_arguments = false;
    for (size_t i = 0; options[i].help != NULL; i++) {
        takes_arguments = takes_arguments || options[i].name == NULL;
        if (options[i].name == NULL && (!p->given[i] || options[i].kind == OPTION_LIST)) {
            return store(p, &options[i], argument);
        }
    }
    if (p->last != NULL && p->last->kind == OPTION_LIST) {
        if (!takes_arguments) {
            return store(p, p->last, argument); /* A shell pattern after --text gives several. */
        }
        return GW_FAIL(p->error, GW_ERR_ARGUMENT,
                       "unexpected argument '%.80s'; repeat %s before each %s, and put quotes "
                       "round what has spaces in it",
                       argument, title(p->last), p->last->value);
    }
    return GW_FAIL(p->error, GW_ERR_ARGUMENT,
                   "unexpected argument '%.80s'; put quotes round what has spaces in it, or see "
                   "'glyphwire %s --help'",
                   argument, p->command->name);
}

static gw_status check_required(const parser *p) {
    const cli_option *options = p->command->options;
    for (size_t i = 0; options[i].help != NULL; i++) {
        if (options[i].required && !p->given[i]) {
            return GW_FAIL(p->error, GW_ERR_ARGUMENT, "%s is missing; usage: glyphwire %s %s",
                           title(&options[i]), p->command->name, p->command->synopsis);
        }
    }
    return GW_OK;
}

gw_status options_parse(const cli_command *command, char **arguments, void *settings,
                        gw_error *error) {
    parser p = {.command = command, .settings = settings, .next = arguments, .error = error};
    gw_status status = GW_OK;
    bool only_operands = false;
    while (status == GW_OK && *p.next != NULL) {
        const char *argument = *p.next++;
        if (!only_operands && strcmp(argument, "--") == 0) {
            only_operands = true;
        } else if (!only_operands && looks_like_option(argument)) {
            status = take_option(&p, argument);
        } else {
            status = take_operand(&p, argument);
        }
    }
    return status == GW_OK ? check_required(&p) : status;
}

void options_free(const cli_command *command, void *settings) {
    for (const cli_option *option = command->options; option->help != NULL; option++) {
        if (option->kind == OPTION_LIST) {
            const cli_list *list = (void *)((char *)settings + option->offset);
            free(list->items);
        }
    }
}

bool options_ask_for_help(char **arguments) {
    for (; *arguments != NULL && strcmp(*arguments, "--") != 0; arguments++) {
        if (strcmp(*arguments, "--help") == 0 || strcmp(*arguments, "-h") == 0) {
            return true;
        }
    }
    return false;
}
