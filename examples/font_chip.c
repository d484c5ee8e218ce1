/*
 * The MDOB128032HV with its font chip: Chinese text, and no font in the microcontroller's flash.
 *
 *     glyphwire rom build --chip gt21l16t1w -o font.bin
 *     font_chip font.bin [PRESSES [PICTURE.pgm]]
 */
#include "board.h"

#include <glyphwire/glyphwire.h>
#include <glyphwire/hosted/flash_emulator.h>

static gw_status open_font(gw_chip *chip, const gw_spi_flash_config *spi) {
    static uint8_t memory[GW_CACHE_MEMORY(16, 32)];
    static gw_cache cache;
    static gw_storage storage;

    gw_spi_flash_init(&storage, spi);
    gw_cache_init(&cache, memory, sizeof memory);
    gw_chip_config config = {.map = &gw_chip_gt21l16t1w,
                             .storage = &storage,
                             .cache = &cache,
                             .routes = {&gw_route_gb12345}};
    gw_status status = gw_chip_open(chip, &config);
    return status == GW_OK ? gw_chip_probe(chip) : status;
}

static gw_status show_battery(const gw_bus *bus, gw_font *font) {
    static uint8_t ram[GW_DISPLAY_MEMORY(128, 32, 1)], text[GW_LABEL_MEMORY(16)];
    static gw_display display;
    static gw_label label;

    gw_display_config config = {
        .panel = &gw_panel_mdob128032hv, .bus = bus, .memory = ram, .memory_size = sizeof ram};
    gw_display_init(&display, &config);
    gw_label_init(&label, font, gw_display_bounds(&display), text, sizeof text);
    gw_display_add(&display, &label.node);
    gw_label_set(&label, "電源管理\n電池 85%");
    return gw_display_flush(&display);
}

int main(int argc, char **argv) {
    static uint8_t image[512 * 1024];
    FILE *file = argc > 1 ? fopen(argv[1], "rb") : NULL;
    if (file == NULL) {
        (void)fputs("give an image from 'glyphwire rom build --chip gt21l16t1w'\n", stderr);
        return 1;
    }
    gw_flash_emulator flash = {.image = image,
                               .size = (uint32_t)fread(image, 1, sizeof image, file)};
    (void)fclose(file);
    const gw_bus *bus = board_start(&gw_panel_mdob128032hv, argc - 1, argv + 1);

    /* On hardware, `exchange` lowers CS_G, sends the command, receives from SDO and raises CS_G. */
    gw_spi_flash_config spi = {
        .exchange = gw_flash_emulator_exchange, .context = &flash, .shared_bus = bus};
    gw_chip chip;
    gw_status status = open_font(&chip, &spi);
    return board_finish(status == GW_OK ? show_battery(bus, &chip.font) : status);
}
