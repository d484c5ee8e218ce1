/* From a band to a window: the box around what changed, as the controller aligns it. */
#include "backends/protocol/player.h"

/* The band's rows, from its first that is out of date to its last. */
static gw_rect area_of(const gw_band *band) {
    gw_rect area = {band->left, (int16_t)(band->first * GW_STRIP_ROWS),
                    (int16_t)(band->right - band->left), 0};
    unsigned rows = band->rows;
    for (; (rows & 1U) == 0U; rows >>= 1) {
        area.y++;
    }
    for (; rows != 0U; rows >>= 1) {
        area.height++;
    }
    return area;
}

/* A band that is too wide is halved until it fits, so that painting and sending keep in step. */
static void fit_band(gw_driver *driver, gw_band *band) {
    gw_player *self = gw_player_of(driver);
    const gw_protocol *protocol = self->protocol;
    const gw_panel *panel = driver->link.panel;
    bool is_whole = protocol->alignment == GW_WHOLE_ROWS;
    int32_t rows = gw_min(panel->height - band->first * GW_STRIP_ROWS, GW_STRIP_ROWS);
    band->rows &= (uint8_t)((1U << rows) - 1U);
    band->left = (int16_t)(is_whole ? 0 : band->left & -(int)protocol->alignment);
    int32_t right = gw_window_width(protocol, is_whole ? panel->width : band->right);
    int32_t width = right - band->left;
    while (gw_window_size(protocol, width, GW_STRIP_ROWS) > self->buffer_size) {
        width = gw_window_width(protocol, (width + 1) / 2);
    }
    self->rest = *band;
    self->rest.left = band->right = (int16_t)(band->left + width);
    driver->plan.has_rest = band->right != right;
}

void gw_open_band(gw_driver *driver, gw_band *band, gw_canvas *canvas) {
    gw_player *self = gw_player_of(driver);
    const gw_protocol *protocol = self->protocol;
    if (driver->plan.has_rest) {
        *band = self->rest;
    }
    fit_band(driver, band);
    self->stale_unsent = (uint16_t)(self->stale_unsent + band->stale);
    gw_rect area = area_of(band);
    *canvas = (gw_canvas){.format = protocol->format,
                          .pixels = self->buffer + protocol->row_gap,
                          .stride = gw_row_size(protocol, area.width) + protocol->row_gap,
                          .x = band->left,
                          .y = band->first * GW_STRIP_ROWS,
                          .clip = gw_edges_of(&area),
                          .background = self->background};
    gw_edges strip = {band->left, canvas->y, band->right, canvas->y + GW_STRIP_ROWS};
    /* A strip that is turned in software must be blank all over. */
    protocol->format->fill(canvas, protocol->format->bits == 16U ? &canvas->clip : &strip,
                           GW_INK_CLEAR);
    canvas->clip.right = gw_min(band->right, driver->link.panel->width);
}

/* Rows of pixels in the buffer, and their place on the glass. */
typedef struct block {
    gw_rect area;
    uint8_t *pixels;
    size_t stride;
} block;

static block block_of(const gw_player *self, const gw_band *band) {
    block painted = {area_of(band), self->buffer + self->protocol->row_gap, 0};
    painted.stride = gw_row_size(self->protocol, painted.area.width) + self->protocol->row_gap;
    painted.pixels += (size_t)painted.area.y % GW_STRIP_ROWS * painted.stride;
    return painted;
}

/* Brings the shadow up to date. Returns the box that changed, in bytes and rows of the block. */
static gw_edges keep_block(const gw_driver *driver, const block *painted) {
    const gw_protocol *protocol = gw_player_of(driver)->protocol;
    size_t length = gw_row_size(protocol, painted->area.width);
    size_t stride = gw_shadow_stride(driver);
    uint8_t *kept = gw_shadow_at(driver, &painted->area);
    gw_edges changed = {0, 0, 0, 0};
    for (size_t row = 0; row < (size_t)painted->area.height; row++) {
        const uint8_t *fresh = painted->pixels + row * painted->stride;
        uint8_t *old = kept + row * stride;
        if (memcmp(old, fresh, length) == 0) {
            continue;
        }
        gw_edges run = {0, (int32_t)row, (int32_t)length, (int32_t)row + 1};
        while (old[run.left] == fresh[run.left]) {
            run.left++;
        }
        while (old[run.right - 1] == fresh[run.right - 1]) {
            run.right--;
        }
        gw_unite(&changed, &run);
        memcpy(old, fresh, length);
    }
    return changed;
}

/* Narrows the block to a box from keep_block(), and closes up its rows. */
static void crop_block(const gw_protocol *protocol, block *painted, const gw_edges *changed) {
    int32_t left = 0;
    int32_t right = painted->area.width;
    if (protocol->alignment != GW_WHOLE_ROWS) {
        int32_t bits = protocol->format->bits;
        left = changed->left * 8 / bits & -(int32_t)protocol->alignment;
        right = gw_window_width(protocol, (changed->right * 8 + bits - 1) / bits);
    }
    size_t length = gw_row_size(protocol, right - left);
    const uint8_t *from = painted->pixels + gw_row_size(protocol, left);
    for (int32_t row = changed->top; row < changed->bottom; row++) {
        memmove(painted->pixels + (size_t)(row - changed->top) * (length + protocol->row_gap),
                from + (size_t)row * painted->stride, length);
    }
    painted->area =
        (gw_rect){(int16_t)(painted->area.x + left), (int16_t)(painted->area.y + changed->top),
                  (int16_t)(right - left), (int16_t)(changed->bottom - changed->top)};
}

static void hand_over(gw_player *self, const block *painted) {
    gw_exchange_buffers(self);
    self->waiting = painted->area;
    self->waiting_pixels = painted->pixels - self->protocol->row_gap;
    self->due |= GW_DUE_WINDOW;
}

gw_status gw_send_band(gw_driver *driver, const gw_band *band) {
    gw_player *self = gw_player_of(driver);
    block painted = block_of(self, band);
    self->stale_unsent = (uint16_t)(self->stale_unsent - band->stale);
    if (driver->shadow != NULL) {
        gw_edges changed = keep_block(driver, &painted);
        self->has_news |= !gw_is_empty(&changed);
        if (!band->stale && gw_is_empty(&changed)) {
            return GW_OK;
        }
        if (!band->stale) {
            crop_block(self->protocol, &painted, &changed);
        }
    }
    hand_over(self, &painted);
    return GW_PENDING;
}

bool gw_clear_band(gw_driver *driver) {
    gw_player *self = gw_player_of(driver);
    const gw_panel *panel = driver->link.panel;
    gw_band band = {.right = panel->width, .first = self->rest.end, .rows = UINT8_MAX};
    band.end = (uint8_t)(band.first + 1U);
    if (!driver->plan.has_rest && band.first * GW_STRIP_ROWS >= panel->height) {
        return false;
    }
    gw_canvas canvas;
    gw_open_band(driver, &band, &canvas);
    block blank = block_of(self, &band);
    hand_over(self, &blank);
    return true;
}
