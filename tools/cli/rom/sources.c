#include "tools/cli/rom/sources.h"

#include "tools/cli/command.h"
#include "tools/cli/font_spec.h"
#include "tools/cli/rom/map.h"

#include <stdlib.h>
#include <string.h>
#include <unictype.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define X11 "/usr/share/fonts/X11/misc/"
#define SMALLEST_SIZE 6

/* How many rows shorter than a cell a font of a fixed size may be. */
#define SLACK_ROWS 3

typedef enum use { ANY_TABLE, CJK_TABLE, JAPANESE_TABLE, HALF_WIDTH_TABLE } use;

/* Bitmap fonts first, because they were drawn for these sizes. */
static const struct installed {
    const char *spec;
    use use;
} installed[] = {
    {"/usr/share/unifont/unifont_jp.hex", JAPANESE_TABLE},
    {"/usr/share/unifont/unifont.hex", ANY_TABLE},
    {X11 "6x12.pcf.gz", ANY_TABLE},
    {X11 "clR8x8.pcf.gz", ANY_TABLE},
    {X11 "5x7.pcf.gz", ANY_TABLE},
    {"DejaVu Sans Mono", HALF_WIDTH_TABLE},
    {"DejaVu Sans", ANY_TABLE},
    {"Noto Sans", ANY_TABLE},
    {"Noto Sans Arabic", ANY_TABLE},
    {"Noto Naskh Arabic", ANY_TABLE},
    {"Noto Sans CJK JP", JAPANESE_TABLE},
    {"Noto Sans CJK SC", CJK_TABLE},
};

/* Tables share fonts, so each is opened once. */
typedef struct opened {
    struct opened *next;
    font_set *set; /* NULL if it would not open. */
    char spec[];
} opened;

/* A SPEC as it serves the selected table. */
typedef struct candidate {
    bool tried;
    const opened *font; /* NULL if it does not suit. */
    int baseline;       /* The table's, unless the font's descenders need more room. */
    size_t drawn;
} candidate;

struct rom_sources {
    const char *const *specs;
    size_t spec_count;
    opened *fonts;
    const gw_chip_table *table;
    candidate candidates[];
};

static const opened *open_font(rom_sources *sources, const char *spec, int pixels,
                               gw_error *error) {
    size_t size = strlen(spec) + sizeof "@-2147483648";
    opened *font = calloc(1, sizeof *font + size);
    if (font == NULL) {
        (void)FAIL_NO_MEMORY(error);
        return NULL;
    }
    (void)snprintf(font->spec, size, pixels != 0 ? "%s@%d" : "%s", spec, pixels);
    for (const opened *each = sources->fonts; each != NULL; each = each->next) {
        if (strcmp(each->spec, font->spec) == 0) {
            free(font);
            return each->set != NULL ? each : NULL;
        }
    }
    font_request request = {.specs = (const char *[]){font->spec}, .spec_count = 1};
    (void)font_set_open(&font->set, &request, error);
    font->next = sources->fonts;
    sources->fonts = font;
    return font->set != NULL ? font : NULL;
}

/* A glyph with its ink moved to the top left of a cell. */
typedef struct drawing {
    rom_cell cell;
    int left, top, width, height;
} drawing;

static bool draw_glyph(const opened *from, uint16_t character, const char *language, drawing *out) {
    gw_font *font = font_set_font(from->set);
    gw_glyph glyph;
    if (font->type->find(font, character, language, &glyph) != GW_OK) {
        return false;
    }
    *out = (drawing){.cell.advance = (uint16_t)(glyph.advance > 0 ? glyph.advance : 0)};
    gw_bitmap bitmap = {.width = glyph.width, .height = glyph.height};
    if (glyph.width == 0U || glyph.height == 0U) {
        return true;
    }
    if (font->type->pixels(font, glyph.id, &bitmap) != GW_OK) {
        return false;
    }
    out->left = glyph.left;
    out->top = glyph.top;
    out->width = glyph.width;
    out->height = glyph.height;
    if (glyph.width > GW_CHIP_CELL_MAX || glyph.height > GW_CHIP_CELL_MAX) {
        return true; /* It will not fit. */
    }
    rom_cell whole = {0};
    for (int y = 0; y < glyph.height; y++) {
        for (int x = 0; x < glyph.width; x++) {
            whole.rows[y] |= (uint32_t)(gw_bitmap_pixel(&bitmap, x, y) >= 128U) << x;
        }
    }
    gw_edges ink = rom_cell_ink(&whole);
    for (int y = ink.top; y < ink.bottom; y++) {
        out->cell.rows[y - ink.top] = whole.rows[y] >> ink.left;
    }
    out->left += ink.left;
    out->top += ink.top;
    out->width = ink.right - ink.left;
    out->height = ink.bottom - ink.top;
    return true;
}

static int usable_width(const gw_chip_table *table) {
    return table->advance != 0U && table->advance < table->width ? table->advance : table->width;
}

static bool is_square(const gw_chip_table *table) {
    return table->advance == table->height && table->height > 8U;
}

static bool is_arabic(uint16_t character) {
    return uc_bidi_class(character) == UC_BIDI_AL || (character >= 0x600U && character <= 0x6FFU);
}

/* The box that holds those of the characters that the font has. Returns whether it has any. */
static bool measure(const opened *font, const uint16_t *characters, gw_edges *box) {
    *box = (gw_edges){0};
    for (drawing each; *characters != 0U; characters++) {
        if (draw_glyph(font, *characters, NULL, &each)) {
            box->top = each.top < box->top ? each.top : box->top;
            box->bottom =
                each.top + each.height > box->bottom ? each.top + each.height : box->bottom;
            box->right = each.width > box->right ? each.width : box->right;
        }
    }
    return box->right > 0;
}

/*
 * Judges by a few large characters of the table's script. An accent must fit, but does not push
 * the other letters off their baseline.
 */
static bool fits(const gw_chip_table *table, candidate *source) {
    const uint16_t *samples = is_square(table)                    ? u"國高"
                              : is_arabic(table->ranges[0].first) ? u"عجكل"
                                                                  : NULL;
    gw_edges box;
    gw_edges accented = {0};
    if (samples == NULL || !measure(source->font, samples, &box)) {
        (void)measure(source->font, u"MWbg", &box);
        (void)measure(source->font, u"É", &accented);
    }
    int highest = table->height - box.bottom;
    int top = accented.top < box.top ? accented.top : box.top;
    source->baseline = table->baseline < highest ? table->baseline : highest;
    source->baseline = source->baseline > -box.top ? source->baseline : -box.top;
    return box.right <= usable_width(table) && box.bottom - top <= table->height;
}

static void size_font(rom_sources *sources, const char *spec, candidate *source) {
    const gw_chip_table *table = sources->table;
    for (int pixels = table->height; pixels >= SMALLEST_SIZE; pixels--) {
        source->font = open_font(sources, spec, pixels, NULL);
        if (source->font == NULL) {
            break;
        }
        if (fits(table, source)) {
            return;
        }
    }
    source->font = open_font(sources, spec, 0, NULL);
    if (source->font != NULL &&
        (font_set_font(source->font->set)->line_height + SLACK_ROWS < table->height ||
         !fits(table, source))) {
        source->font = NULL;
    }
}

static const char *spec_for(const rom_sources *sources, size_t i) {
    if (i < sources->spec_count) {
        return sources->specs[i];
    }
    const gw_chip_table *table = sources->table;
    const struct installed *font = &installed[i - sources->spec_count];
    const bool applies[] = {[ANY_TABLE] = true,
                            [CJK_TABLE] = is_square(table) ||
                                          table->charset != GW_CHARSET_UNICODE ||
                                          table->ranges[0].first >= 0xFF00U,
                            [JAPANESE_TABLE] = table->forms == GW_CHIP_JAPANESE,
                            [HALF_WIDTH_TABLE] = table->advance != 0U && !is_square(table)};
    return applies[font->use] ? font->spec : NULL;
}

static int clamp(int value, int low, int high) {
    return value < low ? low : value > high ? high : value;
}

/* Sets the advance and returns the first column. Arabic keeps its own spacing, so that it joins. */
static int place(const gw_chip_table *table, uint16_t character, const drawing *glyph,
                 rom_cell *cell) {
    int advance = glyph->cell.advance;
    if (table->advance != 0U) {
        cell->advance = table->advance;
        return clamp(glyph->left + (table->advance - advance) / 2, 0,
                     usable_width(table) - glyph->width);
    }
    if (is_arabic(character) && advance > 0) {
        cell->advance = (uint16_t)clamp(advance, 1, table->width);
        return glyph->left;
    }
    cell->advance =
        (uint16_t)clamp(glyph->width > 0 ? glyph->width + 1 : table->height / 4, 1, table->width);
    return 0;
}

/* Brings an accent down towards its letter, by at most `rows` blank rows. */
static void squeeze(drawing *glyph, int rows) {
    uint32_t *ink = glyph->cell.rows;
    for (int y = glyph->height - 1; y > 0 && rows > 0; y--) {
        if (ink[y] == 0U) {
            memmove(ink + y, ink + y + 1, (size_t)(glyph->height - 1 - y) * sizeof *ink);
            glyph->height--;
            glyph->top++;
            rows--;
        }
    }
}

static bool draw_from(const gw_chip_table *table, const candidate *source, uint16_t character,
                      rom_cell *cell) {
    drawing glyph;
    const char *language = table->forms == GW_CHIP_JAPANESE ? "ja" : NULL;
    if (source->font == NULL || !draw_glyph(source->font, character, language, &glyph) ||
        glyph.width > usable_width(table) || glyph.height > table->height) {
        return false;
    }
    if (!is_square(table) && !is_arabic(character)) {
        squeeze(&glyph, -(source->baseline + glyph.top));
    }
    *cell = (rom_cell){0};
    int left =
        clamp(place(table, character, &glyph, cell), 1 - GW_CHIP_CELL_MAX, GW_CHIP_CELL_MAX - 1);
    int top = clamp(source->baseline + glyph.top, 0, table->height - glyph.height);
    bool bold = strstr(table->names, "bold") != NULL;
    for (int y = 0; y < glyph.height; y++) {
        uint32_t row = left >= 0 ? glyph.cell.rows[y] << left : glyph.cell.rows[y] >> -left;
        /* Thickens strokes leftwards, but leaves gaps of one pixel open. */
        cell->rows[top + y] = bold ? row | (row >> 1 & ~(row << 1)) : row;
    }
    return true;
}

bool rom_sources_draw_next(rom_sources *sources, size_t *next, uint16_t character, rom_cell *cell) {
    /* Unifont has placeholders for these. */
    if (uc_is_general_category_withtable(character, UC_CATEGORY_MASK_C)) {
        return false;
    }
    while (*next < sources->spec_count + COUNT(installed)) {
        size_t i = (*next)++;
        candidate *source = &sources->candidates[i];
        const char *spec = source->tried ? NULL : spec_for(sources, i);
        source->tried = true;
        if (spec != NULL) {
            size_font(sources, spec, source);
        }
        if (draw_from(sources->table, source, character, cell)) {
            source->drawn++;
            return true;
        }
    }
    return false;
}

bool rom_sources_draw(rom_sources *sources, uint16_t character, rom_cell *cell) {
    size_t next = 0;
    return rom_sources_draw_next(sources, &next, character, cell);
}

void rom_sources_select(rom_sources *sources, const gw_chip_table *table) {
    sources->table = table;
    memset(sources->candidates, 0, (sources->spec_count + COUNT(installed)) * sizeof(candidate));
}

void rom_sources_describe(const rom_sources *sources, char *text, size_t size) {
    size_t length = 0;
    text[0] = '\0';
    for (size_t i = 0; i < sources->spec_count + COUNT(installed) && length < size; i++) {
        const candidate *source = &sources->candidates[i];
        if (source->drawn > 0U) {
            const char *slash = strrchr(source->font->spec, '/');
            const char *name = slash != NULL ? slash + 1 : source->font->spec;
            length += (size_t)snprintf(text + length, size - length, "%s%zu from %.*s",
                                       length > 0U ? ", " : "", source->drawn,
                                       (int)strcspn(name, "\r\n"), name);
        }
    }
}

gw_status rom_sources_open(rom_sources **sources, const char *const *specs, size_t count,
                           gw_error *error) {
    *sources = calloc(1, sizeof **sources + (count + COUNT(installed)) * sizeof(candidate));
    if (*sources == NULL) {
        return FAIL_NO_MEMORY(error);
    }
    (*sources)->specs = specs;
    (*sources)->spec_count = count;
    for (size_t i = 0; i < count; i++) {
        if (open_font(*sources, specs[i], 16, NULL) == NULL &&
            open_font(*sources, specs[i], 0, error) == NULL) {
            rom_sources_close(*sources);
            *sources = NULL;
            return GW_ERR_IO;
        }
    }
    return GW_OK;
}

void rom_sources_close(rom_sources *sources) {
    while (sources != NULL && sources->fonts != NULL) {
        opened *font = sources->fonts;
        sources->fonts = font->next;
        font_set_close(font->set);
        free(font);
    }
    free(sources);
}
