/* Private to this folder: the steps of collection_finish(), in their order. */
#ifndef GW_TOOLS_CLI_STRINGS_STEPS_H
#define GW_TOOLS_CLI_STRINGS_STEPS_H

#include "tools/cli/strings/collect.h"

/* Makes keys such as files_one and files_other the forms of one, files. */
void fold_plural_keys(collection *all);

/* Lists the languages and numbers the items by them. */
gw_status settle_languages(collection *all, gw_error *error);

/* Sorts the items, leaves one for each key and language, and lists the keys. */
void merge_items(collection *all);

/* Compiles the Plural-Forms of the gettext files that need theirs. */
gw_status take_gettext_rules(collection *all, gw_error *error);

/* Reports the translations that would not print rightly, and takes out those that could crash. */
void check_placeholders(collection *all);

/* Gives languages whose forms have CLDR's names a rule, and puts the forms in its order. */
gw_status arrange_named_forms(collection *all, gw_error *error);

#endif
