/* A gw_display as the place that LVGL flushes to. */
#include <glyphwire/ports/lvgl.h>
#include <glyphwire/present.h>

#if GW_LV_IS_SUPPORTED

#define I1_PALETTE_SIZE 8U

static const gw_pixel_format *format_of(lv_color_format_t format) {
    switch (format) {
    case LV_COLOR_FORMAT_I1:
        return &gw_pixels_rows;
    case LV_COLOR_FORMAT_L8:
        return &gw_pixels_grey8;
    case LV_COLOR_FORMAT_RGB565:
        return &gw_pixels_rgb565_le;
    case LV_COLOR_FORMAT_RGB565_SWAPPED:
        return &gw_pixels_rgb565_be;
    default:
        return NULL;
    }
}

/* LVGL gives a partial buffer the shape of each area. Any other has the shape of the screen. */
static gw_status send(gw_lv_target *target, lv_display_t *lv_display, gw_rect area) {
    const lv_draw_buf_t *buffer = lv_display_get_buf_active(lv_display);
    const gw_pixel_format *format = format_of(lv_display_get_color_format(lv_display));
    if (format == NULL) {
        return GW_ERR_UNSUPPORTED;
    }
    const gw_rect screen = {0, 0, (int16_t)lv_display_get_horizontal_resolution(lv_display),
                            (int16_t)lv_display_get_vertical_resolution(lv_display)};
    bool is_frame = buffer->header.w >= screen.width && buffer->header.h >= screen.height;
    size_t skipped = format == &gw_pixels_rows ? I1_PALETTE_SIZE : 0U;
    gw_status status = gw_canvas_init_stride(&target->canvas, format, is_frame ? screen : area,
                                             buffer->data + skipped, buffer->data_size - skipped,
                                             buffer->header.stride);
    if (status != GW_OK || !is_frame) {
        return status == GW_OK ? gw_display_present_tile(target->display, &target->canvas) : status;
    }
    gw_display_set_frame(target->display, &target->canvas);
    gw_display_invalidate(target->display, area);
    return lv_display_flush_is_last(lv_display) ? gw_display_flush(target->display) : GW_OK;
}

/* After a failure the rest of the refresh is dropped, since each part might wait a second. */
static void flush(lv_display_t *lv_display, const lv_area_t *area, uint8_t *pixels) {
    (void)pixels;
    gw_lv_target *target = lv_display_get_driver_data(lv_display);
    if (target->so_far == GW_OK) {
        target->so_far =
            send(target, lv_display,
                 (gw_rect){(int16_t)area->x1, (int16_t)area->y1, (int16_t)lv_area_get_width(area),
                           (int16_t)lv_area_get_height(area)});
    }
    target->status = target->so_far;
    lv_display_flush_ready(lv_display);
}

/* LVGL forbids this while it renders. */
static void retry_if_failed(lv_event_t *event) {
    lv_display_t *lv_display = lv_event_get_user_data(event);
    gw_lv_target *target = lv_display_get_driver_data(lv_display);
    if (target->so_far != GW_OK) {
        target->so_far = GW_OK;
        lv_obj_invalidate(lv_display_get_layer_sys(lv_display));
    }
}

void gw_lv_target_init(gw_lv_target *target, lv_display_t *lv_display, gw_display *display) {
    *target = (gw_lv_target){.display = display};
    lv_display_set_driver_data(lv_display, target);
    lv_display_set_flush_cb(lv_display, flush);
    lv_display_add_event_cb(lv_display, retry_if_failed, LV_EVENT_REFR_READY, lv_display);
}

#endif
