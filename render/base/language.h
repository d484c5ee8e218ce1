/*
 * The one place that matches language tags, for string tables and for fonts' regional forms. Tags
 * come in any case, as BCP 47 ("zh-Hant-TW") or as a locale's name ("sr_RS.UTF-8@latin").
 */
#ifndef GW_RENDER_BASE_LANGUAGE_H
#define GW_RENDER_BASE_LANGUAGE_H

#include <glyphwire/base.h>

/* A subtag of up to four letters in lower case, the first in the lowest byte. 0 is none. */
#define GW_SUBTAG(a, b, c, d)                                                                      \
    ((uint32_t)(a) | (uint32_t)(b) << 8 | (uint32_t)(c) << 16 | (uint32_t)(d) << 24)

typedef struct gw_language {
    uint32_t language, script, region;
    uint32_t variant; /* A hash of every other subtag, or 0. */
} gw_language;

/* Any string is some language, if perhaps one that matches nothing. */
void gw_language_read(gw_language *language, const char *tag);

/* Whether the tag starts with this language of two letters. It spares a glyph the whole reading. */
static inline bool gw_language_is(const char *tag, char first, char second) {
    return (tag[0] | 0x20) == first && (tag[1] | 0x20) == second &&
           (uint8_t)((tag[2] | 0x20) - 'a') > 'z' - 'a';
}

/* A closeness from here up is the language itself or a parent. Below is another region's. */
#define GW_LANGUAGE_INHERITS 16U

/* How well text in `offered` serves a reader of `wanted`. 0 is not at all, as in another script. */
uint8_t gw_language_closeness(const gw_language *wanted, const gw_language *offered);

#define GW_LANGUAGE_SPELLING_SIZE 16
#define GW_LANGUAGE_SPELLINGS 4U

/*
 * For what is stored under a tag's hash, and so cannot be compared. Writes the `step`th way to
 * spell the language or a parent, closest first and not terminated. Returns its length, or 0 if
 * this step has none.
 */
size_t gw_language_spell(const gw_language *language, unsigned step,
                         char out[GW_LANGUAGE_SPELLING_SIZE]);

#endif
