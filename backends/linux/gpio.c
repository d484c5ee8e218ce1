/* Output lines, through version 2 of the GPIO character device (Linux 5.10 and later). */
#include "backends/linux/device.h"

#include <errno.h>
#include <linux/gpio.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Lines start high, so that claiming RES# does not reset the panel. */
static gw_status request_line(int *line, int chip, const char *path, unsigned long offset,
                              const char *role, gw_error *error) {
    struct gpiochip_info info = {0};
    if (gw_linux_ioctl(chip, GPIO_GET_CHIPINFO_IOCTL, &info) != 0) {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "%s is not a GPIO chip; `gpiodetect` lists them",
                       path);
    }
    if (offset >= info.lines) {
        return GW_FAIL(error, GW_ERR_ARGUMENT,
                       "%s has %u lines and none numbered %lu for %s; `gpioinfo` lists them", path,
                       info.lines, offset, role);
    }
    struct gpio_v2_line_request request = {
        .offsets = {(uint32_t)offset},
        .consumer = "glyphwire",
        .config = {.flags = GPIO_V2_LINE_FLAG_OUTPUT,
                   .num_attrs = 1,
                   .attrs = {{{.id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, .values = 1}, .mask = 1}}},
        .num_lines = 1};
    int cause = gw_linux_ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request);
    if (cause != 0) {
        return GW_FAIL(error, GW_ERR_IO, "cannot claim line %lu of %s for %s: %s; %s", offset, path,
                       role, strerror(cause),
                       cause == EBUSY ? "`gpioinfo` shows who holds it"
                                      : "it must be an output, on Linux 5.10 or later");
    }
    *line = request.fd;
    return GW_OK;
}

gw_status gw_linux_claim_line(int *line, const char *name, const char *role, gw_error *error) {
    char path[256];
    const char *colon = strrchr(name, ':');
    size_t digits = colon != NULL ? strspn(colon + 1, "0123456789") : 0;
    if (digits == 0 || colon == name || colon[1 + digits] != '\0' || strlen(name) > 200) {
        return GW_FAIL(error, GW_ERR_ARGUMENT,
                       "'%.200s' is not a GPIO line; give %s as CHIP:LINE, such as gpiochip0:24",
                       name, role);
    }
    (void)snprintf(path, sizeof path, "%s%.*s", name[0] == '/' ? "" : "/dev/", (int)(colon - name),
                   name);
    int chip = CLOSED;
    gw_status status = gw_linux_open_node(&chip, path, error);
    if (status == GW_OK) {
        status = request_line(line, chip, path, strtoul(colon + 1, NULL, 10), role, error);
        (void)close(chip);
    }
    return status;
}

gw_status gw_linux_set_line(int line, bool high, const char *role, gw_error *error) {
    struct gpio_v2_line_values values = {.bits = high ? 1 : 0, .mask = 1};
    int cause = gw_linux_ioctl(line, GPIO_V2_LINE_SET_VALUES_IOCTL, &values);
    if (cause != 0) {
        return GW_FAIL(error, GW_ERR_BUS,
                       "cannot drive the %s line: %s; check that its GPIO chip is still there",
                       role, strerror(cause));
    }
    return GW_OK;
}
