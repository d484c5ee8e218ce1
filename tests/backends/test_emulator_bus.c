/* The emulator alone: its waits, supplies, buses and faults. */
#include "tests/backends/by_hand.h"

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
    for (uint32_t wait = 99999; wait <= 100000; wait++) {
        power_up((gw_emulator_config){"ssd1306-128x64", .no_reset_pin = true, .boot_ms = 100});
        wait_us(wait);
        command("ae");
        assert_int_equal(strstr(violation(), "too soon") != NULL, wait < 100000);
    }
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
    assert_ok(send_hex(false, 0x80, "b1 80 02 80 10 c0 01 40 02 04"));
    assert_int_equal(gw_emulator_traffic(emulator).bytes - before, 12);
    assert_lit("2,8 3,9 4,10");
    assert_ok(send_hex(false, 0x01, "e3"));
    assert_violates("control byte 01");

    start_with((gw_emulator_config){.panel = "mi12836do", .bus = &gw_bus_i2c, .address = 0x3D});
    assert_status(send_hex(false, 0, "ff"), GW_ERR_NO_ANSWER);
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
        assert_status(send_hex(false, 0, "d3 00"), GW_ERR_BUS);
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

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(missed_waits_are_violations),
        cmocka_unit_test(supplies_have_an_order),
        cmocka_unit_test(i2c_control_bytes),
        cmocka_unit_test(three_wire_words_are_traced),
        cmocka_unit_test(dma_reads_the_buffer_late),
        cmocka_unit_test(stray_arguments_make_registers_unknown),
        cmocka_unit_test(noise_and_power_loss_spoil_only_the_glass),
        cmocka_unit_test(bad_configs_are_explained),
    };
    return cmocka_run_group_tests(tests, NULL, power_down);
}
