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

static size_t memory_for(const gw_panel *panel, unsigned options) {
    int width = panel->width;
    int height = panel->height;
    size_t bits = gw_panel_bits(panel);
    bool is_small = bits != 16 && width <= 132 && height <= 128;
    return ((options & SHADOW) != 0 ? GW_DISPLAY_MEMORY(width, height, bits)
            : (options & LEAN) != 0 ? GW_DISPLAY_MEMORY_LEAN(width, height, bits)
                                    : GW_DISPLAY_MEMORY_NO_SHADOW(width, height, bits)) +
           (is_small && panel->controller->protocol != NULL ? GW_PROTOCOL_MEMORY : 0);
}

rig *rig_open(const gw_panel *panel, gw_emulator_config config, unsigned options) {
    rig *r = &the_rig;
    (void)rig_close(NULL);
    if ((options & TRACED) != 0) {
        config.trace = r->trace = open_memstream(&r->trace_text, &r->trace_size);
    }
    config.panel = panel->name;
    config.glass = panel != gw_panel_find(panel->name) ? panel : NULL;
    assert_ok(gw_emulator_open(&r->emulator, &config, NULL));
    r->bus = gw_emulator_bus(r->emulator);
    r->panel = *panel;
    size_t size = memory_for(panel, options);
    r->config = (gw_display_config){&r->panel, r->bus, malloc(size), size};
    memset(r->config.memory, 0xA5, size);
    (void)snprintf(r->name, sizeof r->name, "%s, %s, limit %d, polls %d%s%s%s", panel->name,
                   bus_name(r->bus->type), config.max_transfer, config.polls,
                   (options & (SHADOW | LEAN)) != 0 ? ", shadow" : "",
                   config.no_reset_pin ? "" : ", reset", config.switched_supply ? ", supply" : "");
    return r;
}

uint16_t rig_color(uint8_t byte) {
    return byte == 255 ? 0xFFFF : (uint16_t)(byte * 0x9E37);
}

static void paint_colors(const rig *r, const gw_canvas *strip) {
    uint8_t row[2 * RIG_SIDE];
    for (int32_t y = strip->clip.top; y < strip->clip.bottom; y++) {
        for (int32_t x = strip->clip.left; x < strip->clip.right; x++) {
            row[2 * x] = (uint8_t)(rig_color(r->picture[y][x]) >> 8);
            row[2 * x + 1] = (uint8_t)rig_color(r->picture[y][x]);
        }
        gw_draw_bitmap(strip, &(gw_bitmap){row, RIG_SIDE, 1, GW_PACKING_RGB565_BE},
                       (gw_point){0, (int16_t)y}, GW_INK_SET);
    }
}

gw_status rig_paint(void *context, gw_canvas *strip) {
    rig *r = context;
    if (gw_panel_bits(&r->panel) == 16) {
        paint_colors(r, strip);
    } else {
        gw_bitmap bitmap = {&r->picture[0][0], RIG_SIDE, RIG_SIDE, GW_PACKING_GREY8};
        gw_draw_bitmap(strip, &bitmap, (gw_point){0, 0}, GW_INK_SET);
    }
    r->pixels_painted +=
        (strip->clip.right - strip->clip.left) * (strip->clip.bottom - strip->clip.top);
    return GW_OK;
}

gw_status rig_init(rig *r) {
    gw_status status = gw_display_init(&r->display, &r->config);
    gw_display_set_painter(&r->display, rig_paint, r);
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

bool is_paper(const gw_panel *panel) {
    return panel->controller->glass == GW_GLASS_PAPER;
}

bool board_at(size_t index, const gw_panel **panel, const gw_bus_type **type) {
    for (size_t i = 0; (*panel = gw_panel_at(i / BUS_TYPES)) != NULL; i++) {
        *type = bus_types[i % BUS_TYPES];
        if (has_bus(*panel, *type) && index-- == 0) {
            return true;
        }
    }
    return false;
}

const gw_panel *small_glass(const gw_panel *panel) {
    static gw_panel piece;
    bool is_tft = gw_panel_bits(panel) == 16;
    if ((!is_tft && !is_paper(panel)) || getenv("GLYPHWIRE_FULL_SWEEP") != NULL) {
        return panel;
    }
    piece = *panel;
    piece.width = (int16_t)(42 + panel->width % 2);
    piece.height = 36;
    piece.column_offset += is_tft ? (panel->width - piece.width) / 2 : 0;
    piece.row_offset += is_tft ? (panel->height - piece.height) / 2 : 0;
    return &piece;
}

void rig_fill(rig *r, gw_rect area, uint8_t brightness) {
    for (int y = area.y; y < area.y + area.height; y++) {
        memset(&r->picture[y][area.x], brightness, (size_t)area.width);
    }
    gw_display_invalidate(&r->display, area);
}

void rig_scribble(rig *r, gw_rect area) {
    int bits = gw_panel_bits(&r->panel);
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++) {
            uint32_t byte = random_next(&r->seed) >> 24;
            r->picture[y][x] = (uint8_t)(bits == 16  ? byte
                                         : bits == 4 ? byte / 16 * 17
                                                     : byte / 128 * 255);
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

/* Takes a pixel of the glass back to the content: undoes the turn, then the mirror. */
static uint8_t content_at(const rig *r, int x, int y) {
    const int right = r->panel.width - 1;
    const int bottom = r->panel.height - 1;
    const int turned[4][2] = {{x, y}, {y, right - x}, {right - x, bottom - y}, {bottom - y, x}};
    int last_x = r->rotation % 2 == 0 ? right : bottom;
    int last_y = r->rotation % 2 == 0 ? bottom : right;
    x = (r->mirrored ? last_x - turned[r->rotation][0] : turned[r->rotation][0]) - r->shift_x;
    y = turned[r->rotation][1] - r->shift_y;
    return x >= 0 && x <= last_x && y >= 0 && y <= last_y ? r->picture[y][x] : 0;
}

int rig_wrong_pixels(rig *r) {
    bool in_color = gw_panel_bits(&r->panel) == 16;
    const uint8_t *shown =
        in_color ? gw_emulator_rgb(r->emulator) : gw_emulator_glass(r->emulator).pixels;
    int inversion = r->inverted ? (in_color ? 0xFFFF : 0xFF) : 0;
    int wrong = 0;
    for (int y = 0; y < r->panel.height; y++) {
        for (int x = 0; x < r->panel.width; x++, shown += in_color ? 3 : 1) {
            uint8_t byte = content_at(r, x, y);
            wrong += in_color ? rgb565_of(shown) != (rig_color(byte) ^ inversion)
                              : *shown != (byte ^ inversion);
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

void assert_asleep(rig *r) {
    gw_panel_state panel = gw_emulator_state(r->emulator);
    (is_paper(&r->panel) ? assert_glass : assert_dark)(r);
    if (panel.asleep != (!is_paper(&r->panel) || r->bus->reset != NULL) ||
        (r->bus->backlight != NULL && panel.backlight != 0)) {
        fail_msg("%s: asleep is %d, and the backlight %d", r->name, panel.asleep, panel.backlight);
    }
}
