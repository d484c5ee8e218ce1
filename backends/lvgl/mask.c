#include "mask.h"

#if GW_LV_IS_SUPPORTED

#include <lvgl_private.h>

typedef struct gw_lv_mask {
    struct gw_lv_mask *next;
    lv_draw_buf_t *image;
} gw_lv_mask;

static void free_all(gw_lv_masks *masks) {
    while (masks->first != NULL) {
        gw_lv_mask *mask = masks->first;
        masks->first = mask->next;
        lv_image_cache_drop(mask->image);
        lv_draw_buf_destroy(mask->image);
        lv_free(mask);
    }
}

static void on_flush(lv_event_t *event) {
    free_all(lv_event_get_user_data(event));
}

void gw_lv_masks_follow(gw_lv_masks *masks, lv_display_t *display) {
    free_all(masks);
    if (masks->display != NULL) {
        (void)lv_display_remove_event_cb_with_user_data(masks->display, on_flush, masks);
    }
    if (display != NULL) {
        lv_display_add_event_cb(display, on_flush, LV_EVENT_FLUSH_START, masks);
    }
    masks->display = display;
}

static lv_draw_buf_t *add_image(gw_lv_masks *masks, gw_rect area, lv_color_format_t format) {
    gw_lv_mask *mask = lv_malloc(sizeof *mask);
    if (mask == NULL) {
        return NULL;
    }
    mask->image = lv_draw_buf_create((uint32_t)area.width, (uint32_t)area.height, format, 0);
    if (mask->image == NULL) {
        lv_free(mask);
        return NULL;
    }
    lv_memzero(mask->image->data, mask->image->data_size);
    mask->next = masks->first;
    masks->first = mask;
    return mask->image;
}

static bool has_colors(const gw_style *style) {
    for (size_t i = 0; i < style->span_count; i++) {
        if (style->spans[i].color != 0U) {
            return true;
        }
    }
    return false;
}

/* An RGB565A8 image: rows of colours, then rows of opacities at half the stride. */
typedef struct planes {
    const lv_draw_buf_t *image;
    gw_rect area;
} planes;

static void draw_run(void *context, const gw_pixel_run *run) {
    const planes *to = context;
    size_t stride = to->image->header.stride / 2U;
    size_t at = (size_t)(run->y - to->area.y) * stride + (size_t)(run->x - to->area.x);
    uint16_t *colors = (uint16_t *)(void *)to->image->data + at;
    uint8_t *opacities = to->image->data + 2U * stride * (size_t)to->area.height + at;
    for (int32_t i = 0; i < run->width; i++) {
        int old = opacities[i];
        int goal = run->ink == GW_INK_INVERT ? UINT8_MAX - old : UINT8_MAX;
        opacities[i] = (uint8_t)(old + (goal - old) * run->coverage / UINT8_MAX);
        colors[i] = (uint16_t)run->color;
    }
}

gw_status gw_lv_masks_draw(gw_lv_masks *masks, lv_layer_t *layer, const gw_text *text,
                           const lv_area_t *area, const lv_draw_label_dsc_t *look) {
    const gw_rect part = {(int16_t)area->x1, (int16_t)area->y1, (int16_t)lv_area_get_width(area),
                          (int16_t)lv_area_get_height(area)};
    bool is_colored = has_colors(text->style);
    lv_draw_buf_t *image =
        add_image(masks, part, is_colored ? LV_COLOR_FORMAT_RGB565A8 : LV_COLOR_FORMAT_A8);
    if (image == NULL) {
        return GW_ERR_MEMORY;
    }
    lv_draw_image_dsc_t blend;
    lv_draw_image_dsc_init(&blend);
    blend.src = image;
    blend.opa = look->opa;
    blend.recolor = look->color; /* The colour of an A8 image. Others ignore it. */

    gw_canvas canvas;
    const gw_run_sink sink = {draw_run, &(planes){image, part}};
    if (is_colored) {
        gw_canvas_init_runs(&canvas, part, &sink);
        gw_canvas_set_color(&canvas, GW_RGB565(lv_color_to_u16(look->color)));
    } else {
        (void)gw_canvas_init_stride(&canvas, &gw_pixels_grey8, part, image->data, image->data_size,
                                    image->header.stride);
    }
    gw_status status = gw_text_draw(text, &canvas, GW_INK_SET);
    lv_draw_buf_flush_cache(image, NULL);
    lv_draw_image(layer, &blend, area);
    return status;
}

#endif
