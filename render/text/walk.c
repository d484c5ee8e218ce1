/*
 * Cutting a paragraph into words and shaping them. Where a word ends depends on the text alone,
 * never on the box, so what a font pack stored for it holds at every wrap width.
 */
#include "render/text/paragraph.h"

#include "render/text/plain.h"
#include "render/text/shape.h"
#include "render/text/unicode/unicode.h"

#define SPACES_IN_A_TAB 4
/* Far past any box, and low enough to be scaled. */
#define PEN_LIMIT (INT32_C(1) << 25)
/* Room for a mirrored or replaced character and the marks on it. */
#define REWRITTEN_MAX 24U

uint8_t gw_span_at(const gw_layout *layout, const uint8_t *at) {
    const gw_style *style = layout->style;
    size_t offset = (size_t)(at - layout->text);
    for (uint8_t i = 0; i < style->span_count; i++) {
        if (offset >= style->spans[i].start && offset < style->spans[i].end) {
            return (uint8_t)(i + 1U);
        }
    }
    return 0;
}

static gw_font *font_at(const gw_layout *layout, const uint8_t *at) {
    uint8_t span = gw_span_at(layout, at);
    gw_font *font = span != 0U ? layout->style->spans[span - 1U].font : NULL;
    return font != NULL ? font : layout->font;
}

static uint8_t level_at(const gw_paragraph *paragraph, const gw_place *place) {
    return GW_UNICODE && paragraph->levels != NULL ? paragraph->levels[place->index] : 0U;
}

static bool ends_in_joiner(const uint8_t *start, const uint8_t *end) {
    return end - start >= 3 && end[-3] == 0xE2U && end[-2] == 0x80U && end[-1] == 0x8DU;
}

/* The end of a cluster, or as many of its characters as `most` bytes hold. */
static const uint8_t *cluster_end_within(const uint8_t *at, const uint8_t *end, size_t most) {
    if ((size_t)(end - at) > most) {
        end = at + most;
        for (int i = 0; i < 3 && gw_utf8_is_continuation(*end); i++) {
            end--;
        }
    }
    return gw_cluster_end(at, end);
}

/* Moves `word` past the letters that follow its first cluster, which it has already passed. */
static void take_letters(gw_walk *walk, const uint8_t *start) {
    const gw_paragraph *paragraph = walk->paragraph;
    gw_place *next = &walk->word;
    while (next->at != paragraph->end && level_at(paragraph, next) == walk->level &&
           font_at(walk->layout, next->at) == walk->font) {
        const uint8_t *rest = next->at;
        uint32_t code_point = gw_utf8_next(&rest, paragraph->end);
        gw_props props = gw_props_of(code_point);
        const uint8_t *end = cluster_end_within(next->at, paragraph->end, GW_WORD_MAX);
        if ((props & GW_PROP_LETTER) == 0U || end - start > GW_WORD_MAX) {
            break;
        }
        walk->is_joined = walk->is_joined || (props & GW_PROP_JOINS_BEFORE) != 0U;
        walk->last_base = code_point;
        gw_place_advance(paragraph, next, end);
    }
}

static void take_glyph(gw_shaping *shaping, const gw_glyph *glyph, size_t offset) {
    gw_walk *walk = (gw_walk *)shaping;
    /* A shaper's clusters may be finer than graphemes, which lines and carets must not split. */
    while (walk->cluster_end != walk->word.at && walk->word_start + offset >= walk->cluster_end) {
        walk->cluster = walk->cluster_end;
        walk->cluster_end = gw_cluster_end(walk->cluster, walk->word.at);
        walk->wants_gap = walk->wants_gap || !walk->is_joined;
    }
    if (walk->cluster < walk->from || walk->cluster >= walk->to || walk->status != GW_OK) {
        walk->wants_gap = false;
        return;
    }
    if (walk->wants_gap && (glyph->advance != 0 || glyph->width != 0U)) {
        walk->pen += walk->has_started ? walk->layout->style->letter_spacing : 0;
        walk->wants_gap = false;
    }
    walk->has_started = walk->has_started || glyph->advance != 0;
    walk->take(walk, glyph);
    walk->pen = gw_max(gw_min(walk->pen + glyph->advance, PEN_LIMIT), -PEN_LIMIT);
    walk->pen_before_gap = walk->pen;
}

static gw_status take_tab(gw_walk *walk) {
    gw_glyph space;
    gw_status status = gw_find_or_box(walk->font, ' ', NULL, &space);
    int32_t interval =
        gw_min(gw_max(status == GW_OK ? space.advance : 0, 1) * SPACES_IN_A_TAB, UINT8_MAX);
    /* Long division by halves, since a Cortex-M0 would link a routine for the operator. */
    int32_t past = gw_max(walk->pen, 0);
    for (int32_t step = interval << 22; step >= interval; step >>= 1) {
        past -= past >= step ? step : 0;
    }
    take_glyph(&walk->shaping, &(gw_glyph){.advance = (int16_t)(interval - past)}, 0);
    return status;
}

static gw_status kern(gw_walk *walk, uint32_t first, uint32_t second) {
    int16_t adjustment = 0;
    gw_status status = walk->font->type->kern(walk->font, first, second, &adjustment);
    walk->pen += adjustment;
    return status;
}

/* `first` stands in for the word's first character, which ends at `rest`, if they differ. */
static gw_status shape(gw_walk *walk, uint32_t first, const uint8_t *rest, bool is_rewritten) {
    uint8_t rewritten[REWRITTEN_MAX + 4U];
    gw_word word = {(const char *)walk->word_start, (size_t)(walk->word.at - walk->word_start),
                    walk->layout->style->language, walk->level % 2U != 0U};
    if (is_rewritten) {
        size_t size = gw_utf8_put(rewritten, first);
        memcpy(rewritten + size, rest, (size_t)(walk->word.at - rest));
        word.text = (const char *)rewritten;
        word.length = size + (size_t)(walk->word.at - rest);
    }
    gw_status status = GW_UNICODE && !word.right_to_left
                           ? gw_shape_plain(walk->font, &word, &walk->shaping)
                           : GW_ERR_UNSUPPORTED;
    if (status != GW_ERR_UNSUPPORTED) {
        return status;
    }
    status = gw_shape_word(walk->font, &word, &walk->shaping);
    if (walk->shaping.verdict == GW_WORD_UNKNOWN) {
        walk->layout->notes |= GW_NOTE_UNSHAPED;
    }
    return status;
}

/* Sets the word's extent, and returns the properties of `first`. */
static gw_props find_word_end(gw_walk *walk, uint32_t first, bool is_rewritten) {
    const uint8_t *start = walk->word.at;
    const uint8_t *end =
        cluster_end_within(start, walk->paragraph->end, is_rewritten ? REWRITTEN_MAX : GW_WORD_MAX);
    gw_props props = GW_UNICODE ? gw_props_of(first) : gw_basic_props(first);
    walk->word_start = walk->cluster = start;
    walk->cluster_end = end;
    walk->is_joined = (props & GW_PROP_JOINS_BEFORE) != 0U;
    walk->last_base = first;
    gw_place_advance(walk->paragraph, &walk->word, end);
    if (GW_UNICODE && !is_rewritten &&
        ((props & GW_PROP_LETTER) != 0U || ends_in_joiner(start, end))) {
        take_letters(walk, start);
    }
    return props;
}

void gw_walk_word(gw_walk *walk) {
    const uint8_t *start = walk->word.at;
    const uint8_t *rest = start;
    uint32_t written = gw_utf8_next(&rest, walk->paragraph->end);
    uint8_t level = level_at(walk->paragraph, &walk->word);
    gw_font *font = font_at(walk->layout, start);
    uint32_t first = GW_UNICODE && level % 2U != 0U ? gw_mirror(written) : written;
    bool is_rewritten = first != written || first == GW_REPLACEMENT;
    bool kerns =
        font->type->kern != NULL && font == walk->font && level == walk->level && level % 2U == 0U;
    uint32_t previous = kerns ? walk->last_base : 0U;
    if (first == GW_REPLACEMENT && (rest - start != 3 || start[0] != 0xEFU)) {
        walk->layout->notes |= GW_NOTE_INVALID;
    }
    walk->level = level;
    walk->font = font;
    gw_props props = find_word_end(walk, first, is_rewritten);

    gw_status status = GW_OK;
    walk->wants_gap = (props & GW_PROP_IGNORABLE) == 0U || rest != walk->word.at;
    if (!walk->wants_gap) {
        walk->last_base = first == '\t' ? 0U : previous;
        if (first == '\t') {
            status = take_tab(walk);
        } else {
            take_glyph(&walk->shaping, &(gw_glyph){.advance = 0}, 0);
        }
    } else {
        status = previous != 0U ? kern(walk, previous, first) : GW_OK;
        status = status == GW_OK ? shape(walk, first, rest, is_rewritten) : status;
    }
    walk->status = walk->status == GW_OK ? status : walk->status;
}

void gw_walk_start(gw_walk *walk, gw_place word, const uint8_t *from, const uint8_t *to) {
    walk->shaping.emit = take_glyph;
    walk->word = word;
    walk->from = from;
    walk->to = to;
    walk->font = NULL;
    walk->level = 0;
    walk->pen_before_gap = walk->pen;
}
