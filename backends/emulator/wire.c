#include "backends/emulator/wire.h"

#include "backends/emulator/parser.h"

#include <string.h>

enum { I2C_CONTINUES = 0x80, I2C_DATA = 0x40, NINTH_BIT = 0x100, LOOK_AT_BUSY_US = 1000 };

static bool strikes(emu_countdown *fault) {
    if (!fault->armed || fault->left-- > 0) {
        return false;
    }
    fault->armed = false;
    return true;
}

static bool is_disturbed(const emu_wire *wire) {
    return wire->shown != wire->judged;
}

static emu_chip *disturb(emu_wire *wire) {
    if (!is_disturbed(wire)) {
        wire->shown = memcpy(wire->spares[0], wire->judged, wire->judged->model->family->chip_size);
    }
    return wire->shown;
}

static void deliver(emu_wire *wire, bool is_data, uint8_t byte) {
    if (wire->config.bus != &gw_bus_i2c) {
        gw_emu_trace_byte(&wire->trace, is_data ? 'D' : 'C', byte);
    }
    if (strikes(&wire->drop)) {
        gw_emu_cut(disturb(wire));
    } else if (is_disturbed(wire)) {
        gw_emu_take_byte(wire->shown, is_data, byte);
    }
    gw_emu_take_byte(wire->judged, is_data, byte);
}

static void receive_words(emu_wire *wire, const uint8_t *bytes, size_t size) {
    for (size_t i = 0; i + 2 <= size; i += 2) {
        uint16_t word;
        memcpy(&word, bytes + i, sizeof word);
        if (word >= 2 * NINTH_BIT) {
            gw_emu_violate(wire->judged, "word %04X has more than 9 bits", word);
        }
        deliver(wire, (word & NINTH_BIT) != 0, (uint8_t)word);
    }
}

static void receive_packed_words(emu_wire *wire, const uint8_t *bytes, size_t size) {
    for (size_t bit = 0; bit + 9 <= 8 * size; bit += 9) {
        unsigned word = (unsigned)(bytes[bit / 8] << 8 | bytes[bit / 8 + 1]) >> (7 - bit % 8);
        deliver(wire, (word & NINTH_BIT) != 0, (uint8_t)word);
    }
}

static gw_status receive_i2c(emu_wire *wire, const gw_transfer *transfer, size_t size) {
    bool addressed = transfer->address == wire->config.address;
    bool answers = addressed && !wire->config.never_acknowledges;
    gw_emu_trace_byte(&wire->trace, 'I', transfer->address);
    wire->traffic.bytes++;
    if (!answers && !wire->bus.ignore_nack) {
        return GW_ERR_NO_ANSWER;
    }
    wire->traffic.bytes += 1 + size;
    uint8_t control = 0;
    bool expects_control = true;
    for (size_t i = 0; i <= size; i++) {
        uint8_t byte = i == 0 ? transfer->control : transfer->bytes[i - 1];
        gw_emu_trace_byte(&wire->trace, 'I', byte);
        if (expects_control) {
            control = byte;
            expects_control = false;
        } else if (addressed) {
            deliver(wire, (control & I2C_DATA) != 0, byte);
            expects_control = (control & I2C_CONTINUES) != 0;
        }
        if ((control & ~(I2C_CONTINUES | I2C_DATA)) != 0) {
            gw_emu_violate(wire->judged, "illegal I2C control byte %02X", control);
        }
    }
    return answers ? GW_OK : GW_ERR_NO_ANSWER;
}

static gw_status receive(emu_wire *wire, const gw_transfer *transfer, size_t size) {
    const gw_bus_type *type = wire->config.bus;
    if (type == &gw_bus_i2c) {
        return receive_i2c(wire, transfer, size);
    }
    wire->traffic.bytes += type == &gw_bus_spi3 ? size / 2 : size;
    if (type == &gw_bus_spi3) {
        receive_words(wire, transfer->bytes, size);
    } else if (type == &gw_bus_spi3_packed) {
        receive_packed_words(wire, transfer->bytes, size);
    } else {
        for (size_t i = 0; i < size; i++) {
            deliver(wire, transfer->is_data, transfer->bytes[i]);
        }
    }
    return GW_OK;
}

static gw_status complete(emu_wire *wire) {
    const gw_transfer *transfer = &wire->in_flight;
    bool fails = strikes(&wire->failure);
    size_t size = fails && wire->bytes_before_failure < transfer->size ? wire->bytes_before_failure
                                                                       : transfer->size;
    wire->traffic.transfers++;
    wire->result = receive(wire, transfer, size);
    gw_emu_end_trace_line(&wire->trace);
    if (fails) {
        gw_emu_trace_line(&wire->trace, "# transfer failed");
        gw_emu_cut(wire->judged);
        gw_emu_cut(wire->shown);
        wire->result = GW_ERR_BUS;
    }
    return wire->result;
}

static void require_idle(emu_wire *wire, const char *action) {
    if (wire->polls_left > 0) {
        gw_emu_violate(wire->judged, "%s while a transfer is in flight", action);
    }
}

static void check_transfer(emu_wire *wire, const gw_transfer *transfer) {
    emu_chip *chip = wire->judged;
    const gw_bus_type *type = wire->config.bus;
    size_t size = transfer->size + (type == &gw_bus_i2c ? 1U : 0U);
    size_t limit = wire->config.max_transfer;
    bool partial = type == &gw_bus_spi3_packed ? size % 9 != 0 && !chip->model->drops_partial_words
                                               : type == &gw_bus_spi3 && size % 2 != 0;
    if (transfer->size == 0) {
        gw_emu_violate(chip, "an empty transfer");
    } else if (limit != 0 && size > limit) {
        gw_emu_violate(chip, "a transfer of %zu bytes on a bus that takes %zu", size, limit);
    } else if (partial) {
        gw_emu_violate(chip, "a transfer of %zu bytes ends inside a 9-bit word", size);
    } else if (wire->bus.reset != NULL && !chip->was_reset) {
        gw_emu_violate(chip, "written to before its first reset");
    }
}

static gw_status bus_write(void *context, const gw_transfer *transfer) {
    emu_wire *wire = context;
    require_idle(wire, "a write");
    check_transfer(wire, transfer);
    wire->in_flight = *transfer;
    wire->polls_left = wire->config.polls;
    return wire->polls_left > 0 ? GW_PENDING : complete(wire);
}

static gw_status bus_poll(void *context) {
    emu_wire *wire = context;
    if (wire->polls_left == 0) {
        return wire->result;
    }
    return --wire->polls_left > 0 ? GW_PENDING : complete(wire);
}

static void pass_time(emu_wire *wire, uint32_t microseconds) {
    wire->judged->now += microseconds;
    wire->shown->now += is_disturbed(wire) ? microseconds : 0;
}

static void bus_delay(void *context, uint32_t microseconds) {
    emu_wire *wire = context;
    gw_emu_trace_line(&wire->trace, "W %lu", (unsigned long)microseconds);
    pass_time(wire, microseconds);
}

static gw_status drive_pin(emu_wire *wire, void (*drive)(emu_chip *, bool), bool level) {
    require_idle(wire, "a reset or a change of supply");
    drive(wire->judged, level);
    if (is_disturbed(wire)) {
        drive(wire->shown, level);
    }
    return GW_OK;
}

static gw_status bus_reset(void *context, bool held) {
    emu_wire *wire = context;
    if (held && !wire->judged->in_reset) {
        gw_emu_trace_line(&wire->trace, "R");
    }
    return drive_pin(wire, gw_emu_drive_reset, held);
}

/* Only an OLED has a panel supply. On other boards the switch leads nowhere. */
static gw_status bus_supply(void *context, bool on) {
    emu_wire *wire = context;
    const emu_family *family = wire->judged->model->family;
    gw_emu_trace_line(&wire->trace, "# supply %s", on ? "on" : "off");
    return family->supply != NULL ? drive_pin(wire, family->supply, on) : GW_OK;
}

/* Looking takes a moment, so that a loop of steps with no delay in it comes to an end. */
static bool bus_busy(void *context) {
    emu_wire *wire = context;
    bool is_high =
        wire->judged->now < wire->judged->ready_at || wire->shown->now < wire->shown->ready_at;
    pass_time(wire, is_high ? LOOK_AT_BUSY_US : 0);
    return is_high;
}

static gw_status bus_backlight(void *context, uint8_t level) {
    emu_wire *wire = context;
    gw_emu_trace_line(&wire->trace, "# backlight %u", level);
    wire->backlight = level;
    return GW_OK;
}

void gw_emu_connect(emu_wire *wire) {
    const gw_emulator_config *config = &wire->config;
    const emu_family *family = wire->judged->model->family;
    bool switches_light = family->has_backlight && config->backlight_pin;
    wire->bus = (gw_bus){.type = config->bus,
                         .write = bus_write,
                         .delay = bus_delay,
                         .poll = bus_poll,
                         .reset = config->no_reset_pin ? NULL : bus_reset,
                         .supply = config->switched_supply ? bus_supply : NULL,
                         .context = wire,
                         .buffer = wire->words,
                         .buffer_size = sizeof wire->words,
                         .max_transfer = config->max_transfer,
                         .address = config->address,
                         .busy = family->has_busy_pin && !config->no_busy_pin ? bus_busy : NULL,
                         .backlight = switches_light ? bus_backlight : NULL};
    wire->trace.file = config->trace;
    wire->shown = wire->judged;
    wire->backlight = family->has_backlight && (!switches_light || config->already_lit) ? 255 : 0;
}

void gw_emu_lose_power(emu_wire *wire) {
    const emu_chip *before = wire->shown;
    wire->shown = wire->spares[before == wire->spares[0]];
    gw_emu_trace_line(&wire->trace, "# power lost");
    gw_emu_power_up(wire->shown, before->board);
    if (before->model->family->survive != NULL) {
        before->model->family->survive(wire->shown, before);
    }
}
