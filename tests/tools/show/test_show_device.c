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
    config.panel = "ssd1309-128x64";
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
    for (int i = 0; i < 128 * 64; i++) {
        assert_int_equal(found.pixels[i] != 0, is_lit(&expected, i % 128, i / 128));
    }
    assert_null(gw_emulator_violation(panel));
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
        cmocka_unit_test(a_device_error_is_exit_code_1),
    };
    return cmocka_run_group_tests(tests, enter_with_toy_font, scratch_leave);
}
