#include "tests/backends/kernel.h"
#include "tests/fonts/chip/socket.h"
#include "tests/support/command.h"
#include "tools/cli/command.h"
#include "tools/cli/rom/dump.h"

static uint8_t contents[1 << 20], dumped[1 << 24];
static gw_flash_emulator flash;
static uint32_t noisy_read, size;
static gw_error error;

static gw_status exchange(void *context, const uint8_t *command, size_t command_size, uint8_t *out,
                          size_t count) {
    gw_status status = gw_flash_emulator_exchange(context, command, command_size, out, count);
    out[count - 1] ^= flash.reads == noisy_read;
    return status;
}

static gw_status dump(gw_flash_emulator chip, uint32_t at_least, bool exact) {
    static const gw_spi_flash_config spi = {.exchange = exchange, .context = &flash};
    gw_storage storage;
    flash = chip;
    fill_noise(contents, sizeof contents, 5);
    assert_ok(gw_spi_flash_init(&storage, &spi));
    return rom_dump(&storage, at_least, exact, dumped, &size, &error);
}

static void size_is_where_the_chip_starts_over(void **state) {
    for (uint32_t capacity = 1 << 19; capacity <= 1 << 20; capacity *= 2) {
        assert_ok(dump((gw_flash_emulator){.image = contents, .size = capacity}, 0x51F78, false));
        assert_int_equal(size, capacity);
        assert_memory_equal(dumped, contents, capacity);
    }
    assert_ok(dump((gw_flash_emulator){.image = contents, .size = 1 << 19}, 5001, true));
    assert_int_equal(size, 5001);
}

static void absent_failing_and_noisy_chips_are_reported(void **state) {
    assert_status(dump((gw_flash_emulator){.floating = 0xFF}, 5000, false), GW_ERR_NO_ANSWER);
    assert_contains(error.message, "all FF");
    assert_status(dump((gw_flash_emulator){0}, 5000, false), GW_ERR_NO_ANSWER);
    assert_status(dump((gw_flash_emulator){contents, 1 << 19, .failing_read = 90}, 5000, false),
                  GW_ERR_BUS);
    noisy_read = 5;
    assert_status(dump((gw_flash_emulator){.image = contents, .size = 1 << 19}, 5000, false),
                  GW_ERR_BUS);
    assert_contains(error.message, "0x001000");
    noisy_read = 0;
}

/* In this process, where the stand-in for the kernel is. */
static int run_dump(void) {
    char *arguments[] = {"glyphwire", "rom",      "dump",     "--chip",  "gt21l16t1w",
                         "--device",  FLASH_NODE, "--size",   "0x12345", "--clock",
                         "1000000",   "-o",       "chip.bin", NULL};
    return cli_main(COUNT(arguments) - 1, arguments);
}

static void command_reads_through_spidev(void **state) {
    kernel = (fake_kernel){.transfer_error = 5};
    assert_int_equal(run_dump(), 1);
    assert_false(file_exists("chip.bin"));
    assert_int_equal(run_dump(), 0);
    assert_int_equal(kernel.clock_hz, 1000000);
    assert_int_equal(kernel.open_files, 0);
    size_t length;
    char *bytes = read_file("chip.bin", &length);
    assert_int_equal(length, 0x12345);
    for (uint32_t i = 0; i < length; i++) {
        assert_int_equal((uint8_t)bytes[i], flash_byte(i));
    }
    free(bytes);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(size_is_where_the_chip_starts_over),
        cmocka_unit_test(absent_failing_and_noisy_chips_are_reported),
        cmocka_unit_test(command_reads_through_spidev),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
