#include "tests/tools/pack/any_text/unseen.h"

#include "fonts/pack/format.h"
#include "render/text/unicode/unicode.h"
#include "render/text/utf8.h"
#include "tests/support/test.h"
#include "tools/cli/pack/corpus.h"
#include "tools/cli/pack/shaped.h"

static bool is_counted(gw_font *pack, const gw_word *word) {
    const uint8_t *at = (const uint8_t *)word->text;
    const uint8_t *end = at + word->length;
    bool needs_shaping = false;
    while (at != end) {
        uint32_t code_point = gw_utf8_next(&at, end);
        gw_props props = gw_props_of(code_point);
        gw_glyph glyph;
        if ((props & GW_PROP_IGNORABLE) == 0 &&
            pack->type->find(pack, code_point, NULL, &glyph) != GW_OK) {
            return false;
        }
        needs_shaping |= (props & (GW_PROP_LETTER | GW_PROP_PLAIN)) == GW_PROP_LETTER;
    }
    return needs_shaping;
}

static uint64_t look_in(gw_font *font, const gw_word *word, uint8_t packing, shaped_word *shaped) {
    uint64_t look;
    assert_ok(shaped_make(shaped, font, word));
    assert_ok(shaped_look(shaped, font, word, packing, &look));
    return look;
}

static void print_glyphs(const char *title, const shaped_word *shaped) {
    printf("  %s", title);
    for (size_t i = 0; i < LIST_COUNT(&shaped->glyphs, shaped_glyph); i++) {
        const shaped_glyph *item = &LIST_ITEMS(&shaped->glyphs, shaped_glyph)[i];
        printf(" %zu:%dx%d@%d,%d+%d", item->cluster, item->glyph.width, item->glyph.height,
               item->glyph.left, item->glyph.top, item->glyph.advance);
    }
    printf("\n");
}

static void print_word(const gw_word *word, const char *fault, const shaped_word shaped[2]) {
    const uint8_t *end = (const uint8_t *)word->text + word->length;
    printf("%s: %.*s ", fault, (int)word->length, word->text);
    for (const uint8_t *at = (const uint8_t *)word->text; at != end;) {
        printf(" %X", gw_utf8_next(&at, end));
    }
    printf("\n");
    print_glyphs("fonts", &shaped[0]);
    print_glyphs("pack ", &shaped[1]);
}

tally compare_unseen(gw_pack *pack, gw_font *fonts, const message *messages, size_t count,
                     size_t shown) {
    corpus text = {0};
    repertoire set;
    repertoire_init(&set);
    assert_ok(corpus_learn(&text, &set, messages, count, NULL));
    tally found = {0};
    shaped_word shaped[2] = {0};
    uint8_t packing = gwf_packing(pack->flags);
    for (size_t i = 0; i < corpus_count(&text); i++) {
        const gw_word *word = &corpus_words(&text)[i].word;
        if (!corpus_words(&text)[i].is_written || !is_counted(&pack->font, word)) {
            continue;
        }
        bool is_exact = look_in(fonts, word, packing, &shaped[0]) ==
                        look_in(&pack->font, word, packing, &shaped[1]);
        bool is_noted = shaped[1].shaping.verdict != GW_WORD_SHAPED;
        found.words++;
        found.exact += is_exact;
        found.false_alarms += is_exact && is_noted;
        found.silent += !is_exact && !is_noted;
        if ((!is_exact || is_noted) && shown > 0) {
            print_word(word, is_exact ? "false alarm" : is_noted ? "noted" : "silent", shaped);
            shown--;
        }
    }
    shaped_free(&shaped[0]);
    shaped_free(&shaped[1]);
    repertoire_free(&set);
    corpus_free(&text);
    return found;
}
