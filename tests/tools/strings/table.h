/* Opens the table that a test has had the command make, as table.gws. */
#ifndef TESTS_TOOLS_STRINGS_TABLE_H
#define TESTS_TOOLS_STRINGS_TABLE_H

#include "tests/support/command.h"

#define make_table(...) run("strings", __VA_ARGS__, "-o", "table.gws")

/* Valid until the next open_table(). */
extern gw_catalog catalog;
extern uint8_t *table;
extern size_t table_size;

/* Of either kind. The table must have that language, unless it is NULL. */
void open_table(const char *language);

/* As table.h gives it. */
uint32_t table_fingerprint(void);

#define assert_translates(key, expected)                                                           \
    assert_string_equal(gw_translate(&catalog, NULL, key), expected)
#define assert_counts(key, count, expected)                                                        \
    assert_string_equal(gw_translate_plural(&catalog, NULL, key, key, count), expected)

#endif
