/*
 * Unifont's .hex: a line is a code point, a colon, and 16 rows of 8, 16, 24 or 32 pixels, all in
 * hexadecimal. Blank lines and # comments are skipped, and of two equal code points the last
 * counts.
 */
#include "fonts/freetype/font_file.h"
#include "fonts/freetype/sprite.h"

#include <stdlib.h>
#include <string.h>
#include <unictype.h>

#define ROWS 16
#define BASELINE 14
#define DIGITS_PER_8_COLUMNS 32U
#define DIGITS_MAX 128U
#define CODE_DIGITS_MAX 8U
#define CODE_POINTS 0x110000U
#define BLOCK_SIZE 1024U

typedef struct cursor {
    const uint8_t *at, *end;
} cursor;

typedef struct entry {
    uint32_t offset; /* Of the glyph's rows in the file, or 0 if there is none. */
    uint32_t id;     /* How many glyphs come before it in the file. */
} entry;

typedef struct hex_font {
    entry *blocks[CODE_POINTS / BLOCK_SIZE]; /* By code point. NULL where the font has nothing. */
    gw_sprites sprites;
} hex_font;

static bool is_digit(uint8_t byte) {
    return (uint8_t)(byte - '0') < 10U || (uint8_t)((byte | 0x20U) - 'a') < 6U;
}

static size_t count_digits(const cursor *in) {
    const uint8_t *at = in->at;
    while (at < in->end && is_digit(*at)) {
        at++;
    }
    return (size_t)(at - in->at);
}

static uint32_t take_number(cursor *in, size_t digits) {
    uint32_t value = 0;
    for (; digits > 0U; digits--, in->at++) {
        value = value << 4 | ((*in->at & 0x0FU) + (*in->at > '9' ? 9U : 0U));
    }
    return value;
}

static bool take(cursor *in, uint8_t byte) {
    bool found = in->at < in->end && *in->at == byte;
    in->at += found ? 1 : 0;
    return found;
}

/* Passes blanks and a comment, and says whether the line or the file ends there. */
static bool skip_to_line_end(cursor *in) {
    bool in_comment = false;
    for (; in->at < in->end && *in->at != '\n' && *in->at != '\r'; in->at++) {
        in_comment = in_comment || *in->at == '#';
        if (!in_comment && *in->at != ' ' && *in->at != '\t') {
            return false;
        }
    }
    return true;
}

/* Moves to the next thing that should be a glyph, if there is one, and counts the lines passed. */
static bool next_entry(cursor *in, size_t *line) {
    while (skip_to_line_end(in)) {
        if (in->at == in->end) {
            return false;
        }
        (void)take(in, '\r');
        (void)take(in, '\n');
        ++*line;
    }
    return true;
}

static cursor start_of(const uint8_t *bytes, size_t size) {
    bool has_mark = size >= 3U && memcmp(bytes, "\xEF\xBB\xBF", 3) == 0;
    return (cursor){bytes + (has_mark ? 3 : 0), bytes + size};
}

static bool take_code_point(cursor *in, uint32_t *code_point) {
    size_t digits = count_digits(in);
    *code_point = take_number(in, digits);
    return digits > 0U && digits <= CODE_DIGITS_MAX && *code_point < CODE_POINTS && take(in, ':');
}

bool gw_looks_like_hex(const uint8_t *bytes, size_t size) {
    cursor in = start_of(bytes, size);
    size_t line = 1;
    uint32_t code_point;
    return next_entry(&in, &line) && take_code_point(&in, &code_point);
}

static bool add_entry(hex_font *hex, uint32_t code_point, entry added) {
    entry **block = &hex->blocks[code_point / BLOCK_SIZE];
    *block = *block != NULL ? *block : calloc(BLOCK_SIZE, sizeof **block);
    if (*block != NULL) {
        (*block)[code_point % BLOCK_SIZE] = added;
    }
    return *block != NULL;
}

static const entry *find_entry(const hex_font *hex, uint32_t code_point) {
    const entry *block = code_point < CODE_POINTS ? hex->blocks[code_point / BLOCK_SIZE] : NULL;
    const entry *found = block != NULL ? &block[code_point % BLOCK_SIZE] : NULL;
    return found != NULL && found->offset != 0U ? found : NULL;
}

static gw_status index_glyphs(const gw_font_file *file, const char *path, gw_error *error) {
    hex_font *hex = file->state;
    cursor in = start_of(file->bytes, file->size);
    uint32_t count = 0;
    size_t line = 1;
    while (next_entry(&in, &line)) {
        uint32_t code_point;
        if (!take_code_point(&in, &code_point)) {
            return GW_FAIL(error, GW_ERR_FORMAT,
                           "%s:%zu: a .hex line must start with a code point and a colon, such as "
                           "0041:, in plain ASCII",
                           path, line);
        }
        if (!add_entry(hex, code_point, (entry){(uint32_t)(in.at - file->bytes), count++})) {
            return GW_FAIL_FONT_MEMORY(error, path);
        }
        size_t digits = count_digits(&in);
        in.at += digits;
        if (digits == 0U || digits % DIGITS_PER_8_COLUMNS != 0U || digits > DIGITS_MAX ||
            !skip_to_line_end(&in)) {
            return GW_FAIL(error, GW_ERR_FORMAT,
                           "%s:%zu: a glyph must be 32, 64, 96 or 128 hexadecimal digits and "
                           "nothing else",
                           path, line);
        }
    }
    if (count == 0U) {
        return GW_FAIL(error, GW_ERR_FORMAT, "%s: the font has no glyphs; get a new copy", path);
    }
    return gw_sprites_init(&hex->sprites, count) == GW_OK ? GW_OK
                                                          : GW_FAIL_FONT_MEMORY(error, path);
}

static gw_status make_sprite(const gw_font_file *file, uint32_t code_point, const entry *found) {
    hex_font *hex = file->state;
    cursor in = {file->bytes + found->offset, file->bytes + file->size};
    uint8_t rows[DIGITS_MAX / 2U];
    size_t size = count_digits(&in) / 2U;
    for (size_t i = 0; i < size; i++) {
        rows[i] = (uint8_t)take_number(&in, 2);
    }
    int pitch = (int)(size / ROWS);
    gw_artwork artwork = {.bitmap = {.rows = ROWS,
                                     .width = 8U * (unsigned)pitch,
                                     .pitch = pitch,
                                     .buffer = rows,
                                     .pixel_mode = FT_PIXEL_MODE_MONO},
                          .top = -BASELINE,
                          .advance = 8 * pitch,
                          .scale = 1,
                          .source = 1};
    /* Unifont draws the vowel signs of Indic scripts in the cell of their letter, not beside it. */
    if (uc_is_general_category_withtable(code_point, UC_CATEGORY_MASK_Mc)) {
        artwork.left = -artwork.advance;
        artwork.advance = 0;
    }
    return gw_sprite_make(&hex->sprites.by_id[found->id], found->id, &artwork, 1);
}

static gw_status hex_find(gw_font *font, uint32_t code_point, const char *language,
                          gw_glyph *glyph) {
    (void)language;
    const hex_font *hex = gw_font_state(font);
    const entry *found = find_entry(hex, code_point);
    if (found == NULL) {
        return GW_ERR_NO_GLYPH;
    }
    gw_sprite *const *sprite = &hex->sprites.by_id[found->id];
    gw_status status =
        *sprite != NULL ? GW_OK : make_sprite((gw_font_file *)font, code_point, found);
    if (status == GW_OK) {
        *glyph = (*sprite)->glyph;
    }
    return status == GW_OK && glyph->width == 0U && gw_is_visible(code_point) ? GW_ERR_NO_GLYPH
                                                                              : status;
}

static gw_status hex_pixels(gw_font *font, uint32_t id, gw_bitmap *bitmap) {
    const hex_font *hex = gw_font_state(font);
    return gw_sprites_pixels(&hex->sprites, id, bitmap);
}

static void hex_release(void *state) {
    hex_font *hex = state;
    gw_sprites_free(&hex->sprites);
    for (size_t i = 0; i < CODE_POINTS / BLOCK_SIZE; i++) {
        free(hex->blocks[i]);
    }
    free(hex);
}

gw_status gw_hex_font_open(gw_font_file *file, const gw_font_file_config *config, gw_error *error) {
    static const gw_font_type type = {
        .find = hex_find, .pixels = hex_pixels, .find_breaks = gw_font_file_breaks};
    if (config->face != 0U || (config->pixels != 0U && config->pixels != ROWS)) {
        return GW_FAIL(error, GW_ERR_UNSUPPORTED,
                       "%s: a .hex font has one face of 16 pixels; leave the face and size out",
                       config->path);
    }
    hex_font *hex = calloc(1, sizeof *hex);
    if (hex == NULL) {
        return GW_FAIL_FONT_MEMORY(error, config->path);
    }
    file->state = hex;
    file->release = hex_release;
    file->facts.pixels = file->facts.own_pixels = ROWS;
    file->font = (gw_font){.type = &type, .line_height = ROWS, .baseline = BASELINE};
    return index_glyphs(file, config->path, error);
}
