#include "tools/show/content.h"

#include "tools/cli/command.h"
#include "tools/cli/decode.h"

#include <stdlib.h>
#include <string.h>

/* Composing can triple the length of text. */
#define SCRATCH_SIZE GW_TEXT_SCRATCH(3 * CONTENT_TEXT_MAX)

enum { CODE_POINTS = 0x110000, LOG_LINE_CHARACTERS = 1024, LINES_MAX = 22 };

static gw_status fail_to_set(gw_status status, gw_error *error) {
    if (status == GW_ERR_LIMIT) {
        return GW_FAIL(error, status,
                       "a glyph of the text is over 255 pixels wide or high; give --font a smaller "
                       "size, and enlarge it with --scale");
    }
    return GW_FAIL(error, status, "cannot lay the text out: %s; check the files given to --font",
                   gw_status_message(status));
}

gw_status content_open(show_content *content, gw_display *display, gw_font *font,
                       const gw_style *style, bool is_log, gw_error *error) {
    const gw_rect box = gw_display_bounds(display);
    const int lines = box.height / font->line_height + 1;
    const size_t share = CONTENT_TEXT_MAX / (size_t)(lines < LINES_MAX ? lines : LINES_MAX);
    const size_t size = is_log ? GW_CONSOLE_MEMORY(lines, LOG_LINE_CHARACTERS) : UINT16_MAX;
    *content = (show_content){.layout = {.font = font,
                                         .style = style,
                                         .box = box,
                                         .scratch = malloc(SCRATCH_SIZE),
                                         .scratch_size = SCRATCH_SIZE},
                              .is_log = is_log,
                              .line_max = is_log ? LOG_LINE_CHARACTERS : share,
                              .memory = malloc(size),
                              .named = calloc(CODE_POINTS / 8, 1)};
    if (content->layout.scratch == NULL || content->memory == NULL || content->named == NULL) {
        return FAIL_NO_MEMORY(error);
    }
    gw_status status;
    if (is_log) {
        content->layout.box.height = GW_UNBOUNDED;
        status = gw_console_init(&content->console,
                                 &(gw_console_config){font, style, box, content->memory, size});
    } else {
        gw_label_init(&content->label, font, box, content->memory, size);
        status = gw_label_set_style(&content->label, style);
    }
    if (status != GW_OK) {
        return fail_to_set(status, error);
    }
    gw_display_add(display, is_log ? &content->console.node : &content->label.node);
    return GW_OK;
}

static uint8_t notes_on(show_content *content, const char *string) {
    gw_text_metrics metrics = {0};
    content->layout.string = string;
    (void)gw_text_measure(&content->layout, &metrics);
    return metrics.notes;
}

static gw_status name_if_missing(void *context, const gw_piece *piece) {
    show_content *content = context;
    const uint32_t character = piece->glyph.id;
    if (piece->kind == GW_PIECE_MISSING && character < CODE_POINTS &&
        (content->named[character / 8] >> character % 8 & 1) == 0) {
        content->named[character / 8] |= (uint8_t)(1U << character % 8);
        cli_warn("no glyph for U+%04X, so a box is drawn; add a --font that has it", character);
        content->warnings++;
    }
    return GW_OK;
}

static bool is_ascii(const char *string) {
    while (*string != '\0' && (unsigned char)*string < 0x80) {
        string++;
    }
    return *string == '\0';
}

static void hint_if_unshaped(show_content *content, const char *string) {
    if (content->hinted || is_ascii(string)) {
        return;
    }
    const uint8_t notes = content->is_log ? notes_on(content, string) : content->label.notes;
    if ((notes & GW_NOTE_UNSHAPED) != 0) {
        cli_warn("some words need shaping that this font lacks, and may look wrong; use an "
                 "OpenType --font for the script, or a pack made from one with this --text");
        content->hinted = true;
        content->warnings++;
    }
}

static gw_status set_exactly(show_content *content, const char *string, gw_error *error) {
    const gw_status status = content->is_log ? gw_console_print(&content->console, string)
                                             : gw_label_set(&content->label, string);
    if (status != GW_OK && status != GW_ERR_NO_GLYPH && status != GW_ERR_TRUNCATED) {
        return fail_to_set(status, error);
    }
    if (status != GW_OK) {
        content->layout.string = string;
        (void)gw_text_visit(&content->layout, name_if_missing, content);
    }
    hint_if_unshaped(content, string);
    return GW_OK;
}

gw_status content_set(show_content *content, const char *string, gw_error *error) {
    if (is_ascii(string)) {
        return set_exactly(content, string, error);
    }
    utf8_text composed;
    gw_status status = text_compose(&composed, string, strlen(string), error);
    if (status == GW_OK) {
        /* A font may have only the form that was typed, such as the ohm sign and not omega. */
        const bool loses_glyphs = strcmp(composed.string, string) != 0 &&
                                  (notes_on(content, composed.string) & GW_NOTE_MISSING) != 0 &&
                                  (notes_on(content, string) & GW_NOTE_MISSING) == 0;
        status = set_exactly(content, loses_glyphs ? string : composed.string, error);
    }
    free(composed.string);
    return status;
}

void content_note_shortened_line(show_content *content) {
    const gw_style *style = content->layout.style;
    if (style->align == GW_ALIGN_CENTER && !style->ellipsis && !content->noted_shortening) {
        cli_warn("a line of over %zu bytes is too long to centre, so another part of it is shown; "
                 "shorten it, or drop --no-wrap",
                 content->line_max);
        content->noted_shortening = true;
        content->warnings++;
    }
}

void content_close(show_content *content) {
    free(content->layout.scratch);
    free(content->memory);
    free(content->named);
}
