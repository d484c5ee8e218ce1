#include "tools/cli/output.h"
#include "tools/cli/rom/commands.h"
#include "tools/cli/rom/dump.h"
#include "tools/cli/rom/map.h"

#include <glyphwire/hosted/linux.h>

#include <stdlib.h>

typedef struct dump_settings {
    const char *chip, *device, *output;
    cli_number size, clock;
} dump_settings;

static gw_status dump_device(const dump_settings *settings, uint32_t at_least, uint8_t *image,
                             uint32_t *size, gw_error *error) {
    gw_linux_bus *device;
    gw_storage storage;
    gw_linux_storage_config config = {.device = settings->device,
                                      .clock_hz = (uint32_t)settings->clock.value};
    gw_status status = gw_linux_open_storage(&device, &storage, &config, error);
    if (status != GW_OK) {
        return status;
    }
    bool exact = settings->size.given;
    status = rom_dump(&storage, exact ? (uint32_t)settings->size.value : at_least, exact, image,
                      size, error);
    if (status != GW_OK && gw_linux_failure(device)[0] != '\0') {
        gw_explain(error, "%s", gw_linux_failure(device));
    }
    gw_linux_close(device);
    return status;
}

static gw_status run_dump(const void *options, gw_error *error) {
    const dump_settings *settings = options;
    rom_map map;
    output_file file = {0};
    uint32_t size = 0;
    uint8_t *image = malloc(ROM_SIZE_MAX);
    if (image == NULL) {
        return FAIL_NO_MEMORY(error);
    }
    gw_status status = rom_map_load(&map, settings->chip, error);
    if (status == GW_OK) {
        status = output_open(&file, settings->output, error);
    }
    if (status == GW_OK) {
        status = dump_device(settings, rom_map_end(&map.chip), image, &size, error);
    }
    if (status == GW_OK) {
        (void)fwrite(image, 1, size, file.stream);
    }
    status = output_finish(&file, 1, status, error);
    if (status == GW_OK) {
        cli_warn("read %u bytes into %s", (unsigned)size, settings->output);
    }
    free(image);
    return status;
}

const cli_command rom_dump_command = {
    .name = "rom dump",
    .summary = "Read a font chip into a file",
    .synopsis = "--chip CHIP --device DEVICE [--size BYTES] [--clock HZ] -o IMAGE",
    .description = "Reads every block twice, and fails if the readings differ.",
    .examples = "glyphwire rom dump --chip gt21l16t1w --device /dev/spidev0.1 -o chip.bin",
    .options =
        (const cli_option[]){
            CHIP_OPTION(dump_settings),
            {OPTION("--device", "DEVICE", STRING, dump_settings, device),
             "The spidev node of the font chip's own chip select.", .required = true},
            {OPTION("--size", "BYTES", NUMBER, dump_settings, size),
             "How much to read. The default is to read until the chip starts over.", .min = 256,
             .max = ROM_SIZE_MAX},
            {OPTION("--clock", "HZ", NUMBER, dump_settings, clock),
             "The SPI clock. The default is 4 MHz.", .min = 1000, .max = 20000000},
            {OPTION("--output", "IMAGE", STRING, dump_settings, output), "The file to write.",
             .required = true},
            {0}},
    .settings_size = sizeof(dump_settings),
    .run = run_dump,
};
