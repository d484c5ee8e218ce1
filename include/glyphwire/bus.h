/*
 * The port: the few callbacks through which a board reaches its panel.
 *
 * What a port with DMA must know:
 * - Transfers come from the display's `memory`, from the gw_display itself, and on 3-wire SPI from
 *   the bus's `buffer`; never from the stack or flash. Put all three where the DMA can read, which
 *   rules out CCM and DTCM on some STM32s, and PSRAM on some ESP32s.
 * - A transfer starts at any address and has any length. Move bytes, not words.
 * - The library does no cache maintenance. With a data cache, `write` cleans the lines that hold
 *   the bytes before it starts. It must not invalidate them: they hold other data too.
 * - The library cannot stop a transfer. After GW_ERR_TIMEOUT it leaves the bytes alone, and goes on
 *   asking `poll`. So if an interrupt is lost, stop the DMA, release the select, and have `poll`
 *   return anything but GW_PENDING. The next flush then rewrites the settings and the picture.
 */
#ifndef GLYPHWIRE_BUS_H
#define GLYPHWIRE_BUS_H

#include <glyphwire/base.h>

GW_BEGIN_DECLS

/** The interfaces that a panel may have. */
typedef enum gw_interface {
    GW_INTERFACE_SPI4,
    GW_INTERFACE_SPI3,
    GW_INTERFACE_I2C,
    GW_INTERFACE_8080,
    GW_INTERFACE_6800,
    GW_INTERFACE_COUNT
} gw_interface;

struct gw_link;

/** How commands and data are framed into transfers. Only the types that are named are linked. */
typedef struct gw_bus_type {
    uint8_t interface_id;  /**< A gw_interface. */
    uint8_t transfer_cost; /**< What framing adds to each transfer, in byte times. */
    gw_status (*send)(struct gw_link *link); /**< Private. */
} gw_bus_type;

extern const gw_bus_type gw_bus_spi4;        /**< MSB first, with a D/C pin. */
extern const gw_bus_type gw_bus_spi3;        /**< 9-bit words, each in a uint16_t. */
extern const gw_bus_type gw_bus_spi3_packed; /**< 9-bit words for 8-bit hardware: 8 in 9 bytes. */
extern const gw_bus_type gw_bus_i2c;
extern const gw_bus_type gw_bus_8080; /**< 8 bits, latched as WR# rises. */
extern const gw_bus_type gw_bus_6800; /**< 8 bits, R/W low and E pulsed high. */

/** One chip select, or one I2C transaction from START to STOP. */
typedef struct gw_transfer {
    const uint8_t *bytes; /**< Valid until the transfer ends. uint16_t words on gw_bus_spi3. */
    size_t size;          /**< In bytes, never 0. */
    bool is_data;         /**< The level of the D/C pin, on the buses that have one. */
    uint8_t control;      /**< I2C: the byte to send between the address and `bytes`. */
    uint8_t address;      /**< I2C: the 7-bit address. */
} gw_transfer;

/** How long a flush waits for one transfer, or for a busy font, in microseconds. */
#define GW_BUS_TIMEOUT_US 1000000UL

/**
 * A board's connection to one panel. The library only reads it, so it can be const. After changing
 * the address or an option, call gw_display_restore().
 */
typedef struct gw_bus {
    const gw_bus_type *type;

    /**
     * Sends one transfer. Returns GW_OK once it is sent, or GW_PENDING if DMA or an interrupt
     * will finish it. Any other status is a failure and comes back from the library's call:
     * GW_ERR_NO_ANSWER for an I2C NACK, else usually GW_ERR_BUS. The struct itself is valid
     * only during the call.
     */
    gw_status (*write)(void *context, const gw_transfer *transfer);

    /** Waits at least this long. */
    void (*delay)(void *context, uint32_t microseconds);

    /**
     * Needed only if `write` can return GW_PENDING. Returns GW_PENDING while a transfer runs,
     * and otherwise the result of the last one, as often as it is asked.
     */
    gw_status (*poll)(void *context);

    /** Optional. Drives RES# low (`held` is true) or high. */
    gw_status (*reset)(void *context, bool held);

    /** Optional. Switches the panel supply (VCC, VPP or VBAT). Off must float, not ground it. */
    gw_status (*supply)(void *context, bool on);

    void *context; /**< Passed to every callback. */

    /** 3-wire SPI only: where words are built. At least 18 bytes; 300 hold a page at once. */
    uint16_t *buffer;
    size_t buffer_size; /**< In bytes. */

    /** The most bytes in a transfer, with I2C's control byte: 16 or more, or 0 for no limit. */
    uint16_t max_transfer;

    /** What starting a transfer costs this board, in byte times. More gives fewer, longer ones. */
    uint8_t transfer_cost;

    uint8_t address;  /**< I2C: the panel's own address or the one beside it. 0 means its own. */
    bool ignore_nack; /**< I2C: for modules that never acknowledge. `write` must send regardless. */

    /**
     * Optional, for DMA under an RTOS: sleeps until the transfer ends, as on a semaphore that its
     * interrupt gives, and returns false if `microseconds` pass first. It may wake early, since
     * `poll` is asked again. Without it a flush polls for a moment, then calls `delay` for
     * longer and longer.
     */
    bool (*wait)(void *context, uint32_t microseconds);

    /**
     * E-paper: whether the BUSY pin is high. Without it every refresh blocks for the longest time
     * that it may take, even in a step.
     */
    bool (*busy)(void *context);

    /** Optional, for LCDs and TFTs. Sets the backlight from 0, which is off, to 255. */
    gw_status (*backlight)(void *context, uint8_t level);
} gw_bus;

GW_END_DECLS

#endif
