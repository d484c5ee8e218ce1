/* Runs the plural rule of a string table. */
#ifndef GW_RENDER_STRINGS_PLURAL_H
#define GW_RENDER_STRINGS_PLURAL_H

#include "render/strings/cursor.h"

struct gw_plural_reader {
    /* The form that `count` takes in that row's language; or 0 if the rule is damaged. */
    uint32_t (*form)(gw_cursor *cursor, uint16_t language, uint32_t count);
};

#endif
