/* Font chips. A chip is a map, which lists its tables, and one driver reads them all. */
#ifndef GLYPHWIRE_CHIP_H
#define GLYPHWIRE_CHIP_H

#include <glyphwire/cache.h>
#include <glyphwire/storage.h>

GW_BEGIN_DECLS

typedef struct gw_chip_map gw_chip_map;

/** The two tables whose addresses are published. */
extern const gw_chip_map gw_chip_gt21l16t1w;

/** A table in flash that leads Unicode text to a chip's legacy codes. */
typedef struct gw_chip_route gw_chip_route;

typedef struct gw_chip_config {
    const gw_chip_map *map;     /**< Kept. */
    const gw_storage *storage;  /**< Kept. */
    gw_cache *cache;            /**< Kept. */
    const char *face;           /**< Such as "7x8". NULL is the map's default. */
    const gw_chip_route *route; /**< For a chip with no Unicode index of its own. May be NULL. */
} gw_chip_config;

/** One face of a chip. Use `&chip.font`; the other fields are private. */
typedef struct gw_chip {
    gw_font font;
} gw_chip;

/** Reads nothing. Fails with GW_ERR_ARGUMENT, or GW_ERR_UNSUPPORTED if the map lacks the face. */
gw_status gw_chip_open(gw_chip *chip, const gw_chip_config *config);

/** Checks that a chip is there. Fails with GW_ERR_NO_ANSWER if it reads as all 00 or all FF. */
gw_status gw_chip_probe(const gw_chip *chip);

GW_END_DECLS

#endif
