/*
 * Images of a GT21L16T1W as a vendor might have laid them out. They are drawn here, with none of
 * `rom build`, and remember where each character went.
 */
#ifndef TESTS_TOOLS_ROM_FOREIGN_H
#define TESTS_TOOLS_ROM_FOREIGN_H

#include "tests/fonts/chip/socket.h"

#define X11(file) ("/usr/share/fonts/X11/misc/" file ".pcf.gz")

enum { NOISE = -1, FOREIGN_TABLE_MAX = 20 };

typedef struct foreign_font {
    const char *spec; /* NULL leaves its tables out. */
    int baseline;
} foreign_font;

typedef enum forms_layout {
    FORMS_PACKED,  /* Letter by letter. */
    FORMS_PADDED,  /* The same, with blanks for the forms that a letter lacks. */
    FORMS_BY_FORM, /* Form by form. */
    FORMS_SHUFFLED
} forms_layout;

typedef struct foreign_style {
    uint64_t seed; /* For the order of the tables, and their gaps. */
    int fill;      /* A byte, or NOISE. */
    int longest_gap;
    foreign_font fixed_8, fixed_12, fixed_16, bold_16, proportional_12, proportional_16;
    foreign_font arabic_12, arabic_16;
    bool has_yuan;          /* And an overline, in the fixed tables of 12 and 16 dots. */
    bool shuffles_segments; /* Of the 555-glyph fonts and the Unicode index. */
    bool scrambles_cyrillic;
    uint16_t empty_entry;
    forms_layout layout;
    const char *forms; /* Their order: S for standing alone, then I, M and F. */
} foreign_style;

typedef struct foreign_table {
    const char *name;
    int height, advance, baseline; /* The advance is 0 if it is proportional. */
    bool is_index;
    uint32_t start;
    uint32_t addresses[0x10000]; /* Of each code's record, or 0 if the font has no ink for it. */
} foreign_table;

typedef struct foreign_image {
    uint8_t bytes[1 << 20];
    uint32_t size;
    foreign_table tables[FOREIGN_TABLE_MAX];
    size_t table_count;
} foreign_image;

void foreign_make(foreign_image *image, const foreign_style *style);

/* What a character of a fixed-width table should draw. */
imprint foreign_imprint(const foreign_image *image, const foreign_table *table, uint16_t code);

#endif
