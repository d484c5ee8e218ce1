/* Checks of printf conversions, since a translator's slip would crash the device. */
#ifndef GW_TOOLS_STRINGS_CONVERSIONS_H
#define GW_TOOLS_STRINGS_CONVERSIONS_H

#include <stdbool.h>

/* Whether every argument that `translation` reads is one that `source` reads as the same type. */
bool conversions_agree(const char *source, const char *translation);

/* Whether the text has conversions. The "% s" of "100% sure" is taken for prose. */
bool looks_like_format(const char *text);

#endif
