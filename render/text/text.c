#include "render/text/text.h"

void gw_layout_init_text(gw_layout *layout, const gw_text *text) {
    gw_layout_init(layout, text, &gw_all_styling);
    if (text->string == NULL) {
        layout->next = layout->text = (const uint8_t *)"";
    }
    const uint8_t *end = layout->text;
    if (text->string == NULL || text->end == NULL) {
        /* Volatile, or a hosted compiler would make this loop a call of strlen. */
        while (*(const volatile uint8_t *)end != 0U) {
            end++;
        }
    } else if (text->end > text->string) {
        end = layout->reader.end;
    }
    layout->reader.end = end;
    layout->scratch = text->scratch;
    layout->scratch_size = text->scratch_size;
}

void gw_go_on_with_scratch(gw_layout *layout, void (*go_on)(gw_layout *layout)) {
    uint8_t scratch[GW_TEXT_SCRATCH(GW_TEXT_DEFAULT_PARAGRAPH)];
    layout->scratch = scratch;
    layout->scratch_size = sizeof scratch;
    layout->wants_scratch = false;
    go_on(layout);
    layout->scratch = NULL;
}

/* Makes the corner of a text's box the canvas's 0, 0, and clips to the sides that have a size. */
static void enter_box(gw_canvas *canvas, const gw_rect *box) {
    gw_move_origin(canvas, box->x, box->y);
    /* Text has no width or height past GW_UNBOUNDED, but ink may overhang its start. */
    gw_edges limit = {INT16_MIN, INT16_MIN, GW_UNBOUNDED, GW_UNBOUNDED};
    if (gw_has_size(box->width)) {
        limit.left = 0;
        limit.right = box->width;
    }
    if (gw_has_size(box->height)) {
        limit.top = 0;
        limit.bottom = box->height;
    }
    (void)gw_intersect(&canvas->clip, &limit);
}

gw_layout *gw_start_drawing(gw_text_drawing *self, const gw_text *text, const gw_canvas *canvas,
                            gw_ink ink) {
    gw_layout *layout = &self->drawing.layout;
    self->box = *canvas;
    self->drawing.canvas = &self->box;
    enter_box(&self->box, &text->box);
    gw_layout_init_text(layout, text);
    layout->ink = ink;
    return layout;
}

gw_status gw_text_draw(const gw_text *text, const gw_canvas *canvas, gw_ink ink) {
    gw_text_drawing self;
    return gw_lay_out_text(gw_start_drawing(&self, text, canvas, ink), gw_draw_lines);
}
