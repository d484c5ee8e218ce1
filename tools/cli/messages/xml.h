/* Private to this folder: the kinds of XML, each known by its root. Names have no prefixes. */
#ifndef GW_TOOLS_CLI_MESSAGES_XML_H
#define GW_TOOLS_CLI_MESSAGES_XML_H

#include "tools/cli/messages/tree.h"

/* Writes what an element inside a text stands for, and returns whether its content counts too. */
typedef bool (*inline_element)(buffer *out, const node *element);

/* All the text inside `element`, as a string of the pool; or NULL for no element. */
char *xml_text(const reader *r, const node *element, inline_element visit);

gw_status read_android(reader *r, const node *root);
gw_status read_xliff(reader *r, const node *root);
gw_status read_qt(reader *r, const node *root);

#endif
