/* Layout of one screen of text and of ten, also of kinds that make naive code quadratic. */
#include "tests/bench/measure.h"

#include <string.h>

#define SCREEN_CHARACTERS 64

/* `start`, then `first` over and over, then for the second half `second`. */
typedef struct sample {
    const char *name, *start, *first, *second;
    int characters; /* In each of the two. */
} sample;

/* NOLINTBEGIN(misc-misleading-bidirectional): unclosed isolates are the point. */
static const sample samples[] = {
    {"layout.latin", "", "some new", " words. ", 8},
    {"layout.arabic", "", "درجة في ", "الغرفة، ", 8},
    {"layout.marks", "ب", "\u064E", "\u064F", 1},
    {"layout.brackets", "ب", "(", ")", 1},
    {"layout.unmatched_brackets", "ب", "(", "]", 1},
    {"layout.isolates", "", "\u2067ب\u2069 ", "\u2066a\u2069 ", 4},
    {"layout.nested_isolates", "", "\u2067ب\u2066a", "\u2069b\u2069ب", 4},
    {"layout.open_isolates", "", "\u2068ب", "\u2068a", 2},
};
/* NOLINTEND(misc-misleading-bidirectional) */

static gw_status ignore_piece(void *context, const gw_piece *piece) {
    (void)context;
    (void)piece;
    return GW_OK;
}

static char *append(char *out, const char *text) {
    size_t size = strlen(text);
    return (char *)memcpy(out, text, size + 1) + size;
}

static uint32_t count_layout(gw_font *font, const sample *kind, int screens) {
    static char string[3 * 10 * SCREEN_CHARACTERS + 8];
    static uint8_t scratch[GW_TEXT_SCRATCH(10 * SCREEN_CHARACTERS + 1)];
    int repeats = screens * SCREEN_CHARACTERS / kind->characters;
    char *end = append(string, kind->start);
    for (int i = 0; i < repeats; i++) {
        end = append(end, i < repeats / 2 ? kind->first : kind->second);
    }
    gw_text text = {.string = string,
                    .font = font,
                    .box = {0, 0, 128, 0},
                    .scratch = scratch,
                    .scratch_size = sizeof scratch};
    board_start_counting();
    (void)gw_text_visit(&text, ignore_piece, NULL);
    return board_stop_counting();
}

void measure_linearity(gw_font *font) {
    for (size_t i = 0; i < sizeof samples / sizeof samples[0]; i++) {
        report(samples[i].name, "one_screen", count_layout(font, &samples[i], 1), false);
        report(samples[i].name, "ten_screens", count_layout(font, &samples[i], 10), false);
    }
}
