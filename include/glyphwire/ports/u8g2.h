/* Glyphwire's text in u8g2's buffer, and so on any of its displays. Link glyphwire::u8g2. */
#ifndef GLYPHWIRE_PORTS_U8G2_H
#define GLYPHWIRE_PORTS_U8G2_H

#include <glyphwire/text.h>

GW_BEGIN_DECLS

struct u8g2_struct;

/**
 * Draws as u8g2's own calls do: in its rotation, clip window and draw colour, into the full buffer
 * or the present page. Pass a u8g2_t's address, or in C++ getU8g2(). The text is placed by its box,
 * not its baseline. Returns as gw_text_draw() does.
 */
gw_status gw_u8g2_draw_text(struct u8g2_struct *u8g2, const gw_text *text);

GW_END_DECLS

#endif
