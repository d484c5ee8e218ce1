/*
 * Each strip remembers two spans of damaged columns, which is enough for a value at either end of
 * a line. A third joins the nearer one: that can cost time or bytes, but never a pixel.
 */
#include "backends/display/display.h"

/* Columns between a slot's span and another. Negative if they overlap. */
GW_INLINE int32_t gap_to(const gw_strip_damage *damage, size_t slot, int32_t left, int32_t right) {
    return gw_max(left - damage->right[slot], damage->left[slot] - right);
}

/* An empty slot has `right` 0, and the second is used only while the first is. */
static void add_span(gw_strip_damage *damage, int32_t left, int32_t right, int32_t worth_joining) {
    size_t slot = 0;
    if (damage->right[0] != 0) {
        int32_t gap = gap_to(damage, 0, left, right);
        if (gap > worth_joining &&
            (damage->right[1] == 0 || gap_to(damage, 1, left, right) < gap)) {
            slot = 1;
        }
    }
    if (damage->right[slot] != 0) {
        left = gw_min(left, damage->left[slot]);
        right = gw_max(right, damage->right[slot]);
    }
    damage->left[slot] = (int16_t)left;
    damage->right[slot] = (int16_t)right;
}

void gw_damage_glass(gw_display *display, const gw_edges *area) {
    const gw_panel *panel = display->link.panel;
    int32_t left = gw_max(area->left, 0);
    int32_t right = gw_min(area->right, panel->width);
    int32_t bottom = gw_min(area->bottom, panel->height);
    if (left >= right) {
        return;
    }
    for (int32_t y = gw_max(area->top, 0); y < bottom; y = (y | 7) + 1) {
        gw_strip_damage *damage = &display->damage[y >> 3];
        unsigned rows = 0xFFU << (y & 7);
        if (bottom <= (y | 7)) {
            rows &= (1U << (bottom & 7)) - 1U;
        }
        damage->rows |= (uint8_t)rows;
        add_span(damage, left, right, display->bridge);
        display->dirty = true;
    }
}

void gw_damage_content(gw_display *display, gw_edges *area) {
    if (display->damage == NULL) {
        return;
    }
    if (display->view != NULL) {
        display->view->to_glass(display, area);
    }
    gw_damage_glass(display, area);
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
    display->dirty = true;
}

void gw_damage_all(gw_display *display, bool stale) {
    for (size_t i = 0; i < display->strip_count; i++) {
        gw_damage_strip(display, i, stale);
    }
}

/* Going round from the current strip keeps a busy top of the screen from starving the bottom. */
bool gw_damage_take(gw_display *display) {
    size_t index = display->strip_index;
    gw_strip_damage *damage = &display->damage[index];
    if (damage->right[0] == 0 || !display->strip_unfinished) {
        size_t tries = display->strip_count;
        do {
            if (tries-- == 0U) {
                return false;
            }
            index = index + 1U == display->strip_count ? 0U : index + 1U;
            damage = &display->damage[index];
        } while (damage->right[0] == 0);
        display->strip_unfinished = false;
    }
    int32_t left = damage->left[0];
    int32_t right = damage->right[0];
    if (damage->right[1] != 0 && gap_to(damage, 1, left, right) <= display->bridge) {
        left = gw_min(left, damage->left[1]);
        right = gw_max(right, damage->right[1]);
        damage->right[1] = 0;
    }
    display->strip_index = (uint8_t)index;
    display->strip_rows = damage->rows;
    display->strip_unfinished = damage->right[1] != 0 && !display->strip_unfinished;
    display->comparing = display->shadow != NULL && !damage->stale;
    display->next = (int16_t)left;
    display->end = (int16_t)right;

    damage->left[0] = damage->left[1];
    damage->right[0] = damage->right[1];
    damage->right[1] = 0;
    damage->rows = damage->right[0] != 0 ? damage->rows : 0U;
    damage->stale = false;
    return true;
}
