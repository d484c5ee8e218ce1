/* Users' text and pictures, inside an HTML page that needs no other file. */
#ifndef GW_TOOLS_CLI_PROOF_HTML_H
#define GW_TOOLS_CLI_PROOF_HTML_H

#include <glyphwire/bitmap.h>

#include <stdio.h>

/* Safe as content, and as an attribute's value in double quotes. What is not UTF-8 is replaced. */
void html_text(FILE *out, const char *text);

/* An <img> of twice the bitmap's size. Fails as picture_write() does. */
gw_status html_picture(FILE *out, const gw_bitmap *bitmap, gw_error *error);

#endif
