/* Pictures as text. */
#include "tools/cli/picture.h"

#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

/* Among the 256 colours that terminals share: a cube of 6 by 6 by 6, then 24 greys. */
enum { FIRST_OF_CUBE = 16, FIRST_GREY = 232 };

typedef enum palette { NO_COLOURS, SHARED_COLOURS, ALL_COLOURS } palette;

/* How pixels become characters. */
typedef struct cell_style {
    int32_t width, height;
    palette palette;
} cell_style;

/* A character's two colours. */
typedef struct cell_colours {
    picture_color front, back;
} cell_colours;

static int is_lit(const picture *image, int32_t x, int32_t y) {
    return picture_grey(image, x, y) >> 7;
}

static void print_block(FILE *out, const picture *image, int32_t x, int32_t y) {
    static const char *const blocks[] = {" ", "▀", "▄", "█"};
    (void)fputs(blocks[is_lit(image, x, y) + 2 * is_lit(image, x, y + 1)], out);
}

/* The cube's steps are 0, 95, 135, 175, 215 and 255. */
static int cube_step(int level) {
    return level < 48 ? 0 : level < 115 ? 1 : (level - 35) / 40;
}

static int shared_colour(picture_color colour) {
    const uint8_t *rgb = colour.rgb;
    if (rgb[0] == rgb[1] && rgb[1] == rgb[2] && rgb[0] % 255 != 0) {
        return FIRST_GREY + rgb[0] * 24 / 255;
    }
    return FIRST_OF_CUBE + 36 * cube_step(rgb[0]) + 6 * cube_step(rgb[1]) + cube_step(rgb[2]);
}

static void print_colours(FILE *out, cell_colours colours, palette available) {
    const uint8_t *front = colours.front.rgb;
    const uint8_t *back = colours.back.rgb;
    if (available == ALL_COLOURS) {
        (void)fprintf(out, "\033[38;2;%d;%d;%d;48;2;%d;%d;%dm", front[0], front[1], front[2],
                      back[0], back[1], back[2]);
    } else {
        (void)fprintf(out, "\033[38;5;%d;48;5;%dm", shared_colour(colours.front),
                      shared_colour(colours.back));
    }
}

/* The dots take the colour of the pixel with the most ink, and the rest that with the least. */
static cell_colours braille_colours(const picture *image, int32_t x, int32_t y) {
    const picture_color first = picture_color_at(image, x, y);
    cell_colours colours = {first, first};
    int most = picture_grey(image, x, y);
    int least = most;
    for (int32_t down = y; down < y + 4 && down < image->bitmap.height; down++) {
        for (int32_t across = x; across < x + 2 && across < image->bitmap.width; across++) {
            const int ink = picture_grey(image, across, down);
            if (ink > most) {
                most = ink;
                colours.front = picture_color_at(image, across, down);
            } else if (ink < least) {
                least = ink;
                colours.back = picture_color_at(image, across, down);
            }
        }
    }
    return colours;
}

static void print_braille(FILE *out, const picture *image, int32_t x, int32_t y) {
    static const uint8_t dot_bits[4][2] = {{0, 3}, {1, 4}, {2, 5}, {6, 7}};
    int dots = 0;
    for (int32_t i = 0; i < 8; i++) {
        dots |= is_lit(image, x + i % 2, y + i / 2) << dot_bits[i / 2][i % 2];
    }
    (void)fprintf(out, "\xE2%c%c", 0xA0 | dots >> 6, 0x80 | (dots & 0x3F)); /* U+2800 + dots */
}

static bool is_set_to(const char *name, const char *value) {
    const char *found = getenv(name);
    return strcmp(found != NULL ? found : "", value) == 0;
}

static palette palette_of(FILE *out) {
    if (!isatty(fileno(out)) || !is_set_to("NO_COLOR", "") || is_set_to("TERM", "") ||
        is_set_to("TERM", "dumb")) {
        return NO_COLOURS;
    }
    return is_set_to("COLORTERM", "truecolor") || is_set_to("COLORTERM", "24bit") ? ALL_COLOURS
                                                                                  : SHARED_COLOURS;
}

static cell_style choose_style(FILE *out, const picture *image) {
    const palette available = palette_of(out);
    struct winsize window;
    if (ioctl(fileno(out), TIOCGWINSZ, &window) == 0 && window.ws_col > 0 &&
        (window.ws_col < image->bitmap.width + 2 || window.ws_row < image->bitmap.height / 2 + 3)) {
        return (cell_style){2, 4, image->colors != NULL ? available : NO_COLOURS};
    }
    const bool coloured = image->colors != NULL || image->sixteen_greys || image->marks != NULL;
    return (cell_style){1, 2, coloured ? available : NO_COLOURS};
}

static void print_line(FILE *out, const picture *image, cell_style cell, int32_t y) {
    const bool is_braille = cell.width > 1;
    cell_colours before = {0};
    for (int32_t x = 0; x < image->bitmap.width; x += cell.width) {
        if (cell.palette != NO_COLOURS) {
            const cell_colours colours = is_braille
                                             ? braille_colours(image, x, y)
                                             : (cell_colours){picture_color_at(image, x, y),
                                                              picture_color_at(image, x, y + 1)};
            if (x == 0 || memcmp(&colours, &before, sizeof before) != 0) {
                print_colours(out, colours, cell.palette);
            }
            before = colours;
        }
        if (is_braille) {
            print_braille(out, image, x, y);
        } else if (cell.palette != NO_COLOURS) {
            (void)fputs("▀", out);
        } else {
            print_block(out, image, x, y);
        }
    }
    (void)fputs(cell.palette != NO_COLOURS ? "\033[m" : "", out);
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
        print_line(out, image, cell, y);
        (void)fputs("│\n", out);
    }
    print_rule(out, "└", columns, "┘\n");
    return lines;
}
