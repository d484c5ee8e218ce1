/*
 * Lines of text for chips that have no room for layout, such as an Arduino Uno's: one glyph a
 * character, from left to right, in a font of 1 bit a pixel. There is no kerning or shaping.
 *
 * Both functions take `length` bytes of UTF-8. They return GW_ERR_NO_GLYPH if a box stood in for a
 * character, and fail with GW_ERR_ARGUMENT if there is no open font, or as the font does.
 */
#ifndef GLYPHWIRE_PLAIN_H
#define GLYPHWIRE_PLAIN_H

#include <glyphwire/canvas.h>
#include <glyphwire/font.h>

GW_BEGIN_DECLS

typedef struct gw_plain_line {
    size_t length; /**< Its bytes, without the line end or the spaces at its end. */
    size_t next;   /**< Where the next line starts. Above 0, unless the text is empty. */
    int16_t width;
} gw_plain_line;

/**
 * Finds the first line that fits `width`. It ends at \n; or else after a space or hyphen, or before
 * an ideograph; or else where it is full. It has at least one character.
 */
gw_status gw_plain_fit(gw_font *font, const char *string, size_t length, int16_t width,
                       gw_plain_line *line);

/** Draws a line with its top left at `at`. Fails with GW_ERR_UNSUPPORTED for a grey font. */
gw_status gw_plain_draw(const gw_canvas *canvas, gw_font *font, const char *string, size_t length,
                        gw_point at, gw_ink ink);

GW_END_DECLS

#endif
