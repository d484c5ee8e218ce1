#include "tools/cli/atlas/glyph_list.h"

#include "tools/cli/command.h"
#include "tools/cli/messages/pool.h"
#include "tools/cli/pack/describe.h"

#include <stdlib.h>

gw_status glyph_list_read(glyph_list *list, gw_font *font, gw_error *error) {
    size_t capacity = 0;
    *list = (glyph_list){0};
    for (listed_glyph item = {0}; pack_next_character(font, &item.code_point, &item.glyph);
         item.code_point++) {
        listed_glyph *items = array_with_room(list->items, sizeof item, list->count, &capacity);
        if (items == NULL) {
            return FAIL_NO_MEMORY(error);
        }
        list->items = items;
        items[list->count++] = item;
    }
    return GW_OK;
}

gw_status sheet_create(sheet *page, size_t width, size_t height, gw_error *error) {
    *page = (sheet){0};
    if (width > SHEET_SIDE_MAX || height > SHEET_SIDE_MAX) {
        return GW_FAIL(
            error, GW_ERR_LIMIT,
            "the glyphs need a picture of more than %d pixels a side; pack fewer of them",
            SHEET_SIDE_MAX);
    }
    uint8_t *pixels = calloc(width, height);
    if (pixels == NULL) {
        return FAIL_NO_MEMORY(error);
    }
    gw_rect area = {0, 0, (int16_t)width, (int16_t)height};
    page->bitmap = (gw_bitmap){pixels, area.width, area.height, GW_PACKING_GREY8};
    return gw_canvas_init(&page->canvas, &gw_pixels_grey8, area, pixels, width * height);
}

gw_status sheet_draw(const sheet *page, const glyph_list *list, gw_font *font, gw_error *error) {
    for (size_t i = 0; i < list->count; i++) {
        const listed_glyph *item = &list->items[i];
        gw_bitmap bitmap = {.width = item->glyph.width, .height = item->glyph.height};
        if (bitmap.width == 0 || bitmap.height == 0) {
            continue;
        }
        gw_status status = font->type->pixels(font, item->glyph.id, &bitmap);
        if (status != GW_OK) {
            return GW_FAIL(error, status, "cannot draw U+%04X: %s", item->code_point,
                           gw_status_message(status));
        }
        gw_draw_bitmap(&page->canvas, &bitmap, item->at, GW_INK_SET);
    }
    return GW_OK;
}
