/* Stands in for the parts of u8g2 that the adapter and its example use, on 128 by 64 pixels. */
#ifndef TESTS_PORTS_U8G2_STAND_IN_H
#define TESTS_PORTS_U8G2_STAND_IN_H

#include <stdint.h>

typedef uint8_t u8g2_uint_t; /* The narrower of u8g2's two choices. */

typedef struct u8g2_struct {
    u8g2_uint_t user_x0, user_x1, user_y0, user_y1; /* The page, turned and clipped. */
    uint8_t draw_color;

    /* For the test. */
    int quarter_turns, page_rows, page_top;
    struct {
        int left, top, right, bottom;
    } clip;
    uint8_t glass[64][128];
} u8g2_t;

#define u8g2_GetDrawColor(u8g2) ((u8g2)->draw_color)
void u8g2_SetDrawColor(u8g2_t *u8g2, uint8_t color);
void u8g2_DrawHLine(u8g2_t *u8g2, u8g2_uint_t x, u8g2_uint_t y, u8g2_uint_t length);
void u8g2_DrawFrame(u8g2_t *u8g2, u8g2_uint_t x, u8g2_uint_t y, u8g2_uint_t width,
                    u8g2_uint_t height);
void u8g2_FirstPage(u8g2_t *u8g2);
uint8_t u8g2_NextPage(u8g2_t *u8g2);

/* For the test: the pixel of the glass at a point of the turned screen. */
uint8_t *stand_in_pixel(u8g2_t *u8g2, int x, int y);

#endif
