#include "tools/cli/rom/specimen.h"

#include "tools/cli/command.h"
#include "tools/cli/picture.h"
#include "tools/cli/rom/map.h"

#include <glyphwire/pack.h>

#include <stdlib.h>
#include <string.h>

#define SCALE 2
#define MARGIN 4
#define LABEL_WIDTH 140
#define GLYPHS_WIDTH 576
#define WIDTH ((LABEL_WIDTH + GLYPHS_WIDTH) * SCALE)
#define WHITE 255
#define GREY 120

typedef struct sheet {
    uint8_t *pixels;
    int top; /* Of the current table. */
    const input_file *image;
    rom_sources *references;
} sheet;

static void plot(sheet *s, int x, int y, uint8_t grey) {
    for (int i = 0; i < SCALE && x >= 0 && (x + 1) * SCALE <= WIDTH; i++) {
        memset(s->pixels + (size_t)((s->top + y) * SCALE + i) * WIDTH + (size_t)x * SCALE, grey,
               SCALE);
    }
}

/* Returns the advance, or 0 if the font lacks the character. */
static int draw_character(sheet *s, gw_font *font, uint32_t character, int x) {
    gw_glyph glyph;
    if (font->type->find(font, character, NULL, &glyph) != GW_OK) {
        return 0;
    }
    gw_bitmap bitmap = {.width = glyph.width, .height = glyph.height};
    if (glyph.width > 0U && glyph.height > 0U &&
        font->type->pixels(font, glyph.id, &bitmap) == GW_OK) {
        for (int i = 0; i < glyph.width * glyph.height; i++) {
            if (gw_bitmap_pixel(&bitmap, i % glyph.width, i / glyph.width) != 0U) {
                plot(s, x + glyph.left + i % glyph.width,
                     font->baseline + glyph.top + i / glyph.width, WHITE);
            }
        }
    }
    return glyph.advance;
}

static void draw_reference(sheet *s, const gw_chip_table *table, uint16_t character, int x) {
    rom_cell cell;
    if (rom_sources_draw(s->references, character, &cell)) {
        for (int i = 0; i < table->width * table->height; i++) {
            if ((cell.rows[i / table->width] >> i % table->width & 1U) != 0U) {
                plot(s, x + i % table->width, table->height + 1 + i / table->width, GREY);
            }
        }
    }
}

static gw_status read_image(void *context, uint32_t address, uint8_t *out, size_t size) {
    memcpy(out, ((const sheet *)context)->image->bytes + address, size);
    return GW_OK;
}

static uint32_t count_codes(const gw_chip_table *table) {
    uint32_t count = 0;
    for (size_t i = 0; i < table->range_count; i++) {
        count += (uint32_t)(gw_chip_slot(table, table->ranges[i].last) - table->ranges[i].slot + 1);
    }
    return count;
}

/* The first character that the chip has in each equal share of the table's codes. */
static void draw_glyphs(sheet *s, gw_font *font, const gw_chip_table *table) {
    int pitch = table->width + 2;
    uint32_t columns = (uint32_t)(GLYPHS_WIDTH / pitch);
    uint32_t codes = count_codes(table);
    uint32_t column = 0;
    uint32_t passed = 0;
    rom_sources_select(s->references, table);
    for (uint32_t code = 1; code <= UINT16_MAX && column < columns; code++) {
        if (gw_chip_slot(table, (uint16_t)code) >= 0 && passed++ >= column * codes / columns) {
            uint16_t character = rom_character(table->charset, (uint16_t)code);
            int x = LABEL_WIDTH + (int)column * pitch;
            if (draw_character(s, font, character, x) > 0) {
                draw_reference(s, table, character, x);
                column++;
            }
        }
    }
}

static void draw_table(sheet *s, const gw_chip_map *map, size_t number) {
    /* The table alone, under a name that is no other's face. */
    gw_chip_table tables[GW_CHIP_TABLE_MAX];
    for (size_t i = 0; i < map->table_count; i++) {
        tables[i] = map->tables[i];
        tables[i].names = i == number ? "shown" : "hidden";
    }
    uint8_t memory[GW_CACHE_MEMORY(1, sizeof(rom_cell))];
    gw_cache cache;
    gw_chip chip;
    gw_chip_config config = {
        .map = &(gw_chip_map){tables, map->table_count, "shown"},
        .storage = &(gw_storage){read_image, s, (uint32_t)s->image->size},
        .cache = &cache,
        .routes = {&gw_route_gb12345, &gw_route_gb2312, &gw_route_big5, &gw_route_jis}};
    (void)gw_cache_init(&cache, memory, sizeof memory);
    (void)gw_chip_open(&chip, &config);
    draw_glyphs(s, &chip.font, &tables[number]);

    gw_pack label;
    gw_pack_open_builtin(&label);
    const gw_chip_table *table = &map->tables[number];
    for (int i = 0, x = MARGIN; i < rom_name_length(table) && x < LABEL_WIDTH - 2 * MARGIN; i++) {
        x += draw_character(s, &label.font, (uint8_t)table->names[i], x);
    }
}

static int height_of(const gw_chip_table *table) {
    return 2 * (table->height > 8U ? table->height : 8) + 2 * MARGIN;
}

gw_status rom_write_specimen(FILE *out, const gw_chip_map *map, const input_file *image,
                             rom_sources *references, gw_error *error) {
    int height = MARGIN;
    for (size_t i = 0; i < map->table_count; i++) {
        height += height_of(&map->tables[i]);
    }
    sheet s = {calloc((size_t)height * SCALE, WIDTH), MARGIN, image, references};
    if (s.pixels == NULL) {
        return FAIL_NO_MEMORY(error);
    }
    for (size_t i = 0; i < map->table_count; i++) {
        draw_table(&s, map, i);
        s.top += height_of(&map->tables[i]);
    }
    picture whole = {.bitmap = {s.pixels, WIDTH, (int16_t)(height * SCALE), GW_PACKING_GREY8}};
    gw_status status = picture_write(out, &whole, PICTURE_PLAIN_PNG, error);
    free(s.pixels);
    return status;
}
