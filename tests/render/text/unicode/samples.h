/* Strings of code points, and the files of Unicode's that hold them. */
#ifndef TESTS_RENDER_TEXT_UNICODE_SAMPLES_H
#define TESTS_RENDER_TEXT_UNICODE_SAMPLES_H

#include "render/text/unicode/classes.h"
#include "tests/support/test.h"

#define UCD "/usr/share/unicode/"
#define SAMPLE_MAX 1024

typedef struct sample {
    size_t count, size;
    uint32_t codes[SAMPLE_MAX];
    uint8_t utf8[4 * SAMPLE_MAX];
} sample;

void sample_clear(sample *text);
void sample_add(sample *text, uint32_t code_point);

/* At its start, with the rules of all Unicode. */
gw_reader sample_reader(const sample *text);

/* Gives each character its bidi level, and returns the paragraph's. */
uint8_t sample_levels(const sample *text, gw_direction direction, uint8_t *levels);

void sample_print(const sample *text);

/* Opens a file whose first line names this version of Unicode, or else skips the test. */
FILE *open_unicode_file(const char *path, const char *version);

/* The next line that has data, without its comment; or NULL. Valid until the next call. */
char *next_data_line(FILE *file);

#endif
