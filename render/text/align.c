/* Aligning lines, and the block of them all. */
#include "render/text/layout.h"

static void go_to_top(gw_layout *layout) {
    layout->next = layout->text;
    layout->start = NULL;
    layout->y = layout->top;
    layout->is_continued = layout->is_last = layout->ends_in_word = false;
    layout->lines = layout->next_inside_word = 0;
}

/* A text of one line is spared the pass that measures the block. */
static bool measure_block(gw_layout *layout) {
    bool is_first = layout->block == GW_BLOCK_UNKNOWN;
    layout->room = gw_max(is_first ? 0 : layout->room, layout->line_width);
    layout->waiting_sink = is_first ? layout->sink : layout->waiting_sink;
    if (!layout->is_last && layout->next != NULL) {
        layout->block = GW_BLOCK_MEASURING;
        layout->sink = NULL;
        return true;
    }
    layout->sink = layout->waiting_sink;
    layout->block = GW_BLOCK_PLACED;
    layout->y = layout->top = gw_aligned(layout->fonts.style->vertical_align, layout->height,
                                         layout->y + gw_line_height(layout));
    if (!is_first) {
        go_to_top(layout);
    }
    return !is_first;
}

bool gw_align_line(gw_layout *layout) {
    if (layout->block != GW_BLOCK_PLACED && measure_block(layout)) {
        return true;
    }
    int32_t room = layout->width != GW_UNBOUNDED ? layout->width : layout->room;
    int32_t indent = gw_aligned(layout->fonts.style->align, room, layout->line_width);
    layout->x = layout->is_right_to_left ? room - indent - layout->line_width : indent;
    return false;
}
