/* The font SPEC CHIP:IMAGE[@TABLE]: an image of a font chip, read through the flash emulator. */
#ifndef GW_TOOLS_CLI_CHIP_FONT_H
#define GW_TOOLS_CLI_CHIP_FONT_H

#include <glyphwire/font.h>

#include <stdio.h>

typedef struct chip_font chip_font;

/* Whether `spec` starts with a built-in chip's name, or a path that ends in .map, and a colon. */
bool chip_font_is_spec(const char *spec);

/* `trace`, if not NULL, is kept and gets a `G ADDRESS LENGTH` line for each read. */
gw_status chip_font_open(chip_font **font, const char *spec, FILE *trace, gw_error *error);

/* Valid until the font is closed. */
gw_font *chip_font_get(chip_font *font);

/* Takes NULL too. */
void chip_font_close(chip_font *font);

#endif
