/*
 * Translations on the device: string tables (.gws) made by `glyphwire strings`. A table with keys
 * is searched by gw_translate(). One made with --ids is indexed by gw_message(), is half the size,
 * and may also be compressed or lie in SPI flash.
 */
#ifndef GLYPHWIRE_CATALOG_H
#define GLYPHWIRE_CATALOG_H

#include <glyphwire/label.h>
#include <glyphwire/storage.h>

GW_BEGIN_DECLS

typedef struct gw_plural_reader gw_plural_reader;
typedef struct gw_message_decoder gw_message_decoder;

/** An open table. The fields are private. There is nothing to close. */
typedef struct gw_catalog {
    const uint8_t *bytes;
    const gw_storage *storage;
    const gw_plural_reader *plurals;
    const gw_message_decoder *decoder;
    uint32_t address, size, rows, row_size;
    uint16_t language_count, key_count, id_count;
    uint16_t chosen[4];
    uint8_t shift;
    bool in_progmem;
} gw_catalog;

/* Tables of either kind */

/**
 * The tags of the table's languages in turn, then NULL. They point into the table, so for one in
 * storage or program memory use gw_catalog_language_read().
 */
const char *gw_catalog_language_at(const gw_catalog *catalog, size_t index);

/** Bytes that hold any tag of a table. */
#define GW_LANGUAGE_SIZE 36

/** Copies that tag. Fails with GW_ERR_ARGUMENT past the last, or as the storage does. */
gw_status gw_catalog_language_read(const gw_catalog *catalog, size_t index,
                                   char out[GW_LANGUAGE_SIZE]);

/**
 * Switches to the table's closest language in the same script. `language` is a tag or a locale's
 * name, in any case: "sr@latin" finds "sr-Latn", "zh-Hant" finds "zh-TW" and "uk" finds "uk-UA".
 * A message that "pt-BR" lacks comes from "pt". NULL chooses the source text, and so does a
 * language that is absent, which fails with GW_ERR_UNSUPPORTED; a table with ids then gives its
 * source language, or failing that its first. A failure of the storage changes nothing.
 */
gw_status gw_catalog_set_language(gw_catalog *catalog, const char *language);

/* Tables with keys */

/**
 * Opens and checks a table, with no language chosen. `bytes` are kept and need no alignment.
 * They cannot be GW_PROGMEM, since translations point into them. Fails with GW_ERR_FORMAT, or
 * GW_ERR_VERSION as for a table with ids; the catalog then gives the source text.
 */
gw_status gw_catalog_open(gw_catalog *catalog, const void *bytes, size_t size);

/**
 * The translation, which points into the table, or else `source`. `context` may be NULL. Costs a
 * binary search of the source strings.
 */
const char *gw_translate(const gw_catalog *catalog, const char *context, const char *source);

/** As gw_translate(), in the language's form for `count`; or else `source` or `plural`. */
const char *gw_translate_plural(const gw_catalog *catalog, const char *context, const char *source,
                                const char *plural, uint32_t count);

/* Tables with ids. For one that is compiled in, call the NAME_open() of its header. */

/**
 * Opens and checks a table. `bytes` are kept, may be GW_PROGMEM, and need no alignment.
 * `fingerprint` is the NAME_FINGERPRINT beside the ids. Fails with GW_ERR_VERSION if the table was
 * made for other ids or has keys, or with GW_ERR_FORMAT; every message is then empty.
 */
gw_status gw_catalog_open_ids(gw_catalog *catalog, const void *bytes, size_t size,
                              uint32_t fingerprint);

/**
 * Likewise for a table at `address` in `storage`, which is kept. The check reads it through once.
 * Also fails as the storage does, and with GW_ERR_ARGUMENT if the address lies outside it.
 */
gw_status gw_catalog_open_storage(gw_catalog *catalog, const gw_storage *storage, uint32_t address,
                                  uint32_t fingerprint);

/**
 * The message, which points into the table. Never NULL, but "" for an unknown id, and for every id
 * of a table that is compressed, in storage, or in the program memory of an AVR or ESP8266: those
 * need gw_message_read().
 */
const char *gw_message(const gw_catalog *catalog, unsigned id);

/** As gw_message(), in the language's form for `count`. */
const char *gw_message_plural(const gw_catalog *catalog, unsigned id, uint32_t count);

/**
 * Copies a message from any table with ids. `count` picks the form, if it has several. `out` ends
 * with a NUL if `size` is above 0. Fails with GW_ERR_TRUNCATED, having cut at a cluster; or leaves
 * `out` empty and fails with GW_ERR_ARGUMENT for an unknown id, GW_ERR_FORMAT, or as the storage
 * does.
 */
gw_status gw_message_read(const gw_catalog *catalog, unsigned id, uint32_t count, char *out,
                          size_t size);

/**
 * Reads a message straight into a label, with no buffer between. Returns as gw_message_read() and
 * gw_label_set() do. If the message cannot be reached, as while the storage is busy, the label
 * keeps its text: call again. A failure part of the way through leaves it empty.
 */
gw_status gw_label_set_message(gw_label *label, const gw_catalog *catalog, unsigned id,
                               uint32_t count);

/**
 * What NAME_open() calls, so as to link only what its table needs: `plurals` and `decoder` are
 * NULL or these two. The checksum is not read. Fails as gw_catalog_open_ids() does, and with
 * GW_ERR_UNSUPPORTED if the table needs one that is NULL.
 */
gw_status gw_catalog_open_parts(gw_catalog *catalog, const void *bytes, size_t size,
                                uint32_t fingerprint, const gw_plural_reader *plurals,
                                const gw_message_decoder *decoder);

extern const gw_plural_reader gw_catalog_plurals;
extern const gw_message_decoder gw_catalog_decoder;

GW_END_DECLS

#endif
