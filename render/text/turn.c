/* Laying out text that is turned, and drawing it at once. */
#include "render/text/turn.h"

#include "render/text/text.h"

GW_INLINE unsigned rotation_of(const gw_styling *styling) {
    return ((const gw_turned_styling *)styling)->rotation;
}

static bool align_to_far_edges(gw_layout *layout) {
    unsigned rotation = rotation_of(layout->styling);
    bool was_placed = layout->block == GW_BLOCK_PLACED;
    int32_t bottom = layout->y + gw_line_height(layout);
    bool goes_on = gw_align_line(layout);
    if (gw_reverses_y(rotation) && layout->height == GW_UNBOUNDED && !was_placed &&
        layout->block == GW_BLOCK_PLACED) {
        layout->y = layout->top = GW_FAR_EDGE - bottom;
    }
    if (gw_reverses_x(rotation) && layout->width == GW_UNBOUNDED && !goes_on) {
        layout->x += GW_FAR_EDGE - layout->room;
    }
    return goes_on;
}

const gw_turned_styling gw_turned_stylings[] = {{GW_STYLING(align_to_far_edges), GW_ROTATE_90},
                                                {GW_STYLING(align_to_far_edges), GW_ROTATE_180},
                                                {GW_STYLING(align_to_far_edges), GW_ROTATE_270}};

void gw_turn_layout(gw_layout *layout, const gw_styling *styling) {
    if (gw_is_sideways(rotation_of(styling))) {
        uint16_t width = layout->width;
        layout->width = layout->height;
        layout->height = width;
    }
    bool needs_size = layout->width == GW_UNBOUNDED ||
                      layout->fonts.style->vertical_align != GW_ALIGN_START ||
                      (layout->height == GW_UNBOUNDED && gw_reverses_y(rotation_of(styling)));
    layout->block = needs_size ? GW_BLOCK_UNKNOWN : GW_BLOCK_PLACED;
    layout->styling = styling;
    layout->is_intricate = true; /* A label cannot swap a glyph without laying out its line. */
}

static void draw_turned_batch(gw_layout *layout) {
    const gw_drawing *self = (gw_drawing *)layout;
    if (layout->count == 0U || gw_batch_is_far(layout) || gw_is_empty(&self->canvas->clip)) {
        return;
    }
    gw_mark_batch(layout, layout->marks, layout->count);
    gw_turned_brush brush = {
        {self->canvas, layout->fonts, layout->scale, layout->ink},
        gw_turn_of(layout->width, layout->height, rotation_of(layout->styling))};
    (void)gw_layout_check(
        layout, gw_draw_turned_marks(&brush, layout->marks, layout->marks + layout->count));
}

void gw_draw_turned_lines(gw_layout *layout) {
    gw_place_lines(layout, draw_turned_batch);
}

gw_status gw_text_draw_turned(const gw_text *text, const gw_canvas *canvas, gw_ink ink,
                              gw_rotation rotation) {
    if ((unsigned)rotation > GW_ROTATE_270) {
        return GW_ERR_ARGUMENT;
    }
    gw_text_drawing self;
    gw_layout *layout = gw_start_drawing(&self, text, canvas, ink);
    if (rotation != GW_ROTATE_0) {
        gw_turn_layout(layout, GW_TURNED_STYLING(rotation));
    }
    return gw_lay_out_text(layout, rotation != GW_ROTATE_0 ? gw_draw_turned_lines : gw_draw_lines);
}
