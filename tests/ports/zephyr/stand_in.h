/* Stands in for Zephyr's display API: as of 4.4, or with BEFORE_4_4 as it was until then. */
#ifndef TESTS_PORTS_ZEPHYR_STAND_IN_H
#define TESTS_PORTS_ZEPHYR_STAND_IN_H

#include <stdbool.h>
#include <stdint.h>

struct device {
    const char *name;
};
extern const struct device chosen_display;
#define DT_CHOSEN(name) chosen_display
#define DEVICE_DT_GET(node) (&(node))
bool device_is_ready(const struct device *device);
int32_t k_usleep(int32_t microseconds);

enum display_pixel_format {
    PIXEL_FORMAT_RGB_888 = 1 << 0,
    PIXEL_FORMAT_MONO01 = 1 << 1,
    PIXEL_FORMAT_MONO10 = 1 << 2,
    PIXEL_FORMAT_ARGB_8888 = 1 << 3,
    PIXEL_FORMAT_RGB_565 = 1 << 4,
#ifdef BEFORE_4_4
    PIXEL_FORMAT_BGR_565 = 1 << 5,
#else
#define PANEL_PIXEL_FORMAT_RGB_565X (1 << 5)
    PIXEL_FORMAT_RGB_565X = 1 << 5,
#endif
    PIXEL_FORMAT_L_8 = 1 << 6,
    PIXEL_FORMAT_AL_88 = 1 << 7
};

enum display_screen_info {
    SCREEN_INFO_MONO_VTILED = 1 << 0,
    SCREEN_INFO_MONO_MSB_FIRST = 1 << 1,
    SCREEN_INFO_EPD = 1 << 2,
    SCREEN_INFO_DOUBLE_BUFFER = 1 << 3,
    SCREEN_INFO_X_ALIGNMENT_WIDTH = 1 << 4
};

struct display_capabilities {
    uint16_t x_resolution, y_resolution;
    uint32_t screen_info;
    enum display_pixel_format current_pixel_format;
};

struct display_buffer_descriptor {
    uint32_t buf_size;
    uint16_t width, height, pitch;
};

void display_get_capabilities(const struct device *device, struct display_capabilities *out);
int display_write(const struct device *device, uint16_t x, uint16_t y,
                  const struct display_buffer_descriptor *shape, const void *pixels);
int display_blanking_on(const struct device *device);
int display_blanking_off(const struct device *device);
int display_set_contrast(const struct device *device, uint8_t contrast);
int display_set_brightness(const struct device *device, uint8_t brightness);

/* For the test. */
enum { MOST_SIDE = 160 };

typedef struct stand_in_state {
    struct display_capabilities capabilities;
    bool is_absent, is_lit, has_contrast;
    int write_error, writes, pixels_written, level;
    uint32_t glass[MOST_SIDE][MOST_SIDE]; /* 0xRRGGBB. */
} stand_in_state;

extern stand_in_state stand_in;

#endif
