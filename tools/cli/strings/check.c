/*
 * Holds each translation's placeholders to its source's. Where a file flags a format, the rules are
 * those of `msgfmt -c`, and of what the device can print. Where it does not, the text may never be
 * formatted, so a slip is only a warning.
 */
#include "tools/cli/strings/conversions.h"
#include "tools/cli/strings/steps.h"

#include <string.h>

/* msgfmt lets a form leave its number out unless it serves this many counts. */
#define OFTEN 5U

typedef struct format_style {
    void (*read)(signature *found, const char *text);
    const char *noun, *flag, *cure;
} format_style;

static const format_style conversions = {
    signature_of_conversions, "conversions", "no-c-format",
    "keep each, reorder them as %2$s, and write a percent sign as %%"};
static const format_style braces = {signature_of_braces, "placeholders", "no-python-brace-format",
                                    "keep each name as it is"};

typedef struct check {
    collection *all;
    const format_style *style;
    file_entry *item;
    const plural_rule *rule;
    bool is_stated;
    const char *source; /* The form that has the most arguments. */
    signature given;
} check;

static void choose_widest(check *c, const phrase *forms, size_t count) {
    for (size_t i = 0; i < count; i++) {
        signature tried;
        c->style->read(&tried, forms[i].text);
        /* A flagged plural is formatted with the arguments of its msgid_plural. */
        if (i == 0 || c->is_stated || tried.count >= c->given.count) {
            c->given = tried;
            c->source = forms[i].text;
        }
    }
}

/* What firmware formats with is told by the key, else the source language, else the text itself. */
static void choose_source(check *c, const table_key *key) {
    const file_entry *item = c->item;
    const phrase keys[] = {item->key, item->plural};
    choose_widest(c, keys, item->plural.text != NULL ? 2 : 1);
    if (item->kind == ENTRY_NAMED && c->given.is_prose) {
        const file_entry *source = key_entry(key, c->all->source);
        source = source != NULL && source->form_count != 0 ? source : item;
        choose_widest(c, source->forms, source->form_count);
    }
}

static bool must_have_every_argument(const check *c, size_t form) {
    const file_entry *item = c->item;
    if (item->form_count == 1) {
        return true;
    }
    uint32_t most = item->most - item->least < PLURAL_COUNT_TRIED
                        ? item->most
                        : item->least + PLURAL_COUNT_TRIED;
    return plural_rule_uses(c->rule, form, 0, PLURAL_COUNT_TRIED) >= OFTEN &&
           (!item->has_range || plural_rule_uses(c->rule, form, item->least, most) > 1);
}

/* Why the text cannot be printed with the source's arguments, or NULL. */
static const char *harm_of(const check *c, const signature *read, bool *changes_sign) {
    for (size_t i = 0; i < read->count && read->fault == NULL; i++) {
        const signature_argument *used = &read->arguments[i];
        const signature_argument *given = signature_find(&c->given, used->name);
        /* A plural's count is always at hand, though the source may not show it. */
        if (given == NULL && !c->is_stated && c->item->form_count > 1 &&
            strcmp(used->name, "count") == 0) {
            continue;
        }
        if (given == NULL || given->type != used->type) {
            return given == NULL ? "has one that the source lacks" : "reads one as another type";
        }
        *changes_sign = *changes_sign || given->is_signed != used->is_signed;
    }
    return read->fault;
}

/*
 * Whether a translation stays though it does not match. xgettext takes the "% d" of "100% done" for
 * a conversion, but firmware will not; and Rails passes values that its English does not show.
 */
static bool is_trusted(const check *c) {
    return (c->given.is_prose && c->given.count != 0) ||
           (c->style == &braces && strstr(c->source, "%{") != NULL);
}

/* Returns whether the form may stay. */
static bool check_form(const check *c, size_t index) {
    const format_style *style = c->style;
    phrase form = c->item->forms[index];
    signature read;
    style->read(&read, form.text);
    bool changes_sign = false;
    const char *harm = harm_of(c, &read, &changes_sign);
    bool lacks = c->is_stated && form.text[0] != '\0' && read.count < c->given.count &&
                 must_have_every_argument(c, index);
    if (!c->is_stated && harm != NULL) {
        report(c->all, SEVERITY_WARNING, c->item, form.line,
               "the %s differ from those of \"%.80s\"%s: it %s; %s", style->noun, c->source,
               is_trusted(c) ? "" : ", so it was left out", harm, style->cure);
    } else if (harm != NULL || lacks) {
        report(c->all, SEVERITY_ERROR, c->item, form.line,
               "the %s must match those of \"%.80s\", but it %s; %s, or flag the entry %s",
               style->noun, c->source, harm != NULL ? harm : "leaves one out", style->cure,
               style->flag);
    } else if (changes_sign && c->is_stated) {
        report(c->all, SEVERITY_WARNING, c->item, form.line,
               "it reads a number of \"%.80s\" with another sign, so some values print wrongly; "
               "keep the source's %%d or %%u",
               c->source);
    }
    return harm == NULL || is_trusted(c);
}

/* A plural's last good form, which is mostly its general one, stands in for the bad. */
static void check_forms(const check *c) {
    file_entry *item = c->item;
    phrase forms[PLURAL_FORMS_MAX];
    const char *good = NULL;
    bool is_changed = false;
    for (size_t i = 0; i < item->form_count; i++) {
        forms[i] = item->forms[i];
        forms[i].text = check_form(c, i) ? forms[i].text : NULL;
        good = forms[i].text != NULL && forms[i].text[0] != '\0' ? forms[i].text : good;
    }
    for (size_t i = 0; i < item->form_count; i++) {
        is_changed = is_changed || forms[i].text == NULL;
        forms[i].text = forms[i].text != NULL ? forms[i].text : good;
    }
    if (is_changed) {
        item->form_count = good != NULL ? item->form_count : 0;
        item->forms = pool_copy(&c->all->pool, forms, item->form_count * sizeof *forms);
    }
}

static void check_style(check *c, const table_key *key, format_claim claim) {
    file_entry *item = c->item;
    if (claim == FORMAT_DENIED || item->form_count == 0) {
        return;
    }
    c->is_stated = claim == FORMAT_STATED;
    choose_source(c, key);
    if (!c->is_stated && (c->given.is_prose || !c->given.is_known)) {
        return;
    }
    if (c->given.fault != NULL) {
        report(
            c->all, c->is_stated ? SEVERITY_ERROR : SEVERITY_WARNING, item, item->key.line,
            "\"%.80s\" cannot be printed, as it %s; correct it, or if it is no format flag it %s",
            c->source, c->given.fault, c->style->flag);
        return;
    }
    check_forms(c);
}

/* As in %<PRIu32>, which is gettext's spelling of "%" PRIu32. */
static bool depends_on_system(const char *text) {
    for (const char *at = text; (at = strchr(at, '%')) != NULL;) {
        at += 1 + strspn(at + 1, "0123456789$-+ #'I.*");
        if (strncmp(at, "<PRI", 4) == 0 && strspn(at + 4, "diouxX") != 0) {
            return true;
        }
        at += *at == '%';
    }
    return false;
}

/* An argument of ICU's MessageFormat that chooses among texts. The reader took one plural out. */
static bool has_icu_choice(const char *text) {
    for (const char *at = text; (at = strchr(at, '{')) != NULL;) {
        at += 1 + strcspn(at + 1, ",{}");
        const char *kind = *at == ',' ? at + 1 + strspn(at + 1, " ") : "";
        if (strncmp(kind, "select", strlen("select")) == 0 ||
            strncmp(kind, "plural", strlen("plural")) == 0) {
            return true;
        }
    }
    return false;
}

static void check_what_cannot_be_printed(collection *all, file_entry *item) {
    for (size_t i = 0; i < item->form_count; i++) {
        phrase form = item->forms[i];
        if (depends_on_system(form.text) || depends_on_system(item->key.text)) {
            report(all, SEVERITY_ERROR, item, form.line,
                   "\"%.80s\" depends on the system; use %%lu or %%ld in place of <PRI...>",
                   item->key.text);
            item->form_count = 0;
        } else if (has_icu_choice(form.text)) {
            report(all, SEVERITY_WARNING, item, form.line,
                   "\"%.80s\" has a select, an offset or a second plural, which is kept as text; "
                   "make a message of each choice",
                   item->key.text);
            return;
        }
    }
}

void check_placeholders(collection *all) {
    size_t count = 0;
    const table_key *keys = collection_keys(all, &count);
    for (const table_key *key = keys; key != keys + count; key++) {
        for (size_t i = 0; i < key->count && key->items[i].language != NO_LANGUAGE; i++) {
            file_entry *item = &key->items[i].entry;
            check c = {
                .all = all, .item = item, .rule = &all->languages[key->items[i].language].rule};
            check_what_cannot_be_printed(all, item);
            c.style = &conversions;
            check_style(&c, key, item->c_format);
            c.style = &braces;
            check_style(&c, key,
                        item->c_format == FORMAT_STATED && item->brace_format == FORMAT_UNSTATED
                            ? FORMAT_DENIED
                            : item->brace_format);
        }
    }
}
