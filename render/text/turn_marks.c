/* Drawing marks turned. A glyph goes to the canvas in square tiles, so any size takes 16 bytes. */
#include "render/text/turn.h"

#include "render/raster/formats.h"
#include "render/raster/parts.h"

/* The side of a tile. One of lit and dark pixels is a page; one of levels has a byte a pixel. */
#define LIT_SIDE 8
#define GREY_SIDE 4

/* A glyph on its way to the canvas. */
typedef struct tiler {
    gw_bitmap bitmap;
    int16_t column, row; /* Of the tile, in the bitmap. */
    gw_source source;    /* The tile, turned, */
    gw_edges area;       /* and the part of it that shows. */
    gw_quad pixels[GREY_SIDE * GREY_SIDE / 4];
} tiler;

void gw_turn_area(const gw_turn *turn, gw_edges *area) {
    int32_t left = gw_reverses_x(turn->rotation) ? turn->width - area->right : area->left;
    int32_t top = gw_reverses_y(turn->rotation) ? turn->height - area->bottom : area->top;
    int32_t right = left + area->right - area->left;
    int32_t bottom = top + area->bottom - area->top;
    bool is_sideways = gw_is_sideways(turn->rotation);
    area->left = is_sideways ? top : left;
    area->top = is_sideways ? left : top;
    area->right = is_sideways ? bottom : right;
    area->bottom = is_sideways ? right : bottom;
}

GW_INLINE gw_bit_reader read_row(const tiler *self, size_t y) {
    gw_source glyph = {self->bitmap.pixels, gw_bitmap_stride(&self->bitmap), 0, 0,
                       self->bitmap.packing};
    return gw_bit_reader_at(&glyph, (size_t)self->column, (size_t)self->row + y);
}

GW_NOINLINE void gather_levels(tiler *self, unsigned rotation) {
    size_t width = (size_t)gw_min(self->bitmap.width - self->column, GREY_SIDE);
    size_t height = (size_t)gw_min(self->bitmap.height - self->row, GREY_SIDE);
    for (size_t y = 0; y < height; y++) {
        gw_bit_reader reader = read_row(self, y);
        size_t down = gw_reverses_y(rotation) ? GREY_SIDE - 1U - y : y;
        for (size_t x = 0; x < width; x++) {
            size_t across = gw_reverses_x(rotation) ? GREY_SIDE - 1U - x : x;
            size_t at =
                gw_is_sideways(rotation) ? across * GREY_SIDE + down : down * GREY_SIDE + across;
            ((uint8_t *)self->pixels)[at] =
                gw_read_level(&reader, gw_depth_of(self->bitmap.packing));
        }
    }
}

/* Gathers the tile as a page, with its columns in reverse if `order` is 7. */
GW_NOINLINE void gather_lit(tiler *self, size_t order) {
    uint8_t *columns = (uint8_t *)self->pixels;
    size_t width = (size_t)gw_min(self->bitmap.width - self->column, LIT_SIDE);
    self->pixels[0] = self->pixels[1] = 0;
    if (self->bitmap.packing == GW_PACKING_PAGES) {
        const uint8_t *page =
            self->bitmap.pixels + (size_t)self->row / 8U * (size_t)self->bitmap.width;
        for (size_t x = 0; x < width; x++) {
            columns[x ^ order] = page[(size_t)self->column + x];
        }
        return;
    }
    for (size_t y = (size_t)gw_min(self->bitmap.height - self->row, LIT_SIDE); y-- != 0U;) {
        gw_bit_reader reader = read_row(self, y);
        for (size_t x = 0; x < width; x++) {
            columns[x ^ order] = (uint8_t)(columns[x ^ order] * 2U + gw_read_lit(&reader));
        }
    }
}

/* Exchanging rows and columns is a quarter turn if one of the two is reversed too. */
GW_NOINLINE void turn_page(gw_quad page[2], unsigned rotation) {
    uint32_t first = gw_little_endian(page[0]);
    uint32_t second = gw_little_endian(page[1]);
    gw_turn_block(&first, &second);
    if (gw_reverses_y(rotation)) {
        uint32_t last = gw_reverse_bytes(first);
        first = gw_reverse_bytes(second);
        second = last;
    }
    if (!gw_is_sideways(rotation)) {
        gw_turn_block(&first, &second);
    }
    page[0] = gw_little_endian(first);
    page[1] = gw_little_endian(second);
}

/* Finds where the tile goes. Returns whether any of it shows. */
GW_NOINLINE bool place_tile(tiler *self, const gw_turned_brush *brush, const gw_mark *mark) {
    int32_t scale = brush->brush.scale;
    int32_t side = (int32_t)self->source.stride * scale;
    gw_edges *area = &self->area;
    area->left = mark->x + self->column * scale;
    area->top = mark->y + self->row * scale;
    area->right = gw_min(area->left + side, mark->x + mark->width * scale);
    area->bottom = gw_min(area->top + side, mark->y + mark->height * scale);
    gw_turn_area(&brush->turn, area);
    /* A tile at the glyph's edge is not full, and its pixels lie in its starting corner. */
    unsigned rotation = brush->turn.rotation;
    self->source.x = rotation != GW_ROTATE_270 ? area->right - side : area->left;
    self->source.y = rotation != GW_ROTATE_90 ? area->bottom - side : area->top;
    return gw_intersect(area, &brush->brush.canvas->clip);
}

GW_NOINLINE gw_status start_tiles(tiler *self, const gw_brush *brush, const gw_mark *mark) {
    gw_status status = gw_fetch_mark(gw_font_of_mark(brush, mark), mark, &self->bitmap);
    bool blends = gw_is_grey(gw_packing_of(&self->bitmap)) && brush->canvas->format->cover != NULL;
    self->source.pixels = (const uint8_t *)self->pixels;
    self->source.stride = blends ? GREY_SIDE : LIT_SIDE;
    self->source.packing = blends ? GW_PACKING_GREY8 : GW_PACKING_PAGES;
    self->column = (int16_t) - (int)self->source.stride;
    self->row = 0;
    return status;
}

GW_INLINE void gather(tiler *self, const gw_turned_brush *brush, int16_t side) {
    if (side == GREY_SIDE) {
        gather_levels(self, brush->turn.rotation);
    } else {
        gather_lit(self, gw_reverses_x(brush->turn.rotation) ? 7U : 0U);
        turn_page(self->pixels, brush->turn.rotation);
    }
}

/* Makes the next tile that shows, or returns false after the last. */
GW_INLINE bool next_tile(tiler *self, const gw_turned_brush *brush, const gw_mark *mark) {
    int16_t side = (int16_t)self->source.stride;
    do {
        self->column = (int16_t)(self->column + side);
        if (self->column >= mark->width) {
            self->column = 0;
            self->row = (int16_t)(self->row + side);
        }
        if (self->row >= mark->height) {
            return false;
        }
    } while (!place_tile(self, brush, mark));
    if (gw_is_in_progmem(&self->bitmap)) {
        uint8_t room[GW_PART_BYTES];
        tiler copy = *self;
        copy.bitmap = gw_copy_part(&self->bitmap, (gw_point){self->column, self->row}, room);
        copy.column = copy.row = 0;
        gather(&copy, brush, side);
        memcpy(self->pixels, copy.pixels, sizeof copy.pixels);
    } else {
        gather(self, brush, side);
    }
    return true;
}

GW_NOINLINE gw_status draw_turned_glyph(const gw_turned_brush *brush, const gw_mark *mark) {
    const gw_canvas *canvas = brush->brush.canvas;
    tiler tile;
    gw_status status = start_tiles(&tile, &brush->brush, mark);
    while (status == GW_OK && next_tile(&tile, brush, mark)) {
        if (brush->brush.scale == 1U && gw_can_blit(canvas, tile.source.packing)) {
            canvas->format->blit(canvas, &tile.source, &tile.area, brush->brush.ink);
        } else {
            gw_stretch(canvas, &tile.source, &tile.area, brush->brush.ink, brush->brush.scale);
        }
    }
    return status;
}

GW_NOINLINE void draw_turned_box(const gw_turned_brush *self, const gw_mark *mark) {
    int32_t scale = self->brush.scale;
    gw_edges area = {mark->x, mark->y, mark->x + mark->width * scale,
                     mark->y + mark->height * scale};
    gw_turn_area(&self->turn, &area);
    bool is_sideways = gw_is_sideways(self->turn.rotation);
    gw_mark box = {.id = mark->id,
                   .x = (int16_t)area.left,
                   .y = (int16_t)area.top,
                   .width = is_sideways ? mark->height : mark->width,
                   .height = is_sideways ? mark->width : mark->height};
    gw_draw_box_mark(&self->brush, &box);
}

/* The first mark from this one on that shows, or `end`. */
GW_NOINLINE const gw_mark *first_to_show(const gw_turned_brush *self, const gw_mark *mark,
                                         const gw_mark *end) {
    const gw_turn *turn = &self->turn;
    bool is_sideways = gw_is_sideways(turn->rotation);
    gw_turn back = gw_turn_of(is_sideways ? turn->height : turn->width,
                              is_sideways ? turn->width : turn->height, 4U - turn->rotation);
    gw_edges clip = self->brush.canvas->clip;
    gw_turn_area(&back, &clip);
    int32_t scale = self->brush.scale;
    while (mark != end && (mark->x >= clip.right || mark->x + mark->width * scale <= clip.left ||
                           mark->y >= clip.bottom || mark->y + mark->height * scale <= clip.top ||
                           mark->width == 0U || mark->height == 0U)) {
        mark++;
    }
    return mark;
}

static gw_status draw_turned_run(const gw_brush *brush, const gw_mark *mark, const gw_mark *end) {
    const gw_turned_brush *self = (const gw_turned_brush *)brush;
    gw_status result = GW_OK;
    for (; (mark = first_to_show(self, mark, end)) != end; mark++) {
        if ((mark->tag & GW_GLYPH_MISSING) != 0U) {
            draw_turned_box(self, mark);
        } else {
            gw_status status = draw_turned_glyph(self, mark);
            result = status > result ? status : result;
        }
    }
    return result;
}

gw_status gw_draw_turned_marks(gw_turned_brush *self, const gw_mark *mark, const gw_mark *end) {
    return gw_shows_colors(&self->brush) ? gw_draw_colors(&self->brush, mark, end, draw_turned_run)
                                         : draw_turned_run(&self->brush, mark, end);
}
