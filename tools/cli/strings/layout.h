/* Private to this folder: what tables of both versions share, a header, offsets and their data. */
#ifndef GW_TOOLS_CLI_STRINGS_LAYOUT_H
#define GW_TOOLS_CLI_STRINGS_LAYOUT_H

#include "tools/cli/messages/map.h"
#include "tools/cli/strings/string_table.h"

#include "render/strings/table_format.h"

/* A table in the making. Its data comes first, as its size decides how wide the offsets are. */
typedef struct table_layout {
    buffer header;
    buffer places; /* A list of uint32_t: for each offset, 1 + its place in `data`; or 0. */
    buffer data;
    string_map known; /* The places of data that others may share. */
} table_layout;

gw_status layout_check_keys(size_t key_count, gw_error *error);

/* Returns the place of these bytes, which it adds to the data unless it has done so before. */
uint32_t layout_share(table_layout *table, const void *bytes, size_t size);

/* Says that these bytes are at `place` already, for layout_share() to find. */
void layout_offer(table_layout *table, const void *bytes, size_t size, uint32_t place);

/* Appends the offsets of a row's tag and plural rule. */
void layout_start_row(table_layout *table, const char *tag, const plural_rule *rule);

/* Starts the header, whose size and checksum are left to layout_finish(). */
void layout_start(table_layout *table, uint32_t version, const collection *all, size_t key_count);

/* Writes the table, and frees the layout. */
gw_status layout_finish(table_layout *table, buffer *out, gw_error *error);

#endif
