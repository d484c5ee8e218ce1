/* A map by the name of a built-in chip, or from a .map file. */
#include "tools/cli/rom/map.h"

#include "tools/cli/decode.h"
#include "tools/cli/input.h"
#include "tools/cli/suggest.h"

#include "render/base/explain.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const struct builtin {
    const char *name;
    const gw_chip_map *map;
} builtins[] = {
    {"gt21l16t1w", &gw_chip_gt21l16t1w}, {"gt20l16s1y", &gw_chip_gt20l16s1y},
    {"gt21l16s2w", &gw_chip_gt21l16s2w}, {"gt21l16s2y", &gw_chip_gt21l16s2y},
    {"gt20l16j1y", &gw_chip_gt20l16j1y}, {"gt30l32s4w", &gw_chip_gt30l32s4w},
    {"gt30l24t3y", &gw_chip_gt30l24t3y}, {"gt23l16u2w", &gw_chip_gt23l16u2w},
    {"hzk16", &gw_chip_hzk16},           {NULL, NULL},
};

const gw_chip_map *rom_builtin_map(const char *name, size_t length) {
    const struct builtin *each = builtins;
    while (each->name != NULL &&
           (strlen(each->name) != length || strncasecmp(each->name, name, length) != 0)) {
        each++;
    }
    return each->map;
}

gw_status rom_map_load(rom_map *map, const char *chip, gw_error *error) {
    const gw_chip_map *builtin = rom_builtin_map(chip, strlen(chip));
    if (builtin != NULL) {
        rom_map_copy(map, builtin);
        return GW_OK;
    }
    if (!path_has_extension(chip, ".map")) {
        suggestion guess = {.typed = chip};
        for (const struct builtin *each = builtins; each->name != NULL; each++) {
            suggest_offer(&guess, each->name);
        }
        return SUGGEST_FAIL(&guess, "chip",
                            "give a .map file, or a name from 'glyphwire rom map --help'", error);
    }
    /* All that counts is ASCII, so comments may be in any code page. */
    utf8_text text;
    gw_status status = text_read(&text, chip, "ISO-8859-1", error);
    if (status == GW_ERR_FORMAT) {
        return GW_FAIL(error, status,
                       "%s: not a text file; give a map as 'glyphwire rom map' writes it", chip);
    }
    if (status == GW_OK) {
        status = rom_map_parse(map, text.string, text.length, chip, error);
        free(text.string);
    }
    return status;
}
