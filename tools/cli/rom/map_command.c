#include "tools/cli/input.h"
#include "tools/cli/output.h"
#include "tools/cli/rom/commands.h"
#include "tools/cli/rom/map.h"

#include <ctype.h>
#include <string.h>

typedef struct map_settings {
    const char *chip, *output, *name;
} map_settings;

static bool is_identifier(const char *name) {
    bool valid = name[0] != '\0' && !isdigit((unsigned char)name[0]);
    for (; *name != '\0'; name++) {
        valid = valid && (isalnum((unsigned char)*name) || *name == '_');
    }
    return valid;
}

static gw_status run_map(const void *options, gw_error *error) {
    const map_settings *settings = options;
    const char *path = settings->output != NULL ? settings->output : "-";
    const char *name = settings->name != NULL ? settings->name : "font_chip_map";
    if (!is_identifier(name)) {
        return GW_FAIL(error, GW_ERR_ARGUMENT,
                       "--name '%s' is no C identifier; use letters, digits and '_'", name);
    }
    rom_map map;
    output_file file = {0};
    gw_status status = rom_map_load(&map, settings->chip, error);
    if (status == GW_OK) {
        status = output_open(&file, path, error);
    }
    if (status == GW_OK && (settings->name != NULL || path_has_extension(path, ".c"))) {
        rom_write_source(file.stream, &map.chip, name);
    } else if (status == GW_OK) {
        rom_write_map(file.stream, &map.chip);
    }
    return output_finish(&file, 1, status, error);
}

const cli_command rom_map_command = {
    .name = "rom map",
    .summary = "Check a font chip's map, and write it as text or as C",
    .synopsis = "--chip CHIP [--name SYMBOL] [-o FILE.map|.c]",
    .examples = "glyphwire rom map --chip gt30l32s4w\n"
                "glyphwire rom map --chip font.bin.map -o font_map.c",
    .options =
        (const cli_option[]){CHIP_OPTION(map_settings),
                             {OPTION("--name", "SYMBOL", STRING, map_settings, name),
                              "Writes C, and names its gw_chip_map. The default is font_chip_map."},
                             {OPTION("--output", "FILE", STRING, map_settings, output),
                              "C if it ends in .c, else text. The default is standard output."},
                             {0}},
    .settings_size = sizeof(map_settings),
    .run = run_map,
};
