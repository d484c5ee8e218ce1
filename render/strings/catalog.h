/* What a catalog's private fields mean. */
#ifndef GW_RENDER_STRINGS_CATALOG_H
#define GW_RENDER_STRINGS_CATALOG_H

#include <glyphwire/catalog.h>

/* `chosen` lists the rows that a message is looked for in. The last two serve only ids. */
enum { GW_OWN_LANGUAGE, GW_PARENT_LANGUAGE, GW_STAND_INS, GW_USUAL_LANGUAGE, GW_CHOSEN_COUNT };

/* There, rows count from 1. */
#define GW_NO_LANGUAGE 0U

#endif
