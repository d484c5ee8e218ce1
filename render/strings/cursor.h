/*
 * Reads a string table, in memory or in storage, and never outside it. After a failure reads soon
 * give 0, which ends any string or rule, so callers look at the status once, at the end.
 */
#ifndef GW_RENDER_STRINGS_CURSOR_H
#define GW_RENDER_STRINGS_CURSOR_H

#include "render/base/progmem.h"
#include "render/strings/table_format.h"
#include <glyphwire/catalog.h>

typedef struct gw_cursor {
    const gw_catalog *catalog;
    const uint8_t *at, *end; /* In the table itself, or in `window`. */
    uint32_t beyond;         /* The offset that `end` stands for. */
    gw_status status;
    uint8_t window[16];
} gw_cursor;

/* Whether the table's bytes must be copied to be read, so that no string can point into it. */
GW_INLINE bool gw_catalog_is_apart(const gw_catalog *catalog) {
    return catalog->storage != NULL || (GW_HAS_PROGMEM && catalog->in_progmem);
}

static inline void gw_cursor_seek(gw_cursor *cursor, uint32_t offset) {
    cursor->at = cursor->end = NULL;
    cursor->beyond = offset;
}

static inline void gw_cursor_start(gw_cursor *cursor, const gw_catalog *catalog) {
    cursor->catalog = catalog;
    cursor->status = GW_OK;
    gw_cursor_seek(cursor, 0);
}

/* Sets `at` and `end` to the bytes that come next. False if there are none. */
bool gw_cursor_refill(gw_cursor *cursor);

static inline uint8_t gw_cursor_next(gw_cursor *cursor) {
    return cursor->at != cursor->end || gw_cursor_refill(cursor) ? *cursor->at++ : 0U;
}

/* A number of 1 to 4 bytes from elsewhere. The cursor stays where it is. */
uint32_t gw_cursor_peek(gw_cursor *cursor, uint32_t offset, uint8_t size);

/* Likewise an offset in a language's row. */
uint32_t gw_cursor_row(gw_cursor *cursor, uint16_t language, uint32_t column);

#endif
