/*
 * Laying out, measuring and drawing UTF-8 text, with no display or scene. Labels use the same
 * engine, so all of them agree to the pixel.
 *
 * Invalid UTF-8 shows as U+FFFD. Every function here that takes a gw_text can return:
 * - GW_ERR_NO_GLYPH: the work is complete, with a box for each character that the font lacks.
 * - GW_ERR_TRUNCATED: a paragraph with right-to-left text changes direction more often than
 *   `scratch` can hold, and its prefix is used. Or its nesting was cut off: all of it shows, with
 *   GW_NOTE_TOO_DEEP.
 * - GW_ERR_ARGUMENT: a font is missing or was never opened.
 * - GW_ERR_LIMIT: the style has too many spans or too large a scale.
 * - GW_PENDING, or a failure, from the font's storage: the work is incomplete.
 */
#ifndef GLYPHWIRE_TEXT_H
#define GLYPHWIRE_TEXT_H

#include <glyphwire/canvas.h>
#include <glyphwire/font.h>

GW_BEGIN_DECLS

/** Start is the left of a left-to-right paragraph, the right of the other kind, and the top. */
typedef enum gw_align { GW_ALIGN_START, GW_ALIGN_CENTER, GW_ALIGN_END } gw_align;

/** Automatic takes each paragraph's direction from its first strong character. */
typedef enum gw_direction { GW_DIRECTION_AUTO, GW_DIRECTION_LTR, GW_DIRECTION_RTL } gw_direction;

/** A stretch of text that looks different. It covers the clusters that start inside it. */
typedef struct gw_span {
    size_t start, end; /**< Byte offsets; `end` lies outside. */
    gw_font *font;     /**< Drawn on the text's own baseline. NULL keeps the font. */
    bool inverse;      /**< Inverts the characters' cells. */
    bool underline;
    gw_color color; /**< Of its glyphs, underline and inverse cells. 0 keeps the text's. */
} gw_span;

#define GW_SPAN_MAX 31
#define GW_SCALE_MAX 16

/** All zero means: from the top start corner, wrapped, at the font's own spacing. */
typedef struct gw_style {
    const char *language;   /**< A BCP 47 tag such as "ja". It picks regional forms. */
    const gw_span *spans;   /**< Where spans overlap, the first counts. */
    uint8_t span_count;     /**< At most GW_SPAN_MAX. */
    uint8_t align;          /**< A gw_align. */
    uint8_t vertical_align; /**< A gw_align. */
    uint8_t direction;      /**< A gw_direction. */
    uint8_t max_lines;      /**< 0 for as many as the box shows. */
    uint8_t scale;          /**< Enlarges every pixel, spacing too. At most GW_SCALE_MAX. */
    int8_t line_spacing;    /**< Rows added between lines. */
    int8_t letter_spacing;  /**< Columns added between clusters, but not in joined scripts. */
    bool no_wrap;           /**< Lines end only at line ends in the text. */
    bool ellipsis;          /**< Text that does not fit ends in one, after the last whole line. */
    bool keep_words;        /**< Korean wraps at spaces as English does, not between syllables. */
} gw_style;

/** Bytes of scratch for a paragraph of that many characters with right-to-left text in it. */
#define GW_TEXT_SCRATCH(characters) (3 * (size_t)(characters))

/**
 * The characters that such a paragraph may always have when no scratch is given. What counts is how
 * often its direction changes, so real text may be many times as long.
 */
#define GW_TEXT_DEFAULT_PARAGRAPH 256

/** Text in a box. Nothing in it is kept after a call. */
typedef struct gw_text {
    const char *string;
    const char *end; /**< Just past its last byte, or NULL if `string` ends with a NUL. */

    gw_font *font;
    const gw_style *style; /**< May be NULL. */
    gw_rect box;   /**< A width or height of 0 or GW_UNBOUNDED is just as large as the text. */
    void *scratch; /**< Optional, for long paragraphs: see GW_TEXT_SCRATCH(). */
    size_t scratch_size;
} gw_text;

#define GW_NOTE_MISSING 0x01U   /**< A character has no glyph. */
#define GW_NOTE_INVALID 0x02U   /**< The text is not valid UTF-8. */
#define GW_NOTE_UNSHAPED 0x04U  /**< A word needs shaping, and may be drawn wrongly. */
#define GW_NOTE_OVERFLOW 0x08U  /**< The text does not fit its box or its line limit. */
#define GW_NOTE_TRUNCATED 0x10U /**< The text did not fit its memory. */
#define GW_NOTE_TOO_DEEP 0x20U  /**< Direction nests past 125 levels, or brackets past 63. */

typedef struct gw_text_metrics {
    int32_t width;  /**< Of the widest line, by the pen. */
    int32_t height; /**< Of the lines that start inside the box. */
    gw_edges ink;   /**< Exactly the pixels that drawing touches, before clipping; or all 0. */
    uint16_t lines;
    uint8_t notes; /**< GW_NOTE_ flags. */
} gw_text_metrics;

/** Measures the text as gw_text_draw() would draw it. */
gw_status gw_text_measure(const gw_text *text, gw_text_metrics *metrics);

/** Draws the text, clipped to the canvas and to the sides of its box that have a size. */
gw_status gw_text_draw(const gw_text *text, const gw_canvas *canvas, gw_ink ink);

/**
 * As gw_text_draw(), but turned. The box is where the text shows. It is laid out as if in that box
 * turned back, so after GW_ROTATE_90 its lines run down, are as long as the box is high, and start
 * at the right. A side with no size is as large as the text, which then lies against the box's left
 * or top. Fails with GW_ERR_ARGUMENT for an unknown rotation.
 */
gw_status gw_text_draw_turned(const gw_text *text, const gw_canvas *canvas, gw_ink ink,
                              gw_rotation rotation);

/**
 * Has the fonts read into their caches all that laying the text out and drawing it would: glyphs,
 * kerning, shaped words, and which characters they lack. While the caches hold it, that then reads
 * nothing from storage, in a label too. Give the style and the size of box that will be used.
 * After GW_PENDING, call it again: what has been read is kept.
 */
gw_status gw_text_prefetch(const gw_text *text);

/**
 * The smallest way to draw: one glyph a character, rightwards from `at`, the top left of the line.
 * No wrapping, kerning, direction or shaping, so it suits numbers and most Latin and CJK text.
 * Returns GW_ERR_NO_GLYPH, GW_ERR_ARGUMENT or the font's status as gw_text_draw() does.
 */
gw_status gw_draw_plain_text(const gw_canvas *canvas, gw_font *font, const char *string,
                             gw_point at, gw_ink ink);

/**
 * Where the caret stands before the cluster that holds byte `offset`: a box one pixel wide and a
 * line high. An offset past the text that is shown gives the end of the last line.
 */
gw_status gw_text_caret(const gw_text *text, size_t offset, gw_rect *caret);

/** The byte offset of the caret position that is nearest to `point`. */
gw_status gw_text_offset_at(const gw_text *text, gw_point point, size_t *offset);

/** The first cluster boundary after `offset`, itself a boundary; at most `length`. */
size_t gw_text_next_cluster(const char *string, size_t length, size_t offset);

/** The last cluster boundary before `offset`, or 0. */
size_t gw_text_previous_cluster(const char *string, size_t length, size_t offset);

/* For toolkits that draw glyphs themselves. */

typedef enum gw_piece_kind {
    GW_PIECE_GLYPH,     /**< Has a bitmap, unless its width or height is 0. */
    GW_PIECE_MISSING,   /**< The outline of a box. `glyph.id` is the character. */
    GW_PIECE_UNDERLINE, /**< A filled box. */
    GW_PIECE_INVERSE,   /**< A box to invert. */
    GW_PIECE_LINE       /**< Nothing to draw: announces a line, before its other pieces. */
} gw_piece_kind;

typedef struct gw_line {
    size_t start, end; /**< Its bytes, without the line end or the spaces at which it wrapped. */
    size_t next;       /**< Where the next line starts. */
    int32_t x, y, width, height;
    bool right_to_left; /**< The direction of its paragraph. */
} gw_line;

/** One thing to draw. Pieces come in drawing order. */
typedef struct gw_piece {
    const gw_line *line;
    gw_font *font;
    gw_glyph glyph; /**< Unscaled. Its width and height serve every kind but GW_PIECE_LINE. */
    int32_t x, y;   /**< The top left of the bitmap or box. */
    int32_t cell_x; /**< The left end of the glyph's advance. */
    size_t offset;  /**< The first byte of its cluster. */
    uint8_t kind;   /**< A gw_piece_kind. */
    uint8_t scale;  /**< At least 1. */
    uint8_t span;   /**< 1 + the index of the span that covers it, or 0. */
    bool right_to_left;
} gw_piece;

/** `piece` is valid during the call. Any status but GW_OK ends the layout and is returned. */
typedef gw_status (*gw_piece_visitor)(void *context, const gw_piece *piece);

/** Lays the text out and shows each piece to `visit`. */
gw_status gw_text_visit(const gw_text *text, gw_piece_visitor visit, void *context);

/**
 * The unscaled bitmap of a GW_PIECE_GLYPH, valid until the font is next used. Fails with
 * GW_ERR_ARGUMENT for any other kind, or as the font does.
 */
gw_status gw_piece_bitmap(const gw_piece *piece, gw_bitmap *bitmap);

/**
 * For font converters: shapes one word exactly as layout does, through the members of a chain,
 * the font's own shaping, its known clusters and then the built-in rules. The verdict is
 * GW_WORD_UNKNOWN if layout would raise GW_NOTE_UNSHAPED, and else GW_WORD_SHAPED. Missing
 * characters are emitted with GW_GLYPH_MISSING. Fails as the font does.
 */
gw_status gw_shape_word(gw_font *font, const gw_word *word, gw_shaping *shaping);

GW_END_DECLS

#endif
