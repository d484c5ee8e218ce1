#include "tools/cli/strings/conversions.h"

#include "render/strings/conversion.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#define NAME_CHARACTERS "0123456789_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

const signature_argument *signature_find(const signature *in, const char *name) {
    for (size_t i = 0; i < in->count; i++) {
        if (strcmp(in->arguments[i].name, name) == 0) {
            return &in->arguments[i];
        }
    }
    return NULL;
}

static void note_argument(signature *found, signature_argument argument) {
    const signature_argument *earlier = signature_find(found, argument.name);
    if (earlier != NULL && earlier->type != argument.type) {
        found->fault = "reads one argument as two types";
    } else if (earlier == NULL && found->count == SIGNATURE_ARGUMENTS_MAX) {
        found->fault = "has over 64 arguments";
    } else if (earlier == NULL) {
        found->arguments[found->count++] = argument;
    }
}

static void start_signature(signature *found) {
    found->count = 0;
    found->fault = NULL;
    found->is_known = found->is_prose = true;
}

static signature_argument numbered(size_t number, uint8_t type, bool is_signed) {
    signature_argument argument = {.type = type, .is_signed = is_signed};
    (void)snprintf(argument.name, sizeof argument.name, "%zu", number);
    return argument;
}

/* printf's style */

typedef struct argument_counts {
    size_t next, last_position;
} argument_counts;

static void note_source(signature *found, argument_counts *counts, uint8_t from, uint8_t type,
                        bool is_signed) {
    if (from != GW_FROM_FORMAT) {
        counts->next += from == GW_FROM_NEXT;
        counts->last_position = from > counts->last_position ? from : counts->last_position;
        note_argument(found, numbered(from == GW_FROM_NEXT ? counts->next : from, type, is_signed));
    }
}

/* A character and a short are both passed as an int, but neither prints as one. */
static uint8_t type_of(const gw_conversion *c) {
    uint8_t narrowed = c->type == GW_AS_INT && c->bytes != sizeof(int) ? c->bytes : 0;
    return (uint8_t)(c->type | (c->letter == 'c') << 3 | narrowed << 4);
}

void signature_of_conversions(signature *found, const char *text) {
    argument_counts counts = {0};
    start_signature(found);
    for (const char *at = text; (at = strchr(at, '%')) != NULL;) {
        if (at[1] == '%') {
            at += 2;
            continue;
        }
        found->is_prose &= at[1] == ' ' || (at != text && isdigit((unsigned char)at[-1]));
        gw_conversion c;
        at = gw_conversion_read(at + 1, &c);
        if (at == NULL) {
            found->fault = "has a conversion that gw_format() does not know, or a % that is not %%";
            found->is_known = false;
            return;
        }
        note_source(found, &counts, c.width_from, GW_AS_INT, true);
        note_source(found, &counts, c.precision_from, GW_AS_INT, true);
        note_source(found, &counts, c.from, type_of(&c), c.letter == 'd' || c.letter == 'i');
    }
    if (counts.next != 0 && counts.last_position != 0) {
        found->fault = "mixes positions, as in %1$s, with plain conversions";
    } else if (counts.last_position > found->count) {
        found->fault = "skips an argument, and gw_format() cannot reach those after it";
    }
}

/* Braces */

void signature_of_braces(signature *found, const char *text) {
    size_t next = 0;
    start_signature(found);
    for (const char *at = text; (at = strchr(at, '{')) != NULL; at++) {
        size_t length = strspn(++at, NAME_CHARACTERS);
        if (*at == '{') {
            continue;
        }
        if (at[length] != '}') {
            found->fault = "has a { that starts no plain {name}; write a brace as {{";
            found->is_known = false;
            return;
        }
        signature_argument argument = numbered(next, 0, false);
        next += length == 0;
        if (length != 0) {
            (void)snprintf(argument.name, sizeof argument.name, "%.*s", (int)length, at);
        }
        note_argument(found, argument);
        found->is_prose = false;
    }
}
