/* Pictures as text. */
#include "tools/cli/picture.h"

#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

/* Among the 256 colours that terminals share. */
enum { BLACK = 16, WHITE = 231, FIRST_GREY = 232, RED = 160, PINK = 217 };

/* How pixels become characters. */
typedef struct cell_style {
    int32_t width, height;
    void (*print)(FILE *out, const picture *image, int32_t x, int32_t y);
} cell_style;

static int is_lit(const picture *image, int32_t x, int32_t y) {
    return picture_grey(image, x, y) >> 7;
}

static void print_block(FILE *out, const picture *image, int32_t x, int32_t y) {
    static const char *const blocks[] = {" ", "▀", "▄", "█"};
    (void)fputs(blocks[is_lit(image, x, y) + 2 * is_lit(image, x, y + 1)], out);
}

static int colour_of(const picture *image, int32_t x, int32_t y) {
    const int grey = gw_bitmap_pixel(&image->bitmap, x, y);
    if (picture_is_marked(image, x, y)) {
        return grey < 128 ? RED : PINK;
    }
    if (grey == 0 || grey == 255) {
        return grey == 0 ? BLACK : WHITE;
    }
    return FIRST_GREY + grey * 24 / 255;
}

static void print_coloured_block(FILE *out, const picture *image, int32_t x, int32_t y) {
    const int top = colour_of(image, x, y);
    const int bottom = colour_of(image, x, y + 1);
    if (x == 0 || top != colour_of(image, x - 1, y) || bottom != colour_of(image, x - 1, y + 1)) {
        (void)fprintf(out, "\033[38;5;%d;48;5;%dm", top, bottom);
    }
    (void)fputs(x + 1 < image->bitmap.width ? "▀" : "▀\033[m", out);
}

static void print_braille(FILE *out, const picture *image, int32_t x, int32_t y) {
    static const uint8_t dot_bits[4][2] = {{0, 3}, {1, 4}, {2, 5}, {6, 7}};
    int dots = 0;
    for (int32_t i = 0; i < 8; i++) {
        dots |= is_lit(image, x + i % 2, y + i / 2) << dot_bits[i / 2][i % 2];
    }
    (void)fprintf(out, "\xE2%c%c", 0xA0 | dots >> 6, 0x80 | (dots & 0x3F)); /* U+2800 + dots */
}

static bool has_colours(FILE *out) {
    const char *refusal = getenv("NO_COLOR");
    const char *kind = getenv("TERM");
    return isatty(fileno(out)) && (refusal == NULL || refusal[0] == '\0') && kind != NULL &&
           strcmp(kind, "dumb") != 0;
}

static cell_style choose_style(FILE *out, const picture *image) {
    struct winsize window;
    if (ioctl(fileno(out), TIOCGWINSZ, &window) == 0 && window.ws_col > 0 &&
        (window.ws_col < image->bitmap.width + 2 || window.ws_row < image->bitmap.height / 2 + 3)) {
        return (cell_style){2, 4, print_braille};
    }
    const bool coloured = (image->sixteen_greys || image->marks != NULL) && has_colours(out);
    return (cell_style){1, 2, coloured ? print_coloured_block : print_block};
}

static void print_rule(FILE *out, const char *left, int32_t columns, const char *right) {
    (void)fputs(left, out);
    for (int32_t i = 0; i < columns; i++) {
        (void)fputs("─", out);
    }
    (void)fputs(right, out);
}

int picture_print(FILE *out, const picture *image) {
    const cell_style cell = choose_style(out, image);
    const int32_t columns = (image->bitmap.width + cell.width - 1) / cell.width;
    int lines = 2;
    print_rule(out, "┌", columns, "┐\n");
    for (int32_t y = 0; y < image->bitmap.height; y += cell.height, lines++) {
        (void)fputs("│", out);
        for (int32_t x = 0; x < image->bitmap.width; x += cell.width) {
            cell.print(out, image, x, y);
        }
        (void)fputs("│\n", out);
    }
    print_rule(out, "└", columns, "┘\n");
    return lines;
}
