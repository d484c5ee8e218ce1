/* The proof sheet: the messages that have problems, then each language's. */
#ifndef GW_TOOLS_CLI_PROOF_SHEET_H
#define GW_TOOLS_CLI_PROOF_SHEET_H

#include "tools/cli/messages/messages.h"

#include <glyphwire/font.h>

#include <stdio.h>

/* `box` is as fit_parse() gives it. Fails as picture_write() does. */
gw_status proof_write(FILE *out, gw_font *font, gw_rect box, bool keep_words,
                      const message_list *messages, gw_error *error);

#endif
