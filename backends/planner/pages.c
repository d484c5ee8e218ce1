/*
 * Planning for page mode. A window runs from one changed byte to the last that follows it with
 * no gap dearer to send than to skip. While costs add up linearly, no plan is cheaper.
 *
 * The strip and the shadow are compared a word at a time. A gap inside a word is two bytes at
 * most and never worth a move, so only a word's first and last changed bytes matter.
 */
#include "backends/display/display.h"

/* The bits that differ, with the first column in the lowest byte. */
GW_INLINE uint32_t change_at(const uint8_t *fresh, const uint8_t *kept) {
    return gw_little_endian(*(const gw_quad *)(const void *)fresh ^
                            *(const gw_quad *)(const void *)kept);
}

GW_INLINE void keep_word(const uint8_t *fresh, uint8_t *kept) {
    *(gw_quad *)(void *)kept = *(const gw_quad *)(const void *)fresh;
}

/* A cheap proof that both halves changed. Two such words in a row have no gap worth a move. */
GW_INLINE bool is_dense(uint32_t change) {
    return (change & change >> 16) != 0U;
}

static gw_status send_columns(gw_display *display, gw_rect *window, const uint8_t *first,
                              const uint8_t *end) {
    window->x = (int16_t)(first - display->strip + display->link.panel->column_offset);
    window->width = (int16_t)(end - first);
    size_t command_size = gw_address_window(display, window);
    return gw_link_write(&display->link, display->address, command_size, first,
                         (size_t)(end - first));
}

GW_INLINE gw_status send_changes(gw_display *display, gw_rect *window, const uint8_t *at,
                                 const uint8_t *end, uint8_t *kept) {
    const uint8_t *first = NULL; /* Of the open window. */
    const uint8_t *last = at;    /* Just past its last changed byte. */
    do {
        uint32_t change = change_at(at, kept);
        if (change != 0U) {
            const uint8_t *changed = at + gw_low_zero_bytes(change);
            if (first == NULL) {
                first = changed;
            } else if (changed - last > display->bridge) {
                gw_status status = send_columns(display, window, first, last);
                if (status != GW_OK) {
                    display->next = (int16_t)(at - display->strip);
                    return status;
                }
                first = changed;
            }
            keep_word(at, kept);
            if (is_dense(change)) {
                for (uint32_t next; at + 4 != end && is_dense(next = change_at(at + 4, kept + 4));
                     change = next) {
                    at += 4;
                    kept += 4;
                    keep_word(at, kept);
                }
            }
            last = at + 4 - gw_high_zero_bytes(change);
        }
        kept += 4;
        at += 4;
    } while (at != end);
    return first != NULL ? send_columns(display, window, first, last) : GW_OK;
}

static gw_status plan_page(gw_display *display) {
    size_t first = (size_t)display->next;
    const uint8_t *at = display->strip + first;
    const uint8_t *end = display->strip + display->end;
    uint8_t *kept = display->shadow;
    gw_rect window;
    window.y = gw_strip_ram_row(display);
    window.height = GW_STRIP_ROWS;
    display->next = display->end;
    if (kept != NULL) {
        kept += (size_t)display->strip_index * display->strip_size + first;
        if (display->comparing) {
            return send_changes(display, &window, at, end, kept);
        }
        memcpy(kept, at, (size_t)(end - at));
    }
    return send_columns(display, &window, at, end);
}

static gw_status paint_page(gw_display *display) {
    const gw_panel *panel = display->link.panel;
    int32_t top = (int32_t)display->strip_index * GW_STRIP_ROWS;
    int32_t left = display->next;
    int32_t right = display->end;
    if (display->comparing) {
        display->next = (int16_t)(left &= ~3);
        display->end = (int16_t)(right = (right + 3) & ~3);
    }
    gw_quad *word = (gw_quad *)(void *)(display->strip + (left & ~7));
    do {
        *word++ = 0;
        *word++ = 0;
    } while ((uint8_t *)word < display->strip + right);
    gw_canvas canvas;
    canvas.format = &gw_pixels_pages;
    canvas.pixels = display->strip;
    canvas.stride = display->strip_size;
    canvas.x = 0;
    canvas.y = top;
    canvas.clip.left = left;
    canvas.clip.top = top;
    canvas.clip.right = gw_min(right, panel->width);
    canvas.clip.bottom = gw_min(top + GW_STRIP_ROWS, panel->height);
    gw_paint_strip(display, &canvas);
    return plan_page(display);
}

const gw_addressing gw_addressing_pages = {1, paint_page, plan_page};
