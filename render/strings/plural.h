/* Runs the plural rule of a string table. */
#ifndef GW_RENDER_STRINGS_PLURAL_H
#define GW_RENDER_STRINGS_PLURAL_H

#include <glyphwire/base.h>

/* The form that `count` takes; or 0 if the rule is damaged. Nothing from `end` on is read. */
uint32_t gw_plural_form(const uint8_t *rule, const uint8_t *end, uint32_t count);

#endif
