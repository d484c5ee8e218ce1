#include "tools/cli/messages/tree.h"

#include <string.h>

void tree_start(tree *document, reader *r) {
    *document = (tree){.reader = r, .open = {&document->top}};
}

void tree_free(tree *document) {
    pool_free(&document->pool);
}

gw_status tree_add(tree *document, node made) {
    made.next = NULL;
    node *added = pool_copy(&document->pool, &made, sizeof made);
    *(document->last != NULL ? &document->last->next : &document->open[document->depth]->first) =
        added;
    document->last = added;
    return reader_spend(document->reader, made.line, sizeof made);
}

gw_status refuse_depth(const reader *r, size_t line) {
    return REFUSE_AS(GW_ERR_LIMIT, r, line, "a file may nest only %d deep; flatten it",
                     ENTRIES_DEPTH_MAX);
}

gw_status tree_open(tree *document, node made) {
    if (document->depth == ENTRIES_DEPTH_MAX) {
        return refuse_depth(document->reader, made.line);
    }
    gw_status status = tree_add(document, made);
    document->open[++document->depth] = document->last;
    document->last = NULL;
    return status;
}

node *tree_close(tree *document) {
    document->last = document->open[document->depth];
    document->depth -= document->depth != 0;
    return document->last;
}

bool node_is(const node *item, const char *name) {
    return item->name != NULL && strcmp(item->name, name) == 0;
}

const node *node_child(const node *parent, const char *name) {
    const node *child = parent != NULL ? parent->first : NULL;
    while (child != NULL && !node_is(child, name)) {
        child = child->next;
    }
    return child;
}

const char *node_attribute(const node *element, const char *name) {
    const char *const *at = element != NULL ? element->attributes : NULL;
    while (at != NULL && at[0] != NULL && strcmp(at[0], name) != 0) {
        at += 2;
    }
    return at != NULL && at[0] != NULL ? at[1] : NULL;
}

bool node_has(const node *element, const char *attribute, const char *value) {
    const char *found = node_attribute(element, attribute);
    return found != NULL && strcmp(found, value) == 0;
}

const node *walk_next(tree_walk *walk) {
    while (walk->next[walk->depth] == NULL && walk->depth != 0) {
        walk->depth--;
    }
    const node *found = walk->next[walk->depth];
    walk->next[walk->depth] = found != NULL ? found->next : NULL;
    return found;
}

bool walk_enter(tree_walk *walk, const node *parent) {
    if (walk->depth == ENTRIES_DEPTH_MAX) {
        return false;
    }
    walk->next[++walk->depth] = parent->first;
    return true;
}
