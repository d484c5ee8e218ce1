/* The frame memory: where a pixel lands, and which of them the glass shows. */
#include "backends/emulator/dcs/dcs.h"

#include <string.h>

void gw_emu_dcs_forget_ram(emu_dcs *dcs) {
    const emu_model *model = dcs->chip.model;
    memset(dcs->ram, 0, sizeof dcs->ram[0] * (size_t)model->columns * (size_t)model->rows);
}

static bool window_fits(const emu_chip *chip) {
    bool exchanged = (chip->registers[DCS_ACCESS] & EXCHANGE_AXES) != 0;
    return last_of(chip->registers[exchanged ? DCS_ROWS : DCS_COLUMNS]) < chip->model->columns;
}

void gw_emu_dcs_begin_write(emu_dcs *dcs) {
    emu_chip *chip = &dcs->chip;
    const int *registers = chip->registers;
    if (chip->bytes[0] == CONTINUE_WRITE) {
        return;
    }
    dcs->column = UNKNOWN;
    dcs->window_full = false;
    if (registers[DCS_COLUMNS] == UNKNOWN || registers[DCS_ROWS] == UNKNOWN ||
        registers[DCS_ACCESS] == UNKNOWN || registers[DCS_PIXEL_BYTES] == UNKNOWN) {
        return;
    }
    if (!window_fits(chip)) {
        gw_emu_violate(chip, "the window of 2A and 2B reaches outside RAM");
        return;
    }
    dcs->column = first_of(registers[DCS_COLUMNS]);
    dcs->row = first_of(registers[DCS_ROWS]);
}

static dcs_pixel *pixel_at_pointer(emu_dcs *dcs) {
    const emu_model *model = dcs->chip.model;
    int access = dcs->chip.registers[DCS_ACCESS];
    int x = (access & EXCHANGE_AXES) != 0 ? dcs->row : dcs->column;
    int y = (access & EXCHANGE_AXES) != 0 ? dcs->column : dcs->row;
    x = (access & MIRROR_COLUMNS) != 0 ? model->columns - 1 - x : x;
    y = (access & MIRROR_ROWS) != 0 ? model->rows - 1 - y : y;
    return &dcs->ram[y * model->columns + x];
}

/* Repeats a channel's highest `bits` bits downwards, so that all ones become 255. */
static uint8_t widen(int byte, int bits) {
    int value = (byte & 0xFF) >> (8 - bits) << (8 - bits);
    return (uint8_t)(value | value >> bits);
}

static void put_pixel(emu_dcs *dcs) {
    const int *registers = dcs->chip.registers;
    const uint8_t *bytes = dcs->pixel;
    bool is_565 = registers[DCS_PIXEL_BYTES] == 2;
    int red = (registers[DCS_ACCESS] & BLUE_FIRST) != 0 ? 2 : 0;
    dcs_pixel *pixel = pixel_at_pointer(dcs);
    pixel->rgb[red] = widen(bytes[0], is_565 ? 5 : 6);
    pixel->rgb[1] = widen(is_565 ? bytes[0] << 5 | bytes[1] >> 3 : bytes[1], 6);
    pixel->rgb[2 - red] = is_565 ? widen(bytes[1] << 3, 5) : widen(bytes[2], 6);
    pixel->known = true;
    if (advance_in(&dcs->column, registers[DCS_COLUMNS], 1)) {
        dcs->window_full |= advance_in(&dcs->row, registers[DCS_ROWS], 1);
    }
}

static bool is_writing(const emu_chip *chip) {
    return chip->bytes[0] == WRITE_RAM || chip->bytes[0] == CONTINUE_WRITE;
}

void gw_emu_dcs_take_data(emu_chip *chip, uint8_t byte) {
    emu_dcs *dcs = dcs_of(chip);
    if (!is_writing(chip)) {
        gw_emu_violate(chip, "data after command %02X, which takes no more", chip->bytes[0]);
        return;
    }
    if (dcs->column == UNKNOWN) {
        gw_emu_violate(chip, "pixels at an undefined address: 2A, 2B, 36 and 3A come before 2C");
        if (chip->data_count == 0) {
            gw_emu_dcs_forget_ram(dcs);
        }
        return;
    }
    if (dcs->window_full) {
        gw_emu_violate(chip, "more pixels than the window holds");
    }
    size_t index =
        chip->registers[DCS_PIXEL_BYTES] == 2 ? chip->data_count % 2 : chip->data_count % 3;
    dcs->pixel[index] = byte;
    if ((int)index + 1 == chip->registers[DCS_PIXEL_BYTES]) {
        put_pixel(dcs);
    }
}

void gw_emu_dcs_end_data(emu_chip *chip) {
    emu_dcs *dcs = dcs_of(chip);
    if (is_writing(chip) && dcs->column != UNKNOWN &&
        chip->data_count % (size_t)chip->registers[DCS_PIXEL_BYTES] != 0) {
        if (!chip->cut) {
            gw_emu_violate(chip, "data ends inside a pixel");
        }
        dcs->column = UNKNOWN;
    }
}

static int scrolled(const emu_chip *chip, int line) {
    int start = chip->registers[DCS_SCROLL_START] - 1;
    int top = first_of(chip->registers[DCS_SCROLL_AREA]);
    int bottom = last_of(chip->registers[DCS_SCROLL_AREA]);
    if (start < 0 || line < top || line > bottom) {
        return line;
    }
    return top + (line - top + start - top) % (bottom - top + 1);
}

/* The leftmost pixel that row `y` of the glass shows. The others follow at `*step`. */
static const dcs_pixel *shown_row(const emu_dcs *dcs, int y, ptrdiff_t *step) {
    const emu_chip *chip = &dcs->chip;
    const emu_glass *glass = chip->glass;
    bool mirrored = glass->flip_columns != (chip->registers[DCS_SCAN] == SCAN_MIRRORED);
    int line = glass->row_offset + y;
    int row = scrolled(chip, glass->flip_rows ? chip->model->rows - 1 - line : line);
    int column = mirrored ? chip->model->columns - 1 - glass->column_offset : glass->column_offset;
    *step = mirrored ? -1 : 1;
    return &dcs->ram[row * chip->model->columns + column];
}

void gw_emu_dcs_show(const emu_dcs *dcs, uint8_t *pixels) {
    const emu_glass *glass = dcs->chip.glass;
    uint8_t inversion = dcs->chip.registers[DCS_INVERTED] != glass->inverted ? 0xFF : 0;
    int red = glass->blue_first ? 2 : 0;
    for (int y = 0; y < glass->height; y++) {
        ptrdiff_t step;
        const dcs_pixel *row = shown_row(dcs, y, &step);
        for (ptrdiff_t x = 0, width = glass->width; x < width; x++) {
            const uint8_t *rgb = row[x * step].rgb;
            *pixels++ = rgb[red] ^ inversion;
            *pixels++ = rgb[1] ^ inversion;
            *pixels++ = rgb[2 - red] ^ inversion;
        }
    }
}

bool gw_emu_dcs_shows_known_ram(const emu_dcs *dcs) {
    bool known = true;
    for (int y = 0; y < dcs->chip.glass->height; y++) {
        ptrdiff_t step;
        const dcs_pixel *row = shown_row(dcs, y, &step);
        for (ptrdiff_t x = 0; x < dcs->chip.glass->width; x++) {
            known &= row[x * step].known;
        }
    }
    return known;
}
