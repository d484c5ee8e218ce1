/* The RAM pointer, and where a data byte lands. */
#ifndef BACKENDS_EMULATOR_MATRIX_POINTER_H
#define BACKENDS_EMULATOR_MATRIX_POINTER_H

#include "backends/emulator/matrix/matrix.h"

void gw_emu_home_pointer(emu_matrix *matrix);
void gw_emu_lose_pointer(emu_matrix *matrix);

/* Follows a write to any register, which held `before`. */
void gw_emu_move_pointer(emu_matrix *matrix, int target, int before);

/* Whether a data byte has a known place to go. If not, whatever it may have hit is forgotten. */
bool gw_emu_aim(emu_matrix *matrix);
void gw_emu_advance(emu_matrix *matrix);

/* Aims, stores a byte of a page, and advances. */
void gw_emu_write_page_byte(emu_matrix *matrix, uint8_t byte);

void gw_emu_forget_rows(emu_matrix *matrix, int first, int count);

#endif
