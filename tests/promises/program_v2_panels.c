/* A program written against the second release's panels. It must keep building and passing. */
#include <glyphwire/glyphwire.h>

static const struct {
    const gw_panel *panel;
    const gw_controller *controller;
    const char *name;
} panels[] = {
    {&gw_panel_ssd1327_128x128, &gw_controller_ssd1327, "ssd1327-128x128"},
    {&gw_panel_ssd1306_72x40, &gw_controller_ssd1306, "ssd1306-72x40"},
    {&gw_panel_ssd1306_64x48, &gw_controller_ssd1306, "ssd1306-64x48"},
    {&gw_panel_ssd1306_64x32, &gw_controller_ssd1306, "ssd1306-64x32"},
    {&gw_panel_ssd1306_96x16, &gw_controller_ssd1306, "ssd1306-96x16"},
    {&gw_panel_sh1107_128x128, &gw_controller_sh1107, "sh1107-128x128"},
    {&gw_panel_sh1107_64x128, &gw_controller_sh1107, "sh1107-64x128"},
    {&gw_panel_ssd1322_256x64, &gw_controller_ssd1322, "ssd1322-256x64"},
    {&gw_panel_st7567_128x64, &gw_controller_st7567, "st7567-128x64"},
    {&gw_panel_uc1701_128x64, &gw_controller_uc1701, "uc1701-128x64"},
    {&gw_panel_st7789_240x240, &gw_controller_st7789, "st7789-240x240"},
    {&gw_panel_st7789_135x240, &gw_controller_st7789, "st7789-135x240"},
    {&gw_panel_st7789_240x320, &gw_controller_st7789, "st7789-240x320"},
    {&gw_panel_st7789_170x320, &gw_controller_st7789, "st7789-170x320"},
    {&gw_panel_st7735_128x160, &gw_controller_st7735, "st7735-128x160"},
    {&gw_panel_st7735_80x160, &gw_controller_st7735, "st7735-80x160"},
    {&gw_panel_ili9341_240x320, &gw_controller_ili9341, "ili9341-240x320"},
    {&gw_panel_gc9a01_240x240, &gw_controller_gc9a01, "gc9a01-240x240"},
    {&gw_panel_ssd1680_122x250, &gw_controller_ssd1680, "ssd1680-122x250"},
    {&gw_panel_ssd1680_128x296, &gw_controller_ssd1680, "ssd1680-128x296"},
    {&gw_panel_ssd1681_200x200, &gw_controller_ssd1681, "ssd1681-200x200"},
};

/* A made-up controller, whose script makes every call once. */
static gw_status write_script(gw_script *script, gw_task task) {
    static const uint8_t list[] GW_PROGMEM = {0x10, 2, 0xAA, 0xBB};
    if (task == GW_TASK_START) {
        gw_script_supply(script, true);
        gw_script_reset(script);
        gw_script_wait(script, 1);
        gw_script_commands(script, list, sizeof list);
        gw_script_command(script, 0x20, (const uint8_t[]){0xCC}, 1);
        gw_script_data(script, script->own, 1);
        gw_script_await_ready(script, 1);
        gw_script_backlight(script, 0);
    } else if (task == GW_TASK_WINDOW) {
        gw_script_pixels(script);
    }
    return GW_OK;
}

static gw_status count_bytes(void *context, const gw_transfer *transfer) {
    ((size_t *)context)[transfer->is_data] += transfer->size;
    return GW_OK;
}

static void delay(void *context, uint32_t microseconds) {
    (void)context;
    (void)microseconds;
}

static bool drives_own_controller(void) {
    static const gw_protocol protocol = {
        .format = &gw_pixels_rows, .write = write_script, .alignment = 8};
    static const gw_controller controller = {.addressing = &gw_addressing_protocol,
                                             .protocol = &protocol,
                                             .ram_width = 16,
                                             .ram_height = 8};
    static const gw_panel panel = {
        .controller = &controller, .interfaces = 1 << GW_INTERFACE_SPI4, .width = 16, .height = 8};
    static uint8_t memory[GW_DISPLAY_MEMORY(16, 8, 1) + GW_PROTOCOL_MEMORY];
    size_t sent[2] = {0, 0};
    gw_bus bus = {.type = &gw_bus_spi4, .write = count_bytes, .delay = delay, .context = sent};
    gw_display display;
    return gw_display_init(&display, &(gw_display_config){&panel, &bus, memory, sizeof memory}) ==
               GW_OK &&
           sent[0] == 2 && sent[1] == 2 + 1 + 1 + 16;
}

int main(void) {
    for (size_t i = 0; i < sizeof panels / sizeof *panels; i++) {
        if (gw_panel_find(panels[i].name) != panels[i].panel ||
            panels[i].panel->controller != panels[i].controller) {
            return 1;
        }
    }
    return gw_controller_st7565.glass != GW_GLASS_LCD || !drives_own_controller();
}
