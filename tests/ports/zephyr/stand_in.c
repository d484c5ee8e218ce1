#include "tests/ports/zephyr/stand_in.h"

#include "tests/support/test.h"

#include <errno.h>

#ifdef BEFORE_4_4
#define IS_OLD true
#else
#define IS_OLD false
#endif

const struct device chosen_display = {"stand-in"};
stand_in_state stand_in;

bool device_is_ready(const struct device *device) {
    return device != NULL && !stand_in.is_absent;
}

int32_t k_usleep(int32_t microseconds) {
    return 0;
}

void display_get_capabilities(const struct device *device, struct display_capabilities *out) {
    assert_true(device_is_ready(device));
    *out = stand_in.capabilities;
}

static bool has(uint32_t screen_info) {
    return (stand_in.capabilities.screen_info & screen_info) != 0;
}

static size_t bits_a_pixel(void) {
    static const size_t bits[] = {24, 1, 1, 32, 16, 16, 8};
    return bits[__builtin_ctz(stand_in.capabilities.current_pixel_format)];
}

static uint32_t read_pixel(const uint8_t *pixels, size_t pitch, size_t x, size_t y) {
    const enum display_pixel_format format = stand_in.capabilities.current_pixel_format;
    const uint8_t *at = pixels + (y * pitch + x) * bits_a_pixel() / 8;
    switch (bits_a_pixel()) {
    case 1: {
        size_t place = (has(SCREEN_INFO_MONO_VTILED) ? y : x) % 8;
        at = has(SCREEN_INFO_MONO_VTILED) ? pixels + y / 8 * pitch + x : at;
        bool is_set = (*at >> (has(SCREEN_INFO_MONO_MSB_FIRST) ? 7 - place : place) & 1) != 0;
        return is_set == (format == PIXEL_FORMAT_MONO01) ? 0xFFFFFF : 0;
    }
    case 8:
        return *at * 0x010101U;
    case 16: {
        bool is_high_first = (format == PIXEL_FORMAT_RGB_565) == IS_OLD;
        uint32_t pixel = (uint32_t)at[!is_high_first] << 8 | at[is_high_first];
        return (pixel & 0xF800) << 8 | (pixel & 0x07E0) << 5 | (pixel & 0x001F) << 3;
    }
    case 24:
        return (uint32_t)at[IS_OLD ? 0 : 2] << 16 | (uint32_t)at[1] << 8 | at[IS_OLD ? 2 : 0];
    default:
        assert_int_equal(at[3], 0xFF);
        return (uint32_t)at[2] << 16 | (uint32_t)at[1] << 8 | at[0];
    }
}

/* All that one driver or another insists on. */
static void check_write(uint16_t x, uint16_t y, const struct display_buffer_descriptor *shape,
                        const void *pixels) {
    size_t bits = bits_a_pixel();
    assert_true(shape->width > 0 && x + shape->width <= stand_in.capabilities.x_resolution);
    assert_true(shape->height > 0 && y + shape->height <= stand_in.capabilities.y_resolution);
    assert_int_equal(shape->pitch, shape->width);
    assert_int_equal(shape->buf_size, shape->width * bits * shape->height / 8);
    assert_true(bits % 16 != 0 || (uintptr_t)pixels % (bits / 8) == 0);
    if (has(SCREEN_INFO_X_ALIGNMENT_WIDTH)) {
        assert_int_equal(shape->width, stand_in.capabilities.x_resolution);
    }
    if (bits == 1 && has(SCREEN_INFO_MONO_VTILED)) {
        assert_int_equal((y | shape->height) % 8, 0);
    } else if (bits <= 8) {
        assert_int_equal((x | shape->width) % (bits == 1 ? 8 : 4), 0);
    }
}

int display_write(const struct device *device, uint16_t x, uint16_t y,
                  const struct display_buffer_descriptor *shape, const void *pixels) {
    check_write(x, y, shape, pixels);
    if (stand_in.write_error != 0) {
        return stand_in.write_error;
    }
    for (size_t row = 0; row < shape->height; row++) {
        for (size_t column = 0; column < shape->width; column++) {
            stand_in.glass[y + row][x + column] = read_pixel(pixels, shape->pitch, column, row);
        }
    }
    stand_in.writes++;
    stand_in.pixels_written += shape->width * shape->height;
    return 0;
}

int display_blanking_on(const struct device *device) {
    stand_in.is_lit = false;
    return 0;
}

int display_blanking_off(const struct device *device) {
    stand_in.is_lit = true;
    return 0;
}

int display_set_contrast(const struct device *device, uint8_t contrast) {
    stand_in.level = stand_in.has_contrast ? contrast : stand_in.level;
    return stand_in.has_contrast ? 0 : -ENOSYS;
}

int display_set_brightness(const struct device *device, uint8_t brightness) {
    stand_in.level = stand_in.has_contrast ? stand_in.level : brightness;
    return stand_in.has_contrast ? -ENOTSUP : 0;
}
