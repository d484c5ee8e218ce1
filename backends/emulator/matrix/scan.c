#include "backends/emulator/matrix/scan.h"

enum { DARK = -1 };

/* The glass in the chip's terms: a number of common lines, each crossed by segments. */
typedef struct glass_grid {
    int lines, segments;
    int first_line; /* The RAM row on the first of them, when upright. */
    bool reversed;  /* The scan, when upright. */
    int first_segment, segment_step;
    ptrdiff_t line_stride, segment_stride; /* In the picture. */
} glass_grid;

static glass_grid grid_of(const emu_matrix *matrix) {
    const emu_glass *glass = matrix->chip.glass;
    glass_grid grid = {.lines = glass->height,
                       .segments = glass->width,
                       .first_segment = glass->column_offset,
                       .line_stride = glass->width,
                       .segment_stride = 1};
    if (matrix->habits.columns_are_commons) {
        grid = (glass_grid){.lines = glass->width,
                            .segments = glass->height,
                            .first_line = glass->column_offset,
                            .line_stride = 1,
                            .segment_stride = glass->width};
    }
    bool remapped = matrix->habits.columns_are_commons ? glass->flip_rows : glass->flip_columns;
    grid.reversed = matrix->habits.columns_are_commons ? glass->flip_columns : glass->flip_rows;
    grid.segment_step = remapped ? -1 : 1;
    if (remapped) {
        grid.first_segment = matrix->chip.model->columns - 1 - grid.first_segment;
    }
    return grid;
}

/* The common line that the glass's line `index` is on, under its upright settings. */
static int upright_line(const emu_chip *chip, const glass_grid *grid, int index) {
    int count = chip->model->rows;
    int offset = chip->glass->row_offset;
    if (grid->reversed) {
        return (offset + grid->lines - 1 - index) % count;
    }
    return (grid->first_line + index + count - offset) % count;
}

/* Follows such a line out to its pad, and back in under the present REG_COM_PINS. */
static int rerouted(const emu_matrix *matrix, int line) {
    const emu_glass *glass = matrix->chip.glass;
    int count = matrix->chip.model->rows;
    int half = count / 2;
    int pins = matrix->chip.registers[REG_COM_PINS];
    if (matrix->habits.fixed_commons) {
        return line;
    }
    int pad = glass->interleaved ? line / 2 + line % 2 * half : line;
    pad = ((pins & PINS_SWAPPED) != 0) != glass->swapped_sides ? (pad + half) % count : pad;
    return (pins & PINS_INTERLEAVED) != 0 ? pad % half * 2 + pad / half : pad;
}

static int ram_row_of(const emu_chip *chip, int line) {
    int count = chip->model->rows;
    int scanned = chip->registers[REG_MULTIPLEX] + 1;
    int offset = chip->registers[REG_OFFSET];
    bool reversed = chip->registers[REG_SCAN] != 0;
    int slot = (line + (reversed ? count - offset : offset)) % count;
    if (slot >= scanned) {
        return DARK;
    }
    int row = reversed ? scanned - 1 - slot : slot;
    /* Zoom shows each row twice. That it counts from the start line is a guess. */
    row /= chip->registers[REG_ZOOM] == 1 ? 2 : 1;
    return (row + chip->registers[REG_START_LINE]) % count;
}

/* The first cell that a line of the glass shows, or NULL if the line is dark. */
static const uint8_t *cells_of(const emu_matrix *matrix, const glass_grid *grid, int index) {
    int row = ram_row_of(&matrix->chip, rerouted(matrix, upright_line(&matrix->chip, grid, index)));
    return row != DARK ? &matrix->ram[row][grid->first_segment] : NULL;
}

static bool shows_anything(const emu_chip *chip) {
    return gw_emu_knows(chip, REG_GEOMETRY_COUNT) && chip->registers[REG_ON] != 0 &&
           chip->registers[REG_ALL_DARK] == 0;
}

void gw_emu_scan(const emu_matrix *matrix, uint8_t *pixels) {
    if (!shows_anything(&matrix->chip)) {
        return;
    }
    const glass_grid grid = grid_of(matrix);
    int inversion = matrix->chip.registers[REG_INVERTED] != 0 ? FULL_LEVEL : 0;
    int least = matrix->chip.registers[REG_ALL_LIT] != 0 ? FULL_LEVEL : 0;
    for (int line = 0; line < grid.lines; line++) {
        const uint8_t *cells = cells_of(matrix, &grid, line);
        uint8_t *out = pixels + line * grid.line_stride;
        for (ptrdiff_t i = 0; cells != NULL && i < grid.segments; i++) {
            int level = (cells[i * grid.segment_step] & FULL_LEVEL) ^ inversion;
            out[i * grid.segment_stride] = (uint8_t)(17 * (level | least));
        }
    }
}

const char *gw_emu_doubt_registers(const emu_matrix *matrix) {
    return gw_emu_knows(&matrix->chip, REG_PICTURE_COUNT)
               ? NULL
               : "the glass is lit through a register of unknown value";
}

const char *gw_emu_doubt_ram(const emu_matrix *matrix) {
    if (!shows_anything(&matrix->chip) || matrix->chip.registers[REG_ALL_LIT] != 0) {
        return NULL;
    }
    const glass_grid grid = grid_of(matrix);
    int tag = ram_tag(matrix);
    bool known = true;
    for (int line = 0; line < grid.lines; line++) {
        const uint8_t *cells = cells_of(matrix, &grid, line);
        for (ptrdiff_t i = 0; cells != NULL && i < grid.segments; i++) {
            known &= cells[i * grid.segment_step] >> 4 == tag;
        }
    }
    return known ? NULL : "the glass shows unknown RAM";
}
