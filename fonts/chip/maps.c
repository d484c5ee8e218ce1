/*
 * The built-in maps. Addresses and slots are from datasheets and public drivers, as
 * docs/font-chips.md lists them. No source gives baselines, or the advance of 5x7 and 7x8: those
 * are guesses.
 */
#include <glyphwire/chip.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))
#define MAP(list, default_face)                                                                    \
    { .tables = (list), .table_count = COUNT(list), .face = (default_face) }

/* Arrays, unlike string literals, get a section each and are dropped with their map. */
#define NAMES(text)                                                                                \
    .names = (const char[]) {                                                                      \
        text                                                                                       \
    }
#define CODES(set, list, whose)                                                                    \
    .charset = (set), .ranges = (list), .range_count = COUNT(list), .forms = (whose)
#define ASCII CODES(GW_CHARSET_UNICODE, ascii, GW_CHIP_ANY)
#define GB2312(list) CODES(GW_CHARSET_GB2312, list, GW_CHIP_CHINESE)
#define JIS(list) CODES(GW_CHARSET_JIS, list, GW_CHIP_JAPANESE)
#define CELL(order, columns, rows, step)                                                           \
    .layout = GW_CHIP_##order, .width = (columns), .height = (rows), .advance = (step),            \
    .baseline = (rows) - ((rows) + 7) / 8
#define SQUARE(order, size) CELL(order, size, size, size)
#define HALF(order, size) CELL(order, (size) / 2, size, (size) / 2)
#define PROPORTIONAL 0

static const gw_chip_range ascii[] = {{0x20, 0x7E, 0}};
static const gw_chip_range gb_extension[] = {{0xAAA1, 0xAAFE, 0}, {0xABA1, 0xABC0, 95}};

/* GT21L16T1W. The datasheet's formula for the symbols lost a bracket: the whole slot counts. */

static const gw_chip_range t1w_gb[] = {{0xA1A1, 0xA9FE, 0}, {0xB0A1, 0xF9A9, 1038}};
static const gw_chip_table t1w[] = {
    {NAMES("7x8 16"), .base = 0x51C80, CELL(ROWS, 8, 8, 8), ASCII},
    {NAMES("gb12345 15x16 16"), .base = 0, SQUARE(ROWS, 16),
     CODES(GW_CHARSET_GB12345, t1w_gb, GW_CHIP_CHINESE)},
};
const gw_chip_map gw_chip_gt21l16t1w = MAP(t1w, "16");

/* GT20L16S1Y, and the GT21L16S2W and S2Y that extend it. */

static const gw_chip_range s1_gb16[] = {
    {0xA1A1, 0xA3FE, 0}, {0xA9A1, 0xA9FE, 282}, {0xB0A1, 0xF7FE, 846}};
static const gw_chip_range s2_gb12[] = {
    {0xA1A1, 0xA3FE, 0}, {0xA9A1, 0xA9FE, 282}, {0xB0A1, 0xF7FE, 376}};
static const gw_chip_range s2_unicode[] = {
    {0x00A0, 0x00F7, 0},     {0x02C7, 0x02C9, 88},    {0x2010, 0x2312, 91},
    {0x2460, 0x2642, 862},   {0x3000, 0x3017, 1345},  {0x3220, 0x3229, 1369},
    {0x4E00, 0x9B54, 1379},  {0x9C7C, 0x9CE2, 21176}, {0x9E1F, 0x9FA0, 21279},
    {0xE76C, 0xE774, 21665}, {0xFF00, 0xFF5F, 21674}, {0xFFE0, 0xFFE5, 21770}};

/* clang-format off */
#define S1_TABLES(order)                                                                           \
    {NAMES("5x7"), .base = 0x3BFC0, CELL(order, 8, 8, 6), ASCII},                                  \
    {NAMES("7x8"), .base = 0x66C0, CELL(order, 8, 8, 8), ASCII},                                   \
    {NAMES("8x16 16"), .base = 0x3B7C0, HALF(order, 16), ASCII},                                   \
    {NAMES("ascii-p16 p16"), .base = 0x3C2C0, CELL(order, 16, 16, PROPORTIONAL), ASCII},           \
    {NAMES("extension-16 16"), .base = 0x3B7D0, HALF(order, 16), GB2312(gb_extension)},            \
    {NAMES("gb2312-16 15x16 16 p16"), .base = 0, SQUARE(order, 16), GB2312(s1_gb16)}

#define S2_INDEX .index = GW_CHIP_INDEX_GB, .index_base = 0x67D70,                                 \
    CODES(GW_CHARSET_UNICODE, s2_unicode, GW_CHIP_CHINESE)

#define S2_TABLES(order, p12_columns)                                                              \
    S1_TABLES(order),                                                                              \
    {NAMES("6x12 12"), .base = 0x66D40, HALF(order, 12), ASCII},                                   \
    {NAMES("ascii-p12 p12"), .base = 0x67340, CELL(order, p12_columns, 12, PROPORTIONAL), ASCII},  \
    {NAMES("extension-12 12"), .base = 0x66D4C, HALF(order, 12), GB2312(gb_extension)},            \
    {NAMES("gb2312-12 11x12 12 p12"), .base = 0x3CF80, SQUARE(order, 12), GB2312(s2_gb12)},        \
    {NAMES("unicode-16 15x16 16 p16"), .base = 0, SQUARE(order, 16), S2_INDEX},                    \
    {NAMES("unicode-12 11x12 12 p12"), .base = 0x3CF80, SQUARE(order, 12), S2_INDEX}
/* clang-format on */

static const gw_chip_table s1y[] = {
    S1_TABLES(PAGES),
    {NAMES("8x16-bold"), .base = 0x3CF80, HALF(PAGES, 16), ASCII},
    {NAMES("times-16"), .base = 0x3D580, CELL(PAGES, 16, 16, PROPORTIONAL), ASCII},
};
static const gw_chip_table s2w[] = {S2_TABLES(ROWS, 16)};
static const gw_chip_table s2y[] = {S2_TABLES(PAGES, 12)};
const gw_chip_map gw_chip_gt20l16s1y = MAP(s1y, "16");
const gw_chip_map gw_chip_gt21l16s2w = MAP(s2w, "16");
const gw_chip_map gw_chip_gt21l16s2y = MAP(s2y, "16");

/* GT20L16J1Y. The vendor's sheet puts row 48 one byte too low; this is the measured address. */

static const gw_chip_range j1y_jis[] = {
    {0xA1A1, 0xAFCE, 0}, {0xB0A1, 0xCFD3, 43584 / 32}, {0xD0A1, 0xF4A6, 138464 / 32}};
static const gw_chip_table j1y[] = {
    {NAMES("8x16 16"), .base = 255968, HALF(PAGES, 16), ASCII},
    {NAMES("jis 15x16 16"), .base = 0, SQUARE(PAGES, 16), JIS(j1y_jis)},
};
const gw_chip_map gw_chip_gt20l16j1y = MAP(j1y, "16");

/* GT30L32S4W. */

static const gw_chip_range s4w_gb[] = {{0xA1A1, 0xA9FE, 0}, {0xB0A1, 0xF7FE, 846}};
static const gw_chip_range s4w_special[] = {{0xACA1, 0xACDF, 0}};

/* clang-format off */
#define S4W_SIZE(size, gb_name, gb, fixed_name, fixed, extension, arial, times)                    \
    {NAMES(fixed_name " " #size), .base = (fixed), HALF(ROWS, size), ASCII},                       \
    {NAMES("ascii-p" #size " p" #size), .base = (arial),                                           \
     CELL(ROWS, ((size) + 7) / 8 * 8, size, PROPORTIONAL), ASCII},                                 \
    {NAMES("times-" #size), .base = (times),                                                       \
     CELL(ROWS, ((size) + 7) / 8 * 8, size, PROPORTIONAL), ASCII},                                 \
    {NAMES("extension-" #size " " #size), .base = (extension), HALF(ROWS, size),                   \
     GB2312(gb_extension)},                                                                        \
    {NAMES("gb2312-" #size " " gb_name " " #size " p" #size), .base = (gb), SQUARE(ROWS, size),    \
     GB2312(s4w_gb)}
/* clang-format on */

static const gw_chip_table s4w[] = {
    {NAMES("5x7"), .base = 0x1DDF80, CELL(ROWS, 8, 8, 6), ASCII},
    {NAMES("7x8"), .base = 0x1DE280, CELL(ROWS, 8, 8, 8), ASCII},
    S4W_SIZE(12, "11x12", 0, "6x12", 0x1DBE00, 0x1DBE0C, 0x1DC400, 0x1DCDC0),
    S4W_SIZE(16, "15x16", 0x2C9D0, "8x16", 0x1DD780, 0x1DD790, 0x1DE580, 0x1DF240),
    S4W_SIZE(24, "24x24", 0x68190, "12x24", 0x1DFF00, 0x1DFF30, 0x1E22D0, 0x1E3E90),
    S4W_SIZE(32, "32x32", 0xEDF00, "16x32", 0x1E5A50, 0x1E5A90, 0x1E99D0, 0x1ECA90),
    {NAMES("special 16"), .base = 0x1F2880, HALF(ROWS, 16), GB2312(s4w_special)},
};
const gw_chip_map gw_chip_gt30l32s4w = MAP(s4w, "16");

/* GT30L24T3Y. Each index serves all three sizes. */

static const gw_chip_range t3y_gb2312[] = {
    {0xA1A1, 0xA3FE, 0}, {0xA6A1, 0xA6FE, 282}, {0xA9A1, 0xA9FE, 376}, {0xB0A1, 0xF7FE, 662}};
static const gw_chip_range t3y_gb12345[] = {{0xB0A1, 0xF9A9, 0}};
static const gw_chip_range t3y_big5[] = {{0xA140, 0xF9FE, 0}};
static const gw_chip_range t3y_unicode[] = {
    {0x00A0, 0x0451, 0},     {0x2010, 0x2642, 946},   {0x3000, 0x33D5, 2533},
    {0x4E00, 0x9FA5, 3515},  {0xE76C, 0xE864, 24417}, {0xF92C, 0xFA29, 24666},
    {0xFE30, 0xFE6B, 24920}, {0xFF01, 0xFF5E, 24980}, {0xFFE0, 0xFFE5, 25074}};

/* clang-format off */
#define T3Y_INDEX(set, list, address, records) CODES(set, list, GW_CHIP_CHINESE),                  \
    .index = GW_CHIP_INDEX_SLOTS, .index_base = (address), .record_count = (records)

/* Raw GB codes mean GB2312, which comes first; the face "gb12345-16" reads them as GB12345. */
#define T3Y_SIZE(size, faces, pool, records)                                                       \
    {NAMES("gb2312-" #size " " faces), .base = (pool), SQUARE(PAGES, size), GB2312(t3y_gb2312)},   \
    {NAMES("gb12345-" #size " " faces), .base = (pool), SQUARE(PAGES, size),                       \
     T3Y_INDEX(GW_CHARSET_GB12345, t3y_gb12345, 0x190958, records)},                               \
    {NAMES("big5-" #size " " faces), .base = (pool), SQUARE(PAGES, size),                          \
     T3Y_INDEX(GW_CHARSET_BIG5, t3y_big5, 0x193F06, records)},                                     \
    {NAMES("unicode-" #size " " faces), .base = (pool), SQUARE(PAGES, size),                       \
     T3Y_INDEX(GW_CHARSET_UNICODE, t3y_unicode, 0x19AC30, records)}
/* clang-format on */

static const gw_chip_table t3y[] = {
    {NAMES("5x7"), .base = 0x1A73CC, CELL(PAGES, 8, 8, 6), ASCII},
    {NAMES("7x8"), .base = 0x1A76CC, CELL(PAGES, 8, 8, 8), ASCII},
    {NAMES("6x12 12"), .base = 0x1A79CC, HALF(PAGES, 12), ASCII},
    {NAMES("8x16 16"), .base = 0x1A7FCC, HALF(PAGES, 16), ASCII},
    {NAMES("ascii-p12 p12"), .base = 0x1A87CC, CELL(PAGES, 12, 12, PROPORTIONAL), ASCII},
    {NAMES("ascii-p16 p16"), .base = 0x1A918C, CELL(PAGES, 16, 16, PROPORTIONAL), ASCII},
    {NAMES("ascii-p24 p24 24"), .base = 0x1A9E4C, CELL(COLUMNS, 24, 24, PROPORTIONAL), ASCII},
    T3Y_SIZE(12, "11x12 12 p12", 0, 16264),
    T3Y_SIZE(16, "15x16 16 p16", 0x5F4C0, 16264),
    T3Y_SIZE(24, "24x24 24 p24", 0xDE5C0, 10139),
};
const gw_chip_map gw_chip_gt30l24t3y = MAP(t3y, "16");

/* HZK16 files keep room for the unassigned rows. */

static const gw_chip_range hzk_gb[] = {{0xA1A1, 0xF7FE, 0}};
static const gw_chip_table hzk[] = {
    {NAMES("gb2312 16x16 16"), .base = 0, SQUARE(ROWS, 16), GB2312(hzk_gb)},
};
const gw_chip_map gw_chip_hzk16 = MAP(hzk, "16");
