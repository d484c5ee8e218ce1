/*
 * A ring of labels, one for each line on show. A label's box reaches a line above and below its
 * own, so that ink which leaves its line is still drawn.
 */
#include <glyphwire/console.h>

#include "render/display/driver.h"
#include "render/scene/part.h"
#include "render/text/text.h"

#define LINE_HEIGHT_MAX 4096

static gw_label *label_at(const gw_console *console, int line) {
    int from_end = console->row_count - console->oldest;
    return &console->rows[line < from_end ? console->oldest + line : line - from_end].label;
}

static gw_status draw_console(gw_node *node, const gw_canvas *canvas) {
    const gw_console *console = (gw_console *)node;
    gw_status result = GW_OK;
    for (int line = 0; line < console->used; line++) {
        gw_status status = gw_part_draw(label_at(console, line), node, canvas);
        result = gw_graver(result, status);
    }
    return result;
}

static gw_status lay_out_console(gw_node *node) {
    const gw_console *console = (gw_console *)node;
    gw_status result = GW_OK;
    for (int line = 0; line < console->used; line++) {
        result = gw_graver(result, gw_node_lay_out(&label_at(console, line)->node));
    }
    return result;
}

static void console_resized(gw_node *node) {
    const gw_console *console = (gw_console *)node;
    for (int i = 0; i < console->row_count; i++) {
        gw_node *row = &console->rows[i].label.node;
        gw_node_set_box(row, (gw_rect){0, row->box.y, node->box.width, row->box.height});
    }
}

/* A row is laid out alone, so it must be told the direction of its paragraph. */
static void keep_style(gw_console *console, const gw_style *given) {
    gw_style style = given != NULL ? *given : (gw_style){0};
    style.spans = NULL;
    style.span_count = 0;
    style.max_lines = 0;
    console->wrapping = style;
    console->wrapping.vertical_align = GW_ALIGN_START;
    console->wrapping.ellipsis = false;
    style.vertical_align = GW_ALIGN_CENTER;
    style.no_wrap = true;
    style.direction = GW_DIRECTION_LTR;
    console->row_styles[0] = style;
    style.direction = GW_DIRECTION_RTL;
    console->row_styles[1] = style;
}

static gw_status make_rows(gw_console *console, const gw_console_config *config, size_t count,
                           int32_t line_height) {
    size_t skipped = (size_t)(0U - (uintptr_t)config->memory) % _Alignof(gw_console_row);
    size_t share = config->memory_size > skipped ? (config->memory_size - skipped) / count : 0U;
    if (config->memory == NULL || share < sizeof(gw_console_row) + GW_LABEL_MEMORY(1)) {
        return GW_ERR_MEMORY;
    }
    console->rows = (gw_console_row *)(void *)((uint8_t *)config->memory + skipped);
    console->row_count = (int16_t)count;
    uint8_t *memory = (uint8_t *)(console->rows + count);
    size_t size = share - sizeof(gw_console_row);
    gw_rect box = {0, 0, config->box.width, (int16_t)(3 * line_height)};
    for (size_t i = 0; i < count; i++) {
        gw_label_init(&console->rows[i].label, config->font, box, memory + i * size, size);
        (void)gw_label_set_style(&console->rows[i].label, &console->row_styles[0]);
        gw_part_attach(&console->rows[i].label, &console->holder);
    }
    return GW_OK;
}

gw_status gw_console_init(gw_console *console, const gw_console_config *config) {
    static const gw_node_type console_type = {
        .draw = draw_console, .resized = console_resized, .lay_out = lay_out_console};
    memset(console, 0, sizeof *console);
    gw_node_init(&console->node, &console_type, config->box);
    keep_style(console, config->style);
    if (config->font == NULL) {
        return GW_ERR_ARGUMENT;
    }
    int32_t scale = gw_max(console->row_styles[0].scale, 1);
    int32_t line_height = config->font->line_height * scale;
    int32_t pitch = line_height + console->row_styles[0].line_spacing * scale;
    if (gw_min(line_height, pitch) <= 0 || gw_max(line_height, pitch) > LINE_HEIGHT_MAX) {
        return GW_ERR_ARGUMENT;
    }
    console->pitch = (int16_t)pitch;
    int32_t count = 1 + gw_max(config->box.height - line_height, 0) / pitch;
    return make_rows(console, config, (size_t)count, line_height);
}

/* The display, if moving its whole picture up by a line would be right for this scene. */
static gw_display *display_to_scroll(const gw_console *console) {
    const gw_node *node = &console->node;
    if (node->owner == NULL || gw_is_group(node->owner) || node->hidden || node->next != NULL ||
        gw_node_first_sibling(node) != node) {
        return NULL;
    }
    gw_rect screen = gw_display_bounds(node->owner);
    bool fills = memcmp(&screen, &node->box, sizeof screen) == 0 &&
                 (int32_t)console->row_count * console->pitch == screen.height;
    gw_display *display = node->owner;
    /* Where the controller cannot, moving the lines repaints only their ink. */
    return fills && gw_driver_can_scroll(&display->driver) ? display : NULL;
}

static void drop_oldest(gw_console *console) {
    (void)gw_label_set(label_at(console, 0), NULL);
    console->oldest = (int16_t)(console->oldest + 1 < console->row_count ? console->oldest + 1 : 0);
    console->used--;
    /* Whether or not the start line can do it, the display then knows all that is out of date. */
    gw_display *display = display_to_scroll(console);
    if (display != NULL) {
        (void)gw_display_scroll(display, console->pitch);
    }
    for (int line = 0; line < console->used; line++) {
        gw_node *row = &label_at(console, line)->node;
        int16_t y = (int16_t)(row->box.y - console->pitch);
        if (display != NULL) {
            row->box.y = y;
        } else {
            gw_node_move(row, (gw_point){0, y});
        }
    }
}

static const gw_console_row *row_of(const gw_layout *layout) {
    const gw_style *styles =
        layout->fonts.style - (layout->fonts.style->direction == GW_DIRECTION_RTL);
    const gw_console *console =
        (const void *)((const char *)styles - offsetof(gw_console, row_styles));
    const gw_console_row *row = console->rows;
    while (gw_label_bytes(&row->label) != layout->text) {
        row++;
    }
    return row;
}

/* Walks the line again as it was in its paragraph: with only its share of a word, or a hyphen. */
static bool align_divided_row(gw_layout *layout) {
    const gw_console_row *row = row_of(layout);
    if (row->label.length != 0U) {
        layout->inside_word = row->before;
        layout->start = layout->text + row->before;
        layout->end = layout->reader.end - row->after;
        layout->next = NULL;
        layout->pen = layout->taken = 0;
        layout->has_started = false;
        gw_walk_start(layout, layout->start, layout->end);
        while (gw_walk_next(layout)) {
            gw_walk_take(layout);
        }
        layout->suffix = row->shows_hyphen ? GW_SUFFIX_HYPHEN : GW_SUFFIX_NONE;
        gw_take_suffix(layout, false);
        layout->line_width = layout->pen;
    }
    return gw_align_line(layout);
}

/* Widens the line to the whole of the words that it divides, if the row has room for them. */
GW_NOINLINE void divide_row(gw_console_row *row, const char *string, gw_console_row *line) {
    static const gw_styling styling = GW_STYLING(align_divided_row);
    static const gw_label_type type = GW_UPRIGHT_LABEL(&styling);
    size_t after = 0;
    while (line->ends_in_word && after < GW_WORD_MAX && (uint8_t)string[line->end + after] > ' ') {
        after++;
    }
    size_t before = line->inside_word;
    if (before + line->end - line->start + after >= row->label.size) {
        before = after = 0;
    }
    line->start -= before;
    line->end += after;
    row->before = (uint8_t)before;
    row->after = (uint8_t)after;
    row->shows_hyphen = line->ends_in_hyphen;
    row->label.node.type = &type.node;
}

/* Returns the label that now holds the line, and has yet to lay it out. */
GW_NOINLINE gw_label *append(gw_console *console, const char *string, gw_console_row *line) {
    if (console->used == console->row_count) {
        drop_oldest(console);
    }
    gw_label *label = label_at(console, console->used);
    label->node.box.y = (int16_t)(console->used * console->pitch - label->node.box.height / 3);
    console->used++;
    label->style = &console->row_styles[line->right_to_left ? 1 : 0]; /* It is empty. */
    label->node.type = &gw_styled_label.node;
    if (GW_UNICODE && (line->inside_word != 0U || line->ends_in_word || line->ends_in_hyphen)) {
        divide_row((gw_console_row *)label, string, line);
    }
    (void)gw_label_store(label, string + line->start, line->end - line->start, &(gw_edit){0});
    return label;
}

/* The last lines of a text, noted in the rows' spare fields so that a failure changes nothing. */
typedef struct wrapping {
    gw_layout layout;
    const gw_console *console;
    int count, next;
} wrapping;

static void note_lines(gw_layout *layout) {
    wrapping *self = (wrapping *)layout;
    int row_count = self->console->row_count;
    /* The empty line after a final line end is left for the next text. */
    while (gw_layout_next_line(layout) &&
           (layout->start != layout->reader.end || self->count == 0) &&
           gw_layout_fit(layout, NULL)) {
        gw_console_row *row = &self->console->rows[self->next];
        row->start = (size_t)(layout->start - layout->text);
        row->end = (size_t)(layout->end - layout->text);
        row->inside_word = layout->inside_word;
        row->right_to_left = layout->is_right_to_left;
        row->ends_in_word = layout->next_inside_word != 0U;
        row->ends_in_hyphen = layout->suffix == GW_SUFFIX_HYPHEN;
        self->next = self->next + 1 < row_count ? self->next + 1 : 0;
        self->count += self->count < row_count ? 1 : 0;
    }
}

/* The rows that hold the lines of a text. */
typedef struct noted {
    int first, count;
} noted;

GW_NOINLINE void start_wrapping(wrapping *self, const gw_console *console, const char *string) {
    gw_text text = {.string = string,
                    .font = console->rows->label.font,
                    .style = &console->wrapping,
                    .box = {0, 0, console->node.box.width, 0}};
    gw_layout_init_text(&self->layout, &text);
    self->console = console;
    self->count = self->next = 0;
}

/* After a failure of the font, there are no lines. */
GW_NOINLINE gw_status wrap(const gw_console *console, const char *string, noted *lines) {
    wrapping self;
    start_wrapping(&self, console, string);
    gw_status status = gw_lay_out_text(&self.layout, note_lines);
    lines->first = self.count == console->row_count ? self.next : 0;
    lines->count = self.layout.status == GW_OK ? self.count : 0;
    return status;
}

gw_status gw_console_print(gw_console *console, const char *string) {
    if (console->rows == NULL) {
        return GW_ERR_ARGUMENT;
    }
    noted lines;
    string = string != NULL ? string : "";
    gw_status result = wrap(console, string, &lines);
    /* From here on, a label whose font fails keeps its text, and the flush tries again. */
    for (int index = lines.first; lines.count > 0; lines.count--) {
        if (gw_label_lay_out(append(console, string, &console->rows[index]), NULL) ==
            GW_ERR_TRUNCATED) {
            result = GW_ERR_TRUNCATED;
        }
        index = index + 1 < console->row_count ? index + 1 : 0;
    }
    return result;
}

void gw_console_clear(gw_console *console) {
    while (console->used > 0) {
        (void)gw_label_set(label_at(console, --console->used), NULL);
    }
}
