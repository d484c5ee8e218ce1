/*
 * A state is the set of places in the patterns that the symbols so far could have reached. Its
 * places are the indices of the patterns' characters, all in one string, so no tree is built.
 */
#include "tools/cli/pack/shaping/grammar.h"

#include <stdlib.h>
#include <string.h>

typedef struct jump {
    size_t from, to;
} jump;

typedef struct grammar {
    buffer text;  /* Each pattern in brackets, and then its kind. */
    buffer jumps; /* The ways from place to place that take no symbol. */
    const char *symbols;
    size_t width; /* Of a row: the kind, and a column for each symbol. */
    string_set states;
    buffer rows; /* Of size_t. State 0 has no places. */
} grammar;

static bool is_kind(uint8_t character) {
    return character <= GWF_BROKEN;
}

static void add_jump(grammar *self, size_t from, size_t to) {
    *LIST_ADD(&self->jumps, jump) = (jump){from, to};
}

/* Adds the jumps into and out of each choice, for the bracket at `close`. Returns its partner. */
static size_t link_choices(grammar *self, size_t close) {
    const uint8_t *text = self->text.bytes;
    buffer bars = {0};
    size_t open = close;
    for (size_t depth = 1; depth != 0U;) {
        open--;
        depth += (size_t)(text[open] == ')') - (size_t)(text[open] == '(');
        if (depth == 1U && text[open] == '|') {
            *LIST_ADD(&bars, size_t) = open;
        }
    }
    for (size_t i = 0; i < LIST_COUNT(&bars, size_t); i++) {
        add_jump(self, open, LIST_ITEMS(&bars, size_t)[i] + 1U);
        add_jump(self, LIST_ITEMS(&bars, size_t)[i], close);
    }
    buffer_free(&bars);
    return open;
}

static void find_jumps(grammar *self) {
    const uint8_t *text = self->text.bytes;
    size_t start = 0; /* Of what a star or a question mark would apply to. */
    for (size_t at = 0; at < self->text.size; at++) {
        if (text[at] == '*' || text[at] == '?') {
            add_jump(self, start, at);
        }
        if (text[at] == '*') {
            add_jump(self, at, start);
        }
        if (!is_kind(text[at]) && strchr("()*?", text[at]) != NULL) {
            add_jump(self, at, at + 1U);
        }
        start = text[at] == ')' ? link_choices(self, at) : at;
    }
}

/* The state of these places and of all that they jump to. */
static size_t state_of(grammar *self, bool *places) {
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (size_t i = 0; i < LIST_COUNT(&self->jumps, jump); i++) {
            const jump *way = &LIST_ITEMS(&self->jumps, jump)[i];
            has_grown = has_grown || (places[way->from] && !places[way->to]);
            places[way->to] = places[way->to] || places[way->from];
        }
    }
    return set_add(&self->states, places, self->text.size);
}

static void add_row(grammar *self, const bool *places) {
    const uint8_t *text = self->text.bytes;
    size_t kind = GWF_UNFINISHED;
    for (size_t at = self->text.size; at-- != 0U;) {
        kind = places[at] && is_kind(text[at]) ? text[at] : kind;
    }
    *LIST_ADD(&self->rows, size_t) = kind;
    for (const char *symbol = self->symbols; *symbol != '\0'; symbol++) {
        bool *next = allocate(self->text.size, sizeof *next);
        for (size_t at = 1; at < self->text.size; at++) {
            next[at] = places[at - 1U] && text[at - 1U] == (uint8_t)*symbol;
        }
        *LIST_ADD(&self->rows, size_t) = state_of(self, next);
        free(next);
    }
}

static void find_states(grammar *self) {
    bool *places = allocate(self->text.size, sizeof *places);
    (void)state_of(self, places);
    for (size_t at = 0; at < self->text.size; at++) {
        places[at] = at == 0U || is_kind(self->text.bytes[at - 1U]);
    }
    (void)state_of(self, places);
    free(places);
    for (size_t state = 0; state < set_count(&self->states); state++) {
        add_row(self, set_string(&self->states, state));
    }
}

/* Splits groups of states until each holds only those that no text tells apart. Counts them. */
static size_t group_states(const grammar *self, size_t *groups) {
    size_t states = set_count(&self->states);
    size_t *row = allocate(self->width, sizeof *row);
    size_t *split = allocate(states, sizeof *split);
    size_t count = 1;
    for (size_t before = 0; count != before;) {
        string_set rows = {0};
        for (size_t state = 0; state < states; state++) {
            const size_t *own = LIST_ITEMS(&self->rows, size_t) + state * self->width;
            for (size_t i = 0; i < self->width; i++) {
                row[i] = i == 0U ? own[i] : groups[own[i]];
            }
            split[state] = set_add(&rows, row, self->width * sizeof *row);
        }
        memcpy(groups, split, states * sizeof *groups);
        before = count;
        count = set_count(&rows);
        set_free(&rows);
    }
    free(split);
    free(row);
    return count;
}

static uint16_t write_states(const grammar *self, table_writer *writer) {
    size_t *groups = allocate(set_count(&self->states), sizeof *groups);
    size_t start = table_reserve(writer, (group_states(self, groups) - 1U) * self->width);
    size_t before = start - self->width; /* Where group 0 would be, which has no row. */
    for (size_t state = 0; state < set_count(&self->states); state++) {
        const size_t *row = LIST_ITEMS(&self->rows, size_t) + state * self->width;
        for (size_t i = 0; i < self->width && groups[state] != 0U; i++) {
            size_t number = i == 0U                ? row[i]
                            : groups[row[i]] != 0U ? before + groups[row[i]] * self->width
                                                   : 0U;
            table_set(writer, before + groups[state] * self->width + i, (unsigned)number);
        }
    }
    free(groups);
    return (uint16_t)start;
}

uint16_t grammar_write(table_writer *writer, const syllable_pattern *patterns,
                       const char *symbols) {
    grammar self = {.symbols = symbols, .width = 1U + strlen(symbols)};
    for (; patterns->expression != NULL; patterns++) {
        buffer_add_number(&self.text, '(', 1);
        buffer_add(&self.text, patterns->expression, strlen(patterns->expression));
        buffer_add_number(&self.text, ')', 1);
        buffer_add_number(&self.text, patterns->kind, 1);
    }
    find_jumps(&self);
    find_states(&self);
    uint16_t start = write_states(&self, writer);
    buffer_free(&self.text);
    buffer_free(&self.jumps);
    buffer_free(&self.rows);
    set_free(&self.states);
    return start;
}
