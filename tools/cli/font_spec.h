/*
 * Turns the command's font options into one open font. A SPEC is a file or a family with its
 * properties and size, CHIP:IMAGE[@TABLE] or auto@PIXELS, and several make a fallback chain.
 */
#ifndef GW_TOOLS_CLI_FONT_SPEC_H
#define GW_TOOLS_CLI_FONT_SPEC_H

#include "tools/cli/font_line.h"

#include <stdio.h>

/* All zero means the default font: Unifont if it is installed, else the built-in one. */
typedef struct font_request {
    const char *const *specs; /* Each --font, in order. */
    size_t spec_count;
    uint8_t bits; /* 1 (0 means this), 2 or 4 a pixel, for outline fonts. */
    line_request line;
    const char *language; /* --lang, or NULL. Picks among the faces of a FAMILY. Kept. */
    FILE *trace;          /* Receives font chip reads. Kept. May be NULL. */
} font_request;

/* Open fonts and the chain of them. Sets share nothing, so each thread may have its own. */
typedef struct font_set font_set;

/*
 * Opens every font of the request. Fails with GW_ERR_ARGUMENT for a SPEC or a number that is bad
 * usage, or else as opening a font does, and sets `*set` to NULL.
 */
gw_status font_set_open(font_set **set, const font_request *request, gw_error *error);

/* Opens the fonts that `set` now has, with its line. Fails likewise. */
gw_status font_set_copy(font_set **copy, const font_set *set);

/* Warns of whatever does not do what its SPEC asks. Returns how many of those lose something. */
size_t font_set_advise(const font_set *set);

/* The only font, or the chain of several. The set owns it. */
gw_font *font_set_font(font_set *set);

/* The fonts that SPECs named or `auto` picked, in order, and then NULL. */
const struct font_member *font_set_member(const font_set *set, size_t index);

/* Whether `auto` is among the SPECs. */
bool font_set_is_automatic(const font_set *set);

/*
 * Has `auto` pick fonts for this UTF-8 text, and say which. Returns whether the chain has changed,
 * and with it the ids of its glyphs. `language` may be NULL.
 */
bool font_set_cover(font_set *set, const char *text, const char *language);

/*
 * Makes the line hold this ink too, unless the request has fixed it or it is a stored font's.
 * Returns whether it has changed.
 */
bool font_set_hold(font_set *set, ink_rows ink);

/* Whether text can be measured without adding to the trace of a font chip. */
bool font_set_is_measurable(const font_set *set);

/* NULL is harmless. */
void font_set_close(font_set *set);

#endif
