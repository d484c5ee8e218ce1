/* Shaping one word for a font converter, through a layout that has no lines. */
#include "render/text/words.h"

/* Layout divides a longer word at a cluster. */
static size_t part_of(const char *text, size_t length) {
    if (length <= GW_WORD_MAX) {
        return length;
    }
    size_t size = gw_text_previous_cluster(text, length, GW_WORD_MAX + 1U);
    return size != 0U ? size : GW_WORD_MAX;
}

GW_NOINLINE void start(gw_layout *layout, gw_font *font, const gw_word *word,
                       const gw_style *style) {
    gw_layout_init(layout, &(gw_text){.string = word->text, .font = font, .style = style}, NULL);
    layout->shaping = layout->shaping != NULL ? layout->shaping : &gw_rules_words;
    layout->font = font;
    layout->reads_backwards = word->right_to_left;
    layout->from = layout->base = layout->text;
    layout->stop = layout->text + word->length;
}

gw_status gw_shape_word(gw_font *font, const gw_word *word, gw_shaping *shaping) {
    gw_layout layout;
    gw_style style = {.language = word->language};
    start(&layout, font, word, &style);
    while (layout.base != layout.stop && layout.status == GW_OK) {
        layout.reader.at =
            layout.base + part_of((const char *)layout.base, (size_t)(layout.stop - layout.base));
        gw_take_word(&layout, 0);
        for (size_t i = 0; i < layout.count && layout.status == GW_OK; i++) {
            shaping->emit(shaping, &layout.glyphs[i],
                          (size_t)(layout.base - layout.text) + layout.offsets[i]);
        }
        layout.base = layout.reader.at;
    }
    shaping->verdict = (layout.notes & GW_NOTE_UNSHAPED) != 0U ? GW_WORD_UNKNOWN : GW_WORD_SHAPED;
    return (gw_status)layout.status;
}
