/* Finds the plurals in a text, as ICU's MessageFormat, and so ARB, writes them. */
#include "tools/cli/messages/reader.h"

#include <string.h>

#define BLANKS " \t\n"

typedef struct icu_plural {
    const char *start, *end; /* Of the whole argument. */
    const char *name;
    size_t name_length;
    phrase choices[PLURAL_FORMS_MAX]; /* Each text starts just inside its brace. */
    size_t count;
} icu_plural;

/* Skips blanks, then `word` if it is there. */
static bool take_word(const char **at, const char *word) {
    *at += strspn(*at, BLANKS);
    bool found = strncmp(*at, word, strlen(word)) == 0;
    *at += found ? strlen(word) : 0;
    return found;
}

/* The brace that closes the one before `at`, or the text's end. */
static const char *closing_brace(const char *at) {
    for (size_t depth = 0; *at != '\0' && (*at != '}' || depth != 0); at++) {
        depth += *at == '{';
        depth -= *at == '}';
    }
    return at;
}

static bool take_choice(const char **at, phrase *choice) {
    if (take_word(at, "=")) {
        choice->category =
            take_digits(at, 10, 9, &choice->exact) != 0 ? PLURAL_EXACT : PLURAL_UNNAMED;
    } else {
        size_t length = strcspn(*at, BLANKS "{");
        choice->category = plural_named(*at, length);
        *at += length;
    }
    if (choice->category == PLURAL_UNNAMED || !take_word(at, "{")) {
        return false;
    }
    choice->text = *at;
    *at = closing_brace(*at);
    return take_word(at, "}");
}

/* Returns what follows "{name, plural,", or NULL if `start` is something else. */
static const char *take_head(icu_plural *found, const char *start) {
    const char *at = start + 1 + strspn(start + 1, BLANKS);
    found->start = start;
    found->name = at;
    found->name_length = strcspn(at, BLANKS ",{}");
    at += found->name_length;
    return take_word(&at, ",") && take_word(&at, "plural") && take_word(&at, ",") ? at : NULL;
}

static bool find_plural(icu_plural *found, const char *text) {
    const char *at = NULL;
    for (const char *brace = strchr(text, '{');
         brace != NULL && (at = take_head(found, brace)) == NULL;) {
        brace = strchr(closing_brace(brace + 1), '{');
    }
    while (at != NULL && !take_word(&at, "}")) {
        if (found->count == PLURAL_FORMS_MAX ||
            !take_choice(&at, &found->choices[found->count++])) {
            return false;
        }
    }
    found->end = at;
    return at != NULL && found->count != 0;
}

static gw_status spell_choice(reader *r, const icu_plural *found, phrase whole, phrase *choice) {
    buffer out = {0};
    gw_status status = reader_spend(r, whole.line, strlen(whole.text));
    buffer_add(&out, whole.text, (size_t)(found->start - whole.text));
    const char *end = closing_brace(choice->text);
    for (const char *at = choice->text; at != end && status == GW_OK; at++) {
        if (*at == '#') {
            buffer_add(&out, "{", 1);
            buffer_add(&out, found->name, found->name_length);
            status = reader_spend(r, whole.line, found->name_length);
        }
        buffer_add(&out, *at == '#' ? "}" : at, 1);
    }
    buffer_add(&out, found->end, strlen(found->end));
    choice->text = pool_copy(r->pool, out.bytes, out.size);
    choice->line = whole.line;
    buffer_free(&out);
    return status;
}

/*
 * If the one form is like "Got {n, plural, =0 {none} other {# files}}.", replaces it by a whole
 * text for each choice: "Got none." and "Got {n} files.". `forms` has room for PLURAL_FORMS_MAX.
 */
static gw_status split_plural(reader *r, phrase *forms, size_t *count) {
    icu_plural found = {0};
    const phrase whole = forms[0];
    if (!find_plural(&found, whole.text)) {
        return GW_OK;
    }
    gw_status status = GW_OK;
    for (*count = 0; *count < found.count && status == GW_OK; ++*count) {
        forms[*count] = found.choices[*count];
        status = spell_choice(r, &found, whole, &forms[*count]);
    }
    return status;
}

gw_status reader_add_text(reader *r, file_entry item, const char *text, size_t line) {
    phrase forms[PLURAL_FORMS_MAX] = {{.text = text != NULL ? text : "", .line = line}};
    item.forms = forms;
    item.form_count = 1;
    item.is_blank = text != NULL && text[0] == '\0';
    gw_status status = item.kind >= ENTRY_NAMED ? split_plural(r, forms, &item.form_count) : GW_OK;
    return status == GW_OK ? reader_add(r, item) : status;
}
