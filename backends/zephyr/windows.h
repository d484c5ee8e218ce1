/* Bringing a window into the device's pixel format, and writing it. These return 0 or -errno. */
#ifndef GW_BACKENDS_ZEPHYR_WINDOWS_H
#define GW_BACKENDS_ZEPHYR_WINDOWS_H

#include <glyphwire/ports/zephyr.h>

#include <zephyr/drivers/display.h>

/* Zephyr 4.4 brought in this name, and turned the bytes of RGB_565 and RGB_888 round. */
#ifdef PANEL_PIXEL_FORMAT_RGB_565X
#define GW_ZEPHYR_565_BE PIXEL_FORMAT_RGB_565X
#define GW_ZEPHYR_565_LE PIXEL_FORMAT_RGB_565
#define GW_ZEPHYR_888_IS_RED_FIRST false
#else
#define GW_ZEPHYR_565_BE PIXEL_FORMAT_RGB_565
#define GW_ZEPHYR_565_LE PIXEL_FORMAT_BGR_565
#define GW_ZEPHYR_888_IS_RED_FIRST true
#endif

/* PIXEL_FORMAT_L_8, a name that older releases lack. */
#define GW_ZEPHYR_GREY (1U << 6)

/* In monochrome the stage holds the whole screen, since a byte may span several windows. */
void gw_zephyr_stage_mono(const gw_zephyr_port *port, const gw_script *script);
int gw_zephyr_write_mono(const gw_zephyr_port *port, gw_rect area);

/* For grey and colour. */
int gw_zephyr_write_deep(const gw_zephyr_port *port, const gw_script *script);

#endif
