/* The rows that text has ink in, and the line that holds them. */
#ifndef GW_TOOLS_CLI_FONT_LINE_H
#define GW_TOOLS_CLI_FONT_LINE_H

#include <glyphwire/font.h>

/* Rows above and below the baseline. Either may be negative. */
typedef struct ink_rows {
    int32_t above, below;
} ink_rows;

/* The core stacks marks as high as the line lets it, so text is measured again when that grows. */
#define LINE_ROUNDS_MAX 4

#define NO_INK ((ink_rows){INT16_MIN, INT16_MIN})

/* What the user asked of the line. All zero leaves it to the fonts and the text. */
typedef struct line_request {
    int16_t height; /* --line-height, or 0. */
    int16_t baseline;
    bool has_baseline;
    bool is_trimmed; /* The text's ink alone makes the line. */
} line_request;

static inline ink_rows ink_of_line(const gw_font *font) {
    return (ink_rows){font->baseline, font->line_height - font->baseline};
}

ink_rows ink_union(ink_rows first, ink_rows second);

/* The lit rows of a glyph that starts at `top`. Those of packs and chips have blank margins. */
ink_rows ink_of_bitmap(const gw_bitmap *bitmap, int32_t top);

/* Widens `ink` to hold the glyph's. One that cannot be read is passed over. */
void ink_add_glyph(ink_rows *ink, gw_font *font, const gw_glyph *glyph);

/* How many rows of the ink lie outside the font's line. */
int32_t ink_outside(ink_rows ink, const gw_font *font);

#define INK_CURE_SIZE 64

/* Words for the end of a warning: the options that give a line which holds the ink. */
void ink_cure(char cure[INK_CURE_SIZE], ink_rows ink);

/* Sets the font's line, given that of its members and the ink of the text. */
void line_settle(gw_font *font, const line_request *request, ink_rows own, ink_rows ink);

#endif
