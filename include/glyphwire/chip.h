/*
 * Font chips. A chip is a map, which lists its tables, and one driver reads them all. A glyph costs
 * one read, or two through an index, and none while it is in the cache.
 */
#ifndef GLYPHWIRE_CHIP_H
#define GLYPHWIRE_CHIP_H

#include <glyphwire/cache.h>
#include <glyphwire/storage.h>

GW_BEGIN_DECLS

typedef struct gw_chip_map gw_chip_map;

/** The two tables whose addresses are published: 15x16 GB12345 and 7x8 ASCII. */
extern const gw_chip_map gw_chip_gt21l16t1w;

/* Its siblings. No map has been tried on silicon: docs/font-chips.md gives each one's standing. */
extern const gw_chip_map gw_chip_gt20l16s1y;
extern const gw_chip_map gw_chip_gt21l16s2w;
extern const gw_chip_map gw_chip_gt21l16s2y;
extern const gw_chip_map gw_chip_gt20l16j1y;
extern const gw_chip_map gw_chip_gt30l32s4w;
extern const gw_chip_map gw_chip_gt30l24t3y;
extern const gw_chip_map gw_chip_gt23l16u2w; /**< Unicode throughout, so it needs no route. */
extern const gw_chip_map gw_chip_hzk16; /**< The file format. Give the storage the file's size. */

/** A table in flash that leads Unicode text to a chip's legacy codes. Linked only if named. */
typedef struct gw_chip_route gw_chip_route;

extern const gw_chip_route gw_route_gb12345;
/** In place of gw_route_gb12345: as a last resort it draws another form of the same character. */
extern const gw_chip_route gw_route_gb12345_variants;
extern const gw_chip_route gw_route_gb2312;
extern const gw_chip_route gw_route_big5;
extern const gw_chip_route gw_route_jis;

#define GW_CHIP_ROUTE_MAX 4

typedef struct gw_chip_config {
    const gw_chip_map *map;    /**< Kept. */
    const gw_storage *storage; /**< Kept. */
    gw_cache *cache;           /**< Kept. GW_CACHE_MEMORY(1, 32) will do for 16 dots. */
    const char *face;          /**< Such as "7x8". NULL is the map's default. */
    /** For tables in a legacy character set, as in `.routes = {&gw_route_gb12345}`. Optional. */
    const gw_chip_route *routes[GW_CHIP_ROUTE_MAX];
} gw_chip_config;

#define GW_CHIP_CELL_MAX 32

/** One face of a chip. Use `&chip.font`; the other fields are private. */
typedef struct gw_chip {
    gw_font font;
    gw_chip_config config;
    uint32_t tables, owner;
    /* The search for a character. */
    bool has_read, wants_variant;
    uint8_t code_charset; /* The legacy set, if any, in which its `code` has been looked up. */
    uint8_t first_range;
    bool is_blank;
    uint16_t code;
    const struct gw_chip_table *found;
    /* Which of `tables` a search tries. */
    uint32_t exact_tables, variant_tables; /* Those that Unicode text can reach. */
    uint32_t tables_by_forms[3];           /* Those that a language tries first. */
    struct {
        uint8_t table, range;
    } starts[16]; /* By 4,096 characters: no earlier table or range has any of them. */
    uint8_t record[2 + GW_CHIP_CELL_MAX * GW_CHIP_CELL_MAX / 8]; /* Too much for layout's stack. */
} gw_chip;

/**
 * Reads nothing. Fails with GW_ERR_ARGUMENT for a missing field or a faulty table, or
 * GW_ERR_UNSUPPORTED if the map lacks the face.
 *
 * The font lacks a character whose record is blank, lies outside the storage or has a wild width
 * or index entry. It fails with GW_ERR_MEMORY if the cache cannot hold a glyph, or as a read does.
 */
gw_status gw_chip_open(gw_chip *chip, const gw_chip_config *config);

/**
 * Checks that a chip is there. Fails with GW_ERR_NO_ANSWER if it reads as all 00 or all FF, or as
 * a read does. Open the chip again after it was absent, because the cache remembers blank records.
 */
gw_status gw_chip_probe(const gw_chip *chip);

/* For authors of maps. `glyphwire rom map` writes these structs from a .map file. */

/** Legacy codes are their two bytes, lead byte high. JIS is as in EUC-JP: row and cell + 0xA0. */
typedef enum gw_charset {
    GW_CHARSET_UNICODE, /**< Up to U+FFFF. ASCII is a part of it. */
    GW_CHARSET_GB12345,
    GW_CHARSET_GB2312,
    GW_CHARSET_BIG5,
    GW_CHARSET_JIS
} gw_charset;

typedef enum gw_chip_layout {
    GW_CHIP_ROWS,   /**< As GW_PACKING_ROWS. Chips whose name ends in W. */
    GW_CHIP_PAGES,  /**< As GW_PACKING_PAGES. Chips whose name ends in Y. */
    GW_CHIP_COLUMNS /**< The bytes of GW_CHIP_PAGES, but a whole column at a time. */
} gw_chip_layout;

typedef enum gw_chip_index {
    GW_CHIP_DIRECT,      /**< No index: a code's slot is the number of its record. */
    GW_CHIP_INDEX_SLOTS, /**< The slot holds the number of a record, in two bytes. */
    GW_CHIP_INDEX_GB     /**< It holds a code of the direct GB table that has the same `base`. */
} gw_chip_index;

/** Whose forms of the ideographs a table has. A text's language puts such tables first. */
typedef enum gw_chip_forms { GW_CHIP_ANY, GW_CHIP_CHINESE, GW_CHIP_JAPANESE } gw_chip_forms;

/** Codes in consecutive slots. Only valid codes count: 94 to a row, or 157 in BIG5. */
typedef struct gw_chip_range {
    uint16_t first, last; /**< Both included. */
    uint16_t slot;        /**< That of `first`. */
} gw_chip_range;

#define GW_CHIP_TABLE_MAX 32

typedef struct gw_chip_table {
    /** The table's name, then the faces that it is part of, with a space between each two. */
    const char *names;
    const gw_chip_range *ranges;
    uint32_t base;         /**< The address of record 0. */
    uint32_t index_base;   /**< With an index: the address of its slot 0. */
    uint16_t record_count; /**< With GW_CHIP_INDEX_SLOTS: entries from this up are empty. */
    uint8_t range_count;
    uint8_t charset;       /**< A gw_charset. */
    uint8_t layout;        /**< A gw_chip_layout. */
    uint8_t width, height; /**< Of the stored cell, from 1 to GW_CHIP_CELL_MAX. */
    uint8_t advance;       /**< Or 0: each record starts with its own, in two bytes, high first. */
    uint8_t baseline;      /**< Rows of the cell above the pen. */
    uint8_t index;         /**< A gw_chip_index. */
    uint8_t forms;         /**< A gw_chip_forms. */
    bool low_byte_first;   /**< In the index's entries. */
    uint16_t empty_entry;  /**< With an index: an entry besides 0 that means no glyph. */
} gw_chip_table;

/** A face is the tables that have its name. They are tried in order. */
struct gw_chip_map {
    const gw_chip_table *tables;
    uint8_t table_count; /**< At most GW_CHIP_TABLE_MAX. */
    const char *face;    /**< The default. */
};

/** The bytes in each of the table's records. */
size_t gw_chip_record_size(const gw_chip_table *table);

/** The slot of a code of the table's character set, or -1 if it has none. */
int32_t gw_chip_slot(const gw_chip_table *table, uint16_t code);

GW_END_DECLS

#endif
