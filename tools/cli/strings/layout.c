#include "tools/cli/strings/layout.h"

#include "render/base/crc32.h"
#include "render/base/explain.h"

#include <string.h>

gw_status layout_check_keys(size_t key_count, gw_error *error) {
    if (key_count > STRING_TABLE_KEYS_MAX) {
        return GW_FAIL(error, GW_ERR_LIMIT, "%zu messages, but a table holds %d; make several",
                       key_count, STRING_TABLE_KEYS_MAX);
    }
    return GW_OK;
}

/* The place that is known for the bytes, which is `place` if none was. */
static uint32_t known_place(table_layout *table, const void *bytes, size_t size, uint32_t place) {
    uint32_t *known = MAP_VALUE(&table->known, bytes, size, uint32_t);
    *known = *known != 0 ? *known : place;
    return *known;
}

void layout_offer(table_layout *table, const void *bytes, size_t size, uint32_t place) {
    (void)known_place(table, bytes, size, place);
}

uint32_t layout_share(table_layout *table, const void *bytes, size_t size) {
    uint32_t next = (uint32_t)table->data.size + 1;
    uint32_t place = known_place(table, bytes, size, next);
    buffer_add(&table->data, bytes, place == next ? size : 0);
    return place;
}

void layout_start_row(table_layout *table, const char *tag, const plural_rule *rule) {
    uint8_t code[PLURAL_CODE_MAX + 1] = {GWS_OP_END};
    memcpy(code, rule->code, rule->size);
    uint32_t places[2];
    places[GWS_ROW_TAG] = layout_share(table, tag, strlen(tag) + 1);
    places[GWS_ROW_RULE] = layout_share(table, code, rule->size + 1);
    buffer_add(&table->places, places, sizeof places);
}

void layout_start(table_layout *table, uint32_t version, const collection *all, size_t key_count) {
    uint32_t kept = 0;
    for (size_t i = 0; i < all->language_count; i++) {
        kept += all->languages[i].is_kept;
    }
    *table = (table_layout){0};
    memcpy(buffer_grow(&table->header, GWS_HEADER_SIZE), GWS_MAGIC, sizeof GWS_MAGIC - 1);
    buffer_set_number(&table->header, GWS_AT_VERSION, version, 2);
    buffer_set_number(&table->header, GWS_AT_LANGUAGES, kept, 2);
    buffer_set_number(&table->header, GWS_AT_KEYS, (uint32_t)key_count, 2);
}

static gw_status assemble(table_layout *table, buffer *out, gw_error *error) {
    if (table->data.size == 0 || table->data.bytes[table->data.size - 1] != 0) {
        (void)buffer_grow(&table->data, 1);
    }
    size_t count = LIST_COUNT(&table->places, uint32_t);
    size_t rest = table->header.size + table->data.size;
    size_t width = rest + 2 * count <= UINT16_MAX ? 2 : 4;
    if (rest + width * count > STRING_TABLE_SIZE_MAX) {
        return GW_FAIL(error, GW_ERR_LIMIT, "a table holds at most %zu MiB; make several",
                       STRING_TABLE_SIZE_MAX >> 20);
    }
    uint32_t start = (uint32_t)(table->header.size + width * count);
    buffer_add(out, table->header.bytes, table->header.size);
    for (size_t i = 0; i < count; i++) {
        uint32_t place = LIST_ITEMS(&table->places, uint32_t)[i];
        buffer_add_number(out, place != 0 ? start + place - 1 : 0, width);
    }
    buffer_add(out, table->data.bytes, table->data.size);
    buffer_set_number(out, GWS_AT_SIZE, (uint32_t)out->size, 4);
    uint32_t flags = gws_number(out->bytes + GWS_AT_FLAGS, 2);
    buffer_set_number(out, GWS_AT_CHECKSUM,
                      gw_crc32(flags, out->bytes + GWS_AT_SIZE, out->size - GWS_AT_SIZE), 4);
    return GW_OK;
}

gw_status layout_finish(table_layout *table, buffer *out, gw_error *error) {
    gw_status status = assemble(table, out, error);
    buffer_free(&table->header);
    buffer_free(&table->places);
    buffer_free(&table->data);
    map_free(&table->known);
    return status;
}
