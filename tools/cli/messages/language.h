/* Language tags, from the ways that people and gettext write them. */
#ifndef GW_TOOLS_CLI_MESSAGES_LANGUAGE_H
#define GW_TOOLS_CLI_MESSAGES_LANGUAGE_H

#include <stdbool.h>
#include <stddef.h>

/* BCP 47 in its usual case, such as "zh-Hant-TW". Empty for no language. */
typedef struct language_tag {
    char text[36];
} language_tag;

/* Reads a tag or a locale's name ("pt_BR.UTF-8", "sr@latin"). False, and empty, for all else. */
bool language_parse(language_tag *tag, const char *name, size_t length);

/* As language_parse(), for a word that need not be a language at all: "de" is one, "ui" is not. */
bool language_guess(language_tag *tag, const char *word, size_t length);

typedef enum heading_kind { HEADING_NONE, HEADING_TAG, HEADING_NAME } heading_kind;

/* As language_guess(), for a column's heading: a tag as in "ja" or "Japanese (ja)", or a name. */
heading_kind language_of_heading(language_tag *tag, const char *heading, size_t length);

/* Finds the language in de.po, app_de.po, de/app.po, de/LC_MESSAGES/app.mo or values-de/a.xml. */
bool language_of_path(language_tag *tag, const char *path);

#endif
