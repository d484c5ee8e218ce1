/* A map of version 2 means the same in every release. Addresses here are worked out by hand. */
#include "tests/fonts/chip/socket.h"
#include "tools/cli/rom/map.h"

static void reads_the_same_records(void **state) {
    static uint8_t image[0x800];
    static rom_map map;
    static chip_socket s;
    gw_glyph glyph;
    fill_noise(image, sizeof image, 1);
    memcpy(image + 0x10, (const uint8_t[]){0, 2, 0, 3}, 4);
    assert_ok(rom_map_load(&map, SOURCE_DIR "/tests/promises/chip-v2.map", NULL));
    socket_open(&s, (gw_chip_config){.map = &map.chip}, image, sizeof image);
    assert_ok(socket_find(&s, 0x4E00, NULL, &glyph));
    assert_int_equal(s.last_address, 0x140);
    assert_status(socket_find(&s, 0x4E01, NULL, &glyph), GW_ERR_NO_GLYPH);
    assert_ok(socket_find(&s, 0x140, NULL, &glyph));
    assert_int_equal(s.last_address, 0x400);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(reads_the_same_records)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
