#include "backends/emulator/panels.h"

#include "backends/emulator/models.h"
#include "render/base/explain.h"
#include <glyphwire/controller.h>

#include <string.h>

/* Most OLED glass is upright under A1, C8 and DA 12. */
#define TURNED .flip_columns = true, .flip_rows = true
#define USUAL TURNED, .interleaved = true

/* Each is wired so that its vendor's settings show it upright. The mi12836do's are a guess. */
static const emu_panel panels[] = {
    {"mdob128032hv", {&gw_emu_ssd1306b, 128, 32, USUAL}, EMU_EVERY_BUS & ~EMU_SPI4},
    {"vgm128032a9w12", {&gw_emu_ssd1307, 128, 32, 0, 35, TURNED}, 0},
    {"mdob128064bv", {&gw_emu_ssd1309, 128, 64, USUAL}, EMU_EVERY_BUS & ~EMU_SPI4},
    {"mi12836do", {&gw_emu_sh1106, 128, 36, 2, 14, USUAL}, EMU_SPI3},
    {"weo128128a", {&gw_emu_ssd1327, 128, 128, USUAL}, EMU_SPI3},

    {"ssd1306-128x64", {&gw_emu_ssd1306, 128, 64, USUAL}, 0},
    {"ssd1306-128x32", {&gw_emu_ssd1306, 128, 32, TURNED}, 0},
    {"ssd1306-96x16", {&gw_emu_ssd1306, 96, 16, TURNED}, 0},
    {"ssd1306-72x40", {&gw_emu_ssd1306b, 72, 40, 28, USUAL, .lacks_resistor = true}, 0},
    {"ssd1306-64x48", {&gw_emu_ssd1306, 64, 48, 32, USUAL}, 0},
    {"ssd1306-64x32", {&gw_emu_ssd1306, 64, 32, 32, USUAL}, 0},
    {"ssd1309-128x64", {&gw_emu_ssd1309, 128, 64, USUAL}, 0},
    {"sh1106-128x64", {&gw_emu_sh1106, 128, 64, 2, USUAL}, 0},
    {"sh1107-128x128", {&gw_emu_sh1107, 128, 128, .row_offset = 0}, 0},
    {"sh1107-64x128", {&gw_emu_sh1107, 64, 128, .row_offset = 0x60}, 0},
    {"ssd1322-256x64", {&gw_emu_ssd1322, 256, 64, 112, .flip_rows = true, .interleaved = true}, 0},
    {"ssd1327-128x128", {&gw_emu_ssd1327, 128, 128, USUAL}, 0},

    {"st7567-128x64", {&gw_emu_st7567, 128, 64, .flip_rows = true}, 0},
    {"uc1701-128x64", {&gw_emu_uc1701, 128, 64, .flip_rows = true}, 0},

    {"st7789-240x240", {&gw_emu_st7789, 240, 240, .inverted = true}, 0},
    {"st7789-135x240", {&gw_emu_st7789, 135, 240, 52, 40, .inverted = true}, 0},
    {"st7789-240x320", {&gw_emu_st7789, 240, 320, .inverted = true}, 0},
    {"st7789-170x320", {&gw_emu_st7789, 170, 320, 35, .inverted = true}, 0},
    {"st7735-128x160", {&gw_emu_st7735, 128, 160, .inverted = false}, 0},
    {"st7735-80x160",
     {&gw_emu_st7735_wide, 80, 160, 26, 1, .blue_first = true, .inverted = true},
     0},
    {"ili9341-240x320", {&gw_emu_ili9341, 240, 320, .flip_columns = true, .blue_first = true}, 0},
    {"gc9a01-240x240", {&gw_emu_gc9a01, 240, 240, .blue_first = true, .inverted = true}, 0},

    {"ssd1680-122x250", {&gw_emu_ssd1680, 122, 250, .column_offset = 0}, 0},
    {"ssd1680-128x296", {&gw_emu_ssd1680, 128, 296, .column_offset = 0}, 0},
    {"ssd1681-200x200", {&gw_emu_ssd1681, 200, 200, .column_offset = 0}, 0},
};

static const emu_panel *find_panel(const char *name) {
    for (size_t i = 0; i < EMU_COUNT(panels) && name != NULL; i++) {
        if (strcmp(panels[i].name, name) == 0) {
            return &panels[i];
        }
    }
    return NULL;
}

/* An SSD1306 may be the later SSD1306B, which takes more commands. */
static const emu_panel *find_chip(const gw_controller *controller) {
    const char *name = controller != NULL && controller->name != NULL ? controller->name : "";
    name = strcmp(name, "SSD1306") == 0 ? gw_emu_ssd1306b.name : name;
    name = strcmp(name, "ST7565") == 0 ? gw_emu_st7567.name : name;
    for (size_t i = 0; i < EMU_COUNT(panels); i++) {
        if (strcmp(panels[i].glass.model->name, name) == 0) {
            return &panels[i];
        }
    }
    return NULL;
}

/* An ST7735's glass lies in the middle of its columns, which tells how the chip is strapped. */
static const emu_model *strapped(const emu_model *model, const gw_panel *own) {
    if (model != &gw_emu_st7735 && model != &gw_emu_st7735_wide) {
        return model;
    }
    bool is_wide = 2 * own->column_offset + own->width > gw_emu_st7735.columns ||
                   own->row_offset + own->height > gw_emu_st7735.rows;
    bool is_square = own->height == 128 && own->row_offset + 128 <= gw_emu_st7735_square.rows;
    return !is_wide ? &gw_emu_st7735 : is_square ? &gw_emu_st7735_square : &gw_emu_st7735_wide;
}

/* Only a TFT has an offset that takes rows of RAM. Elsewhere it turns a ring of them. */
static bool fits(const emu_glass *glass) {
    const emu_model *model = glass->model;
    int top = model->family->medium == EMU_COLOR ? glass->row_offset : 0;
    return glass->width > 0 && glass->height > 0 && glass->row_offset < model->rows &&
           glass->column_offset + glass->width <= model->columns &&
           top + glass->height <= model->rows;
}

static gw_status rewire(emu_panel *panel, const gw_panel *own, gw_error *error) {
    const emu_model *model = strapped(panel->glass.model, own);
    panel->name = own->name != NULL ? own->name : panel->name;
    panel->missing_interfaces = (uint8_t)~own->interfaces;
    panel->glass = (emu_glass){.model = model,
                               .width = own->width,
                               .height = own->height,
                               .column_offset = own->column_offset,
                               .row_offset = own->row_offset,
                               .flip_columns = own->flip_columns,
                               .flip_rows = own->flip_rows,
                               .interleaved = own->interleaved_rows,
                               .swapped_sides = own->swapped_sides,
                               .lacks_resistor = panel->glass.lacks_resistor,
                               .blue_first = own->blue_first,
                               .inverted = own->negative,
                               .lacks_partial_waveform = own->lacks_partial_waveform};
    if (!fits(&panel->glass)) {
        return GW_FAIL(error, GW_ERR_ARGUMENT,
                       "glass of %dx%d at column %d and row %d does not fit the %s, which has "
                       "%dx%d; check its size and offsets",
                       own->width, own->height, own->column_offset, own->row_offset, model->name,
                       model->columns, model->rows);
    }
    return GW_OK;
}

gw_status gw_emu_choose_panel(emu_panel *panel, const char *name, const gw_panel *own,
                              gw_error *error) {
    const emu_panel *found = find_panel(name);
    if (name == NULL && own != NULL) {
        name = own->name;
        found = find_panel(name) != NULL ? find_panel(name) : find_chip(own->controller);
    }
    if (found == NULL) {
        return GW_FAIL(error, GW_ERR_ARGUMENT,
                       "there is no emulator of a panel '%s'; `glyphwire panels` lists them",
                       name != NULL ? name : "");
    }
    *panel = *found;
    return own != NULL ? rewire(panel, own, error) : GW_OK;
}
