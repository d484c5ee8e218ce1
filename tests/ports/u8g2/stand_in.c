#include "tests/ports/u8g2/stand_in.h"

#include "tests/support/test.h"

void u8g2_SetDrawColor(u8g2_t *u8g2, uint8_t color) {
    assert_in_range(color, 0, 2);
    u8g2->draw_color = color;
}

uint8_t *stand_in_pixel(u8g2_t *u8g2, int x, int y) {
    const int at[4][2] = {{x, y}, {127 - y, x}, {127 - x, 63 - y}, {y, 63 - x}};
    return &u8g2->glass[at[u8g2->quarter_turns][1]][at[u8g2->quarter_turns][0]];
}

static bool is_in_page(const u8g2_t *u8g2, int x, int y) {
    return x >= u8g2->user_x0 && x < u8g2->user_x1 && y >= u8g2->user_y0 && y < u8g2->user_y1;
}

static void draw_pixel(u8g2_t *u8g2, int x, int y) {
    uint8_t *pixel = stand_in_pixel(u8g2, x, y);
    *pixel = u8g2->draw_color == 2 ? !*pixel : u8g2->draw_color;
}

/* u8g2 would clip, but only after a coordinate beyond its type had wrapped into view. */
void u8g2_DrawHLine(u8g2_t *u8g2, u8g2_uint_t x, u8g2_uint_t y, u8g2_uint_t length) {
    for (int at = x; at < x + length; at++) {
        assert_true(is_in_page(u8g2, at, y));
        draw_pixel(u8g2, at, y);
    }
}

void u8g2_DrawFrame(u8g2_t *u8g2, u8g2_uint_t x, u8g2_uint_t y, u8g2_uint_t width,
                    u8g2_uint_t height) {
    for (int row = 0; row < height; row++) {
        for (int column = 0; column < width; column++) {
            bool is_edge = column % (width - 1) == 0 || row % (height - 1) == 0;
            if (is_edge && is_in_page(u8g2, x + column, y + row)) {
                draw_pixel(u8g2, x + column, y + row);
            }
        }
    }
}

static u8g2_uint_t larger(int a, int b) {
    return (u8g2_uint_t)(a > b ? a : b);
}

static u8g2_uint_t smaller(int a, int b) {
    return (u8g2_uint_t)(a < b ? a : b);
}

static void open_page(u8g2_t *u8g2, int top) {
    int bottom = top + u8g2->page_rows;
    const int pages[4][4] = {{0, top, 128, bottom},
                             {top, 0, bottom, 128},
                             {0, 64 - bottom, 128, 64 - top},
                             {64 - bottom, 0, 64 - top, 128}};
    const int *page = pages[u8g2->quarter_turns];
    u8g2->page_top = top;
    u8g2->user_x0 = larger(page[0], u8g2->clip.left);
    u8g2->user_y0 = larger(page[1], u8g2->clip.top);
    u8g2->user_x1 = smaller(page[2], u8g2->clip.right);
    u8g2->user_y1 = smaller(page[3], u8g2->clip.bottom);
}

void u8g2_FirstPage(u8g2_t *u8g2) {
    open_page(u8g2, 0);
}

uint8_t u8g2_NextPage(u8g2_t *u8g2) {
    int top = u8g2->page_top + u8g2->page_rows;
    if (top < 64) {
        open_page(u8g2, top);
    }
    return top < 64;
}
