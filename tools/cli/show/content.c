#include "tools/cli/show/content.h"

#include "tools/cli/command.h"
#include "tools/cli/decode.h"

#include <stdlib.h>
#include <string.h>

/* Composing can triple the length of text. */
#define SCRATCH_SIZE GW_TEXT_SCRATCH(3 * CONTENT_TEXT_MAX)

enum { CODE_POINTS = 0x110000, LOG_LINE_CHARACTERS = 1024, LINES_MAX = 54 };

static gw_status fail_to_set(gw_status status, gw_error *error) {
    if (status == GW_ERR_LIMIT) {
        return GW_FAIL(error, status,
                       "a glyph of the text is over 255 pixels wide or high; give --font a smaller "
                       "size, and enlarge it with --scale");
    }
    return GW_FAIL(error, status, "cannot lay the text out: %s; check the files given to --font",
                   gw_status_message(status));
}

static gw_node *node_of(show_content *content) {
    return content->is_log ? &content->console.node : &content->label.node;
}

/* Adds an empty label or console, for the font's present line. */
static gw_status start_node(show_content *content, gw_error *error) {
    gw_font *font = content->layout.font;
    const gw_style *style = content->layout.style;
    const gw_rect box = gw_display_bounds(content->display);
    const int lines = box.height / font->line_height + 1;
    const size_t share = CONTENT_TEXT_MAX / (size_t)(lines < LINES_MAX ? lines : LINES_MAX);
    const size_t size =
        content->is_log ? GW_CONSOLE_MEMORY(lines, LOG_LINE_CHARACTERS) : UINT16_MAX;
    content->line_max = content->is_log ? LOG_LINE_CHARACTERS : share;
    free(content->memory);
    content->memory = malloc(size);
    if (content->memory == NULL) {
        return FAIL_NO_MEMORY(error);
    }
    gw_status status;
    if (content->is_log) {
        status = gw_console_init(&content->console,
                                 &(gw_console_config){font, style, box, content->memory, size});
    } else {
        gw_label_init(&content->label, font, box, content->memory, size);
        status = gw_label_set_style(&content->label, style);
    }
    if (status != GW_OK) {
        return fail_to_set(status, error);
    }
    gw_node_set_color(node_of(content), content->color);
    gw_display_add(content->display, node_of(content));
    return GW_OK;
}

gw_status content_open(show_content *content, gw_display *display, font_set *fonts,
                       const gw_style *style, gw_color color, bool is_log, gw_error *error) {
    *content = (show_content){.display = display,
                              .fonts = fonts,
                              .color = color,
                              .layout = {.font = font_set_font(fonts),
                                         .style = style,
                                         .box = gw_display_bounds(display),
                                         .scratch = malloc(SCRATCH_SIZE),
                                         .scratch_size = SCRATCH_SIZE},
                              .is_log = is_log,
                              .named = calloc(CODE_POINTS / 8, 1)};
    if (content->layout.scratch == NULL || content->named == NULL) {
        return FAIL_NO_MEMORY(error);
    }
    if (is_log) {
        content->layout.box.height = GW_UNBOUNDED;
    }
    return start_node(content, error);
}

/* For fonts or a line that have changed. A log gets its last lines again. */
static gw_status restart_node(show_content *content, gw_error *error) {
    gw_node_remove(node_of(content));
    const gw_status status = start_node(content, error);
    for (size_t i = 0; i < CONTENT_HISTORY && status == GW_OK; i++) {
        const char *line = content->history[(content->logged + i) % CONTENT_HISTORY];
        if (line != NULL) {
            (void)gw_console_print(&content->console, line);
        }
    }
    return status;
}

static gw_status add_ink(void *context, const gw_piece *piece) {
    if (piece->kind == GW_PIECE_GLYPH) {
        ink_add_glyph(context, piece->font, &piece->glyph);
    }
    return GW_OK;
}

/* Makes the line hold the text, or else warns. Returns whether the line has changed. */
static bool fit_line(show_content *content, const char *string) {
    ink_rows ink = NO_INK;
    int changes = 0;
    content->layout.string = string;
    do {
        (void)gw_text_visit(&content->layout, add_ink, &ink);
    } while (font_set_hold(content->fonts, ink) && ++changes < LINE_ROUNDS_MAX);
    if (!content->noted_clipping && ink_outside(ink, content->layout.font) > 0) {
        char cure[INK_CURE_SIZE];
        ink_cure(cure, ink);
        cli_warn("the line of %d rows clips \"%.200s\"; %s", content->layout.font->line_height,
                 string, cure);
        content->noted_clipping = true;
        content->warnings++;
    }
    return changes > 0;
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
        cli_warn("some words need shaping that this font lacks, and may look wrong; use --font "
                 "auto, an OpenType --font for the script, or a pack made with this --text");
        content->hinted = true;
        content->warnings++;
    }
}

static gw_status set_exactly(show_content *content, const char *string, gw_error *error) {
    if (font_set_is_measurable(content->fonts) && fit_line(content, string)) {
        const gw_status restarted = restart_node(content, error);
        if (restarted != GW_OK) {
            return restarted;
        }
    }
    if (content->is_log) {
        char **oldest = &content->history[content->logged++ % CONTENT_HISTORY];
        free(*oldest);
        *oldest = strdup(string);
    }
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

static gw_status cover(show_content *content, const char *string, gw_error *error) {
    if (!font_set_cover(content->fonts, string, content->layout.style->language)) {
        return GW_OK;
    }
    content->warnings++;
    return restart_node(content, error);
}

gw_status content_set(show_content *content, const char *string, gw_error *error) {
    if (is_ascii(string)) {
        const gw_status status = cover(content, string, error);
        return status == GW_OK ? set_exactly(content, string, error) : status;
    }
    utf8_text composed;
    gw_status status = text_compose(&composed, string, strlen(string), error);
    if (status == GW_OK) {
        status = cover(content, composed.string, error);
    }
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
    for (size_t i = 0; i < CONTENT_HISTORY; i++) {
        free(content->history[i]);
    }
}
