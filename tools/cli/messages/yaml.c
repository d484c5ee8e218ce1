/* YAML, by libyaml's events. Every scalar but a null is text, since No and Off are words too. */
#include "tools/cli/messages/map.h"
#include "tools/cli/messages/tree.h"

#include <string.h>
#include <yaml.h>

typedef struct yaml_reader {
    tree document;
    const char *name; /* The key whose value comes next, or NULL. */
    size_t name_line;
    const char *anchors_open[ENTRIES_DEPTH_MAX + 1];
    string_map anchors; /* Of nodes, once they are whole. */
} yaml_reader;

static const char *keep_anchor(yaml_reader *y, const yaml_char_t *anchor) {
    const char *name = (const char *)anchor;
    return name != NULL ? pool_copy(&y->document.pool, name, strlen(name)) : NULL;
}

static void note_anchor(yaml_reader *y, const char *anchor, node value) {
    if (anchor != NULL) {
        *MAP_VALUE(&y->anchors, anchor, strlen(anchor), node) = value;
    }
}

static bool wants_key(const yaml_reader *y) {
    const tree *document = &y->document;
    return document->depth != 0 && document->open[document->depth]->kind == NODE_MAP &&
           y->name == NULL;
}

/* Takes a node as the next key or value. `spelling` is a scalar's, even if it is a null. */
static gw_status place(yaml_reader *y, node made, const char *spelling, bool opens) {
    if (wants_key(y)) {
        y->name = spelling;
        y->name_line = made.line;
        return spelling != NULL ? GW_OK
                                : REFUSE(y->document.reader, made.line,
                                         "a key must be text; put quotes round it");
    }
    made.name = y->name;
    made.line = y->name != NULL ? y->name_line : made.line;
    y->name = NULL;
    return opens ? tree_open(&y->document, made) : tree_add(&y->document, made);
}

static bool is_null(const yaml_event_t *event) {
    static const char *const spellings[] = {"", "~", "null", "Null", "NULL"};
    bool found = false;
    for (size_t i = 0; i < sizeof spellings / sizeof spellings[0]; i++) {
        found = found || strcmp((const char *)event->data.scalar.value, spellings[i]) == 0;
    }
    return found && event->data.scalar.style == YAML_PLAIN_SCALAR_STYLE;
}

static gw_status take_scalar(yaml_reader *y, const yaml_event_t *event, size_t line) {
    reader *r = y->document.reader;
    const char *text = pool_copy(r->pool, event->data.scalar.value, event->data.scalar.length);
    if (strlen(text) != event->data.scalar.length) {
        return REFUSE(r, line, "a string cannot hold \\0; remove it");
    }
    node made = {.kind = is_null(event) ? NODE_NULL : NODE_TEXT, .line = line};
    made.text = made.kind == NODE_TEXT ? text : NULL;
    note_anchor(y, (const char *)event->data.scalar.anchor, made);
    return place(y, made, text, false);
}

static gw_status take_alias(yaml_reader *y, const char *anchor, size_t line) {
    node made = *MAP_VALUE(&y->anchors, anchor, strlen(anchor), node);
    if (made.line == 0) {
        return REFUSE(y->document.reader, line,
                      "no anchor &%.60s ends before here; put quotes round text that starts with *",
                      anchor);
    }
    return place(y, made, made.text, false);
}

static gw_status take_start(yaml_reader *y, node made, const yaml_char_t *anchor) {
    gw_status status = place(y, made, NULL, true);
    y->anchors_open[y->document.depth] = keep_anchor(y, anchor);
    return status;
}

/* Gives the open map each key of `from` that it lacks. */
static gw_status merge_map(tree *document, const node *from, string_set *names) {
    gw_status status = GW_OK;
    const node *child = from->kind == NODE_MAP ? from->first : NULL;
    for (; child != NULL && status == GW_OK; child = child->next) {
        size_t known = set_count(names);
        status = reader_spend(document->reader, from->line, sizeof *child + strlen(child->name));
        if (status == GW_OK && set_add(names, child->name, strlen(child->name)) == known) {
            status = tree_add(document, *child);
        }
    }
    return status;
}

/* The key << merges a map, or a list of them, into its own. It is then no key at all. */
static gw_status merge(tree *document) {
    node *map = document->open[document->depth];
    node *merger = map->first;
    while (merger != NULL && (!node_is(merger, "<<") || merger->first == NULL)) {
        merger = merger->next;
    }
    if (merger == NULL) {
        return GW_OK;
    }
    string_set names = {0};
    for (const node *child = map->first; child != NULL; child = child->next) {
        (void)set_add(&names, child->name, strlen(child->name));
    }
    gw_status status = merge_map(document, merger, &names);
    const node *listed = merger->kind == NODE_LIST ? merger->first : NULL;
    for (; listed != NULL && status == GW_OK; listed = listed->next) {
        status = reader_spend(document->reader, merger->line, sizeof *listed);
        status = status == GW_OK ? merge_map(document, listed, &names) : status;
    }
    set_free(&names);
    node **link = &map->first;
    while (*link != merger) {
        link = &(*link)->next;
    }
    *link = merger->next;
    return status;
}

static gw_status take_end(yaml_reader *y) {
    const char *anchor = y->anchors_open[y->document.depth];
    gw_status status = merge(&y->document);
    note_anchor(y, anchor, *tree_close(&y->document));
    return status;
}

static gw_status take_event(yaml_reader *y, const yaml_event_t *event) {
    size_t line = event->start_mark.line + 1;
    switch (event->type) {
    case YAML_SCALAR_EVENT:
        return take_scalar(y, event, line);
    case YAML_ALIAS_EVENT:
        return take_alias(y, (const char *)event->data.alias.anchor, line);
    case YAML_MAPPING_START_EVENT:
        return take_start(y, (node){.kind = NODE_MAP, .line = line},
                          event->data.mapping_start.anchor);
    case YAML_SEQUENCE_START_EVENT:
        return take_start(y, (node){.kind = NODE_LIST, .line = line},
                          event->data.sequence_start.anchor);
    case YAML_MAPPING_END_EVENT:
    case YAML_SEQUENCE_END_EVENT:
        return take_end(y);
    default:
        return GW_OK;
    }
}

static gw_status refuse_yaml(const reader *r, const yaml_parser_t *parser, const char *text) {
    size_t line = parser->problem_mark.line + 1;
    if (parser->error == YAML_READER_ERROR) {
        line = 1;
        for (size_t i = 0; i < parser->problem_offset && text[i] != '\0'; i++) {
            line += text[i] == '\n';
        }
    }
    return REFUSE(r, line,
                  "not valid YAML: %s; check the indentation, or put quotes round the text",
                  parser->problem != NULL ? parser->problem : "out of memory");
}

static gw_status build(yaml_reader *y, const char *text) {
    yaml_parser_t parser;
    if (!yaml_parser_initialize(&parser)) {
        return refuse_yaml(y->document.reader, &parser, text);
    }
    yaml_parser_set_input_string(&parser, (const unsigned char *)text, strlen(text));
    gw_status status = GW_OK;
    for (bool ended = false; status == GW_OK && !ended;) {
        yaml_event_t event;
        status = yaml_parser_parse(&parser, &event)
                     ? take_event(y, &event)
                     : refuse_yaml(y->document.reader, &parser, text);
        ended = event.type == YAML_STREAM_END_EVENT;
        yaml_event_delete(&event);
    }
    yaml_parser_delete(&parser);
    return status;
}

gw_status read_yaml(reader *r) {
    char *text = NULL;
    yaml_reader y = {0};
    tree_start(&y.document, r);
    gw_status status = reader_text(r, NULL, &text);
    status = status == GW_OK ? build(&y, text) : status;
    for (const node *root = y.document.top.first; root != NULL && status == GW_OK;
         root = root->next) {
        node alone = *root;
        alone.next = NULL;
        status = root->kind != NODE_NULL ? read_nested(r, &alone) : GW_OK;
    }
    map_free(&y.anchors);
    tree_free(&y.document);
    return status;
}
