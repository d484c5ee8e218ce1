/*
 * Planning for grey controllers, which fill a rectangle at a time. Comparing with the shadow
 * leaves, for each byte-column of the strip, a mask of the rows that changed. Two plans are priced,
 * and the cheaper is sent:
 * - By bands: the best division of the rows into bands, each with a window around its changes.
 *   A band is then broken wherever a gap in it costs more than a new window.
 * - By columns: going rightwards, a column joins the open window if that costs no more than
 *   opening its own.
 *
 * While a plan is sent, `first` is where the span began, and `rows` has the top row of each
 * band that is left, or nothing if the plan is by columns.
 */
#include "backends/topics/topics.h"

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

GW_INLINE uint8_t *shadow_row(const gw_driver *driver, size_t row) {
    return driver->shadow +
           ((size_t)driver->plan.strip * GW_STRIP_ROWS + row) * gw_shadow_stride(driver);
}

/* The masks lie after the strip's pixels. */
GW_INLINE uint8_t *changed_rows(const gw_driver *driver) {
    return driver->strip + driver->strip_size;
}

/* The strip's rows are as long as the band. */
GW_INLINE size_t band_stride(const gw_driver *driver) {
    return (size_t)(driver->plan.end - driver->plan.next) / 2U;
}

/* Brings the shadow up to date, four columns at once, and returns all the rows that changed. */
GW_NOINLINE unsigned compare_rows(const gw_driver *driver) {
    size_t first = (size_t)driver->plan.next / 2U;
    size_t top = top_of(driver->plan.rows);
    size_t bottom = bottom_of(driver->plan.rows);
    gw_quad *masks = memset(changed_rows(driver) + first, 0, band_stride(driver));
    size_t quads = band_stride(driver) / sizeof(gw_quad);
    unsigned rows = 0;
    for (size_t row = top; row < bottom; row++) {
        const gw_quad *fresh = (const gw_quad *)(void *)driver->strip + row * quads;
        gw_quad *kept = (gw_quad *)(void *)(shadow_row(driver, row) + first);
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
GW_NOINLINE size_t price_bands(const gw_driver *driver, unsigned rows, uint8_t *tops) {
    uint16_t lefts[GW_STRIP_ROWS] = {0};
    uint16_t lasts[GW_STRIP_ROWS] = {0};
    find_edges(changed_rows(driver), rows, driver->plan.next / 2, 1, lefts);
    find_edges(changed_rows(driver), rows, driver->plan.end / 2 - 1, -1, lasts);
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
            size_t cost = above[top].cost + driver->bridge + (last + 1U - left) * (bottom - top);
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
static bool open_window(const gw_driver *driver, unsigned band, window *area) {
    const uint8_t *changed = changed_rows(driver);
    size_t end = (size_t)driver->plan.end / 2U;
    for (size_t column = area->right; column < end; column++) {
        if ((changed[column] & band) != 0U) {
            *area = (window){column, column + 1U, changed[column] & band};
            return true;
        }
    }
    return false;
}

static void widen_in_band(const gw_driver *driver, unsigned band, window *area) {
    const uint8_t *changed = changed_rows(driver);
    size_t end = (size_t)driver->plan.end / 2U;
    size_t right = area->right;
    unsigned rows = area->rows;
    for (size_t column = right; column < end; column++) {
        if ((changed[column] & band) != 0U) {
            if (column != right && (column - right) * height_of(rows) > driver->bridge) {
                break;
            }
            rows |= changed[column] & band;
            right = column + 1U;
        }
    }
    area->right = right;
    area->rows = rows;
}

static void widen_by_columns(const gw_driver *driver, window *area) {
    const uint8_t *changed = changed_rows(driver);
    size_t end = (size_t)driver->plan.end / 2U;
    size_t bridge = driver->bridge;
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

static bool columns_cost_less(const gw_driver *driver, size_t limit) {
    window area = {.right = (size_t)driver->plan.next / 2U};
    size_t cost = 0;
    while (cost < limit && open_window(driver, 0xFF, &area)) {
        widen_by_columns(driver, &area);
        cost += driver->bridge + (area.right - area.left) * height_of(area.rows);
    }
    return cost < limit;
}

GW_NOINLINE void choose_plan(gw_driver *driver, unsigned rows) {
    driver->plan.first = driver->plan.next;
    if (rows == 0U) {
        driver->plan.next = driver->plan.end;
    } else if (columns_cost_less(driver, price_bands(driver, rows, &driver->plan.rows))) {
        driver->plan.rows = 0;
    }
}

static void keep_rows(const gw_driver *driver) {
    for (size_t row = top_of(driver->plan.rows); row < bottom_of(driver->plan.rows); row++) {
        memcpy(shadow_row(driver, row) + driver->plan.next / 2,
               driver->strip + row * band_stride(driver), band_stride(driver));
    }
}

/*
 * Rows are as long as the span, so that with nothing to compare the strip is a window's data as it
 * is. For comparing, the span grows to whole words.
 */
static void open_band(gw_driver *driver, gw_band *band, gw_canvas *canvas) {
    const gw_panel *panel = driver->link.panel;
    int32_t top = (int32_t)band->first * GW_STRIP_ROWS;
    band->rows &= (uint8_t)((1U << gw_min(panel->height - top, GW_STRIP_ROWS)) - 1U);
    int32_t spare = gw_can_compare(driver, band) ? PIXELS_IN_QUAD - 1 : 1;
    band->left = (int16_t)(band->left & ~spare);
    band->right = (int16_t)((band->right + spare) & ~spare);
    *canvas = (gw_canvas){.format = &gw_pixels_grey4,
                          .pixels = driver->strip,
                          .stride = (size_t)(band->right - band->left) / 2U,
                          .x = band->left,
                          .y = top,
                          .clip = {band->left, top + (int32_t)top_of(band->rows),
                                   gw_min(band->right, panel->width),
                                   top + (int32_t)bottom_of(band->rows)}};
    memset(canvas->pixels, 0, canvas->stride * GW_STRIP_ROWS);
}

static gw_status send_band(gw_driver *driver, const gw_band *band) {
    gw_plan *plan = &driver->plan;
    plan->strip = band->first;
    plan->rows = band->rows;
    plan->next = band->left;
    plan->end = band->right;
    plan->comparing = gw_can_compare(driver, band);
    if (plan->comparing) {
        choose_plan(driver, compare_rows(driver));
    } else if (driver->shadow != NULL) {
        keep_rows(driver);
    }
    return GW_PENDING;
}

static void queue_area(gw_driver *driver, const window *area, const uint8_t *data) {
    size_t width = area->right - area->left;
    size_t height = height_of(area->rows);
    gw_rect in_ram = {(int16_t)(2U * area->left + driver->link.panel->column_offset),
                      (int16_t)(gw_strip_ram_row(driver) + (int)top_of(area->rows)),
                      (int16_t)(2U * width), (int16_t)height};
    gw_queue_window(driver, &in_ram, data, width * height);
    driver->plan.next = (int16_t)(2U * area->right);
}

/* Gathers the window's rows in the strip, which is free by now. */
static void queue_from_shadow(gw_driver *driver, const window *area) {
    size_t width = area->right - area->left;
    const uint8_t *from = shadow_row(driver, top_of(area->rows)) + area->left;
    for (size_t row = height_of(area->rows); row-- > 0U;) {
        memcpy(driver->strip + row * width, from + row * gw_shadow_stride(driver), width);
    }
    queue_area(driver, area, driver->strip);
}

static gw_status plan_window(gw_driver *driver) {
    size_t next = (size_t)driver->plan.next / 2U;
    unsigned tops = driver->plan.rows;
    if (!driver->plan.comparing) {
        const window whole = {next, (size_t)driver->plan.end / 2U, tops};
        queue_area(driver, &whole, driver->strip + top_of(tops) * (whole.right - next));
        return GW_PENDING;
    }
    unsigned later_tops = tops & (tops - 1U);
    /* From the first top down to the second. */
    unsigned band = tops == 0U ? 0xFFU : (later_tops & (0U - later_tops)) - (tops ^ later_tops);
    window area = {.right = next};
    if (open_window(driver, band, &area)) {
        if (tops == 0U) {
            widen_by_columns(driver, &area);
        } else {
            widen_in_band(driver, band, &area);
        }
        queue_from_shadow(driver, &area);
    } else {
        driver->plan.next = driver->plan.end;
    }
    if (driver->plan.next == driver->plan.end && later_tops != 0U) {
        driver->plan.rows = (uint8_t)later_tops;
        driver->plan.next = driver->plan.first;
    }
    return GW_PENDING;
}

/* A window may continue the last with no address, so a lost byte would shift all later frames. */
static gw_status forget_pointer(gw_driver *driver, bool is_partial) {
    (void)is_partial;
    driver->window.width = 0;
    return GW_OK;
}

const gw_addressing gw_addressing_grey_windows = {
    GW_SPELLS_TOPICS,          .switch_glass = gw_switch_glass, .open = open_band,
    .send = send_band,         .end_frame = forget_pointer,     .resume = plan_window,
    .format = &gw_pixels_grey4};
