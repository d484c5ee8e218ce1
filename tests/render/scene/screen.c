#include "tests/render/scene/screen.h"

static void start_display(screen *self, shadow_kind shadow) {
    int width = self->panel.width;
    int height = self->panel.height;
    size_t bits = gw_panel_bits(&self->panel);
    const size_t sizes[] = {GW_DISPLAY_MEMORY_NO_SHADOW(width, height, bits),
                            GW_DISPLAY_MEMORY_LEAN(width, height, bits),
                            GW_DISPLAY_MEMORY(width, height, bits)};
    /* Unaligned, and of the exact size, so that ASan sees any overrun. */
    free(self->memory);
    self->memory = malloc(sizes[shadow] + 1);
    gw_display_config config = {&self->panel, gw_emulator_bus(self->emulator), self->memory + 1,
                                sizes[shadow]};
    assert_ok(gw_display_init(&self->display, &config));
}

void screen_open(screen *self, const screen_config *config) {
    memset(self, 0, sizeof *self);
    self->panel = *config->panel;
    gw_emulator_config emulated = {
        .panel = self->panel.name, .bus = config->bus, .polls = config->polls};
    assert_ok(gw_emulator_open(&self->emulator, &emulated, NULL));
    start_display(self, config->shadow);
    /* That has cleared the RAM behind the glass that a smaller panel would not have. */
    if (config->width != 0) {
        assert_ok(gw_display_sleep(&self->display));
        self->panel.width = config->width;
        self->panel.height = config->height;
        start_display(self, config->shadow);
    }
    self->rotation = config->rotation;
    self->is_mirrored = config->is_mirrored;
    gw_display_set_rotation(&self->display, self->rotation, self->is_mirrored);
}

void screen_close(screen *self) {
    free(self->memory);
    gw_emulator_close(self->emulator);
}

/* Undoes the turns a quarter at a time, then the mirror, then the shift. */
static int level_at(const screen *self, int x, int y) {
    int width = self->panel.width;
    int height = self->panel.height;
    for (int turn = 0; turn < (int)self->rotation; turn++) {
        int old_x = x;
        int old_width = width;
        x = y;
        y = width - 1 - old_x;
        width = height;
        height = old_width;
    }
    x = (self->is_mirrored ? width - 1 - x : x) - self->shift.x;
    y -= self->shift.y;
    return x >= 0 && x < width && y >= 0 && y < height ? self->scene.picture[y][x] : 0;
}

const char *screen_fault(screen *self) {
    static char words[64];
    gw_bitmap glass = gw_emulator_glass(self->emulator);
    if (gw_emulator_violation(self->emulator) != NULL) {
        return gw_emulator_violation(self->emulator);
    }
    model_render(&self->scene);
    /* These panels scan upwards, so fewer rows are the lowest of the glass. */
    int top = glass.height - self->panel.height;
    int step = 255 / self->scene.full;
    for (int y = 0; y < glass.height; y++) {
        for (int x = 0; x < glass.width; x++) {
            int level = y >= top && x < self->panel.width ? level_at(self, x, y - top) * step : 0;
            level = self->is_asleep || y < top ? 0 : self->is_inverted ? 255 - level : level;
            if (glass.pixels[y * glass.width + x] != level) {
                (void)snprintf(words, sizeof words, "pixel %d,%d of the glass differs", x, y);
                return words;
            }
        }
    }
    return NULL;
}
