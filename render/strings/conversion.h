/* One conversion of a format, as gw_format() reads it. `glyphwire strings` judges by the same. */
#ifndef GW_RENDER_STRINGS_CONVERSION_H
#define GW_RENDER_STRINGS_CONVERSION_H

#include <glyphwire/base.h>

/* The largest width or precision: what a 16-bit int holds. */
#define GW_FIELD_MAX 32767

enum {
    GW_FLAG_LEFT = 1,
    GW_FLAG_PLUS = 2,
    GW_FLAG_SPACE = 4,
    GW_FLAG_ALTERNATE = 8,
    GW_FLAG_ZEROS = 16
};

/* What to ask va_arg() for. */
enum { GW_AS_NOTHING, GW_AS_INT, GW_AS_LONG, GW_AS_SIZE, GW_AS_STRING, GW_AS_DOUBLE };

/* Where a value comes from, if not from a position 1 and up. */
enum { GW_FROM_NEXT = 0, GW_FROM_FORMAT = 0xFF };

typedef struct gw_conversion {
    int width, precision; /* A negative precision is none. */
    uint8_t from, width_from, precision_from;
    uint8_t flags, type;
    uint8_t bytes; /* Of the integer. */
    char letter;
} gw_conversion;

/* Reads what follows a '%'. Returns its end, or NULL if it is not a conversion that we know. */
const char *gw_conversion_read(const char *at, gw_conversion *c);

#endif
