/* Lines, through version 2 of the GPIO character device (Linux 5.10 and later). */
#include "backends/linux/device.h"

#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { CHIPS_MAX = 256 }; /* The kernel's limit. Their numbers may have gaps. */

typedef struct line_place {
    char path[256];
    unsigned long offset;
} line_place;

static struct gpio_v2_line_config output_at(bool high) {
    return (struct gpio_v2_line_config){
        .flags = GPIO_V2_LINE_FLAG_OUTPUT,
        .num_attrs = 1,
        .attrs = {{{.id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, .values = high}, .mask = 1}}};
}

static gw_status request_line(int *line, int chip, const line_place *place, line_use use,
                              const char *role, gw_error *error) {
    const char *path = place->path;
    unsigned long offset = place->offset;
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
        .config = {.flags = use == LINE_INPUT ? GPIO_V2_LINE_FLAG_INPUT : 0},
        .num_lines = 1};
    if (use == LINE_OUTPUT) {
        request.config = output_at(true);
    }
    int cause = gw_linux_ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request);
    if (cause != 0) {
        return GW_FAIL(error, GW_ERR_IO, "cannot claim line %lu of %s for %s: %s; %s", offset, path,
                       role, strerror(cause),
                       cause == EBUSY ? "`gpioinfo` shows who holds it"
                                      : "it must be free for that use, on Linux 5.10 or later");
    }
    *line = request.fd;
    return GW_OK;
}

/* The place that the name gives as CHIP:LINE. Returns false if it is not of that form. */
static bool parse_place(line_place *place, const char *name) {
    const char *colon = strrchr(name, ':');
    size_t digits = colon != NULL ? strspn(colon + 1, "0123456789") : 0;
    if (digits == 0 || colon == name || colon[1 + digits] != '\0' || strlen(name) > 200) {
        return false;
    }
    (void)snprintf(place->path, sizeof place->path, "%s%.*s", name[0] == '/' ? "" : "/dev/",
                   (int)(colon - name), name);
    place->offset = strtoul(colon + 1, NULL, 10);
    return true;
}

typedef struct line_search {
    const char *name;
    line_place places[2]; /* Of the first lines that have the name. */
    size_t count;
    char first_chip[GPIO_MAX_NAME_SIZE]; /* The kernel's name for the chip of `places[0]`. */
} line_search;

static void search_chip(line_search *search, int chip, const char *path) {
    struct gpiochip_info info = {0};
    /* A chip may have two paths: the Raspberry Pi 5 links gpiochip4 to gpiochip0. */
    if (gw_linux_ioctl(chip, GPIO_GET_CHIPINFO_IOCTL, &info) != 0 ||
        (search->count > 0 && strncmp(info.name, search->first_chip, sizeof info.name) == 0)) {
        return;
    }
    for (uint32_t offset = 0; offset < info.lines && search->count < 2; offset++) {
        struct gpio_v2_line_info line = {.offset = offset};
        if (gw_linux_ioctl(chip, GPIO_V2_GET_LINEINFO_IOCTL, &line) == 0 && line.name[0] != '\0' &&
            strncmp(line.name, search->name, sizeof line.name) == 0) {
            line_place *place = &search->places[search->count++];
            (void)snprintf(place->path, sizeof place->path, "%s", path);
            place->offset = offset;
            memcpy(search->first_chip, info.name, sizeof info.name);
        }
    }
}

/* A name that two lines share is refused, since driving the wrong pin can do harm. */
static gw_status find_place(line_place *place, const char *name, const char *role,
                            gw_error *error) {
    line_search search = {.name = name};
    gw_error refusal = {""};
    for (int number = 0; number < CHIPS_MAX && search.count < 2; number++) {
        char path[32];
        int chip = CLOSED;
        (void)snprintf(path, sizeof path, "/dev/gpiochip%d", number);
        int cause = gw_linux_open_file(&chip, path, O_RDWR);
        if (cause == 0) {
            search_chip(&search, chip, path);
            (void)close(chip);
        } else if (cause != ENOENT && refusal.message[0] == '\0') {
            (void)gw_linux_explain_open(path, cause, &refusal);
        }
    }
    if (search.count > 1) {
        return GW_FAIL(error, GW_ERR_ARGUMENT,
                       "both %s:%lu and %s:%lu are named '%s'; give %s as one of those",
                       search.places[0].path, search.places[0].offset, search.places[1].path,
                       search.places[1].offset, name, role);
    }
    if (search.count == 0 && refusal.message[0] != '\0') {
        return GW_FAIL(error, GW_ERR_IO, "%s", refusal.message);
    }
    if (search.count == 0) {
        return GW_FAIL(error, GW_ERR_ARGUMENT,
                       "no GPIO line is named '%.64s'; give %s a name that `gpioinfo` lists, such "
                       "as GPIO24, or CHIP:LINE, such as gpiochip0:24",
                       name, role);
    }
    *place = search.places[0];
    return GW_OK;
}

gw_status gw_linux_claim_line(int *line, const char *name, line_use use, const char *role,
                              gw_error *error) {
    line_place place = {0};
    int chip = CLOSED;
    gw_status status = parse_place(&place, name) ? GW_OK : find_place(&place, name, role, error);
    if (status == GW_OK) {
        status = gw_linux_open_node(&chip, place.path, error);
    }
    if (status == GW_OK) {
        status = request_line(line, chip, &place, use, role, error);
        (void)close(chip);
    }
    return status;
}

static gw_status use_line(int line, unsigned long request, void *argument, const char *role,
                          gw_error *error) {
    int cause = gw_linux_ioctl(line, request, argument);
    if (cause != 0) {
        return GW_FAIL(
            error, GW_ERR_BUS, "cannot %s the %s line: %s; check that its GPIO chip is still there",
            request == GPIO_V2_LINE_GET_VALUES_IOCTL ? "read" : "drive", role, strerror(cause));
    }
    return GW_OK;
}

gw_status gw_linux_set_line(int line, bool high, const char *role, gw_error *error) {
    struct gpio_v2_line_values values = {.bits = high, .mask = 1};
    return use_line(line, GPIO_V2_LINE_SET_VALUES_IOCTL, &values, role, error);
}

gw_status gw_linux_drive_line(int line, bool high, const char *role, gw_error *error) {
    struct gpio_v2_line_config config = output_at(high);
    return use_line(line, GPIO_V2_LINE_SET_CONFIG_IOCTL, &config, role, error);
}

gw_status gw_linux_read_line(int line, bool *high, const char *role, gw_error *error) {
    struct gpio_v2_line_values values = {.mask = 1};
    gw_status status = use_line(line, GPIO_V2_LINE_GET_VALUES_IOCTL, &values, role, error);
    *high = (values.bits & 1) != 0;
    return status;
}
