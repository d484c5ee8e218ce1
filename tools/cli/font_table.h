/* The most legible font for each script, size and depth. docs/auto-fonts.md shows the same. */
#ifndef GW_TOOLS_CLI_FONT_TABLE_H
#define GW_TOOLS_CLI_FONT_TABLE_H

#include <glyphwire/base.h>

typedef struct font_choice {
    const char *file;    /* Its name in one of the system's font folders. */
    const char *package; /* Debian's. */
    uint8_t least, most; /* The sizes that it serves at 1 bit. None means all, and grey. */
    uint8_t pixels;      /* The size to open it at, or 0 for the one asked for. */
    uint8_t face;
} font_choice;

#define SCRIPT_CHOICES_MAX 16

typedef struct font_script {
    const char *name;
    const char *ranges;   /* In hexadecimal. */
    const char *language; /* Where scripts share characters, it gives them to this one. */
    uint8_t smallest;     /* The least size at which it can be read at 1 bit. */
    font_choice choices[SCRIPT_CHOICES_MAX]; /* The best first, and then one with no file. */
} font_script;

/* In the order of the chain, and then one with no name. */
extern const font_script font_scripts[];

#endif
