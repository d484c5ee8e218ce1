/* Translations on the device: string tables (.gws) made by `glyphwire strings`, read in place. */
#ifndef GLYPHWIRE_CATALOG_H
#define GLYPHWIRE_CATALOG_H

#include <glyphwire/base.h>

GW_BEGIN_DECLS

/** An open table. The fields are private. There is nothing to close. */
typedef struct gw_catalog {
    const uint8_t *bytes;
    uint32_t size;
    uint16_t language_count, key_count;
    uint16_t chosen[2];
} gw_catalog;

/**
 * Opens and checks a table, with no language chosen. `bytes` are kept and need no alignment.
 * Fails with GW_ERR_FORMAT or GW_ERR_VERSION; the catalog then gives the source text.
 */
gw_status gw_catalog_open(gw_catalog *catalog, const void *bytes, size_t size);

/** The tags of the table's languages in turn, then NULL. They point into the table. */
const char *gw_catalog_language_at(const gw_catalog *catalog, size_t index);

/**
 * Switches language. "pt-BR", in any case and also as "pt_BR.UTF-8", falls back to "pt", both as
 * a whole and for each message that it lacks. NULL chooses the source text, and so does a language
 * that is absent, which fails with GW_ERR_UNSUPPORTED.
 */
gw_status gw_catalog_set_language(gw_catalog *catalog, const char *language);

/**
 * The translation, which points into the table, or else `source`. `context` may be NULL. Costs a
 * binary search of the source strings.
 */
const char *gw_translate(const gw_catalog *catalog, const char *context, const char *source);

/** As gw_translate(), in the language's form for `count`; or else `source` or `plural`. */
const char *gw_translate_plural(const gw_catalog *catalog, const char *context, const char *source,
                                const char *plural, uint32_t count);

GW_END_DECLS

#endif
