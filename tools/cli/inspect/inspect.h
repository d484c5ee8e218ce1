/* What `glyphwire inspect` says of each kind of file. All of it goes to standard output. */
#ifndef GW_TOOLS_CLI_INSPECT_INSPECT_H
#define GW_TOOLS_CLI_INSPECT_INSPECT_H

#include "tools/cli/atlas/glyph_list.h"
#include "tools/cli/input.h"

/* `sheet_path` may be NULL. Each fails with GW_ERR_FORMAT or _VERSION for a file it cannot read. */
gw_status inspect_pack(const input_file *file, const char *path, const char *sheet_path,
                       gw_error *error);
gw_status inspect_string_table(const input_file *file, const char *path, gw_error *error);
gw_status inspect_chip_map(const char *path, gw_error *error);

/* Saves a picture of every glyph in the list, and sets their places in it. */
gw_status specimen_save(const char *path, const glyph_list *list, gw_font *font, gw_error *error);

#endif
