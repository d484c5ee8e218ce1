/* Finds installed fonts by name, through fontconfig. */
#ifndef GW_TOOLS_CLI_FONT_FAMILY_H
#define GW_TOOLS_CLI_FONT_FAMILY_H

#include <glyphwire/hosted/fonts.h>

/*
 * Opens a family such as "Noto Sans", "Noto Sans:bold" or "monospace", at the size and bits of
 * `config`, whose path is the name. `language` may be NULL. Fails with GW_ERR_IO if the family is
 * not installed, or as gw_font_file_open() does.
 */
gw_status font_family_open(gw_font **font, const gw_font_file_config *config, const char *language,
                           gw_error *error);

#endif
