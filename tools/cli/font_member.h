/* One SPEC, opened: NAME[#FACE][:PROPERTY]...[@PIXELS] for a file or family, or a chip's image. */
#ifndef GW_TOOLS_CLI_FONT_MEMBER_H
#define GW_TOOLS_CLI_FONT_MEMBER_H

#include "tools/cli/chip_font.h"
#include "tools/cli/font_properties.h"
#include "tools/cli/font_spec.h"

/* Start it as all zero. */
typedef struct font_member {
    gw_font *font;
    chip_font *chip; /* Owns the font, if it is a chip's. */
    char *spec;
    font_properties properties;
    bool is_picked;      /* By auto, which wrote its SPEC. */
    char unapplied[128]; /* The properties of its style that no face has, or "". */
} font_member;

/* The members of a chain. */
typedef struct font_list {
    font_member members[GW_CHAIN_MAX];
    size_t count;
} font_list;

bool font_member_has(const font_member *member, uint32_t code_point);

/* The index of the first member that has the character, or else their count. */
size_t font_list_owner(const font_list *list, uint32_t code_point);

/* Fails as font_set_open() does. Close the member whatever the result. */
gw_status font_member_open(font_member *member, const char *spec, const font_request *request,
                           gw_error *error);

/* Warns of a size that mangles it, and of what was not applied. Returns true for the latter. */
bool font_member_advise(const font_member *member);

/* Whether it was drawn pixel by pixel, for one size. */
bool font_member_is_bitmap(const font_member *member);

/* Whether it is a pack or a chip, whose line is the device's. */
bool font_member_is_stored(const font_member *member);

/* The code points at which its `index`th range appears. */
gw_font_range font_member_range(const font_member *member, size_t index);

/* If the SPEC is auto[:PROPERTY]...[@PIXELS], gives its size and properties, which you free. */
bool font_spec_is_auto(const char *spec, unsigned long long *pixels, char **properties);

void font_member_close(font_member *member);

#endif
