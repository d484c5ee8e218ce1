/*
 * Each strip remembers two spans of damaged columns, which is enough for a value at either end of
 * a line. A third joins the nearer one: that can cost time or bytes, but never a pixel.
 */
#include "render/display/display.h"

/* Columns between a slot's span and another. Negative if they overlap. */
GW_INLINE int32_t gap_to(const gw_strip_damage *damage, size_t slot, int32_t left, int32_t right) {
    return gw_max(left - damage->right[slot], damage->left[slot] - right);
}

/* An empty slot has `right` 0, and the second is used only while the first is. */
GW_NOINLINE void join_span(gw_strip_damage *damage, int32_t left, int32_t right, int32_t bridge) {
    int32_t gap = gap_to(damage, 0, left, right);
    size_t slot = gap > bridge && damage->right[0] != 0 &&
                  (damage->right[1] == 0 || gap_to(damage, 1, left, right) < gap);
    if (damage->right[slot] != 0) {
        left = gw_min(left, damage->left[slot]);
        right = gw_max(right, damage->right[slot]);
    }
    damage->left[slot] = (int16_t)left;
    damage->right[slot] = (int16_t)right;
    if (damage->right[1] != 0 && gap_to(damage, 0, damage->left[1], damage->right[1]) <= bridge) {
        damage->left[0] = (int16_t)gw_min(damage->left[0], damage->left[1]);
        damage->right[0] = (int16_t)gw_max(damage->right[0], damage->right[1]);
        damage->right[1] = 0;
    }
}

/* Most spans are a strip's first, or widen its only one. */
GW_INLINE void add_span(gw_strip_damage *damage, int32_t left, int32_t right, int32_t gap) {
    if (damage->right[0] == 0) {
        damage->left[0] = (int16_t)left;
        damage->right[0] = (int16_t)right;
    } else if (damage->right[1] == 0 && left - damage->right[0] <= gap &&
               damage->left[0] - right <= gap) {
        damage->left[0] = (int16_t)gw_min(left, damage->left[0]);
        damage->right[0] = (int16_t)gw_max(right, damage->right[0]);
    } else {
        join_span(damage, left, right, gap);
    }
}

GW_INLINE void note_dirty(gw_display *display, size_t first, size_t last) {
    if (first < display->dirty_first) {
        display->dirty_first = (uint8_t)first;
    }
    if (last >= display->dirty_end) {
        display->dirty_end = (uint8_t)(last + 1U);
    }
}

void gw_damage_content(gw_display *display, gw_edges *area) {
    const gw_panel *panel = gw_driver_panel(&display->driver);
    if (panel == NULL) {
        return;
    }
    if (display->view != NULL) {
        display->view->to_glass(display, area);
    }
    int32_t left = gw_max(area->left, 0);
    int32_t right = gw_min(area->right, panel->width);
    int32_t top = gw_max(area->top, 0);
    int32_t last_row = gw_min(area->bottom, panel->height) - 1;
    if (left >= right || top > last_row) {
        return;
    }
    note_dirty(display, (size_t)top / 8U, (size_t)last_row / 8U);
    gw_strip_damage *damage = &display->damage[top >> 3];
    const gw_strip_damage *last = &display->damage[last_row >> 3];
    for (unsigned rows = 0xFFU << (top & 7);; rows = 0xFF, damage++) {
        add_span(damage, left, right, display->driver.joined_gap);
        if (damage == last) {
            damage->rows |= (uint8_t)(rows & ~(0xFEU << (last_row & 7)));
            return;
        }
        damage->rows = (uint8_t)(damage->rows | rows);
    }
}

void gw_display_invalidate(gw_display *display, gw_rect area) {
    gw_edges edges = gw_edges_of(&area);
    gw_damage_content(display, &edges);
}

void gw_damage_strip(gw_display *display, size_t index, bool stale) {
    gw_strip_damage *damage = &display->damage[index];
    damage->left[0] = 0;
    damage->right[0] = gw_driver_panel(&display->driver)->width;
    damage->right[1] = 0;
    damage->rows = 0xFF;
    damage->stale |= stale;
    note_dirty(display, index, index);
}

void gw_damage_all(gw_display *display, bool stale) {
    for (size_t i = 0; i < display->strip_count; i++) {
        gw_damage_strip(display, i, stale);
    }
}

void gw_damage_keep(gw_display *display, const gw_band *band) {
    for (size_t i = band->first; i < band->end; i++) {
        gw_strip_damage *damage = &display->damage[i];
        join_span(damage, band->left, gw_min(band->right, gw_driver_panel(&display->driver)->width),
                  display->driver.joined_gap);
        damage->rows = i == band->first ? damage->rows | band->rows : UINT8_MAX;
        damage->stale |= band->stale;
        note_dirty(display, i, i);
    }
}

GW_INLINE void forget(gw_strip_damage *damage) {
    damage->right[0] = 0;
    damage->rows = 0;
    damage->stale = false;
}

/*
 * A line of text damages much the same columns of neighbouring strips, and is quicker in one go.
 * A driver that takes two has a shadow, so the columns that this adds are not sent.
 */
GW_INLINE void join_strip_below(gw_band *band, gw_strip_damage *below) {
    int32_t left = below->left[0];
    int32_t right = below->right[0];
    if (right == 0 || below->right[1] != 0 || below->stale != band->stale) {
        return;
    }
    if (left != band->left || right != band->right) {
        int32_t shared = gw_min(right, band->right) - gw_max(left, band->left);
        left = gw_min(left, band->left);
        right = gw_max(right, band->right);
        if (2 * shared < right - left) {
            return;
        }
        band->left = (int16_t)left;
        band->right = (int16_t)right;
    }
    band->end++;
    forget(below);
}

bool gw_damage_take(gw_display *display, gw_band *band) {
    gw_sweep *sweep = &display->sweep;
    size_t index = sweep->strip;
    gw_strip_damage *damage = &display->damage[index];
    for (; index < sweep->end && damage->right[0] == 0; damage++) {
        index++;
    }
    if (index >= sweep->end) {
        return false;
    }
    band->left = damage->left[0];
    band->right = damage->right[0];
    band->first = (uint8_t)index;
    band->end = (uint8_t)(index + 1U);
    band->rows = damage->rows;
    band->stale = damage->stale;
    if (damage->right[1] != 0) {
        damage->left[0] = damage->left[1];
        damage->right[0] = damage->right[1];
        damage->right[1] = 0;
        /* A third span came while the sweep was here, and waits for the next. */
        note_dirty(display, index, index);
        sweep->is_second_span = !sweep->is_second_span;
        sweep->strip = sweep->is_second_span ? band->first : band->end;
        return true;
    }
    forget(damage);
    if (display->driver.band_strips > 1U && band->end < sweep->end) {
        join_strip_below(band, damage + 1);
    }
    sweep->is_second_span = false;
    sweep->strip = band->end;
    return true;
}
