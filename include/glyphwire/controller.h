/*
 * For authors of backends. A controller only spells commands: sequencing, damage, planning,
 * framing and recovery from faults are the library's. For what this cannot express, see protocol.h.
 */
#ifndef GLYPHWIRE_CONTROLLER_H
#define GLYPHWIRE_CONTROLLER_H

#include <glyphwire/panel.h>

GW_BEGIN_DECLS

/** How RAM is packed and addressed, and with that how changes are planned. */
typedef struct gw_addressing gw_addressing;

/** 1-bit pages. Every window is 8 rows of one page, and data never runs past its end. */
extern const gw_addressing gw_addressing_pages;

/** 4-bit rows, high nibble leftmost. Every window has an even x and an even width. */
extern const gw_addressing gw_addressing_grey_windows;

/** What a user can change at run time. */
typedef struct gw_settings {
    uint8_t contrast;
    uint8_t start_line; /**< The RAM row that is shown at the top. */
    bool inverted;
} gw_settings;

/** What a controller is asked to spell. Several are sent in this order. */
typedef enum gw_topic {
    /** From any state of the parser, as after a cut command, make it listen: NOPs and unlock. */
    GW_TOPIC_RESYNC,
    /** Switch the glass off, then set whatever may be set only while it is off. */
    GW_TOPIC_OFF,
    /** Every other register that the picture depends on. Must be harmless while lit. */
    GW_TOPIC_SETUP,
    GW_TOPIC_CONTRAST,
    GW_TOPIC_INVERT,
    GW_TOPIC_START_LINE,
    /** Light the glass. Must be harmless while lit. */
    GW_TOPIC_ON
} gw_topic;

#define GW_TOPIC_MAX 64  /**< The most bytes that `spell` may write. */
#define GW_ADDRESS_MAX 8 /**< The most bytes that `address` may write. */

/** The kinds of glass. Ink is light on OLEDs and TFTs, and dark on the other two. */
typedef enum gw_glass { GW_GLASS_OLED, GW_GLASS_LCD, GW_GLASS_TFT, GW_GLASS_PAPER } gw_glass;

typedef struct gw_controller {
    const char *name;
    const gw_addressing *addressing;

    /** Writes the whole commands of one topic to `out`, and returns how many bytes they are. */
    size_t (*spell)(const gw_panel *panel, const gw_settings *settings, gw_topic topic,
                    uint8_t *out);

    /**
     * Writes the commands after which data fills `window`, in RAM pixels, and returns how many
     * bytes they are. `previous` was just filled; it has no width if the pointer is unknown.
     */
    size_t (*address)(const gw_rect *window, const gw_rect *previous, uint8_t *out);

    /**
     * Only for chips that take arguments with D/C high: how many follow this opcode. NULL sends
     * arguments as commands.
     */
    size_t (*data_arguments)(uint8_t opcode);

    int16_t ram_width, ram_height;
    uint8_t move_cost; /**< Bytes that `address` writes for a move within 8 rows. */
    uint8_t nop;       /**< A command that does nothing, to pad 3-wire transfers. */
    bool scrolls;      /**< The start line is known to wrap round all of RAM. */

    uint16_t boot_ms;      /**< From logic power to reset. */
    uint16_t reset_us;     /**< How long reset is held, and how long the chip then needs. */
    uint16_t before_on_ms; /**< From the panel supply to GW_TOPIC_ON. */
    uint16_t after_on_ms;  /**< From GW_TOPIC_ON until the glass is lit. */
    uint16_t off_ms;       /**< For the panel voltage to fall. */
    uint16_t max_khz[GW_INTERFACE_COUNT];

    uint8_t glass; /**< A gw_glass. */

    /**
     * With gw_addressing_protocol: it replaces the callbacks and the waits, but for a reset's.
     * `scrolls` must be false.
     */
    const struct gw_protocol *protocol;
} gw_controller;

extern const gw_controller gw_controller_ssd1306;
extern const gw_controller gw_controller_ssd1307;
extern const gw_controller gw_controller_ssd1309;
extern const gw_controller gw_controller_sh1106;
extern const gw_controller gw_controller_ssd1327;
extern const gw_controller gw_controller_sh1107;
extern const gw_controller gw_controller_ssd1322;
extern const gw_controller gw_controller_st7565;
extern const gw_controller gw_controller_st7567;
extern const gw_controller gw_controller_uc1701;
extern const gw_controller gw_controller_st7789;
extern const gw_controller gw_controller_st7735;
extern const gw_controller gw_controller_ili9341;
extern const gw_controller gw_controller_gc9a01;
extern const gw_controller gw_controller_ssd1680;
extern const gw_controller gw_controller_ssd1681;

GW_END_DECLS

#endif
