/* What panel makers advise for a screen that stays on: refresh against noise, and burn-in care. */
#ifndef GLYPHWIRE_CARE_H
#define GLYPHWIRE_CARE_H

#include <glyphwire/display.h>

GW_BEGIN_DECLS

/**
 * Times are in milliseconds, below 2^31. Zero turns that measure off. Those that would wear
 * e-paper or make an LCD unreadable are left out on such glass.
 */
typedef struct gw_care_config {
    uint32_t refresh_ms;     /**< Settings and picture are sent again once in this time. */
    uint32_t shift_ms;       /**< The picture moves by a pixel this often, within 1 of its place. */
    uint32_t dim_after_ms;   /**< Idle time until the contrast is `dim_contrast`. */
    uint32_t blank_after_ms; /**< Idle time until the panel sleeps. */
    uint8_t dim_contrast;
} gw_care_config;

/** The fields are private. */
typedef struct gw_care {
    gw_display *display;
    gw_care_config config;
    uint32_t active_at, refreshed_at, shifted_at;
    uint8_t next_strip, shift_step, full_contrast;
    bool dimmed, blanked;
} gw_care;

/** Starts caring for `display`, which is kept. The config is copied. The clock may wrap. */
void gw_care_init(gw_care *care, gw_display *display, const gw_care_config *config,
                  uint32_t now_ms);

/**
 * Call before each flush. Queues at most one strip of refresh. Blocks, and can fail, only when it
 * calls gw_display_sleep().
 */
gw_status gw_care_tick(gw_care *care, uint32_t now_ms);

/** Reports user activity: undoes dimming and blanking. Fails as gw_display_wake() does. */
gw_status gw_care_touch(gw_care *care, uint32_t now_ms);

GW_END_DECLS

#endif
