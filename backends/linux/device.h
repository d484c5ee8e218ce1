/* What the files of the Linux port share. */
#ifndef BACKENDS_LINUX_DEVICE_H
#define BACKENDS_LINUX_DEVICE_H

#include "render/base/explain.h"
#include <glyphwire/hosted/linux.h>

enum { CLOSED = -1 };

/* i2c-dev takes 8,192, but the CP2112's driver keeps only the low byte of a message's length. */
enum { I2C_MESSAGE_MAX = 255 };

struct gw_linux_bus {
    gw_bus bus;
    char path[200]; /* For messages. */
    int node, dc_line, reset_line, busy_line, backlight_line;
    bool backlight_active_low;
    size_t chunk; /* The most bytes that the kernel takes at once, without I2C's control byte. */
    gw_error failure;

    uint32_t clock_hz;
    uint8_t word_bits, spi_mode;
    int dc_level; /* -1 if unknown. */
    uint16_t words[288];
    gw_spi_flash_config flash_config;
    gw_storage flash;

    unsigned long i2c_functions;
    uint8_t message[I2C_MESSAGE_MAX];
};

/* device.c. The first two return 0 or an errno, and try again when a signal interrupts them. */
int gw_linux_ioctl(int file, unsigned long request, void *argument);
int gw_linux_open_file(int *file, const char *path, int flags);
gw_status gw_linux_explain_open(const char *path, int cause, gw_error *error);
gw_status gw_linux_open_node(int *file, const char *path, gw_error *error);
/* On success the caller must close the device. */
gw_status gw_linux_create(gw_linux_bus **device, const char *path, gw_error *error);

/* gpio.c. `role` names the signal in messages. */
typedef enum line_use {
    LINE_OUTPUT, /* It starts high, so that claiming RES# does not reset the panel. */
    LINE_INPUT,
    LINE_AS_IT_IS /* Until gw_linux_drive_line(), so that a lit backlight does not flicker. */
} line_use;

gw_status gw_linux_claim_line(int *line, const char *name, line_use use, const char *role,
                              gw_error *error);
/* Makes the line an output at that level. */
gw_status gw_linux_drive_line(int line, bool high, const char *role, gw_error *error);
gw_status gw_linux_read_line(int line, bool *high, const char *role, gw_error *error);
gw_status gw_linux_set_line(int line, bool high, const char *role, gw_error *error);

/* spi.c and i2c.c: each sets the node up and fills in the bus's `write` and limits. */
gw_status gw_linux_start_spi(gw_linux_bus *device, const gw_linux_config *config, gw_error *error);
gw_status gw_linux_start_i2c(gw_linux_bus *device, const gw_linux_config *config, gw_error *error);

#endif
