/* show --device, run in this process so that its system calls reach the stand-in kernel. */
#include "tests/backends/kernel.h"
#include "tests/tools/show/pictures.h"
#include "tools/cli/command.h"

#include <glyphwire/hosted/emulator.h>

#include <errno.h>
#include <linux/i2c.h>
#include <sys/stat.h>

static gw_emulator *panel;

int real_stat(const char *path, struct stat *found) __asm__("__real_stat");
int wrap_stat(const char *path, struct stat *found) __asm__("__wrap_stat");

/* A device exists as far as the file `node` does. */
int wrap_stat(const char *path, struct stat *found) {
    return real_stat(strncmp(path, "/dev/", 5) == 0 ? "node" : path, found);
}

static void plug_in(gw_emulator_config config) {
    gw_emulator_close(panel);
    config.panel = config.panel != NULL ? config.panel : "ssd1309-128x64";
    assert_ok(gw_emulator_open(&panel, &config, NULL));
    kernel = (fake_kernel){.panel = gw_emulator_bus(panel), .i2c_functions = I2C_FUNC_I2C};
}

static int run_here(char **arguments) {
    int count = 0;
    while (arguments[count] != NULL) {
        count++;
    }
    return cli_main(count, arguments);
}

#define show(...) run_here((char *[]){"glyphwire", "show", TOY, "Hi\nthere", __VA_ARGS__, NULL})

static void assert_panel_shows_the_text(void) {
    const glass expected = toy_glass("Hi\nthere");
    const gw_bitmap found = gw_emulator_glass(panel);
    assert_string_equal(gw_emulator_violation(panel) != NULL ? gw_emulator_violation(panel) : "",
                        "");
    for (int i = 0; i < found.width * found.height; i++) {
        const int x = i % found.width;
        const int y = i / found.width;
        assert_int_equal(found.pixels[i], x < 128 && y < 64 && is_lit(&expected, x, y) ? 255 : 0);
    }
    assert_int_equal(kernel.open_files, 0);
}

static void spi_with_its_lines_and_clock(void **state) {
    plug_in((gw_emulator_config){.bus = &gw_bus_spi4});
    assert_int_equal(show("--device", PANEL_NODE, "--dc", DC_LINE, "--reset", RESET_LINE, "--clock",
                          "2000000", "-o", "a.pbm"),
                     0);
    assert_panel_shows_the_text();
    assert_int_equal(kernel.clock_hz, 2000000);
    assert_shows("a.pbm", "Hi\nthere");
}

static void i2c_at_its_address(void **state) {
    plug_in((gw_emulator_config){.bus = &gw_bus_i2c, .address = 0x3D, .no_reset_pin = true});
    assert_int_equal(show("--device", I2C_NODE, "--trace", "trace"), 1);
    assert_false(file_exists("trace"));
    assert_int_equal(show("--device", I2C_NODE, "--address", "0x3D", "--trace", "trace"), 0);
    assert_panel_shows_the_text();
    assert_contains(run_shell("cat trace").out, "\nI 3d 40 ");
}

/* Shows the text, and says whether the panel was reset or switched off for it. */
static bool starts_cold(char *option, char *value) {
    assert_int_equal(show("--device", PANEL_NODE, "--dc", DC_LINE, "--reset", RESET_LINE, "--trace",
                          "trace", option, value),
                     0);
    assert_panel_shows_the_text();
    return run_shell("grep -E '^R|^C ae' trace").out[0] != '\0';
}

static void later_runs_attach_to_the_lit_panel(void **state) {
    assert_int_equal(setenv("XDG_RUNTIME_DIR", ".", 1), 0);
    plug_in((gw_emulator_config){.bus = &gw_bus_spi4});
    (void)run_shell("touch node");
    assert_true(starts_cold(NULL, NULL));
    assert_false(starts_cold(NULL, NULL));
    assert_false(starts_cold("--contrast", "9"));
    assert_true(starts_cold("--start", "cold"));

    (void)run_shell("touch other && mv other node");
    assert_true(starts_cold(NULL, NULL));

    kernel.transfer_error = EIO;
    assert_int_equal(show("--device", PANEL_NODE, "--dc", DC_LINE, "--reset", RESET_LINE), 1);
    kernel.transfer_error = 0;
    assert_true(starts_cold(NULL, NULL));

    (void)run_shell("rm node");
    assert_false(starts_cold("--start", "warm"));
}

/* Shows the text through the panel's own pins, and checks that -o heard the same as the glass. */
static void show_on(const gw_panel *kind, char *bus, char *start) {
    const gw_glass glass_kind = kind->controller->glass;
    char *name = (char *)kind->name;
    char *pin = glass_kind == GW_GLASS_PAPER  ? "--busy=" BUSY_LINE
                : glass_kind == GW_GLASS_OLED ? "--no-wrap"
                                              : "--backlight=" BACKLIGHT_LINE;
    assert_int_equal(show("--panel", name, "--device",
                          strcmp(bus, "i2c") == 0 ? I2C_NODE : PANEL_NODE, "--bus", bus, "--reset",
                          RESET_LINE, "--start", start, pin, "-o", "real.pbm",
                          strcmp(bus, "spi4") == 0 ? "--dc=" DC_LINE : NULL),
                     0);
    assert_panel_shows_the_text();
    assert_int_equal(gw_emulator_state(panel).asleep, glass_kind == GW_GLASS_PAPER);
    assert_true(files_are_equal("real.pbm", "emulated.pbm"));
}

static void every_panel_works_on_every_bus_that_linux_has(void **state) {
    const gw_bus_type *const types[] = {&gw_bus_spi4, &gw_bus_spi3, &gw_bus_spi3_packed,
                                        &gw_bus_i2c};
    char *const names[] = {"spi4", "spi3", "spi3-packed", "i2c"};
    const gw_panel *kind;
    for (size_t i = 0; (kind = gw_panel_at(i)) != NULL; i++) {
        assert_int_equal(show("--panel", (char *)kind->name, "-o", "emulated.pbm"), 0);
        for (size_t bus = 0; bus < COUNT(names); bus++) {
            if (gw_panel_max_clock(kind, types[bus]->interface_id) != 0) {
                plug_in((gw_emulator_config){kind->name, types[bus], .backlight_pin = true});
                kernel.nine_bit_words = true;
                show_on(kind, names[bus], "cold");
                show_on(kind, names[bus], "warm");
                assert_int_equal(kernel.spi_mode, types[bus] != &gw_bus_i2c ? kind->spi_mode : 0);
            }
        }
    }
}

static bool is_always_busy(void *context) {
    return true;
}

/* The listening emulator takes longer over a refresh than most glass does. */
static void paper_may_be_quick_or_stuck(void **state) {
    char *arguments[] = {
        "glyphwire", "show",         TOY,  "Hi",       "--panel", "ssd1681-200x200",
        "-o",        "emulated.pbm", NULL, PANEL_NODE, "--dc",    DC_LINE,
        "--busy",    BUSY_LINE,      NULL};
    assert_int_equal(run_here(arguments), 0);
    arguments[8] = "real.pbm";
    arguments[9] = "--device";
    plug_in((gw_emulator_config){"ssd1681-200x200", .no_busy_pin = true});
    assert_int_equal(run_here(arguments), 0);
    assert_true(files_are_equal("real.pbm", "emulated.pbm"));
    gw_emulator_bus(panel)->busy = is_always_busy;
    assert_int_equal(run_here(arguments), 1);
}

static void a_device_error_is_exit_code_1(void **state) {
    plug_in((gw_emulator_config){.bus = &gw_bus_spi4});
    assert_int_equal(show("--device", PANEL_NODE), 2);
    kernel.transfer_error = EIO;
    assert_int_equal(show("--device", PANEL_NODE, "--dc", DC_LINE), 1);
    kernel.open_error = EACCES;
    assert_int_equal(show("--device", PANEL_NODE, "--dc", DC_LINE), 1);
    assert_int_equal(kernel.open_files, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(spi_with_its_lines_and_clock),
        cmocka_unit_test(i2c_at_its_address),
        cmocka_unit_test(later_runs_attach_to_the_lit_panel),
        cmocka_unit_test(every_panel_works_on_every_bus_that_linux_has),
        cmocka_unit_test(paper_may_be_quick_or_stuck),
        cmocka_unit_test(a_device_error_is_exit_code_1),
    };
    return cmocka_run_group_tests(tests, enter_with_toy_font, scratch_leave);
}
