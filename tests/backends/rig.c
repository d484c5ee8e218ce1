#include "tests/backends/rig.h"

const gw_bus_type *const bus_types[BUS_TYPES] = {&gw_bus_spi4, &gw_bus_spi3, &gw_bus_spi3_packed,
                                                 &gw_bus_i2c,  &gw_bus_8080, &gw_bus_6800};

const gw_panel *const controller_panels[CONTROLLERS] = {
    &gw_panel_ssd1306_128x32, &gw_panel_vgm128032a9w12, &gw_panel_ssd1309_128x64,
    &gw_panel_sh1106_128x64, &gw_panel_ssd1327_128x128};

static rig the_rig;

int rig_close(void **state) {
    gw_emulator_close(the_rig.emulator);
    if (the_rig.trace != NULL) {
        (void)fclose(the_rig.trace);
    }
    free(the_rig.trace_text);
    free(the_rig.wire_text);
    free(the_rig.config.memory);
    memset(&the_rig, 0, sizeof the_rig);
    return 0;
}

static const char *bus_name(const gw_bus_type *type) {
    static const char *const names[] = {"spi4", "spi3", "i2c", "8080", "6800"};
    return type == &gw_bus_spi3_packed ? "packed spi3" : names[type->interface_id];
}

rig *rig_open(const gw_panel *panel, gw_emulator_config config, unsigned options) {
    rig *r = &the_rig;
    (void)rig_close(NULL);
    if ((options & TRACED) != 0) {
        config.trace = r->trace = open_memstream(&r->trace_text, &r->trace_size);
    }
    config.panel = panel->name;
    assert_ok(gw_emulator_open(&r->emulator, &config, NULL));
    r->bus = gw_emulator_bus(r->emulator);
    r->panel = *panel;
    size_t bits = gw_panel_bits(panel);
    size_t size = (options & SHADOW) != 0
                      ? GW_DISPLAY_MEMORY(panel->width, panel->height, bits)
                      : GW_DISPLAY_MEMORY_NO_SHADOW(panel->width, panel->height, bits);
    r->config = (gw_display_config){&r->panel, r->bus, malloc(size), size};
    memset(r->config.memory, 0xA5, size);
    (void)snprintf(r->name, sizeof r->name, "%s, %s, limit %d, polls %d%s%s%s", panel->name,
                   bus_name(r->bus->type), config.max_transfer, config.polls,
                   (options & SHADOW) != 0 ? ", shadow" : "", config.no_reset_pin ? "" : ", reset",
                   config.switched_supply ? ", supply" : "");
    return r;
}

static gw_status paint(void *context, gw_canvas *strip) {
    rig *r = context;
    gw_bitmap bitmap = {&r->picture[0][0], RIG_SIDE, RIG_SIDE, GW_PACKING_GREY8};
    gw_draw_bitmap(strip, &bitmap, (gw_point){0, 0}, GW_INK_SET);
    r->pixels_painted +=
        (strip->clip.right - strip->clip.left) * (strip->clip.bottom - strip->clip.top);
    return GW_OK;
}

gw_status rig_init(rig *r) {
    gw_status status = gw_display_init(&r->display, &r->config);
    gw_display_set_painter(&r->display, paint, r);
    return status;
}

rig *rig_start(const gw_panel *panel, gw_emulator_config config, unsigned options) {
    rig *r = rig_open(panel, config, options);
    assert_ok(rig_init(r));
    rig_scribble(r, gw_display_bounds(&r->display));
    (void)rig_flush(r);
    if (r->trace != NULL) {
        (void)rig_trace(r);
    }
    return r;
}

bool has_bus(const gw_panel *panel, const gw_bus_type *type) {
    return (panel->interfaces >> type->interface_id & 1) != 0;
}

void rig_fill(rig *r, gw_rect area, uint8_t brightness) {
    for (int y = area.y; y < area.y + area.height; y++) {
        memset(&r->picture[y][area.x], brightness, (size_t)area.width);
    }
    gw_display_invalidate(&r->display, area);
}

void rig_scribble(rig *r, gw_rect area) {
    bool grey = gw_panel_bits(&r->panel) == 4;
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++) {
            uint32_t level = random_next(&r->seed) >> 28;
            r->picture[y][x] = (uint8_t)(grey ? 17 * level : 255 * (level / 8));
        }
    }
    gw_display_invalidate(&r->display, area);
}

gw_rect rig_random_area(rig *r) {
    gw_rect bounds = gw_display_bounds(&r->display);
    int most = random_next(&r->seed) % 4 == 0 ? RIG_SIDE : 12;
    int width = random_between(&r->seed, 1, most < bounds.width ? most : bounds.width);
    int height = random_between(&r->seed, 1, most < bounds.height ? most : bounds.height);
    int x = random_between(&r->seed, 0, bounds.width - width);
    int y = random_between(&r->seed, 0, bounds.height - height);
    return (gw_rect){(int16_t)x, (int16_t)y, (int16_t)width, (int16_t)height};
}

void rig_rotate(rig *r, gw_rotation rotation, bool mirrored) {
    r->rotation = rotation;
    r->mirrored = mirrored;
    gw_display_set_rotation(&r->display, rotation, mirrored);
}

const char *rig_trace(rig *r) {
    assert_int_equal(fflush(r->trace), 0);
    size_t start = r->trace_read;
    r->trace_read = r->trace_size;
    return r->trace_text + start;
}

const char *rig_wire(rig *r) {
    const char *line = rig_trace(r);
    free(r->wire_text);
    char *out = r->wire_text = calloc(2, strlen(line) + 1);
    assert_non_null(out);
    for (const char *end; (end = strchr(line, '\n')) != NULL; line = end + 1) {
        bool i2c = line[0] == 'I';
        bool is_data = i2c ? strncmp(line + 4, " 40", 3) == 0 : line[0] == 'D';
        for (const char *at = line + (i2c ? 7 : 1); at < end && strchr("CDI", *line); at += 3) {
            out += sprintf(out, " %s%c%c", is_data ? "=" : "", at[1], at[2]);
        }
    }
    return r->wire_text;
}

uint64_t rig_flush(rig *r) {
    uint64_t before = gw_emulator_traffic(r->emulator).bytes;
    assert_ok(gw_display_flush(&r->display));
    assert_glass(r);
    return gw_emulator_traffic(r->emulator).bytes - before;
}

/* Takes a pixel of the glass back to the content: undoes each quarter turn, then the mirror. */
static uint8_t expected_pixel(const rig *r, int x, int y) {
    int width = r->panel.width;
    int height = r->panel.height;
    for (int turn = 0; turn < (int)r->rotation; turn++) {
        int old_x = x;
        int old_width = width;
        x = y;
        y = old_width - 1 - old_x;
        width = height;
        height = old_width;
    }
    x = (r->mirrored ? width - 1 - x : x) - r->shift_x;
    y -= r->shift_y;
    uint8_t pixel = x >= 0 && x < width && y >= 0 && y < height ? r->picture[y][x] : 0;
    return r->inverted ? 255 - pixel : pixel;
}

int rig_wrong_pixels(rig *r) {
    gw_bitmap glass = gw_emulator_glass(r->emulator);
    int wrong = 0;
    for (int y = 0; y < glass.height; y++) {
        for (int x = 0; x < glass.width; x++) {
            wrong += glass.pixels[y * glass.width + x] != expected_pixel(r, x, y);
        }
    }
    return wrong;
}

void assert_legal(rig *r) {
    if (gw_emulator_violation(r->emulator) != NULL) {
        fail_msg("%s: %s", r->name, gw_emulator_violation(r->emulator));
    }
}

void assert_glass(rig *r) {
    int wrong = rig_wrong_pixels(r);
    assert_legal(r);
    if (wrong != 0) {
        fail_msg("%s: %d wrong pixels at rotation %d", r->name, wrong, 90 * (int)r->rotation);
    }
}

void assert_dark(rig *r) {
    static const uint8_t dark[RIG_SIDE * RIG_SIDE];
    gw_bitmap glass = gw_emulator_glass(r->emulator);
    assert_legal(r);
    if (memcmp(glass.pixels, dark, gw_bitmap_size(&glass)) != 0) {
        fail_msg("%s: the glass is not dark", r->name);
    }
}
