/* What a style does to batches: the fonts, boxes and colours of its spans, and letter spacing. */
#include "render/text/layout.h"

uint8_t gw_span_at(const gw_layout *layout, const uint8_t *at) {
    const gw_style *style = layout->fonts.style;
    size_t offset = (size_t)(at - layout->text);
    for (uint8_t i = 0; i < style->span_count; i++) {
        if (offset >= style->spans[i].start && offset < style->spans[i].end) {
            return (uint8_t)(i + 1U);
        }
    }
    return 0;
}

static gw_font *font_of(const gw_layout *layout, uint8_t span) {
    gw_font *font = span != 0U ? layout->fonts.style->spans[span - 1U].font : NULL;
    return font != NULL ? font : layout->fonts.font;
}

static void narrow_edge(gw_layout *layout, size_t offset) {
    if (offset > (size_t)(layout->reader.at - layout->text) &&
        offset < (size_t)(layout->edge - layout->text) &&
        font_of(layout, gw_span_at(layout, layout->text + offset)) != layout->font) {
        layout->edge = layout->text + offset;
    }
}

void gw_find_span_font(gw_layout *layout) {
    const gw_style *style = layout->fonts.style;
    uint8_t span = gw_span_at(layout, layout->reader.at);
    layout->font = font_of(layout, span);
    layout->span = layout->font != layout->fonts.font ? span : 0U;
    for (size_t i = 0; i < style->span_count; i++) {
        narrow_edge(layout, style->spans[i].start);
        narrow_edge(layout, style->spans[i].end);
    }
}

/* A gap goes before the first glyph of a cluster that has any size. */
void gw_space_letters(gw_layout *layout) {
    int spacing = (int)layout->fonts.style->letter_spacing;
    bool wants_gap = !layout->splits_cluster && (!layout->is_joined || layout->offsets[0] == 0U);
    layout->spaced = 0;
    for (size_t i = 0; i < layout->count; i++) {
        gw_glyph *glyph = &layout->glyphs[i];
        wants_gap |= i != 0U && !layout->is_joined && layout->offsets[i] != layout->offsets[i - 1U];
        bool has_size = glyph->advance != 0 || glyph->width != 0U;
        bool is_spaced = wants_gap && has_size && layout->has_started &&
                         layout->base[layout->offsets[i]] != '\t';
        wants_gap &= !has_size;
        layout->has_started |= glyph->advance != 0;
        if (is_spaced) {
            glyph->advance = (int16_t)(glyph->advance + spacing);
            glyph->left = (int16_t)(glyph->left + (layout->runs_backwards ? 0 : spacing));
            layout->spaced = (uint8_t)(layout->spaced | 1U << i);
        }
    }
}

static bool line_is_decorated(const gw_layout *layout) {
    const gw_style *style = layout->fonts.style;
    for (size_t i = 0; i < style->span_count; i++) {
        const gw_span *span = &style->spans[i];
        if ((span->underline || span->inverse) &&
            span->start < (size_t)(layout->end - layout->text) &&
            span->end > (size_t)(layout->start - layout->text)) {
            return true;
        }
    }
    return false;
}

/* Within a span, a cell starts where the last one ended, so that none overlap or leave gaps. */
GW_NOINLINE void make_cell(gw_layout *layout, size_t i, uint32_t id) {
    const gw_style *style = layout->fonts.style;
    const gw_font *font = layout->fonts.font;
    gw_glyph *cell = &layout->glyphs[i];
    uint8_t span = gw_span_at(layout, layout->base + layout->offsets[i]);
    int32_t before = i == 0U ? layout->kerning : 0;
    if (span != layout->last_span) {
        before = (layout->spaced >> i & 1) != 0 ? -style->letter_spacing : 0;
    }
    layout->last_span = span;
    bool is_inverse = id == GW_ID_INVERSE;
    bool shows = span != 0U &&
                 (is_inverse ? style->spans[span - 1U].inverse : style->spans[span - 1U].underline);
    int32_t top = is_inverse ? 0 : gw_min(font->baseline + 1, font->line_height - 1);
    cell->id = id;
    cell->left = (int16_t)(layout->runs_backwards ? 0 : -before);
    cell->top = (int16_t)(top - font->baseline);
    cell->width = (uint8_t)(shows ? gw_min(gw_max(cell->advance + before, 0), UINT8_MAX) : 0);
    cell->height = (uint8_t)(is_inverse ? gw_min(font->line_height, UINT8_MAX) : 1);
    cell->flags = GW_GLYPH_MISSING;
}

/* Passes on the underlines and inverse cells of the batch in place of its glyphs. */
static void take_cells(gw_layout *layout) {
    int16_t advances[GW_BATCH_MAX];
    size_t count = layout->count;
    uint8_t last_span = layout->last_span;
    for (size_t i = 0; i < count; i++) {
        advances[i] = layout->glyphs[i].advance;
    }
    for (uint32_t id = GW_ID_UNDERLINE; id <= GW_ID_INVERSE; id++) {
        layout->last_span = last_span;
        for (size_t i = 0; i < count; i++) {
            layout->glyphs[i].advance = advances[i];
            make_cell(layout, i, id);
        }
        layout->waiting_sink(layout);
    }
}

bool gw_decorate_spans(gw_layout *layout) {
    if (!line_is_decorated(layout)) {
        return false;
    }
    layout->waiting_sink = layout->sink;
    layout->sink = take_cells;
    layout->last_span = 0;
    return true;
}

/* A colour does not end a batch as a font does, so letters join and kern across its edges. */
void gw_mark_in_colors(const gw_layout *layout, gw_mark *marks, size_t count) {
    const gw_style *style = layout->fonts.style;
    gw_mark_glyphs(layout, marks, count);
    for (size_t i = 0; i < count; i++) {
        const uint8_t *cluster = layout->base + layout->offsets[i];
        uint8_t span = gw_span_at(layout, cluster);
        gw_color color = span != 0U ? style->spans[span - 1U].color : 0U;
        if (color != gw_color_of_mark(style, &marks[i]) &&
            font_of(layout, span) == font_of(layout, layout->span)) {
            marks[i].tag = (uint8_t)(marks[i].tag ^ (layout->span ^ span) << GW_MARK_SPAN_SHIFT);
        }
    }
}

gw_status gw_draw_colors(gw_brush *brush, const gw_mark *mark, const gw_mark *end,
                         gw_mark_drawer *draw) {
    const gw_canvas *given = brush->canvas;
    gw_canvas canvas = *given;
    gw_status result = GW_OK;
    brush->canvas = &canvas;
    while (mark != end) {
        const gw_mark *first = mark;
        gw_color color = gw_color_of_mark(brush->fonts.style, first);
        while (++mark != end && (mark->tag ^ first->tag) >> GW_MARK_SPAN_SHIFT == 0) {
        }
        canvas.tint = color != 0U ? gw_tint_of(color) : given->tint;
        result = gw_graver(result, draw(brush, first, mark));
    }
    brush->canvas = given;
    return result;
}

const gw_styling gw_all_styling = GW_STYLING(gw_align_line);
