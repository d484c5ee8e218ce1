/* Finds installed fonts, and the face that has a style, through fontconfig. */
#ifndef GW_TOOLS_CLI_FONT_FAMILY_H
#define GW_TOOLS_CLI_FONT_FAMILY_H

#include <glyphwire/base.h>

#include <limits.h>

typedef struct font_query {
    const char *style;    /* Properties such as ":bold:italic", or NULL. */
    uint16_t pixels;      /* Picks among bitmaps. */
    const char *language; /* May be NULL. */
} font_query;

typedef struct font_match {
    char path[PATH_MAX];
    uint32_t face;
    char variations[128]; /* The values of a variable font's axes that give the style. */
    bool needs_bold;      /* There is no bold face, so this one must be made bold. */
    char unapplied[128];  /* The properties that it does not have, or "". */
} font_match;

/* Finds a family such as "Noto Sans" or "monospace". Fails with GW_ERR_IO if there is none. */
gw_status font_family_find(font_match *match, const char *family, const font_query *query,
                           gw_error *error);

/* Does the same within the face that `match` names, which may be a variable one. */
void font_family_style_file(font_match *match, const font_query *query);

/* Changes `match` to the outline face of its family that has the style, if one is installed. */
bool font_family_find_sibling(font_match *match, const font_query *query);

/* Finds a font for a character, the nearest to Noto Sans that has it. */
bool font_family_find_for(font_match *match, uint32_t code_point, const font_query *query);

/* Finds a file by its name in the system's font folders, also one that fontconfig hides. */
bool font_family_find_file(char path[PATH_MAX], const char *name);

/* The size that a bitmap or pixel font was drawn for, or 0. */
unsigned font_match_own_size(const font_match *match);

#endif
