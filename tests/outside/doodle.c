#include "tests/outside/doodle.h"

static gw_status paint(void *context, gw_canvas *strip) {
    doodle *d = context;
    gw_bitmap bitmap = {&d->picture[0][0], DOODLE_SIDE, DOODLE_SIDE, GW_PACKING_GREY8};
    gw_draw_bitmap(strip, &bitmap, (gw_point){0, 0}, GW_INK_SET);
    return GW_OK;
}

void doodle_start(doodle *d, const gw_panel *panel, const gw_bus *bus, bool has_shadow) {
    size_t bits = gw_panel_bits(panel);
    size_t size = has_shadow ? GW_DISPLAY_MEMORY(panel->width, panel->height, bits)
                             : GW_DISPLAY_MEMORY_NO_SHADOW(panel->width, panel->height, bits);
    memset(d->picture, 0, sizeof d->picture);
    d->is_grey = bits == 4;
    assert_ok(gw_display_init(
        &d->display, &(gw_display_config){
                         .panel = panel, .bus = bus, .memory = d->memory, .memory_size = size}));
    gw_display_set_painter(&d->display, paint, d);
}

static void change_patch(doodle *d) {
    gw_rect bounds = gw_display_bounds(&d->display);
    int most = random_next(&d->seed) % 4 == 0 ? DOODLE_SIDE : 12;
    int left = random_between(&d->seed, 0, bounds.width - 1);
    int top = random_between(&d->seed, 0, bounds.height - 1);
    int right = left + random_between(&d->seed, 1, most);
    int bottom = top + random_between(&d->seed, 1, most);
    for (int y = top; y < bottom && y < bounds.height; y++) {
        for (int x = left; x < right && x < bounds.width; x++) {
            uint32_t level = random_next(&d->seed) >> 28;
            d->picture[y][x] = (uint8_t)(d->is_grey ? 17 * level : 255 * (level / 8));
        }
    }
    gw_display_invalidate(&d->display, (gw_rect){(int16_t)left, (int16_t)top,
                                                 (int16_t)(right - left), (int16_t)(bottom - top)});
}

void doodle_next_frame(doodle *d) {
    for (int patches = random_between(&d->seed, 1, 4); patches > 0; patches--) {
        change_patch(d);
    }
    assert_ok(gw_display_flush(&d->display));
}

void skip_delay(void *context, uint32_t microseconds) {
    (void)context;
    (void)microseconds;
}
