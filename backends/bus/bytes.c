/* Buses that carry bytes as they are, and tell commands from data by a pin or control byte. */
#include "backends/bus/link.h"

static gw_status send_bytes(gw_link *link) {
    const gw_bus *bus = link->bus;
    gw_transfer transfer;
    gw_link_take(link, gw_bus_payload(bus), &transfer);
    transfer.control = transfer.is_data ? GW_I2C_DATA : GW_I2C_COMMANDS;
    transfer.address = link->i2c_address;
    return bus->write(bus->context, &transfer);
}

const gw_bus_type gw_bus_spi4 = {GW_INTERFACE_SPI4, 0, send_bytes};
const gw_bus_type gw_bus_8080 = {GW_INTERFACE_8080, 0, send_bytes};
const gw_bus_type gw_bus_6800 = {GW_INTERFACE_6800, 0, send_bytes};
/* Each transaction repeats the address and a control byte. */
const gw_bus_type gw_bus_i2c = {GW_INTERFACE_I2C, 2, send_bytes};
