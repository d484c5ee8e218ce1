#include "tools/cli/pack/triggers.h"

#include <stdlib.h>
#include <unictype.h>
#include <unistr.h>

/* The draft's characters in a word, each once. */
typedef struct spelling {
    character *characters[GW_WORD_MAX];
    size_t count;
    bool is_marked;
} spelling;

static void spell(spelling *out, const pack_draft *draft, const gw_word *word) {
    out->count = 0;
    out->is_marked = false;
    const uint8_t *text = (const uint8_t *)word->text;
    for (size_t at = 0, size = 0; at < word->length; at += size) {
        ucs4_t code_point;
        size = (size_t)u8_mbtouc(&code_point, text + at, word->length - at);
        character *found = draft_find(draft, code_point);
        if (found != NULL && u8_chr(text, at, code_point) == NULL) {
            out->characters[out->count++] = found;
            out->is_marked = out->is_marked || (found->image.glyph.flags & GW_GLYPH_SHAPES) != 0U;
        }
    }
}

/* A mark keeps text from the plain path anyway, and so does a letter of a script that shapes. */
static bool costs_nothing(uint32_t code_point) {
    return uc_is_general_category(code_point, UC_MARK) ||
           (code_point >= 0x590U && code_point < 0x1E00U);
}

/* Marks where there is no choice, or no cost. */
static void mark_obvious(const spelling *letters) {
    for (size_t i = 0; i < letters->count && !letters->is_marked; i++) {
        if (letters->count == 1U || costs_nothing(letters->characters[i]->code_point)) {
            letters->characters[i]->image.glyph.flags |= GW_GLYPH_SHAPES;
            return;
        }
    }
}

/* The character in the most words that are still unmarked, which are moved to the front. */
static character *most_useful(const pack_draft *draft, gw_word *words, size_t *count) {
    size_t *uses = allocate(draft_count(draft), sizeof *uses);
    character *best = NULL;
    size_t most = 0;
    size_t left = 0;
    for (size_t w = 0; w < *count; w++) {
        spelling letters;
        spell(&letters, draft, &words[w]);
        if (letters.is_marked) {
            continue;
        }
        words[left++] = words[w];
        for (size_t i = 0; i < letters.count; i++) {
            size_t used = ++uses[letters.characters[i] - draft_characters(draft)];
            best = used > most ? letters.characters[i] : best;
            most = used > most ? used : most;
        }
    }
    *count = left;
    free(uses);
    return best;
}

void triggers_mark(pack_draft *draft, gw_word *words, size_t count) {
    for (size_t w = 0; w < count; w++) {
        spelling letters;
        spell(&letters, draft, &words[w]);
        mark_obvious(&letters);
    }
    for (character *best; (best = most_useful(draft, words, &count)) != NULL;) {
        best->image.glyph.flags |= GW_GLYPH_SHAPES;
    }
}
