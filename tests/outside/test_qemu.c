/* Our grey windows on QEMU's SSD0323, and our reads on its 25-series flash. */
#include "tests/outside/doodle.h"
#include "tests/outside/qemu.h"
#include "tests/support/command.h"

#include <glyphwire/hosted/flash_emulator.h>

/* The LM3S6965 evaluation board: D/C is on PC7, and PD0 high selects the panel. */
enum { PORT_C = 0x40006000, PORT_D = 0x40007000, PORT_DATA = 0x3FC, PORT_DIRECTION = 0x400 };
enum { SSI_FORMAT = 0x40008000, SSI_CONTROL = 0x40008004, SSI_DATA = 0x40008008 };

/* The SSD0323 takes rows modulo 80, so a window that ends at row 127 ends at 47 there. */
enum { GREY_ROWS = 48, MAGNIFIED = 4 };

static doodle drawing;
static bool is_connected;

static gw_status write_panel(void *context, const gw_transfer *transfer) {
    qemu_write('l', PORT_C + PORT_DATA, transfer->is_data ? 0x80 : 0);
    for (size_t i = 0; i < transfer->size && is_connected; i++) {
        qemu_write('l', SSI_DATA, transfer->bytes[i]);
        (void)qemu_read('l', SSI_DATA); /* The port stops when what it received is not taken. */
    }
    return GW_OK;
}

static void assert_screen(void) {
    static const char header[] = "P6\n512 256\n255\n";
    size_t size = 0;
    qemu_save_screen("screen.ppm");
    char *file = read_file("screen.ppm", &size);
    assert_int_equal(size, strlen(header) + 512 * 256 * 3);
    const uint8_t *pixels = (const uint8_t *)file + strlen(header);
    for (size_t y = 0; y < GREY_ROWS; y++) {
        for (size_t x = 0; x < 128; x++) {
            assert_int_equal(pixels[3 * MAGNIFIED * (512 * y + x)], drawing.picture[y][x]);
        }
    }
    free(file);
}

/* The two chips share their windows and pixels but not their set-up, so the model is spared it. */
static void grey_windows_land_where_they_should(void **state) {
    static const gw_bus bus = {.type = &gw_bus_spi4, .write = write_panel, .delay = skip_delay};
    static gw_panel panel;
    panel = gw_panel_ssd1327_128x128;
    panel.height = GREY_ROWS;
    for (int has_shadow = 0; has_shadow < 2; has_shadow++) {
        qemu_start("lm3s6965evb", NULL);
        qemu_write('l', PORT_C + PORT_DIRECTION, 0x80);
        qemu_write('l', PORT_D + PORT_DIRECTION, 0x01);
        qemu_write('l', PORT_D + PORT_DATA, 0x01);
        qemu_write('l', SSI_FORMAT, 7);  /* 8 bits. */
        qemu_write('l', SSI_CONTROL, 2); /* Enabled. */
        is_connected = false;
        doodle_start(&drawing, &panel, &bus, has_shadow);
        is_connected = true;
        for (int frame = 0; frame < 20; frame++) {
            doodle_next_frame(&drawing);
            assert_screen();
        }
        (void)qemu_stop(NULL);
    }
}

/* Aspeed's flash controller in user mode, where each access to its window is a byte on the wire. */
enum { FMC_CONFIG = 0x1E620000, FMC_SELECT = 0x1E620010, FMC_WINDOW = 0x20000000 };
enum { WRITABLE = 1 << 16, USER_MODE = 3, DESELECTED = 4, FLASH_SIZE = 1 << 20 };

static gw_status exchange(void *context, const uint8_t *command, size_t command_size, uint8_t *out,
                          size_t size) {
    qemu_write('l', FMC_SELECT, USER_MODE | DESELECTED);
    qemu_write('l', FMC_SELECT, USER_MODE);
    for (size_t i = 0; i < command_size; i++) {
        qemu_write('b', FMC_WINDOW, command[i]);
    }
    for (size_t i = 0; i < size; i++) {
        out[i] = (uint8_t)qemu_read('b', FMC_WINDOW);
    }
    qemu_write('l', FMC_SELECT, USER_MODE | DESELECTED);
    return GW_OK;
}

static uint8_t image[FLASH_SIZE];

static int plug_in_flash(void **state) {
    uint64_t seed = 1;
    for (size_t i = 0; i < sizeof image; i++) {
        image[i] = (uint8_t)(random_next(&seed) >> 24);
    }
    write_file("flash.bin", image, sizeof image);
    qemu_start("palmetto-bmc,fmc-model=w25q80bl", "file=flash.bin,format=raw,if=mtd");
    qemu_write('l', FMC_CONFIG, qemu_read('l', FMC_CONFIG) | WRITABLE);
    return 0;
}

static void both_reads_return_the_image(void **state) {
    uint64_t seed = 2;
    for (int i = 0; i < 200; i++) {
        gw_spi_flash_config config = {.exchange = exchange, .size = FLASH_SIZE, .fast_read = i % 2};
        gw_storage storage;
        uint8_t bytes[40];
        int size = random_between(&seed, 1, sizeof bytes);
        int address = i < 2 ? FLASH_SIZE - size : random_between(&seed, 0, FLASH_SIZE - size);
        assert_ok(gw_spi_flash_init(&storage, &config));
        assert_ok(storage.read(storage.context, (uint32_t)address, bytes, (size_t)size));
        assert_memory_equal(bytes, image + address, (size_t)size);
    }
}

static void our_flash_emulator_wraps_as_qemus_does(void **state) {
    static const uint8_t reads[][4] = {{0x03, 0x0F, 0xFF, 0xFC}, {0x03, 0x31, 0x23, 0x45}};
    gw_flash_emulator flash = {.image = image, .size = FLASH_SIZE};
    for (size_t i = 0; i < COUNT(reads); i++) {
        uint8_t ours[8];
        uint8_t theirs[8];
        assert_ok(gw_flash_emulator_exchange(&flash, reads[i], 4, ours, sizeof ours));
        assert_ok(exchange(NULL, reads[i], 4, theirs, sizeof theirs));
        assert_memory_equal(ours, theirs, sizeof ours);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_teardown(grey_windows_land_where_they_should, qemu_stop),
        cmocka_unit_test_setup_teardown(both_reads_return_the_image, plug_in_flash, qemu_stop),
        cmocka_unit_test_setup_teardown(our_flash_emulator_wraps_as_qemus_does, plug_in_flash,
                                        qemu_stop),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
