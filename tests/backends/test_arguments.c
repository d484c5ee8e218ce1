/* A made-up controller that takes arguments with D/C high. The emulator only records the bus. */
#include "tests/backends/rig.h"

enum { NOP = 0xE3 };

static size_t data_arguments(uint8_t opcode) {
    return opcode == 0x15 ? 2 : opcode == 0xC1 ? 1 : opcode == 0xB8 ? 20 : 0;
}

/* Some arguments look like opcodes that have arguments. */
static size_t spell(const gw_panel *panel, const gw_settings *settings, gw_topic topic,
                    uint8_t *out) {
    if (topic == GW_TOPIC_SETUP) {
        out[0] = 0xA6;
        out[1] = 0xB8;
        memset(out + 2, 0x15, 20);
        out[22] = 0xA9;
        return 23;
    }
    out[0] = 0xC1;
    out[1] = settings->contrast;
    return topic == GW_TOPIC_CONTRAST ? 2 : 0;
}

static size_t address(const gw_rect *window, const gw_rect *previous, uint8_t *out) {
    const uint8_t bytes[] = {0x15, (uint8_t)window->x, (uint8_t)window->y, 0x5C};
    memcpy(out, bytes, sizeof bytes);
    return sizeof bytes;
}

static const gw_controller controller = {.name = "mock",
                                         .addressing = &gw_addressing_pages,
                                         .spell = spell,
                                         .address = address,
                                         .data_arguments = data_arguments,
                                         .ram_width = 128,
                                         .ram_height = 64,
                                         .move_cost = 4,
                                         .nop = NOP,
                                         .max_khz = {1, 1, 1, 1, 1}};

/* A NOP between a command and its argument would end the command, so those are left in. */
static const char *without_padding(const char *wire) {
    static char text[8192];
    size_t used = 0;
    int owed = 0;
    for (char *end; *wire != '\0'; wire = end) {
        bool is_data = wire[1] == '=';
        unsigned long byte = strtoul(wire + 1 + is_data, &end, 16);
        if (is_data || byte != NOP || owed > 0) {
            used +=
                (size_t)snprintf(text + used, sizeof text - used, "%.*s", (int)(end - wire), wire);
        }
        owed = is_data ? owed - 1 : (int)data_arguments((uint8_t)byte);
    }
    return text;
}

static void arguments_travel_as_data(void **state) {
    for (size_t i = 0; i < 2 * BUS_TYPES; i++) {
        gw_emulator_config config = {
            .bus = bus_types[i / 2], .max_transfer = i % 2 == 0 ? 16 : 0, .polls = i % 3};
        rig *r = rig_open(&gw_panel_ssd1306_128x64, config, SHADOW | TRACED);
        r->panel.controller = &controller;
        assert_ok(rig_init(r));
        assert_ok(gw_display_flush(&r->display));
        assert_contains(without_padding(rig_wire(r)),
                        " a6 b8 =15 =15 =15 =15 =15 =15 =15 =15 =15 =15"
                        " =15 =15 =15 =15 =15 =15 =15 =15 =15 =15 a9");
        gw_display_set_contrast(&r->display, 0xB8);
        rig_fill(r, (gw_rect){0x15, 8, 2, 1}, 255);
        assert_ok(gw_display_flush(&r->display));
        assert_string_equal(without_padding(rig_wire(r)), " c1 =b8 15 =15 =08 5c =01 =01");
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(arguments_travel_as_data)};
    return cmocka_run_group_tests(tests, NULL, rig_close);
}
