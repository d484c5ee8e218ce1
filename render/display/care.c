#include <glyphwire/care.h>

#include "render/display/driver.h"

void gw_care_init(gw_care *care, gw_display *display, const gw_care_config *config,
                  uint32_t now_ms) {
    *care = (gw_care){.display = display,
                      .config = *config,
                      .active_at = now_ms,
                      .refreshed_at = now_ms,
                      .shifted_at = now_ms};
    const gw_panel *panel = gw_driver_panel(&display->driver);
    unsigned glass = panel != NULL ? panel->controller->glass : GW_GLASS_OLED;
    if (glass == GW_GLASS_PAPER) {
        care->config.refresh_ms = care->config.shift_ms = 0;
    }
    if (glass == GW_GLASS_LCD || glass == GW_GLASS_PAPER) {
        care->config.dim_after_ms = 0;
    }
}

static bool has_passed(uint32_t period, uint32_t since, uint32_t now) {
    return period != 0U && gw_elapsed(since, now) >= period;
}

static void refresh(gw_care *care, uint32_t now_ms) {
    uint32_t strips = care->display->strip_count;
    if (care->config.refresh_ms == 0U || strips == 0U) {
        return;
    }
    uint32_t period = care->config.refresh_ms / strips;
    uint32_t elapsed = gw_elapsed(care->refreshed_at, now_ms);
    if (elapsed >= period) {
        /* Keep the rhythm through late ticks, but do not make up for a long pause. */
        care->refreshed_at = elapsed < 2U * period ? care->refreshed_at + period : now_ms;
        care->next_strip = gw_display_refresh(care->display, care->next_strip);
    }
}

static void shift(gw_care *care, uint32_t now_ms) {
    /* Through all nine places, a pixel at a time. */
    static const int8_t path[][2] = {{0, 0},  {1, 0},   {1, 1},  {0, 1},  {-1, 1},
                                     {-1, 0}, {-1, -1}, {0, -1}, {1, -1}, {1, 0}};
    if (has_passed(care->config.shift_ms, care->shifted_at, now_ms)) {
        care->shifted_at = now_ms;
        if (++care->shift_step == sizeof path / sizeof path[0]) {
            care->shift_step = 0;
        }
        gw_display_set_shift(care->display, path[care->shift_step][0], path[care->shift_step][1]);
    }
}

gw_status gw_care_tick(gw_care *care, uint32_t now_ms) {
    if (care->blanked) {
        return GW_OK;
    }
    refresh(care, now_ms);
    shift(care, now_ms);
    if (!care->dimmed && has_passed(care->config.dim_after_ms, care->active_at, now_ms)) {
        care->dimmed = true;
        care->full_contrast = care->display->driver.settings.contrast;
        gw_display_set_contrast(care->display, care->config.dim_contrast);
    }
    care->blanked = has_passed(care->config.blank_after_ms, care->active_at, now_ms);
    return care->blanked ? gw_display_sleep(care->display) : GW_OK;
}

gw_status gw_care_touch(gw_care *care, uint32_t now_ms) {
    bool was_blanked = care->blanked;
    /* A contrast that the user set while it was dimmed stands. */
    if (care->dimmed && care->display->driver.settings.contrast == care->config.dim_contrast) {
        gw_display_set_contrast(care->display, care->full_contrast);
    }
    care->active_at = now_ms;
    care->dimmed = false;
    care->blanked = false;
    return was_blanked ? gw_display_wake(care->display) : GW_OK;
}
