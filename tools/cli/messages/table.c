/* CSV and TSV. Nothing in such a file says what separates its cells, so each way is tried. */
#include "tools/cli/messages/reader.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

/* Columns past these are read, but a header cannot give them a language. */
#define NAMED_COLUMNS_MAX 512

/* How far down a header is looked for. */
#define TITLE_LINES_MAX 100

typedef struct cursor {
    char *at;
    size_t line;
    char separator;
    const char *fault; /* Why reading stopped, or NULL. */
} cursor;

typedef struct cell {
    char *start, *end; /* Inside its quotes, if it has them. */
    size_t line;
    bool quoted, ends_row;
} cell;

static char *skip_spaces(char *at) {
    return at + strspn(at, " ");
}

static char *closing_quote(char *at) {
    while ((at = strchr(at, '"')) != NULL && at[1] == '"') {
        at += 2;
    }
    return at;
}

/* Returns what follows a quoted cell; or NULL if this is no such cell. */
static char *read_quoted(cursor *c, cell *found) {
    char *open = skip_spaces(c->at);
    if (*open != '"') {
        return NULL;
    }
    char *close = closing_quote(open + 1);
    char *after = close != NULL ? skip_spaces(close + 1) : NULL;
    if (after == NULL || (*after != c->separator && *after != '\n' && *after != '\0')) {
        /* Spreadsheets quote in TSV too, but by its own rules a quote there is plain text. */
        if (c->separator != '\t') {
            c->fault = after == NULL ? "the quote that opens this cell is never closed"
                                     : "text after a cell's closing quote; write a quote inside a "
                                       "cell as \"\"";
        }
        return NULL;
    }
    *found = (cell){.start = open + 1, .end = close, .line = c->line, .quoted = true};
    for (const char *at = open; at != close; at++) {
        c->line += *at == '\n';
    }
    return after;
}

static cell next_cell(cursor *c) {
    cell found = {.start = c->at, .line = c->line};
    char *after = read_quoted(c, &found);
    if (after == NULL) {
        after = found.end = c->at + strcspn(c->at, (char[]){c->separator, '\n', '\0'});
    }
    found.ends_row = *after != c->separator || c->fault != NULL;
    c->line += *after == '\n' && c->fault == NULL;
    c->at = after + (*after != '\0');
    return found;
}

static bool has_rows(const cursor *c) {
    return *c->at != '\0' && c->fault == NULL;
}

/* The header */

typedef enum column_role {
    COLUMN_UNKNOWN,
    COLUMN_KEY,
    COLUMN_CONTEXT,
    COLUMN_SOURCE, /* Text in the source language. */
    COLUMN_VALUE,  /* Text in the file's language. */
    COLUMN_NOTE,
    COLUMN_LANGUAGE
} column_role;

typedef struct header {
    size_t line; /* 0 if the table has none. */
    size_t language_count;
    bool may_be_text; /* It has only names of languages, as the row of a language menu has. */
    bool is_spaced;   /* A space follows each separator, and so is no part of a cell. */
    uint8_t roles[NAMED_COLUMNS_MAX];
    language_tag languages[NAMED_COLUMNS_MAX];
} header;

static column_role role_of(const char *heading, size_t length) {
    static const char *const names[] = {
        [COLUMN_KEY] = " id key keys name msgid identifier stringid textid messageid ",
        [COLUMN_CONTEXT] = " context msgctxt ",
        [COLUMN_SOURCE] = " source sourcetext original default ",
        [COLUMN_VALUE] = " value text target translation msgstr ",
        [COLUMN_NOTE] = " note notes description comment comments "};
    char word[24] = " ";
    size_t used = 1;
    for (size_t i = 0; i < length && used < sizeof word - 2; i++) {
        word[used] = (char)tolower((unsigned char)heading[i]);
        used += strchr(" _-", heading[i]) == NULL;
    }
    word[used] = ' ';
    int role = COLUMN_NOTE;
    while (role != COLUMN_UNKNOWN && strstr(names[role], word) == NULL) {
        role--;
    }
    return (column_role)role;
}

/* The cell without the spaces round it. */
static const char *trimmed(const cell *found, size_t *length) {
    const char *word = skip_spaces(found->start);
    *length = word < found->end ? (size_t)(found->end - word) : 0;
    while (*length != 0 && word[*length - 1] == ' ') {
        --*length;
    }
    return word;
}

/* Reads a row as if it were the header. Returns how many of its cells hold something. */
static size_t try_header(cursor *c, header *h) {
    size_t counts[COLUMN_LANGUAGE + 1] = {0};
    size_t filled = 0;
    size_t names = 0;
    size_t spaced = 0;
    size_t line = c->line;
    size_t column = 0;
    memset(h->roles, COLUMN_UNKNOWN, sizeof h->roles);
    for (cell found = {0}; !found.ends_row; column++) {
        found = next_cell(c);
        spaced += column != 0 && !found.quoted && *found.start == ' ';
        size_t length = 0;
        const char *word = trimmed(&found, &length);
        if (length == 0 || column >= NAMED_COLUMNS_MAX) {
            continue;
        }
        column_role role = role_of(word, length);
        /* "id" is also Indonesian, but not in the first column. */
        if (role == COLUMN_UNKNOWN || (filled != 0 && length == strlen("id"))) {
            heading_kind kind = language_of_heading(&h->languages[column], word, length);
            role = kind != HEADING_NONE ? COLUMN_LANGUAGE : role;
            names += kind == HEADING_NAME;
        }
        h->roles[column] = (uint8_t)role;
        counts[role]++;
        filled++;
    }
    h->language_count = counts[COLUMN_LANGUAGE];
    h->is_spaced = spaced + 1 == column;
    h->may_be_text = names == filled;
    bool has_keys = counts[COLUMN_KEY] + counts[COLUMN_SOURCE] != 0;
    bool is_header = h->language_count > counts[COLUMN_UNKNOWN] ||
                     (has_keys && h->language_count + counts[COLUMN_VALUE] != 0);
    h->line = is_header && c->fault == NULL ? line : 0;
    return filled;
}

/* Titles and empty rows may come first. A lone tag is a header only in the very first row. */
static void find_header(cursor c, header *h) {
    size_t filled = 0;
    memset(h, 0, sizeof *h);
    for (bool first = true; has_rows(&c) && filled < 2 && c.line <= TITLE_LINES_MAX;
         first = first && filled == 0) {
        filled = try_header(&c, h);
        if (h->line != 0 && (first || filled > 1)) {
            return;
        }
    }
    memset(h, 0, sizeof *h);
}

/* The separator */

/* How many rows are as wide as the first that has several cells, less those that are not. */
static long regularity(cursor c) {
    long score = 0;
    size_t expected = 0;
    while (has_rows(&c)) {
        bool blank = *c.at == '\n';
        size_t width = 1;
        while (!next_cell(&c).ends_row) {
            width++;
        }
        expected = expected > 1 ? expected : width;
        score += blank ? 0 : width == expected && width > 1 ? 2 : -1;
    }
    return c.fault == NULL ? score : 0;
}

/* On a tie the rarer in prose wins. With no evidence at all it is the comma. */
static char choose_separator(cursor c, header *scratch) {
    char best = ',';
    size_t most_languages = 1;
    long best_score = 0;
    for (const char *candidate = "\t;,"; *candidate != '\0'; candidate++) {
        c.separator = *candidate;
        find_header(c, scratch);
        size_t languages = scratch->language_count > 1 ? scratch->language_count : 1;
        long score = regularity(c);
        if (languages > most_languages || (languages == most_languages && score > best_score)) {
            best = *candidate;
            most_languages = languages;
            best_score = score;
        }
    }
    return best;
}

/* The cells */

static const char *cell_text(const cell *found) {
    char *out = found->start;
    for (const char *at = found->start; at != found->end; at++) {
        *out++ = *at;
        at += found->quoted && *at == '"';
    }
    *out = '\0';
    return found->start;
}

/* What each row's cells are. A column that is absent is SIZE_MAX. */
typedef struct layout {
    const header *header;
    const char *languages[NAMED_COLUMNS_MAX];
    size_t key, context;
} layout;

static size_t first_column(const header *h, column_role role) {
    const uint8_t *found = memchr(h->roles, (int)role, sizeof h->roles);
    return found != NULL ? (size_t)(found - h->roles) : SIZE_MAX;
}

/* With no column of keys or source text, the first has the keys, even if it is a language's. */
static size_t key_column(const header *h) {
    size_t key = first_column(h, COLUMN_KEY);
    key = key != SIZE_MAX ? key : first_column(h, COLUMN_SOURCE);
    key = key != SIZE_MAX ? key : h->roles[0] == COLUMN_UNKNOWN ? 0 : SIZE_MAX;
    return key != SIZE_MAX ? key : first_column(h, COLUMN_LANGUAGE);
}

static phrase cell_at(const buffer *row, size_t column) {
    return column < LIST_COUNT(row, phrase) ? LIST_ITEMS(row, phrase)[column]
                                            : (phrase){.text = ""};
}

/* Without a header, a row of two cells is a key and its text. */
static column_role role_in_row(const layout *table, const buffer *row, size_t column) {
    const header *h = table->header;
    if (h->line == 0) {
        return LIST_COUNT(row, phrase) != 2 ? COLUMN_UNKNOWN
               : column == 0                ? COLUMN_KEY
                                            : COLUMN_VALUE;
    }
    if (cell_at(row, 0).line <= h->line) {
        return COLUMN_NOTE;
    }
    column_role role = column < NAMED_COLUMNS_MAX ? (column_role)h->roles[column] : COLUMN_UNKNOWN;
    return column == table->key && role != COLUMN_LANGUAGE ? COLUMN_KEY : role;
}

/* Those round a name are a slip. Those round English text, as in "Name: ", may be meant. */
static const char *without_stray_spaces(const reader *r, const char *key) {
    const char *start = key + strspn(key, " ");
    size_t length = 0;
    while (isalnum((unsigned char)start[length]) ||
           (start[length] != '\0' && strchr("_.-", start[length]) != NULL)) {
        length++;
    }
    bool is_name = start[length + strspn(start + length, " ")] == '\0';
    return is_name && length != strlen(key) ? pool_copy(r->pool, start, length) : key;
}

static gw_status add_row(reader *r, const layout *table, const buffer *row) {
    phrase key = cell_at(row, table->key);
    if (table->key == first_column(table->header, COLUMN_KEY)) {
        key.text = without_stray_spaces(r, key.text);
    }
    const char *context = cell_at(row, table->context).text;
    gw_status status = GW_OK;
    for (size_t column = 0; column < LIST_COUNT(row, phrase) && status == GW_OK; column++) {
        column_role role = role_in_row(table, row, column);
        bool is_text = role == COLUMN_LANGUAGE || role == COLUMN_SOURCE || role == COLUMN_VALUE;
        file_entry item = {.kind = is_text || role == COLUMN_UNKNOWN ? ENTRY_TEXT : ENTRY_ASIDE,
                           .language =
                               role == COLUMN_LANGUAGE ? table->languages[column] : r->language};
        if (is_text && key.text[0] != '\0') {
            item.kind = ENTRY_NAMED;
            item.key = key;
            item.context = context[0] != '\0' ? context : NULL;
            item.is_base = role == COLUMN_SOURCE;
            item.language = item.is_base ? NULL : item.language;
        }
        phrase text = cell_at(row, column);
        status = reader_spend(r, text.line, strlen(key.text) + strlen(context));
        status = status == GW_OK ? reader_add_text(r, item, text.text, text.line) : status;
    }
    return status;
}

static gw_status read_cells(reader *r, cursor c, const header *h) {
    layout table = {.header = h, .key = key_column(h), .context = first_column(h, COLUMN_CONTEXT)};
    for (size_t i = 0; i < NAMED_COLUMNS_MAX; i++) {
        table.languages[i] = reader_keep_language(r, &h->languages[i]);
    }
    buffer row = {0};
    gw_status status = GW_OK;
    while (status == GW_OK && has_rows(&c)) {
        bool is_header = c.line == h->line && !h->may_be_text;
        row.size = 0;
        for (cell found = {0}; !found.ends_row && status == GW_OK;) {
            found = next_cell(&c);
            found.start += h->is_spaced && row.size != 0 && !found.quoted && *found.start == ' ';
            *LIST_ADD(&row, phrase) = (phrase){.text = cell_text(&found), .line = found.line};
            status = LIST_COUNT(&row, phrase) > NAMED_COLUMNS_MAX
                         ? reader_spend(r, found.line, sizeof(phrase))
                         : GW_OK;
        }
        status = status == GW_OK && !is_header ? add_row(r, &table, &row) : status;
    }
    buffer_free(&row);
    return status == GW_OK && c.fault != NULL ? REFUSE(r, c.line, "%s", c.fault) : status;
}

static gw_status read_table(reader *r, bool tabs_only) {
    cursor c = {.line = 1, .separator = '\t'};
    gw_status status = reader_text(r, NULL, &c.at);
    if (status != GW_OK) {
        return status;
    }
    header h;
    /* Excel's own way to say it: a first line of "sep=;". */
    if (strncmp(c.at, "sep=", 4) == 0 && c.at[4] != '\0' && strchr(",;\t|", c.at[4]) != NULL &&
        c.at[5] == '\n') {
        c = (cursor){.at = c.at + 6, .line = 2, .separator = c.at[4]};
    } else if (!tabs_only || strchr(c.at, '\t') == NULL) {
        c.separator = choose_separator(c, &h);
    }
    find_header(c, &h);
    if (tabs_only && h.line == 0) {
        c.separator = '\t'; /* Only a header outweighs the file's name. */
    }
    return read_cells(r, c, &h);
}

gw_status read_csv(reader *r) {
    return read_table(r, false);
}

gw_status read_tsv(reader *r) {
    return read_table(r, true);
}
