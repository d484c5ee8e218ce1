/*
 * Planning for grey controllers, which fill a rectangle at a time. Comparing with the shadow
 * leaves, for each byte-column of the strip, a mask of the rows that changed. Two plans are priced,
 * and the cheaper is sent:
 * - By bands: the best division of the rows into bands, each with a window around its changes.
 *   A band is then broken wherever a gap in it costs more than a new window.
 * - By columns: going rightwards, a column joins the open window if that costs no more than
 *   opening its own.
 *
 * While a plan is sent, `first` is where the span began, and `strip_rows` has the top row of each
 * band that is left, or nothing if the plan is by columns.
 */
#include "backends/display/display.h"

#define PIXELS_IN_QUAD 8

/* The byte-columns from `left` to just before `right`, and the rows that changed in them. */
typedef struct window {
    size_t left, right;
    unsigned rows;
} window;

/* The row after the last one of `rows`. */
GW_INLINE size_t bottom_of(unsigned rows) {
    static const uint8_t bit_length[16] = {0, 1, 2, 2, 3, 3, 3, 3, 4, 4, 4, 4, 4, 4, 4, 4};
    return rows > 0x0FU ? 4U + bit_length[rows >> 4] : bit_length[rows];
}

/* `rows` must not be 0, here and in height_of(). */
GW_INLINE size_t top_of(unsigned rows) {
    return bottom_of(rows & (0U - rows)) - 1U;
}

static size_t height_of(unsigned rows) {
    return bottom_of(rows) - top_of(rows);
}

GW_INLINE size_t shadow_stride(const gw_display *display) {
    return display->strip_size / GW_STRIP_ROWS;
}

GW_INLINE uint8_t *shadow_row(const gw_display *display, size_t row) {
    return display->shadow +
           ((size_t)display->strip_index * GW_STRIP_ROWS + row) * shadow_stride(display);
}

/* The masks lie after the strip's pixels. */
GW_INLINE uint8_t *changed_rows(const gw_display *display) {
    return display->strip + display->strip_size;
}

/* Brings the shadow up to date, four columns at once, and returns all the rows that changed. */
GW_NOINLINE unsigned compare_rows(const gw_display *display, const gw_canvas *canvas) {
    size_t first = (size_t)canvas->x / 2U;
    size_t top = top_of(display->strip_rows);
    size_t bottom = bottom_of(display->strip_rows);
    gw_quad *masks = memset(changed_rows(display) + first, 0, canvas->stride);
    size_t quads = canvas->stride / sizeof(gw_quad);
    unsigned rows = 0;
    for (size_t row = top; row < bottom; row++) {
        const gw_quad *fresh = (const gw_quad *)(void *)canvas->pixels + row * quads;
        gw_quad *kept = (gw_quad *)(void *)(shadow_row(display, row) + first);
        size_t i = quads;
        do {
            i--;
            uint32_t difference = fresh[i] ^ kept[i];
            if (difference != 0U) {
                /* The top bit of each byte that is not 0. */
                uint32_t low_bits = 0x7FU * GW_EACH_BYTE;
                uint32_t tops = (((difference & low_bits) + low_bits) | difference) & ~low_bits;
                masks[i] |= tops >> (7U - row);
                kept[i] = fresh[i];
                rows |= 1U << row;
            }
        } while (i != 0U);
    }
    return rows;
}

/* Notes for each of `rows` the first column, from `column` by `step`, in which it changed. */
static void find_edges(const uint8_t *changed, unsigned rows, int column, int step,
                       uint16_t edges[GW_STRIP_ROWS]) {
    for (; rows != 0U; column += step) {
        unsigned found = changed[column] & rows;
        rows ^= found;
        for (uint16_t *edge = edges; found != 0U; found >>= 1, edge++) {
            if ((found & 1U) != 0U) {
                *edge = (uint16_t)column;
            }
        }
    }
}

/* Returns the cost of the best bands for the changed `rows`, and sets their `tops`. */
GW_NOINLINE size_t price_bands(const gw_display *display, unsigned rows, uint8_t *tops) {
    uint16_t lefts[GW_STRIP_ROWS] = {0};
    uint16_t lasts[GW_STRIP_ROWS] = {0};
    find_edges(changed_rows(display), rows, display->next / 2, 1, lefts);
    find_edges(changed_rows(display), rows, display->end / 2 - 1, -1, lasts);
    /* For each row, the best plan for the rows above it. */
    struct {
        uint16_t cost;
        uint8_t tops;
    } above[GW_STRIP_ROWS + 1];
    above[0].cost = above[0].tops = 0;
    for (size_t bottom = 1; bottom <= GW_STRIP_ROWS; bottom++) {
        above[bottom] = above[bottom - 1U];
        if ((rows >> (bottom - 1U) & 1U) == 0U) {
            continue;
        }
        size_t left = SIZE_MAX;
        size_t last = 0;
        size_t least = SIZE_MAX;
        for (size_t top = bottom; top-- > 0U;) {
            if ((rows >> top & 1U) == 0U) {
                continue;
            }
            left = lefts[top] < left ? lefts[top] : left;
            last = lasts[top] > last ? lasts[top] : last;
            size_t cost = above[top].cost + display->bridge + (last + 1U - left) * (bottom - top);
            if (cost <= least) {
                least = cost;
                above[bottom].cost = (uint16_t)cost;
                above[bottom].tops = (uint8_t)(above[top].tops | 1U << top);
            }
        }
    }
    *tops = above[GW_STRIP_ROWS].tops;
    return above[GW_STRIP_ROWS].cost;
}

/* Opens a window at the first change of `band` that lies right of it. False if there is none. */
static bool open_window(const gw_display *display, unsigned band, window *area) {
    const uint8_t *changed = changed_rows(display);
    size_t end = (size_t)display->end / 2U;
    for (size_t column = area->right; column < end; column++) {
        if ((changed[column] & band) != 0U) {
            *area = (window){column, column + 1U, changed[column] & band};
            return true;
        }
    }
    return false;
}

static void widen_in_band(const gw_display *display, unsigned band, window *area) {
    const uint8_t *changed = changed_rows(display);
    size_t end = (size_t)display->end / 2U;
    size_t right = area->right;
    unsigned rows = area->rows;
    for (size_t column = right; column < end; column++) {
        if ((changed[column] & band) != 0U) {
            if (column != right && (column - right) * height_of(rows) > display->bridge) {
                break;
            }
            rows |= changed[column] & band;
            right = column + 1U;
        }
    }
    area->right = right;
    area->rows = rows;
}

static void widen_by_columns(const gw_display *display, window *area) {
    const uint8_t *changed = changed_rows(display);
    size_t end = (size_t)display->end / 2U;
    size_t bridge = display->bridge;
    size_t right = area->right;
    unsigned rows = area->rows;
    size_t height = height_of(rows);
    for (size_t column = right; column < end; column++) {
        unsigned own = changed[column];
        if (own == 0U) {
            continue;
        }
        size_t joint_height = (own & ~rows) != 0U ? height_of(rows | own) : height;
        size_t growth = (column + 1U - area->left) * joint_height - (right - area->left) * height;
        if (growth > bridge + 1U && growth > bridge + height_of(own)) {
            break;
        }
        right = column + 1U;
        height = joint_height;
        rows |= own;
    }
    area->right = right;
    area->rows = rows;
}

static bool columns_cost_less(const gw_display *display, size_t limit) {
    window area = {.right = (size_t)display->next / 2U};
    size_t cost = 0;
    while (cost < limit && open_window(display, 0xFF, &area)) {
        widen_by_columns(display, &area);
        cost += display->bridge + (area.right - area.left) * height_of(area.rows);
    }
    return cost < limit;
}

GW_NOINLINE void choose_plan(gw_display *display, unsigned rows) {
    display->first = display->next;
    if (rows == 0U) {
        display->next = display->end;
    } else if (columns_cost_less(display, price_bands(display, rows, &display->strip_rows))) {
        display->strip_rows = 0;
    }
}

static void keep_rows(const gw_display *display, const gw_canvas *canvas) {
    for (size_t row = top_of(display->strip_rows); row < bottom_of(display->strip_rows); row++) {
        memcpy(shadow_row(display, row) + canvas->x / 2, canvas->pixels + row * canvas->stride,
               canvas->stride);
    }
}

/*
 * Rows are as long as the span, so that with nothing to compare the strip is a window's data as it
 * is. For comparing, the span grows to whole words.
 */
static gw_status paint_band(gw_display *display) {
    const gw_panel *panel = display->link.panel;
    int32_t top = (int32_t)display->strip_index * GW_STRIP_ROWS;
    display->strip_rows &= (uint8_t)((1U << gw_min(panel->height - top, GW_STRIP_ROWS)) - 1U);
    int spare = display->comparing ? PIXELS_IN_QUAD - 1 : 1;
    display->next = (int16_t)(display->next & ~spare);
    display->end = (int16_t)((display->end + spare) & ~spare);
    const gw_canvas band = {.format = &gw_pixels_grey4,
                            .pixels = display->strip,
                            .stride = (size_t)(display->end - display->next) / 2U,
                            .x = display->next,
                            .y = top,
                            .clip = {display->next, top + (int32_t)top_of(display->strip_rows),
                                     gw_min(display->end, panel->width),
                                     top + (int32_t)bottom_of(display->strip_rows)}};
    memset(band.pixels, 0, band.stride * GW_STRIP_ROWS);
    gw_canvas for_painter = band;
    gw_paint_strip(display, &for_painter);
    if (display->comparing) {
        choose_plan(display, compare_rows(display, &band));
    } else if (display->shadow != NULL) {
        keep_rows(display, &band);
    }
    return GW_PENDING;
}

static void queue_area(gw_display *display, const window *area, const uint8_t *data) {
    size_t width = area->right - area->left;
    size_t height = height_of(area->rows);
    gw_rect in_ram = {(int16_t)(2U * area->left + display->link.panel->column_offset),
                      (int16_t)(gw_strip_ram_row(display) + (int)top_of(area->rows)),
                      (int16_t)(2U * width), (int16_t)height};
    gw_queue_window(display, &in_ram, data, width * height);
    display->next = (int16_t)(2U * area->right);
}

/* Gathers the window's rows in the strip, which is free by now. */
static void queue_from_shadow(gw_display *display, const window *area) {
    size_t width = area->right - area->left;
    const uint8_t *from = shadow_row(display, top_of(area->rows)) + area->left;
    for (size_t row = height_of(area->rows); row-- > 0U;) {
        memcpy(display->strip + row * width, from + row * shadow_stride(display), width);
    }
    queue_area(display, area, display->strip);
}

static gw_status plan_window(gw_display *display) {
    size_t next = (size_t)display->next / 2U;
    unsigned tops = display->strip_rows;
    if (!display->comparing) {
        const window whole = {next, (size_t)display->end / 2U, tops};
        queue_area(display, &whole, display->strip + top_of(tops) * (whole.right - next));
        return GW_PENDING;
    }
    unsigned later_tops = tops & (tops - 1U);
    /* From the first top down to the second. */
    unsigned band = tops == 0U ? 0xFFU : (later_tops & (0U - later_tops)) - (tops ^ later_tops);
    window area = {.right = next};
    if (open_window(display, band, &area)) {
        if (tops == 0U) {
            widen_by_columns(display, &area);
        } else {
            widen_in_band(display, band, &area);
        }
        queue_from_shadow(display, &area);
    } else {
        display->next = display->end;
    }
    if (display->next == display->end && later_tops != 0U) {
        display->strip_rows = (uint8_t)later_tops;
        display->next = display->first;
    }
    return GW_PENDING;
}

const gw_addressing gw_addressing_grey_windows = {4, false, &gw_pixels_grey4, paint_band,
                                                  plan_window};
