/* XLIFF 1.2 and 2.x. The source text is the key. */
#include "tools/cli/messages/xml.h"

#include <string.h>

/* An empty element stands for a placeholder, whose text one of its attributes may give. */
static bool write_inline(buffer *out, const node *element) {
    static const char *const names[] = {"equiv-text", "equiv", "disp"};
    const char *text = NULL;
    for (size_t i = 0; i < sizeof names / sizeof names[0] && text == NULL; i++) {
        text = element->first == NULL ? node_attribute(element, names[i]) : NULL;
    }
    buffer_add(out, text, text != NULL ? strlen(text) : 0);
    return true;
}

static bool is_part(const node *element) {
    return node_is(element, "segment") || node_is(element, "ignorable");
}

/* Version 2 divides a unit into parts. Between its segments, the source serves as the target. */
static const char *join_parts(const reader *r, const node *unit, const char *side) {
    buffer out = {0};
    bool is_whole = true;
    for (const node *part = unit->first; part != NULL && is_whole; part = part->next) {
        const node *text = is_part(part) ? node_child(part, side) : NULL;
        text = text == NULL && node_is(part, "ignorable") ? node_child(part, "source") : text;
        is_whole = text != NULL || !is_part(part);
        if (text != NULL) {
            const char *piece = xml_text(r, text, write_inline);
            buffer_add(&out, piece, strlen(piece));
        }
    }
    const char *joined = is_whole ? pool_copy(r->pool, out.bytes, out.size) : NULL;
    buffer_free(&out);
    return joined;
}

/* A unit's "source" or "target", which is "" if it has none or is yet to be translated. */
static phrase side_of(const reader *r, const node *unit, const char *side) {
    const node *element = node_child(unit, side);
    bool is_pending =
        node_has(element, "state", "new") || node_has(element, "state", "needs-translation");
    const char *text = node_is(unit, "unit") ? join_parts(r, unit, side)
                       : is_pending          ? NULL
                                             : xml_text(r, element, write_inline);
    return (phrase){.text = text != NULL ? text : "", .line = (element ? element : unit)->line};
}

/* A source that the file has had before is told apart by its unit's name. */
static file_entry entry_of(const reader *r, const node *unit, string_set *sources) {
    file_entry item = {
        .kind = ENTRY_SOURCED, .language = r->language, .key = side_of(r, unit, "source")};
    const char *name = node_attribute(unit, "resname");
    name = name != NULL ? name : node_attribute(unit, "id");
    size_t known = set_count(sources);
    const char *pair = pool_printf(r->pool, "%s %s", r->language ? r->language : "", item.key.text);
    if (set_add(sources, pair, strlen(pair)) < known && name != NULL) {
        item.context = pool_copy(r->pool, name, strlen(name));
    }
    return item;
}

/* As converters write a gettext plural: a group with a unit for each form. */
static gw_status add_plural(reader *r, const node *group, string_set *sources) {
    phrase forms[PLURAL_FORMS_MAX];
    file_entry item = {0};
    gw_status status = GW_OK;
    for (const node *unit = group->first; unit != NULL && status == GW_OK; unit = unit->next) {
        if (node_is(unit, "trans-unit")) {
            item = item.form_count == 0 ? entry_of(r, unit, sources) : item;
            item.plural = side_of(r, unit, "source");
            status = reader_add_form(r, forms, &item.form_count, side_of(r, unit, "target"));
        }
    }
    for (size_t i = 0; i < item.form_count; i++) {
        forms[i].category = plural_by_place(r->language, i, item.form_count);
    }
    item.forms = forms;
    return status == GW_OK && item.form_count != 0 ? reader_add(r, item) : status;
}

gw_status read_xliff(reader *r, const node *root) {
    string_set sources = {0};
    tree_walk walk = {.next = {root->first}};
    gw_status status = GW_OK;
    reader_declare(r, node_attribute(root, "trgLang"));
    for (const node *found; status == GW_OK && (found = walk_next(&walk)) != NULL;) {
        if (node_is(found, "trans-unit") || node_is(found, "unit")) {
            phrase target = side_of(r, found, "target");
            status = reader_add_text(r, entry_of(r, found, &sources), target.text, target.line);
        } else if (node_has(found, "restype", "x-gettext-plurals")) {
            status = add_plural(r, found, &sources);
        } else {
            reader_declare(r, node_attribute(found, "target-language"));
            (void)walk_enter(&walk, found);
        }
    }
    set_free(&sources);
    return status;
}
