/* LVGL on a Glyphwire display of up to 320 pixels a row. Call lv_init() and then hello(). */
#include <glyphwire/glyphwire.h>
#include <glyphwire/ports/lvgl.h>

lv_obj_t *hello(gw_display *display) {
    static _Alignas(LV_DRAW_BUF_ALIGN) uint8_t buffer[320 * 16 * 2];
    static gw_lv_target target;
    static gw_pack pack;

    gw_rect screen = gw_display_bounds(display);
    lv_display_t *lv_display = lv_display_create(screen.width, screen.height);
    lv_display_set_color_format(lv_display, LV_COLOR_FORMAT_RGB565);
    lv_display_set_buffers(lv_display, buffer, NULL, sizeof buffer, LV_DISPLAY_RENDER_MODE_PARTIAL);
    gw_lv_target_init(&target, lv_display, display);

    gw_font_arabic_hebrew_16_open(&pack);
    lv_obj_t *label = gw_lv_label_create(lv_display_get_screen_active(lv_display), &pack.font);
    lv_obj_set_width(label, screen.width);
    gw_lv_label_set_text(label, "مرحبا بالعالم");
    return label;
}
