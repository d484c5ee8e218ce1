/* Dijkstra's shunting yard, with C's precedence. */
#include "tools/cli/strings/plural_rule.h"

#include "render/strings/plural.h"
#include "tools/cli/messages/plurals.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define WAITING_MAX 64

typedef struct sign {
    const char *text;
    uint8_t operation, precedence;
} sign;

/* Longer signs come before those that they start with. */
static const sign binary_signs[] = {
    {"||", GWS_OP_OR, 2},      {"&&", GWS_OP_AND, 3},     {"==", GWS_OP_EQUAL, 4},
    {"!=", GWS_OP_UNEQUAL, 4}, {"<=", GWS_OP_AT_MOST, 5}, {">=", GWS_OP_AT_LEAST, 5},
    {"<", GWS_OP_LESS, 5},     {">", GWS_OP_GREATER, 5},  {"+", GWS_OP_ADD, 6},
    {"-", GWS_OP_SUBTRACT, 6}, {"*", GWS_OP_MULTIPLY, 7}, {"/", GWS_OP_DIVIDE, 7},
    {"%", GWS_OP_REMAINDER, 7}};
static const sign negation = {"!", GWS_OP_NOT, 8};
static const sign colon = {":", GWS_OP_SELECT, 1};

/* These two wait for their partners, and nothing else releases them. */
static const sign question = {"?", GWS_OP_END, 0};
static const sign bracket = {"(", GWS_OP_END, 0};

static const char malformed[] = "its plural= is not a C expression of n";
static const char too_large[] = "its plural= is too long or too deeply nested";

typedef struct compiler {
    plural_rule *rule;
    const char *at;
    const sign *waiting[WAITING_MAX];
    size_t waiting_count;
    size_t depth;    /* Of the device's stack, once the code so far has run. */
    size_t zero_end; /* Where the code of the last plain 0 ends. */
    const char *fault;
} compiler;

/* Later faults only follow from the first. */
static void fail(compiler *c, const char *fault) {
    c->fault = c->fault != NULL ? c->fault : fault;
}

static void emit_byte(compiler *c, uint8_t byte) {
    if (c->rule->size == PLURAL_CODE_MAX) {
        fail(c, too_large);
    } else {
        c->rule->code[c->rule->size++] = byte;
    }
}

static void emit(compiler *c, uint8_t operation) {
    if (operation >= GWS_OP_DIVIDE && c->zero_end == c->rule->size) {
        fail(c, "its plural= divides by 0");
    }
    emit_byte(c, operation);
    c->depth = c->depth + 1 - gws_operands(operation);
    if (c->depth > GWS_STACK_SIZE) {
        fail(c, too_large);
    }
}

static void hold(compiler *c, const sign *held) {
    if (c->waiting_count == WAITING_MAX) {
        fail(c, too_large);
    } else {
        c->waiting[c->waiting_count++] = held;
    }
}

static void release(compiler *c, uint8_t precedence) {
    while (c->waiting_count != 0 && c->waiting[c->waiting_count - 1]->precedence >= precedence) {
        emit(c, c->waiting[--c->waiting_count]->operation);
    }
}

static void close_partner(compiler *c, const sign *partner) {
    release(c, colon.precedence);
    if (c->waiting_count == 0 || c->waiting[--c->waiting_count] != partner) {
        fail(c, malformed);
    }
}

static bool take(const char **at, const char *text) {
    *at += strspn(*at, " \t");
    bool found = strncmp(*at, text, strlen(text)) == 0;
    *at += found ? strlen(text) : 0;
    return found;
}

static bool take_number(const char **at, uint32_t *number) {
    char *end = NULL;
    *at += strspn(*at, " \t");
    if (!isdigit((unsigned char)**at)) {
        return false;
    }
    unsigned long long value = strtoull(*at, &end, 10);
    *at = end;
    *number = (uint32_t)value;
    return value <= UINT32_MAX;
}

static void read_operand(compiler *c) {
    for (bool negated; (negated = take(&c->at, "!")) || take(&c->at, "(");) {
        hold(c, negated ? &negation : &bracket);
    }
    uint32_t number = 0;
    if (take(&c->at, "n")) {
        emit(c, GWS_OP_COUNT);
    } else if (take_number(&c->at, &number)) {
        emit(c, number <= UINT8_MAX ? GWS_OP_BYTE : GWS_OP_WORD);
        for (int i = 0; i < (number <= UINT8_MAX ? 1 : 4); i++) {
            emit_byte(c, (uint8_t)(number >> 8 * i));
        }
        c->zero_end = number == 0 ? c->rule->size : 0;
    } else {
        fail(c, malformed);
    }
    while (take(&c->at, ")")) {
        close_partner(c, &bracket);
    }
}

/* Returns whether there was one, and so an operand must follow. */
static bool read_operator(compiler *c) {
    if (take(&c->at, "?")) {
        release(c, (uint8_t)(colon.precedence + 1));
        hold(c, &question);
        return true;
    }
    if (take(&c->at, ":")) {
        close_partner(c, &question);
        hold(c, &colon);
        return true;
    }
    for (size_t i = 0; i < sizeof binary_signs / sizeof binary_signs[0]; i++) {
        if (take(&c->at, binary_signs[i].text)) {
            release(c, binary_signs[i].precedence);
            hold(c, &binary_signs[i]);
            return true;
        }
    }
    return false;
}

/* What follows "NAME =", or NULL. */
static const char *value_of(const char *text, const char *name) {
    while ((text = strstr(text, name)) != NULL) {
        text += strlen(name);
        if (take(&text, "=")) {
            break;
        }
    }
    return text;
}

const char *plural_rule_compile(plural_rule *rule, const char *plural_forms) {
    const char *count_text = value_of(plural_forms, "nplurals");
    uint32_t count = 0;
    if (count_text == NULL || !take_number(&count_text, &count) || count < 1 ||
        count > PLURAL_FORMS_MAX) {
        return "its nplurals= is not a small number";
    }
    *rule = (plural_rule){.form_count = count};
    compiler c = {.rule = rule, .at = value_of(plural_forms, "plural")};
    if (c.at == NULL) {
        return "it has no plural=";
    }
    do {
        read_operand(&c);
    } while (c.fault == NULL && read_operator(&c));
    release(&c, colon.precedence);
    if (c.fault == NULL && (c.waiting_count != 0 || (*c.at != ';' && *c.at != '\0'))) {
        return malformed;
    }
    return c.fault;
}

/* The device's own code runs it, from a table that is one row with nothing but the rule. */
uint32_t plural_rule_form(const plural_rule *rule, uint32_t count) {
    enum { START = 2 * (GWS_ROW_RULE + 1) };
    uint8_t table[START + PLURAL_CODE_MAX];
    memset(table, 0, START);
    table[2 * GWS_ROW_RULE] = START;
    memcpy(table + START, rule->code, rule->size);
    gw_catalog catalog = {.bytes = table, .size = (uint32_t)(START + rule->size)};
    gw_cursor cursor;
    gw_cursor_start(&cursor, &catalog);
    return gw_catalog_plurals.form(&cursor, 0, count);
}

uint32_t plural_rule_uses(const plural_rule *rule, size_t form, uint32_t least, uint32_t most) {
    uint32_t uses = 0;
    for (uint32_t count = least; count <= most; count++) {
        uses += plural_rule_form(rule, count) == form;
    }
    return uses;
}
