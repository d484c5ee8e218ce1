/* A program written against the second release: emulated colour glass of one's own. */
#include <glyphwire/glyphwire.h>
#include <glyphwire/hosted/emulator.h>

int main(void) {
    static uint8_t memory[GW_DISPLAY_MEMORY_NO_SHADOW(240, 280, 16)];
    gw_panel panel = gw_panel_st7789_240x320;
    panel.height = 280;
    panel.row_offset = 20;
    gw_emulator *emulator;
    const gw_emulator_config config = {.glass = &panel, .backlight_pin = true, .no_busy_pin = true};
    if (gw_emulator_open(&emulator, &config, NULL) != GW_OK) {
        return 1;
    }
    gw_display display;
    const gw_display_config wiring = {&panel, gw_emulator_bus(emulator), memory, sizeof memory};
    bool works = gw_display_init(&display, &wiring) == GW_OK;
    gw_display_set_background(&display, GW_RGB(255, 0, 0));
    works = works && gw_display_flush(&display) == GW_OK;

    const uint8_t *last = gw_emulator_rgb(emulator) + 3 * (240 * 280 - 1);
    const gw_panel_state state = gw_emulator_state(emulator);
    works = works && last[0] == 255 && last[2] == 0 && state.backlight == 255 && !state.asleep &&
            !state.dark_ink && state.microseconds > 0 &&
            state.full_refreshes + state.partial_refreshes == 0 &&
            gw_emulator_violation(emulator) == NULL;
    works = works && gw_emulator_save_png(emulator, "/dev/null", GW_ROTATE_0, NULL) == GW_OK;
    gw_emulator_close(emulator);
    return !works;
}
