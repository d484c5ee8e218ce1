/* Device nodes: opening them, saying why they cannot be opened, and closing them. */
#include "backends/linux/device.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

int gw_linux_ioctl(int file, unsigned long request, void *argument) {
    while (ioctl(file, request, argument) < 0) {
        if (errno != EINTR) {
            return errno;
        }
    }
    return 0;
}

int gw_linux_open_file(int *file, const char *path, int flags) {
    do {
        *file = open(path, flags | O_CLOEXEC | O_NOCTTY);
    } while (*file < 0 && errno == EINTR);
    return *file < 0 ? errno : 0;
}

static const char *cure_for_absence(const char *path) {
    if (strstr(path, "gpiochip") != NULL) {
        return "`gpiodetect` lists the GPIO chips";
    }
    if (strstr(path, "i2c") != NULL) {
        return "enable I2C (raspi-config or a device tree overlay) and `modprobe i2c-dev`";
    }
    if (strstr(path, "spi") != NULL) {
        return "enable SPI (raspi-config or a device tree overlay with a spidev node)";
    }
    return "name a device such as /dev/spidev0.0 or /dev/i2c-1";
}

gw_status gw_linux_explain_open(const char *path, int cause, gw_error *error) {
    bool denied = cause == EACCES || cause == EPERM;
    return GW_FAIL(error, GW_ERR_IO, "cannot open %s: %s; %s", path, strerror(cause),
                   denied ? "join the group that owns it (see `ls -l`) and log in again"
                          : cure_for_absence(path));
}

gw_status gw_linux_open_node(int *file, const char *path, gw_error *error) {
    int cause = gw_linux_open_file(file, path, O_RDWR);
    return cause == 0 ? GW_OK : gw_linux_explain_open(path, cause, error);
}

gw_status gw_linux_create(gw_linux_bus **device, const char *path, gw_error *error) {
    *device = NULL;
    if (path == NULL) {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "no device given; %s", cure_for_absence(""));
    }
    gw_linux_bus *made = calloc(1, sizeof *made);
    if (made == NULL) {
        return GW_FAIL(error, GW_ERR_MEMORY, "out of memory for %s", path);
    }
    made->dc_line = made->reset_line = made->busy_line = made->backlight_line = CLOSED;
    (void)snprintf(made->path, sizeof made->path, "%s", path);
    gw_status status = gw_linux_open_node(&made->node, path, error);
    if (status != GW_OK) {
        free(made);
        return status;
    }
    *device = made;
    return GW_OK;
}

void gw_linux_close(gw_linux_bus *device) {
    if (device == NULL) {
        return;
    }
    const int files[] = {device->node, device->dc_line, device->reset_line, device->busy_line,
                         device->backlight_line};
    for (size_t i = 0; i < sizeof files / sizeof files[0]; i++) {
        if (files[i] != CLOSED) {
            (void)close(files[i]);
        }
    }
    free(device);
}

const char *gw_linux_failure(const gw_linux_bus *device) {
    return device->failure.message;
}
