#include "tools/cli/atlas/atlas.h"

#include "tools/cli/atlas/glyph_list.h"
#include "tools/cli/command.h"
#include "tools/cli/output.h"
#include "tools/cli/picture.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* Dark pixels between glyphs, so that an engine's filtering does not mix them. */
#define SPACING 1U

static int by_code_point(const void *left, const void *right) {
    const listed_glyph *a = left;
    const listed_glyph *b = right;
    return (int)a->code_point - (int)b->code_point;
}

static int tallest_first(const void *left, const void *right) {
    const listed_glyph *a = left;
    const listed_glyph *b = right;
    int order = b->glyph.height - a->glyph.height;
    return order != 0 ? order : by_code_point(a, b);
}

/* Puts the glyphs on shelves of this width. Returns the height, over `width` if too tall. */
static size_t shelve(const glyph_list *list, size_t width) {
    size_t x = 0;
    size_t y = 0;
    size_t bottom = 0;
    for (size_t i = 0; i < list->count && bottom <= width; i++) {
        listed_glyph *item = &list->items[i];
        if (item->glyph.width > width) {
            return SIZE_MAX;
        }
        if (x + item->glyph.width > width) {
            x = 0;
            y = bottom + SPACING;
        }
        item->at = (gw_point){(int16_t)x, (int16_t)y};
        x += item->glyph.width + SPACING;
        bottom = y + item->glyph.height > bottom ? y + item->glyph.height : bottom;
    }
    return bottom;
}

/* Both sides are powers of two, which every graphics chip takes. */
static gw_status lay_out(sheet *page, const glyph_list *list, gw_error *error) {
    size_t width = 16;
    size_t needed = 0;
    qsort(list->items, list->count, sizeof *list->items, tallest_first);
    while (width <= SHEET_SIDE_MAX && (needed = shelve(list, width)) > width) {
        width *= 2;
    }
    qsort(list->items, list->count, sizeof *list->items, by_code_point);
    size_t height = width;
    while (height > 1 && height / 2 >= needed) {
        height /= 2;
    }
    return sheet_create(page, width, height, error);
}

/* Returns the number of pairs, and writes them too if `out` is not NULL. */
static size_t write_pairs(FILE *out, const glyph_list *list, gw_font *font) {
    size_t count = 0;
    for (size_t i = 0; font->type->kern != NULL && i < list->count; i++) {
        for (size_t j = 0; (list->items[i].glyph.flags & GW_GLYPH_KERNS) && j < list->count; j++) {
            uint32_t first = list->items[i].code_point;
            uint32_t second = list->items[j].code_point;
            int16_t amount = 0;
            if (font->type->kern(font, first, second, &amount) != GW_OK || amount == 0) {
                continue;
            }
            count++;
            if (out != NULL) {
                (void)fprintf(out, "kerning first=%u second=%u amount=%d\n", first, second, amount);
            }
        }
    }
    return count;
}

static void write_metrics(FILE *out, const char *png_name, const sheet *page,
                          const glyph_list *list, gw_font *font) {
    (void)fprintf(out,
                  "info face=\"%.*s\" size=%d bold=0 italic=0 charset=\"\" unicode=1 stretchH=100 "
                  "smooth=0 aa=1 padding=0,0,0,0 spacing=%u,%u outline=0\n",
                  (int)(strlen(png_name) - strlen(".png")), png_name, font->line_height, SPACING,
                  SPACING);
    (void)fprintf(out,
                  "common lineHeight=%d base=%d scaleW=%d scaleH=%d pages=1 packed=0 alphaChnl=0 "
                  "redChnl=4 greenChnl=4 blueChnl=4\n",
                  font->line_height, font->baseline, page->bitmap.width, page->bitmap.height);
    (void)fprintf(out, "page id=0 file=\"%s\"\nchars count=%zu\n", png_name, list->count);
    for (size_t i = 0; i < list->count; i++) {
        const listed_glyph *item = &list->items[i];
        const gw_glyph *glyph = &item->glyph;
        (void)fprintf(out,
                      "char id=%u x=%d y=%d width=%d height=%d xoffset=%d yoffset=%d xadvance=%d "
                      "page=0 chnl=15\n",
                      item->code_point, item->at.x, item->at.y, glyph->width, glyph->height,
                      glyph->left, font->baseline + glyph->top, glyph->advance);
    }
    size_t pairs = write_pairs(NULL, list, font);
    if (pairs != 0) {
        (void)fprintf(out, "kernings count=%zu\n", pairs);
        (void)write_pairs(out, list, font);
    }
}

static gw_status write_atlas(output_file files[2], const char *png_name, gw_font *font,
                             gw_error *error) {
    glyph_list list;
    sheet page = {0};
    gw_status status = glyph_list_read(&list, font, error);
    if (status == GW_OK && list.count == 0) {
        status = GW_FAIL(error, GW_ERR_NO_GLYPH, "the font has no character to put in an atlas");
    }
    status = status == GW_OK ? lay_out(&page, &list, error) : status;
    status = status == GW_OK ? sheet_draw(&page, &list, font, error) : status;
    if (status == GW_OK) {
        write_metrics(files[0].stream, png_name, &page, &list, font);
        status = picture_write(files[1].stream, &(picture){.bitmap = page.bitmap},
                               PICTURE_ALPHA_PNG, error);
    }
    free(page.canvas.pixels);
    free(list.items);
    return status;
}

gw_status atlas_write(const char *path, gw_font *font, gw_error *error) {
    const char *slash = strrchr(path, '/');
    size_t name = slash != NULL ? (size_t)(slash + 1 - path) : 0;
    for (const char *at = path + name; *at != '\0'; at++) {
        /* The format has no escapes, so such a name would be read as more fields or lines. */
        if (*at == '"' || iscntrl((unsigned char)*at)) {
            return GW_FAIL(error, GW_ERR_ARGUMENT,
                           "%s: BMFont cannot name a file with a quote or a control character; "
                           "choose another name",
                           path);
        }
    }
    char *png_path = strdup(path);
    if (png_path == NULL) {
        return FAIL_NO_MEMORY(error);
    }
    memcpy(png_path + strlen(path) - strlen("fnt"), "png", sizeof "png");
    output_file files[2] = {0};
    gw_status status = output_open(&files[0], path, error);
    status = status == GW_OK ? output_open(&files[1], png_path, error) : status;
    status = status == GW_OK ? write_atlas(files, png_path + name, font, error) : status;
    free(png_path);
    return output_finish(files, 2, status, error);
}
