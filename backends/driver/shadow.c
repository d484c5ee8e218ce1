/* The copy of the controller's RAM. After a scroll RAM is as it was, so the copy goes round. */
#include "backends/driver/driver.h"

#include "render/raster/raster.h"

bool gw_driver_shadow(const gw_driver *driver, gw_canvas *canvas) {
    const gw_panel *panel = driver->link.panel;
    const gw_pixel_format *format = gw_format_of(panel->controller);
    *canvas = (gw_canvas){.format = format,
                          .pixels = driver->shadow,
                          .stride = format->packing == GW_PACKING_PAGES ? driver->strip_size
                                                                        : gw_shadow_stride(driver),
                          .clip = {0, 0, panel->width, panel->height}};
    return driver->shadow != NULL;
}

static void roll_up_one_strip(const gw_driver *driver, size_t count) {
    size_t size = driver->strip_size;
    memcpy(driver->strip, driver->shadow, size);
    memmove(driver->shadow, driver->shadow + size, (count - 1U) * size);
    memcpy(driver->shadow + (count - 1U) * size, driver->strip, size);
}

gw_scrolled gw_driver_scroll(gw_driver *driver, int strips) {
    const gw_panel *panel = driver->link.panel;
    if (!panel->controller->scrolls || panel->height % GW_STRIP_ROWS != 0 ||
        driver->link.in_flight) {
        return GW_SCROLL_REFUSED;
    }
    int count = panel->height / GW_STRIP_ROWS;
    for (int i = strips < 0 ? count + strips : strips; i > 0 && driver->shadow != NULL; i--) {
        roll_up_one_strip(driver, (size_t)count);
    }
    int ram_height = panel->controller->ram_height;
    int line = driver->settings.start_line + strips * GW_STRIP_ROWS;
    line += line < 0 ? ram_height : line >= ram_height ? -ram_height : 0;
    driver->settings.start_line = (uint8_t)line;
    driver->topics_due |= GW_TOPIC_BIT(GW_TOPIC_START_LINE);
    return panel->height == ram_height ? GW_SCROLL_WRAPPED : GW_SCROLL_EXPOSED;
}
