/* Starting again, warm starts and sleep. */
#include "backends/driver/driver.h"

static void stop(gw_driver *driver) {
    driver->started = false;
    gw_forget_controller(driver);
}

gw_status gw_driver_restart(gw_driver *driver) {
    /* A step may have left a command or a pixel half sent. */
    gw_status status = gw_link_send(&driver->link, true);
    stop(driver);
    return status;
}

/* The registers wait for the first frame, since a new start line or contrast would show at once. */
gw_status gw_driver_attach(gw_driver *driver) {
    gw_take_bus_options(driver);
    driver->topics_due = GW_TOPIC_BIT(GW_TOPIC_RESYNC);
    gw_status status = gw_driver_controller(driver)->addressing->drain(driver, true);
    driver->started = status == GW_OK;
    gw_forget_controller(driver);
    return status;
}

gw_status gw_driver_set_asleep(gw_driver *driver, bool asleep) {
    const gw_addressing *kind = gw_driver_controller(driver)->addressing;
    /* Glass that is only thought to be lit, as after a warm start, gets the whole sequence. */
    bool may_be_dark = !asleep && (driver->topics_due & GW_TOPIC_BIT(GW_TOPIC_ON)) != 0U;
    bool changes = driver->asleep != asleep || may_be_dark;
    driver->topics_due =
        (uint8_t)(driver->topics_due ^ (may_be_dark ? GW_TOPIC_BIT(GW_TOPIC_ON) : 0U));
    gw_status status = driver->started ? kind->drain(driver, true) : GW_OK;
    driver->asleep = asleep;
    if (!driver->started) {
        status = status == GW_OK ? kind->start(driver, true) : status;
    } else if (status == GW_OK && changes) {
        status = kind->switch_glass(driver);
    }
    if (status != GW_OK) {
        stop(driver);
    }
    return status;
}
