/* The strip or two, the shadow if there is room for one, then the rest. */
#include "backends/topics/topics.h"

#include "render/raster/raster.h"

gw_status gw_divide_memory(gw_driver *driver, const gw_display_config *config, size_t reserved,
                           void **rest) {
    const gw_panel *panel = config->panel;
    size_t bits = panel->controller->addressing->format->bits;
    /* On a grey controller a column address is two pixels. */
    bool is_odd = bits != 1U && ((panel->width | panel->column_offset) & 1) != 0;
    if (is_odd || panel->tuning_size > GW_TUNING_MAX) {
        return GW_ERR_ARGUMENT;
    }
    size_t strips = ((size_t)panel->height + 7U) / 8U;
    size_t strip_size = GW_STRIP_WIDTH_(panel->width) * bits;
    size_t used = GW_STRIP_MEMORY_(panel->width, bits == 1U ? 1 : 4);
    size_t fixed = 3U + strips * reserved;
    if (config->memory == NULL || config->memory_size < fixed + used) {
        return GW_ERR_MEMORY;
    }
    size_t spare = config->memory_size - fixed - used;
    driver->strip = (uint8_t *)config->memory + gw_misalignment(config->memory);
    driver->strip_size = (uint16_t)strip_size;
    driver->band_strips = 1;
    if (bits == 1U && spare >= (strips + 1U) * strip_size) {
        driver->band_strips = 2;
        used += strip_size;
    }
    if (spare >= strips * strip_size) {
        driver->shadow = driver->strip + used;
        used += strips * strip_size;
    }
    memset(config->memory, 0, fixed + used);
    *rest = driver->strip + used;
    return GW_OK;
}
