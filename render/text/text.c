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

gw_status gw_text_draw(const gw_text *text, const gw_canvas *canvas, gw_ink ink) {
    gw_canvas box = *canvas;
    gw_drawing drawing;
    drawing.canvas = &box;
    drawing.ink = ink;
    gw_enter_box(&box, &text->box);
    gw_layout_init_text(&drawing.layout, text);
    return gw_lay_out_text(&drawing.layout, gw_draw_lines);
}
