/* What the parts of the layout engine share: a paragraph, its words, and a pen that walks them. */
#ifndef GW_RENDER_TEXT_PARAGRAPH_H
#define GW_RENDER_TEXT_PARAGRAPH_H

#include "render/text/layout.h"

/* A place in a paragraph. The index counts characters, and finds their levels. */
typedef struct gw_place {
    const uint8_t *at;
    size_t index;
} gw_place;

typedef struct gw_paragraph {
    const uint8_t *start, *end; /* Without the line end. */
    const uint8_t *next;        /* The next paragraph, or NULL after the last. */
    uint8_t *levels;            /* NULL if all of it runs left to right. Then as much scratch. */
    size_t count;               /* Of characters, if there are levels. */
    uint8_t level;
} gw_paragraph;

/* paragraph.c */

/* Finds the paragraph at `start` and resolves its levels, cutting it if the scratch is short. */
void gw_paragraph_open(gw_paragraph *paragraph, gw_layout *layout, const uint8_t *start);

/* Moves a place forwards to `at`. */
void gw_place_advance(const gw_paragraph *paragraph, gw_place *place, const uint8_t *at);

/* walk.c */

typedef struct gw_walk gw_walk;

/* Goes through words in reading order and shapes them. The pen is unscaled, and counts that way. */
struct gw_walk {
    gw_shaping shaping;
    gw_layout *layout;
    const gw_paragraph *paragraph;
    /* Gets each glyph from `from` to `to` with the pen before it, and its cluster in `cluster`. */
    void (*take)(gw_walk *walk, const gw_glyph *glyph);
    const uint8_t *from, *to;

    gw_place word; /* The start of the next word. */
    int32_t pen;
    int32_t pen_before_gap; /* Before the spacing and kerning that lead to this glyph. */
    const uint8_t *cluster;
    gw_font *font;
    gw_status status; /* The first failure, after which nothing more is taken. */
    bool has_started; /* Something visible came before, so letter spacing applies. */

    /* Of the word last walked. */
    const uint8_t *word_start, *cluster_end;
    uint32_t last_base; /* The character that the next word kerns with, or 0. */
    uint8_t level;
    bool is_joined, wants_gap;
};

/* Starts at `from`, which lies in the word at `word`. */
void gw_walk_start(gw_walk *walk, gw_place word, const uint8_t *from, const uint8_t *to);

/* Walks the next word, which must start before `to`. */
void gw_walk_word(gw_walk *walk);

/* 1 + the index of the span that covers the cluster at `at`, or 0. */
uint8_t gw_span_at(const gw_layout *layout, const uint8_t *at);

/* fit.c */

/* What is drawn after a line's text: a hyphen, an ellipsis, or nothing. */
typedef struct gw_suffix {
    gw_glyph glyph;
    uint8_t count;
} gw_suffix;

typedef struct gw_fit {
    gw_place word; /* The word in which the line starts. */
    const uint8_t *start, *end;
    gw_place next_word;
    const uint8_t *next; /* Where the next line starts; NULL if this one ends the paragraph. */
    int32_t width;       /* Unscaled, with the suffix. */
    gw_suffix suffix;
} gw_fit;

/* Finds how much fits on the line that starts at `start` in `word`. Fails as the font does. */
gw_status gw_find_fit(gw_layout *layout, const gw_paragraph *paragraph, gw_fit *fit,
                      bool with_ellipsis);

/* emit.c */

/* Shows the visitor the pieces of `layout->line`. */
gw_status gw_emit_line(gw_layout *layout, const gw_paragraph *paragraph, const gw_fit *fit);

#endif
