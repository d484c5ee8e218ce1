/* Private to this folder: a JSON, YAML or XML file as a tree, with lines and a limit on depth. */
#ifndef GW_TOOLS_CLI_MESSAGES_TREE_H
#define GW_TOOLS_CLI_MESSAGES_TREE_H

#include "tools/cli/messages/reader.h"

/* An XML element is a map. */
typedef enum node_kind { NODE_MAP, NODE_LIST, NODE_TEXT, NODE_NULL, NODE_OTHER } node_kind;

typedef struct node {
    node_kind kind;
    const char *name; /* Its key, or the element's name; or NULL. */
    const char *text; /* For NODE_TEXT, and else NULL. */
    size_t line;
    const char *const *attributes; /* An element's names and values in turn, then NULL. */
    struct node *first, *next;
} node;

/* It is built in the file's order. Nodes live until tree_free(), and their strings must be kept. */
typedef struct tree {
    node top; /* Holds the roots. */
    node *open[ENTRIES_DEPTH_MAX + 1];
    node *last; /* The last child of the innermost that is open, or NULL. */
    size_t depth;
    reader *reader;
    pool_block *pool;
} tree;

void tree_start(tree *document, reader *r);
void tree_free(tree *document);

/* Appends a copy to the innermost open node. Fails as reader_spend() does. */
gw_status tree_add(tree *document, node made);

/* Likewise, and opens it. Also fails if that is too deep. */
gw_status tree_open(tree *document, node made);

/* Returns the node that it closes. */
node *tree_close(tree *document);

gw_status refuse_depth(const reader *r, size_t line);

bool node_is(const node *item, const char *name);

/* Each takes NULL, and gives it for what is absent. */
const node *node_child(const node *parent, const char *name);
const char *node_attribute(const node *element, const char *name);

bool node_has(const node *element, const char *attribute, const char *value);

/* Goes through all that is inside a node, in the file's order. Start it as {.next = {first}}. */
typedef struct tree_walk {
    const node *next[ENTRIES_DEPTH_MAX + 1];
    size_t depth; /* Of the node that was last given, from 0. */
} tree_walk;

/* The next node, or NULL. It is inside the one before only if that was entered. */
const node *walk_next(tree_walk *walk);

/* False if that is too deep, which takes aliases. */
bool walk_enter(tree_walk *walk, const node *parent);

/* Reads maps of keys, at any depth. */
gw_status read_nested(reader *r, const node *root);

#endif
