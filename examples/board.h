/*
 * All that the examples need from a board: a panel and two buttons. Here the emulator stands in
 * for them. On hardware, replace board.c and keep the rest.
 *
 *     example [PRESSES [PICTURE]]
 *
 * PRESSES has an n for each press of "next" and an s for each of "select". The picture is a PGM,
 * or from a colour panel a PPM.
 */
#ifndef EXAMPLES_BOARD_H
#define EXAMPLES_BOARD_H

#include <glyphwire/panel.h>

typedef enum button { BUTTON_NONE, BUTTON_NEXT, BUTTON_SELECT } button;

/* Powers the panel, and returns the bus that leads to it. */
const gw_bus *board_start(const gw_panel *panel, int argc, char **argv);

/* The next press, or BUTTON_NONE when there will be no more. */
button board_wait_for_button(void);

/* Prints the glass and any failure, and returns the exit code. */
int board_finish(gw_status status);

#endif
