/* glyphwire inspect */
#include "tools/cli/command.h"
#include "tools/cli/inspect/inspect.h"
#include "tools/cli/messages/gettext.h"
#include "tools/cli/picture.h"
#include "tools/cli/rom/map.h"
#include "tools/cli/strings/string_table.h"

#include "render/strings/table_format.h"

#include <stdlib.h>
#include <string.h>

typedef struct inspect_settings {
    const char *file, *output;
} inspect_settings;

static gw_status refuse_sheet(const inspect_settings *settings, gw_error *error) {
    return GW_FAIL(error, GW_ERR_ARGUMENT, "%s has no glyphs to draw; leave out -o",
                   settings->file);
}

static gw_status run(const void *given, gw_error *error) {
    const inspect_settings *settings = given;
    const char *path = settings->file;
    picture_format format;
    if (settings->output != NULL && picture_format_of(settings->output, &format, error) != GW_OK) {
        return GW_ERR_ARGUMENT;
    }
    if (path_has_extension(path, ".map") || rom_builtin_map(path, strlen(path)) != NULL) {
        return settings->output ? refuse_sheet(settings, error) : inspect_chip_map(path, error);
    }
    if (path_has_extension(path, ".c") || path_has_extension(path, ".h")) {
        return GW_FAIL(error, GW_ERR_FORMAT,
                       "%s: C cannot be inspected; make it again with -o FILE.gwf or -o FILE.gws",
                       path);
    }
    if (is_gettext_path(path)) {
        return GW_FAIL(error, GW_ERR_FORMAT,
                       "%s: not a string table yet; 'glyphwire strings' makes one from it", path);
    }
    input_file file;
    gw_status status = input_read(&file, path, STRING_TABLE_SIZE_MAX, error);
    if (status != GW_OK) {
        return status;
    }
    if (strncmp((const char *)file.bytes, GWS_MAGIC, strlen(GWS_MAGIC)) != 0) {
        status = inspect_pack(&file, path, settings->output, error);
    } else if (settings->output != NULL) {
        status = refuse_sheet(settings, error);
    } else {
        status = inspect_string_table(&file, path, error);
    }
    free(file.bytes);
    return status;
}

static const cli_option options[] = {
    {OPTION(NULL, "FILE", STRING, inspect_settings, file),
     "A font pack, a string table, a chip's .map file or a built-in chip's name.",
     .required = true},
    {OPTION("--output", "SHEET", STRING, inspect_settings, output),
     "Draws every character of a pack into a .png, .pbm, .pgm or .ppm."},
    {0},
};

const cli_command inspect_command = {
    .name = "inspect",
    .summary = "Say what a font pack, string table or chip map holds",
    .synopsis = "FILE [-o SHEET.png]",
    .description = "Checks the file, then lists what it covers and where its bytes go.",
    .examples = "glyphwire inspect ui.gwf -o sheet.png\nglyphwire inspect gt21l16t1w",
    .options = options,
    .settings_size = sizeof(inspect_settings),
    .run = run,
};
