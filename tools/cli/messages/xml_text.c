/* The text of an XML element, for the reader of each kind. */
#include "tools/cli/messages/xml.h"

#include <string.h>

char *xml_text(const reader *r, const node *element, inline_element visit) {
    if (element == NULL) {
        return NULL;
    }
    buffer out = {0};
    tree_walk walk = {.next = {element->first}};
    for (const node *found; (found = walk_next(&walk)) != NULL;) {
        if (found->kind == NODE_TEXT) {
            buffer_add(&out, found->text, strlen(found->text));
        } else if (visit == NULL || visit(&out, found)) {
            (void)walk_enter(&walk, found);
        }
    }
    char *text = pool_copy(r->pool, out.bytes, out.size);
    buffer_free(&out);
    return text;
}
