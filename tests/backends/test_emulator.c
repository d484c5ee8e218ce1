/* The emulator alone: raw bytes in, and pictures worked out from the datasheets. */
#include "tests/support/test.h"

#include <glyphwire/hosted/emulator.h>

static gw_emulator *emulator;
static gw_bus *bus;

static size_t parse_hex(const char *text, uint8_t *bytes) {
    size_t count = 0;
    for (char *end; *text != '\0'; text = end) {
        bytes[count++] = (uint8_t)strtoul(text, &end, 16);
    }
    return count;
}

static gw_status send(bool is_data, uint8_t control, const char *hex) {
    static uint8_t bytes[128];
    gw_transfer transfer = {bytes, parse_hex(hex, bytes), is_data, .address = 0x3C,
                            .control = control};
    return bus->write(bus->context, &transfer);
}

#define command(hex) assert_ok(send(false, 0x00, hex))
#define data(hex) assert_ok(send(true, 0x40, hex))
#define wait_us(microseconds) bus->delay(bus->context, microseconds)

#define assert_legal() assert_string_equal(violation(), "")
#define assert_violates(words)                                                                     \
    assert_string_equal(strstr(violation(), words) != NULL ? (words) : violation(), words)

static const char *violation(void) {
    const char *text = gw_emulator_violation(emulator);
    return text != NULL ? text : "";
}

static void power_up(gw_emulator_config config) {
    gw_emulator_close(emulator);
    assert_ok(gw_emulator_open(&emulator, &config, NULL));
    bus = gw_emulator_bus(emulator);
}

static void pulse_reset(uint32_t microseconds) {
    assert_ok(bus->reset(bus->context, true));
    wait_us(microseconds);
    assert_ok(bus->reset(bus->context, false));
}

static void start_with(gw_emulator_config config) {
    power_up(config);
    wait_us(1000);
    pulse_reset(100);
    wait_us(300000);
}

static void start(const char *panel) {
    start_with((gw_emulator_config){.panel = panel});
}

static void zeros(size_t count) {
    static const uint8_t bytes[8192];
    assert_ok(bus->write(bus->context,
                         &(gw_transfer){bytes, count, true, .address = 0x3C, .control = 0x40}));
}

static void go_to(int page, int column) {
    char hex[32];
    (void)snprintf(hex, sizeof hex, "%x %x %x", 0xB0 + page, column & 15, 0x10 + column / 16);
    command(hex);
}

static void clear_pages(int pages, size_t columns) {
    for (int page = 0; page < pages; page++) {
        go_to(page, 0);
        zeros(columns);
    }
}

static void light(void) {
    command("af");
    wait_us(200000);
}

static void start_1306(const char *panel, const char *settings) {
    start(panel);
    command("8d 14 a1 c8");
    command(settings);
    clear_pages(8, 128);
    light();
}

static void start_1327(const char *remap) {
    start("weo128128a");
    command(remap);
    zeros(8192);
    light();
}

/* Every lit pixel as "x,y", with "=level" unless it is full. */
static const char *lit(void) {
    static char text[256];
    gw_bitmap glass = gw_emulator_glass(emulator);
    size_t used = 0;
    text[0] = text[1] = '\0';
    for (int i = 0; i < glass.width * glass.height && used < 200; i++) {
        if (glass.pixels[i] != 0) {
            used += (size_t)sprintf(text + used, " %d,%d", i % glass.width, i / glass.width);
        }
        if (glass.pixels[i] % 255 != 0) {
            used += (size_t)sprintf(text + used, "=%d", glass.pixels[i] / 17);
        }
    }
    return text + 1;
}

#define assert_lit(expected)                                                                       \
    do {                                                                                           \
        assert_string_equal(lit(), expected);                                                      \
        assert_legal();                                                                            \
    } while (0)

static void vendor_settings_show_upright(void **state) {
    static const struct {
        const char *panel, *settings;
        int pages, columns, left;
    } cases[] = {
        {"mdob128032hv", "ae d5 71 a8 1f d3 0 40 8d 14 ad 30 a1 c8 da 12 81 ff d9 22 db 30 a4 a6",
         4, 128, 0},
        {"vgm128032a9w12", "ae d5 a1 a8 1f d3 23 40 a1 c8 da 12 81 40 d9 51 db 20 a4 a6", 4, 128,
         0},
        {"mdob128064bv", "ae a8 3f d3 0 20 2 0 10 40 a6 db 3c a4 81 2f d5 70 a1 c8 da 12 d9 22", 8,
         128, 0},
        {"mi12836do", "ae d5 81 a8 23 d3 e 40 ad 8b 33 a1 c8 da 12", 5, 132, 2},
        {"ssd1306-128x32", "8d 14 a8 1f a1 c8 da 2", 4, 128, 0},
        {"sh1106-128x64", "a1 c8", 8, 132, 2},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        start(cases[i].panel);
        command(cases[i].settings);
        clear_pages(cases[i].pages, (size_t)cases[i].columns);
        light();
        go_to(0, cases[i].left);
        data("03");
        go_to(3, cases[i].left + 127);
        data("80");
        assert_lit("0,0 0,1 127,31");
    }
}

/* On 64-row glass that is upright under C8, common line c is row 63 - c. */
static void rows_follow_the_datasheets_examples(void **state) {
    start_1306("ssd1306-128x64", "a8 37 c0 d3 8");
    go_to(0, 0);
    data("01"); /* Row 0 is on line 56. */
    go_to(1, 1);
    data("01"); /* Row 8 is on line 0. */
    go_to(7, 2);
    data("ff"); /* Rows 56 to 63 are not scanned. */
    assert_lit("0,7 1,63");

    start_1306("ssd1306-128x64", "a8 2f c8 d3 8 50");
    go_to(7, 0);
    data("80"); /* Row 63 is on line 8. */
    go_to(2, 1);
    data("01"); /* Row 16 is on line 55. */
    assert_lit("1,8 0,55");
}

/* This glass has line 35 at the bottom, then 36 to 38, then 0 to 27. */
static void ssd1307_has_a_ring_of_39_lines(void **state) {
    start("vgm128032a9w12");
    command("a8 1f d3 23 a1 c8");
    clear_pages(5, 128);
    light();
    command("d3 4 48");
    go_to(0, 0);
    data("01"); /* Row 0 is on line 4. */
    go_to(4, 1);
    data("10"); /* Row 36 is on line 7. */
    go_to(1, 2);
    data("01"); /* Row 8 is on line 35. */
    assert_string_equal(lit(), "1,20 0,23 2,31");
    assert_violates("unverified");
}

static void wrong_com_pins_give_a_wrong_picture(void **state) {
    start_1306("mdob128032hv", "a8 1f da 2");
    go_to(3, 0);
    data("e0");
    assert_lit("0,27 0,29 0,31");
    start_1306("ssd1306-128x32", "a8 1f da 12");
    go_to(0, 0);
    data("0f");
    assert_lit("0,16 0,17");
    start_1306("ssd1306-128x64", "da 32");
    go_to(0, 0);
    data("01");
    assert_lit("0,1");
}

static void remap_acts_on_later_writes(void **state) {
    start_1306("ssd1306-128x64", "a0");
    go_to(0, 0);
    data("01");
    command("a1");
    assert_lit("127,0");
    go_to(0, 0);
    data("02");
    assert_lit("127,0 0,1");

    start_1327("a0 51");
    command("a0 42");
    (void)lit();
    assert_violates("unknown RAM");
}

static void windows_wrap(void **state) {
    start_1306("ssd1306-128x64", "e3");
    command("20 0 21 4 5 22 1 2");
    data("ff 01 01 00 02");
    assert_lit("5,8 4,9 4,16");
    command("20 1 21 4 5 22 1 2");
    data("00 01 02 00");
    assert_lit("5,9 4,16");
}

static void grey_nibbles_and_modes(void **state) {
    static const char *const cases[][2] = {{"a0 51", "0,0 1,0=1 0,1=2"},
                                           {"a0 53", "0,0=1 1,0 1,1=2"},
                                           {"a0 42", "127,126=2 126,127=1 127,127"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        start_1327(cases[i][0]);
        command("15 0 0 75 0 1");
        data("f1 20");
        assert_lit(cases[i][1]);
    }
    command("a6");
    assert_lit("");
    command("a7");
    assert_int_equal(gw_emulator_glass(emulator).pixels[127 * 128 + 126], 14 * 17);
    command("fd 16 a6");
    assert_int_equal(gw_emulator_glass(emulator).pixels[0], 255);
}

static void illegal_commands_are_named(void **state) {
    static const char *const cases[][3] = {
        {"ssd1306-128x64", "ad 30", "opcode AD"},
        {"ssd1306-128x64", "db 40", "DB 40"},
        {"ssd1306-128x64", "18", "opcode 18"},
        {"ssd1306-128x64", "a8 e", "A8 0E"},
        {"ssd1306-128x64", "20 3", "20 03"},
        {"ssd1306-128x64", "d9 20", "D9 20"},
        {"ssd1306-128x64", "21 0 7f", "page addr"},
        {"ssd1306-128x64", "20 0 b0", "horizontal"},
        {"ssd1306-128x64", "20 0 21 5 4", "05 04"},
        {"ssd1306-128x64", "c1", "C1"},
        {"mdob128032hv", "81 0", "81 00"},
        {"ssd1309-128x64", "8d 14", "opcode 8D"},
        {"vgm128032a9w12", "b5", "opcode B5"},
        {"vgm128032a9w12", "da 2", "DA 02"},
        {"vgm128032a9w12", "d3 27", "D3 27"},
        {"sh1106-128x64", "20 2", "opcode 20"},
        {"sh1106-128x64", "da 22", "DA 22"},
        {"sh1106-128x64", "a5 af ad 8b", "AD while"},
        {"weo128128a", "e3", "opcode E3"},
        {"weo128128a", "a0 59", "A0 59"},
        {"weo128128a", "15 0 40", "15 00 40"},
        {"ssd1309-128x64", "af", "unknown RAM"},
        {"weo128128a", "b8 1 2 3 4 5 6 7 8 9 a b c d e e", "B8 01"},
        {"weo128128a", "b1 f1 b8 1 2 3 4 5 6 7 8 9 a b c d e 10 a6 af", "level 15"},
        {"ssd1309-128x64", "2f 26 0 0 0 7 0 0 7f", "send 2E"},
        {"ssd1309-128x64", "2c 0 0 1 7 0 0 7f 2c 0 0 1 7 0 0 7f", "two frames"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        start(cases[i][0]);
        command(cases[i][1]);
        assert_violates(cases[i][2]);
    }
}

static void data_needs_a_defined_address(void **state) {
    static const char *const cases[][2] = {{"5", "undefined"},       {"b1", "undefined"},
                                           {"b0 f 17", "undefined"}, {"20 0", "undefined"},
                                           {"81", "waits"},          {"2f", "scrolls"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        start("ssd1306-128x64");
        command(cases[i][0]);
        assert_legal();
        data("00 00");
        assert_violates(cases[i][1]);
    }
}

static void missed_waits_are_violations(void **state) {
    power_up((gw_emulator_config){.panel = "ssd1306-128x64"});
    command("ae");
    assert_violates("first reset");
    power_up((gw_emulator_config){.panel = "ssd1306-128x64"});
    pulse_reset(2);
    assert_violates("3 us");
    power_up((gw_emulator_config){.panel = "weo128128a"});
    pulse_reset(100);
    assert_violates("1 ms");
    power_up((gw_emulator_config){.panel = "weo128128a", .no_reset_pin = true});
    wait_us(299999);
    command("ae");
    assert_violates("1 us too soon");
    start("sh1106-128x64");
    pulse_reset(10);
    wait_us(99999);
    command("a5 af");
    assert_violates("100 ms");
    start("ssd1309-128x64");
    command("a5 af");
    wait_us(99999);
    (void)lit();
    assert_violates("1 us more");
}

static void supplies_have_an_order(void **state) {
    gw_emulator_config config = {.panel = "ssd1309-128x64", .switched_supply = true};
    start_with(config);
    command("a5 af");
    assert_violates("without the panel supply");
    start_with(config);
    assert_ok(bus->supply(bus->context, true));
    command("a5 af");
    assert_legal();
    assert_ok(bus->supply(bus->context, false));
    assert_violates("before AE");

    config.panel = "ssd1306-128x64";
    power_up(config);
    assert_ok(bus->supply(bus->context, true));
    pulse_reset(3);
    command("8d 14 a5 af ae 8d 10");
    assert_legal();
    assert_ok(bus->supply(bus->context, false));
    assert_violates("100 ms after 8D 10");

    start("ssd1306-128x64");
    command("a5");
    light();
    assert_lit("");
}

static void i2c_control_bytes(void **state) {
    start_with((gw_emulator_config){.panel = "ssd1309-128x64", .bus = &gw_bus_i2c});
    command("a1 c8 81");
    command("10");
    clear_pages(8, 128);
    light();
    uint64_t before = gw_emulator_traffic(emulator).bytes;
    assert_ok(send(false, 0x80, "b1 80 02 80 10 c0 01 40 02 04"));
    assert_int_equal(gw_emulator_traffic(emulator).bytes - before, 12);
    assert_lit("2,8 3,9 4,10");
    assert_ok(send(false, 0x01, "e3"));
    assert_violates("control byte 01");

    start_with((gw_emulator_config){.panel = "mi12836do", .bus = &gw_bus_i2c, .address = 0x3D});
    assert_status(send(false, 0, "ff"), GW_ERR_NO_ANSWER);
    assert_legal();
    start_with((gw_emulator_config){.panel = "mi12836do", .bus = &gw_bus_i2c, .max_transfer = 16});
    zeros(15);
    assert_legal();
    zeros(16);
    assert_violates("17 bytes");
}

static void three_wire_words_are_traced(void **state) {
    char text[256] = "";
    FILE *trace = fmemopen(text, sizeof text, "w");
    power_up((gw_emulator_config){.panel = "ssd1306-128x64", .bus = &gw_bus_spi3, .trace = trace});
    pulse_reset(3);
    const uint16_t words[] = {0x0E3, 0x1A5, 0x100};
    assert_ok(bus->write(bus->context, &(gw_transfer){.bytes = (const void *)words, .size = 6}));
    power_up((gw_emulator_config){"ssd1306-128x64", &gw_bus_spi3_packed, .trace = trace});
    pulse_reset(3);
    command("71 ff e0 0e 38 04 02 01 81");
    assert_legal();
    assert_int_equal(fclose(trace), 0);
    assert_string_equal(text,
                        "R\nW 3\nC e3\nD a5 00\nR\nW 3\nC e3\nD ff 00\nC e3\nD 00 00 00 81\n");
    start_with((gw_emulator_config){.panel = "ssd1306-128x64", .bus = &gw_bus_spi3_packed});
    command("71 80");
    assert_violates("inside a 9-bit word");
}

static void dma_reads_the_buffer_late(void **state) {
    start_with((gw_emulator_config){.panel = "ssd1306-128x64", .polls = 2});
    uint8_t byte = 0xE3;
    gw_transfer transfer = {.bytes = &byte, .size = 1};
    assert_status(bus->write(bus->context, &transfer), GW_PENDING);
    assert_status(bus->poll(bus->context), GW_PENDING);
    byte = 0xFF;
    assert_ok(bus->poll(bus->context));
    assert_ok(bus->poll(bus->context));
    assert_violates("opcode FF");

    start_with((gw_emulator_config){.panel = "ssd1306-128x64", .polls = 2});
    assert_status(bus->write(bus->context, &transfer), GW_PENDING);
    assert_status(bus->write(bus->context, &transfer), GW_PENDING);
    assert_violates("in flight");
}

static void stray_arguments_make_registers_unknown(void **state) {
    for (int rewritten = 0; rewritten < 2; rewritten++) {
        start_1306("ssd1306-128x64", "e3");
        gw_emulator_fail(emulator, 1, 1);
        command("e3");
        assert_status(send(false, 0, "d3 00"), GW_ERR_BUS);
        command(rewritten ? "e3 d3 00" : "e3");
        assert_legal();
        (void)lit();
        assert_int_equal(strstr(violation(), "unknown value") == NULL, rewritten);
    }
}

static void noise_and_power_loss_spoil_only_the_glass(void **state) {
    start_1306("ssd1306-128x64", "e3");
    gw_emulator_drop_byte(emulator, 4);
    go_to(0, 0);
    data("01 02 04");
    assert_lit("0,0 1,2");
    gw_emulator_drop_byte(emulator, 0);
    command("81 ff");
    assert_lit("0,0 1,2");
    gw_emulator_lose_power(emulator);
    assert_lit("");
    command("8d 14 af");
    assert_legal();
    (void)lit();
    assert_violates("unknown RAM");
}

static void bad_configs_are_explained(void **state) {
    gw_emulator *none;
    gw_error error;
    assert_status(gw_emulator_open(&none, &(gw_emulator_config){.panel = "x"}, &error),
                  GW_ERR_ARGUMENT);
    assert_non_null(strstr(error.message, "'x'"));
    gw_emulator_config config = {.panel = "mdob128064bv", .bus = &gw_bus_i2c};
    assert_status(gw_emulator_open(&none, &config, &error), GW_ERR_ARGUMENT);
    assert_non_null(strstr(error.message, "no I2C"));
    assert_null(none);
}

/* Whatever arrives, the emulator stays inside its own memory. */
static void random_bytes_are_harmless(void **state) {
    static const char *const panels[] = {"mdob128032hv", "vgm128032a9w12", "mdob128064bv",
                                         "mi12836do", "weo128128a"};
    uint64_t seed = 1;
    for (size_t i = 0; i < COUNT(panels); i++) {
        start(panels[i]);
        for (int round = 0; round < 100000; round++) {
            uint8_t byte = (uint8_t)(random_next(&seed) >> random_between(&seed, 24, 27));
            gw_transfer transfer = {&byte, 1, .is_data = random_next(&seed) % 8 == 0};
            assert_ok(bus->write(bus->context, &transfer));
        }
        assert_non_null(gw_emulator_violation(emulator));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(vendor_settings_show_upright),
        cmocka_unit_test(rows_follow_the_datasheets_examples),
        cmocka_unit_test(ssd1307_has_a_ring_of_39_lines),
        cmocka_unit_test(wrong_com_pins_give_a_wrong_picture),
        cmocka_unit_test(remap_acts_on_later_writes),
        cmocka_unit_test(windows_wrap),
        cmocka_unit_test(grey_nibbles_and_modes),
        cmocka_unit_test(illegal_commands_are_named),
        cmocka_unit_test(data_needs_a_defined_address),
        cmocka_unit_test(missed_waits_are_violations),
        cmocka_unit_test(supplies_have_an_order),
        cmocka_unit_test(i2c_control_bytes),
        cmocka_unit_test(three_wire_words_are_traced),
        cmocka_unit_test(dma_reads_the_buffer_late),
        cmocka_unit_test(stray_arguments_make_registers_unknown),
        cmocka_unit_test(noise_and_power_loss_spoil_only_the_glass),
        cmocka_unit_test(bad_configs_are_explained),
        cmocka_unit_test(random_bytes_are_harmless),
    };
    int failures = cmocka_run_group_tests(tests, NULL, NULL);
    gw_emulator_close(emulator);
    return failures;
}
