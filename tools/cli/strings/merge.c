/* Brings together what belongs to one message: its repeats, and forms with their own keys. */
#include "tools/cli/messages/map.h"
#include "tools/cli/strings/steps.h"

#include <stdlib.h>
#include <string.h>

/* The category that ends a key as _one, .one or [one], and how long the rest is. */
static plural_category suffix_of(const file_entry *item, size_t *stem) {
    if (item->kind != ENTRY_NAMED || item->form_count > 1 ||
        (item->form_count == 1 && item->forms[0].category != PLURAL_UNNAMED)) {
        return PLURAL_UNNAMED;
    }
    const char *key = item->key.text;
    size_t end = strlen(key);
    bool is_bracketed = end != 0 && key[end - 1] == ']';
    end -= is_bracketed;
    size_t start = end;
    while (start != 0 && strchr(is_bracketed ? "[" : "_.", key[start - 1]) == NULL) {
        start--;
    }
    *stem = start - 1;
    return start > 1 ? plural_named(key + start, end - start) : PLURAL_UNNAMED;
}

/* Neither player_one and player_two are a plural, nor has_one and has_many, nor gender_other. */
static bool is_plural_set(unsigned categories) {
    bool has_several = (categories & (categories - 1U)) != 0;
    return has_several && (categories & (1U << PLURAL_FEW | 1U << PLURAL_OTHER)) != 0;
}

void fold_plural_keys(collection *all) {
    size_t count = 0;
    translation *items = collection_items(all, &count);
    string_map stems = {0}; /* A bit for each category that some key has after the stem. */
    for (int pass = 0; pass < 2; pass++) {
        for (size_t i = 0; i < count; i++) {
            file_entry *item = &items[i].entry;
            size_t stem = 0;
            plural_category category = suffix_of(item, &stem);
            if (category == PLURAL_UNNAMED) {
                continue;
            }
            unsigned *bits = MAP_VALUE(&stems, item->key.text, stem, unsigned);
            *bits |= 1U << category;
            if (pass == 1 && is_plural_set(*bits)) {
                phrase form = item->form_count != 0 ? item->forms[0] : item->key;
                form.category = category;
                item->forms = pool_copy(&all->pool, &form, sizeof form);
                item->key.text = pool_copy(&all->pool, item->key.text, stem);
            }
        }
    }
    map_free(&stems);
}

static int compare_sizes(size_t a, size_t b) {
    return (a > b) - (a < b);
}

/* What a language says itself comes after what its base file says, so as to replace it. */
static int in_table_order(const void *left, const void *right) {
    const translation *a = left;
    const translation *b = right;
    int order = strcmp(a->key, b->key);
    order = order != 0 ? order : compare_sizes(a->language, b->language);
    order = order != 0 ? order : b->entry.is_base - a->entry.is_base;
    return order != 0 ? order : compare_sizes(a->order, b->order);
}

static bool same_forms(const file_entry *a, const file_entry *b) {
    bool same = a->form_count == b->form_count;
    for (size_t i = 0; same && i < a->form_count; i++) {
        same = strcmp(a->forms[i].text, b->forms[i].text) == 0 &&
               a->forms[i].category == b->forms[i].category;
    }
    return same;
}

/* Whether `later` is one more named form of `kept`, or one in place of that of its name. */
static bool is_named_form(const file_entry *kept, const file_entry *later) {
    return later->form_count == 1 && later->forms[0].category != PLURAL_UNNAMED &&
           kept->forms[0].category != PLURAL_UNNAMED && kept->form_count < PLURAL_FORMS_MAX;
}

/* Returns whether it has replaced other text. */
static bool add_named_form(collection *all, file_entry *kept, phrase added) {
    phrase forms[PLURAL_FORMS_MAX];
    memcpy(forms, kept->forms, kept->form_count * sizeof added);
    size_t at = 0;
    while (at < kept->form_count && kept->forms[at].category != added.category) {
        at++;
    }
    bool replaces = at < kept->form_count && strcmp(kept->forms[at].text, added.text) != 0;
    kept->form_count += at == kept->form_count;
    forms[at] = added;
    kept->forms = pool_copy(&all->pool, forms, kept->form_count * sizeof added);
    return replaces;
}

static void merge_into(collection *all, file_entry *kept, const file_entry *later) {
    if (later->form_count == 0 && kept->form_count != 0) {
        return;
    }
    const file_entry earlier = *kept;
    bool is_rival = kept->form_count != 0 && kept->is_base == later->is_base;
    if (is_rival && is_named_form(kept, later)) {
        is_rival = add_named_form(all, kept, later->forms[0]);
    } else {
        is_rival = is_rival && !same_forms(kept, later);
        *kept = *later;
    }
    if (is_rival) {
        /* The readers of JSON, YAML and the like let a file repeat a key, and take the last. */
        bool is_allowed = later->kind == ENTRY_NAMED && later->file == earlier.file;
        report(all, is_allowed ? SEVERITY_WARNING : SEVERITY_ERROR, later, later->key.line,
               "\"%.80s\" has another translation in %.150s:%zu, and the later counts; remove one, "
               "or give it a context",
               later->key.text, earlier.file, earlier.key.line);
    }
}

void merge_items(collection *all) {
    size_t count = 0;
    translation *items = collection_items(all, &count);
    qsort(items, count, sizeof *items, in_table_order);
    all->keys.size = 0;
    table_key *key = NULL;
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        if (key == NULL || strcmp(key->text, items[i].key) != 0) {
            key = LIST_ADD(&all->keys, table_key);
            *key = (table_key){items[i].key, &items[kept], 0};
        }
        if (key->count != 0 && items[kept - 1].language == items[i].language) {
            merge_into(all, &items[kept - 1].entry, &items[i].entry);
        } else {
            items[kept++] = items[i];
            key->count++;
        }
    }
    all->items.size = kept * sizeof *items;
}
