/* Builds a string table (.gws). The same translations give the same bytes, in any order. */
#ifndef GW_TOOLS_CLI_STRINGS_STRING_TABLE_H
#define GW_TOOLS_CLI_STRINGS_STRING_TABLE_H

#include "tools/cli/strings/collect.h"

#define STRING_TABLE_KEYS_MAX 65535
#define STRING_TABLE_SIZE_MAX ((size_t)128 << 20)

/* Each writes a finished collection to an empty buffer, and fails with GW_ERR_LIMIT. */
gw_status write_keyed_table(buffer *out, const collection *all, gw_error *error);
gw_status write_id_table(buffer *out, const collection *all, gw_error *error);

/* Whichever of the two the collection's request asks for. */
static inline gw_status string_table_write(buffer *out, const collection *all, gw_error *error) {
    return (all->request.ids ? write_id_table : write_keyed_table)(out, all, error);
}

/* What tells one set of ids from another: the CRC-32 of their keys, each with its NUL. */
uint32_t id_fingerprint(const collection *all);

#endif
