/*
 * A log: lines fill the box from the top, and scroll when one arrives that has no room.
 * It scrolls by the controller's start line if it is the only node, its lines fill the screen and
 * gw_display_scroll() agrees; otherwise it redraws.
 */
#ifndef GLYPHWIRE_CONSOLE_H
#define GLYPHWIRE_CONSOLE_H

#include <glyphwire/label.h>

GW_BEGIN_DECLS

/** Bytes for a console that shows `lines` lines of `characters` characters. */
#define GW_CONSOLE_MEMORY(lines, characters)                                                       \
    ((size_t)(lines) * (sizeof(gw_console_row) + GW_LABEL_MEMORY(characters)) + sizeof(void *))

/* Private: declared here so that the caller can own the memory. */
typedef struct gw_console_row {
    gw_label label;
    size_t start, end; /* These and the next four are of a line that is yet to be shown. */
    uint8_t inside_word;
    bool right_to_left : 1, ends_in_word : 1, ends_in_hyphen : 1;
    bool shows_hyphen : 1;
    uint8_t before, after; /* Bytes of the label's text that only serve to shape the rest. */
} gw_console_row;

typedef struct gw_console_config {
    gw_font *font;         /**< Kept. */
    const gw_style *style; /**< Copied, but for its language. May be NULL. */
    gw_rect box;           /**< Holds as many whole lines as fit, and at least one. */
    void *memory;          /**< Kept. Needs no alignment. */
    size_t memory_size;
} gw_console_config;

/** Add `&console.node` to a display or group. The other fields are private. Do not copy it. */
typedef struct gw_console {
    union {
        gw_node node;
        gw_group holder;
    };
    gw_console_row *rows;
    gw_style wrapping, row_styles[2];
    int16_t row_count, used, oldest, pitch;
} gw_console;

/**
 * Starts an empty console. The style's spans, line limit and vertical alignment are ignored. If the
 * box is resized later, the number of lines stays, and so does the wrapping of those on show.
 * Fails with GW_ERR_ARGUMENT for no font, or lines of no height or over 4,096 rows, or with
 * GW_ERR_MEMORY; the console then shows nothing, and printing fails with GW_ERR_ARGUMENT.
 */
gw_status gw_console_init(gw_console *console, const gw_console_config *config);

/**
 * Appends the text on a new line, wrapped to as many as it needs; a final line end adds none.
 * Returns as gw_label_set() does, except that after GW_PENDING or a font's failure nothing was
 * appended.
 */
gw_status gw_console_print(gw_console *console, const char *string);

/** Empties the console. */
void gw_console_clear(gw_console *console);

GW_END_DECLS

#endif
