/* Which languages a table has, which is the source, and which falls back to which. */
#include "render/base/language.h"
#include "tools/cli/strings/steps.h"

#include "render/base/explain.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static size_t index_of(const collection *all, const char *tag) {
    for (size_t i = 0; tag != NULL && i < all->language_count; i++) {
        if (strcmp(all->languages[i].tag.text, tag) == 0) {
            return i;
        }
    }
    return NO_LANGUAGE;
}

static gw_status add_language(collection *all, const char *tag, gw_error *error) {
    if (tag == NULL || index_of(all, tag) != NO_LANGUAGE) {
        return GW_OK;
    }
    if (all->language_count == LANGUAGES_MAX) {
        return GW_FAIL(error, GW_ERR_LIMIT, "a table holds at most %d languages; make several",
                       LANGUAGES_MAX);
    }
    language_tag *added = &all->languages[all->language_count++].tag;
    (void)snprintf(added->text, sizeof added->text, "%s", tag);
    return GW_OK;
}

/* As the device chooses. */
static size_t closest(const collection *all, const char *tag, uint8_t least, size_t passed_over) {
    gw_language wanted;
    gw_language_read(&wanted, tag);
    size_t found = NO_LANGUAGE;
    for (size_t i = 0; i < all->language_count; i++) {
        gw_language offered;
        gw_language_read(&offered, all->languages[i].tag.text);
        uint8_t closeness = gw_language_closeness(&wanted, &offered);
        if (closeness >= least && i != passed_over) {
            least = (uint8_t)(closeness + 1);
            found = i;
        }
    }
    return found;
}

static int by_tag(const void *a, const void *b) {
    return strcmp(((const table_language *)a)->tag.text, ((const table_language *)b)->tag.text);
}

static gw_status choose_kept(collection *all, gw_error *error) {
    for (size_t i = 0; i < all->language_count; i++) {
        table_language *language = &all->languages[i];
        language->parent = closest(all, language->tag.text, GW_LANGUAGE_INHERITS, i);
        language->is_kept = all->request.only_count == 0;
    }
    for (size_t i = 0; i < all->request.only_count; i++) {
        size_t found = closest(all, all->request.only[i], 1, NO_LANGUAGE);
        if (found == NO_LANGUAGE) {
            return GW_FAIL(error, GW_ERR_ARGUMENT, "--only %.40s: no file is in that language",
                           all->request.only[i]);
        }
        for (; found != NO_LANGUAGE && !all->languages[found].is_kept;
             found = all->languages[found].parent) {
            all->languages[found].is_kept = true;
        }
    }
    return GW_OK;
}

gw_status settle_languages(collection *all, gw_error *error) {
    const char *given = all->request.source_language;
    const char *source = given != NULL ? given : "en";
    size_t count = 0;
    translation *items = collection_items(all, &count);
    bool has_base = false;
    bool has_names = false;
    gw_status status = GW_OK;
    for (size_t i = 0; i < count && status == GW_OK; i++) {
        status = add_language(all, items[i].entry.language, error);
        has_base = has_base || items[i].entry.is_base;
        has_names = has_names || items[i].entry.kind == ENTRY_NAMED;
    }
    /* Beside source text, en-GB is a translation. Beside names, it is all the English there is. */
    bool is_stood_for =
        has_names && !has_base && closest(all, source, 1, NO_LANGUAGE) != NO_LANGUAGE;
    bool is_wanted = has_base || (all->request.ids && (given != NULL || all->language_count == 0));
    if (status == GW_OK && is_wanted && !is_stood_for) {
        status = add_language(all, source, error);
    }
    qsort(all->languages, all->language_count, sizeof all->languages[0], by_tag);
    all->source = is_stood_for ? closest(all, source, 1, NO_LANGUAGE) : index_of(all, source);
    for (size_t i = 0; i < count; i++) {
        const file_entry *item = &items[i].entry;
        items[i].language = item->is_base ? all->source : index_of(all, item->language);
    }
    return status == GW_OK ? choose_kept(all, error) : status;
}
