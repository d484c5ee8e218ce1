/* 3-wire SPI: D/C is the first of each word's 9 bits, so one transfer holds commands and data. */
#include "backends/bus/link.h"

enum { GROUP_WORDS = 8, GROUP_BYTES = 9 };

static size_t room_in_bytes(const gw_bus *bus) {
    bool is_limited = bus->max_transfer != 0U && bus->max_transfer < bus->buffer_size;
    return is_limited ? bus->max_transfer : bus->buffer_size;
}

static unsigned take_word(gw_link *link) {
    gw_transfer piece;
    gw_link_take(link, 1, &piece);
    return (piece.is_data ? 0x100U : 0U) | piece.bytes[0];
}

static gw_status write_buffer(const gw_bus *bus, size_t size) {
    gw_transfer transfer = {.bytes = (const uint8_t *)bus->buffer, .size = size};
    return bus->write(bus->context, &transfer);
}

static gw_status send_words(gw_link *link) {
    const gw_bus *bus = link->bus;
    size_t room = room_in_bytes(bus) / sizeof(uint16_t);
    size_t count = 0;
    while (count < room && gw_link_has_bytes(link)) {
        bus->buffer[count++] = (uint16_t)take_word(link);
    }
    return write_buffer(bus, count * sizeof(uint16_t));
}

/* A protocol's lone opcode may start a wait, or be followed by data, so its NOPs go before it. */
static unsigned leading_nops(const gw_link *link) {
    bool is_lone = link->command_size == 1U && link->data_size == 0U;
    return is_lone && link->panel->controller->protocol != NULL ? GROUP_WORDS - 1U : 0U;
}

/* Only the last group is padded, so a NOP never comes between a command and its arguments. */
static gw_status send_packed(gw_link *link) {
    const gw_bus *bus = link->bus;
    uint8_t *out = (uint8_t *)bus->buffer;
    size_t room = room_in_bytes(bus);
    size_t size = 0;
    while (room - size >= GROUP_BYTES && gw_link_has_bytes(link)) {
        unsigned carried = 0;
        unsigned first = leading_nops(link);
        for (unsigned i = 0; i < GROUP_WORDS; i++) {
            unsigned word = i >= first && gw_link_has_bytes(link) ? take_word(link)
                                                                  : link->panel->controller->nop;
            out[size++] = (uint8_t)(carried | word >> (i + 1U));
            carried = word << (7U - i);
        }
        out[size++] = (uint8_t)carried;
    }
    return write_buffer(bus, size);
}

const gw_bus_type gw_bus_spi3 = {GW_INTERFACE_SPI3, 0, send_words};
/* A window is padded with 3.5 NOPs on average, and the planner counts two transfers for it. */
const gw_bus_type gw_bus_spi3_packed = {GW_INTERFACE_SPI3, 2, send_packed};
