/* Fonts from files, through FreeType and HarfBuzz. Part of glyphwire::hosted; uses the heap. */
#ifndef GLYPHWIRE_HOSTED_FONTS_H
#define GLYPHWIRE_HOSTED_FONTS_H

#include <glyphwire/font.h>

GW_BEGIN_DECLS

/** Characters that a font offers, by its own code points or by the name of one glyph. */
typedef struct gw_font_range {
    uint32_t first, last; /**< Both included. A `last` of 0 means `first` alone. */
    uint32_t to;          /**< Moves them, so that they start here. 0 leaves them in place. */
    const char *name;     /**< In place of `first` and `last`: a glyph's name, or its ligature. */
} gw_font_range;

/** Only `bytes` is kept after gw_font_file_open(). */
typedef struct gw_font_file_config {
    const char *path; /**< Whatever FreeType reads, a Unifont .hex, or a .gwf pack. */
    uint32_t face;    /**< In a collection; bits 16 and up pick a variable font's named instance. */
    uint16_t pixels;  /**< The em's height. 0 means a bitmap font's own size, or else 16. */
    uint8_t bits;     /**< 1 (hinted; 0 means this), 2 or 4 a pixel. Packs keep their own. */

    /** The file's content. No file is then read, and `path` is an optional name for messages. */
    const void *bytes;
    size_t size;

    /** OpenType features in HarfBuzz's syntax, such as "tnum,-kern". "tnum" serves any font. */
    const char *features;
    const char *variations; /**< A variable font's axes, likewise: "wght=650,wdth=80". */

    /**
     * If there are any, the font offers only these, and the first that holds a character counts.
     * An outline font's line then holds just their ink.
     */
    const gw_font_range *ranges;
    size_t range_count;

    uint8_t embolden; /**< Synthetic bold: the columns added to every stem and advance. */
    int8_t rise;      /**< Rows by which glyphs and line lie above those of the chain's others. */
} gw_font_file_config;

/**
 * Opens a font, which the caller closes. Fonts share nothing, so each may have its own thread.
 * A visible character that the font leaves blank counts as missing.
 *
 * Fails with GW_ERR_ARGUMENT, GW_ERR_IO, GW_ERR_FORMAT, GW_ERR_VERSION, GW_ERR_LIMIT or
 * GW_ERR_MEMORY; with GW_ERR_UNSUPPORTED for a face, size, feature or value of an axis that the
 * font lacks; or with GW_ERR_NO_GLYPH for a name that it lacks. `*font` is then NULL.
 */
gw_status gw_font_file_open(gw_font **font, const gw_font_file_config *config, gw_error *error);

/** Frees a font from gw_font_file_open(). NULL is harmless. */
void gw_font_file_close(gw_font *font);

GW_END_DECLS

#endif
