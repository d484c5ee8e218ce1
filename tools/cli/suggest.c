#include "tools/cli/suggest.h"

#include "render/base/explain.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

enum { NAME_SIZE = sizeof((suggestion *)0)->best };

/* Only letters and digits count, in either case: SSD1306_128x64 is ssd1306-128x64. */
static size_t simplify(const char *name, char simple[NAME_SIZE]) {
    size_t length = 0;
    for (; *name != '\0' && length < NAME_SIZE - 1; name++) {
        if (isalnum((unsigned char)*name)) {
            simple[length++] = (char)tolower((unsigned char)*name);
        }
    }
    simple[length] = '\0';
    return length;
}

static size_t least(size_t a, size_t b) {
    return a < b ? a : b;
}

/* The fewest insertions, deletions, replacements and swaps of neighbours from `a` to `b`. */
static size_t count_edits(const char *a, size_t a_length, const char *b, size_t b_length) {
    uint8_t edits[NAME_SIZE][NAME_SIZE] = {{0}};
    for (size_t i = 0; i <= a_length; i++) {
        for (size_t j = 0; j <= b_length; j++) {
            size_t best = i + j;
            if (i > 0 && j > 0) {
                best = least(least(edits[i - 1][j], edits[i][j - 1]) + 1,
                             (size_t)edits[i - 1][j - 1] + (a[i - 1] != b[j - 1]));
            }
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                best = least(best, (size_t)edits[i - 2][j - 2] + 1);
            }
            edits[i][j] = (uint8_t)best;
        }
    }
    return edits[a_length][b_length];
}

void suggest_offer(suggestion *guess, const char *name) {
    char typed[NAME_SIZE];
    char known[NAME_SIZE];
    const size_t typed_length = simplify(guess->typed, typed);
    const size_t known_length = simplify(name, known);

    /* In half edits, so that a shortened or lengthened name ranks between one slip and two. */
    size_t distance = 2 * count_edits(typed, typed_length, known, known_length);
    bool near = distance <= 2 * ((typed_length + 1) / 3);
    if (least(typed_length, known_length) >= 3 &&
        (strstr(known, typed) != NULL || strncmp(typed, known, known_length) == 0)) {
        distance = least(distance, 3);
        near = true;
    }
    if (near && (guess->best[0] == '\0' || distance < guess->distance)) {
        (void)snprintf(guess->best, sizeof guess->best, "%s", name);
        guess->distance = distance;
    }
}

void suggest_explain(const suggestion *guess, const char *what, const char *cure, gw_error *error) {
    if (guess->best[0] != '\0') {
        gw_explain(error, "unknown %s '%.80s'; did you mean '%s'?", what, guess->typed,
                   guess->best);
    } else {
        gw_explain(error, "unknown %s '%.80s'; %s", what, guess->typed, cure);
    }
}
