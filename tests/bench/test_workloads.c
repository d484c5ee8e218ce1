/* The six workloads on the strict emulator: the peers' pictures, at the cheapest plan's bytes. */
#include "tests/bench/workloads.h"
#include "tests/support/command.h"

#include <glyphwire/hosted/emulator.h>
#include <glyphwire/hosted/fonts.h>

#include <zlib.h>

#define UNIFONT_HEX "/usr/share/unifont/unifont.hex"
#define UNIFONT_OTF "/usr/share/fonts/opentype/unifont/unifont.otf"

/* Mean bytes a frame of the cheapest page-mode plan, in tenths; the last is the console's aim. */
static const uint64_t most_on_spi[WORKLOAD_COUNT] = {168, 5240, 10257, 2164, 1403, 0, 480};
static const uint64_t most_on_i2c[LOG_CONSOLE] = {245, 5400, 10671, 2535, 1842, 0};

static uLong add_picture(uLong crc, gw_bitmap glass) {
    uint8_t pages[8][128] = {{0}};
    for (int y = 0; y < 64; y++) {
        for (int x = 0; x < 128; x++) {
            pages[y / 8][x] |= (glass.pixels[y * 128 + x] != 0) << y % 8;
        }
    }
    return crc32(crc, *pages, sizeof pages);
}

/* Checks the pictures, and returns the bytes of all frames but the first. */
static uint64_t run_workload(const workload *load, gw_font *font, const gw_bus_type *bus,
                             size_t size) {
    static uint8_t memory[GW_DISPLAY_MEMORY(128, 64, 1)];
    static rig self;
    gw_emulator *emulator;
    assert_ok(gw_emulator_open(&emulator,
                               &(gw_emulator_config){.panel = "ssd1306-128x64", .bus = bus}, NULL));
    self = (rig){.font = font};
    assert_ok(gw_display_init(
        &self.display,
        &(gw_display_config){&gw_panel_ssd1306_128x64, gw_emulator_bus(emulator), memory, size}));
    load->set_up(&self);
    uLong crc = 0;
    uint64_t before = 0;
    for (int frame = 0; frame < WORKLOAD_FRAMES; frame++) {
        load->format(&self, frame);
        load->apply(&self, frame);
        assert_ok(gw_display_flush(&self.display));
        crc = add_picture(crc, gw_emulator_glass(emulator));
        before = frame == 0 ? gw_emulator_traffic(emulator).bytes : before;
    }
    uint64_t bytes = gw_emulator_traffic(emulator).bytes - before;
    assert_null(gw_emulator_violation(emulator));
    gw_emulator_close(emulator);
    assert_int_equal(crc, load->crc);
    return bytes;
}

static void run_all(gw_font *font) {
    size_t size = GW_DISPLAY_MEMORY(128, 64, 1);
    for (size_t i = 0; i < WORKLOAD_COUNT; i++) {
        assert_in_range(run_workload(&workloads[i], font, &gw_bus_spi4, size), 0,
                        6 * most_on_spi[i]);
        if (i < COUNT(most_on_i2c)) {
            assert_in_range(run_workload(&workloads[i], font, &gw_bus_i2c, size), 0,
                            6 * most_on_i2c[i]);
        }
        (void)run_workload(&workloads[i], font, &gw_bus_spi4,
                           GW_DISPLAY_MEMORY_NO_SHADOW(128, 64, 1));
    }
}

static void need_reference_unifont(void) {
    if (strstr(run_shell("dpkg-query -W unifont fonts-unifont").out, ":15.0.01-") == NULL) {
        print_message("The pictures' CRCs are those of Unifont 15.0.01, which is not installed.\n");
        skip();
    }
}

static void run_from_file(const char *path) {
    need_reference_unifont();
    gw_font *font;
    assert_ok(gw_font_file_open(&font, &(gw_font_file_config){.path = path}, NULL));
    run_all(font);
    gw_font_file_close(font);
}

static void through_freetype(void **state) {
    run_from_file(UNIFONT_OTF);
}

static void through_hex(void **state) {
    run_from_file(UNIFONT_HEX);
}

static gw_status read_pack(void *context, uint32_t address, uint8_t *out, size_t size) {
    memcpy(out, (const char *)context + address, size);
    return GW_OK;
}

static void through_a_pack_in_place_and_with_a_cache_of_one_glyph(void **state) {
    static const char words[] = SOURCE_DIR "/tests/bench/workloads.txt";
    need_reference_unifont();
    assert_succeeds(run("pack", "--font", UNIFONT_HEX, "--range", "20-7E,4E00-55CF", "--text",
                        words, "-o", "w.gwf"));
    size_t size;
    char *bytes = read_file("w.gwf", &size);
    gw_pack pack;
    assert_ok(gw_pack_open(&pack, bytes, size));
    run_all(&pack.font);

    uint8_t memory[64];
    gw_cache cache;
    gw_storage storage = {read_pack, bytes, (uint32_t)size};
    assert_ok(gw_cache_init(&cache, memory, sizeof memory));
    assert_ok(gw_pack_open_storage(&pack, &storage, 0, &cache));
    run_all(&pack.font);
    free(bytes);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(through_a_pack_in_place_and_with_a_cache_of_one_glyph),
        cmocka_unit_test(through_freetype),
        cmocka_unit_test(through_hex),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
