/* A font whose pixels the tests know, and the pictures that `show` writes with it. */
#ifndef TESTS_TOOLS_SHOW_PICTURES_H
#define TESTS_TOOLS_SHOW_PICTURES_H

#include "tests/support/command.h"

#define TOY "--font", "toy.hex"

/* Each glyph is 8 by 16, and its rows count up from its code. */
static inline uint8_t toy_row(int character, int y) {
    return character == ' ' ? 0 : (uint8_t)(character + 7 * y);
}

static inline int enter_with_toy_font(void **state) {
    if (scratch_enter(state) != 0) {
        return -1;
    }
    FILE *font = fopen("toy.hex", "w");
    for (int character = ' '; character <= '~'; character++) {
        (void)fprintf(font, "%04X:", (unsigned)character);
        for (int y = 0; y < 16; y++) {
            (void)fprintf(font, "%02X", toy_row(character, y));
        }
        (void)fputc('\n', font);
    }
    /* These two are drawn as # and @ would be. */
    for (int i = 0; i < 2; i++) {
        (void)fputs(i == 0 ? "2126:" : "FFFD:", font);
        for (int y = 0; y < 16; y++) {
            (void)fprintf(font, "%02X", toy_row("#@"[i], y));
        }
        (void)fputc('\n', font);
    }
    return fclose(font);
}

/* The default panel's picture as a PBM has it. */
typedef struct glass {
    uint8_t rows[64][16];
} glass;

static inline bool is_lit(const glass *picture, int x, int y) {
    return (picture->rows[y][x / 8] << x % 8 & 0x80) != 0;
}

static inline glass read_glass(const char *path) {
    glass picture;
    size_t size;
    char *bytes = read_file(path, &size);
    assert_int_equal(size, 10 + sizeof picture);
    assert_memory_equal(bytes, "P4\n128 64\n", 10);
    memcpy(&picture, bytes + 10, sizeof picture);
    free(bytes);
    return picture;
}

/* The picture of up to four lines of up to 16 characters. */
static inline glass toy_glass(const char *text) {
    glass picture = {{{0}}};
    for (int line = 0, column = 0; *text != '\0'; text++) {
        for (int y = 0; y < 16 && *text != '\n'; y++) {
            picture.rows[16 * line + y][column] = toy_row(*text, y);
        }
        line += *text == '\n';
        column = *text == '\n' ? 0 : column + 1;
    }
    return picture;
}

#define assert_shows(path, text)                                                                   \
    do {                                                                                           \
        const glass found = read_glass(path);                                                      \
        const glass expected = toy_glass(text);                                                    \
        assert_true(memcmp(&found, &expected, sizeof found) == 0);                                 \
    } while (0)

#endif
