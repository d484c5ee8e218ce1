#include "backends/bus/link.h"

#define SHORTEST_PAUSE_US 10U
#define DEFAULT_I2C_ADDRESS 0x3CU

void gw_link_configure(gw_link *link) {
    const gw_bus *bus = link->bus;
    bool is_direct = bus->type->interface_id != GW_INTERFACE_SPI3 && !bus->ignore_nack &&
                     link->panel->controller->data_arguments == NULL;
    link->direct_size = is_direct ? (uint16_t)gw_bus_payload(bus) : 0U;
    link->i2c_address = bus->address | DEFAULT_I2C_ADDRESS;
}

/*
 * Each pause is an eighth of the wait so far, so a second takes 90 of them. A `delay` that rounds
 * up to a 10 ms tick then makes it two seconds at most.
 */
bool gw_back_off(const gw_bus *bus, uint32_t *waited_us) {
    if (*waited_us >= GW_BUS_TIMEOUT_US) {
        return false;
    }
    uint32_t pause = *waited_us / 8U > SHORTEST_PAUSE_US ? *waited_us / 8U : SHORTEST_PAUSE_US;
    bus->delay(bus->context, pause);
    *waited_us += pause;
    return true;
}

gw_status gw_link_send(gw_link *link, bool blocking) {
    const gw_bus *bus = link->bus;
    uint32_t waited_us = 0;
    for (;;) {
        gw_status status;
        if (link->in_flight) {
            status = bus->poll != NULL ? bus->poll(bus->context) : GW_ERR_ARGUMENT;
        } else if (gw_link_has_bytes(link)) {
            status = bus->type->send(link);
            waited_us = 0;
        } else {
            return GW_OK;
        }
        link->in_flight = status == GW_PENDING;
        if (status == GW_OK || (status == GW_ERR_NO_ANSWER && bus->ignore_nack)) {
            continue;
        }
        if (status != GW_PENDING || !blocking) {
            return status;
        }
        if (bus->wait != NULL ? !bus->wait(bus->context, GW_BUS_TIMEOUT_US)
                              : !gw_back_off(bus, &waited_us)) {
            return GW_ERR_TIMEOUT;
        }
    }
}
