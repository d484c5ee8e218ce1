/*
 * A stand-in for the system calls behind spidev, i2c-dev and the GPIO character device, linked in
 * with --wrap. It has the kernel's limits and errors, and a panel's emulator on the far side.
 * No path under /dev or /sys reaches the real kernel.
 */
#ifndef TESTS_BACKENDS_KERNEL_H
#define TESTS_BACKENDS_KERNEL_H

#include <glyphwire/bus.h>

#define PANEL_NODE "/dev/spidev0.0"
#define FLASH_NODE "/dev/spidev0.1"
#define I2C_NODE "/dev/i2c-1"
#define OTHER_NODE "/dev/other"
#define DC_LINE "gpiochip0:24"
#define RESET_LINE "gpiochip0:25"
#define BUSY_LINE "gpiochip0:17"
#define BACKLIGHT_LINE "gpiochip0:18"

typedef enum nack_report { NACK_EREMOTEIO, NACK_ENXIO, NACK_EIO, NACK_NO_MESSAGE } nack_report;

typedef struct fake_kernel {
    const gw_bus *panel; /* The emulator's. */
    unsigned long i2c_functions;
    unsigned bufsiz;          /* 0 hides the module parameter, and the limit is 4096. */
    unsigned i2c_quirk_limit; /* The adapter's own, or 0. */
    nack_report nack;
    /* The GPIO chip of the panel's lines, which are named GPIO0 and up. Chip 12 is another. */
    int header_chip, header_alias;
    int open_error;     /* For every device node. */
    int transfer_error; /* For the next transfer only. */
    bool cp2112;        /* Sees a length's low byte only, and refuses over 61 with EINVAL. */
    bool stops_at_nack; /* Whatever the message's flags say. */
    bool nine_bit_words, address_busy, gpio_v1_only, gpio_denied;
    bool only_mode_0, backlight_active_low;
    int line_error;  /* For every use of a claimed GPIO line. */
    bool interrupts; /* A signal comes during every other call. */

    uint8_t spi_mode;
    int open_files;
    uint32_t clock_hz; /* Of the last SPI transfer. */
} fake_kernel;

extern fake_kernel kernel;

/* What the chip on FLASH_NODE holds. */
uint8_t flash_byte(uint32_t address);

#endif
