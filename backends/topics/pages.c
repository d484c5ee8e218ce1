/*
 * Planning for page mode. A window runs from one changed byte to the last that follows it with
 * no gap dearer to send than to skip. While costs add up linearly, no plan is cheaper.
 *
 * The strip and the shadow are compared a word at a time. A gap inside a word is two bytes at
 * most and never worth a move, so only a word's first and last changed bytes matter.
 */
#include "backends/topics/topics.h"

/* A span of the strip and the shadow. Places in it count up to 0, to save a compare. */
typedef struct span {
    const uint8_t *fresh;
    uint8_t *kept;
} span;

/* The bits that differ, with the first column in the lowest byte. */
GW_INLINE uint32_t change_at(span bytes, ptrdiff_t at) {
    return gw_little_endian(*(const gw_quad *)(const void *)(bytes.fresh + at) ^
                            *(gw_quad *)(void *)(bytes.kept + at));
}

GW_INLINE void keep_word(span bytes, ptrdiff_t at) {
    *(gw_quad *)(void *)(bytes.kept + at) = *(const gw_quad *)(const void *)(bytes.fresh + at);
}

/* Whether both halves changed. The first test is the quicker, and usually enough. */
GW_INLINE bool is_dense(uint32_t change) {
    return (change & change >> 16) != 0U || (change > 0xFFFFU && change << 16 != 0U);
}

/* The page being planned. Its window has all but the columns. */
typedef struct page {
    gw_rect window;
    gw_driver *driver;
    const uint8_t *fresh; /* As in its span. */
    ptrdiff_t end_column; /* In RAM. */
} page;

static gw_status send_columns(page *self, ptrdiff_t first, ptrdiff_t end) {
    gw_driver *driver = self->driver;
    self->window.x = (int16_t)(self->end_column + first);
    self->window.width = (int16_t)(end - first);
    size_t command_size = gw_address_window(driver, &self->window);
    return gw_link_write(&driver->link, driver->address, command_size, self->fresh + first,
                         (size_t)(end - first));
}

/*
 * Keeps the changed word at `*at`, and all after it that leave no gap of three bytes. Moves `*at`
 * past them, and returns the place just after their last changed byte.
 */
GW_INLINE ptrdiff_t keep_run(span bytes, ptrdiff_t *at, uint32_t change) {
    keep_word(bytes, *at);
    if ((*at += 4) != 0 && change >> 16 != 0U) {
        /* Two words a round, so that neither change has to be copied to the other's place. */
        for (uint32_t next; is_dense(next = change_at(bytes, *at));) {
            keep_word(bytes, *at);
            if ((*at += 4) == 0 || !is_dense(change = change_at(bytes, *at))) {
                change = next;
                break;
            }
            keep_word(bytes, *at);
            if ((*at += 4) == 0) {
                break;
            }
        }
    }
    return *at - (ptrdiff_t)gw_high_zero_bytes(change);
}

/* If the link is left busy before the last window, `next` says where to go on. */
GW_INLINE gw_status send_changes(page *self, span bytes, ptrdiff_t at) {
    gw_driver *driver = self->driver;
    ptrdiff_t first = 0; /* Of the open window, if there is one. */
    ptrdiff_t last = INT16_MIN / 2;
    do {
        uint32_t change = change_at(bytes, at);
        if (change == 0U) {
            at += 4;
            continue;
        }
        ptrdiff_t changed = at + (ptrdiff_t)gw_low_zero_bytes(change);
        if (changed > last + driver->bridge) {
            gw_status status = first != 0 ? send_columns(self, first, last) : GW_OK;
            if (status != GW_OK) {
                driver->plan.next = (int16_t)(driver->plan.end + at);
                return status;
            }
            first = changed;
        }
        last = keep_run(bytes, &at, change);
    } while (at != 0);
    return first != 0 ? send_columns(self, first, last) : GW_OK;
}

GW_INLINE gw_status plan_page(page *self) {
    gw_driver *driver = self->driver;
    ptrdiff_t end = driver->plan.end;
    ptrdiff_t first = driver->plan.next - end;
    size_t index = driver->plan.strip;
    span bytes = {driver->strip + (index - driver->plan.first_strip) * driver->strip_size + end,
                  driver->shadow};
    self->fresh = bytes.fresh;
    self->window.y = gw_strip_ram_row(driver);
    driver->plan.next = (int16_t)end;
    if (bytes.kept != NULL) {
        bytes.kept += index * driver->strip_size + (size_t)end;
        if (driver->plan.comparing) {
            return send_changes(self, bytes, first);
        }
        memcpy(bytes.kept + first, bytes.fresh + first, (size_t)-first);
    }
    return send_columns(self, first, 0);
}

gw_status gw_plan_pages(gw_driver *driver) {
    page self;
    self.driver = driver;
    self.window.height = GW_STRIP_ROWS;
    self.end_column = driver->plan.end + driver->link.panel->column_offset;
    gw_status status;
    do {
        status = plan_page(&self);
        if (driver->plan.next != driver->plan.end ||
            driver->plan.strip + 1U == driver->plan.end_strip) {
            break;
        }
        driver->plan.strip++;
        driver->plan.next = driver->plan.first;
    } while (status == GW_OK);
    return status;
}

/* Clears columns of a strip, and of the one that lies `apart` bytes on, in one loop. */
GW_INLINE void darken(uint8_t *strip, size_t apart, int32_t left, int32_t right) {
    const uint8_t *end = strip + right;
    uint8_t *at = strip + (left & ~15);
    do {
        gw_clear_16(at);
        gw_clear_16(at + apart);
    } while ((at += 16) < end);
}

void gw_open_pages(gw_driver *driver, gw_band *band, gw_canvas *canvas) {
    const gw_panel *panel = driver->link.panel;
    int32_t top = (int32_t)band->first * GW_STRIP_ROWS;
    int32_t left = band->left;
    int32_t right = band->right;
    if (gw_can_compare(driver, band)) {
        band->left = (int16_t)(left &= ~3);
        band->right = (int16_t)(right = (right + 3) & ~3);
    }
    canvas->format = &gw_pixels_pages;
    canvas->pixels = driver->strip;
    canvas->stride = driver->strip_size;
    canvas->x = 0;
    canvas->y = top;
    canvas->clip.left = left;
    canvas->clip.top = top;
    canvas->clip.right = gw_min(right, panel->width);
    canvas->clip.bottom = gw_min((int32_t)band->end * GW_STRIP_ROWS, panel->height);
    darken(driver->strip, band->end - band->first > 1 ? driver->strip_size : 0U, left, right);
}

gw_status gw_send_pages(gw_driver *driver, const gw_band *band) {
    gw_plan *plan = &driver->plan;
    plan->strip = plan->first_strip = band->first;
    plan->end_strip = band->end;
    plan->next = plan->first = band->left;
    plan->end = band->right;
    plan->comparing = gw_can_compare(driver, band);
    return gw_plan_pages(driver);
}

const gw_addressing gw_addressing_pages = {GW_SPELLS_TOPICS, GW_PLANS_PAGES,
                                           .switch_glass = gw_switch_glass};
