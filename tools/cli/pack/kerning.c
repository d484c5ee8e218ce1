#include "tools/cli/pack/kerning.h"

#include "render/base/explain.h"

#include <stdlib.h>
#include <string.h>
#include <unictype.h>

/* A character that may take part in a pair. */
typedef struct party {
    character *owner;
    const uc_script_t *script; /* NULL if it goes with any. */
    bool is_tried;             /* With all others, not only where the text has it. */
    int8_t *row;               /* By party: what it adds before each. NULL if that is all 0. */
} party;

typedef struct matrix {
    party *parties;
    size_t count;
} matrix;

/* Han and kana are written together, so they count as one script. */
static const uc_script_t *script_of(uint32_t code_point) {
    const uc_script_t *script = uc_script(code_point);
    if (script == NULL || strcmp(script->name, "Common") == 0) {
        return NULL;
    }
    bool is_kana = strcmp(script->name, "Hiragana") == 0 || strcmp(script->name, "Katakana") == 0;
    return is_kana ? uc_script(0x4E00) : script;
}

static bool leads_pairs(const character *c) {
    return (c->image.glyph.flags & GW_GLYPH_KERNS) != 0U;
}

/* Ideographs and Hangul syllables are too many to try, unless the font says that they kern. */
static bool is_worth_trying(const character *c) {
    int direction = uc_bidi_class(c->code_point);
    if (direction == UC_BIDI_R || direction == UC_BIDI_AL || direction == UC_BIDI_NSM) {
        return false;
    }
    bool is_syllable = c->code_point >= 0xAC00U && c->code_point <= 0xD7A3U;
    return leads_pairs(c) || !(is_syllable || uc_is_property_ideographic(c->code_point));
}

static gw_status measure(const matrix *m, gw_font *font, party *first, const party *second,
                         gw_error *error) {
    uint32_t pair[2] = {first->owner->code_point, second->owner->code_point};
    int16_t adjustment = 0;
    gw_status status = font->type->kern(font, pair[0], pair[1], &adjustment);
    if (status == GW_OK && (adjustment < INT8_MIN || adjustment > INT8_MAX)) {
        return GW_FAIL(
            error, GW_ERR_LIMIT,
            "U+%04X and U+%04X kern by %d pixels, and a pack holds -128 to 127; use a smaller size",
            pair[0], pair[1], adjustment);
    }
    if (status != GW_OK) {
        return GW_FAIL(error, status, "cannot kern U+%04X and U+%04X (%s); try a smaller size",
                       pair[0], pair[1], gw_status_message(status));
    }
    if (adjustment != 0) {
        first->row = first->row != NULL ? first->row : allocate(m->count, 1);
        first->row[second - m->parties] = (int8_t)adjustment;
    }
    return GW_OK;
}

static gw_status measure_row(void *context, gw_font *font, size_t index, gw_error *error) {
    const matrix *m = context;
    party *first = &m->parties[index];
    if (!first->is_tried || !leads_pairs(first->owner)) {
        return GW_OK;
    }
    gw_status status = GW_OK;
    for (const party *p = m->parties; p < m->parties + m->count && status == GW_OK; p++) {
        if (p->is_tried &&
            (first->script == NULL || p->script == NULL || first->script == p->script)) {
            status = measure(m, font, first, p, error);
        }
    }
    return status;
}

/* Gives the indices in the draft of a pair from the text, if it may kern. */
static bool find_pair(const pack_draft *draft, const corpus *text, size_t number, size_t found[2]) {
    corpus_pair pair;
    memcpy(&pair, set_string(&text->pairs, number), sizeof pair);
    const character *first = draft_find(draft, pair.first);
    const character *second = draft_find(draft, pair.second);
    if (first == NULL || second == NULL || !leads_pairs(first)) {
        return false;
    }
    found[0] = (size_t)(first - draft_characters(draft));
    found[1] = (size_t)(second - draft_characters(draft));
    return true;
}

static gw_status measure_all(matrix *m, const pack_draft *draft, const corpus *text, workers *team,
                             gw_error *error) {
    size_t *places = allocate(draft_count(draft), sizeof *places); /* Of each one's party. */
    size_t pair[2];
    for (size_t i = 0; i < set_count(&text->pairs); i++) {
        if (find_pair(draft, text, i, pair)) {
            places[pair[0]] = places[pair[1]] = SIZE_MAX;
        }
    }
    for (size_t i = 0; i < draft_count(draft); i++) {
        character *c = &draft_characters(draft)[i];
        bool is_tried = is_worth_trying(c);
        if (is_tried || places[i] == SIZE_MAX) {
            places[i] = m->count++;
            m->parties[places[i]] = (party){c, script_of(c->code_point), is_tried, NULL};
        }
    }
    gw_status status = workers_run(team, &(work){"Kerning", m->count, 8, measure_row, m}, error);
    for (size_t i = 0; i < set_count(&text->pairs) && status == GW_OK; i++) {
        if (find_pair(draft, text, i, pair)) {
            status = measure(m, workers_font(team), &m->parties[places[pair[0]]],
                             &m->parties[places[pair[1]]], error);
        }
    }
    free(places);
    return status;
}

/* Adds a character to the list whose count is at `list`. */
static void add_member(buffer *out, size_t list, const party *member, size_t class) {
    buffer_set_number(out, list, gwf_u16(out->bytes + list) + 1U, GWF_LIST_BYTES);
    buffer_add_number(out, member->owner->code_point, GWF_MEMBER_CLASS);
    buffer_add_number(out, (uint32_t) class, GWF_MEMBER_BYTES - GWF_MEMBER_CLASS);
}

static void add_firsts(buffer *out, const matrix *m, string_set *rows) {
    (void)buffer_grow(out, GWF_LIST_BYTES);
    for (const party *p = m->parties; p < m->parties + m->count; p++) {
        if (p->row != NULL) {
            add_member(out, 0, p, set_add(rows, p->row, m->count));
            p->owner->image.glyph.flags = GW_GLYPH_KERNS;
        }
    }
}

static void add_seconds(buffer *out, const matrix *m, const string_set *rows, string_set *columns) {
    size_t list = out->size;
    (void)buffer_grow(out, GWF_LIST_BYTES);
    uint8_t *column = allocate(set_count(rows), 1);
    for (size_t second = 0; second < m->count; second++) {
        bool kerns = false;
        for (size_t row = 0; row < set_count(rows); row++) {
            column[row] = ((const uint8_t *)set_string(rows, row))[second];
            kerns = kerns || column[row] != 0U;
        }
        if (kerns) {
            add_member(out, list, &m->parties[second], set_add(columns, column, set_count(rows)));
        }
    }
    free(column);
}

static void write_section(buffer *out, const matrix *m) {
    string_set rows = {0};
    string_set columns = {0};
    add_firsts(out, m, &rows);
    add_seconds(out, m, &rows, &columns);
    buffer_add_number(out, (uint32_t)set_count(&columns), GWF_LIST_BYTES);
    for (size_t row = 0; row < set_count(&rows); row++) {
        for (size_t column = 0; column < set_count(&columns); column++) {
            buffer_add(out, (const uint8_t *)set_string(&columns, column) + row, 1);
        }
    }
    out->size = set_count(&rows) > 0U ? out->size : 0U;
    set_free(&rows);
    set_free(&columns);
}

gw_status kerning_learn(pack_draft *draft, const corpus *text, workers *team, gw_error *error) {
    matrix m = {allocate(draft_count(draft), sizeof(party)), 0};
    gw_status status = GW_OK;
    if (workers_font(team)->type->kern != NULL) {
        status = measure_all(&m, draft, text, team, error);
    }
    if (status == GW_OK && m.count > UINT16_MAX) {
        status = GW_FAIL(error, GW_ERR_LIMIT, "over 65,535 characters may kern; pack fewer");
    }
    for (size_t i = 0; i < draft_count(draft); i++) {
        draft_characters(draft)[i].image.glyph.flags = 0;
    }
    if (status == GW_OK) {
        write_section(&draft->kerning, &m);
    }
    for (size_t i = 0; i < m.count; i++) {
        free(m.parties[i].row);
    }
    free(m.parties);
    return status;
}
