/*
 * A ring of labels, one for each line on show. A label's box reaches a line above and below its
 * own, so that ink which leaves its line is still drawn.
 */
#include <glyphwire/console.h>

#include "render/scene/part.h"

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
        result = status != GW_OK ? status : result;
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
    console->direction = style.direction;
    console->no_wrap = style.no_wrap;
    style.spans = NULL;
    style.span_count = 0;
    style.max_lines = 0;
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
        gw_part_attach(&console->rows[i].label, &console->holder);
    }
    return GW_OK;
}

gw_status gw_console_init(gw_console *console, const gw_console_config *config) {
    static const gw_node_type console_type = {.draw = draw_console, .resized = console_resized};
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
    if (node->owner_kind != GW_OWNER_DISPLAY || node->hidden || node->next != NULL ||
        gw_node_first_sibling(node) != node) {
        return NULL;
    }
    gw_rect screen = gw_display_bounds(node->owner);
    bool fills = memcmp(&screen, &node->box, sizeof screen) == 0 &&
                 (int32_t)console->row_count * console->pitch == screen.height;
    return fills ? node->owner : NULL;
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

static gw_status append(gw_console *console, const char *string, const gw_console_row *line) {
    if (console->used == console->row_count) {
        drop_oldest(console);
    }
    gw_label *label = label_at(console, console->used);
    label->node.box.y = (int16_t)(console->used * console->pitch - label->node.box.height / 3);
    console->used++;
    (void)gw_label_set_style(label, &console->row_styles[line->right_to_left ? 1 : 0]);
    return gw_label_set_bytes(label, string + line->start, line->end - line->start);
}

/* The last lines of a text, noted in the rows' spare fields so that a failure changes nothing. */
typedef struct wrapping {
    const gw_console *console;
    const char *string;
    int count, next;
} wrapping;

static void note_line(wrapping *self, const gw_line *line) {
    gw_console_row *row = &self->console->rows[self->next];
    row->start = line->start;
    row->end = line->end;
    row->right_to_left = line->right_to_left;
    self->next = self->next + 1 < self->console->row_count ? self->next + 1 : 0;
    self->count += self->count < self->console->row_count ? 1 : 0;
}

/* The empty line after a final line end is left for the next text. */
static gw_status visit_piece(void *context, const gw_piece *piece) {
    wrapping *self = context;
    if (piece->kind == GW_PIECE_LINE && self->string[piece->line->start] != '\0') {
        note_line(self, piece->line);
    }
    return GW_OK;
}

static gw_status wrap(wrapping *self) {
    const gw_console *console = self->console;
    gw_style style = console->row_styles[0];
    style.direction = console->direction;
    style.no_wrap = console->no_wrap;
    style.vertical_align = GW_ALIGN_START;
    style.ellipsis = false;
    gw_text text = {.string = self->string,
                    .font = console->rows->label.font,
                    .style = &style,
                    .box = {0, 0, console->node.box.width, 0}};
    gw_status status = gw_text_visit(&text, visit_piece, self);
    if (self->count == 0) {
        note_line(self, &(gw_line){0});
    }
    return status;
}

gw_status gw_console_print(gw_console *console, const char *string) {
    if (console->rows == NULL) {
        return GW_ERR_ARGUMENT;
    }
    wrapping lines = {console, string != NULL ? string : "", 0, 0};
    gw_status result = wrap(&lines);
    if (!gw_is_laid_out(result)) {
        return result;
    }
    /* From here on, a label whose font fails keeps its text, and the flush tries again. */
    int index = lines.count == console->row_count ? lines.next : 0;
    for (int i = 0; i < lines.count; i++) {
        if (append(console, lines.string, &console->rows[index]) == GW_ERR_TRUNCATED) {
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
