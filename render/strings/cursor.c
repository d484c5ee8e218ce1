#include "render/strings/cursor.h"

/* Those bytes of the table, which may be copied to `room`; or NULL. */
static const uint8_t *reach(gw_cursor *cursor, uint32_t offset, uint32_t size, uint8_t *room) {
    const gw_catalog *catalog = cursor->catalog;
    if (cursor->status == GW_OK && (offset >= catalog->size || size > catalog->size - offset)) {
        cursor->status = GW_ERR_FORMAT;
    }
    if (cursor->status != GW_OK) {
        return NULL;
    }
    const gw_storage *storage = catalog->storage;
    if (storage == NULL) {
        return gw_progmem_view(catalog->in_progmem, catalog->bytes + offset, (size_t)size, room);
    }
    cursor->status = storage->read(storage->context, catalog->address + offset, room, (size_t)size);
    return cursor->status == GW_OK ? room : NULL;
}

bool gw_cursor_refill(gw_cursor *cursor) {
    uint32_t size = cursor->catalog->size - cursor->beyond;
    if (gw_catalog_is_apart(cursor->catalog) && size > sizeof cursor->window) {
        size = sizeof cursor->window;
    }
    const uint8_t *bytes = reach(cursor, cursor->beyond, size, cursor->window);
    if (bytes == NULL) {
        return false;
    }
    cursor->at = bytes;
    cursor->end = bytes + size;
    cursor->beyond += size;
    return true;
}

uint32_t gw_cursor_peek(gw_cursor *cursor, uint32_t offset, uint8_t size) {
    uint8_t room[4];
    const uint8_t *bytes = reach(cursor, offset, size, room);
    return bytes != NULL ? gws_number(bytes, size) : 0U;
}

uint32_t gw_cursor_row(gw_cursor *cursor, uint16_t language, uint32_t column) {
    const gw_catalog *catalog = cursor->catalog;
    uint8_t width = gws_offset_size(catalog->size);
    return gw_cursor_peek(cursor, catalog->rows + language * catalog->row_size + column * width,
                          width);
}
