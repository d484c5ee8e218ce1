/* Gathers bytes into commands and carries them out. */
#include "backends/emulator/chip.h"

#include <stdarg.h>
#include <stdio.h>

enum { TWO_FRAMES_US = 20000 };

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

/* The motion is not modelled: a scroll leaves RAM to be written again, as the datasheets ask. */
static void scroll(emu_chip *chip, emu_register target) {
    bool running = chip->registers[REG_SCROLLING] != 0;
    int pages = chip->registers[target];
    if (target != REG_SCROLLING && running) {
        gw_emu_violate(chip, "command %02X while scrolling; send 2E first", chip->bytes[0]);
    }
    if (target == REG_SCROLL_STEP) {
        if (chip->now < chip->step_ends_at) {
            gw_emu_violate(chip, "scroll steps less than two frames apart");
        }
        chip->step_ends_at = chip->now + TWO_FRAMES_US;
        pages = pages == UNKNOWN ? 7 << 8 : pages;
        gw_emu_forget_rows(chip, 8 * (pages & 0xFF), 8 * ((pages >> 8) - (pages & 0xFF) + 1));
    } else if (target == REG_SCROLLING && running) {
        gw_emu_forget_rows(chip, 0, chip->model->rows);
    }
}

static void store(emu_chip *chip, emu_register target, int value) {
    int before = chip->registers[target];
    int locked = target == REG_LOCKED ? 0 : chip->registers[REG_LOCKED];
    if (locked == 1) {
        return;
    }
    bool addresses = target > REG_MODE && target <= REG_MODIFYING;
    bool perhaps_ignored = locked == UNKNOWN && (addresses || value != before);
    chip->registers[target] = perhaps_ignored ? UNKNOWN : value;

    if (addresses || target == REG_MODE || (target == REG_REMAP && chip->model->kind == SSD1327)) {
        gw_emu_move_pointer(chip, target, before);
    } else if (target == REG_ON || target == REG_PUMP) {
        gw_emu_switch(chip, target, before);
    } else if (target == REG_SCROLLING || target == REG_SCROLL_SETUP || target == REG_SCROLL_STEP) {
        scroll(chip, target);
    }
}

static void execute(emu_chip *chip) {
    const emu_command *command = chip->pending;
    chip->pending = NULL;
    if (chip->cut) {
        store(chip, command->target, UNKNOWN);
        return;
    }
    int value = command->decode != NULL ? command->decode(chip, chip->bytes)
                                        : chip->bytes[0] - command->first;
    if (value == UNKNOWN) {
        char text[3 * sizeof chip->bytes + 1] = "";
        for (size_t i = 0; i < chip->byte_count; i++) {
            (void)snprintf(text + 3 * i, 4, " %02X", chip->bytes[i]);
        }
        gw_emu_violate(chip, "illegal command%s", text);
    }
    store(chip, command->target, value);
}

static void take_command(emu_chip *chip, uint8_t byte) {
    if (chip->pending == NULL) {
        chip->pending = gw_emu_find_command(chip->model, byte);
        chip->byte_count = 0;
        chip->cut = false;
    }
    if (chip->pending == NULL) {
        gw_emu_violate(chip, "illegal opcode %02X", byte);
        return;
    }
    chip->bytes[chip->byte_count++] = byte;
    if (chip->byte_count > chip->pending->arguments) {
        execute(chip);
    }
}

void gw_emu_take_byte(emu_chip *chip, bool is_data, uint8_t byte) {
    if (!gw_emu_is_listening(chip)) {
        return;
    }
    if (!is_data) {
        take_command(chip, byte);
        return;
    }
    if (chip->pending != NULL) {
        gw_emu_violate(chip, "data while command %02X waits for an argument", chip->bytes[0]);
        chip->cut = true;
        execute(chip);
        chip->column = UNKNOWN;
    }
    gw_emu_write_ram(chip, byte);
}

void gw_emu_cut(emu_chip *chip) {
    chip->cut = true;
}
