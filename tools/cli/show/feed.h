/* Cuts text into the screens or lines that are shown, in constant memory however long it is. */
#ifndef GW_TOOLS_CLI_SHOW_FEED_H
#define GW_TOOLS_CLI_SHOW_FEED_H

#include "tools/cli/show/viewer.h"

/* Shows the start of the text, which is valid UTF-8, as one screen. */
gw_status feed_text(show_viewer *viewer, const char *string, size_t length, gw_error *error);

/* Likewise for an argument, which may be in any state. */
gw_status feed_argument(show_viewer *viewer, const char *argument, gw_error *error);

/* Shows standard input as the settings say, until it ends or the reader of the output leaves. */
gw_status feed_standard_input(show_viewer *viewer, gw_error *error);

/* From now on, an interrupt, a hang-up or a request to terminate ends the input. */
void feed_catch_signals(void);

#endif
