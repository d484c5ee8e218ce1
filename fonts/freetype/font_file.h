/* What the kinds of font file share. */
#ifndef GW_FONTS_FREETYPE_FONT_FILE_H
#define GW_FONTS_FREETYPE_FONT_FILE_H

#include "fonts/freetype/dictionary.h"
#include "fonts/freetype/facts.h"
#include "render/base/explain.h"
#include <glyphwire/pack.h>

typedef struct gw_font_file {
    union {
        gw_font font;
        gw_pack pack;
    };
    const uint8_t *bytes; /* The whole file, inflated if it was gzipped. */
    size_t size;
    uint8_t *owned; /* The same, unless they are the caller's. */
    gw_font_facts facts;
    gw_dictionary *dictionary; /* NULL until some text needs it. */
    void *state; /* The kind's own. Set with `release`, which runs even if opening fails. */
    void (*release)(void *state);
    /* Optional. Gives the character that a named glyph draws, or 0. */
    uint32_t (*character_named)(void *state, const char *name);
    /* Of a face with layout rules: its shaper, and what a font in front does to its glyphs. */
    struct gw_shaper *shaper;
    uint8_t embolden;
    int8_t rise;
} gw_font_file;

static inline void *gw_font_state(gw_font *font) {
    return ((gw_font_file *)font)->state;
}

/* The `find_breaks` of every kind but a pack, which has its own. */
gw_status gw_font_file_breaks(gw_font *font, const gw_word *word, uint8_t *breaks);

#define GW_FAIL_FONT_MEMORY(error, path)                                                           \
    GW_FAIL(error, GW_ERR_MEMORY, "%s: not enough memory for the font", path)

/* Sets the bytes of `file`, from the config's memory or else from its path. */
gw_status gw_font_file_load(gw_font_file *file, const gw_font_file_config *config, gw_error *error);

/* Each kind fills `file->font` from `file->bytes`. The config's path only serves messages. */
gw_status gw_hex_font_open(gw_font_file *file, const gw_font_file_config *config, gw_error *error);
gw_status gw_face_font_open(gw_font_file *file, const gw_font_file_config *config, gw_error *error);

/* Whether the bytes start as a .hex file does. */
bool gw_looks_like_hex(const uint8_t *bytes, size_t size);

/*
 * Applies the config's ranges, bold, rise and tabular digits to an open font of any kind, if it has
 * any. `*file` then becomes a new font that owns the old one. Close it whatever the result.
 */
gw_status gw_font_adjust(gw_font_file **file, const gw_font_file_config *config, gw_error *error);

#endif
