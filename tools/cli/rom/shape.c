#include "tools/cli/rom/shape.h"

#include <math.h>

#define SMALLEST_SIDE 4 /* Keeps a thin stroke from being stretched into a block. */
#define FONTS_AVERAGED 4

static float grid_position(int32_t at, int32_t start, int32_t end) {
    int32_t side = end - start > SMALLEST_SIDE ? end - start : SMALLEST_SIDE;
    return (ROM_GRID - 1) * (0.5F + (float)(2 * at + 1 - start - end) / (float)(2 * side));
}

static void normalise(float *grid) {
    float mean = 0;
    float length = 1e-6F;
    for (size_t i = 0; i < ROM_GRID * ROM_GRID; i++) {
        mean += grid[i] / (ROM_GRID * ROM_GRID);
    }
    for (size_t i = 0; i < ROM_GRID * ROM_GRID; i++) {
        grid[i] -= mean;
        length += grid[i] * grid[i];
    }
    length = sqrtf(length);
    for (size_t i = 0; i < ROM_GRID * ROM_GRID; i++) {
        grid[i] /= length;
    }
}

/* Each pixel is shared among the four nodes around it. A node on an edge has half the reach. */
rom_shape rom_shape_of(const rom_cell *cell) {
    gw_edges ink = rom_cell_ink(cell);
    rom_shape s = {.height = (float)(ink.bottom - ink.top)};
    for (int32_t y = ink.top; y < ink.bottom; y++) {
        float v = grid_position(y, ink.top, ink.bottom);
        float down = v - (float)(int)v;
        for (uint32_t row = cell->rows[y]; row != 0U; row &= row - 1U) {
            float u = grid_position(__builtin_ctz(row), ink.left, ink.right);
            float across = u - (float)(int)u;
            float *node = &s.grid[(int)v * ROM_GRID + (int)u];
            node[0] += (1 - across) * (1 - down);
            node[1] += across * (1 - down);
            node[ROM_GRID] += (1 - across) * down;
            node[ROM_GRID + 1] += across * down;
        }
    }
    for (size_t i = 0; i < ROM_GRID; i++) {
        s.grid[i] *= 2;
        s.grid[ROM_GRID * (ROM_GRID - 1) + i] *= 2;
        s.grid[ROM_GRID * i] *= 2;
        s.grid[ROM_GRID * i + ROM_GRID - 1] *= 2;
    }
    normalise(s.grid);
    return s;
}

rom_shape rom_usual_shape(rom_sources *sources, uint16_t character) {
    rom_shape mean = {0};
    rom_cell cell;
    int count = 0;
    for (size_t font = 0;
         count < FONTS_AVERAGED && rom_sources_draw_next(sources, &font, character, &cell);) {
        rom_shape each = rom_shape_of(&cell);
        for (size_t i = 0; i < ROM_GRID * ROM_GRID; i++) {
            mean.grid[i] += each.grid[i];
        }
        mean.height += each.height;
        count += each.height > 0;
    }
    normalise(mean.grid);
    mean.height /= (float)(count > 0 ? count : 1);
    return mean;
}

float rom_likeness(const rom_shape *first, const rom_shape *second) {
    float sum = 0;
    for (size_t i = 0; i < ROM_GRID * ROM_GRID; i++) {
        sum += first->grid[i] * second->grid[i];
    }
    return sum * (fminf(first->height, second->height) + 2) /
           (fmaxf(first->height, second->height) + 2);
}
