/* Font data that is not in the address space: SPI flash, a font chip or a file. */
#ifndef GLYPHWIRE_STORAGE_H
#define GLYPHWIRE_STORAGE_H

#include <glyphwire/bus.h>

GW_BEGIN_DECLS

typedef struct gw_storage {
    /**
     * Reads exactly `size` bytes, which always lie inside the storage. Returns GW_OK, GW_PENDING
     * if it cannot be reached just now, or a failure such as GW_ERR_IO.
     */
    gw_status (*read)(void *context, uint32_t address, uint8_t *out, size_t size);
    void *context;
    uint32_t size; /**< In bytes. */
} gw_storage;

/** A font chip or a 25-series flash, in SPI mode 0. */
typedef struct gw_spi_flash_config {
    /** Selects the chip, sends `command`, receives `size` bytes and deselects it. Blocks. */
    gw_status (*exchange)(void *context, const uint8_t *command, size_t command_size, uint8_t *out,
                          size_t size);
    void *context;
    /** A display's bus with the same clock and data lines, if any. Reads wait until it is idle. */
    const gw_bus *shared_bus;
    uint32_t size;  /**< In bytes. 0 means all that 24 address bits reach. */
    bool fast_read; /**< FAST_READ (0B), good to 30 MHz, in place of READ (03), good to 20 MHz. */
} gw_spi_flash_config;

/**
 * Makes `storage` read from the chip. The config is kept, not copied. Fails with GW_ERR_ARGUMENT
 * if it has no `exchange` or is larger than 16 MiB.
 */
gw_status gw_spi_flash_init(gw_storage *storage, const gw_spi_flash_config *config);

GW_END_DECLS

#endif
