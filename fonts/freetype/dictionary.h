/* Finding the words of Thai, Lao, Khmer and Burmese in ICU's dictionaries. */
#ifndef GW_FONTS_FREETYPE_DICTIONARY_H
#define GW_FONTS_FREETYPE_DICTIONARY_H

#include <glyphwire/font.h>

typedef struct gw_dictionary gw_dictionary;

/*
 * Does the work of a font's `find_breaks`, and first opens `*dictionary` if that is NULL. Fails
 * with GW_ERR_LIMIT past GW_WORD_MAX, GW_ERR_MEMORY, or GW_ERR_UNSUPPORTED if ICU lacks its data.
 */
gw_status gw_dictionary_breaks(gw_dictionary **dictionary, const gw_word *word, uint8_t *breaks);

/* NULL is harmless. */
void gw_dictionary_close(gw_dictionary *dictionary);

#endif
