/* Passing frames and settings on to the driver's kind, and forgetting all after a fault. */
#include "backends/driver/driver.h"

void gw_driver_distrust(gw_driver *driver) {
    driver->topics_due |= (uint8_t)(GW_TOPIC_BIT(GW_TOPIC_RESYNC) | GW_TOPICS_REGISTERS |
                                    GW_TOPIC_BIT(driver->asleep ? GW_TOPIC_OFF : GW_TOPIC_ON));
}

void gw_forget_controller(gw_driver *driver) {
    driver->link.command_size = 0;
    driver->link.arguments_owed = 0;
    driver->link.data_size = 0;
    driver->plan.next = driver->plan.end;
    driver->plan.has_rest = false;
    gw_driver_distrust(driver);
}

static gw_status checked(gw_driver *driver, gw_status status) {
    if (status > GW_PENDING) {
        gw_forget_controller(driver);
    }
    return status;
}

gw_status gw_driver_settle(gw_driver *driver, bool blocking) {
    const gw_addressing *kind = gw_driver_controller(driver)->addressing;
    return checked(driver, (driver->started ? kind->drain : kind->start)(driver, blocking));
}

GW_INLINE gw_status follow_up(gw_driver *driver, gw_status status, bool blocking) {
    if (status == GW_OK) {
        return status;
    }
    return status == GW_PENDING ? gw_driver_settle(driver, blocking) : checked(driver, status);
}

void gw_driver_open(gw_driver *driver, gw_band *band, gw_canvas *canvas) {
    gw_driver_controller(driver)->addressing->open(driver, band, canvas);
}

gw_status gw_driver_send(gw_driver *driver, const gw_band *band, bool blocking) {
    return follow_up(driver, gw_driver_controller(driver)->addressing->send(driver, band),
                     blocking);
}

gw_status gw_driver_end_frame(gw_driver *driver, bool is_partial, bool blocking) {
    const gw_addressing *kind = gw_driver_controller(driver)->addressing;
    return kind->end_frame != NULL
               ? follow_up(driver, kind->end_frame(driver, is_partial), blocking)
               : GW_OK;
}

bool gw_driver_pause(const gw_driver *driver, uint32_t *waited_us) {
    return gw_back_off(driver->link.bus, waited_us);
}

void gw_driver_set_contrast(gw_driver *driver, uint8_t contrast) {
    if (driver->settings.contrast != contrast) {
        driver->settings.contrast = contrast;
        driver->topics_due |= GW_TOPIC_BIT(GW_TOPIC_CONTRAST);
    }
}

gw_effect gw_driver_set_inverted(gw_driver *driver, bool inverted) {
    if (driver->settings.inverted == inverted || gw_driver_panel(driver) == NULL) {
        return GW_EFFECT_NONE;
    }
    driver->settings.inverted = inverted;
    driver->topics_due |= GW_TOPIC_BIT(GW_TOPIC_INVERT);
    const gw_protocol *protocol = gw_driver_controller(driver)->protocol;
    return protocol != NULL && !protocol->inverts ? GW_EFFECT_RESEND : GW_EFFECT_NONE;
}
