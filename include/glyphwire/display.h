/*
 * A display remembers which parts of the screen are out of date, has them painted in strips of
 * 8 rows, and sends what changed. Its content is one of: a scene (scene.h), a frame
 * (present.h), or a painter of your own.
 *
 * Threads and interrupts: the library has no locks and no global state. A display, its nodes,
 * their fonts and those fonts' cache belong to one thread at a time; displays that share none of
 * these are independent. Call nothing from an interrupt: set a flag there for the bus's `poll`.
 *
 * Faults: a bus error comes back from the call that met it. Nothing is forgotten, and the next
 * flush that succeeds rewrites the controller's settings and the whole picture.
 */
#ifndef GLYPHWIRE_DISPLAY_H
#define GLYPHWIRE_DISPLAY_H

#include <glyphwire/canvas.h>
#include <glyphwire/controller.h>

GW_BEGIN_DECLS

/**
 * Bytes for a display of `bits` (1, 4 or 16) a pixel that sends every damaged byte. It is the usual
 * choice in colour, where more or less memory only makes the pieces that are painted wider or
 * narrower. E-paper without a shadow has only full refreshes.
 */
#define GW_DISPLAY_MEMORY_NO_SHADOW(width, height, bits)                                           \
    (3 + GW_STRIP_MEMORY_(width, bits) +                                                           \
     sizeof(gw_strip_damage) * GW_STRIPS_(width, height, bits) +                                   \
     ((bits) == 16 || (width) > 132 || (height) > 128 ? GW_PROTOCOL_MEMORY : 0))

/** The fewest bytes for a display with a shadow of the controller's RAM: it sends only changes. */
#define GW_DISPLAY_MEMORY_LEAN(width, height, bits)                                                \
    (GW_DISPLAY_MEMORY_NO_SHADOW(width, height, bits) +                                            \
     GW_STRIP_WIDTH_(width) * (bits) *                                                             \
         (((bits) == 16 ? GW_STRIP_WIDTH_(height) : (size_t)(height) + 7) / 8))

/** The usual choice: a shadow, and on 1-bit panels room to paint two strips at once, for speed. */
#define GW_DISPLAY_MEMORY(width, height, bits)                                                     \
    (GW_DISPLAY_MEMORY_LEAN(width, height, bits) + ((bits) == 1 ? GW_STRIP_WIDTH_(width) : 0))

/**
 * What a controller with a protocol (protocol.h) needs besides. The macros above include it for
 * colour and for glass over 132 by 128 pixels; add it for such a controller with smaller glass.
 */
#define GW_PROTOCOL_MEMORY (208 + 32 * sizeof(void *))

typedef struct gw_display_config {
    const gw_panel *panel; /**< Kept, not copied. */
    const gw_bus *bus;     /**< Kept, not copied. */
    void *memory;          /**< Kept. Needs no alignment. */
    size_t memory_size;    /**< From one of the three macros above. */
} gw_display_config;

/**
 * Paints the part of the screen inside `strip->clip`, which starts as the background. It may narrow
 * the clip. Unless it returns GW_OK, that part stays out of date and is painted again. After
 * GW_PENDING nothing is sent for it. After a failure, what was painted is sent, and the failure is
 * passed on once the rest of the screen has had its turn.
 */
typedef gw_status (*gw_painter)(void *context, gw_canvas *strip);

/* Private, down to the end of gw_display: declared here so that the caller can own the memory. */

#define GW_STRIP_WIDTH_(width) (((size_t)(width) + 15) / 16 * 16)
#define GW_STRIP_MEMORY_(width, bits)                                                              \
    ((bits) == 16             ? GW_STRIP_WIDTH_(width) * 16                                        \
     : (width) < GW_TOPIC_MAX ? (size_t)GW_TOPIC_MAX * ((bits) == 1 ? 1 : 5)                       \
                              : GW_STRIP_WIDTH_(width) * ((bits) == 1 ? 2 : 9) / 2)
/* A colour controller turns the screen itself, so either side may be the height. */
#define GW_STRIPS_(width, height, bits)                                                            \
    (((size_t)(height) +                                                                           \
      ((bits) == 16 && (size_t)(width) > (size_t)(height) ? (size_t)(width) - (size_t)(height)     \
                                                          : 0) +                                   \
      7) /                                                                                         \
     8)

typedef struct gw_strip_damage {
    int16_t left[2], right[2];
    uint8_t rows;
    bool stale;
} gw_strip_damage;

typedef struct gw_link {
    uint8_t command_size, arguments_owed, i2c_address;
    bool in_flight;
    uint16_t data_size, direct_size;
    const gw_bus *bus;
    const gw_panel *panel;
    const uint8_t *commands, *data;
} gw_link;

typedef struct gw_plan {
    uint8_t strip, first_strip, end_strip, rows;
    int16_t first, next, end;
    bool comparing, has_rest;
} gw_plan;

/* Here and below, small fields come first, where a Cortex-M0 reaches them in one instruction. */
typedef struct gw_driver {
    uint8_t topics_due, bridge, band_strips;
    bool started, asleep;
    gw_settings settings;
    gw_plan plan;
    uint16_t strip_size, joined_gap;
    gw_link link;
    gw_rect window;
    uint8_t address[GW_ADDRESS_MAX];
    uint8_t *strip, *shadow;
} gw_driver;

typedef struct gw_sweep {
    uint8_t phase, strip, end, failure;
    bool is_second_span, was_busy, began_in_this_call;
} gw_sweep;

typedef struct gw_display {
    const struct gw_node_type *no_type; /* Tells a display from a group, as a node's owner. */
    gw_sweep sweep;
    uint8_t strip_count, dirty_first, dirty_end;
    uint8_t turns;
    bool paints_glass;
    int8_t shift_x, shift_y;
    gw_driver driver;
    gw_strip_damage *damage;
    const struct gw_view *view;
    gw_painter paint;
    void *content;
    gw_status (*prepare)(void *content);
} gw_display;

/**
 * Resets and sets up the panel, clears its RAM and lights it. Blocks for the controller's
 * power-up waits, 0.1 to 0.5 s. E-paper keeps its old picture until the first flush. The bus must
 * be idle, and the display starts with no content; to start a panel again and keep the content, use
 * gw_display_restore().
 *
 * Fails with GW_ERR_ARGUMENT, GW_ERR_MEMORY, or GW_ERR_UNSUPPORTED if the panel lacks this bus;
 * later calls on the display then do nothing or fail. After a bus error the display is usable,
 * and the next flush starts the panel again.
 */
gw_status gw_display_init(gw_display *display, const gw_display_config *config);

/**
 * A warm start: as gw_display_init(), for a panel that is lit already, as after the processor's
 * deep sleep. It neither resets nor blanks it, and does not wait. The old picture stands until the
 * first flush, which writes every register and the whole screen. E-paper is reset, since nothing
 * else ends its deep sleep. If other glass may have been left asleep, call gw_display_wake() next.
 */
gw_status gw_display_attach(gw_display *display, const gw_display_config *config);

/** The screen as content sees it: at 0, 0, with width and height exchanged by a quarter turn. */
gw_rect gw_display_bounds(const gw_display *display);

/** Makes `paint` the content (NULL is dark), in place of any other. Marks all out of date. */
void gw_display_set_painter(gw_display *display, gw_painter paint, void *context);

/** Marks an area as out of date. Nodes do this for themselves. */
void gw_display_invalidate(gw_display *display, gw_rect area);

/**
 * Sends every change, and returns when the bus is idle and e-paper has refreshed. Fails with the
 * bus's status, the painter's (a font that could not be read, say), or GW_ERR_TIMEOUT if a transfer
 * or a busy font takes over a second, or a refresh over ten. What was not sent stays out of date.
 */
gw_status gw_display_flush(gw_display *display);

/**
 * A flush that does not block: paints at most two strips and never waits for a transfer, a font or
 * a refresh. Returns GW_PENDING until the glass is up to date, then GW_OK; fails as
 * gw_display_flush() does. The content may be edited between steps. Only if a call failed while it
 * started, woke or darkened the panel does a step block, to do that again. A step has no clock: for
 * a time limit, have the bus's `poll` return GW_ERR_TIMEOUT.
 */
gw_status gw_display_step(gw_display *display);

/** Sets an OLED's brightness, an LCD's contrast or a TFT's backlight, from the next flush on. */
void gw_display_set_contrast(gw_display *display, uint8_t contrast);

/** On a colour panel: sets what shows where nothing is drawn, and what GW_INK_CLEAR draws. */
void gw_display_set_background(gw_display *display, gw_color color);

/** Shows dark as lit and lit as dark, from the next flush on. */
void gw_display_set_inverted(gw_display *display, bool inverted);

/**
 * Mirrors the picture left to right if asked, then turns it, from the next flush on. Colour
 * controllers do this themselves. For the rest it is done in software, and linked only if called.
 */
void gw_display_set_rotation(gw_display *display, gw_rotation rotation, bool mirrored);

/** Moves the whole picture by a few pixels against burn-in, from the next flush on. */
void gw_display_set_shift(gw_display *display, int8_t x, int8_t y);

/**
 * Tells the display that all of its content has moved up by `rows`. If it returns true, the
 * controller's start line does the move and only the rows that came in are out of date. That
 * takes whole strips, no quarter turn or vertical shift, and no flush under way. Otherwise the
 * whole screen is marked out of date.
 */
bool gw_display_scroll(gw_display *display, int16_t rows);

/**
 * Has the next flush send one strip again whether it changed or not, and for strip 0 the settings
 * too. Calling it for each strip in turn repairs damage from noise; care.h does so from a clock.
 * In a flush, but not in a step, strip 0 also wakes a TFT that noise has reset, which takes 5 ms or
 * on an ST7735 120. On e-paper it makes the next refresh a full one. Returns the strip to pass next
 * time.
 */
uint8_t gw_display_refresh(gw_display *display, uint8_t strip);

/**
 * Switches the glass and its supply off, and blocks until logic power may be removed (0.1 s).
 * Flushes still update RAM. E-paper goes into deep sleep, which a flush leaves only to refresh.
 * Fails as a flush does.
 */
gw_status gw_display_sleep(gw_display *display);

/** Lights the glass again, and blocks until it is lit. Fails as a flush does. */
gw_status gw_display_wake(gw_display *display);

/**
 * After a power loss: starts the panel again and sends the picture. It takes up, unchecked, edits
 * to the bus's options and to the panel's offsets, wiring and tuning. Another size, controller or
 * type of bus takes gw_display_init(). Fails as a flush does.
 */
gw_status gw_display_restore(gw_display *display);

GW_END_DECLS

#endif
