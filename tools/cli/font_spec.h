/*
 * Turns the command's font options into one open font. A SPEC is FILE[#FACE][@PIXELS],
 * FAMILY@PIXELS, FILE.gwf or CHIP:IMAGE[@TABLE], and several make a fallback chain.
 */
#ifndef GW_TOOLS_CLI_FONT_SPEC_H
#define GW_TOOLS_CLI_FONT_SPEC_H

#include <glyphwire/font.h>

#include <stdio.h>

/* All zero means the default font: Unifont if it is installed, else the built-in one. */
typedef struct font_request {
    const char *const *specs; /* Each --font, in order. */
    size_t spec_count;
    uint8_t bits;        /* 1 (0 means this), 2 or 4 a pixel, for outline fonts. */
    int16_t line_height; /* --line-height, or 0. Given alone, it centres the fonts' own line. */
    int16_t baseline;    /* --baseline, if `has_baseline`. */
    bool has_baseline;
    const char *language; /* --lang, or NULL. Picks among the faces of a FAMILY. */
    FILE *trace;          /* Receives font chip reads. Kept. May be NULL. */
} font_request;

/* Open fonts and the chain of them. Sets share nothing, so each thread may open its own. */
typedef struct font_set font_set;

/*
 * Opens every font of the request, which is not kept. Fails with GW_ERR_ARGUMENT for a SPEC or a
 * number that is bad usage, or else as opening a font does, and sets `*set` to NULL.
 */
gw_status font_set_open(font_set **set, const font_request *request, gw_error *error);

/* The only font, or the chain of several, with the line that was asked for. The set owns it. */
gw_font *font_set_font(font_set *set);

/* NULL is harmless. */
void font_set_close(font_set *set);

#endif
