/* Makes a gw_bus of a device node and its GPIO lines. */
#include "backends/linux/device.h"

#include <errno.h>
#include <linux/i2c-dev.h>
#include <linux/spi/spidev.h>
#include <time.h>

static void delay(void *context, uint32_t microseconds) {
    (void)context;
    struct timespec left = {.tv_sec = (time_t)(microseconds / 1000000),
                            .tv_nsec = (long)(microseconds % 1000000) * 1000};
    while (nanosleep(&left, &left) != 0 && errno == EINTR) {
    }
}

static gw_status reset(void *context, bool held) {
    gw_linux_bus *device = context;
    return gw_linux_set_line(device->reset_line, !held, "reset", &device->failure);
}

/* A line that cannot be read counts as busy: the flush times out, and the failure says why. */
static bool busy(void *context) {
    gw_linux_bus *device = context;
    bool high = false;
    return gw_linux_read_line(device->busy_line, &high, "BUSY", &device->failure) != GW_OK || high;
}

static gw_status backlight(void *context, uint8_t level) {
    gw_linux_bus *device = context;
    return gw_linux_drive_line(device->backlight_line, (level != 0) != device->backlight_active_low,
                               "backlight", &device->failure);
}

static const gw_bus_type *detect_bus(const gw_linux_bus *device) {
    unsigned long functions = 0;
    uint8_t mode = 0;
    if (gw_linux_ioctl(device->node, I2C_FUNCS, &functions) == 0) {
        return &gw_bus_i2c;
    }
    return gw_linux_ioctl(device->node, SPI_IOC_RD_MODE, &mode) == 0 ? &gw_bus_spi4 : NULL;
}

static gw_status check_bus(const gw_linux_bus *device, const gw_linux_config *config,
                           gw_error *error) {
    static const char *const names[] = {"4-wire SPI", "3-wire SPI", "I2C"};
    const gw_bus_type *type = device->bus.type;
    if (config->panel == NULL) {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "no panel given; set the config's `panel`");
    }
    if (type == NULL) {
        return GW_FAIL(error, GW_ERR_ARGUMENT,
                       "%s is neither SPI nor I2C; name a device such as /dev/spidev0.0 or "
                       "/dev/i2c-1",
                       device->path);
    }
    if (type->interface_id > GW_INTERFACE_I2C) {
        return GW_FAIL(error, GW_ERR_UNSUPPORTED,
                       "Linux has no device for a parallel bus; use SPI or I2C");
    }
    if (gw_panel_max_clock(config->panel, (gw_interface)type->interface_id) == 0) {
        return GW_FAIL(error, GW_ERR_UNSUPPORTED,
                       "%s has no %s interface; `glyphwire panels` lists those that it has",
                       config->panel->name, names[type->interface_id]);
    }
    if (config->dc_line != NULL && type != &gw_bus_spi4) {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "%s has no D/C line; leave it out",
                       names[type->interface_id]);
    }
    return GW_OK;
}

static gw_status claim_lines(gw_linux_bus *device, const gw_linux_config *config, gw_error *error) {
    gw_bus *bus = &device->bus;
    gw_status status = GW_OK;
    if (config->reset_line != NULL) {
        bus->reset = reset;
        status = gw_linux_claim_line(&device->reset_line, config->reset_line, LINE_OUTPUT, "reset",
                                     error);
    }
    if (status == GW_OK && config->busy_line != NULL) {
        bus->busy = busy;
        status =
            gw_linux_claim_line(&device->busy_line, config->busy_line, LINE_INPUT, "BUSY", error);
    }
    if (status == GW_OK && config->backlight_line != NULL) {
        bus->backlight = backlight;
        device->backlight_active_low = config->backlight_active_low;
        status = gw_linux_claim_line(&device->backlight_line, config->backlight_line, LINE_AS_IT_IS,
                                     "the backlight", error);
    }
    return status;
}

static gw_status start(gw_linux_bus *device, const gw_linux_config *config, gw_error *error) {
    gw_bus *bus = &device->bus;
    bus->type = config->bus != NULL ? config->bus : detect_bus(device);
    bus->delay = delay;
    bus->context = device;
    gw_status status = check_bus(device, config, error);
    if (status == GW_OK) {
        status = bus->type == &gw_bus_i2c ? gw_linux_start_i2c(device, config, error)
                                          : gw_linux_start_spi(device, config, error);
    }
    return status == GW_OK ? claim_lines(device, config, error) : status;
}

gw_status gw_linux_open(gw_linux_bus **device, const gw_linux_config *config, gw_error *error) {
    gw_status status = gw_linux_create(device, config->device, error);
    if (status == GW_OK) {
        status = start(*device, config, error);
    }
    if (status != GW_OK) {
        gw_linux_close(*device);
        *device = NULL;
    }
    return status;
}

const gw_bus *gw_linux_port(const gw_linux_bus *device) {
    return &device->bus;
}
