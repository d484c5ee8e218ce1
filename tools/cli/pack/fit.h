/* The check that translations fit their box. */
#ifndef GW_TOOLS_CLI_PACK_FIT_H
#define GW_TOOLS_CLI_PACK_FIT_H

#include "tools/cli/messages/messages.h"

#include <glyphwire/text.h>

#define FIT_KEEP_WORDS_HELP "Wraps Korean at spaces in the box, as a style with keep_words does."

/* Reads WIDTHxHEIGHT, or WIDTH for one line, which leaves a height of 0. */
gw_status fit_parse(gw_rect *box, const char *text, gw_error *error);

/* A message as it is checked. Start it as all zero but for its style, and use it again for each. */
typedef struct fit_sample {
    gw_text text; /* With a digit for each placeholder, and a box that sets no limit but to wrap. */
    gw_style style;
    buffer filled, scratch;
} fit_sample;

void fit_prepare(fit_sample *sample, gw_font *font, gw_rect box, const message *source);

/* Measures it, and says whether it needs more than the box. */
bool fit_overflows(const fit_sample *sample, gw_rect box, gw_text_metrics *needs);

void fit_sample_free(fit_sample *sample);

/*
 * Lists on standard output the messages that overflow the box when they are wrapped, with a digit
 * for each placeholder. Returns how many.
 */
size_t fit_report(gw_font *font, gw_rect box, bool keep_words, const message *messages,
                  size_t count);

#endif
