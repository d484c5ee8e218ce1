/* Fonts that no package has, made by changing a table of an installed one. */
#ifndef TESTS_SUPPORT_MADE_FONT_H
#define TESTS_SUPPORT_MADE_FONT_H

#include "tests/support/command.h"
#include "tests/support/installed_fonts.h"

#define ENTRY 16 /* Bytes of a table's entry in a TrueType file's directory. */
#define BE16(value) (uint8_t)((value) >> 8), (uint8_t)(value)
#define BE32(value) BE16((uint32_t)(value) >> 16), BE16(value)

/* Glyph indices of Noto Sans. */
enum { SPACE = 3, CAPITAL_A = 36, CAPITAL_H = 43 };

static inline int by_tag(const void *a, const void *b) {
    return memcmp(a, b, 4);
}

/* Writes made.ttf: the font at `path`, with another table in the place of one that it has. */
static inline void swap_table(const char *path, const char *old_tag, const char *tag,
                              const uint8_t *table, size_t length) {
    size_t size;
    need_file(path);
    uint8_t *font = (uint8_t *)read_file(path, &size);
    uint8_t *entry = bsearch(old_tag, font + 12, font[5], ENTRY, by_tag);
    assert_non_null(entry);
    const uint8_t place[] = {BE32(size), BE32(length)};
    memcpy(entry, tag, 4);
    memcpy(entry + 8, place, sizeof place);
    qsort(font + 12, font[5], ENTRY, by_tag);
    FILE *out = fopen("made.ttf", "wb");
    assert_int_equal(fwrite(font, 1, size, out) + fwrite(table, 1, length, out), size + length);
    assert_int_equal(fclose(out), 0);
    free(font);
}

#endif
