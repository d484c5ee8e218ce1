/*
 * For authors of backends that controller.h cannot spell: those with another packing, alignment or
 * framing, with waits between commands, or with a refresh. Such a controller names
 * gw_addressing_protocol, and a gw_protocol in place of `spell` and `address`.
 *
 * The library gives the protocol one task at a time. The protocol writes a script for it, which the
 * library plays at the pace of the bus, in steps or in a flush. Damage, the shadow, rotation, DMA
 * and recovery from faults stay the library's.
 */
#ifndef GLYPHWIRE_PROTOCOL_H
#define GLYPHWIRE_PROTOCOL_H

#include <glyphwire/canvas.h>
#include <glyphwire/controller.h>

GW_BEGIN_DECLS

extern const gw_addressing gw_addressing_protocol;

/** A panel starts with START, SETTINGS, WINDOWs that clear all of the glass, and WAKE or SLEEP. */
typedef enum gw_task {
    /** From power-up to where RAM can be written, with the glass still off. */
    GW_TASK_START,
    /** After a fault, a warm start or gw_display_refresh(): sets again what START and WAKE did. */
    GW_TASK_RECOVER,
    /** Applies `settings` and `turns`. Also comes between a RECOVER and the next WINDOW. */
    GW_TASK_SETTINGS,
    /** Writes `pixels` to `window`. */
    GW_TASK_WINDOW,
    /** A picture is complete, and `window` holds all that changed. Not given if nothing did. */
    GW_TASK_SHOW,
    GW_TASK_SLEEP, /**< This and WAKE may come when they are in force already. */
    GW_TASK_WAKE
} gw_task;

/** The screen reaches the glass by an exchange of its axes, and then by flips. */
enum { GW_TURN_SWAP = 1, GW_TURN_FLIP_X = 2, GW_TURN_FLIP_Y = 4 };

/** What a protocol is told. It may change `own` and the bytes at `pixels`, and nothing else. */
typedef struct gw_script {
    const gw_panel *panel;
    const gw_bus *bus;
    /**
     * For a WINDOW: its rows, each after `row_gap` free bytes, and as many after the last. There
     * are `size` bytes in all.
     */
    uint8_t *pixels;
    size_t size;
    gw_rect window; /**< In pixels from the top left of the glass as `turns` shows it. */
    gw_settings settings;
    uint8_t turns;   /**< GW_TURN_ flags. Only a colour controller is asked to turn, and must. */
    uint8_t part;    /**< How often the protocol has been called for this task before. */
    bool continues;  /**< The WINDOW lies just below the last, and nothing was sent in between. */
    bool is_lit;     /**< WAKE has been given since START or SLEEP, or this was a warm start. */
    bool has_shadow; /**< gw_script_pixels() works in a SHOW. */
    bool may_wait;   /**< In a RECOVER: it is for gw_display_refresh() alone, and in a flush. */
    uint8_t own[4];  /**< The protocol's state. All 0 at first. */
} gw_script;

#define GW_WHOLE_ROWS 0
#define GW_SCRIPT_MAX 12         /**< The most calls below in one part of a task. */
#define GW_ARGUMENTS_MAX 4       /**< The most that gw_script_command() takes. */
#define GW_BUSY_TIMEOUT_MS 10000 /**< How long a flush waits for the BUSY pin. */

typedef struct gw_protocol {
    /** gw_pixels_rows, gw_pixels_grey4 or an RGB565 format. `write` may repack a window's bytes. */
    const gw_pixel_format *format;

    /**
     * Writes the script of a task; one that it has no use for needs none. Returns GW_OK, or
     * GW_PENDING to be called for another part once this one has been played, or a failure, which
     * comes back from the library's call. After any failure the task is dropped, and RECOVER or
     * START comes next.
     */
    gw_status (*write)(gw_script *script, gw_task task);

    /**
     * A window's x and width are multiples of this many pixels: a power of two up to 16 that makes
     * whole bytes, or GW_WHOLE_ROWS. Whole rows of colour may run along either side, so give the
     * memory macros the longer one as the width.
     */
    uint8_t alignment;
    uint8_t row_gap;  /**< Room for framing, such as line numbers, in bytes. */
    bool ink_is_zero; /**< The library complements all pixels before `write` sees them. */
    bool inverts;     /**< SETTINGS applies `inverted`. If not, the library does, in the pixels. */
} gw_protocol;

/*
 * Each of these adds to the script, and none can fail: past a limit above, the task fails with
 * GW_ERR_LIMIT.
 */

/** An opcode with D/C low, then its arguments with D/C high. They are copied. */
void gw_script_command(gw_script *script, uint8_t opcode, const uint8_t *arguments, size_t count);

/**
 * A list of such commands, each as its opcode, the number of its arguments, and those. It is kept,
 * and is GW_PROGMEM. A panel's `tuning` has this form, and any size, where there is a protocol.
 */
void gw_script_commands(gw_script *script, const uint8_t *list, size_t size);

/** Bytes with D/C high, as one transfer if the bus allows. They must lie in `pixels` or `own`. */
void gw_script_data(gw_script *script, const uint8_t *bytes, size_t size);

/** The pixels of `window` with D/C high: in a WINDOW all `size` bytes, in a SHOW the shadow's. */
void gw_script_pixels(gw_script *script);

/** Waits. This blocks even a step, so keep it for starting, sleeping and waking. */
void gw_script_wait(gw_script *script, uint16_t milliseconds);

/** Goes on once BUSY is low, and blocks no step. On a bus with no `busy`, waits the time given. */
void gw_script_await_ready(gw_script *script, uint16_t longest_ms);

/**
 * Waits the controller's `boot_ms` and pulses the reset pin, or with no such pin waits for the
 * module's own reset.
 */
void gw_script_reset(gw_script *script);

/** These two call the bus's callback, if it has one. */
void gw_script_supply(gw_script *script, bool on);
void gw_script_backlight(gw_script *script, uint8_t level);

GW_END_DECLS

#endif
