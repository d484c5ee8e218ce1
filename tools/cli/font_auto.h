/* The SPEC auto@PIXELS: fonts are added to the chain as the text turns out to need them. */
#ifndef GW_TOOLS_CLI_FONT_AUTO_H
#define GW_TOOLS_CLI_FONT_AUTO_H

#include "tools/cli/font_member.h"

#define AUTO_SPARES 8U

/* Set the first four fields. All zero is harmless to close. */
typedef struct font_auto {
    const font_request *request;
    font_list *list;
    unsigned pixels;
    char *properties; /* For every pick. It is freed here. */

    char *style;                  /* The properties that pick a face, or NULL. */
    size_t start, count;          /* Where the picks from the table lie in the list. */
    unsigned ranks[GW_CHAIN_MAX]; /* Their places in the table. */
    uint8_t *marks;               /* A bit for each character seen, and each script advised on. */

    /* Fonts that lacked one character, kept open to be asked for the next. */
    font_member spares[AUTO_SPARES];
    size_t spares_opened;
} font_auto;

/* Appends the Latin font, which gives the line. Fails with GW_ERR_ARGUMENT or _MEMORY. */
gw_status font_auto_start(font_auto *self, gw_error *error);

/* Adds fonts for the UTF-8 text, as far as the chain has room, and says on standard error which. */
void font_auto_cover(font_auto *self, const char *text, const char *language);

void font_auto_close(font_auto *self);

#endif
