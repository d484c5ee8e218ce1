/* A link holds commands, and the data that follows them, until its bus has taken them all. */
#ifndef GW_BACKENDS_BUS_LINK_H
#define GW_BACKENDS_BUS_LINK_H

#include "render/base/edges.h"
#include <glyphwire/display.h>

#define GW_BUS_MIN_TRANSFER 16U
#define GW_SPI3_MIN_BUFFER 18U

enum { GW_I2C_COMMANDS = 0x00, GW_I2C_DATA = 0x40 };

GW_INLINE uint8_t gw_own_address(const gw_panel *panel) {
    return panel->i2c_address != 0U ? panel->i2c_address : 0x3CU;
}

GW_INLINE bool gw_link_has_bytes(const gw_link *link) {
    return (link->command_size | link->data_size) != 0;
}

/* Takes up to `most` of the waiting bytes, all for one level of D/C. Some must be waiting. */
GW_INLINE void gw_link_take(gw_link *link, size_t most, gw_transfer *piece) {
    size_t size = link->command_size;
    if (size == 0U) {
        size = link->data_size < most ? link->data_size : most;
        piece->bytes = link->data;
        piece->is_data = true;
        link->data += size;
        link->data_size = (uint16_t)(link->data_size - size);
    } else {
        size_t (*data_arguments)(uint8_t) = link->panel->controller->data_arguments;
        piece->bytes = link->commands;
        piece->is_data = false;
        if (data_arguments != NULL) {
            size = 1;
            piece->is_data = link->arguments_owed != 0U;
            link->arguments_owed = (uint8_t)(piece->is_data ? link->arguments_owed - 1U
                                                            : data_arguments(*link->commands));
        }
        size = size < most ? size : most;
        link->commands += size;
        link->command_size = (uint8_t)(link->command_size - size);
    }
    piece->size = size;
}

GW_INLINE void gw_link_queue(gw_link *link, const uint8_t *commands, size_t command_size,
                             const uint8_t *data, size_t data_size) {
    link->commands = commands;
    link->command_size = (uint8_t)command_size;
    link->data = data;
    link->data_size = (uint16_t)data_size;
}

/*
 * Sends commands and data over an idle link. GW_PENDING leaves the rest to gw_link_send(). Most
 * windows go as they are in two transfers, and a frame has dozens, so those skip the queue.
 */
GW_INLINE gw_status gw_link_write(gw_link *link, const uint8_t *commands, size_t command_size,
                                  const uint8_t *data, size_t data_size) {
    if (data_size > link->direct_size || command_size == 0U) {
        gw_link_queue(link, commands, command_size, data, data_size);
        return GW_PENDING;
    }
    const gw_bus *bus = link->bus;
    gw_transfer transfer;
    transfer.bytes = commands;
    transfer.size = command_size;
    transfer.is_data = false;
    transfer.control = GW_I2C_COMMANDS;
    transfer.address = link->i2c_address;
    gw_status status = bus->write(bus->context, &transfer);
    if (status == GW_OK) {
        transfer.bytes = data;
        transfer.size = data_size;
        transfer.is_data = true;
        transfer.control = GW_I2C_DATA;
        data_size = 0;
        status = bus->write(bus->context, &transfer);
    }
    if (status == GW_PENDING) {
        link->in_flight = true;
        link->data = data;
        link->data_size = (uint16_t)data_size;
    }
    return status;
}

/* The most bytes in one transfer of a bus that carries bytes as they are. */
GW_INLINE size_t gw_bus_payload(const gw_bus *bus) {
    size_t control = bus->type->interface_id == GW_INTERFACE_I2C ? 1U : 0U;
    return (bus->max_transfer != 0U ? bus->max_transfer : UINT16_MAX) - control;
}

/* Takes the bus's options, each time that the panel is started. */
void gw_link_configure(gw_link *link);

/* Waits a little longer each time. False once `*waited_us`, which starts at 0, is too long. */
bool gw_back_off(const gw_bus *bus, uint32_t *waited_us);

/* Sends what is waiting. Returns GW_OK when the bus is idle, or GW_PENDING unless `blocking`. */
gw_status gw_link_send(gw_link *link, bool blocking);

#endif
