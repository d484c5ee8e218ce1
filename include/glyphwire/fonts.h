/*
 * Ready-made fonts of 1 bit a pixel, named by the height of their em. A program links only those
 * that it names. They keep the licences of their sources, all of which closed firmware may use:
 * docs/ready-fonts.md has the credits, the sizes and a specimen.
 *
 * Each function opens a font in place, as gw_pack_open() does, and returns GW_OK. It needs no cache
 * and there is nothing to close. Use `&pack->font`.
 */
#ifndef GLYPHWIRE_FONTS_H
#define GLYPHWIRE_FONTS_H

#include <glyphwire/icons.h>
#include <glyphwire/pack.h>

GW_BEGIN_DECLS

/** Proportional and kerned: Latin-1, Latin Extended-A, Greek, Cyrillic, quotes, euro and arrows. */
gw_status gw_font_sans_10_open(gw_pack *pack);
gw_status gw_font_sans_12_open(gw_pack *pack);
gw_status gw_font_sans_16_open(gw_pack *pack);
gw_status gw_font_bold_12_open(gw_pack *pack);

/** The same characters in cells of one size. */
gw_status gw_font_fixed_5x8_open(gw_pack *pack);
gw_status gw_font_fixed_6x13_open(gw_pack *pack);

/** Bold tabular digits, the space, "%+,-./:ACFMP" and the degree sign, in a trimmed line. */
gw_status gw_font_digits_24_open(gw_pack *pack);
gw_status gw_font_digits_32_open(gw_pack *pack);
gw_status gw_font_digits_48_open(gw_pack *pack);

/** The GW_ICON_ strings of <glyphwire/icons.h>. Chain one with a font of text to mix them. */
gw_status gw_font_icons_16_open(gw_pack *pack);
gw_status gw_font_icons_24_open(gw_pack *pack);

/** ASCII, Hebrew, and Arabic with the letters of Persian and Urdu. */
gw_status gw_font_arabic_hebrew_16_open(gw_pack *pack);

/*
 * These have ASCII too, and all but the Korean have full-width punctuation. Each is over 32 KB, so
 * it is left out where `ptrdiff_t` has 16 bits.
 */

/** The 3,755 common characters of GB 2312. */
gw_status gw_font_chinese_16_open(gw_pack *pack);

/** The 5,401 common characters of Big5. */
gw_status gw_font_chinese_traditional_16_open(gw_pack *pack);

/** Kana, the first level of JIS X 0208, and the Joyo kanji of its second. */
gw_status gw_font_japanese_12_open(gw_pack *pack);

/** The 2,350 syllables of KS X 1001. */
gw_status gw_font_korean_12_open(gw_pack *pack);

GW_END_DECLS

#endif
