/* One emulated panel, driven byte by byte with no driver. Bytes are written in hex. */
#ifndef TESTS_BACKENDS_BY_HAND_H
#define TESTS_BACKENDS_BY_HAND_H

#include "tests/support/test.h"

#include <glyphwire/hosted/emulator.h>

extern gw_emulator *emulator;
extern gw_bus *bus;
extern uint8_t i2c_address; /* Where transfers go. */

void power_up(gw_emulator_config config);
int power_down(void **state);
void pulse_reset(uint32_t microseconds);

/* These also reset the panel and wait for it. The last two then clear and light it. */
void start_with(gw_emulator_config config);
void start(const char *panel);
void start_1306(const char *panel, const char *settings);
void start_1327(const char *remap);

gw_status send_hex(bool is_data, uint8_t control, const char *hex);
void zeros(size_t count);
void repeat(uint8_t byte, size_t count);
/* For chips that take arguments as data: commands between semicolons. "w120" waits 120 ms. */
void say(const char *commands);
void go_to(int page, int column);
void clear_pages(int pages, size_t columns);
void light(void);

/* Every lit pixel as "x,y", with "=level" unless it is full. */
const char *lit(void);
const char *violation(void);

#define command(hex) assert_ok(send_hex(false, 0x00, hex))
#define data(hex) assert_ok(send_hex(true, 0x40, hex))
#define wait_us(microseconds) bus->delay(bus->context, microseconds)
#define assert_legal() assert_string_equal(violation(), "")
#define assert_violates(words)                                                                     \
    assert_string_equal(strstr(violation(), words) != NULL ? (words) : violation(), words)
#define assert_lit(expected)                                                                       \
    do {                                                                                           \
        assert_string_equal(lit(), expected);                                                      \
        assert_legal();                                                                            \
    } while (0)

#endif
