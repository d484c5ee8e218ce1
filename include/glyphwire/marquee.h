/* One line of text that runs through its box when it is too long for it. */
#ifndef GLYPHWIRE_MARQUEE_H
#define GLYPHWIRE_MARQUEE_H

#include <glyphwire/label.h>

GW_BEGIN_DECLS

typedef struct gw_marquee_config {
    gw_font *font;        /**< Kept. */
    const char *language; /**< Kept. May be NULL. */
    gw_rect box;
    void *memory; /**< Kept. Sized as for a label. */
    size_t memory_size;
    uint16_t pixels_per_second; /**< 0 means 30. */
    uint16_t pause_ms;          /**< The rest at the start of each round. */
} gw_marquee_config;

/** Add `&marquee.node` to a display or group. The other fields are private. Do not copy it. */
typedef struct gw_marquee {
    union {
        gw_node node;
        gw_group holder;
    };
    gw_label label;
    gw_style style;
    uint32_t round_start_ms;
    uint16_t pixels_per_second, pause_ms;
    int16_t text_width, travelled;
    bool right_to_left, measured, clock_known;
} gw_marquee;

/** Starts an empty marquee. The config is copied. */
void gw_marquee_init(gw_marquee *marquee, const gw_marquee_config *config);

/** Sets the text and, unless it is equal, starts from its beginning. Returns as gw_label_set(). */
gw_status gw_marquee_set(gw_marquee *marquee, const char *string);

/** Changes the font and language, which are kept, and starts again. Returns as gw_label_set(). */
gw_status gw_marquee_set_font(gw_marquee *marquee, gw_font *font, const char *language);

/**
 * Moves the text to where it belongs at this time: leftwards, or rightwards for right-to-left
 * text. Text that fits stands still. The first tick after a change of text starts the first round;
 * in each, the text leaves the box and its beginning follows two line heights behind its end. The
 * clock may wrap.
 */
void gw_marquee_tick(gw_marquee *marquee, uint32_t now_ms);

GW_END_DECLS

#endif
