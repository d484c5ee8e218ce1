#include "fonts/freetype/dictionary.h"

#include "render/base/unspaced.h"

#include <stdlib.h>
#include <string.h>
#include <unicode/ubrk.h>

/* Layout asks about a word once for every few glyphs, so the last answer is kept. */
struct gw_dictionary {
    UBreakIterator *lines;
    char text[GW_WORD_MAX];
    size_t length;
    uint8_t breaks[GW_BREAKS_BYTES];
};

static gw_status status_of(UErrorCode error) {
    if (U_SUCCESS(error)) {
        return GW_OK;
    }
    return error == U_MEMORY_ALLOCATION_ERROR ? GW_ERR_MEMORY : GW_ERR_UNSUPPORTED;
}

/* ICU picks a dictionary by the script, so the root locale serves all four. */
static gw_status open_dictionary(gw_dictionary **out) {
    gw_dictionary *self = calloc(1, sizeof *self);
    if (self == NULL) {
        return GW_ERR_MEMORY;
    }
    UErrorCode error = U_ZERO_ERROR;
    self->lines = ubrk_open(UBRK_LINE, "", NULL, 0, &error);
    if (U_FAILURE(error)) {
        gw_dictionary_close(self);
        return status_of(error);
    }
    *out = self;
    return GW_OK;
}

static gw_status look_up(gw_dictionary *self, const gw_word *word) {
    memcpy(self->text, word->text, word->length);
    memset(self->breaks, 0, sizeof self->breaks);
    self->length = 0;
    UErrorCode error = U_ZERO_ERROR;
    UText text = UTEXT_INITIALIZER;
    ubrk_setUText(self->lines, utext_openUTF8(&text, self->text, (int64_t)word->length, &error),
                  &error);
    if (U_SUCCESS(error)) {
        self->length = word->length;
        for (int32_t at; (at = ubrk_next(self->lines)) != UBRK_DONE && (size_t)at < word->length;) {
            self->breaks[at / 8] |= (uint8_t)(1U << at % 8);
        }
    }
    (void)utext_close(&text);
    return status_of(error);
}

gw_status gw_dictionary_breaks(gw_dictionary **dictionary, const gw_word *word, uint8_t *breaks) {
    if (word->length > GW_WORD_MAX) {
        return GW_ERR_LIMIT;
    }
    if (!gw_has_unspaced(word)) {
        return GW_OK;
    }
    gw_status status = *dictionary == NULL ? open_dictionary(dictionary) : GW_OK;
    gw_dictionary *self = *dictionary;
    if (status == GW_OK &&
        (self->length != word->length || memcmp(self->text, word->text, word->length) != 0)) {
        status = look_up(self, word);
    }
    for (size_t i = 0; i < GW_BREAKS_BYTES && status == GW_OK; i++) {
        breaks[i] |= self->breaks[i];
    }
    return status;
}

void gw_dictionary_close(gw_dictionary *dictionary) {
    if (dictionary != NULL) {
        ubrk_close(dictionary->lines);
        free(dictionary);
    }
}
