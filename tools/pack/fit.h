/* The check that translations fit their box. */
#ifndef GW_TOOLS_PACK_FIT_H
#define GW_TOOLS_PACK_FIT_H

#include "tools/messages/messages.h"

#include <glyphwire/font.h>

/* Reads WIDTHxHEIGHT, or WIDTH for one line, which leaves a height of 0. */
gw_status fit_parse(gw_rect *box, const char *text, gw_error *error);

/*
 * Lists on standard output the messages that overflow the box when they are wrapped, with a digit
 * for each placeholder. Returns how many.
 */
size_t fit_report(gw_font *font, gw_rect box, const message *messages, size_t count);

#endif
