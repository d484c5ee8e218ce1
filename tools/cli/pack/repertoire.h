/* Which characters a pack is to hold. */
#ifndef GW_TOOLS_CLI_PACK_REPERTOIRE_H
#define GW_TOOLS_CLI_PACK_REPERTOIRE_H

#include <glyphwire/base.h>

#define CODE_POINTS UINT32_C(0x110000)
#define ELLIPSIS 0x2026U
#define REPLACEMENT 0xFFFDU

/* Why a character is wanted. */
#define WANTED_BY_RANGE 0x01U
#define WANTED_BY_TEXT 0x02U
#define WANTED_IMPLIED 0x04U /* Nobody asked for it, so it is no fault if the fonts lack it. */
#define WANTED_AS_FORM 0x08U /* Likewise, and it is drawn by shaping its letter. */

typedef struct repertoire {
    uint8_t *wanted;        /* WANTED_ flags, by code point. */
    const char **languages; /* Likewise, the language whose form of it is stored, or NULL. */
} repertoire;

void repertoire_init(repertoire *set);

/* Passes over controls and surrogates. The first language to want a character picks its form. */
void repertoire_add(repertoire *set, uint32_t code_point, uint8_t reason, const char *language);

/* Adds a --range. Fails as ranges_parse() does. */
gw_status repertoire_add_ranges(repertoire *set, const char *list, const char *language,
                                gw_error *error);

/* Adds mirror images, and the other characters that layout may draw in place of those wanted. */
void repertoire_imply(repertoire *set);

void repertoire_free(repertoire *set);

#endif
