/*
 * Planning for grey controllers, which fill a rectangle at a time. Comparing with the shadow
 * leaves, for each byte-column of the strip, a mask of the rows that changed. Going rightwards, a
 * column joins the open window if that costs no more than opening its own.
 */
#include "backends/display/display.h"

typedef struct row_range {
    size_t first, count;
} row_range;

/* From the lowest set bit to the highest. `rows` must not be 0. */
static row_range range_of(unsigned rows) {
    row_range range = {0, 0};
    for (; (rows & 1U) == 0U; rows >>= 1) {
        range.first++;
    }
    for (; rows != 0U; rows >>= 1) {
        range.count++;
    }
    return range;
}

static size_t shadow_stride(const gw_display *display) {
    return display->strip_size / GW_STRIP_ROWS;
}

static uint8_t *shadow_row(const gw_display *display, size_t row) {
    return display->shadow +
           ((size_t)display->strip_index * GW_STRIP_ROWS + row) * shadow_stride(display);
}

/* The masks lie after the strip's pixels. */
static uint8_t *changed_rows(const gw_display *display) {
    return display->strip + display->strip_size;
}

static void compare_rows(gw_display *display, const gw_canvas *canvas) {
    size_t first = (size_t)display->next / 2U;
    uint8_t *changed = memset(changed_rows(display) + first, 0, canvas->stride);
    row_range rows = range_of(display->strip_rows);
    for (size_t row = rows.first; row < rows.first + rows.count; row++) {
        const uint8_t *fresh = canvas->pixels + row * canvas->stride;
        uint8_t *kept = shadow_row(display, row) + first;
        if (display->comparing && memcmp(fresh, kept, canvas->stride) == 0) {
            continue;
        }
        for (size_t i = 0; i < canvas->stride; i++) {
            if (fresh[i] != kept[i] || !display->comparing) {
                kept[i] = fresh[i];
                changed[i] = (uint8_t)(changed[i] | 1U << row);
            }
        }
    }
}

/* Rows are as long as the span, so that without a shadow the strip is a window's data as it is. */
static gw_status paint_band(gw_display *display) {
    int32_t top = (int32_t)display->strip_index * GW_STRIP_ROWS;
    int32_t height = gw_min(display->link.panel->height - top, GW_STRIP_ROWS);
    display->strip_rows &= (uint8_t)((1U << height) - 1U);
    display->next = (int16_t)(display->next & ~1);
    display->end = (int16_t)((display->end + 1) & ~1);
    row_range rows = range_of(display->strip_rows);
    const gw_canvas band = {.format = &gw_pixels_grey4,
                            .pixels = display->strip,
                            .stride = (size_t)(display->end - display->next) / 2U,
                            .x = display->next,
                            .y = top,
                            .clip = {display->next, top + (int32_t)rows.first, display->end,
                                     top + (int32_t)(rows.first + rows.count)}};
    memset(band.pixels, 0, band.stride * GW_STRIP_ROWS);
    gw_canvas for_painter = band;
    gw_paint_strip(display, &for_painter);
    if (display->shadow != NULL) {
        compare_rows(display, &band);
    }
    return GW_PENDING;
}

static void queue_rows(gw_display *display, size_t first, size_t width, row_range rows,
                       const uint8_t *data) {
    gw_rect window = {(int16_t)(2U * first + display->link.panel->column_offset),
                      (int16_t)(gw_strip_ram_row(display) + (int)rows.first), (int16_t)(2U * width),
                      (int16_t)rows.count};
    gw_queue_window(display, &window, data, width * rows.count);
    display->next = (int16_t)(2U * (first + width));
}

/* Widens a window that starts at the changed column `first`, and returns its width. */
static size_t grow_window(const gw_display *display, size_t first, size_t end, unsigned *rows) {
    const uint8_t *changed = changed_rows(display);
    size_t width = 1;
    *rows = changed[first];
    size_t height = range_of(*rows).count;
    for (size_t column = first + 1U; column < end; column++) {
        if (changed[column] == 0U) {
            continue;
        }
        size_t joint_height = range_of(*rows | changed[column]).count;
        size_t apart = width * height + display->bridge + range_of(changed[column]).count;
        if ((column + 1U - first) * joint_height > apart) {
            break;
        }
        width = column + 1U - first;
        height = joint_height;
        *rows |= changed[column];
    }
    return width;
}

static gw_status plan_window(gw_display *display) {
    size_t first = (size_t)display->next / 2U;
    size_t end = (size_t)display->end / 2U;
    if (display->shadow == NULL) {
        row_range rows = range_of(display->strip_rows);
        queue_rows(display, first, end - first, rows, display->strip + rows.first * (end - first));
        return GW_PENDING;
    }
    while (first < end && changed_rows(display)[first] == 0U) {
        first++;
    }
    if (first == end) {
        display->next = display->end;
        return GW_OK;
    }
    unsigned mask;
    size_t width = grow_window(display, first, end, &mask);
    row_range rows = range_of(mask);
    for (size_t i = 0; i < rows.count; i++) {
        memcpy(display->strip + i * width, shadow_row(display, rows.first + i) + first, width);
    }
    queue_rows(display, first, width, rows, display->strip);
    return GW_PENDING;
}

const gw_addressing gw_addressing_grey_windows = {4, false, paint_band, plan_window};
