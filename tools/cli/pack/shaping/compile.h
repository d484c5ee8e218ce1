/* A font's rules for one script, as the tables that the core's engine runs. */
#ifndef GW_TOOLS_CLI_PACK_SHAPING_COMPILE_H
#define GW_TOOLS_CLI_PACK_SHAPING_COMPILE_H

#include "tools/cli/pack/draft.h"
#include "tools/cli/pack/shaping/scripts.h"

#include "fonts/freetype/shaper_parts.h"

typedef struct script_source {
    const script *script;
    gw_font *font; /* From a file. */
    gw_shaper_parts parts;
    const hb_set_t *characters; /* Those that the pack is to shape with this font. */
    const char *language;       /* Of text that has none, or NULL. */
} script_source;

/* Where the flags of a character's letter are, among the numbers of the tables. */
typedef struct letter_place {
    uint32_t code_point;
    uint16_t flags_at;
} letter_place;

/*
 * Adds the tables to the draft, and the places of the script's own letters to a list. Fails with
 * GW_ERR_LIMIT if the rules are too many, or as drawing a glyph does.
 */
gw_status script_compile(pack_draft *draft, const script_source *source, buffer *letter_places,
                         gw_error *error);

#endif
