#include "tools/cli/rom/full_map.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define RANGES(list) .ranges = (list), .range_count = COUNT(list)
#define SHAPE(columns, rows, step, above)                                                          \
    .width = (columns), .height = (rows), .advance = (step), .baseline = (above)
#define HALF_16 SHAPE(8, 16, 8, 14)
#define PROPORTIONAL_12 SHAPE(16, 12, 0, 10)
#define PROPORTIONAL_16 SHAPE(16, 16, 0, 14)
#define INDEX(set, whose)                                                                          \
    SHAPE(16, 16, 16, 14), .charset = (set), .forms = (whose), .index = GW_CHIP_INDEX_SLOTS,       \
                           .record_count = POOL_RECORDS

/* GB12345, then what BIG5 adds, then the Japanese forms. It runs on past the 7x8 table. */
#define POOL_RECORDS 16000
#define TABLE_ALIGNMENT 16U

static const gw_chip_range ascii[] = {{0x20, 0x7F, 0}};
static const gw_chip_range latin[] = {{0xA0, 0x217, 0}};
static const gw_chip_range greek[] = {{0x370, 0x3CF, 0}};
static const gw_chip_range cyrillic[] = {{0x400, 0x4F9, 0}};
static const gw_chip_range kana[] = {{0xFF61, 0xFF9F, 0}};
static const gw_chip_range arabic[] = {{0x600, 0x6F9, 0}};

/* The vendor's order is unknown. Ours is Unicode's. */
static const gw_chip_range arabic_forms[] = {{0xFB50, 0xFBFF, 0}, {0xFE70, 0xFEFC, 176}};

/* As on the GT30L16U2W, but for U+04AE, which its one source puts on top of U+04B8. */
static const gw_chip_range alphabets[] = {
    {0x20, 0x7F, 0},     {0xA0, 0x17F, 96},   {0x384, 0x3CE, 350},
    {0x400, 0x45F, 425}, {0x490, 0x4A3, 521}, {0x4AE, 0x4B3, 541},
    {0x4B8, 0x4BB, 547}, {0x4D8, 0x4D9, 551}, {0x4E8, 0x4E9, 553}};

static const gw_chip_range big5[] = {{0xA140, 0xA3BF, 0}, {0xA440, 0xC67E, 471}};
static const gw_chip_range jis[] = {{0xA1A1, 0xADFE, 0}, {0xB0A1, 0xF4A6, 1410}};
static const gw_chip_range unicode[] = {{0x00A0, 0x0451, 0},     {0x2010, 0x266F, 946},
                                        {0x3000, 0x33D5, 2578},  {0x4E00, 0x9FA5, 3560},
                                        {0xFE30, 0xFE6B, 24462}, {0xFF01, 0xFF5E, 24522},
                                        {0xFFE0, 0xFFE5, 24616}};

static const gw_chip_table alphabet_tables[] = {
    {"5x7", RANGES(ascii), SHAPE(8, 8, 6, 7)},
    {"6x12 12", RANGES(ascii), SHAPE(6, 12, 6, 10)},
    {"8x16 16", RANGES(ascii), HALF_16},
    {"8x16-bold", RANGES(ascii), HALF_16},
    {"ascii-p12 p12", RANGES(ascii), PROPORTIONAL_12},
    {"ascii-p16 p16", RANGES(ascii), PROPORTIONAL_16},
    {"latin 8x16 16", RANGES(latin), HALF_16},
    {"greek 8x16 16", RANGES(greek), HALF_16},
    {"cyrillic 8x16 16", RANGES(cyrillic), HALF_16},
    {"kana 8x16 16 p16", RANGES(kana), HALF_16},
    {"unicode-p12 12 p12", RANGES(alphabets), PROPORTIONAL_12},
    {"unicode-p16 p16", RANGES(alphabets), PROPORTIONAL_16},
    {"arabic-12 12 p12", RANGES(arabic), PROPORTIONAL_12},
    {"arabic-forms-12 12 p12", RANGES(arabic_forms), PROPORTIONAL_12},
    {"arabic-16 16 p16", RANGES(arabic), PROPORTIONAL_16},
    {"arabic-forms-16 16 p16", RANGES(arabic_forms), PROPORTIONAL_16},
};

/* Each Unicode index is complete, so that no language costs a third read. */
static const gw_chip_table index_tables[] = {
    {"unicode 15x16 16 p16", RANGES(unicode), INDEX(GW_CHARSET_UNICODE, GW_CHIP_CHINESE)},
    {"unicode-ja 15x16 16 p16", RANGES(unicode), INDEX(GW_CHARSET_UNICODE, GW_CHIP_JAPANESE)},
    {"big5 15x16 16 p16", RANGES(big5), INDEX(GW_CHARSET_BIG5, GW_CHIP_CHINESE)},
    {"jis 15x16 16 p16", RANGES(jis), INDEX(GW_CHARSET_JIS, GW_CHIP_JAPANESE)},
};

static uint32_t after(const gw_chip_table *table) {
    return (rom_table_end(table) + TABLE_ALIGNMENT - 1U) / TABLE_ALIGNMENT * TABLE_ALIGNMENT;
}

void rom_full_map(rom_map *map) {
    gw_chip_table small = gw_chip_gt21l16t1w.tables[0];
    gw_chip_table pool = gw_chip_gt21l16t1w.tables[1];
    small.names = "7x8";
    pool.names = "gb12345 15x16 16 p16";
    uint32_t next = POOL_RECORDS * (uint32_t)gw_chip_record_size(&pool);
    rom_map_start(map, "16");
    (void)rom_map_add(map, &small);
    for (size_t i = 0; i < COUNT(alphabet_tables); i++) {
        gw_chip_table *table = rom_map_add(map, &alphabet_tables[i]);
        table->base = next;
        next = after(table);
    }
    (void)rom_map_add(map, &pool);
    for (size_t i = 0; i < COUNT(index_tables); i++) {
        gw_chip_table *table = rom_map_add(map, &index_tables[i]);
        table->index_base = next;
        next = after(table);
    }
}

bool rom_holds_arabic_forms(const gw_chip_table *table) {
    return table->charset == GW_CHARSET_UNICODE && table->range_count > 0U &&
           table->ranges[0].first >= arabic_forms[0].first &&
           table->ranges[0].first <= arabic_forms[1].last;
}
