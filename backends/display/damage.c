/*
 * Each strip remembers two spans of damaged columns, which is enough for a value at either end of
 * a line. A third joins the nearer one: that can cost time or bytes, but never a pixel.
 */
#include "backends/display/display.h"

/* With a shadow a gap is not sent, and painting this much of one is quicker than a second span. */
#define CHEAP_GAP 16

/* Columns between a slot's span and another. Negative if they overlap. */
GW_INLINE int32_t gap_to(const gw_strip_damage *damage, size_t slot, int32_t left, int32_t right) {
    return gw_max(left - damage->right[slot], damage->left[slot] - right);
}

/* An empty slot has `right` 0, and the second is used only while the first is. */
GW_NOINLINE void join_span(gw_strip_damage *damage, int32_t left, int32_t right, int32_t bridge) {
    int32_t gap = gap_to(damage, 0, left, right);
    size_t slot = gap > bridge && (damage->right[1] == 0 || gap_to(damage, 1, left, right) < gap);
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

/* With a shadow, the planner must see any gap that it might bridge: in grey, two columns a byte. */
GW_INLINE int32_t widest_joined_gap(const gw_display *display) {
    return display->shadow != NULL ? gw_max(2 * display->bridge, CHEAP_GAP) : display->bridge;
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
    const gw_panel *panel = display->link.panel;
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
        if (damage->right[0] == 0) {
            damage->left[0] = (int16_t)left;
            damage->right[0] = (int16_t)right;
        } else {
            join_span(damage, left, right, widest_joined_gap(display));
        }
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
    damage->right[0] = display->link.panel->width;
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

GW_INLINE void forget(gw_strip_damage *damage) {
    damage->right[0] = 0;
    damage->rows = 0;
    damage->stale = false;
}

/*
 * A sweep goes down the strips that were dirty when it began, and takes at most two spans from
 * each. So a part of the screen that changes all the time cannot starve the rest.
 */
bool gw_damage_take(gw_display *display) {
    size_t index = display->strip_index;
    gw_strip_damage *damage;
    bool is_again = display->strip_unfinished;
    for (index += is_again ? 0U : 1U;; index++) {
        if (index >= display->sweep_end) {
            index = display->dirty_first;
            display->sweep_end = display->dirty_end;
            display->dirty_first = UINT8_MAX;
            display->dirty_end = 0;
            if (display->sweep_end == 0U) {
                return false;
            }
        }
        damage = &display->damage[index];
        if (damage->right[0] != 0) {
            break;
        }
    }
    display->strip_index = display->band_first = (uint8_t)index;
    display->band_end = (uint8_t)(index + 1U);
    display->strip_rows = damage->rows;
    display->comparing = !damage->stale && display->shadow != NULL;
    display->next = damage->left[0];
    display->end = damage->right[0];
    display->strip_unfinished = false;
    if (damage->right[1] != 0) {
        damage->left[0] = damage->left[1];
        damage->right[0] = damage->right[1];
        damage->right[1] = 0;
        display->strip_unfinished = !is_again;
        note_dirty(display, index, index);
        return true;
    }
    /* A line of text damages the same columns of neighbouring strips, and is quicker in one go. */
    gw_strip_damage *below = damage + 1;
    if (display->paints_two && !display->paints_glass && index + 1U < display->sweep_end &&
        display->view == NULL && below->left[0] == damage->left[0] &&
        below->right[0] == damage->right[0] && below->right[1] == 0 &&
        below->stale == damage->stale) {
        display->band_end++;
        forget(below);
    }
    forget(damage);
    return true;
}
