#include "tools/strings/collect.h"

#include "tools/cli/command.h"
#include "tools/messages/fault.h"
#include "tools/strings/conversions.h"

#include <glyphwire/internal/catalog_format.h>

#include <stdlib.h>
#include <string.h>

static int by_tag(const void *a, const void *b) {
    return strcmp(((const table_language *)a)->tag, ((const table_language *)b)->tag);
}

static size_t language_index(const collection *all, const gettext_file *file) {
    size_t i = 0;
    while (i < all->language_count && strcmp(all->languages[i].tag, file->language.text) != 0) {
        i++;
    }
    return i;
}

static gw_status add_language(collection *all, const gettext_file *file, gw_error *error) {
    if (file->language.text[0] == '\0') {
        return GW_FAIL(error, GW_ERR_FORMAT,
                       "%s: its language is not known; add \"Language: de\\n\" or the like to its "
                       "header, or use --lang",
                       file->path);
    }
    size_t index = language_index(all, file);
    if (index == STRING_TABLE_LANGUAGES_MAX) {
        return GW_FAIL(error, GW_ERR_LIMIT, "a table holds at most %d languages; make several",
                       STRING_TABLE_LANGUAGES_MAX);
    }
    all->languages[index].tag = file->language.text;
    all->language_count += index == all->language_count;
    return GW_OK;
}

/* The first entry that needs a plural rule with the most forms, or NULL if none needs one. */
static const gettext_entry *widest_plural(const gettext_file *file) {
    const gettext_entry *widest = NULL;
    for (size_t i = 0; i < file->count; i++) {
        if (file->entries[i].form_count > (widest != NULL ? widest->form_count : 1)) {
            widest = &file->entries[i];
        }
    }
    return widest;
}

static gw_status take_rule(table_language *language, const gettext_file *file, gw_error *error) {
    const gettext_entry *widest = widest_plural(file);
    const char *text = file->plural_forms.text;
    if (widest == NULL) {
        return GW_OK;
    }
    if (text == NULL && widest->form_count > 2) {
        return FAIL_AT(error, GW_ERR_FORMAT, file->path, widest->source.line,
                       "%zu plural forms need a Plural-Forms line in the header",
                       widest->form_count);
    }
    plural_rule rule;
    const char *fault = plural_rule_compile(&rule, text ? text : "nplurals=2; plural=n != 1;");
    if (fault == NULL && language->rule.size != 0 &&
        (rule.size != language->rule.size ||
         memcmp(rule.code, language->rule.code, rule.size) != 0)) {
        fault = "it differs from that of another file of this language";
    }
    if (fault != NULL) {
        return FAIL_AT(error, GW_ERR_FORMAT, file->path, file->plural_forms.line,
                       "correct the header's Plural-Forms: %s", fault);
    }
    language->rule = rule;
    return GW_OK;
}

static gw_status check_entry(const gettext_file *file, const gettext_entry *entry,
                             gw_error *error) {
    const char *source = entry->plural.text != NULL ? entry->plural.text : entry->source.text;
    for (size_t i = 0; i < entry->form_count; i++) {
        gettext_string form = entry->forms[i];
        if (strstr(form.text, "<PRI") != NULL || strstr(entry->source.text, "<PRI") != NULL) {
            return FAIL_AT(error, GW_ERR_UNSUPPORTED, file->path, form.line,
                           "\"%.80s\" depends on the system; use %%lu or %%ld in place of <PRI...>",
                           entry->source.text);
        }
        if (entry->c_format && !conversions_agree(source, form.text)) {
            return FAIL_AT(error, GW_ERR_FORMAT, file->path, form.line,
                           "the conversions must match those of \"%.80s\"; reorder them as %%2$s, "
                           "and write a percent sign as %%%%",
                           source);
        }
    }
    return GW_OK;
}

static gw_status add_translation(collection *all, translation item, gw_error *error) {
    translation *items = array_with_room(all->items, sizeof item, all->count, &all->capacity);
    if (items == NULL) {
        return FAIL_NO_MEMORY(error);
    }
    all->items = items;
    const char *context = item.entry->context;
    size_t start = context != NULL ? strlen(context) + 1 : 0;
    size_t size = strlen(item.entry->source.text) + 1;
    item.key = malloc(start + size);
    if (item.key == NULL) {
        return FAIL_NO_MEMORY(error);
    }
    if (context != NULL) {
        memcpy(item.key, context, start);
        item.key[start - 1] = GWS_CONTEXT_END;
    }
    memcpy(item.key + start, item.entry->source.text, size);
    items[all->count++] = item;
    return GW_OK;
}

static gw_status add_file(collection *all, const gettext_file *file, gw_error *error) {
    translation item = {.language = language_index(all, file), .file = file};
    gw_status status = take_rule(&all->languages[item.language], file, error);
    for (size_t i = 0; i < file->count && status == GW_OK; i++) {
        item.entry = &file->entries[i];
        status = check_entry(file, item.entry, error);
        if (status == GW_OK && item.entry->form_count != 0) {
            status = add_translation(all, item, error);
        }
    }
    return status;
}

static int compare_sizes(size_t a, size_t b) {
    return (a > b) - (a < b);
}

static int in_table_order(const void *left, const void *right) {
    const translation *a = left;
    const translation *b = right;
    int order = strcmp(a->key, b->key);
    order = order != 0 ? order : compare_sizes(a->language, b->language);
    return order != 0 ? order : compare_sizes(a->entry->source.line, b->entry->source.line);
}

bool same_forms(const gettext_entry *a, const gettext_entry *b) {
    bool same = a->form_count == b->form_count;
    for (size_t i = 0; same && i < a->form_count; i++) {
        same = strcmp(a->forms[i].text, b->forms[i].text) == 0;
    }
    return same;
}

static gw_status check_repeats(const collection *all, gw_error *error) {
    for (size_t i = 1; i < all->count; i++) {
        const translation *a = &all->items[i - 1];
        const translation *b = &all->items[i];
        if (a->language == b->language && strcmp(a->key, b->key) == 0 &&
            !same_forms(a->entry, b->entry)) {
            return FAIL_AT(error, GW_ERR_FORMAT, b->file->path, b->entry->source.line,
                           "\"%.80s\" has another translation into %s in %s; remove one, or give "
                           "it a msgctxt",
                           b->entry->source.text, b->file->language.text, a->file->path);
        }
    }
    return GW_OK;
}

gw_status collect(collection *all, const gettext_file *files, size_t file_count, gw_error *error) {
    gw_status status = GW_OK;
    for (size_t i = 0; i < file_count && status == GW_OK; i++) {
        status = add_language(all, &files[i], error);
    }
    qsort(all->languages, all->language_count, sizeof all->languages[0], by_tag);
    for (size_t i = 0; i < file_count && status == GW_OK; i++) {
        status = add_file(all, &files[i], error);
    }
    if (status == GW_OK && all->count != 0) {
        qsort(all->items, all->count, sizeof all->items[0], in_table_order);
        status = check_repeats(all, error);
    }
    return status;
}

void collection_clear(collection *all) {
    for (size_t i = 0; i < all->count; i++) {
        free(all->items[i].key);
    }
    free(all->items);
}
