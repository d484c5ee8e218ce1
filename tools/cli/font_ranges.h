/* Ranges of characters, as people type them. */
#ifndef GW_TOOLS_CLI_FONT_RANGES_H
#define GW_TOOLS_CLI_FONT_RANGES_H

#include <glyphwire/base.h>

/* Put it first in a struct of your own. */
typedef struct range_sink {
    void (*add)(struct range_sink *sink, uint32_t first, uint32_t last);
} range_sink;

/*
 * Reads ranges, single characters and names of sets, divided by commas, semicolons or spaces.
 * Messages call the list `what`. Fails with GW_ERR_ARGUMENT, or GW_ERR_UNSUPPORTED if libc lacks a
 * set's encoding.
 */
gw_status ranges_parse(const char *list, const char *what, range_sink *sink, gw_error *error);

/* Moves past one range or character in hexadecimal, if that is the whole of a list's next item. */
bool ranges_take(const char **start, uint32_t *first, uint32_t *last);

#endif
