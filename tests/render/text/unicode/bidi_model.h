/* UAX #9 as its text reads, a rule at a time and with no thought for speed or memory. */
#ifndef TESTS_RENDER_TEXT_UNICODE_BIDI_MODEL_H
#define TESTS_RENDER_TEXT_UNICODE_BIDI_MODEL_H

#include "tests/render/text/unicode/samples.h"

enum { AUTO, LTR, RTL };
enum { REMOVED = 0xFF };

/* One line's levels after L1, and its order. Characters that X9 removes have no place in it. */
typedef struct outcome {
    uint8_t paragraph_level;
    uint8_t levels[SAMPLE_MAX];
    size_t order[SAMPLE_MAX];
    size_t shown;
} outcome;

/* Takes classes and brackets from FriBidi, and so shares nothing with the library. */
void bidi_model(const sample *text, uint8_t direction, outcome *out);

#endif
