/* A program written against the second release's LVGL adapter. It must keep passing. */
#include <glyphwire/glyphwire.h>
#include <glyphwire/hosted/emulator.h>
#include <glyphwire/ports/lvgl.h>

#include <string.h>

static bool shows_a_label(gw_emulator *emulator, gw_font *font) {
    static uint8_t memory[GW_DISPLAY_MEMORY(128, 64, 1)], buffer[128 * 16];
    static const gw_style style = {.language = "en"};
    static gw_display display;
    static gw_lv_target target;
    gw_display_init(&display,
                    &(gw_display_config){&gw_panel_ssd1306_128x64, gw_emulator_bus(emulator),
                                         memory, sizeof memory});
    lv_display_t *lv_display = lv_display_create(128, 64);
    lv_display_set_color_format(lv_display, LV_COLOR_FORMAT_L8);
    lv_display_set_buffers(lv_display, buffer, NULL, sizeof buffer, LV_DISPLAY_RENDER_MODE_PARTIAL);
    gw_lv_target_init(&target, lv_display, &display);

    lv_obj_t *label = gw_lv_label_create(lv_display_get_screen_active(lv_display), font);
    gw_lv_label_set_font(label, font);
    gw_lv_label_set_style(label, &style);
    bool is_set = gw_lv_label_set_text(label, "Hello") == GW_OK &&
                  strcmp(gw_lv_label_get_text(label), "Hello") == 0;
    lv_refr_now(lv_display);
    lv_obj_delete(label);
    return is_set && target.status == GW_OK &&
           memchr(gw_emulator_glass(emulator).pixels, 255, (size_t)128 * 64) != NULL;
}

int main(void) {
    gw_pack pack;
    lv_font_t lv_font;
    gw_emulator *emulator;
    if (gw_emulator_open(&emulator, &(gw_emulator_config){.panel = "ssd1306-128x64"}, NULL) !=
        GW_OK) {
        return 1;
    }
    gw_pack_open_builtin(&pack);
    gw_lv_font_init(&lv_font, &pack.font);
    bool is_kept =
        GW_LV_IS_SUPPORTED && lv_font.line_height == 10 && shows_a_label(emulator, &pack.font);
    gw_emulator_close(emulator);
    return !is_kept;
}
