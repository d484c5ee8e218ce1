/* What the fuzz targets share. tests/fuzz/run builds their seeds and runs them. */
#ifndef TESTS_FUZZ_FUZZ_H
#define TESTS_FUZZ_FUZZ_H

#include <glyphwire/glyphwire.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* Unlike assert(), it is never compiled out. */
#define REQUIRE(condition)                                                                         \
    ((condition)                                                                                   \
         ? (void)0                                                                                 \
         : ((void)fprintf(stderr, "%s:%d: %s\n", __FILE__, __LINE__, #condition), abort()))

/* Bytes that are taken from the front. */
typedef struct fuzz_input {
    const uint8_t *bytes;
    size_t size;
} fuzz_input;

/* 0 once they have run out. */
uint8_t take_byte(fuzz_input *input);

/* Mostly on or near a small screen, and now and then anywhere at all. */
int16_t take_coordinate(fuzz_input *input);

gw_rect take_rect(fuzz_input *input);

/* Any style, without spans. */
gw_style take_style(fuzz_input *input);

/* Storage that holds the input, and aborts at a read outside it. `input` is kept. */
gw_storage storage_of(fuzz_input *input);

/* Draws text in many scripts into each kind of canvas, whatever comes of it. */
void draw_samples(gw_font *font);

/* The seed pack that has kerning and shaped words. */
gw_font *seed_font(void);

#endif
