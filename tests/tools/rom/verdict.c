#include "tests/tools/rom/verdict.h"

#include "tools/cli/rom/map.h"

static bool draws_rightly(chip_socket *s, const foreign_image *image, const foreign_table *table,
                          uint16_t code, const gw_glyph *glyph) {
    uint32_t address = table->addresses[code];
    if (table->advance != 0) {
        imprint got = imprint_of(&s->chip.font, code, NULL);
        imprint expected = foreign_imprint(image, table, code);
        return memcmp(&got, &expected, sizeof got) == 0;
    }
    /* A 555-glyph font starts with the same records as the ASCII font of its size. */
    bool has_baseline = !table->is_index && code < 0x600;
    return memcmp(image->bytes + s->last_address, image->bytes + address, s->last_size) == 0 &&
           (!has_baseline || glyph->top == -table->baseline);
}

verdict judge(const foreign_image *image, const foreign_table *table, const gw_chip_map *map,
              uint16_t first, uint16_t last) {
    static chip_socket s;
    size_t number = rom_table_number(map, table->name);
    gw_chip_table alone = number < map->table_count ? map->tables[number] : gw_chip_hzk16.tables[0];
    bool is_big5 = alone.charset == GW_CHARSET_BIG5;
    verdict v = {0};
    alone.names = "alone";
    socket_open(&s, (gw_chip_config){.map = &(gw_chip_map){&alone, 1, "alone"}}, image->bytes,
                image->size);
    for (uint32_t code = last; code >= first && code > 0; code--) {
        gw_glyph glyph;
        bool is_drawn =
            gw_chip_slot(&alone, (uint16_t)code) >= 0 &&
            socket_find(&s, is_big5 ? decode_pair(&gw_encoding_chip_big5, (uint16_t)code) : code,
                        NULL, &glyph) == GW_OK &&
            glyph.height > 0 && code != 0x3000 && code != 0xA140;
        if (!is_drawn && table->addresses[code] != 0) {
            v.missing++;
            v.first_missing = (uint16_t)code;
        } else if (is_drawn && (table->addresses[code] == 0 ||
                                !draws_rightly(&s, image, table, (uint16_t)code, &glyph))) {
            v.wrong++;
            v.first_wrong = (uint16_t)code;
        } else {
            v.right += is_drawn;
        }
    }
    return v;
}
