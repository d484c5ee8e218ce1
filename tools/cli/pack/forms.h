/*
 * The Arabic presentation forms by which layout joins words that a pack has not seen. Many fonts
 * map few of them, so they are drawn by shaping the letter between tatweels.
 */
#ifndef GW_TOOLS_CLI_PACK_FORMS_H
#define GW_TOOLS_CLI_PACK_FORMS_H

#include "tools/cli/pack/sprite.h"

#define FORMS_FIRST 0xFB50U
#define FORMS_LAST 0xFEFCU

typedef struct joined_form {
    uint32_t letters[2]; /* One letter, or lam and an alef. */
    size_t count;
    bool joins_before, joins_after;
} joined_form;

/* False unless the character is a form that layout looks for. */
bool form_describe(uint32_t code_point, joined_form *form);

/* Draws such a form as one glyph. Fails with GW_ERR_NO_GLYPH or _LIMIT, or as the font does. */
gw_status form_draw(sprite *out, gw_font *font, uint32_t code_point, const char *language,
                    uint8_t packing);

#endif
