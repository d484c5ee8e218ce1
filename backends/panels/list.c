/* Finding panels, and asking about them. */
#include "backends/driver/driver.h"

#include "render/raster/raster.h"

const gw_panel *gw_panel_at(size_t index) {
    static const gw_panel *const panels[] = {
        &gw_panel_mdob128032hv,    &gw_panel_vgm128032a9w12,  &gw_panel_mdob128064bv,
        &gw_panel_mi12836do,       &gw_panel_weo128128a,      &gw_panel_ssd1306_128x64,
        &gw_panel_ssd1306_128x32,  &gw_panel_ssd1309_128x64,  &gw_panel_sh1106_128x64,
        &gw_panel_ssd1327_128x128, &gw_panel_ssd1306_72x40,   &gw_panel_ssd1306_64x48,
        &gw_panel_ssd1306_64x32,   &gw_panel_ssd1306_96x16,   &gw_panel_sh1107_128x128,
        &gw_panel_sh1107_64x128,   &gw_panel_ssd1322_256x64,  &gw_panel_st7567_128x64,
        &gw_panel_uc1701_128x64,   &gw_panel_st7789_240x240,  &gw_panel_st7789_135x240,
        &gw_panel_st7789_240x320,  &gw_panel_st7789_170x320,  &gw_panel_st7735_128x160,
        &gw_panel_st7735_80x160,   &gw_panel_ili9341_240x320, &gw_panel_gc9a01_240x240,
        &gw_panel_ssd1680_122x250, &gw_panel_ssd1680_128x296, &gw_panel_ssd1681_200x200};
    return index < sizeof panels / sizeof(const gw_panel *) ? panels[index] : NULL;
}

/* Modules are sold under their names in capitals. */
static bool names_match(const char *lower_case, const char *name) {
    for (;; lower_case++, name++) {
        int letter = *name >= 'A' && *name <= 'Z' ? *name - 'A' + 'a' : *name;
        if (letter != *lower_case || letter == '\0') {
            return letter == *lower_case;
        }
    }
}

const gw_panel *gw_panel_find(const char *name) {
    const gw_panel *panel = NULL;
    for (size_t i = 0; name != NULL && (panel = gw_panel_at(i)) != NULL; i++) {
        if (names_match(panel->name, name)) {
            break;
        }
    }
    return panel;
}

uint8_t gw_panel_bits(const gw_panel *panel) {
    return gw_format_of(panel->controller)->bits;
}

uint32_t gw_panel_max_clock(const gw_panel *panel, gw_interface interface_id) {
    if ((unsigned)interface_id >= GW_INTERFACE_COUNT ||
        (panel->interfaces >> interface_id & 1) == 0) {
        return 0;
    }
    return panel->controller->max_khz[interface_id] * UINT32_C(1000);
}
