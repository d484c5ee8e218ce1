/* The properties of a SPEC, such as ":bold:features=tnum:range=digits". */
#ifndef GW_TOOLS_CLI_FONT_PROPERTIES_H
#define GW_TOOLS_CLI_FONT_PROPERTIES_H

#include <glyphwire/hosted/fonts.h>

/* Start it as all zero. The lists are on the heap, or NULL. */
typedef struct font_properties {
    char *style;                 /* Those that pick a face, in fontconfig's syntax. */
    char *features, *variations; /* In HarfBuzz's. */
    gw_font_range *ranges;       /* Icons and moves first. Their names are on the heap too. */
    size_t range_count;
    bool is_limited; /* By range= or icons=. A font that only moves some keeps all the others. */
    bool is_bold;    /* Synthetic bold of the width that suits the size. */
    uint8_t embolden;
    int8_t rise;
} font_properties;

/*
 * Reads properties, each of which follows a colon. Messages start with `spec`. Fails with
 * GW_ERR_ARGUMENT or GW_ERR_MEMORY. Free them whatever the result.
 */
gw_status font_properties_parse(font_properties *properties, const char *text, const char *spec,
                                gw_error *error);

void font_properties_free(font_properties *properties);

#endif
