/*
 * The bus side: takes transfers apart, traces them and injects faults.
 *
 * A driver cannot know of a dropped byte or a power loss, so what follows one is not its fault.
 * From then on there are two chips: the judged one hears all that was sent and finds violations,
 * and the disturbed one hears what arrived and lights the glass.
 */
#include "backends/emulator/chip.h"

#include "render/base/explain.h"
#include <glyphwire/hosted/emulator.h>

#include <stdlib.h>
#include <string.h>

enum { I2C_CONTINUES = 0x80, I2C_DATA = 0x40, NINTH_BIT = 0x100 };

typedef struct countdown {
    bool armed;
    size_t left;
} countdown;

struct gw_emulator {
    gw_emulator_config config;
    gw_bus bus;
    uint16_t words[150];
    emu_chip judged, disturbed;
    emu_chip *shown;

    gw_transfer in_flight;
    uint8_t polls_left;
    gw_status result;

    countdown failure, drop;
    size_t bytes_before_failure;
    gw_traffic traffic;
    char trace_line; /* The letter of the unfinished line, or 0. */
    uint8_t pixels[RAM_ROWS_MAX * SEGMENTS_MAX];
};

static bool strikes(countdown *fault) {
    if (!fault->armed || fault->left-- > 0) {
        return false;
    }
    fault->armed = false;
    return true;
}

static emu_chip *disturb(gw_emulator *emulator) {
    if (emulator->shown != &emulator->disturbed) {
        emulator->disturbed = emulator->judged;
        emulator->shown = &emulator->disturbed;
    }
    return emulator->shown;
}

static bool is_disturbed(const gw_emulator *emulator) {
    return emulator->shown == &emulator->disturbed;
}

static void end_trace_line(gw_emulator *emulator) {
    if (emulator->trace_line != 0) {
        (void)fputc('\n', emulator->config.trace);
        emulator->trace_line = 0;
    }
}

static void trace_byte(gw_emulator *emulator, char letter, uint8_t byte) {
    if (emulator->config.trace == NULL) {
        return;
    }
    if (emulator->trace_line != letter) {
        end_trace_line(emulator);
        (void)fputc(letter, emulator->config.trace);
        emulator->trace_line = letter;
    }
    (void)fprintf(emulator->config.trace, " %02x", byte);
}

static void trace_text(gw_emulator *emulator, const char *line) {
    if (emulator->config.trace != NULL) {
        end_trace_line(emulator);
        (void)fprintf(emulator->config.trace, "%s\n", line);
    }
}

static void deliver(gw_emulator *emulator, bool is_data, uint8_t byte) {
    if (emulator->config.bus != &gw_bus_i2c) {
        trace_byte(emulator, is_data ? 'D' : 'C', byte);
    }
    if (strikes(&emulator->drop)) {
        gw_emu_cut(disturb(emulator));
    } else if (is_disturbed(emulator)) {
        gw_emu_take_byte(&emulator->disturbed, is_data, byte);
    }
    gw_emu_take_byte(&emulator->judged, is_data, byte);
}

static void receive_words(gw_emulator *emulator, const uint8_t *bytes, size_t size) {
    for (size_t i = 0; i + 2 <= size; i += 2) {
        uint16_t word;
        memcpy(&word, bytes + i, sizeof word);
        if (word >= 2 * NINTH_BIT) {
            gw_emu_violate(&emulator->judged, "word %04X has more than 9 bits", word);
        }
        deliver(emulator, (word & NINTH_BIT) != 0, (uint8_t)word);
    }
}

static void receive_packed_words(gw_emulator *emulator, const uint8_t *bytes, size_t size) {
    for (size_t bit = 0; bit + 9 <= 8 * size; bit += 9) {
        unsigned word = (unsigned)(bytes[bit / 8] << 8 | bytes[bit / 8 + 1]) >> (7 - bit % 8);
        deliver(emulator, (word & NINTH_BIT) != 0, (uint8_t)word);
    }
}

static gw_status receive_i2c(gw_emulator *emulator, const gw_transfer *transfer, size_t size) {
    bool addressed = transfer->address == emulator->config.address;
    bool answers = addressed && !emulator->config.never_acknowledges;
    trace_byte(emulator, 'I', transfer->address);
    emulator->traffic.bytes++;
    if (!answers && !emulator->bus.ignore_nack) {
        return GW_ERR_NO_ANSWER;
    }
    emulator->traffic.bytes += 1 + size;
    uint8_t control = 0;
    bool expects_control = true;
    for (size_t i = 0; i <= size; i++) {
        uint8_t byte = i == 0 ? transfer->control : transfer->bytes[i - 1];
        trace_byte(emulator, 'I', byte);
        if (expects_control) {
            control = byte;
            expects_control = false;
        } else if (addressed) {
            deliver(emulator, (control & I2C_DATA) != 0, byte);
            expects_control = (control & I2C_CONTINUES) != 0;
        }
        if ((control & ~(I2C_CONTINUES | I2C_DATA)) != 0) {
            gw_emu_violate(&emulator->judged, "illegal I2C control byte %02X", control);
        }
    }
    return answers ? GW_OK : GW_ERR_NO_ANSWER;
}

static gw_status receive(gw_emulator *emulator, const gw_transfer *transfer, size_t size) {
    const gw_bus_type *type = emulator->config.bus;
    if (type == &gw_bus_i2c) {
        return receive_i2c(emulator, transfer, size);
    }
    emulator->traffic.bytes += type == &gw_bus_spi3 ? size / 2 : size;
    if (type == &gw_bus_spi3) {
        receive_words(emulator, transfer->bytes, size);
    } else if (type == &gw_bus_spi3_packed) {
        receive_packed_words(emulator, transfer->bytes, size);
    } else {
        for (size_t i = 0; i < size; i++) {
            deliver(emulator, transfer->is_data, transfer->bytes[i]);
        }
    }
    return GW_OK;
}

static gw_status complete(gw_emulator *emulator) {
    const gw_transfer *transfer = &emulator->in_flight;
    bool fails = strikes(&emulator->failure);
    size_t size = fails && emulator->bytes_before_failure < transfer->size
                      ? emulator->bytes_before_failure
                      : transfer->size;
    emulator->traffic.transfers++;
    emulator->result = receive(emulator, transfer, size);
    end_trace_line(emulator);
    if (fails) {
        trace_text(emulator, "# transfer failed");
        gw_emu_cut(&emulator->judged);
        gw_emu_cut(&emulator->disturbed);
        emulator->result = GW_ERR_BUS;
    }
    return emulator->result;
}

static void require_idle(gw_emulator *emulator, const char *action) {
    if (emulator->polls_left > 0) {
        gw_emu_violate(&emulator->judged, "%s while a transfer is in flight", action);
    }
}

static void check_transfer(gw_emulator *emulator, const gw_transfer *transfer) {
    emu_chip *chip = &emulator->judged;
    const gw_bus_type *type = emulator->config.bus;
    size_t size = transfer->size + (type == &gw_bus_i2c ? 1U : 0U);
    size_t limit = emulator->config.max_transfer;
    /* Only the SH1106 is known to discard a partial word as its select rises. */
    bool partial = type == &gw_bus_spi3_packed ? size % 9 != 0 && chip->model->kind != SH1106
                                               : type == &gw_bus_spi3 && size % 2 != 0;
    if (transfer->size == 0) {
        gw_emu_violate(chip, "an empty transfer");
    } else if (limit != 0 && size > limit) {
        gw_emu_violate(chip, "a transfer of %zu bytes on a bus that takes %zu", size, limit);
    } else if (partial) {
        gw_emu_violate(chip, "a transfer of %zu bytes ends inside a 9-bit word", size);
    } else if (emulator->bus.reset != NULL && !chip->was_reset) {
        gw_emu_violate(chip, "written to before its first reset");
    }
}

static gw_status bus_write(void *context, const gw_transfer *transfer) {
    gw_emulator *emulator = context;
    require_idle(emulator, "a write");
    check_transfer(emulator, transfer);
    emulator->in_flight = *transfer;
    emulator->polls_left = emulator->config.polls;
    return emulator->polls_left > 0 ? GW_PENDING : complete(emulator);
}

static gw_status bus_poll(void *context) {
    gw_emulator *emulator = context;
    if (emulator->polls_left == 0) {
        return emulator->result;
    }
    return --emulator->polls_left > 0 ? GW_PENDING : complete(emulator);
}

static void bus_delay(void *context, uint32_t microseconds) {
    gw_emulator *emulator = context;
    if (emulator->config.trace != NULL) {
        (void)fprintf(emulator->config.trace, "W %lu\n", (unsigned long)microseconds);
    }
    emulator->judged.now += microseconds;
    emulator->disturbed.now += microseconds;
}

static gw_status drive_pin(gw_emulator *emulator, void (*drive)(emu_chip *, bool), bool level) {
    require_idle(emulator, "a reset or a change of supply");
    drive(&emulator->judged, level);
    if (is_disturbed(emulator)) {
        drive(&emulator->disturbed, level);
    }
    return GW_OK;
}

static gw_status bus_reset(void *context, bool held) {
    gw_emulator *emulator = context;
    if (held && !emulator->judged.in_reset) {
        trace_text(emulator, "R");
    }
    return drive_pin(emulator, gw_emu_drive_reset, held);
}

static gw_status bus_supply(void *context, bool on) {
    trace_text(context, on ? "# supply on" : "# supply off");
    return drive_pin(context, gw_emu_drive_supply, on);
}

static gw_status check_config(const gw_emulator_config *config, const emu_glass *glass,
                              gw_error *error) {
    static const char *const names[] = {"4-wire SPI", "3-wire SPI", "I2C", "8080", "6800"};
    uint8_t interface_id = config->bus->interface_id;
    if (glass == NULL) {
        return GW_FAIL(error, GW_ERR_ARGUMENT,
                       "there is no emulator of a panel '%s'; `glyphwire panels` lists them",
                       config->panel != NULL ? config->panel : "");
    }
    if (interface_id >= GW_INTERFACE_COUNT || (glass->interfaces >> interface_id & 1U) == 0) {
        return GW_FAIL(error, GW_ERR_ARGUMENT,
                       "%s has no %s interface; `glyphwire panels` lists those that it has",
                       glass->name,
                       interface_id < GW_INTERFACE_COUNT ? names[interface_id] : "such");
    }
    if (config->address != 0x3C && config->address != 0x3D) {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "%s cannot have address 0x%02X; use 0x3C or 0x3D",
                       glass->name, config->address);
    }
    return GW_OK;
}

gw_status gw_emulator_open(gw_emulator **emulator, const gw_emulator_config *config,
                           gw_error *error) {
    *emulator = NULL;
    gw_emulator_config full = *config;
    full.bus = full.bus != NULL ? full.bus : &gw_bus_spi4;
    full.address = full.address != 0 ? full.address : 0x3C;
    const emu_glass *glass = full.panel != NULL ? gw_emu_find_glass(full.panel) : NULL;
    gw_status status = check_config(&full, glass, error);
    if (status != GW_OK) {
        return status;
    }
    gw_emulator *made = calloc(1, sizeof *made);
    if (made == NULL) {
        return GW_FAIL(error, GW_ERR_MEMORY, "out of memory for the emulator");
    }
    made->config = full;
    made->bus = (gw_bus){.type = full.bus,
                         .write = bus_write,
                         .delay = bus_delay,
                         .poll = bus_poll,
                         .reset = full.no_reset_pin ? NULL : bus_reset,
                         .supply = full.switched_supply ? bus_supply : NULL,
                         .context = made,
                         .buffer = made->words,
                         .buffer_size = sizeof made->words,
                         .max_transfer = full.max_transfer,
                         .address = full.address};
    made->shown = &made->judged;
    gw_emu_power_up(&made->judged, glass, &full);
    if (full.no_reset_pin || full.already_lit) {
        gw_emu_forget_settings(&made->judged);
    }
    if (full.already_lit) {
        gw_emu_leave_lit(&made->judged);
    }
    *emulator = made;
    return GW_OK;
}

void gw_emulator_close(gw_emulator *emulator) {
    free(emulator);
}

gw_bus *gw_emulator_bus(gw_emulator *emulator) {
    return &emulator->bus;
}

gw_bitmap gw_emulator_glass(gw_emulator *emulator) {
    emu_chip *judged = &emulator->judged;
    const char *doubt = gw_emu_render(emulator->shown, emulator->pixels);
    if (doubt != NULL) {
        gw_emu_violate(judged, "%s", doubt);
    } else if (judged->registers[REG_ON] == 1 && judged->now < judged->lit_at) {
        gw_emu_violate(judged, "the glass needs %lu us more after AF to light",
                       (unsigned long)(judged->lit_at - judged->now));
    }
    return (gw_bitmap){emulator->pixels, (int16_t)judged->glass->width,
                       (int16_t)judged->glass->height, GW_PACKING_GREY8};
}

const char *gw_emulator_violation(const gw_emulator *emulator) {
    return emulator->judged.violation[0] != '\0' ? emulator->judged.violation : NULL;
}

gw_traffic gw_emulator_traffic(const gw_emulator *emulator) {
    return emulator->traffic;
}

void gw_emulator_fail(gw_emulator *emulator, size_t transfers, size_t bytes) {
    emulator->failure = (countdown){true, transfers};
    emulator->bytes_before_failure = bytes;
}

void gw_emulator_drop_byte(gw_emulator *emulator, size_t bytes) {
    emulator->drop = (countdown){true, bytes};
}

void gw_emulator_lose_power(gw_emulator *emulator) {
    const emu_chip *judged = &emulator->judged;
    emu_chip *chip = disturb(emulator);
    trace_text(emulator, "# power lost");
    gw_emu_power_up(chip, judged->glass, &emulator->config);
    chip->supplied = judged->supplied;
}
