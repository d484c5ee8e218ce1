/*
 * Text as images for LVGL to blend. It draws an image some time after it is asked to, so each is
 * kept in a list until the display flushes.
 */
#ifndef GW_BACKENDS_LVGL_MASK_H
#define GW_BACKENDS_LVGL_MASK_H

#include <glyphwire/ports/lvgl.h>

#if GW_LV_IS_SUPPORTED

typedef struct gw_lv_masks {
    struct gw_lv_mask *first;
    lv_display_t *display; /* Whose flush frees them, or NULL. */
} gw_lv_masks;

/* Draws the part of the text inside `area`. Returns as gw_text_draw() does, or GW_ERR_MEMORY. */
gw_status gw_lv_masks_draw(gw_lv_masks *masks, lv_layer_t *layer, const gw_text *text,
                           const lv_area_t *area, const lv_draw_label_dsc_t *look);

/* Frees the images, and from now on has that display free them. NULL is none. */
void gw_lv_masks_follow(gw_lv_masks *masks, lv_display_t *display);

#endif
#endif
