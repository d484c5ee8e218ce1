/* What the maps of JSON and YAML mean: keys joined by dots, languages and plural forms. */
#include "tools/cli/messages/tree.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

static bool is_leaf(const node *item) {
    return item->kind == NODE_TEXT || item->kind == NODE_NULL;
}

static plural_category category_of(const node *item) {
    return plural_named(item->name, strlen(item->name));
}

/* {one, two} may as well be a list of numerals, so it takes a category that is none. */
static bool is_plural(const node *map) {
    bool is_certain = false;
    for (const node *child = map->first; child != NULL; child = child->next) {
        if (!is_leaf(child) || category_of(child) == PLURAL_UNNAMED) {
            return false;
        }
        is_certain = is_certain || category_of(child) >= PLURAL_FEW;
    }
    return is_certain;
}

static gw_status add_plural(reader *r, file_entry item, const node *map) {
    phrase forms[PLURAL_FORMS_MAX];
    gw_status status = GW_OK;
    for (const node *child = map->first; child != NULL && status == GW_OK; child = child->next) {
        phrase form = {child->text != NULL ? child->text : "", child->line, category_of(child), 0};
        status = reader_add_form(r, forms, &item.form_count, form);
        status = status == GW_OK ? reader_spend(r, form.line, strlen(form.text)) : status;
    }
    item.forms = forms;
    return status == GW_OK ? reader_add(r, item) : status;
}

/* How many keys the map has, if all are languages and hold maps, or else leaves. Otherwise 0. */
static size_t count_languages(const node *map, bool of_maps) {
    size_t count = 0;
    for (const node *child = map->first; child != NULL; child = child->next, count++) {
        language_tag tag;
        if ((of_maps ? child->kind != NODE_MAP : !is_leaf(child)) ||
            !language_guess(&tag, child->name, strlen(child->name))) {
            return 0;
        }
    }
    return count;
}

static gw_status add_leaf(reader *r, file_entry item, const node *leaf) {
    gw_status status = reader_spend(r, leaf->line, leaf->text != NULL ? strlen(leaf->text) : 0);
    /* A null in a list only keeps a place, as Rails' month 0 does. */
    const char *text = leaf->text == NULL && leaf->name == NULL ? "" : leaf->text;
    return status == GW_OK ? reader_add_text(r, item, text, leaf->line) : status;
}

/* As in {"hello": {"en": "Hello", "de": "Hallo"}}. */
static gw_status add_each_language(reader *r, file_entry item, const node *map) {
    gw_status status = GW_OK;
    for (const node *child = map->first; child != NULL && status == GW_OK; child = child->next) {
        language_tag tag;
        (void)language_parse(&tag, child->name, strlen(child->name));
        item.language = reader_keep_language(r, &tag);
        status = add_leaf(r, item, child);
    }
    return status;
}

/* The key so far, and for each level of the walk where its part starts and its place in a list. */
typedef struct key_path {
    buffer text;
    size_t starts[ENTRIES_DEPTH_MAX + 2], places[ENTRIES_DEPTH_MAX + 2];
} key_path;

static void step_path(key_path *path, size_t depth, const node *item) {
    char place[24];
    (void)snprintf(place, sizeof place, "%zu", path->places[depth]++);
    const char *part = item->name != NULL ? item->name : place;
    path->text.size = path->starts[depth];
    buffer_add(&path->text, ".", depth != 0);
    buffer_add(&path->text, part, strlen(part));
    path->starts[depth + 1] = path->text.size;
    path->places[depth + 1] = 0;
}

static gw_status read_node(reader *r, tree_walk *walk, const buffer *key, const node *found) {
    bool is_map = found->kind == NODE_MAP;
    bool has_forms = is_map && is_plural(found);
    bool has_languages = is_map && r->language == NULL && count_languages(found, false) > 1;
    if (!is_leaf(found) && !has_forms && !has_languages) {
        return walk_enter(walk, found) ? GW_OK : refuse_depth(r, found->line);
    }
    file_entry item = {
        .kind = ENTRY_NAMED,
        .language = r->language,
        .key = {.text = pool_copy(r->pool, key->bytes, key->size), .line = found->line}};
    return has_forms       ? add_plural(r, item, found)
           : has_languages ? add_each_language(r, item, found)
                           : add_leaf(r, item, found);
}

static gw_status read_keys(reader *r, const node *first) {
    tree_walk walk = {.next = {first}};
    key_path path = {0};
    gw_status status = GW_OK;
    for (const node *found; status == GW_OK && (found = walk_next(&walk)) != NULL;) {
        step_path(&path, walk.depth, found);
        status = reader_spend(r, found->line, sizeof *found + path.text.size);
        status = status == GW_OK ? read_node(r, &walk, &path.text, found) : status;
    }
    buffer_free(&path.text);
    return status;
}

/* A value that is a tag, under one of the names that projects give such a field. */
static const char *declared_language(const node *root) {
    static const char *const fields[] = {"locale", "language", "languageCode", "lang"};
    for (size_t i = 0; i < sizeof fields / sizeof fields[0]; i++) {
        const node *field = node_child(root, fields[i]);
        language_tag tag;
        if (field != NULL && field->text != NULL &&
            language_guess(&tag, field->text, strlen(field->text))) {
            return field->text;
        }
    }
    return NULL;
}

/* A rare language is known by a region in capitals, or by being the one that the user gave. */
static bool has_rare_language(const reader *r, const node *root) {
    const node *only = root->first;
    language_tag tag;
    if (only == NULL || only->next != NULL || only->kind != NODE_MAP ||
        !language_parse(&tag, only->name, strlen(only->name))) {
        return false;
    }
    const char *dash = strchr(only->name, '-');
    return (dash != NULL && isupper((unsigned char)dash[1])) ||
           (r->language != NULL && strcmp(r->language, tag.text) == 0);
}

gw_status read_nested(reader *r, const node *root) {
    if (root->kind != NODE_MAP) {
        return read_keys(r, root->kind == NODE_LIST ? root->first : root);
    }
    size_t languages = has_rare_language(r, root) ? 1 : count_languages(root, true);
    if (languages == 0) {
        reader_declare(r, declared_language(root));
        return read_keys(r, root->first);
    }
    r->language_is_given = r->language_is_given && languages == 1;
    gw_status status = GW_OK;
    for (const node *child = root->first; child != NULL && status == GW_OK; child = child->next) {
        reader_declare(r, child->name);
        status = read_keys(r, child->first);
    }
    return status;
}
