/* CSV and TSV. Nothing in such a file says what separates its cells, so each way is tried. */
#include "tools/messages/reader.h"

#include <string.h>
#include <strings.h>

/* Columns past these are read, but a header cannot give them a language. */
#define NAMED_COLUMNS_MAX 512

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

typedef struct header {
    size_t line; /* 0 if the table has none. */
    size_t language_count;
    language_tag languages[NAMED_COLUMNS_MAX];
} header;

static bool is_column_name(const char *word, size_t length) {
    static const char *const names[] = {"id",          "key",     "name",    "msgid",
                                        "context",     "source",  "note",    "notes",
                                        "description", "comment", "comments"};
    for (size_t i = 0; i < sizeof names / sizeof names[0]; i++) {
        if (length == strlen(names[i]) && strncasecmp(word, names[i], length) == 0) {
            return true;
        }
    }
    return false;
}

/* Reads a row as if it were the header. Returns how many of its cells hold something. */
static size_t try_header(cursor *c, header *h) {
    size_t filled = 0;
    size_t names = 0;
    size_t line = c->line;
    size_t column = 0;
    h->language_count = 0;
    for (cell found = {0}; !found.ends_row; column++) {
        found = next_cell(c);
        const char *word = skip_spaces(found.start);
        size_t length = word < found.end ? (size_t)(found.end - word) : 0;
        while (length != 0 && word[length - 1] == ' ') {
            length--;
        }
        /* "id" is also Indonesian, but not in the first column. */
        bool named = is_column_name(word, length) && (filled == 0 || length != strlen("id"));
        if (column < NAMED_COLUMNS_MAX) {
            h->language_count += language_guess(&h->languages[column], word, named ? 0 : length);
        }
        names += named;
        filled += length != 0;
    }
    size_t others = filled - names - h->language_count;
    h->line = h->language_count > others && c->fault == NULL ? line : 0;
    return filled;
}

/* Titles and empty rows may come first. A lone tag is a header only in the very first row. */
static void find_header(cursor c, header *h) {
    size_t filled = 0;
    memset(h, 0, sizeof *h);
    for (bool first = true; has_rows(&c) && filled < 2; first = first && filled == 0) {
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

static gw_status read_cells(const reader *r, cursor c, const header *h, message_list *list) {
    const char *languages[NAMED_COLUMNS_MAX];
    gw_status status = GW_OK;
    for (size_t i = 0; i < NAMED_COLUMNS_MAX && status == GW_OK; i++) {
        status = reader_keep_language(r, &h->languages[i], &languages[i]);
    }
    while (status == GW_OK && has_rows(&c)) {
        bool is_header = c.line == h->line;
        cell found = {0};
        for (size_t column = 0; status == GW_OK && !found.ends_row; column++) {
            found = next_cell(&c);
            message item = {.text = cell_text(&found), .language = r->language, .line = found.line};
            if (found.line > h->line && column < NAMED_COLUMNS_MAX && languages[column] != NULL) {
                item.language = languages[column];
            }
            status = is_header ? GW_OK : reader_add(r, list, item);
        }
    }
    return status == GW_OK && c.fault != NULL ? REFUSE(r, c.line, "%s", c.fault) : status;
}

gw_status read_table(const reader *r, bool tabs_only, message_list *list) {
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
    } else if (!tabs_only) {
        c.separator = choose_separator(c, &h);
    }
    find_header(c, &h);
    return read_cells(r, c, &h, list);
}
