#include "tests/render/scene/stage.h"

void stage_open(stage *self, const gw_panel *panel, bool has_shadow, gw_rotation rotation) {
    size_t bits = gw_panel_bits(panel);
    size_t size = has_shadow ? GW_DISPLAY_MEMORY(panel->width, panel->height, bits)
                             : GW_DISPLAY_MEMORY_NO_SHADOW(panel->width, panel->height, bits);
    memset(self, 0, sizeof *self);
    assert_ok(gw_emulator_open(&self->emulator, &(gw_emulator_config){.panel = panel->name}, NULL));
    gw_display_config config = {panel, gw_emulator_bus(self->emulator), self->memory, size};
    assert_ok(gw_display_init(&self->display, &config));
    gw_display_set_rotation(&self->display, rotation, false);
    self->is_upside_down = rotation == GW_ROTATE_180;
    self->screen = gw_display_bounds(&self->display);
    assert_ok(gw_canvas_init(&self->expected,
                             bits == 1   ? &gw_pixels_pages
                             : bits == 4 ? &gw_pixels_grey4
                                         : &gw_pixels_rgb565_le,
                             self->screen, self->expected_pixels, sizeof self->expected_pixels));
    (void)stage_flush(self);
}

void stage_close(stage *self) {
    gw_emulator_close(self->emulator);
}

int stage_flush(stage *self) {
    uint64_t before = gw_emulator_traffic(self->emulator).bytes;
    assert_ok(gw_display_flush(&self->display));
    return (int)(gw_emulator_traffic(self->emulator).bytes - before);
}

int stage_check(stage *self) {
    int bytes = stage_flush(self);
    gw_bitmap glass = gw_emulator_glass(self->emulator);
    gw_bitmap expected = {self->expected_pixels, glass.width, glass.height,
                          self->expected.format == &gw_pixels_pages ? GW_PACKING_PAGES
                                                                    : GW_PACKING_GREY4};
    if (gw_emulator_violation(self->emulator) != NULL) {
        fail_msg("%s", gw_emulator_violation(self->emulator));
    }
    const uint8_t *rgb =
        self->expected.format == &gw_pixels_rgb565_le ? gw_emulator_rgb(self->emulator) : NULL;
    int count = glass.width * glass.height;
    for (int i = 0; i < count; i++) {
        int place = self->is_upside_down ? count - 1 - i : i;
        const uint8_t *color = &self->expected_pixels[2 * i];
        if (rgb != NULL ? rgb565_of(rgb + 3 * place) != (color[0] | color[1] << 8)
                        : glass.pixels[place] !=
                              gw_bitmap_pixel(&expected, i % glass.width, i / glass.width)) {
            fail_msg("pixel %d,%d differs", i % glass.width, i / glass.width);
        }
    }
    memset(self->expected_pixels, 0, 2 * (size_t)count);
    return bytes;
}
