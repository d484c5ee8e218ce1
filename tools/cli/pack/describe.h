/* What a pack holds, and where its bytes go. */
#ifndef GW_TOOLS_CLI_PACK_DESCRIBE_H
#define GW_TOOLS_CLI_PACK_DESCRIBE_H

#include <glyphwire/font.h>

typedef struct pack_section {
    const char *name; /* header, index, metrics, bitmaps, kerning, words, scripts or checksum. */
    size_t size;
} pack_section;

#define PACK_SECTIONS 8

typedef struct pack_description {
    unsigned version;
    unsigned bits; /* A pixel. */
    bool compressed;
    bool has_languages; /* Some words differ by language. */
    size_t size;        /* The sum of the sections. */
    size_t characters;
    size_t shaped_words; /* Words and clusters that are stored with their glyphs, */
    size_t plain_words;  /* and those only noted as coming out right without. */
    size_t word_glyphs;  /* Distinct glyphs and offsets that the stored words use. */
    pack_section sections[PACK_SECTIONS];
} pack_description;

/* Takes any bytes. Returns false unless they are a pack whose sections lie in order. */
bool pack_describe(pack_description *description, const uint8_t *bytes, size_t size);

/*
 * Moves `*code_point` on to the first character, itself included, that the font has, and gives its
 * glyph; or returns false. Any font will do:
 *     for (uint32_t c = 0; pack_next_character(font, &c, &glyph); c++)
 */
bool pack_next_character(gw_font *font, uint32_t *code_point, gw_glyph *glyph);

#endif
