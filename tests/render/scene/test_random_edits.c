/* After any edits and a flush, the emulated glass equals a naive rendering from scratch. */
#include "tests/render/scene/model.h"

#include <glyphwire/hosted/emulator.h>

typedef struct setup {
    const gw_panel *panel;
    const gw_bus_type *bus;
    gw_rotation rotation;
    bool is_mirrored, has_shadow, uses_steps;
    int flushes;
    uint64_t seed;
} setup;

/* Mirror first, then turn clockwise a quarter at a time. */
static gw_point on_glass(const setup *run, gw_rect bounds, int x, int y) {
    int width = bounds.width;
    int height = bounds.height;
    x = run->is_mirrored ? width - 1 - x : x;
    for (int turn = 0; turn < (int)run->rotation; turn++) {
        int old_x = x;
        int old_width = width;
        x = height - 1 - y;
        y = old_x;
        width = height;
        height = old_width;
    }
    return (gw_point){(int16_t)x, (int16_t)y};
}

static void compare(const setup *run, model *scene, gw_emulator *emulator, int flush) {
    gw_rect bounds = gw_display_bounds(scene->display);
    gw_bitmap glass = gw_emulator_glass(emulator);
    if (gw_emulator_violation(emulator) != NULL) {
        fail_msg("%s: %s", run->panel->name, gw_emulator_violation(emulator));
    }
    model_render(scene);
    for (int y = 0; y < bounds.height; y++) {
        for (int x = 0; x < bounds.width; x++) {
            gw_point at = on_glass(run, bounds, x, y);
            if (glass.pixels[at.y * glass.width + at.x] !=
                scene->picture[y][x] * (255 / scene->full)) {
                fail_msg("%s, seed %d, flush %d: pixel %d,%d differs", run->panel->name,
                         (int)run->seed, flush, x, y);
            }
        }
    }
}

static void flush_by_steps(model *scene) {
    gw_status status;
    for (int steps = 0; (status = gw_display_step(scene->display)) == GW_PENDING; steps++) {
        assert_true(steps < 100000);
        if (steps < 40 && model_random(scene, 0, 5) == 0) {
            model_edit(scene);
        }
    }
    assert_ok(status);
}

static void run_edits(const setup *run) {
    gw_emulator *emulator;
    gw_emulator_config config = {
        .panel = run->panel->name, .bus = run->bus, .polls = run->uses_steps ? 2 : 0};
    assert_ok(gw_emulator_open(&emulator, &config, NULL));
    int width = run->panel->width;
    int height = run->panel->height;
    size_t bits = gw_panel_bits(run->panel);
    size_t with_shadow = run->seed % 5 == 0 ? GW_DISPLAY_MEMORY_LEAN(width, height, bits)
                                            : GW_DISPLAY_MEMORY(width, height, bits);
    size_t size = run->has_shadow ? with_shadow : GW_DISPLAY_MEMORY_NO_SHADOW(width, height, bits);
    uint8_t *memory = malloc(size + 1);
    model *scene = malloc(sizeof *scene);
    gw_display display;
    assert_ok(gw_display_init(
        &display, &(gw_display_config){run->panel, gw_emulator_bus(emulator), memory + 1, size}));
    gw_display_set_rotation(&display, run->rotation, run->is_mirrored);
    model_init(scene, &display, bits == 1 ? 1 : 15, run->seed);
    for (int flush = 0; flush < run->flushes; flush++) {
        for (int edits = model_random(scene, 1, 4); edits > 0; edits--) {
            model_edit(scene);
        }
        if (run->uses_steps) {
            flush_by_steps(scene);
        } else {
            assert_ok(gw_display_flush(&display));
        }
        compare(run, scene, emulator, flush);
    }
    free(scene);
    free(memory);
    gw_emulator_close(emulator);
}

static int effort(void) {
    const char *factor = getenv("GLYPHWIRE_TEST_EFFORT");
    return factor != NULL ? (int)strtol(factor, NULL, 10) : 1;
}

static void on_every_panel_bus_and_rotation(void **state) {
    static const gw_bus_type *const buses[] = {&gw_bus_spi4, &gw_bus_spi3, &gw_bus_spi3_packed,
                                               &gw_bus_i2c,  &gw_bus_8080, &gw_bus_6800};
    setup run = {.flushes = 10 * effort()};
    for (size_t i = 0; (run.panel = gw_panel_at(i)) != NULL; i++) {
        for (size_t variant = 0; variant < 8 * sizeof buses / sizeof(gw_bus_type *); variant++) {
            run.bus = buses[variant / 8];
            run.rotation = (gw_rotation)(variant % 4);
            run.has_shadow = variant % 8 >= 4;
            run.is_mirrored = random_next(&(uint64_t){++run.seed}) % 2 != 0;
            run.uses_steps = run.seed % 3 == 0;
            if (gw_panel_max_clock(run.panel, (gw_interface)run.bus->interface_id) != 0) {
                run_edits(&run);
            }
        }
    }
}

static void over_long_histories(void **state) {
    for (uint64_t seed = 1000; seed < 1000 + 6 * (uint64_t)effort(); seed++) {
        run_edits(&(setup){.panel = seed % 6 < 4 ? &gw_panel_ssd1306_128x64 : &gw_panel_weo128128a,
                           .has_shadow = seed % 2 != 0,
                           .flushes = 700,
                           .seed = seed});
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(on_every_panel_bus_and_rotation),
        cmocka_unit_test(over_long_histories),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
