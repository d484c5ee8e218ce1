/*
 * Any Zephyr `display` device as a gw_display, with the scene, damage and rotation. Set
 * CONFIG_GLYPHWIRE and CONFIG_DISPLAY. Zephyr's drivers block, so a step does too.
 */
#ifndef GLYPHWIRE_PORTS_ZEPHYR_H
#define GLYPHWIRE_PORTS_ZEPHYR_H

#include <glyphwire/display.h>
#include <glyphwire/protocol.h>

GW_BEGIN_DECLS

struct device;

/**
 * Bytes for a device of that size, where `bits` is 1 if it is monochrome, 4 if it is grey (L_8) and
 * 16 for colour of any depth. In monochrome this has a shadow. Elsewhere, add the bytes of a whole
 * screen for one.
 */
#define GW_ZEPHYR_MEMORY(width, height, bits)                                                      \
    (3 + GW_ZEPHYR_STAGE_(width, height, bits) + GW_PROTOCOL_MEMORY +                              \
     ((bits) == 1   ? GW_DISPLAY_MEMORY(width, height, 1)                                          \
      : (bits) == 4 ? GW_DISPLAY_MEMORY_NO_SHADOW(width, height, 4)                                \
                    : GW_DISPLAY_MEMORY_NO_SHADOW(GW_ZEPHYR_SIDE_(width, height), height, 16)))

#define GW_ZEPHYR_SIDE_(width, height) ((size_t)((width) > (height) ? (width) : (height)))

#define GW_ZEPHYR_STAGE_(width, height, bits)                                                      \
    ((bits) == 1 ? GW_ROWS_MEMORY(width, height, 1) : 4 * GW_ZEPHYR_SIDE_(width, height))

/** The caller's. It must not move while it is in use. */
typedef struct gw_zephyr_port {
    gw_display display; /**< Use it as any other. */
    /* Private. */
    const struct device *device;
    uint32_t format, screen_info;
    uint8_t *stage;
    size_t stage_size;
    uint8_t contrast;
    gw_bus bus;
    gw_panel panel;
    gw_controller controller;
    gw_protocol protocol;
} gw_zephyr_port;

/**
 * Starts `port->display` on the device, in the pixel format that it has now: monochrome in any
 * tiling, L_8, RGB_565 in either byte order, RGB_888 or ARGB_8888. Clears and unblanks it. `memory`
 * is kept, and needs no alignment. The device keeps its own contrast until another than 128 is set.
 * Colour that takes only whole rows has no quarter turn: a flush gives GW_ERR_UNSUPPORTED.
 *
 * Fails with GW_ERR_NO_ANSWER if the device is not ready, GW_ERR_UNSUPPORTED for another format, or
 * as gw_display_init() does, after which the display is as that leaves it.
 */
gw_status gw_zephyr_open(gw_zephyr_port *port, const struct device *device, void *memory,
                         size_t size);

GW_END_DECLS

#endif
