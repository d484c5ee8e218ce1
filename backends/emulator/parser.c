#include "backends/emulator/parser.h"

#include <stdio.h>

enum { BYTES_QUOTED = 16 };

static void finish(emu_chip *chip, int value) {
    int target = chip->pending->target;
    chip->pending = NULL;
    chip->model->family->obey(chip, target, value);
}

static int decode(emu_chip *chip) {
    const emu_command *command = chip->pending;
    int value = command->decode != NULL ? command->decode(chip, chip->bytes)
                                        : chip->bytes[0] - command->first;
    if (value == UNKNOWN) {
        char text[3 * BYTES_QUOTED + 1] = "";
        for (size_t i = 0; i < chip->byte_count && i < BYTES_QUOTED; i++) {
            (void)snprintf(text + 3 * i, 4, " %02X", chip->bytes[i]);
        }
        gw_emu_violate(chip, "illegal command%s", text);
    }
    return value;
}

static void gather(emu_chip *chip, uint8_t byte) {
    chip->bytes[chip->byte_count++] = byte;
    if (chip->byte_count > chip->pending->arguments) {
        finish(chip, chip->cut ? UNKNOWN : decode(chip));
    }
}

static void take_opcode(emu_chip *chip, uint8_t opcode) {
    if (chip->data_count > 0 && chip->model->family->end_data != NULL) {
        chip->model->family->end_data(chip);
    }
    chip->pending = gw_emu_find_command(chip->model, opcode);
    chip->byte_count = chip->data_count = 0;
    chip->cut = false;
    if (chip->pending != NULL) {
        gather(chip, opcode);
    } else {
        chip->bytes[0] = opcode;
        gw_emu_violate(chip, "illegal opcode %02X", opcode);
    }
}

/* Where arguments are data, a new opcode is the proper way out of a command that a fault cut. */
static void abandon(emu_chip *chip) {
    if (!chip->model->data_arguments) {
        gw_emu_violate(chip, "data while command %02X waits for an argument", chip->bytes[0]);
    } else if (!chip->cut) {
        gw_emu_violate(chip, "command %02X got %zu of its %u arguments, which go with D/C high",
                       chip->bytes[0], chip->byte_count - 1, chip->pending->arguments);
    }
    finish(chip, UNKNOWN);
}

void gw_emu_take_byte(emu_chip *chip, bool is_data, uint8_t byte) {
    if (!gw_emu_is_listening(chip)) {
        return;
    }
    if (chip->pending != NULL && is_data == chip->model->data_arguments) {
        gather(chip, byte);
        return;
    }
    if (chip->pending != NULL) {
        abandon(chip);
    }
    if (is_data) {
        chip->model->family->take_data(chip, byte);
        chip->data_count++;
    } else {
        take_opcode(chip, byte);
    }
}

void gw_emu_cut(emu_chip *chip) {
    chip->cut = true;
}
