/* A made-up font, and ways to look at what layout does with it. */
#ifndef TESTS_RENDER_TEXT_FIXTURE_H
#define TESTS_RENDER_TEXT_FIXTURE_H

#include "tests/support/test.h"

#define CELL 6  /* Every advance, unless the font is proportional. */
#define LINE 10 /* The line height. */

/* Characters that are invisible, or that would reorder the source around them. */
#define NBSP "\u00A0"
#define SHY "\u00AD"
#define ZWSP "\u200B"
#define ZWNJ "\u200C"
#define ZWJ "\u200D"

/* Each glyph's id is its character, and its pixels are a hash of that. Marks have an advance. */
typedef struct test_font {
    gw_font font;
    const char *only;    /* If not NULL, the characters that it has. */
    const char *without; /* If not NULL, characters that it lacks. */
    bool proportional;   /* Then sizes and bearings vary, and ink may leave its cell. */
    bool kerns;          /* Then "AV" and "A." are 2 pixels closer, and "1 " is 1. */
    gw_status failure;   /* If not GW_OK, what every lookup returns. */
    uint8_t pixels[32];
} test_font;

test_font make_font(void);

#define PIECE_MAX 2048

/* All that gw_text_visit() showed. Glyphs and boxes are sorted by line, then from the left. */
typedef struct recording {
    gw_status status;
    size_t line_count, count;
    gw_line lines[PIECE_MAX];
    gw_piece pieces[PIECE_MAX]; /* Their `line` points into `lines`. */
} recording;

/* Valid until the next call of this or of shown(). */
const recording *record(const gw_text *text);

/* The glyphs from the left as UTF-8, with | between lines and # for a missing one. */
const char *shown(const gw_text *text);

/* The glyph or placeholder that stands for the character. Fails the test if there is none. */
gw_piece piece_for(const gw_text *text, uint32_t code_point);

/* Fails the test if the work is incomplete. */
gw_text_metrics measured(const gw_text *text);

/* A byte a pixel, with room on every side of the origin for ink that leaves its box. */
#define PICTURE_MARGIN 64
#define PICTURE_SIDE 320
typedef struct picture {
    uint8_t pixels[PICTURE_SIDE][PICTURE_SIDE];
} picture;

gw_canvas blank_canvas(picture *out);
void draw_picture(const gw_text *text, picture *out);
bool is_lit(const picture *in, int32_t x, int32_t y);

/* The box of the lit pixels, or all 0. */
gw_edges ink_of(const picture *in);

#endif
