/* Fonts from files, through FreeType and HarfBuzz. Part of glyphwire::hosted, so it uses the heap.
 */
#ifndef GLYPHWIRE_HOSTED_FONTS_H
#define GLYPHWIRE_HOSTED_FONTS_H

#include <glyphwire/font.h>

GW_BEGIN_DECLS

typedef struct gw_font_file_config {
    const char *path; /**< Whatever FreeType reads, a Unifont .hex, or a .gwf pack. */
    uint32_t face;    /**< In a collection; bits 16 and up pick a variable font's named instance. */
    uint16_t pixels;  /**< The em's height. 0 means a bitmap font's own size, or else 16. */
    uint8_t bits;     /**< 1 (hinted; 0 means this), 2 or 4 a pixel. Packs keep their own. */
} gw_font_file_config;

/**
 * Opens a font, which the caller closes. Fonts share nothing, so each may have its own thread.
 * Fails with GW_ERR_IO, GW_ERR_FORMAT, GW_ERR_VERSION, GW_ERR_UNSUPPORTED, GW_ERR_LIMIT or
 * GW_ERR_MEMORY, and sets `*font` to NULL.
 */
gw_status gw_font_file_open(gw_font **font, const gw_font_file_config *config, gw_error *error);

/** Frees a font from gw_font_file_open(). NULL is harmless. */
void gw_font_file_close(gw_font *font);

GW_END_DECLS

#endif
