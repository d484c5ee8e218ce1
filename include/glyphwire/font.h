/*
 * The one interface of every font source, and fallback chains. Users pass a `gw_font *` around;
 * the rest is for authors of new sources, who put a gw_font first in a struct of their own.
 */
#ifndef GLYPHWIRE_FONT_H
#define GLYPHWIRE_FONT_H

#include <glyphwire/bitmap.h>
#include <glyphwire/rules.h>

GW_BEGIN_DECLS

/** A source's own glyph ids stay below this. Chains use the bits above. */
#define GW_GLYPH_ID_LIMIT (UINT32_C(1) << 26)

#define GW_GLYPH_KERNS 0x01U  /**< `kern` may be other than zero with this character first. */
#define GW_GLYPH_SHAPES 0x02U /**< `shape` must see any word that holds this character. */
/** Set by layout: a placeholder box, whose id is the character. */
#define GW_GLYPH_MISSING 0x04U

/** Where a glyph's bitmap goes, relative to the pen on the baseline. */
typedef struct gw_glyph {
    uint32_t id;     /**< Names the bitmap to `pixels`, for as long as the font lives. */
    int16_t left;    /**< From the pen to the first column. */
    int16_t top;     /**< From the baseline to the first row: negative above it. */
    int16_t advance; /**< How far the pen moves. */
    uint8_t width, height;
    uint8_t flags;
} gw_glyph;

/** The longest word in bytes. Layout divides longer runs of letters at a cluster. */
#define GW_WORD_MAX 255

/**
 * What is shaped in one piece: a run of letters with their marks, or any other single cluster
 * (a digit, a space, an ideograph). Ethiopic numerals count as letters. It is the same at every
 * wrap width. Characters that mirror in right-to-left text are already exchanged.
 */
typedef struct gw_word {
    const char *text; /**< Valid UTF-8, not terminated. */
    size_t length;
    const char *language; /**< A BCP 47 tag, or NULL. */
    bool right_to_left;
} gw_word;

typedef enum gw_verdict {
    GW_WORD_UNKNOWN,  /**< Nothing was emitted. Layout tries each cluster, then its own rules. */
    GW_WORD_BY_PARTS, /**< Nothing was emitted, and that fallback is known to be right. */
    GW_WORD_SHAPED,   /**< The glyphs were emitted. */
    GW_WORD_DOUBTFUL  /**< They were, but may be wrong. Layout raises GW_NOTE_UNSHAPED. */
} gw_verdict;

/** Receives a shaped word. */
typedef struct gw_shaping {
    /**
     * Takes the glyphs in reading order, so `cluster`, a byte offset in the word, never falls.
     * Left to right, a glyph is drawn and then the pen advances; right to left, the pen moves back
     * and then it is drawn. Offsets are folded into `left` and `top`. `emit` may use the font.
     */
    void (*emit)(struct gw_shaping *shaping, const gw_glyph *glyph, size_t cluster);
    gw_verdict verdict; /**< GW_WORD_UNKNOWN on entry. */
    bool is_full;       /**< Set by `emit` once it wants no more, so that a source may stop. */
} gw_shaping;

typedef struct gw_font gw_font;

/**
 * What a source implements. Each function may also return GW_PENDING while its storage is busy,
 * or the failure of a read.
 */
typedef struct gw_font_type {
    /** Describes a character's own glyph, or returns GW_ERR_NO_GLYPH. `language` may be NULL. */
    gw_status (*find)(gw_font *font, uint32_t code_point, const char *language, gw_glyph *glyph);

    /**
     * Completes `bitmap`, whose width and height are the glyph's and above zero. The pixels stay
     * valid until the next call on this font, or on one that shares its cache.
     */
    gw_status (*pixels)(gw_font *font, uint32_t id, gw_bitmap *bitmap);

    /** Optional. What to add between two characters of left-to-right text. */
    gw_status (*kern)(gw_font *font, uint32_t first, uint32_t second, int16_t *adjustment);

    /** Optional. Shapes a word and sets the verdict. */
    gw_status (*shape)(gw_font *font, const gw_word *word, gw_shaping *shaping);

    /**
     * Optional, for Thai, Lao, Khmer and Burmese, where a gw_word holds several words of the
     * language. For each byte `n` at which another starts, sets bit `n % 8` of `breaks[n / 8]`.
     * Those are GW_WORD_MAX / 8 + 1 bytes, which stay 0 for text that the source does not know.
     */
    gw_status (*find_breaks)(gw_font *font, const gw_word *word, uint8_t *breaks);
} gw_font_type;

struct gw_font {
    const gw_font_type *type;
    /** Optional, and faster: every bitmap is at `in_place + id`, in pages with no spare bit lit. */
    const uint8_t *in_place;
    int16_t line_height; /**< Above zero. Users may change it before the font is used. */
    int16_t baseline;    /**< Rows from the top of a line to the pen. Likewise. */
    /** What its characters need of layout, such as &gw_rules_unicode: see rules.h. */
    const gw_rules *rules;
    /** Optional. A source that can be opened again changes it, and labels then start afresh. */
    uint32_t identity;
};

#define GW_CHAIN_MAX 64

/** Fonts tried in turn, for each cluster, on one baseline. Use `&chain.font`. */
typedef struct gw_chain {
    gw_font font;
    gw_font *const *members;
    uint8_t count;
} gw_chain;

/**
 * Chains `members`, an array that is kept, not copied. The line is the smallest that holds the
 * lines of all of them, and the rules are those that any of them brings. Call it again after
 * opening another font into a member. Fails with GW_ERR_ARGUMENT for no members or a member that is
 * NULL, was never opened or is a chain, and with GW_ERR_LIMIT above GW_CHAIN_MAX.
 */
gw_status gw_chain_init(gw_chain *chain, gw_font *const *members, size_t count);

GW_END_DECLS

#endif
