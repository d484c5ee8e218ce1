/* A grid of glyphs on one baseline a row, each row headed by its first code point. */
#include "tools/cli/inspect/inspect.h"
#include "tools/cli/picture.h"

#include <glyphwire/pack.h>
#include <glyphwire/text.h>

#include <stdlib.h>

enum { GAP = 3, HEADING_WIDTH = 42, FEWEST_COLUMNS = 16 };

/* A sheet that is larger than this is not enlarged to look like a panel. */
#define ENLARGED_SIDE_MAX 512

typedef struct grid {
    size_t columns, rows;
    int width, above, below; /* Of a cell, with its gap; and its rows each side of the baseline. */
} grid;

static int larger(int a, int b) {
    return a > b ? a : b;
}

static grid measure(const glyph_list *list, const gw_font *heading) {
    grid g = {.columns = FEWEST_COLUMNS,
              .above = heading->baseline,
              .below = heading->line_height - heading->baseline};
    for (size_t i = 0; i < list->count; i++) {
        const gw_glyph *glyph = &list->items[i].glyph;
        g.width = larger(g.width, glyph->width + GAP);
        g.above = larger(g.above, -glyph->top + GAP);
        g.below = larger(g.below, glyph->top + glyph->height);
    }
    while (2 * g.columns * g.columns < list->count) {
        g.columns *= 2;
    }
    g.rows = (list->count + g.columns - 1) / g.columns;
    return g;
}

static void place(const sheet *page, const glyph_list *list, grid g, gw_font *heading) {
    for (size_t i = 0; i < list->count; i++) {
        listed_glyph *item = &list->items[i];
        int left = HEADING_WIDTH + (int)(i % g.columns) * g.width;
        int baseline = (int)(i / g.columns) * (g.above + g.below) + g.above;
        item->at = (gw_point){(int16_t)(left + (g.width - item->glyph.width) / 2),
                              (int16_t)(baseline + item->glyph.top)};
        if (i % g.columns == 0) {
            char code[16];
            (void)snprintf(code, sizeof code, "%6.4X", item->code_point);
            (void)gw_draw_plain_text(&page->canvas, heading, code,
                                     (gw_point){0, (int16_t)(baseline - heading->baseline)},
                                     GW_INK_GREY(8));
        }
    }
}

gw_status specimen_save(const char *path, const glyph_list *list, gw_font *font, gw_error *error) {
    gw_pack heading;
    gw_pack_open_builtin(&heading);
    grid g = measure(list, &heading.font);
    size_t width = HEADING_WIDTH + g.columns * (size_t)g.width;
    size_t height = g.rows * (size_t)(g.above + g.below) + GAP;
    sheet page;
    picture_format format = PICTURE_PLAIN_PNG;
    gw_status status = sheet_create(&page, width, height, error);
    status = status == GW_OK ? picture_format_of(path, &format, error) : status;
    if (status == GW_OK) {
        place(&page, list, g, &heading.font);
        status = sheet_draw(&page, list, font, error);
    }
    if (format == PICTURE_PANEL_PNG && (width > ENLARGED_SIDE_MAX || height > ENLARGED_SIDE_MAX)) {
        format = PICTURE_PLAIN_PNG;
    }
    if (status == GW_OK) {
        status = picture_save(path, &(picture){.bitmap = page.bitmap}, format, error);
    }
    free(page.canvas.pixels);
    return status;
}
