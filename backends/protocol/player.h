/* The driver for controllers with a protocol. Its state comes first in the display's memory. */
#ifndef GW_BACKENDS_PROTOCOL_PLAYER_H
#define GW_BACKENDS_PROTOCOL_PLAYER_H

#include "backends/driver/driver.h"

#include "render/raster/raster.h"

/* One call that a protocol made. */
typedef struct gw_action {
    uint8_t kind;
    uint8_t opcode;
    uint16_t size; /* Or a time, a level, or the rows that have been sent. */
    union {
        const uint8_t *bytes;
        uint8_t arguments[GW_ARGUMENTS_MAX];
    };
} gw_action;

/* What the player has to do, the most urgent first. Clearing is a run of windows. */
enum {
    GW_DUE_START = 0x01,
    GW_DUE_RECOVER = 0x02,
    GW_DUE_WINDOW = 0x04,
    GW_DUE_SHOW = 0x08,
    GW_DUE_SETTINGS = 0x10,
    GW_DUE_CLEAR = 0x20,
    GW_DUE_POWER = 0x40
};

typedef struct gw_player {
    gw_script script;
    const gw_protocol *protocol;

    /* The task. */
    uint8_t due;
    uint8_t task;
    bool has_more_parts;
    bool is_starting;  /* A fault now calls for another start. */
    bool owes_recover; /* For a fault or a warm start. */

    /* Shows. */
    uint8_t frames_put_off; /* Those skipped in a row, since their pictures were not whole. */
    bool has_news;          /* The next differs from the last, or may. */
    uint16_t stale_unsent;  /* Bands of this frame in which RAM is still not to be trusted. */
    uint32_t digest, shown_digest; /* With no shadow: of this frame's windows, and the last's. */

    /* Its script. */
    uint8_t next, count;
    bool is_too_long;
    uint8_t arguments_owed; /* By the command that a list has reached. */
    uint8_t outbox[20];     /* Lists pass through here, since DMA may not reach flash. */
    gw_action actions[GW_SCRIPT_MAX];

    /* Bands. With two buffers, one is painted while the other is sent. */
    uint8_t *buffer, *other_buffer;
    uint16_t buffer_size;
    uint16_t background;
    gw_band rest;
    gw_rect waiting; /* The window that is due, */
    uint8_t *waiting_pixels;
    gw_edges changed; /* and all windows since the last show. */

    /* Named here, so that a program with no protocol does not link it to turn its screen. */
    const struct gw_turner *row_turner;
    uint8_t turns;
    gw_panel turned; /* The panel with its sides exchanged, for the renderer to see. */
} gw_player;

GW_INLINE gw_player *gw_player_of(const gw_driver *driver) {
    return (gw_player *)(void *)driver->strip;
}

GW_INLINE void gw_exchange_buffers(gw_player *self) {
    uint8_t *buffer = self->buffer;
    self->buffer = self->other_buffer;
    self->other_buffer = buffer;
}

GW_INLINE size_t gw_row_size(const gw_protocol *protocol, int32_t width) {
    return (size_t)((uint32_t)width * protocol->format->bits / 8U);
}

/* A width, rounded up as windows are. */
GW_INLINE int32_t gw_window_width(const gw_protocol *protocol, int32_t width) {
    int32_t spare = protocol->alignment != GW_WHOLE_ROWS ? protocol->alignment - 1 : 7;
    return (width + spare) & ~spare;
}

/* Where the top left of an area lies in the shadow. */
GW_INLINE uint8_t *gw_shadow_at(const gw_driver *driver, const gw_rect *area) {
    return driver->shadow + (size_t)area->y * gw_shadow_stride(driver) +
           gw_row_size(gw_player_of(driver)->protocol, area->x);
}

/* The bytes that rows take with their gaps. */
GW_INLINE uint32_t gw_window_size(const gw_protocol *protocol, int32_t width, int32_t rows) {
    return (uint32_t)(gw_row_size(protocol, width) + protocol->row_gap) * (uint32_t)rows +
           protocol->row_gap;
}

GW_INLINE bool gw_has_color(const gw_protocol *protocol) {
    return protocol->format->bits == 16U;
}

GW_INLINE void gw_set_shadow_stride(gw_driver *driver, const gw_protocol *protocol, int32_t width) {
    driver->strip_size =
        (uint16_t)(gw_row_size(protocol, gw_window_width(protocol, width)) * GW_STRIP_ROWS);
}

/* settings.c */

/* Gives the link the panel as it is now, and as the controller is turned. */
void gw_take_panel(gw_driver *driver);

/* script.c */

/* On an idle link: plays some of the next action. GW_PENDING if the controller is busy. */
gw_status gw_play_action(gw_driver *driver, bool blocking);

/* Drops the rest of the script, but for the arguments of a command that has begun. */
void gw_cut_script(gw_player *self);

/* Takes pixels from how they are painted to what the controller is to be sent. */
void gw_apply_polarity(const gw_player *self, uint8_t *bytes, size_t size);

/* bands.c */

void gw_open_band(gw_driver *driver, gw_band *band, gw_canvas *canvas);
gw_status gw_send_band(gw_driver *driver, const gw_band *band);

/* Makes the next blank window due, from the rest of the last on. False after the last strip. */
bool gw_clear_band(gw_driver *driver);

/* shows.c */

/* Counts the window that has just begun towards the next show. */
void gw_note_window(gw_player *self);

/* Returns whether there is anything to show, and if so makes it the script's window. */
bool gw_begin_show(gw_player *self);

gw_status gw_play_show(gw_driver *driver, bool is_partial);

/* tasks.c */

gw_status gw_play_tasks(gw_driver *driver, bool blocking);
gw_status gw_play_start(gw_driver *driver, bool blocking);
gw_status gw_play_power(gw_driver *driver);

#endif
