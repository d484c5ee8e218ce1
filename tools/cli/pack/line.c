#include "tools/cli/pack/line.h"

#include "tools/cli/command.h"
#include "tools/cli/font_member.h"
#include "tools/cli/pack/shaped.h"

#include <stdlib.h>
#include <unictype.h>

#define MESSAGES_SHOWN 20U

typedef struct survey {
    const corpus *text;
    ink_rows *inks; /* Of each word. */
} survey;

/* A word that cannot be drawn is reported when words are stored. */
static gw_status measure_word(void *context, gw_font *font, size_t index, gw_error *error) {
    (void)error;
    const survey *self = context;
    shaped_word shaped = {0};
    self->inks[index] = NO_INK;
    (void)shaped_make(&shaped, font, &corpus_words(self->text)[index].word);
    for (size_t i = 0; i < LIST_COUNT(&shaped.glyphs, shaped_glyph); i++) {
        ink_add_glyph(&self->inks[index], font, &LIST_ITEMS(&shaped.glyphs, shaped_glyph)[i].glyph);
    }
    shaped_free(&shaped);
    return GW_OK;
}

static ink_rows measure_words(survey *words, workers *team) {
    size_t count = corpus_count(words->text);
    (void)workers_run(team, &(work){"Measuring words", count, 64, measure_word, words}, NULL);
    ink_rows ink = NO_INK;
    for (size_t i = 0; i < count; i++) {
        ink = ink_union(ink, words->inks[i]);
    }
    return ink;
}

/* A range brings along signs that nobody draws, some of them two lines high. */
static bool is_everyday(uint32_t code_point) {
    const uint32_t letters = UC_CATEGORY_MASK_LC | UC_CATEGORY_MASK_Lo | UC_CATEGORY_MASK_Nd;
    return code_point < 0x80U ||
           uc_is_general_category_withtable(code_point, letters | UC_CATEGORY_MASK_Co);
}

static ink_rows ink_of_character(const character *item, const repertoire *set, bool is_trimmed) {
    uint8_t wanted = set->wanted[item->code_point];
    bool is_asked_for = (wanted & (WANTED_BY_RANGE | WANTED_BY_TEXT)) != 0U;
    bool counts = is_trimmed ? is_asked_for || (wanted & WANTED_AS_FORM) != 0U
                             : (wanted & WANTED_BY_RANGE) != 0U && is_everyday(item->code_point);
    gw_bitmap bitmap = sprite_bitmap(&item->image);
    return counts ? ink_of_bitmap(&bitmap, item->image.glyph.top) : NO_INK;
}

static void warn_of_words(const survey *words, const gw_font *font, const char *cure) {
    const message *named = NULL;
    size_t count = 0;
    for (size_t i = 0; i < corpus_count(words->text); i++) {
        const corpus_word *item = &corpus_words(words->text)[i];
        if (!item->is_written || item->source == named || ink_outside(words->inks[i], font) == 0) {
            continue;
        }
        named = item->source;
        if (count++ < MESSAGES_SHOWN) {
            char line[24] = "";
            if (named->line > 0U) {
                (void)snprintf(line, sizeof line, ":%zu", named->line);
            }
            cli_warn("%s%s: the line of %d rows clips '%.*s' in \"%.200s\"; %s", named->file, line,
                     font->line_height, (int)item->word.length, item->word.text, named->text, cure);
        }
    }
    if (count > MESSAGES_SHOWN) {
        cli_warn("the line clips words of %zu more messages", count - MESSAGES_SHOWN);
    }
}

static void warn_of_ranges(const pack_draft *draft, const repertoire *set, const gw_font *font,
                           const char *cure) {
    uint32_t first = 0;
    size_t count = 0;
    for (size_t i = 0; i < draft_count(draft); i++) {
        const character *item = &draft_characters(draft)[i];
        if (ink_outside(ink_of_character(item, set, false), font) > 0 && count++ == 0U) {
            first = item->code_point;
        }
    }
    if (count > 0U) {
        cli_warn("--range: the line of %d rows clips U+%04X (%zu in all); %s", font->line_height,
                 first, count, cure);
    }
}

/* The line of bitmap fonts was drawn with their letters, and only text is reason to change it. */
static bool has_drawn_line(const font_set *fonts) {
    const font_member *member;
    for (size_t i = 0; (member = font_set_member(fonts, i)) != NULL; i++) {
        if (!font_member_is_bitmap(member)) {
            return false;
        }
    }
    return !font_set_is_automatic(fonts);
}

void line_learn(pack_draft *draft, const repertoire *set, const corpus *text, workers *team,
                bool is_trimmed) {
    survey words = {text, allocate(corpus_count(text), sizeof(ink_rows))};
    ink_rows ink = NO_INK;
    for (size_t i = 0; i < draft_count(draft); i++) {
        ink = ink_union(ink, ink_of_character(&draft_characters(draft)[i], set, is_trimmed));
    }
    ink_rows held = is_trimmed || !has_drawn_line(team->fonts[0]) ? ink : NO_INK;
    int round = 0;
    do {
        held = ink_union(held, measure_words(&words, team));
    } while (workers_hold(team, held) && ++round < LINE_ROUNDS_MAX);

    const gw_font *font = workers_font(team);
    draft->line_height = font->line_height;
    draft->baseline = font->baseline;
    char cure[INK_CURE_SIZE];
    ink_cure(cure, ink_union(ink, held));
    warn_of_words(&words, font, cure);
    warn_of_ranges(draft, set, font, cure);
    free(words.inks);
}
