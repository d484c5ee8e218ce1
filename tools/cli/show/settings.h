/* The options of `glyphwire show`. */
#ifndef GW_TOOLS_CLI_SHOW_SETTINGS_H
#define GW_TOOLS_CLI_SHOW_SETTINGS_H

#include "tools/cli/font_options.h"
#include "tools/cli/show/screen.h"

typedef struct show_settings {
    const char *text, *file, *encoding;
    bool follow, tail, test_picture;

    font_options fonts;
    const char *language, *color, *background;
    cli_number align, direction, scale;
    bool no_wrap, keep_words, ellipsis;

    screen_options screen;

    const char *output, *trace;
    cli_number format;
    bool damage, stats;
} show_settings;

#endif
