#include "tests/render/scene/screen.h"

static void start_display(screen *self, shadow_kind shadow) {
    int width = self->panel.width;
    int height = self->panel.height;
    size_t bits = gw_panel_bits(&self->panel);
    const size_t sizes[] = {GW_DISPLAY_MEMORY_NO_SHADOW(width, height, bits),
                            GW_DISPLAY_MEMORY_LEAN(width, height, bits),
                            GW_DISPLAY_MEMORY(width, height, bits)};
    bool is_small = bits != 16 && width <= 132 && height <= 128;
    size_t size = sizes[shadow] +
                  (is_small && self->panel.controller->protocol != NULL ? GW_PROTOCOL_MEMORY : 0);
    /* Unaligned, and of the exact size, so that ASan sees any overrun. */
    self->memory = malloc(size + 1);
    gw_display_config config = {&self->panel, gw_emulator_bus(self->emulator), self->memory + 1,
                                size};
    assert_ok(gw_display_init(&self->display, &config));
}

void screen_open(screen *self, const screen_config *config) {
    memset(self, 0, sizeof *self);
    self->panel = *config->panel;
    gw_emulator_config emulated = {self->panel.name, config->bus, .polls = config->polls,
                                   .backlight_pin = true};
    if (config->width != 0) {
        self->panel.width = config->width;
        self->panel.height = config->height;
        emulated.glass = &self->panel;
    }
    assert_ok(gw_emulator_open(&self->emulator, &emulated, NULL));
    start_display(self, config->shadow);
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
    return x >= 0 && x < width && y >= 0 && y < height ? self->scene.picture[y][x]
                                                       : self->scene.background;
}

const char *screen_fault(screen *self) {
    static char words[64];
    int full = self->scene.full;
    const uint8_t *shown = full == MODEL_COLORS ? gw_emulator_rgb(self->emulator)
                                                : gw_emulator_glass(self->emulator).pixels;
    if (gw_emulator_violation(self->emulator) != NULL) {
        return gw_emulator_violation(self->emulator);
    }
    model_render(&self->scene);
    bool is_dark = self->is_asleep && self->panel.controller->glass != GW_GLASS_PAPER;
    int step = 255 / full;
    for (int y = 0; y < self->panel.height; y++) {
        for (int x = 0; x < self->panel.width; x++, shown += full == MODEL_COLORS ? 3 : 1) {
            int level = is_dark ? 0 : level_at(self, x, y) ^ (self->is_inverted ? full : 0);
            if (full == MODEL_COLORS ? rgb565_of(shown) != level : *shown != level * step) {
                (void)snprintf(words, sizeof words, "pixel %d,%d of the glass differs", x, y);
                return words;
            }
        }
    }
    return NULL;
}
