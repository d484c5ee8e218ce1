/* The commands that controllers with 1-bit pages have in common. */
#ifndef GW_BACKENDS_CONTROLLERS_PAGE_MODE_H
#define GW_BACKENDS_CONTROLLERS_PAGE_MODE_H

#include <glyphwire/controller.h>

#define GW_PAGE_MODE_NOP 0xE3
#define GW_PAGE_MODE_MOVE_COST 2

size_t gw_page_mode_address(const gw_rect *window, const gw_rect *previous, uint8_t *out);

/* Spells a topic as far as all four chips agree. */
size_t gw_page_mode_spell(const gw_panel *panel, const gw_settings *settings, gw_topic topic,
                          uint8_t *out);

/* Copies the panel's tuning, and returns its size. */
static inline size_t gw_spell_tuning(const gw_panel *panel, uint8_t *out) {
    size_t size = panel->tuning_size;
    for (size_t i = 0; i < size; i++) {
        out[i] = panel->tuning[i];
    }
    return size;
}

#endif
