/* Right-to-left text: resolving a paragraph's levels, and walking a line as it is seen. */
#include "render/text/layout.h"

/* Whether the character that starts so could need levels or end a paragraph. */
GW_INLINE bool is_of_interest(const uint8_t *at, const uint8_t *end) {
    unsigned lead = *at;
    if (lead < 0xD6U) {
        return lead <= '\r' || lead == 0xC2U;
    }
    /* From Hebrew up to Devanagari; punctuation; presentation forms; the planes above. */
    return lead < 0xE0U || (lead == 0xE0U && end - at > 1 && at[1] < 0xA4U) || lead == 0xE2U ||
           lead >= 0xEFU;
}

GW_INLINE bool needs_levels(gw_reader *text) {
    for (const uint8_t *at = text->at, *end = text->end; at != end; at++) {
        if (is_of_interest(at, end)) {
            text->at = at;
            gw_props props = gw_read(text);
            if ((props & GW_PROP_BIDI) != 0U || gw_ends_paragraph(props)) {
                return (props & GW_PROP_BIDI) != 0U;
            }
        }
    }
    return false;
}

GW_INLINE bool resolve(gw_layout *layout, uint8_t *memory, size_t size) {
    layout->levels.lengths = memory;
    layout->reader.at = layout->next;
    return gw_bidi_resolve(&layout->levels, size, &layout->reader,
                           (gw_direction)layout->fonts.style->direction);
}

static bool open_paragraph(gw_layout *layout) {
    gw_levels *levels = &layout->levels;
    levels->lengths = NULL;
    layout->is_right_to_left = false;
    layout->reader.at = layout->next;
    if (layout->fonts.style->direction != GW_DIRECTION_RTL && !needs_levels(&layout->reader)) {
        return true;
    }
    if (!resolve(layout, layout->workspace, sizeof layout->workspace) ||
        levels->count > GW_LEVELS_MAX) {
        layout->wants_scratch = layout->scratch == NULL;
        if (layout->wants_scratch) {
            return false;
        }
        /* Whichever holds more: as many stretches as are resolved in this much always fit. */
        size_t own = GW_LEVELS_MAX * GW_BIDI_STRETCH_BYTES;
        bool is_larger = layout->scratch_size > own;
        if (!resolve(layout, is_larger ? layout->scratch : layout->workspace,
                     is_larger ? layout->scratch_size : own)) {
            layout->notes |= GW_NOTE_TRUNCATED;
        }
    }
    layout->notes = (uint8_t)(layout->notes | (levels->is_too_deep ? GW_NOTE_TOO_DEEP : 0U));
    layout->is_right_to_left = levels->paragraph_level != 0U;
    layout->paragraph_end = layout->reader.at;
    layout->stretch_start = layout->next;
    layout->stretch = 0;
    return true;
}

GW_INLINE const uint8_t *levels_of(const gw_layout *layout) {
    return layout->levels.lengths + layout->levels.count;
}

/* Moves the cursor to a stretch, and returns where that starts. */
static const uint8_t *seek(gw_layout *layout, size_t stretch) {
    const uint8_t *lengths = layout->levels.lengths;
    while (layout->stretch > stretch) {
        layout->stretch_start -= lengths[--layout->stretch];
    }
    while (layout->stretch < stretch) {
        layout->stretch_start += lengths[layout->stretch++];
    }
    return layout->stretch_start;
}

/* The stretch that holds a byte of the paragraph. */
static size_t stretch_at(gw_layout *layout, const uint8_t *at) {
    size_t stretch = layout->stretch;
    while (seek(layout, stretch) > at) {
        stretch--;
    }
    while (seek(layout, stretch + 1U) <= at) {
        stretch++;
    }
    return stretch;
}

static void find_level(gw_layout *layout) {
    const uint8_t *levels = levels_of(layout);
    size_t stretch = stretch_at(layout, layout->reader.at);
    uint8_t level = levels[stretch];
    const uint8_t *edge;
    do {
        edge = seek(layout, ++stretch);
    } while (stretch < layout->levels.count && levels[stretch] == level && edge < layout->edge);
    layout->edge = edge < layout->edge ? edge : layout->edge;
    layout->reads_backwards = (level + layout->is_right_to_left) % 2 != 0;
    layout->is_mixed |= level != 0U;
}

/* How far the runs of a line have been walked. */
typedef struct gw_runs {
    gw_bidi_run run;
    const uint8_t *tail;   /* Where the white space starts that ends the line. */
    uint16_t first, count; /* The stretches before that. */
    int32_t near;          /* While a run is measured: the pen before it, */
    gw_sink *sink;         /* and the layout's sink. */
    uint8_t step;
    bool had_started;
} gw_runs;

/* A run against its paragraph is walked twice: to find its far end, and then from there. */
enum { BEFORE_RUNS, WITH_PARAGRAPH, MEASURING, AGAINST_PARAGRAPH, IN_TAIL };

static void turn_round(gw_layout *layout, gw_runs *runs) {
    int32_t width = layout->pen - runs->near;
    layout->pen = runs->near;
    if (runs->had_started && layout->has_started) {
        layout->pen += layout->fonts.style->letter_spacing * layout->scale;
    }
    int32_t turn = 2 * layout->pen + width;
    layout->origin += layout->runs_backwards ? -turn : turn;
    layout->runs_backwards = !layout->runs_backwards;
    layout->sink = runs->sink;
    layout->has_started = false;
    runs->step = AGAINST_PARAGRAPH;
    gw_walk_start(layout, layout->from, layout->stop);
}

static void find_runs(gw_layout *layout, gw_runs *runs) {
    gw_reader line = {&layout->fonts, layout->start, layout->end, 0};
    runs->tail = gw_bidi_trailing_space(&line);
    if (runs->tail != layout->start) {
        runs->first = (uint16_t)stretch_at(layout, layout->start);
        runs->count = (uint16_t)(stretch_at(layout, runs->tail - 1) + 1U - runs->first);
    }
}

/* Levels count from the paragraph's, which leaves out the last reversal of a right-to-left line. */
GW_NOINLINE bool next_run(gw_layout *layout, gw_runs *runs) {
    if (runs->step == MEASURING) {
        turn_round(layout, runs);
        return true;
    }
    if (runs->step == IN_TAIL) {
        return false;
    }
    if (runs->step == BEFORE_RUNS) {
        find_runs(layout, runs);
    }
    layout->has_started |= runs->had_started;
    layout->runs_backwards = layout->is_right_to_left;
    layout->origin = layout->x + (layout->runs_backwards ? layout->line_width : 0);
    const uint8_t *levels = levels_of(layout) + runs->first;
    gw_bidi_run *run = &runs->run;
    if (!gw_bidi_next_run(levels, runs->count, run)) {
        runs->step = IN_TAIL;
        gw_walk_start(layout, runs->tail, layout->end);
        return true;
    }
    /* White space goes with a last run of its own level, and kerns with that. */
    if (run->end == runs->count && levels[run->first] == 0U) {
        runs->tail = layout->end;
    }
    const uint8_t *from = run->first != 0U ? seek(layout, runs->first + run->first) : layout->start;
    gw_walk_start(layout, from,
                  run->end != runs->count ? seek(layout, runs->first + run->end) : runs->tail);
    runs->step = levels[run->first] % 2U != 0U ? MEASURING : WITH_PARAGRAPH;
    if (runs->step == MEASURING) {
        runs->near = layout->pen;
        runs->sink = layout->sink;
        runs->had_started = layout->has_started;
        layout->sink = NULL;
        layout->has_started = false;
    }
    return true;
}

static void walk_runs(gw_layout *layout) {
    gw_runs runs = {.step = BEFORE_RUNS};
    while (next_run(layout, &runs)) {
        while (gw_walk_next(layout)) {
            gw_walk_take(layout);
        }
    }
}

const gw_bidi_rules gw_rules_bidi = {GW_IF_UNICODE(open_paragraph), GW_IF_UNICODE(find_level),
                                     GW_IF_UNICODE(walk_runs), GW_IF_UNICODE(gw_mirror),
                                     GW_IF_UNICODE(gw_align_line)};
