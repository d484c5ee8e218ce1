/* A protocol that sends nothing: it carries each task out through Zephyr's display API. */
#include "windows.h"

#include <errno.h>
#include <zephyr/device.h>
#include <zephyr/kernel.h>

#define OWN_CONTRAST 128U
#define MONO (PIXEL_FORMAT_MONO01 | PIXEL_FORMAT_MONO10)
#define COLOR (GW_ZEPHYR_565_BE | GW_ZEPHYR_565_LE | PIXEL_FORMAT_RGB_888 | PIXEL_FORMAT_ARGB_8888)

static bool is_absent(int error) {
    return error == -ENOSYS || error == -ENOTSUP;
}

static int if_present(int error) {
    return is_absent(error) ? 0 : error;
}

static int apply_contrast(gw_zephyr_port *port, uint8_t contrast) {
    if (contrast == port->contrast) {
        return 0;
    }
    int error = display_set_contrast(port->device, contrast);
    if (is_absent(error)) {
        error = if_present(display_set_brightness(port->device, contrast));
    }
    port->contrast = error == 0 ? contrast : port->contrast;
    return error;
}

/* Each write refreshes e-paper, so it gets one for the whole picture. */
static int carry_out(gw_zephyr_port *port, const gw_script *script, gw_task task) {
    bool is_mono = (port->format & MONO) != 0U;
    bool waits = is_mono && port->controller.glass == GW_GLASS_PAPER;
    switch (task) {
    case GW_TASK_WINDOW:
        if (!is_mono) {
            return gw_zephyr_write_deep(port, script);
        }
        gw_zephyr_stage_mono(port, script);
        return waits ? 0 : gw_zephyr_write_mono(port, script->window);
    case GW_TASK_SHOW:
        return waits ? gw_zephyr_write_mono(port, script->window) : 0;
    case GW_TASK_SETTINGS:
        return apply_contrast(port, script->settings.contrast);
    case GW_TASK_SLEEP:
        return if_present(display_blanking_on(port->device));
    case GW_TASK_WAKE:
        return if_present(display_blanking_off(port->device));
    default:
        return 0;
    }
}

static gw_status write_task(gw_script *script, gw_task task) {
    int error = carry_out(script->bus->context, script, task);
    if (error == -EINVAL || is_absent(error)) {
        return GW_ERR_UNSUPPORTED;
    }
    return error == 0 ? GW_OK : error == -ETIMEDOUT ? GW_ERR_TIMEOUT : GW_ERR_BUS;
}

/* A display insists on a bus, and uses this one only to pause for a busy font. */
static gw_status refuse_transfer(void *context, const gw_transfer *transfer) {
    (void)context;
    (void)transfer;
    return GW_ERR_UNSUPPORTED;
}

static void delay(void *context, uint32_t microseconds) {
    (void)context;
    (void)k_usleep((int32_t)microseconds);
}

static gw_protocol protocol_for(uint32_t format, uint32_t screen_info) {
    /* Ink is black on e-paper, and white elsewhere. */
    bool is_paper = (screen_info & SCREEN_INFO_EPD) != 0U;
    gw_protocol protocol = {.write = write_task,
                            .alignment = (format & COLOR) != 0U ? 1 : 8,
                            .ink_is_zero = is_paper != (format == PIXEL_FORMAT_MONO10)};
    if ((screen_info & SCREEN_INFO_X_ALIGNMENT_WIDTH) != 0U) {
        protocol.alignment = GW_WHOLE_ROWS;
    }
    protocol.format = (format & MONO) != 0U        ? &gw_pixels_rows
                      : format == GW_ZEPHYR_GREY   ? &gw_pixels_grey4
                      : format == GW_ZEPHYR_565_BE ? &gw_pixels_rgb565_be
                                                   : &gw_pixels_rgb565_le;
    return protocol;
}

/* Columns and rows past the last whole byte of monochrome or grey are left out. */
static void describe(gw_zephyr_port *port, const struct display_capabilities *device) {
    port->format = device->current_pixel_format;
    port->screen_info = device->screen_info;
    bool is_color = (port->format & COLOR) != 0U;
    bool in_pages =
        (port->format & MONO) != 0U && (port->screen_info & SCREEN_INFO_MONO_VTILED) != 0U;
    int16_t width =
        (int16_t)(is_color || in_pages ? device->x_resolution : device->x_resolution & ~7);
    int16_t height = (int16_t)(in_pages ? device->y_resolution & ~7 : device->y_resolution);
    bool is_paper = (port->screen_info & SCREEN_INFO_EPD) != 0U;
    port->protocol = protocol_for(port->format, port->screen_info);
    port->controller = (gw_controller){.name = "Zephyr",
                                       .addressing = &gw_addressing_protocol,
                                       .ram_width = width,
                                       .ram_height = height,
                                       .glass = is_paper ? GW_GLASS_PAPER : GW_GLASS_OLED,
                                       .protocol = &port->protocol};
    port->panel = (gw_panel){.name = port->device->name,
                             .controller = &port->controller,
                             .interfaces = 1U << GW_INTERFACE_SPI4,
                             .width = width,
                             .height = height,
                             .contrast = OWN_CONTRAST};
    port->stage_size = GW_ZEPHYR_STAGE_(device->x_resolution, device->y_resolution,
                                        (port->format & MONO) != 0U ? 1 : 16);
}

gw_status gw_zephyr_open(gw_zephyr_port *port, const struct device *device, void *memory,
                         size_t size) {
    *port = (gw_zephyr_port){
        .device = device,
        .contrast = OWN_CONTRAST,
        .bus = {.type = &gw_bus_spi4, .write = refuse_transfer, .delay = delay, .context = port}};
    if (!device_is_ready(device)) {
        return GW_ERR_NO_ANSWER;
    }
    struct display_capabilities capabilities = {0};
    display_get_capabilities(device, &capabilities);
    describe(port, &capabilities);
    if ((port->format & (MONO | GW_ZEPHYR_GREY | COLOR)) == 0U) {
        return GW_ERR_UNSUPPORTED;
    }
    /* Drivers read pixels of 32 bits as words. */
    size_t skipped = (0U - (uintptr_t)memory) % 4U;
    size_t used = skipped + port->stage_size;
    if (memory == NULL || size < used) {
        return GW_ERR_MEMORY;
    }
    port->stage = (uint8_t *)memory + skipped;
    const gw_display_config config = {&port->panel, &port->bus, (uint8_t *)memory + used,
                                      size - used};
    return gw_display_init(&port->display, &config);
}
