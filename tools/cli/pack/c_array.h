/* Bytes as a C array: NAME.c, and NAME.h beside it. */
#ifndef GW_TOOLS_CLI_PACK_C_ARRAY_H
#define GW_TOOLS_CLI_PACK_C_ARRAY_H

#include <glyphwire/base.h>

typedef struct c_array {
    const char *path;    /* Of the .c file. */
    const char *name;    /* The array's, or NULL to make one from the path. */
    const char *comment; /* Opens both files. Any text is safe, and may have several lines. */
    const char *extra;   /* Optional. Trusted C, put into the header after the array. */
    const uint8_t *bytes;
    size_t size; /* Above zero. */
    /* Optional. Trusted C: before the array in both files, and after it in the source. */
    const char *includes, *code;
    bool needs_ram; /* Its reader cannot reach the program memory of an AVR or ESP8266. */
} c_array;

/*
 * Writes both files, or neither. The header declares `const uint8_t name[size]`, so sizeof works.
 * Fails with GW_ERR_ARGUMENT for a `name` that C or C++ would not take, or as output_open() does.
 */
gw_status c_array_write(const c_array *array, gw_error *error);

#define C_NAME_SIZE 64

/* The name that the array gets: `name` itself, or one made from the path. Fails as above. */
gw_status c_array_name(const c_array *array, char name[C_NAME_SIZE], gw_error *error);

#endif
