/* What simavr's model of the SSD1306 must not be shown. */
#ifndef TESTS_OUTSIDE_SIMAVR_GAPS_H
#define TESTS_OUTSIDE_SIMAVR_GAPS_H

#include <sim_avr.h>

#include <parts/ssd1306_virt.h>

#include <stdbool.h>

/*
 * The model has no start line, and takes 40 for a command with an argument. Nor has it the pump,
 * the current reference, fade or zoom, whose arguments it would take for a column.
 */
static inline bool model_lacks(const ssd1306_t *model, bool is_data, uint8_t byte) {
    static bool owes_argument;
    bool is_argument = owes_argument;
    bool is_opcode = !is_data && !is_argument && model->command_register == 0;
    owes_argument = is_opcode && (byte == 0x8D || byte == 0xAD || byte == 0x23 || byte == 0xD6);
    return is_argument || owes_argument || (is_opcode && byte == 0x40);
}

#endif
