/*
 * A font chip or 25-series SPI flash that serves an image through READ and FAST_READ. Like the real
 * parts it wraps round at the end of its memory. Part of glyphwire::hosted.
 */
#ifndef GLYPHWIRE_HOSTED_FLASH_EMULATOR_H
#define GLYPHWIRE_HOSTED_FLASH_EMULATOR_H

#include <glyphwire/storage.h>

#include <stdio.h>

GW_BEGIN_DECLS

/** Fill in the first two fields and zero the others. Any may be changed between reads. */
typedef struct gw_flash_emulator {
    const uint8_t *image; /**< Kept. NULL is an absent chip, which reads as `floating`. */
    uint32_t size;        /**< In bytes. */
    uint8_t floating;     /**< 0x00 or 0xFF, as the data line is pulled. */
    FILE *trace;          /**< Optional: gets a line `G ADDRESS LENGTH`, in hex, for each read. */

    /**
     * Optional: a display's bus on the same clock and data lines. To select the chip while its
     * `poll` says GW_PENDING is a violation. Each read polls it once, which counts towards the
     * `polls` of an emulated panel.
     */
    const gw_bus *shared_bus;

    uint32_t reads;        /**< Counts every time that the chip is selected. */
    uint32_t failing_read; /**< The read that brings `reads` to this fails with GW_ERR_BUS. */
    const char *violation; /**< The first rule that was broken, in static words, or NULL. */
} gw_flash_emulator;

/**
 * The `exchange` of a gw_spi_flash_config whose `context` is a gw_flash_emulator. As on a real bus,
 * a violation returns GW_OK and no useful data.
 */
gw_status gw_flash_emulator_exchange(void *context, const uint8_t *command, size_t command_size,
                                     uint8_t *out, size_t size);

GW_END_DECLS

#endif
