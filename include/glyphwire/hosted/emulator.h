/*
 * Strict emulators of the panels, for tests of user interfaces and of the drivers. They decode
 * bus transfers into controller RAM and glass, and share no tables or logic with the drivers.
 * Time passes only through the bus's `delay`. Part of glyphwire::hosted.
 */
#ifndef GLYPHWIRE_HOSTED_EMULATOR_H
#define GLYPHWIRE_HOSTED_EMULATOR_H

#include <glyphwire/bitmap.h>
#include <glyphwire/bus.h>

#include <stdio.h>

GW_BEGIN_DECLS

typedef struct gw_emulator gw_emulator;

typedef struct gw_emulator_config {
    const char *panel;      /**< The name of a built-in panel. */
    const gw_bus_type *bus; /**< NULL means &gw_bus_spi4. */
    FILE *trace;            /**< Optional, and kept: the bus is written to it as text. */
    uint16_t max_transfer;  /**< Longer transfers are violations. 0 for no limit. */
    uint8_t address;        /**< I2C. 0 means 0x3C. */
    uint8_t polls;        /**< As with DMA: a transfer's bytes are taken only at this many polls. */
    bool no_reset_pin;    /**< Then settings start unknown, as if only the host had restarted. */
    bool switched_supply; /**< The bus has a `supply` callback, which must be used properly. */
    bool never_acknowledges; /**< I2C. Bytes arrive only if the bus has `ignore_nack` set. */
    /** An earlier program left the glass lit, with unknown settings and RAM. No reset is due. */
    bool already_lit;
    /** With `no_reset_pin`: the module hears nothing for this long after power, as cheap ones. */
    uint16_t boot_ms;
} gw_emulator_config;

/**
 * Powers up a panel with unknown RAM. The caller closes it. Fails with GW_ERR_MEMORY, or
 * GW_ERR_ARGUMENT for an unknown panel, or a bus or address that it cannot have.
 */
gw_status gw_emulator_open(gw_emulator **emulator, const gw_emulator_config *config,
                           gw_error *error);

/** Frees the emulator. NULL is harmless. */
void gw_emulator_close(gw_emulator *emulator);

/** The bus to give to gw_display_init(). The emulator owns it; the caller may edit its options. */
gw_bus *gw_emulator_bus(gw_emulator *emulator);

/**
 * What the glass shows, unrotated, as GW_PACKING_GREY8: 0 or 255, or 17 times a grey level.
 * Valid until the next call on the emulator. Showing unknown RAM, or through a register of
 * unknown value, is a violation, and so is looking before the glass has had time to light.
 */
gw_bitmap gw_emulator_glass(gw_emulator *emulator);

/**
 * The first rule of the controller that was broken, in words, or NULL. The emulator owns it.
 * After a violation the emulator goes on, as far as it is known what the chip would do.
 */
const char *gw_emulator_violation(const gw_emulator *emulator);

/** Traffic so far. Bytes include I2C's address and control bytes; a gw_bus_spi3 word is one. */
typedef struct gw_traffic {
    uint64_t transfers, bytes;
} gw_traffic;

gw_traffic gw_emulator_traffic(const gw_emulator *emulator);

/**
 * Lets `transfers` transfers pass, delivers `bytes` bytes of the next, and fails it with
 * GW_ERR_BUS. If that parts a command from its arguments, its register becomes unknown.
 */
void gw_emulator_fail(gw_emulator *emulator, size_t transfers, size_t bytes);

/** Lets `bytes` command or data bytes pass and silently loses the next, as noise would. */
void gw_emulator_drop_byte(gw_emulator *emulator, size_t bytes);

/** Cuts the power and brings it back: registers reset and RAM is unknown. */
void gw_emulator_lose_power(gw_emulator *emulator);

GW_END_DECLS

#endif
