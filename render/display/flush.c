/*
 * The flush, blocking or by steps. It goes in sweeps:
 *
 *   RESTING -> PAINTING -> ENDING -> RESTING
 *
 * A sweep lays out what is due, then goes once down the strips that are dirty, taking at most two
 * spans from each. Damage that comes meanwhile may have to wait for the next sweep. So something
 * that changes all the time can neither starve the rest nor put off the report of a failure.
 */
#include "render/display/display.h"

typedef enum phase { RESTING, PAINTING, ENDING } phase;

/* What becomes of a band. */
typedef enum outcome {
    PAINTED, /* It is sent. */
    BUSY,    /* It keeps its damage, and the glass keeps what it showed. */
    FAILED   /* It keeps its damage, and is sent as far as it was painted. */
} outcome;

/* Leaves what the sweep under way has not reached to the next one. */
static void abandon_sweep(gw_display *display) {
    display->sweep.phase = RESTING;
    display->dirty_first = 0;
    display->dirty_end = display->strip_count;
}

void gw_resend_all(gw_display *display) {
    abandon_sweep(display);
    gw_damage_all(display, true);
}

gw_status gw_check_driver(gw_display *display, gw_status status) {
    if (status > GW_PENDING) {
        gw_resend_all(display);
    }
    return status;
}

GW_INLINE outcome note_result(gw_sweep *sweep, gw_status status) {
    if (status == GW_OK) {
        return PAINTED;
    }
    if (status == GW_PENDING) {
        sweep->was_busy = true;
        return BUSY;
    }
    sweep->failure = (uint8_t)status;
    return FAILED;
}

GW_INLINE void begin_sweep(gw_display *display) {
    gw_sweep *sweep = &display->sweep;
    sweep->began_in_this_call = true;
    sweep->failure = GW_OK;
    sweep->was_busy = sweep->is_second_span = false;
    gw_status (*prepare)(void *) = display->prepare;
    if (prepare != NULL) {
        display->prepare = NULL;
        if (note_result(sweep, prepare(display->content)) != PAINTED) {
            display->prepare = prepare;
        }
    }
    sweep->strip = display->dirty_first;
    sweep->end = display->dirty_end;
    display->dirty_first = display->strip_count;
    display->dirty_end = 0;
}

GW_INLINE gw_status paint(const gw_display *display, gw_canvas *canvas) {
    if (display->paint == NULL) {
        return GW_OK;
    }
    return display->paints_glass
               ? display->paint(display->content, canvas)
               : gw_paint_through_view(display, display->paint, display->content, canvas);
}

/* Paints and sends the sweep's next band. Returns the driver's status, or ends the sweep. */
GW_NOINLINE gw_status flush_band(gw_display *display, bool blocking) {
    gw_band band;
    gw_canvas canvas;
    if (!gw_driver_has_rest(&display->driver) && !gw_damage_take(display, &band)) {
        display->sweep.phase = ENDING;
        return GW_OK;
    }
    gw_driver_open(&display->driver, &band, &canvas);
    outcome result = note_result(&display->sweep, paint(display, &canvas));
    if (result != PAINTED) {
        gw_damage_keep(display, &band);
    }
    return result == BUSY ? GW_OK : gw_driver_send(&display->driver, &band, blocking);
}

/* Whether the flush must stop at what its sweep met. If so, sets what it returns. */
GW_INLINE bool gives_up(const gw_display *display, uint32_t *waited_us, gw_status *result) {
    const gw_sweep *sweep = &display->sweep;
    *result = (gw_status)sweep->failure;
    if (!sweep->was_busy) {
        return *result != GW_OK;
    }
    if (*result == GW_OK) {
        *result = waited_us != NULL ? GW_ERR_TIMEOUT : GW_PENDING;
    }
    return waited_us == NULL || !gw_driver_pause(&display->driver, waited_us);
}

/* A step has no `waited_us`. */
static gw_status advance(gw_display *display, uint32_t *waited_us) {
    if (display->damage == NULL) {
        return GW_ERR_ARGUMENT;
    }
    gw_driver *driver = &display->driver;
    gw_sweep *sweep = &display->sweep;
    bool blocking = waited_us != NULL;
    sweep->began_in_this_call = false;
    gw_status status = gw_driver_is_settled(driver) ? GW_OK : gw_driver_settle(driver, blocking);
    while (status == GW_OK) {
        if (sweep->phase == RESTING) {
            /* Layout that a whole sweep has left due, and no worse for it, is out of sight. */
            if (display->dirty_end == 0U &&
                (display->prepare == NULL || (sweep->began_in_this_call && !sweep->was_busy))) {
                return GW_OK;
            }
            begin_sweep(display);
            sweep->phase = PAINTING;
        } else if (sweep->phase == PAINTING) {
            status = flush_band(display, blocking);
            if (status == GW_OK && !blocking && sweep->phase == PAINTING) {
                return GW_PENDING;
            }
        } else {
            gw_status result;
            if ((status = gw_driver_end_frame(driver, sweep->was_busy, blocking)) != GW_OK) {
                break;
            }
            sweep->phase = RESTING;
            if (gives_up(display, waited_us, &result)) {
                return result;
            }
        }
    }
    return gw_check_driver(display, status);
}

gw_status gw_display_flush(gw_display *display) {
    /* A sweep that steps began may have passed what has changed since, or failed on it. */
    if (display->sweep.phase != RESTING) {
        abandon_sweep(display);
    }
    uint32_t waited_us = 0;
    return advance(display, &waited_us);
}

gw_status gw_display_step(gw_display *display) {
    return advance(display, NULL);
}
