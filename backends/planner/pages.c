/*
 * Planning for page mode. A window runs from one changed byte to the last that follows it with
 * no gap dearer to send than to skip. While costs add up linearly, no plan is cheaper.
 */
#include "backends/display/display.h"

static void compose_page(gw_display *display) {
    int32_t top = (int32_t)display->strip_index * GW_STRIP_ROWS;
    gw_canvas canvas;
    canvas.format = &gw_pixels_pages;
    canvas.pixels = display->strip;
    canvas.stride = (size_t)display->link.panel->width;
    canvas.x = 0;
    canvas.y = top;
    canvas.clip.left = display->next;
    canvas.clip.top = top;
    canvas.clip.right = display->end;
    canvas.clip.bottom = gw_min(top + GW_STRIP_ROWS, display->link.panel->height);
    memset(display->strip + display->next, 0, (size_t)(display->end - display->next));
    gw_paint_strip(display, &canvas);
}

GW_INLINE uint32_t quad_at(const uint8_t *bytes, size_t x) {
    return *(const gw_quad *)(const void *)(bytes + x);
}

static size_t skip_unchanged(const uint8_t *fresh, const uint8_t *kept, size_t x, size_t end) {
    while (x < end && fresh[x] == kept[x]) {
        x++;
        if (x % 4U == 0U) {
            while (x + 4U <= end && quad_at(fresh, x) == quad_at(kept, x)) {
                x += 4U;
            }
        }
    }
    return x;
}

/*
 * From a changed byte at `x`, finds where its window ends. A change `reach` bytes ahead makes
 * those between irrelevant, so each step looks there first and only then works back.
 */
static size_t window_end(const uint8_t *fresh, const uint8_t *kept, size_t x, size_t end,
                         size_t reach) {
    for (;;) {
        size_t probe = x + reach < end ? x + reach : end - 1U;
        while (fresh[probe] == kept[probe]) {
            probe--;
        }
        if (probe == x) {
            return x + 1U;
        }
        x = probe;
    }
}

static bool plan_page(gw_display *display) {
    const gw_panel *panel = display->link.panel;
    const uint8_t *fresh = display->strip;
    size_t first = (size_t)display->next;
    size_t end = (size_t)display->end;
    display->next = display->end;
    if (display->shadow != NULL) {
        uint8_t *kept = display->shadow + display->strip_index * GW_STRIP_WIDTH_(panel->width);
        if (display->comparing) {
            first = skip_unchanged(fresh, kept, first, end);
            if (first == end) {
                return false;
            }
            end = window_end(fresh, kept, first, end, display->bridge + 1U);
            display->next = (int16_t)end;
        }
        memcpy(kept + first, fresh + first, end - first);
    }
    gw_rect window = {(int16_t)(first + panel->column_offset), gw_strip_ram_row(display),
                      (int16_t)(end - first), GW_STRIP_ROWS};
    gw_queue_window(display, &window, fresh + first, end - first);
    return true;
}

const gw_addressing gw_addressing_pages = {1, compose_page, plan_page};
