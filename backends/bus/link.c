#include "backends/bus/link.h"

#define SHORTEST_PAUSE_US 10U
/* Some tens of microseconds: a command on SPI ends sooner, and a pause may cost a whole tick. */
#define POLLS_BEFORE_PAUSING 256U

void gw_link_configure(gw_link *link) {
    const gw_bus *bus = link->bus;
    bool is_direct = bus->type->interface_id != GW_INTERFACE_SPI3 && !bus->ignore_nack &&
                     link->panel->controller->data_arguments == NULL;
    link->direct_size = is_direct ? (uint16_t)gw_bus_payload(bus) : 0U;
    link->i2c_address = bus->address != 0U ? bus->address : gw_own_address(link->panel);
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

static gw_status poll_bus(const gw_bus *bus) {
    return bus->poll != NULL ? bus->poll(bus->context) : GW_ERR_ARGUMENT;
}

/* The result of the transfer in flight, or GW_PENDING if time runs out first. */
static gw_status await_transfer(const gw_bus *bus) {
    uint32_t waited_us = 0;
    unsigned polls = 0;
    gw_status status;
    while ((status = poll_bus(bus)) == GW_PENDING) {
        /* A `wait` that keeps waking early tells nothing of the time, so pauses follow that too. */
        if (++polls > POLLS_BEFORE_PAUSING) {
            if (!gw_back_off(bus, &waited_us)) {
                break;
            }
        } else if (bus->wait != NULL && !bus->wait(bus->context, GW_BUS_TIMEOUT_US)) {
            return poll_bus(bus);
        }
    }
    return status;
}

gw_status gw_link_send(gw_link *link, bool blocking) {
    const gw_bus *bus = link->bus;
    while (link->in_flight || gw_link_has_bytes(link)) {
        gw_status status = link->in_flight ? GW_PENDING : bus->type->send(link);
        if (status == GW_PENDING && blocking) {
            status = await_transfer(bus);
        } else if (link->in_flight) {
            status = poll_bus(bus);
        }
        link->in_flight = status == GW_PENDING;
        if (status != GW_OK && (status != GW_ERR_NO_ANSWER || !bus->ignore_nack)) {
            return link->in_flight && blocking ? GW_ERR_TIMEOUT : status;
        }
    }
    return GW_OK;
}
