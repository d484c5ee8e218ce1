/* spidev: a panel on 4 or 3 wires, and a font chip. */
#include "backends/linux/device.h"

#include <fcntl.h>
#include <linux/spi/spidev.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    DEFAULT_BUFSIZ = 4096,
    ALIGNMENT = 128, /* The most that the kernel rounds a transfer's length up to. */
    LONGEST = UINT16_MAX / ALIGNMENT * ALIGNMENT, /* That a gw_bus can state. */
    FLASH_DEFAULT_HZ = 4000000,
    FLASH_MAX_HZ = 20000000
};

/* The longest transfer that fits spidev's buffer. */
static size_t message_limit(void) {
    char text[24] = "";
    int file = CLOSED;
    unsigned long size = 0;
    if (gw_linux_open_file(&file, "/sys/module/spidev/parameters/bufsiz", O_RDONLY) == 0) {
        size = read(file, text, sizeof text - 1) > 0 ? strtoul(text, NULL, 10) : 0;
        (void)close(file);
    }
    if (size == 0 || size > LONGEST) {
        return size == 0 ? DEFAULT_BUFSIZ : LONGEST;
    }
    return size < ALIGNMENT ? size : size / ALIGNMENT * ALIGNMENT;
}

/* MSB first. How the chip select is wired is the board's business, and is kept. */
static gw_status configure(gw_linux_bus *device, gw_error *error) {
    uint8_t mode = 0;
    if (gw_linux_ioctl(device->node, SPI_IOC_RD_MODE, &mode) != 0) {
        return GW_FAIL(error, GW_ERR_ARGUMENT,
                       "%s is not an SPI device; name one such as /dev/spidev0.0", device->path);
    }
    mode = (uint8_t)((mode & (SPI_CS_HIGH | SPI_NO_CS)) | device->spi_mode);
    int cause = gw_linux_ioctl(device->node, SPI_IOC_WR_MODE, &mode);
    if (cause != 0) {
        return GW_FAIL(
            error, GW_ERR_UNSUPPORTED, "%s refuses SPI mode %u%s: %s; use another SPI port",
            device->path, (unsigned)(mode & SPI_MODE_3),
            (mode & SPI_CS_HIGH) != 0 ? " with an active-high select" : "", strerror(cause));
    }
    if (gw_linux_ioctl(device->node, SPI_IOC_WR_BITS_PER_WORD, &device->word_bits) != 0) {
        return GW_FAIL(error, GW_ERR_UNSUPPORTED, "%s cannot send %u-bit words; use %s",
                       device->path, device->word_bits,
                       device->word_bits == 9 ? "packed 3-wire SPI" : "another SPI port");
    }
    device->chunk = message_limit();
    return GW_OK;
}

/* Sends, and then receives `in_size` bytes under the same chip select. */
static gw_status exchange(void *context, const uint8_t *out, size_t out_size, uint8_t *in,
                          size_t in_size) {
    gw_linux_bus *device = context;
    struct spi_ioc_transfer parts[2] = {{.tx_buf = (uintptr_t)out, .len = (uint32_t)out_size},
                                        {.rx_buf = (uintptr_t)in, .len = (uint32_t)in_size}};
    for (size_t i = 0; i < 2; i++) {
        parts[i].speed_hz = device->clock_hz;
        parts[i].bits_per_word = device->word_bits;
    }
    unsigned long request = in_size > 0 ? SPI_IOC_MESSAGE(2) : SPI_IOC_MESSAGE(1);
    int cause = gw_linux_ioctl(device->node, request, parts);
    if (cause != 0) {
        return GW_FAIL(&device->failure, in_size > 0 ? GW_ERR_IO : GW_ERR_BUS,
                       "a transfer on %s failed: %s; see `dmesg`, or try another clock rate",
                       device->path, strerror(cause));
    }
    return GW_OK;
}

static gw_status write_panel(void *context, const gw_transfer *transfer) {
    gw_linux_bus *device = context;
    if (device->dc_line != CLOSED && device->dc_level != (int)transfer->is_data) {
        gw_status status =
            gw_linux_set_line(device->dc_line, transfer->is_data, "D/C", &device->failure);
        device->dc_level = status == GW_OK ? (int)transfer->is_data : -1;
        if (status != GW_OK) {
            return status;
        }
    }
    return exchange(device, transfer->bytes, transfer->size, NULL, 0);
}

gw_status gw_linux_start_spi(gw_linux_bus *device, const gw_linux_config *config, gw_error *error) {
    gw_bus *bus = &device->bus;
    uint32_t limit = gw_panel_max_clock(config->panel, (gw_interface)bus->type->interface_id);
    if (config->clock_hz > limit) {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "%lu Hz is too fast for %s; use at most %lu Hz",
                       (unsigned long)config->clock_hz, config->panel->name, (unsigned long)limit);
    }
    if (config->panel->spi_mode > SPI_MODE_3) {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "there is no SPI mode %u; give %s mode 0 or 3",
                       config->panel->spi_mode, config->panel->name);
    }
    device->clock_hz = config->clock_hz != 0 ? config->clock_hz : limit;
    device->word_bits = bus->type == &gw_bus_spi3 ? 9 : 8;
    device->spi_mode =
        (uint8_t)(config->panel->spi_mode | (config->panel->select_high ? SPI_CS_HIGH : 0));
    device->dc_level = -1;
    gw_status status = configure(device, error);
    bus->write = write_panel;
    bus->max_transfer = (uint16_t)device->chunk;
    bus->buffer = device->words;
    bus->buffer_size = sizeof device->words;
    if (status != GW_OK || bus->type != &gw_bus_spi4) {
        return status;
    }
    if (config->dc_line == NULL) {
        return GW_FAIL(error, GW_ERR_ARGUMENT,
                       "4-wire SPI needs a D/C line; name its GPIO, such as GPIO24");
    }
    return gw_linux_claim_line(&device->dc_line, config->dc_line, LINE_OUTPUT, "D/C", error);
}

/* Older kernels count the command and the answer against one buffer, so each gets half. */
static gw_status read_flash(void *context, uint32_t address, uint8_t *out, size_t size) {
    const gw_linux_bus *device = context;
    size_t most = (device->chunk + 1) / 2;
    gw_status status = GW_OK;
    for (size_t done = 0; done < size && status == GW_OK; done += most) {
        status = device->flash.read(device->flash.context, address + (uint32_t)done, out + done,
                                    size - done < most ? size - done : most);
    }
    return status;
}

static gw_status start_flash(gw_linux_bus *device, const gw_linux_storage_config *config,
                             gw_error *error) {
    device->clock_hz = config->clock_hz != 0 ? config->clock_hz : FLASH_DEFAULT_HZ;
    device->word_bits = 8;
    device->flash_config =
        (gw_spi_flash_config){.exchange = exchange, .context = device, .size = config->size};
    if (device->clock_hz > FLASH_MAX_HZ) {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "%lu Hz is too fast to read; use at most %d Hz",
                       (unsigned long)device->clock_hz, FLASH_MAX_HZ);
    }
    if (gw_spi_flash_init(&device->flash, &device->flash_config) != GW_OK) {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "24 address bits cannot reach %lu bytes; use 16 MiB",
                       (unsigned long)config->size);
    }
    return configure(device, error);
}

gw_status gw_linux_open_storage(gw_linux_bus **device, gw_storage *storage,
                                const gw_linux_storage_config *config, gw_error *error) {
    gw_status status = gw_linux_create(device, config->device, error);
    if (status == GW_OK) {
        status = start_flash(*device, config, error);
    }
    if (status != GW_OK) {
        gw_linux_close(*device);
        *device = NULL;
        return status;
    }
    *storage = (gw_storage){.read = read_flash, .context = *device, .size = (*device)->flash.size};
    return GW_OK;
}
