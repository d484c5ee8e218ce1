/* The text on the screen, in a label or a console, and what the user should know about it. */
#ifndef GW_TOOLS_CLI_SHOW_CONTENT_H
#define GW_TOOLS_CLI_SHOW_CONTENT_H

#include "tools/cli/font_spec.h"

#include <glyphwire/console.h>

/* The most bytes that are set at once. The largest panel shows far fewer. */
#define CONTENT_TEXT_MAX 8192

/* As many lines of a log as any panel shows. */
#define CONTENT_HISTORY 64U

typedef struct show_content {
    gw_display *display;
    font_set *fonts;
    gw_label label;
    gw_console console;
    gw_color color;
    gw_text layout; /* All but the string of what is being set. */
    bool is_log, hinted, noted_shortening, noted_clipping;
    size_t line_max; /* The bytes that a line may take if it does not wrap. */
    size_t warnings;
    void *memory;
    char *history[CONTENT_HISTORY]; /* A log's last lines, to lay out again if the line grows. */
    size_t logged;
    uint8_t *named; /* A bit for each character that has been reported as missing. */
} show_content;

/* Adds a label, or for a log a console, that fills the display. `fonts` and `style` are kept. */
gw_status content_open(show_content *content, gw_display *display, font_set *fonts,
                       const gw_style *style, gw_color color, bool is_log, gw_error *error);

/*
 * Replaces the label's text, or appends to the log, and first fits the fonts and their line to it.
 * A missing glyph is only a warning.
 */
gw_status content_set(show_content *content, const char *string, gw_error *error);

/* Warns, once, if the middle that a line has lost to `line_max` is what should be seen. */
void content_note_shortened_line(show_content *content);

/* Harmless on content that is all zero. */
void content_close(show_content *content);

#endif
