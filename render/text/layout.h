/*
 * The layout engine. It walks the text once and cuts it into batches: the glyphs up to the next
 * place where a line could end (walk.c). Lines are fitted from those batches (fit.c) and stacked in
 * the box (layout.c). What only some scripts need is reached through the rules that their fonts
 * bring (words.c, scripts.c and bidi.c), so that other programs do not link it.
 *
 * A client goes line by line:
 *
 *     while (gw_layout_next_line(layout) && gw_layout_fit(layout, keep)) {
 *         gw_layout_place(layout, draw, false);
 *     }
 *
 * Fitting shows it every batch before the line's place is known. A label keeps those glyphs and
 * moves them afterwards. A client with no memory has the line walked again, now in its place.
 */
#ifndef GW_RENDER_TEXT_LAYOUT_H
#define GW_RENDER_TEXT_LAYOUT_H

#include "render/raster/raster.h"
#include "render/text/marks.h"
#include "render/text/unicode/classify.h"

/* A longer word takes several batches. */
#define GW_BATCH_MAX 8U
#define GW_SHAPED_MAX 6U
/* Bytes of a cluster whose first character is mirrored or replaced: a glyph's room. */
#define GW_REWRITTEN_MAX 11U
/* The stretches of a paragraph's levels that need no scratch. */
#define GW_LEVELS_MAX 16U
/* Far past any box, and low enough for sums. */
#define GW_PEN_LIMIT (INT32_C(1) << 28)

typedef struct gw_layout gw_layout;
typedef struct gw_styling gw_styling;
struct gw_word_shaper;

/* Is shown each batch, with the pen before it. Once a line is placed, it may overwrite them. */
typedef void gw_sink(gw_layout *layout);

typedef enum gw_suffix { GW_SUFFIX_NONE, GW_SUFFIX_HYPHEN, GW_SUFFIX_ELLIPSIS } gw_suffix;

/* Where lines go may depend on the size of them all, which then takes a pass of its own. */
typedef enum gw_block { GW_BLOCK_PLACED, GW_BLOCK_UNKNOWN, GW_BLOCK_MEASURING } gw_block;

/* How much the walk must tell about where lines could end. */
typedef enum gw_purpose { GW_PLACING, GW_FITTING, GW_WRAPPING } gw_purpose;

/* Fitting looks at the clusters of a batch only if it overflows, or if it is of the last kind. */
typedef enum gw_batch_kind { GW_BATCH_PLAIN, GW_BATCH_WORD, GW_BATCH_PART_OF_WORD } gw_batch_kind;

/*
 * While a line is fitted, the flags of a cluster's first glyph say how good a place it is to end
 * the line before. Read as an int8_t, more is better, and the last of the best that fit is taken.
 */
#define GW_END_IN_SYLLABLE 0x80U
#define GW_END_AT_CLUSTER 0x00U
#define GW_END_AT_SYLLABLE 0x20U
#define GW_END_AT_WORD 0x40U
#define GW_END_RANKS 0xE0U

/* What is used most comes first, where a Cortex-M0 reaches it in one instruction. */
struct gw_layout {
    /* The whole text. */
    uint8_t status; /* The first failure of a font or a sink, which ends the layout. */
    uint8_t notes;
    uint8_t scale;
    bool fonts_shape;   /* Some font shapes words itself. */
    bool wants_scratch; /* Layout has stopped before a paragraph, and goes on if given some. */
    bool is_intricate;  /* Some character was not simply drawn by its own glyph. */
    uint8_t block;      /* A gw_block. */
    uint8_t lines;      /* Counts them, as far as `max_lines` can. */

    /* The line. */
    bool is_right_to_left; /* Its paragraph is. */
    bool is_last;          /* The box has room for no more. */
    bool is_continued;     /* Its paragraph goes on in the next line. */
    bool ends_in_word;
    uint8_t suffix; /* A gw_suffix. */
    bool is_mixed;  /* Some of it may run against its paragraph. */

    /* The walk. */
    uint8_t purpose;      /* A gw_purpose. */
    bool runs_backwards;  /* The pen moves to the left. */
    bool reads_backwards; /* The characters' level is odd. */
    bool has_started;     /* Something visible came before, so letter spacing applies. */
    bool is_in_plain_word;
    uint8_t heeded_flags; /* The flags of glyphs that call for something to be done. */
    uint8_t span;         /* 1 + the index of the span that `font` comes from, or 0. */
    gw_breaker breaker;

    /* The batch. */
    uint8_t count;
    uint8_t solid;          /* Its glyphs, less the spaces at its end. */
    bool is_left_over;      /* It did not fit its line, and the next can start with it as it is. */
    uint8_t kind;           /* A gw_batch_kind. */
    bool may_break;         /* A line may end before it. */
    bool is_joined;         /* Its letters are not to be spaced out. */
    bool splits_cluster;    /* Its first cluster began in the batch before. */
    uint8_t spaced;         /* Bit n is set if letter spacing was folded into glyph n. */
    uint8_t last_span;      /* Of the glyph before it, while spans are decorated. */
    int16_t kerning;        /* Between it and the batch before. The pen includes it. */
    uint16_t taken;         /* The line's glyphs before it. */
    uint16_t shaped;        /* The glyphs of its word so far, if there are more to come; or 0. */
    uint16_t width, height; /* Of the box. GW_UNBOUNDED is as long as the text. */
    uint16_t stretch;       /* A cursor among the paragraph's levels, with `stretch_start`. */
    const uint8_t *base;    /* Where it starts, or where its word does. */

    gw_fonts fonts;
    gw_reader reader; /* At the first character that is in no batch yet. */
    gw_font *font;
    uint32_t kerns_with;        /* The character that the next glyph kerns with, or 0. */
    const uint8_t *from, *stop; /* The walk takes the clusters between these. */
    const uint8_t *edge;        /* Where the font or the level next changes. */
    int32_t pen;                /* Scaled. It counts from `origin`, in the way that it runs. */
    gw_sink *sink;
    const gw_shaping_rules *shaping;

    /* The line. `next` is NULL after the last. A word that a line's end divides is shaped whole. */
    const uint8_t *start, *end, *next;
    int32_t y, line_width, x, origin;
    uint8_t inside_word, next_inside_word; /* The bytes of its first word that lie before it. */
    int8_t end_rank;                       /* The GW_END_ value of the best end so far. */
    gw_ink ink;                            /* For a client that draws. It fills a gap here. */

    const uint8_t *text;
    const gw_styling *styling;
    const gw_bidi_rules *bidi;
    const uint8_t *first_missing; /* The line's first cluster that has a placeholder, or NULL. */
    gw_sink *waiting_sink;        /* While another has taken its place. */
    int32_t room, top;            /* The width that lines align in, and the row of the first. */

    /* The paragraph, if it has levels. */
    gw_levels levels;
    const uint8_t *paragraph_end, *stretch_start;
    uint8_t *scratch;
    size_t scratch_size;

    uint8_t offsets[GW_BATCH_MAX]; /* Of each glyph's cluster, from `base`. */
    union {
        struct {
            uint8_t own_levels[2U * GW_LEVELS_MAX];
            union {
                gw_glyph glyphs[GW_BATCH_MAX];
                gw_mark marks[GW_BATCH_MAX];
                /* A shaped word takes fewer glyphs, and lends the rest to its shaper. */
                struct {
                    gw_glyph glyphs[GW_SHAPED_MAX];
                    gw_glyph base; /* What marks are placed on. */
                    gw_word part;  /* What the font is asked for. */
                } in_word;
            };
        };
        /* Between lines there is no batch, so a paragraph is resolved in its memory too. */
        uint8_t workspace[2U * GW_LEVELS_MAX + GW_BATCH_MAX * sizeof(gw_glyph)];
    };
};

struct gw_shaping_rules {
    /* Makes a batch of the word at `base`, whose first character the reader has just read. */
    void (*take_word)(gw_layout *layout, gw_props props);
    /* Whether the letters from the one just read to the word's end can be drawn one by one. */
    bool (*is_plain_to_end)(gw_layout *layout);
    /* The end of the cluster at the reader. */
    const uint8_t *(*cluster_end)(const gw_reader *text);
    /* Completes the batch. */
    void (*end_word)(struct gw_word_shaper *shaper);
    /* Optional: emits the cluster's letter in its joined form, or returns false if it has none. */
    bool (*join)(struct gw_word_shaper *shaper);
    /* Optional: emits the rest of the cluster, or only the vowel signs that go before its base. */
    void (*place_marks)(struct gw_word_shaper *shaper, bool preposed);
    /*
     * Optional: composes the character just read with those that follow, as far as the font has a
     * glyph for the result. That becomes the reader's `code_point`, and it moves past them. An
     * emoji swallows its skin tone.
     */
    void (*compose)(gw_layout *layout, gw_font *font, gw_reader *cluster);
    /* Optional: offers the font a part that it did not know, with its two-part vowels composed. */
    void (*ask_composed)(struct gw_word_shaper *shaper);
    uint8_t rank; /* Rules of a higher one do all that these do. */
};

struct gw_bidi_rules {
    /* Resolves the paragraph at `next`, if it needs levels. Returns false if it wants scratch. */
    bool (*open_paragraph)(gw_layout *layout);
    /* Sets `reads_backwards` for the reader's place, and narrows `edge`. */
    void (*find_level)(gw_layout *layout);
    /* Walks a line that has levels, run by run in the order that they stand. */
    void (*walk_runs)(gw_layout *layout);
    uint32_t (*mirror)(uint32_t code_point);
    bool (*align)(gw_layout *layout);
};

/* What only a gw_style can ask for. A program whose labels have none does not link it. */
struct gw_styling {
    /* Sets `font` and `span` for the reader's place, and narrows `edge`. */
    void (*find_font)(gw_layout *layout);
    /* Folds the letter spacing into the batch. */
    void (*space_letters)(gw_layout *layout);
    /* If the line has underlined or inverse spans, shows the sink their boxes, not glyphs. */
    bool (*decorate)(gw_layout *layout);
    /* As gw_mark_glyphs(), and tags those marks whose span has a colour. */
    void (*mark_in_colors)(const gw_layout *layout, gw_mark *marks, size_t count);
    /* Has `draw` draw marks in their spans' colours. The brush is as it was afterwards. */
    gw_status (*draw_colors)(gw_brush *brush, const gw_mark *mark, const gw_mark *end,
                             gw_mark_drawer *draw);
    bool (*align)(gw_layout *layout);
};

extern const gw_styling gw_all_styling;

/* layout.c */

/*
 * Readies the text, which has an `end`, for its first line. `styling` may be NULL if it has no
 * style. Fails, in `status`, with GW_ERR_ARGUMENT or GW_ERR_LIMIT.
 */
void gw_layout_init(gw_layout *layout, const gw_text *text, const gw_styling *styling);

/* Moves on to the next line. Returns false after the last, a failure, or if scratch is wanted. */
bool gw_layout_next_line(gw_layout *layout);

/* Whether gw_layout_skip() could pass the line that was just fitted. */
bool gw_line_can_be_skipped(const gw_layout *layout);

/*
 * In place of fitting, passes a line that is known to be `length` bytes long. Returns false if the
 * line starts inside a word, or if any of its first `reach` bytes run against their paragraph.
 */
bool gw_layout_skip(gw_layout *layout, size_t length, int32_t reach);

/* The failure, or else what the notes amount to. */
gw_status gw_layout_status(const gw_layout *layout);

GW_INLINE gw_status gw_status_of_notes(uint8_t notes) {
    if ((notes & (GW_NOTE_TRUNCATED | GW_NOTE_TOO_DEEP)) != 0U) {
        return GW_ERR_TRUNCATED;
    }
    return (notes & GW_NOTE_MISSING) != 0U ? GW_ERR_NO_GLYPH : GW_OK;
}

extern const gw_style gw_default_style;

/* How far from its start something of `size` lies in `room`. */
GW_INLINE int32_t gw_aligned(uint8_t align, int32_t room, int32_t size) {
    if (align == GW_ALIGN_START || room == GW_UNBOUNDED) {
        return 0;
    }
    return align == GW_ALIGN_END ? room - size : (room - size) / 2;
}

GW_INLINE bool gw_has_levels(const gw_layout *layout) {
    return GW_UNICODE && layout->levels.lengths != NULL;
}

/* Keeps the first failure. Returns whether there is none. */
bool gw_layout_check(gw_layout *layout, gw_status status);

GW_INLINE int32_t gw_line_height(const gw_layout *layout) {
    return (int32_t)layout->fonts.font->line_height * layout->scale;
}

GW_INLINE void gw_note_glyph(gw_layout *layout, const gw_glyph *glyph, const uint8_t *cluster) {
    if ((glyph->flags & GW_GLYPH_MISSING) != 0U && layout->first_missing == NULL) {
        layout->first_missing = cluster;
    }
}

/* align.c */

/* Sets the fitted line's `x`. Returns true if another line is to be fitted first, or this again. */
bool gw_align_line(gw_layout *layout);

/* fit.c */

/*
 * Finds the line's end and place. `sink` may be NULL; `taken` says how many of its glyphs count.
 * Returns false after a failure, or if scratch is wanted.
 */
bool gw_layout_fit(gw_layout *layout, gw_sink *sink);

/* Shows the sink the line's hyphen or ellipsis, which ends at `line_width` if `is_placed`. */
void gw_take_suffix(gw_layout *layout, bool is_placed);

/* place.c */

/*
 * Shows the sink the glyphs of the fitted line in their places, unless it has them already. The
 * boxes of its spans follow, so that ink which overhangs into an inverse cell is inverted too.
 */
void gw_layout_place(gw_layout *layout, gw_sink *sink, bool has_glyphs);

/* walk.c */

/* Starts a walk over the clusters from `from`, which is the line's start or a word's, to `stop`. */
void gw_walk_start(gw_layout *layout, const uint8_t *from, const uint8_t *stop);

/* Starts a batch. Returns the properties of a word that is left to the fonts' rules, or else 0. */
gw_props gw_walk_simply(gw_layout *layout);

/* Makes the next batch. At the paragraph's end it is empty, and `stop` is set there. */
GW_INLINE bool gw_walk_next(gw_layout *layout) {
    if (layout->reader.at >= layout->stop || layout->status != GW_OK) {
        return false;
    }
    gw_props props = gw_walk_simply(layout);
    if (props != 0U) {
        layout->shaping->take_word(layout, props);
    }
    return layout->status == GW_OK;
}

/* Shows the batch to the sink, and moves the pen past it. */
void gw_walk_take(gw_layout *layout);

/* spans.c */

/* 1 + the index of the span that covers the cluster at `at`, or 0. */
uint8_t gw_span_at(const gw_layout *layout, const uint8_t *at);

/* All that styles need, with this way to align lines. */
#define GW_STYLING(align)                                                                          \
    {                                                                                              \
        gw_find_span_font, gw_space_letters, gw_decorate_spans, gw_mark_in_colors, gw_draw_colors, \
            (align)                                                                                \
    }

void gw_find_span_font(gw_layout *layout);
void gw_space_letters(gw_layout *layout);
bool gw_decorate_spans(gw_layout *layout);
void gw_mark_in_colors(const gw_layout *layout, gw_mark *marks, size_t count);
gw_status gw_draw_colors(gw_brush *brush, const gw_mark *mark, const gw_mark *end,
                         gw_mark_drawer *draw);

/* Whether marks need their styling's `draw_colors`. */
GW_INLINE bool gw_shows_colors(const gw_brush *brush) {
    return brush->fonts.style->span_count != 0U && brush->canvas->format->bits > 8U;
}

/* Shows the lines that are left to `sink`, in their places. */
GW_INLINE void gw_place_lines(gw_layout *layout, gw_sink *sink) {
    while (gw_layout_next_line(layout) && gw_layout_fit(layout, NULL)) {
        gw_layout_place(layout, sink, false);
    }
}

/* draw.c */

typedef struct gw_drawing {
    gw_layout layout;
    const gw_canvas *canvas; /* With 0, 0 at the corner of the box. */
} gw_drawing;

/* Writes the marks of the batch's first `count` glyphs, which they may replace. */
void gw_mark_glyphs(const gw_layout *layout, gw_mark *mark, size_t count);

/* The same, with their spans' colours. */
GW_INLINE void gw_mark_batch(const gw_layout *layout, gw_mark *marks, size_t count) {
    if (layout->fonts.style->span_count != 0U) {
        layout->styling->mark_in_colors(layout, marks, count);
    } else {
        gw_mark_glyphs(layout, marks, count);
    }
}

/* As gw_draw_marks(), in their spans' colours. The styling is read only if they have any. */
GW_INLINE gw_status gw_draw_styled_marks(gw_brush *brush, const gw_mark *mark, const gw_mark *end,
                                         const gw_styling *const *styling) {
    if ((mark = gw_draw_marks_in_place(brush, mark, end)) == end) {
        return GW_OK;
    }
    return gw_shows_colors(brush) ? (*styling)->draw_colors(brush, mark, end, gw_draw_any_marks)
                                  : gw_draw_any_marks(brush, mark, end);
}

/* Whether a placed batch lies so far outside any box that marks could not say where. */
GW_INLINE bool gw_batch_is_far(const gw_layout *layout) {
    int32_t x = layout->origin + (layout->runs_backwards ? -layout->pen : layout->pen);
    return x != (int16_t)x;
}

/* Draws the lines that are left. `layout` is that of a gw_drawing. */
void gw_draw_lines(gw_layout *layout);

#endif
