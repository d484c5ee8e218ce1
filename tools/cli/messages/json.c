/*
 * JSON and ARB. cJSON judges the syntax and unescapes. It keeps no lines and nests by recursion, so
 * a flat scan of our own limits the depth and builds the tree.
 */
#include "tools/cli/input.h"
#include "tools/cli/messages/tree.h"

#include <cJSON.h>
#include <string.h>

/* Past the string whose quote is at `at`, or at the end of its line if it has no closing quote. */
static char *string_end(char *at) {
    for (at++; *at != '"' && *at != '\n' && *at != '\0'; at++) {
        at += at[0] == '\\' && at[1] != '\n' && at[1] != '\0';
    }
    return at + (*at == '"');
}

static gw_status check_string(const reader *r, size_t line, const char *start, const char *end) {
    const char *at = start + 1;
    for (; at < end && *at != '"'; at += *at == '\\' ? 2 : 1) {
        /* cJSON makes a NUL of both, and so would lose the rest of the string. */
        if (at[0] == '\\' && at[1] == 'u' &&
            (strspn(at + 2, "0123456789abcdefABCDEF") < 4 || strncmp(at + 2, "0000", 4) == 0)) {
            return REFUSE(r, line, "\\u needs four hex digits, and not 0000");
        }
    }
    return at < end ? GW_OK : REFUSE(r, line, "the string has no closing quote on its line");
}

static gw_status check_shape(const reader *r, char *at) {
    size_t line = 1;
    size_t depth = 0;
    gw_status status = GW_OK;
    while (status == GW_OK && *at != '\0') {
        char *next = *at == '"' ? string_end(at) : at + 1;
        status = *at == '"' ? check_string(r, line, at, next) : GW_OK;
        line += *at == '\n';
        depth += *at == '[' || *at == '{';
        depth -= depth != 0 && (*at == ']' || *at == '}');
        if (depth > ENTRIES_DEPTH_MAX) {
            return refuse_depth(r, line);
        }
        at = next;
    }
    return status;
}

static gw_status check_syntax(const reader *r, const char *text) {
    const char *fault = text;
    cJSON *document = cJSON_ParseWithOpts(text, &fault, true);
    if (document != NULL) {
        cJSON_Delete(document);
        return GW_OK;
    }
    size_t line = 1;
    for (const char *at = text; at < fault && at[0] != '\0' && at[1] != '\0'; at++) {
        line += *at == '\n';
    }
    return REFUSE(r, line, "not valid JSON; look for a comma, quote or bracket at or before here");
}

/* Unescapes the string in place, which never makes it longer. */
static const char *unescape(char *start, const char *end) {
    cJSON *value = cJSON_ParseWithLength(start, (size_t)(end - start));
    const char *text = value != NULL ? value->valuestring : "";
    memcpy(start, text, strlen(text) + 1);
    cJSON_Delete(value);
    return start;
}

/* `at` is valid JSON. */
static gw_status build(tree *document, char *at) {
    const char *name = NULL;
    gw_status status = GW_OK;
    for (size_t line = 1; status == GW_OK && *at != '\0';) {
        char *next = *at == '"' ? string_end(at) : at + 1;
        node made = {.name = name, .line = line};
        if (*at == '"' && next[strspn(next, " \t\n")] == ':') {
            name = unescape(at, next);
        } else if (*at == '}' || *at == ']') {
            (void)tree_close(document);
        } else if (*at > ' ' && *at != ',' && *at != ':') {
            made.kind = *at == '{'   ? NODE_MAP
                        : *at == '[' ? NODE_LIST
                        : *at == '"' ? NODE_TEXT
                        : *at == 'n' ? NODE_NULL
                                     : NODE_OTHER;
            next += made.kind == NODE_NULL || made.kind == NODE_OTHER ? strcspn(next, ",]}\n") : 0;
            made.text = made.kind == NODE_TEXT ? unescape(at, next) : NULL;
            status = made.kind == NODE_MAP || made.kind == NODE_LIST ? tree_open(document, made)
                                                                     : tree_add(document, made);
            name = NULL;
        } else {
            line += *at == '\n';
        }
        at = next;
    }
    return status;
}

/* In ARB, a key that starts with @ describes the file or another key. */
static void drop_descriptions(node *root) {
    for (node **link = &root->first; *link != NULL;) {
        if ((*link)->name != NULL && (*link)->name[0] == '@') {
            *link = (*link)->next;
        } else {
            link = &(*link)->next;
        }
    }
}

gw_status read_json(reader *r) {
    char *text = NULL;
    tree document;
    tree_start(&document, r);
    gw_status status = reader_text(r, NULL, &text);
    status = status == GW_OK ? check_shape(r, text) : status;
    status = status == GW_OK ? check_syntax(r, text) : status;
    status = status == GW_OK ? build(&document, text) : status;
    node *root = document.top.first;
    if (status == GW_OK && root != NULL) {
        const node *locale = node_child(root, "@@locale");
        reader_declare(r, locale != NULL ? locale->text : NULL);
        if (locale != NULL || path_has_extension(r->path, ".arb")) {
            drop_descriptions(root);
        }
        status = read_nested(r, root);
    }
    tree_free(&document);
    return status;
}
