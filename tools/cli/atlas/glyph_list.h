/* Every character of a font with its glyph, and a sheet to draw them on. */
#ifndef GW_TOOLS_CLI_ATLAS_GLYPH_LIST_H
#define GW_TOOLS_CLI_ATLAS_GLYPH_LIST_H

#include <glyphwire/canvas.h>
#include <glyphwire/font.h>

/* The most pixels of a sheet, each way. */
#define SHEET_SIDE_MAX 16384

typedef struct listed_glyph {
    uint32_t code_point;
    gw_glyph glyph;
    gw_point at; /* Where its bitmap goes on a sheet. For the caller to set. */
} listed_glyph;

/* In the order of the characters. Free `items` with free(). */
typedef struct glyph_list {
    listed_glyph *items;
    size_t count;
} glyph_list;

/* Fails with GW_ERR_MEMORY; `items` must be freed even then. */
gw_status glyph_list_read(glyph_list *list, gw_font *font, gw_error *error);

/* Free `canvas.pixels` with free(). */
typedef struct sheet {
    gw_canvas canvas;
    gw_bitmap bitmap;
} sheet;

/* Starts a dark sheet of greys. Fails with GW_ERR_LIMIT or _MEMORY, and leaves it all zero. */
gw_status sheet_create(sheet *page, size_t width, size_t height, gw_error *error);

/* Draws each glyph at its place. Fails as the font does. */
gw_status sheet_draw(const sheet *page, const glyph_list *list, gw_font *font, gw_error *error);

#endif
