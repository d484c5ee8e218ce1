#include "backends/emulator/chip.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static const char starting[] = "power-up or reset";

void gw_emu_violate(emu_chip *chip, const char *format, ...) {
    if (chip->violation[0] != '\0') {
        return;
    }
    size_t used =
        (size_t)snprintf(chip->violation, sizeof chip->violation, "%s: ", chip->model->name);
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(chip->violation + used, sizeof chip->violation - used, format, arguments);
    va_end(arguments);
}

void gw_emu_occupy(emu_chip *chip, uint32_t microseconds, const char *busy_with) {
    if (chip->now + microseconds > chip->ready_at) {
        chip->ready_at = chip->now + microseconds;
        chip->busy_with = busy_with;
    }
}

bool gw_emu_is_listening(emu_chip *chip) {
    if (chip->in_reset) {
        gw_emu_violate(chip, "written to during reset");
    } else if (chip->ready_at == UINT64_MAX) {
        gw_emu_violate(chip, "written to in %s, which only a reset ends", chip->busy_with);
    } else if (chip->now < chip->ready_at) {
        gw_emu_violate(chip, "written to %lu us too soon after %s",
                       (unsigned long)(chip->ready_at - chip->now), chip->busy_with);
    } else {
        return true;
    }
    return false;
}

static void reset(emu_chip *chip) {
    uint32_t board_us = chip->board->boot_us;
    chip->model->family->reset(chip);
    chip->pending = NULL;
    chip->bytes[0] = 0;
    chip->data_count = 0;
    chip->shown_at = 0;
    chip->ready_at = board_us > chip->model->boot_us ? board_us : chip->model->boot_us;
    chip->busy_with = starting;
}

static void start(emu_chip *chip) {
    if (chip->model->family->start != NULL) {
        chip->model->family->start(chip);
    }
}

void gw_emu_power_up(emu_chip *chip, const emu_board *board) {
    memset(chip, 0, board->glass.model->family->chip_size);
    chip->board = board;
    chip->glass = &board->glass;
    chip->model = board->glass.model;
    reset(chip);
    start(chip);
}

void gw_emu_inherit(emu_chip *chip, bool lit) {
    chip->model->family->inherit(chip, lit);
    if (lit) {
        chip->was_reset = true;
        chip->ready_at = 0;
    }
}

static void end_reset(emu_chip *chip) {
    const emu_model *model = chip->model;
    bool is_early = chip->reset_at < model->power_us;
    if (is_early && chip->now < model->power_us + model->reset_us) {
        gw_emu_violate(chip, "reset must be held for %lu us, from %lu ms after power-up",
                       (unsigned long)model->reset_us, (unsigned long)model->power_us / 1000);
    } else if (chip->now < chip->reset_at + model->reset_us) {
        gw_emu_violate(chip, "reset must be held for %lu us", (unsigned long)model->reset_us);
    }
    chip->was_reset = true;
    start(chip);
}

void gw_emu_drive_reset(emu_chip *chip, bool held) {
    if (held && !chip->in_reset) {
        chip->reset_at = chip->now;
        reset(chip);
    } else if (!held && chip->in_reset) {
        end_reset(chip);
    }
    chip->in_reset = held;
}

const emu_command *gw_emu_find_command(const emu_model *model, uint8_t opcode) {
    for (size_t i = 0; i < model->family->command_count; i++) {
        const emu_command *command = &model->family->commands[i];
        if ((command->kinds & model->kind) != 0 && opcode >= command->first &&
            opcode <= command->last) {
            return command;
        }
    }
    return NULL;
}

void gw_emu_forget(emu_chip *chip, const uint8_t *opcodes, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const emu_command *command = gw_emu_find_command(chip->model, opcodes[i]);
        if (command != NULL) {
            chip->registers[command->target] = UNKNOWN;
        }
    }
}

bool gw_emu_knows(const emu_chip *chip, int count) {
    for (int i = 0; i < count; i++) {
        if (chip->registers[i] == UNKNOWN) {
            return false;
        }
    }
    return true;
}

int gw_emu_any_byte(const emu_chip *chip, const uint8_t *bytes) {
    (void)chip;
    return bytes[1];
}
