/* The buses that carry bytes as they are, and tell commands from data by a pin or a control byte.
 */
#include "backends/bus/link.h"

enum { I2C_ADDRESS = 0x3C, I2C_COMMANDS = 0x00, I2C_DATA = 0x40 };

static gw_status send_bytes(gw_link *link) {
    const gw_bus *bus = link->bus;
    size_t most = SIZE_MAX;
    if (bus->max_transfer != 0U) {
        most = bus->max_transfer - (bus->type->interface_id == GW_INTERFACE_I2C ? 1U : 0U);
    }
    gw_transfer transfer;
    transfer.address = bus->address != 0U ? bus->address : (uint8_t)I2C_ADDRESS;
    gw_status status;
    do {
        gw_link_take(link, most, &transfer);
        transfer.control = transfer.is_data ? I2C_DATA : I2C_COMMANDS;
        status = bus->write(bus->context, &transfer);
    } while (status == GW_OK && gw_link_has_bytes(link));
    return status;
}

const gw_bus_type gw_bus_spi4 = {GW_INTERFACE_SPI4, 0, send_bytes};
const gw_bus_type gw_bus_8080 = {GW_INTERFACE_8080, 0, send_bytes};
const gw_bus_type gw_bus_6800 = {GW_INTERFACE_6800, 0, send_bytes};
/* Each transaction repeats the address and a control byte. */
const gw_bus_type gw_bus_i2c = {GW_INTERFACE_I2C, 2, send_bytes};
