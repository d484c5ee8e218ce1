/* Stacking lines in a box. */
#include "render/text/layout.h"

const gw_style gw_default_style = {.language = NULL};

bool gw_layout_check(gw_layout *layout, gw_status status) {
    if (layout->status == GW_OK) {
        layout->status = (uint8_t)status;
    }
    return layout->status == GW_OK;
}

gw_status gw_layout_status(const gw_layout *layout) {
    return layout->status != GW_OK ? (gw_status)layout->status : gw_status_of_notes(layout->notes);
}

/* Takes the union of the rules that the fonts bring. */
static gw_status gather_rules(gw_layout *layout) {
    const gw_style *style = layout->fonts.style;
    if (style->span_count > GW_SPAN_MAX || style->scale > GW_SCALE_MAX) {
        return GW_ERR_LIMIT;
    }
    if (layout->fonts.font == NULL || (style->span_count != 0U && style->spans == NULL)) {
        return GW_ERR_ARGUMENT;
    }
    unsigned cursor = 0;
    for (const gw_font *font; (font = gw_next_font(&layout->fonts, &cursor)) != NULL;) {
        if (font->type == NULL) {
            return GW_ERR_ARGUMENT;
        }
        const gw_rules *rules = gw_rules_of(font);
        if (rules->shaping != NULL && GW_UNICODE) {
            layout->fonts_shape |= font->type->shape != NULL;
            if (layout->shaping == NULL || rules->shaping->rank > layout->shaping->rank) {
                layout->shaping = rules->shaping;
            }
            if (rules->bidi != NULL) {
                layout->bidi = rules->bidi;
            }
        }
    }
    return GW_OK;
}

GW_INLINE uint16_t side(int16_t size) {
    return size > 0 ? (uint16_t)size : GW_UNBOUNDED;
}

void gw_layout_init(gw_layout *layout, const gw_text *text, const gw_styling *styling) {
    const gw_style *style = text->style != NULL ? text->style : &gw_default_style;
    gw_clear_quads(layout, layout->offsets);
    layout->fonts.font = text->font;
    layout->fonts.style = style;
    layout->styling = styling;
    layout->reader.fonts = &layout->fonts;
    layout->reader.end = (const uint8_t *)text->end;
    layout->next = layout->text = (const uint8_t *)text->string;
    layout->scale = style->scale != 0U ? style->scale : 1U;
    layout->width = side(text->box.width);
    layout->height = side(text->box.height);
    layout->block = layout->width == GW_UNBOUNDED || style->vertical_align != GW_ALIGN_START;
    layout->is_right_to_left = GW_UNICODE && style->direction == GW_DIRECTION_RTL;
    layout->status = (uint8_t)gather_rules(layout);
}

bool gw_layout_next_line(gw_layout *layout) {
    if ((layout->status | layout->is_last | layout->wants_scratch) != 0 || layout->next == NULL ||
        (!layout->is_continued && layout->bidi != NULL && !layout->bidi->open_paragraph(layout))) {
        return false;
    }
    const gw_style *style = layout->fonts.style;
    int32_t pitch =
        gw_max((int32_t)layout->fonts.font->line_height + style->line_spacing, 1) * layout->scale;
    layout->y += layout->start != NULL ? pitch : 0;
    layout->start = layout->next;
    layout->inside_word = layout->next_inside_word;
    /* An ellipsis belongs on the last whole line; otherwise a line shows if its top does. */
    int32_t rows_left = layout->height - (layout->y - layout->top);
    if (rows_left < gw_line_height(layout) && layout->start != layout->reader.end) {
        layout->notes |= GW_NOTE_OVERFLOW;
    }
    layout->is_last = rows_left - pitch < (style->ellipsis ? gw_line_height(layout) : 1) ||
                      (style->max_lines != 0U && ++layout->lines == style->max_lines);
    return true;
}

GW_INLINE bool is_newline(uint8_t byte) {
    return byte >= '\n' && byte <= '\r';
}

bool gw_line_can_be_skipped(const gw_layout *layout) {
    return !layout->ends_in_word && !layout->is_mixed &&
           (layout->next == NULL || layout->is_continued != is_newline(layout->next[-1]));
}

bool gw_layout_skip(gw_layout *layout, size_t length, int32_t reach) {
    if (layout->ends_in_word) {
        return false;
    }
    if (gw_has_levels(layout) && layout->start != layout->paragraph_end) {
        layout->reader.at = layout->start;
        layout->edge = layout->paragraph_end;
        layout->is_mixed = layout->is_left_over = false;
        layout->bidi->find_level(layout);
        if (layout->is_mixed ||
            (layout->edge != layout->paragraph_end && layout->edge - layout->start < reach)) {
            return false;
        }
    }
    const uint8_t *next = layout->start + length;
    layout->is_intricate = true;
    layout->is_continued = !is_newline(next[-1]);
    layout->next = next == layout->reader.end && layout->is_continued ? NULL : next;
    return true;
}
