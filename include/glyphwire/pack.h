/*
 * Font packs (.gwf), made by `glyphwire pack`. Nothing is copied, whatever the font's size.
 *
 * A pack that is compiled in has an opener of its own, NAME_open(), which links only what its
 * characters need. The functions here take any pack, and so link the rules of every script,
 * and the engine that runs the tables of `pack --any-text`.
 * Opening another pack into the same gw_pack is safe: each label takes it up when it is next set
 * or drawn. If it is a chain's member or a span's font, start the chain or set the style again.
 */
#ifndef GLYPHWIRE_PACK_H
#define GLYPHWIRE_PACK_H

#include <glyphwire/cache.h>
#include <glyphwire/storage.h>

GW_BEGIN_DECLS

/** An open pack. Use `&pack.font`; the other fields are private. There is nothing to close. */
typedef struct gw_pack {
    gw_font font;
    union {
        const uint8_t *bytes;
        const gw_storage *storage;
    } source;
    uint32_t extent; /* The size of `bytes`, or the pack's address in `storage`. */
    uint16_t homes, multiplier;
    union {
        uint16_t ascii_at;
        uint16_t far_zones; /* In storage. */
    };
    union {
        uint8_t ascii_count;
        uint8_t reach; /* In storage. */
    };
    uint8_t flags;
    gw_cache *cache;
} gw_pack;

/**
 * Opens a pack in place. `bytes` are kept, may be GW_PROGMEM, and need no alignment. A damaged pack
 * is refused or draws wrong glyphs, but is never read out of bounds. Fails with GW_ERR_FORMAT,
 * GW_ERR_VERSION, or GW_ERR_UNSUPPORTED for a compressed pack, which needs gw_pack_open_cached().
 * A pack that failed to open, in any of these ways, is a font with no glyphs.
 */
gw_status gw_pack_open(gw_pack *pack, const void *bytes, size_t size);

/**
 * As gw_pack_open(), and compressed glyphs are decoded into `cache`, which is kept. Fails with
 * GW_ERR_ARGUMENT if there is none. Drawing fails with GW_ERR_MEMORY at a glyph too large for it.
 */
gw_status gw_pack_open_cached(gw_pack *pack, const void *bytes, size_t size, gw_cache *cache);

/**
 * As gw_pack_open(), for plain.h and gw_draw_plain_text(). It links no kerning, shaping or rules,
 * and the font has none.
 */
gw_status gw_pack_open_plain(gw_pack *pack, const void *bytes, size_t size);

/**
 * Opens the pack that starts at `address`, and reads through its index once. `storage` and `cache`
 * are kept. A glyph costs at most three reads, and none while it is cached. Fails as
 * gw_pack_open_cached() or a read does.
 */
gw_status gw_pack_open_storage(gw_pack *pack, const gw_storage *storage, uint32_t address,
                               gw_cache *cache);

/** Reads the whole pack and checks its CRC-32. Fails with GW_ERR_FORMAT, or as a read does. */
gw_status gw_pack_verify(const gw_pack *pack);

/** Opens the built-in font: ASCII in cells of 6x10, from the public-domain X11 "fixed". */
void gw_pack_open_builtin(gw_pack *pack);

/* The rest is for the code that `glyphwire pack` generates. */

typedef struct gw_pack_needs {
    gw_font_type type; /**< Made of the functions below. */
    gw_rules rules;
    /** Optional: this many characters from the space on have their records in a row, from there. */
    uint16_t ascii_at;
    uint8_t ascii_count;
} gw_pack_needs;

/** As gw_pack_open(), or with a `cache` as gw_pack_open_cached(). `needs` is kept, and trusted. */
gw_status gw_pack_open_with(gw_pack *pack, const void *bytes, size_t size, gw_cache *cache,
                            const gw_pack_needs *needs);

gw_status gw_pack_find(gw_font *font, uint32_t code_point, const char *language, gw_glyph *glyph);
gw_status gw_pack_pixels(gw_font *font, uint32_t id, gw_bitmap *bitmap);
gw_status gw_pack_decoded_pixels(gw_font *font, uint32_t id, gw_bitmap *bitmap);
gw_status gw_pack_kern(gw_font *font, uint32_t first, uint32_t second, int16_t *adjustment);
gw_status gw_pack_shape(gw_font *font, const gw_word *word, gw_shaping *shaping);
gw_status gw_pack_shape_by_language(gw_font *font, const gw_word *word, gw_shaping *shaping);
gw_status gw_pack_shape_with_breaks(gw_font *font, const gw_word *word, gw_shaping *shaping);
gw_status gw_pack_shape_by_tables(gw_font *font, const gw_word *word, gw_shaping *shaping);
gw_status gw_pack_shape_any(gw_font *font, const gw_word *word, gw_shaping *shaping);
gw_status gw_pack_find_breaks(gw_font *font, const gw_word *word, uint8_t *breaks);

GW_END_DECLS

#endif
