/* The example backend, against a strict model of the glass that shares nothing with it. */
#include "examples/sharp_memory/sharp_memory.h"
#include "tests/support/test.h"

enum { WIDTH_MAX = 400, HEIGHT_MAX = 240 };

/* The mode byte, from a host that sends the highest bit first. */
enum { WRITE = 0x80, VCOM = 0x40, CLEAR = 0x20 };

typedef enum pixel { UNKNOWN, BLACK, WHITE } pixel;

static struct glass {
    int width, height;
    uint8_t pixels[HEIGHT_MAX][WIDTH_MAX];
    bool shown, vcom;
    int alternations, lines_written;
    size_t bytes, transfers_until_failure;
} glass;

static gw_bus bus;
static gw_display display;
static gw_canvas frame;
static uint8_t picture[HEIGHT_MAX * WIDTH_MAX];
static uint64_t seed;

/* A line's number goes lowest bit first, and counts from 1. */
static uint8_t *line_named(uint8_t byte) {
    int number = 0;
    for (int bit = 0; bit < 8; bit++) {
        number |= (byte >> (7 - bit) & 1) << bit;
    }
    assert_in_range(number, 1, glass.height);
    return glass.pixels[number - 1];
}

/* Each is its number, its pixels and a filler. What a cut leaves of one is unknown. */
static void take_lines(const uint8_t *bytes, size_t size) {
    size_t length = (size_t)glass.width / 8 + 2;
    for (size_t at = 0; at < size; at += length, glass.lines_written++) {
        uint8_t *line = line_named(bytes[at]);
        for (int x = 0; x < glass.width; x++) {
            line[x] = at + length > size                             ? UNKNOWN
                      : (bytes[at + 1 + x / 8] << x % 8 & 0x80) != 0 ? WHITE
                                                                     : BLACK;
        }
    }
}

/* One transfer is one select, and so one whole message. */
static gw_status receive(void *context, const gw_transfer *transfer) {
    uint8_t mode = transfer->bytes[0];
    size_t body = transfer->size - 2;
    assert_in_range(transfer->size, 2, bus.max_transfer != 0 ? bus.max_transfer : SIZE_MAX);
    assert_true((mode & ~(WRITE | VCOM | CLEAR)) == 0 &&
                (mode & (WRITE | CLEAR)) != (WRITE | CLEAR));
    assert_true((mode & WRITE) != 0 ? body > 0 && body % ((size_t)glass.width / 8 + 2) == 0
                                    : body == 0);
    bool fails = glass.transfers_until_failure-- == 0;
    glass.alternations += glass.vcom != ((mode & VCOM) != 0);
    glass.vcom = (mode & VCOM) != 0;
    glass.bytes += transfer->size;
    if ((mode & CLEAR) != 0) {
        memset(glass.pixels, fails ? UNKNOWN : WHITE, sizeof glass.pixels);
    }
    take_lines(transfer->bytes + 1, fails ? random_next(&seed) % (body + 1) : body);
    return fails ? GW_ERR_BUS : GW_OK;
}

static gw_status drive_disp(void *context, bool high) {
    for (int y = 0; y < glass.height && high && !glass.shown; y++) {
        assert_null(memchr(glass.pixels[y], UNKNOWN, (size_t)glass.width));
    }
    glass.shown = high;
    return GW_OK;
}

static void do_not_wait(void *context, uint32_t microseconds) {
}

static gw_status start(const gw_panel *panel, uint16_t max_transfer, size_t failing_transfer) {
    static uint8_t memory[SHARP_MEMORY(WIDTH_MAX, HEIGHT_MAX)];
    bus = (gw_bus){&gw_bus_spi4, receive, do_not_wait, .supply = drive_disp,
                   .max_transfer = max_transfer};
    glass =
        (struct glass){panel->width, panel->height, .transfers_until_failure = failing_transfer};
    memset(picture, 0, sizeof picture);
    assert_ok(gw_canvas_init(&frame, &gw_pixels_grey8, (gw_rect){0, 0, panel->width, panel->height},
                             picture, sizeof picture));
    gw_status status =
        gw_display_init(&display, &(gw_display_config){panel, &bus, memory,
                                                       SHARP_MEMORY(panel->width, panel->height)});
    gw_display_set_frame(&display, &frame);
    return status;
}

static void flush_and_check(bool upside_down) {
    int count = glass.width * glass.height;
    assert_ok(gw_display_flush(&display));
    assert_true(glass.shown);
    for (int i = 0; i < count; i++) {
        bool is_ink = picture[upside_down ? count - 1 - i : i] != 0;
        assert_int_equal(glass.pixels[i / glass.width][i % glass.width], is_ink ? BLACK : WHITE);
    }
}

static void toggle_dots(int count) {
    for (; count > 0; count--) {
        picture[random_between(&seed, 0, glass.width * glass.height - 1)] ^= 255;
    }
    gw_display_invalidate(&display, gw_display_bounds(&display));
}

static void pictures_arrive_in_whole_lines(void **state) {
    for (int i = 0; i < 6; i++) {
        const gw_panel *panel = i % 2 == 0 ? &sharp_128x128 : &sharp_400x240;
        const uint16_t limits[] = {0, (uint16_t)(panel->width / 8 + 4), 128};
        assert_true(panel->select_high && panel->spi_mode == 0);
        assert_ok(start(panel, limits[i / 2], SIZE_MAX));
        for (int round = 0; round < 8; round++) {
            gw_display_set_rotation(&display, round < 4 ? GW_ROTATE_0 : GW_ROTATE_180, false);
            toggle_dots(round * round * round);
            flush_and_check(round >= 4);
        }
        glass.bytes = 0;
        toggle_dots(1);
        flush_and_check(true);
        assert_int_equal(glass.bytes, panel->width / 8 + 4);
    }
}

static void a_bus_too_short_for_a_line_is_refused(void **state) {
    gw_status status = start(&sharp_400x240, 53, SIZE_MAX);
    toggle_dots(9);
    assert_true(status > GW_PENDING || gw_display_flush(&display) > GW_PENDING);
    assert_int_equal(glass.lines_written, 0);
}

static void the_voltage_alternates_only_when_told(void **state) {
    assert_ok(start(&sharp_128x128, 0, SIZE_MAX));
    flush_and_check(false);
    glass.alternations = 0;
    for (int round = 1; round <= 12; round++) {
        glass.bytes = 0;
        sharp_alternate(&display);
        flush_and_check(false);
        assert_in_range(glass.bytes, 2, 4 + 8 * 18); /* No more than a strip. */
        toggle_dots(round % 3 * 20);
        flush_and_check(false);
        assert_int_equal(glass.alternations, round);
    }
    assert_ok(gw_display_sleep(&display));
    assert_false(glass.shown);
    sharp_alternate(&display);
    assert_ok(gw_display_flush(&display));
    assert_int_equal(glass.alternations, 13);
    assert_ok(gw_display_wake(&display));
    flush_and_check(false);
}

static void every_transfer_fails_in_turn(void **state) {
    bool has_failed = true;
    size_t transfer = 0;
    for (; has_failed; transfer++) {
        gw_status status = start(&sharp_128x128, 0, transfer);
        toggle_dots(300);
        status = status == GW_OK ? gw_display_flush(&display) : status;
        has_failed = status != GW_OK;
        assert_true(status == GW_OK || status == GW_ERR_BUS);
        flush_and_check(false);
    }
    assert_true(transfer > 16);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pictures_arrive_in_whole_lines),
        cmocka_unit_test(a_bus_too_short_for_a_line_is_refused),
        cmocka_unit_test(the_voltage_alternates_only_when_told),
        cmocka_unit_test(every_transfer_fails_in_turn),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
