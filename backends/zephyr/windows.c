#include "windows.h"

#include <errno.h>
#include <string.h>

static bool has(const gw_zephyr_port *port, uint32_t screen_info) {
    return (port->screen_info & screen_info) != 0U;
}

/* Many drivers refuse a pitch that is not the width. */
static int write_area(const gw_zephyr_port *port, gw_rect area, const uint8_t *pixels,
                      size_t size) {
    const struct display_buffer_descriptor shape = {.buf_size = (uint32_t)size,
                                                    .width = (uint16_t)area.width,
                                                    .height = (uint16_t)area.height,
                                                    .pitch = (uint16_t)area.width};
    int error = display_write(port->device, (uint16_t)area.x, (uint16_t)area.y, &shape, pixels);
    if (error == 0 && has(port, SCREEN_INFO_DOUBLE_BUFFER)) {
        error = display_write(port->device, (uint16_t)area.x, (uint16_t)area.y, &shape, pixels);
    }
    return error;
}

/* A window ends on a whole byte, which may lie past the last column. */
static gw_rect inside_glass(const gw_zephyr_port *port, gw_rect area) {
    if (area.x + area.width > port->panel.width) {
        area.width = (int16_t)(port->panel.width - area.x);
    }
    return area;
}

void gw_zephyr_stage_mono(const gw_zephyr_port *port, const gw_script *script) {
    const gw_rect *window = &script->window;
    const size_t width = (size_t)port->panel.width;
    const bool in_pages = has(port, SCREEN_INFO_MONO_VTILED);
    const size_t order = has(port, SCREEN_INFO_MONO_MSB_FIRST) ? 7U : 0U;
    const gw_bitmap rows = {script->pixels, window->width, window->height, GW_PACKING_ROWS};
    const gw_rect area = inside_glass(port, *window);
    for (int32_t row = 0; row < area.height; row++) {
        const uint8_t *from = rows.pixels + (size_t)row * gw_bitmap_stride(&rows);
        const size_t y = (size_t)area.y + (size_t)row;
        for (size_t x = (size_t)area.x; x < (size_t)area.x + (size_t)area.width; x++) {
            uint8_t *to = port->stage + (in_pages ? y / 8U * width + x : (y * width + x) / 8U);
            unsigned bit = 1U << ((in_pages ? y : x) % 8U ^ order);
            *to = (uint8_t)((*from << x % 8U & 0x80) != 0 ? *to | bit : *to & ~bit);
            from += x % 8U == 7U;
        }
    }
}

/* Only whole rows, or a part of one page, lie in the stage with no gaps. */
int gw_zephyr_write_mono(const gw_zephyr_port *port, gw_rect area) {
    const bool in_pages = has(port, SCREEN_INFO_MONO_VTILED);
    area = inside_glass(port, area);
    if (in_pages) {
        area.height = (int16_t)((area.y % 8 + area.height + 7) / 8 * 8);
        area.y = (int16_t)(area.y / 8 * 8);
    }
    if (!in_pages || area.height > 8) {
        area.x = 0;
        area.width = port->panel.width;
    }
    size_t start = (size_t)area.y * (size_t)port->panel.width / 8U + (size_t)area.x;
    return write_area(port, area, port->stage + start,
                      (size_t)area.width * (size_t)area.height / 8U);
}

static size_t pixel_size(uint32_t format) {
    return format == GW_ZEPHYR_GREY           ? 1U
           : format == PIXEL_FORMAT_RGB_888   ? 3U
           : format == PIXEL_FORMAT_ARGB_8888 ? 4U
                                              : 2U;
}

/* Writes one pixel of a window in the device's format. */
static void convert(uint8_t *to, uint32_t format, const gw_script *script, int32_t x, int32_t y) {
    size_t index = (size_t)y * (size_t)script->window.width + (size_t)x;
    if (format == GW_ZEPHYR_GREY) {
        *to = (uint8_t)((script->pixels[index / 2U] >> (index % 2U == 0U ? 4 : 0) & 0x0F) * 17);
        return;
    }
    const uint8_t *from = script->pixels + 2U * index;
    if (pixel_size(format) == 2U) {
        memcpy(to, from, 2);
        return;
    }
    unsigned red = from[1] >> 3U;
    unsigned green = (from[1] & 7U) << 3 | from[0] >> 5U;
    unsigned blue = from[0] & 31U;
    bool is_red_first = format == PIXEL_FORMAT_RGB_888 && GW_ZEPHYR_888_IS_RED_FIRST;
    to[is_red_first ? 0 : 2] = (uint8_t)(red << 3 | red >> 2);
    to[1] = (uint8_t)(green << 2 | green >> 4);
    to[is_red_first ? 2 : 0] = (uint8_t)(blue << 3 | blue >> 2);
    if (format == PIXEL_FORMAT_ARGB_8888) {
        to[3] = UINT8_MAX;
    }
}

static gw_rect area_on_glass(const gw_panel *glass, gw_rect window, uint8_t turns) {
    gw_rect area = (turns & GW_TURN_SWAP) != 0
                       ? (gw_rect){window.y, window.x, window.height, window.width}
                       : window;
    if ((turns & GW_TURN_FLIP_X) != 0) {
        area.x = (int16_t)(glass->width - area.x - area.width);
    }
    if ((turns & GW_TURN_FLIP_Y) != 0) {
        area.y = (int16_t)(glass->height - area.y - area.height);
    }
    return area;
}

/* Few drivers can turn the picture, so that is done here, on the way to the stage. */
static void stage_row(const gw_zephyr_port *port, const gw_script *script, gw_rect area,
                      int32_t row, uint8_t *to) {
    const bool is_swapped = (script->turns & GW_TURN_SWAP) != 0;
    const int32_t y = (script->turns & GW_TURN_FLIP_Y) != 0 ? area.height - 1 - row : row;
    for (int32_t column = 0; column < area.width; column++, to += pixel_size(port->format)) {
        int32_t x = (script->turns & GW_TURN_FLIP_X) != 0 ? area.width - 1 - column : column;
        convert(to, port->format, script, is_swapped ? y : x, is_swapped ? x : y);
    }
}

int gw_zephyr_write_deep(const gw_zephyr_port *port, const gw_script *script) {
    const gw_rect area = area_on_glass(&port->panel, script->window, script->turns);
    if (has(port, SCREEN_INFO_X_ALIGNMENT_WIDTH) && area.width != port->panel.width) {
        return -ENOTSUP; /* After a quarter turn, whole rows are the device's columns. */
    }
    if (pixel_size(port->format) == 2U && script->turns == 0U) {
        return write_area(port, area, script->pixels, script->size);
    }
    const size_t row_size = (size_t)area.width * pixel_size(port->format);
    int error = 0;
    for (int32_t row = 0; row < area.height && error == 0;) {
        gw_rect part = {area.x, (int16_t)(area.y + row), area.width, 0};
        size_t size = 0;
        for (; row < area.height && size + row_size <= port->stage_size; size += row_size) {
            stage_row(port, script, area, row++, port->stage + size);
            part.height++;
        }
        error = write_area(port, part, port->stage, size);
    }
    return error;
}
