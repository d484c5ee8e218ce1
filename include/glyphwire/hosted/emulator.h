/*
 * Strict emulators of the panels, for tests of user interfaces and of the drivers. They decode
 * bus transfers into controller RAM and glass, and share no tables or logic with the drivers.
 * Time passes only through the bus's `delay`, and by 1 ms whenever its `busy` says true. Part of
 * glyphwire::hosted.
 */
#ifndef GLYPHWIRE_HOSTED_EMULATOR_H
#define GLYPHWIRE_HOSTED_EMULATOR_H

#include <glyphwire/canvas.h>
#include <glyphwire/panel.h>

#include <stdio.h>

GW_BEGIN_DECLS

typedef struct gw_emulator gw_emulator;

typedef struct gw_emulator_config {
    const char *panel;      /**< The name of a built-in panel. Optional with `glass`. */
    const gw_bus_type *bus; /**< NULL means &gw_bus_spi4. */
    FILE *trace;            /**< Optional, and kept: the bus is written to it as text. */
    uint16_t max_transfer;  /**< Longer transfers are violations. 0 for no limit. */
    uint8_t address;        /**< I2C. 0 means 0x3C, or 0x3F on an LCD. */
    uint8_t polls;        /**< As with DMA: a transfer's bytes are taken only at this many polls. */
    bool no_reset_pin;    /**< Then settings start unknown, as if only the host had restarted. */
    bool switched_supply; /**< The bus has a `supply` callback, which must be used properly. */
    bool never_acknowledges; /**< I2C. Bytes arrive only if the bus has `ignore_nack` set. */
    /** An earlier program left the glass lit, with unknown settings and RAM. No reset is due. */
    bool already_lit;
    /** With `no_reset_pin`: the module hears nothing for this long after power, as cheap ones. */
    uint16_t boot_ms;
    /**
     * Optional, and not kept: a panel of your own. Glass of its size is wired to the chip so that
     * its offsets, flips, colour order and inversion are the right ones. The chip is that of
     * `panel`, or else the one that its controller is named after.
     */
    const gw_panel *glass;
    /** TFTs and LCDs: the bus has a `backlight`, which starts off. Otherwise it is always on. */
    bool backlight_pin;
    bool no_busy_pin; /**< E-paper: the bus has no `busy`, so the driver must sit out each wait. */
} gw_emulator_config;

/**
 * Powers up a panel with unknown RAM. The caller closes it. Fails with GW_ERR_MEMORY, or
 * GW_ERR_ARGUMENT for an unknown panel, a bus or address that it cannot have, or a `glass` that
 * does not fit its RAM.
 */
gw_status gw_emulator_open(gw_emulator **emulator, const gw_emulator_config *config,
                           gw_error *error);

/** Frees the emulator. NULL is harmless. */
void gw_emulator_close(gw_emulator *emulator);

/** The bus to give to gw_display_init(). The emulator owns it; the caller may edit its options. */
gw_bus *gw_emulator_bus(gw_emulator *emulator);

/**
 * What the glass shows, unrotated, as GW_PACKING_GREY8: 0 or 255, 17 times a grey level, or a
 * colour's brightness. 255 is ink, which glows on an OLED and is black on an LCD or e-paper. Round
 * glass is square. Valid until the next call on the emulator. Showing unknown RAM, or through a
 * register of unknown value, is a violation, and so is looking before the picture stands.
 */
gw_bitmap gw_emulator_glass(gw_emulator *emulator);

/**
 * The same as the eye sees it: rows of three bytes a pixel, red first. A channel's bits are
 * repeated to fill its byte. A TFT is black while its backlight is off.
 */
const uint8_t *gw_emulator_rgb(gw_emulator *emulator);

/**
 * Writes that to a PNG file. Give the display's own `rotation`, and the picture is upright. Fails
 * with GW_ERR_IO, GW_ERR_MEMORY, or GW_ERR_ARGUMENT for an unknown rotation.
 */
gw_status gw_emulator_save_png(gw_emulator *emulator, const char *path, gw_rotation rotation,
                               gw_error *error);

typedef struct gw_panel_state {
    uint64_t microseconds;                      /**< On the emulated clock, since opening. */
    uint32_t full_refreshes, partial_refreshes; /**< E-paper: how many have begun. */
    uint8_t backlight;                          /**< Its level. 0 if it is off or there is none. */
    bool asleep;   /**< The glass is switched off, or on e-paper the chip is in deep sleep. */
    bool dark_ink; /**< Ink is black on white, as on LCDs and e-paper. */
} gw_panel_state;

/** What there is to know of the panel besides its picture. Asking is never a violation. */
gw_panel_state gw_emulator_state(const gw_emulator *emulator);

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
