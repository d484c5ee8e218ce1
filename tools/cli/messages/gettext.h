/* What .po and .mo files have in common. */
#ifndef GW_TOOLS_CLI_MESSAGES_GETTEXT_H
#define GW_TOOLS_CLI_MESSAGES_GETTEXT_H

#include "tools/cli/messages/reader.h"

#define GETTEXT_CHARSET_SIZE 40

/* Entries wait here, since the header that gives their language need not come first. */
typedef struct gettext_file {
    buffer entries;
    phrase rule;
} gettext_file;

/* Whether the path's extension is one of gettext's. */
bool is_gettext_path(const char *path);

/* Copies the charset that a header names. False if it leaves that open. */
bool gettext_charset(const char *header, size_t length, char charset[GETTEXT_CHARSET_SIZE]);

/* Keeps an entry and a copy of its forms, or takes it as the header if it has no source text. */
void gettext_add(reader *r, gettext_file *file, file_entry item);

/* Hands the entries on if `status`, which it otherwise returns, is GW_OK. Frees the file. */
gw_status gettext_finish(reader *r, gettext_file *file, gw_status status);

#endif
