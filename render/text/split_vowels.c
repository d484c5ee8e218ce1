/*
 * A vowel such as Tamil's U+0BCA may be typed as its two parts. A pack knows its words only as they
 * were spelt, which is nearly always composed, so it is asked for that spelling too.
 */
#include "render/text/utf8.h"
#include "render/text/words.h"

/* Passes on the glyphs of the composed text, with the clusters of the text as it is. */
typedef struct relay {
    gw_shaping shaping;
    gw_word_shaper *shaper;
} relay;

/* Reads a character together with the parts that follow it. */
static uint32_t read_composed(const uint8_t **at, const uint8_t *end) {
    uint32_t letter = gw_utf8_next(at, end);
    for (const uint8_t *next = *at; next != end && gw_is_brahmic(letter); *at = next) {
        uint32_t whole = gw_compose(letter, gw_utf8_next(&next, end));
        if (whole == 0U) {
            break;
        }
        letter = whole;
    }
    return letter;
}

/*
 * Composes the word into `out`, if that is not NULL, until it has `most` bytes there. Returns how
 * many it has, and sets `*used` to those that it took for them.
 */
static size_t compose_word(const gw_word *word, uint8_t *out, size_t most, size_t *used) {
    const uint8_t *text = (const uint8_t *)word->text;
    const uint8_t *at = text;
    size_t size = 0;
    while (size < most && at != text + word->length) {
        uint8_t spare[4];
        size +=
            gw_utf8_put(out != NULL ? out + size : spare, read_composed(&at, text + word->length));
    }
    *used = (size_t)(at - text);
    return size;
}

GW_NOINLINE size_t original_offset(const gw_word *word, size_t composed) {
    size_t used;
    (void)compose_word(word, NULL, composed, &used);
    return used;
}

static void pass_on(gw_shaping *shaping, const gw_glyph *glyph, size_t cluster) {
    gw_word_shaper *shaper = ((relay *)shaping)->shaper;
    shaper->shaping.emit(&shaper->shaping, glyph,
                         original_offset(&shaper->layout->in_word.part, cluster));
}

/* Only text that has such a vowel pays for this frame. */
GW_NOINLINE void ask(gw_word_shaper *self) {
    uint8_t text[GW_WORD_MAX];
    gw_word word = self->layout->in_word.part;
    size_t used;
    word.length = compose_word(&word, text, GW_WORD_MAX, &used);
    word.text = (const char *)text;
    relay composed = {{.emit = pass_on}, self};
    (void)gw_layout_check(self->layout,
                          self->font->type->shape(self->font, &word, &composed.shaping));
    self->shaping.verdict = composed.shaping.verdict;
}

GW_NOINLINE bool has_split_vowel(const gw_word *word) {
    const uint8_t *at = (const uint8_t *)word->text;
    const uint8_t *end = at + word->length;
    for (uint32_t previous = 0; at != end;) {
        uint32_t letter = gw_utf8_next(&at, end);
        if (gw_is_brahmic(previous) && gw_compose(previous, letter) != 0U) {
            return true;
        }
        previous = letter;
    }
    return false;
}

void gw_ask_composed(gw_word_shaper *self) {
    if (self->shaping.verdict == GW_WORD_UNKNOWN && self->has_clusters &&
        has_split_vowel(&self->layout->in_word.part)) {
        ask(self);
    }
}
