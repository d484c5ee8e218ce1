/* Builds a string table (.gws). The same translations give the same bytes, in any order. */
#ifndef GW_TOOLS_STRINGS_STRING_TABLE_H
#define GW_TOOLS_STRINGS_STRING_TABLE_H

#include "tools/messages/gettext.h"

#define STRING_TABLE_LANGUAGES_MAX 255
#define STRING_TABLE_KEYS_MAX 65535
#define STRING_TABLE_SIZE_MAX ((size_t)128 << 20)

/*
 * Files of one language are merged. The caller frees `*bytes`. Fails with GW_ERR_FORMAT,
 * _UNSUPPORTED, _LIMIT or _MEMORY, and sets `*bytes` to NULL.
 */
gw_status string_table_build(uint8_t **bytes, size_t *size, const gettext_file *files,
                             size_t file_count, gw_error *error);

#endif
