/*
 * The bus side: takes transfers apart, traces them and injects faults.
 *
 * A driver cannot know of a dropped byte or a power loss, so what follows one is not its fault.
 * From then on there are two chips: the judged one hears all that was sent and finds violations,
 * and the disturbed one hears what arrived and lights the glass.
 */
#ifndef BACKENDS_EMULATOR_WIRE_H
#define BACKENDS_EMULATOR_WIRE_H

#include "backends/emulator/chip.h"
#include "backends/emulator/trace.h"

#include <glyphwire/hosted/emulator.h>

typedef struct emu_countdown {
    bool armed;
    size_t left;
} emu_countdown;

typedef struct emu_wire {
    gw_emulator_config config;
    gw_bus bus;
    uint16_t words[150];
    emu_trace trace;
    gw_traffic traffic;

    emu_chip *judged;
    emu_chip *shown; /* The judged chip, until it is disturbed. */
    emu_chip *spares[2];
    uint8_t backlight;

    gw_transfer in_flight;
    uint8_t polls_left;
    gw_status result;

    emu_countdown failure, drop;
    size_t bytes_before_failure;
} emu_wire;

/* Fills in the rest from `config` and `judged`. The spares are memory for as large a chip each. */
void gw_emu_connect(emu_wire *wire);

void gw_emu_lose_power(emu_wire *wire);

#endif
