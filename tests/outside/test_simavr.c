/* Our SSD1306 driver, on simavr's model of the chip. No AVR runs: the test works its pins. */
#include "tests/outside/doodle.h"
#include "tests/outside/simavr_gaps.h"

#include <avr_twi.h>

static avr_t avr = {.frequency = 8000000};
static ssd1306_t part;
static doodle drawing;

static void drive(int pin, uint32_t value) {
    avr_raise_irq(part.irq + pin, value);
}

static gw_status write_spi(void *context, const gw_transfer *transfer) {
    drive(IRQ_SSD1306_DATA_INSTRUCTION, transfer->is_data);
    drive(IRQ_SSD1306_ENABLE, 0);
    for (size_t i = 0; i < transfer->size; i++) {
        if (!model_lacks(&part, transfer->is_data, transfer->bytes[i])) {
            drive(IRQ_SSD1306_SPI_BYTE_IN, transfer->bytes[i]);
        }
    }
    drive(IRQ_SSD1306_ENABLE, 1);
    return GW_OK;
}

static gw_status write_i2c(void *context, const gw_transfer *transfer) {
    uint8_t address = (uint8_t)(transfer->address << 1);
    drive(IRQ_SSD1306_TWI_OUT, avr_twi_irq_msg(TWI_COND_START, address, 0));
    if (part.twi_selected == 0) {
        return GW_ERR_NO_ANSWER;
    }
    drive(IRQ_SSD1306_TWI_OUT, avr_twi_irq_msg(TWI_COND_WRITE, address, transfer->control));
    for (size_t i = 0; i < transfer->size; i++) {
        if (!model_lacks(&part, part.di_pin == SSD1306_VIRT_DATA, transfer->bytes[i])) {
            drive(IRQ_SSD1306_TWI_OUT,
                  avr_twi_irq_msg(TWI_COND_WRITE, address, transfer->bytes[i]));
        }
    }
    drive(IRQ_SSD1306_TWI_OUT, avr_twi_irq_msg(TWI_COND_STOP, address, 0));
    return GW_OK;
}

static gw_status reset(void *context, bool held) {
    drive(IRQ_SSD1306_RESET, !held);
    return GW_OK;
}

static const gw_bus buses[] = {
    {.type = &gw_bus_spi4, .write = write_spi, .delay = skip_delay, .reset = reset},
    {.type = &gw_bus_i2c, .write = write_i2c, .delay = skip_delay, .reset = reset},
    {.type = &gw_bus_i2c, .write = write_i2c, .delay = skip_delay, .max_transfer = 16}};

/* As an earlier program might have left it. */
static void start(const gw_panel *panel, const gw_bus *bus, bool has_shadow) {
    drive(IRQ_SSD1306_RESET, 1);
    memset(part.vram, 0xA5, sizeof part.vram);
    part.addr_mode = SSD1306_ADDR_MODE_VERT;
    part.flags = 1 << SSD1306_FLAG_DISPLAY_INVERTED | 1 << SSD1306_FLAG_SEGMENT_REMAP_0 |
                 1 << SSD1306_FLAG_COM_SCAN_NORMAL;
    doodle_start(&drawing, panel, bus, has_shadow);
}

static bool flag(uint16_t bit) {
    return ssd1306_get_flag(&part, bit) != 0;
}

static void assert_picture(const gw_panel *panel) {
    for (int y = 0; y < panel->height; y++) {
        for (int x = 0; x < panel->width; x++) {
            assert_int_equal(255 * (part.vram[y / 8][x] >> y % 8 & 1), drawing.picture[y][x]);
        }
    }
}

static void every_frame_lands_in_ram(void **state) {
    const gw_panel *const panels[] = {&gw_panel_ssd1306_128x64, &gw_panel_ssd1306_128x32};
    for (size_t i = 0; i < 4 * COUNT(buses); i++) {
        start(panels[i % 2], &buses[i / 4], i % 4 < 2);
        for (int frame = 0; frame < 100; frame++) {
            doodle_next_frame(&drawing);
            assert_picture(panels[i % 2]);
        }
        assert_int_equal(part.addr_mode, SSD1306_ADDR_MODE_PAGE);
        assert_true(flag(SSD1306_FLAG_DISPLAY_ON));
        assert_false(flag(SSD1306_FLAG_DISPLAY_INVERTED));
        /* Which is how simavr's window shows RAM upright. */
        assert_false(flag(SSD1306_FLAG_SEGMENT_REMAP_0) || flag(SSD1306_FLAG_COM_SCAN_NORMAL));
    }
}

static void settings_reach_their_registers(void **state) {
    gw_display *display = &drawing.display;
    start(&gw_panel_ssd1306_128x64, &buses[0], true);
    gw_display_set_contrast(display, 0x40);
    gw_display_set_inverted(display, true);
    doodle_next_frame(&drawing);
    assert_int_equal(part.contrast_register, 0x40);
    assert_true(flag(SSD1306_FLAG_DISPLAY_INVERTED));
    assert_ok(gw_display_sleep(display));
    assert_false(flag(SSD1306_FLAG_DISPLAY_ON));
    assert_ok(gw_display_wake(display));
    assert_true(flag(SSD1306_FLAG_DISPLAY_ON));
    doodle_next_frame(&drawing);
    assert_picture(&gw_panel_ssd1306_128x64);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_frame_lands_in_ram),
        cmocka_unit_test(settings_reach_their_registers),
    };
    ssd1306_init(&avr, &part, 128, 64);
    return cmocka_run_group_tests(tests, NULL, NULL);
}
