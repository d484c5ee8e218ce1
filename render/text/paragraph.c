/* Dividing text into paragraphs, and resolving their direction. */
#include "render/text/paragraph.h"

#include "render/text/plain.h"
#include "render/text/unicode/unicode.h"

#define FIRST_RIGHT_TO_LEFT 0x590U

static bool ends_paragraph(uint32_t code_point) {
    return code_point - '\n' <= '\r' - '\n' || code_point == 0x85U || code_point - 0x2028U < 2U;
}

/* Sets all but the levels, and returns whether they are needed. */
static bool scan(gw_paragraph *paragraph, const gw_layout *layout, const uint8_t *at) {
    bool needs_levels = layout->style->direction == GW_DIRECTION_RTL;
    paragraph->start = at;
    paragraph->next = NULL;
    paragraph->count = 0;
    for (paragraph->end = at; at != layout->end; paragraph->end = at, paragraph->count++) {
        uint32_t code_point = gw_utf8_next(&at, layout->end);
        if (ends_paragraph(code_point)) {
            paragraph->next = at + (code_point == '\r' && at != layout->end && *at == '\n' ? 1 : 0);
            break;
        }
        if (GW_UNICODE && !needs_levels && code_point >= FIRST_RIGHT_TO_LEFT &&
            !gw_is_plain(code_point)) {
            needs_levels = (gw_props_of(code_point) & GW_PROP_BIDI) != 0U;
        }
    }
    return GW_UNICODE && needs_levels;
}

size_t gw_layout_scratch_needed(const gw_layout *layout) {
    size_t most = 0;
    gw_paragraph paragraph = {.next = layout->text};
    while (GW_UNICODE && paragraph.next != NULL) {
        if (scan(&paragraph, layout, paragraph.next) && paragraph.count > most) {
            most = paragraph.count;
        }
    }
    return most <= SIZE_MAX / 2U ? GW_TEXT_SCRATCH(most) : SIZE_MAX;
}

void gw_place_advance(const gw_paragraph *paragraph, gw_place *place, const uint8_t *at) {
    while (GW_UNICODE && paragraph->levels != NULL && place->at < at) {
        (void)gw_utf8_next(&place->at, paragraph->end);
        place->index++;
    }
    place->at = at;
}

static void cut(gw_paragraph *paragraph, size_t most) {
    gw_place fits = {paragraph->start, 0};
    for (gw_place next = fits; next.index <= most;) {
        fits = next;
        gw_place_advance(paragraph, &next, gw_cluster_end(next.at, paragraph->end));
    }
    paragraph->end = fits.at;
    paragraph->count = fits.index;
}

void gw_paragraph_open(gw_paragraph *paragraph, gw_layout *layout, const uint8_t *start) {
    paragraph->levels = NULL;
    paragraph->level = 0;
    if (!scan(paragraph, layout, start) || !GW_UNICODE) {
        return;
    }
    paragraph->levels = layout->scratch;
    if (paragraph->count > layout->scratch_size / 2U) {
        cut(paragraph, layout->scratch_size / 2U);
        layout->notes |= GW_NOTE_TRUNCATED;
    }
    if (paragraph->levels == NULL) {
        /* An empty paragraph needs no scratch, but it still has a direction. */
        paragraph->level = layout->style->direction == GW_DIRECTION_RTL;
        return;
    }
    bool is_too_deep = false;
    paragraph->level = gw_bidi_resolve(paragraph->start, paragraph->end, paragraph->count,
                                       layout->style->direction, paragraph->levels, &is_too_deep);
    if (is_too_deep) {
        layout->notes |= GW_NOTE_TOO_DEEP;
    }
}
