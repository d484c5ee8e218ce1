#include "tools/cli/show/damage.h"

#include "tools/cli/command.h"

#include <stdlib.h>
#include <string.h>

/* Where a pixel of the content lies on the glass. */
static int32_t glass_index(const damage_probe *probe, int32_t x, int32_t y) {
    int32_t width = probe->custom.node.box.width;
    int32_t height = probe->custom.node.box.height;
    x = probe->mirrored ? width - 1 - x : x;
    for (gw_rotation turn = GW_ROTATE_0; turn < probe->rotation; turn++) {
        const int32_t old_x = x;
        const int32_t old_width = width;
        x = height - 1 - y;
        y = old_x;
        width = height;
        height = old_width;
    }
    return y * width + x;
}

static gw_status note_damage(void *context, gw_canvas *strip) {
    damage_probe *probe = context;
    for (int32_t y = strip->clip.top; y < strip->clip.bottom; y++) {
        for (int32_t x = strip->clip.left; x < strip->clip.right; x++) {
            probe->damaged[glass_index(probe, x, y)] = 255;
        }
    }
    return GW_OK;
}

gw_status damage_open(damage_probe *probe, gw_display *display, gw_rotation rotation, bool mirrored,
                      gw_error *error) {
    const gw_rect bounds = gw_display_bounds(display);
    const size_t size = (size_t)bounds.width * (size_t)bounds.height;
    *probe = (damage_probe){.rotation = rotation, .mirrored = mirrored, .damaged = calloc(2, size)};
    if (probe->damaged == NULL) {
        return FAIL_NO_MEMORY(error);
    }
    probe->edges = probe->damaged + size;
    probe->outline = (gw_bitmap){probe->edges, bounds.width, bounds.height, GW_PACKING_GREY8};
    if (rotation == GW_ROTATE_90 || rotation == GW_ROTATE_270) {
        probe->outline.width = bounds.height;
        probe->outline.height = bounds.width;
    }
    gw_custom_init(&probe->custom, bounds, note_damage, probe);
    gw_display_add(display, &probe->custom.node);
    return GW_OK;
}

void damage_forget(damage_probe *probe) {
    memset(probe->damaged, 0, gw_bitmap_size(&probe->outline));
}

const gw_bitmap *damage_outline(damage_probe *probe) {
    gw_bitmap area = probe->outline;
    area.pixels = probe->damaged;
    for (int32_t y = 0; y < area.height; y++) {
        for (int32_t x = 0; x < area.width; x++) {
            const int enclosed =
                gw_bitmap_pixel(&area, x - 1, y) & gw_bitmap_pixel(&area, x + 1, y) &
                gw_bitmap_pixel(&area, x, y - 1) & gw_bitmap_pixel(&area, x, y + 1);
            probe->edges[y * area.width + x] = (uint8_t)(gw_bitmap_pixel(&area, x, y) & ~enclosed);
        }
    }
    return &probe->outline;
}

void damage_close(damage_probe *probe) {
    free(probe->damaged);
}
