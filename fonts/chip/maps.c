/*
 * The built-in maps. Addresses and slots are from datasheets and public drivers, as
 * docs/font-chips.md lists them. Baselines other than that of 8x16, and the advances of 5x7 and
 * 7x8, are guesses.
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
#define CELL_ON(order, columns, rows, step, above)                                                 \
    .layout = GW_CHIP_##order, .width = (columns), .height = (rows), .advance = (step),            \
    .baseline = (above)
#define CELL(order, columns, rows, step)                                                           \
    CELL_ON(order, columns, rows, step, (rows) - ((rows) + 7) / 8)
#define SQUARE(order, size) CELL(order, size, size, size)
#define HALF(order, size) CELL(order, (size) / 2, size, (size) / 2)
#define PROPORTIONAL 0

/*
 * The vendor's 8x16 letters stand on row 12, beside cells that fill all 16 rows. So that a line
 * stays that high, the face "16" has its own entry for each of those tables, on the same baseline.
 */
#define BY_8X16(order, columns, step) CELL_ON(order, columns, 16, step, 12)
#define CELL_8X16(order) BY_8X16(order, 8, 8)
#define SQUARE_BY_8X16(order) BY_8X16(order, 16, 16)

/* Fixed tables of 128 slots are GB 1988, China's ASCII, with a yuan sign and an overline. */
#define GB1988 CODES(GW_CHARSET_UNICODE, gb1988, GW_CHIP_ANY)

/* What those lack, from the proportional table at `address`. */
/* clang-format off */
#define SIGNS_16(order, address)                                                                   \
    {NAMES("signs-16 8x16 16"), .base = (address), BY_8X16(order, 16, PROPORTIONAL),               \
     CODES(GW_CHARSET_UNICODE, signs, GW_CHIP_ANY)}
/* clang-format on */

static const gw_chip_range ascii[] = {{0x20, 0x7E, 0}};
static const gw_chip_range gb1988[] = {
    {0x20, 0x23, 0}, {0x25, 0x7D, 5}, {0xA5, 0xA5, 4}, {0x203E, 0x203E, 94}};
static const gw_chip_range signs[] = {{'$', '$', 4}, {'~', '~', 94}};
static const gw_chip_range gb_extension[] = {{0xAAA1, 0xAAFE, 0}, {0xABA1, 0xABC0, 95}};
static const gw_chip_range gb_special[] = {{0xACA1, 0xACDF, 0}};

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
    {NAMES("8x16 16"), .base = 0x3B7C0, CELL_8X16(order), GB1988},                                 \
    {NAMES("ascii-p16 p16"), .base = 0x3C2C0, CELL(order, 16, 16, PROPORTIONAL), ASCII},           \
    SIGNS_16(order, 0x3C2C0),                                                                      \
    {NAMES("extension-16 16"), .base = 0x3B7D0, CELL_8X16(order), GB2312(gb_extension)},           \
    {NAMES("gb2312-16 15x16 p16"), .base = 0, SQUARE(order, 16), GB2312(s1_gb16)},                 \
    {NAMES("gb2312-by-8x16 16"), .base = 0, SQUARE_BY_8X16(order), GB2312(s1_gb16)}

#define S2_INDEX .index = GW_CHIP_INDEX_GB, .index_base = 0x67D70,                                 \
    CODES(GW_CHARSET_UNICODE, s2_unicode, GW_CHIP_CHINESE)

#define S2_TABLES(order, p12_columns)                                                              \
    S1_TABLES(order),                                                                              \
    {NAMES("6x12 12"), .base = 0x66D40, HALF(order, 12), GB1988},                                  \
    {NAMES("ascii-p12 p12 6x12 12"), .base = 0x67340,                                              \
     CELL(order, p12_columns, 12, PROPORTIONAL), ASCII},                                           \
    {NAMES("extension-12 12"), .base = 0x66D4C, HALF(order, 12), GB2312(gb_extension)},            \
    {NAMES("gb2312-12 11x12 12 p12"), .base = 0x3CF80, SQUARE(order, 12), GB2312(s2_gb12)},        \
    {NAMES("unicode-16 15x16 p16"), .base = 0, SQUARE(order, 16), S2_INDEX},                       \
    {NAMES("unicode-by-8x16 16"), .base = 0, SQUARE_BY_8X16(order), S2_INDEX},                     \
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
    {NAMES("8x16 16"), .base = 255968, CELL_8X16(PAGES), ASCII},
    {NAMES("jis 15x16"), .base = 0, SQUARE(PAGES, 16), JIS(j1y_jis)},
    {NAMES("jis-by-8x16 16"), .base = 0, SQUARE_BY_8X16(PAGES), JIS(j1y_jis)},
};
const gw_chip_map gw_chip_gt20l16j1y = MAP(j1y, "16");

/* GT30L32S4W. */

static const gw_chip_range s4w_gb[] = {{0xA1A1, 0xA9FE, 0}, {0xB0A1, 0xF7FE, 846}};

/* clang-format off */
#define S4W_SIZE(size, gb_name, gb, fixed_name, fixed, extension, arial, times)                    \
    {NAMES(fixed_name " " #size), .base = (fixed), HALF(ROWS, size), GB1988},                      \
    {NAMES("ascii-p" #size " p" #size " " fixed_name " " #size), .base = (arial),                  \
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
    {NAMES("8x16 16"), .base = 0x1DD780, CELL_8X16(ROWS), GB1988},
    {NAMES("ascii-p16 p16"), .base = 0x1DE580, CELL(ROWS, 16, 16, PROPORTIONAL), ASCII},
    SIGNS_16(ROWS, 0x1DE580),
    {NAMES("times-16"), .base = 0x1DF240, CELL(ROWS, 16, 16, PROPORTIONAL), ASCII},
    {NAMES("extension-16 16"), .base = 0x1DD790, CELL_8X16(ROWS), GB2312(gb_extension)},
    {NAMES("gb2312-16 15x16 p16"), .base = 0x2C9D0, SQUARE(ROWS, 16), GB2312(s4w_gb)},
    {NAMES("gb2312-by-8x16 16"), .base = 0x2C9D0, SQUARE_BY_8X16(ROWS), GB2312(s4w_gb)},
    S4W_SIZE(24, "24x24", 0x68190, "12x24", 0x1DFF00, 0x1DFF30, 0x1E22D0, 0x1E3E90),
    S4W_SIZE(32, "32x32", 0xEDF00, "16x32", 0x1E5A50, 0x1E5A90, 0x1E99D0, 0x1ECA90),
    {NAMES("special 16"), .base = 0x1F2880, CELL_8X16(ROWS), GB2312(gb_special)},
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
#define T3Y_SIZE(suffix, faces, pool, records, cell)                                               \
    {NAMES("gb2312-" suffix " " faces), .base = (pool), cell, GB2312(t3y_gb2312)},                 \
    {NAMES("gb12345-" suffix " " faces), .base = (pool), cell,                                     \
     T3Y_INDEX(GW_CHARSET_GB12345, t3y_gb12345, 0x190958, records)},                               \
    {NAMES("big5-" suffix " " faces), .base = (pool), cell,                                        \
     T3Y_INDEX(GW_CHARSET_BIG5, t3y_big5, 0x193F06, records)},                                     \
    {NAMES("unicode-" suffix " " faces), .base = (pool), cell,                                     \
     T3Y_INDEX(GW_CHARSET_UNICODE, t3y_unicode, 0x19AC30, records)}
/* clang-format on */

static const gw_chip_table t3y[] = {
    {NAMES("5x7"), .base = 0x1A73CC, CELL(PAGES, 8, 8, 6), ASCII},
    {NAMES("7x8"), .base = 0x1A76CC, CELL(PAGES, 8, 8, 8), ASCII},
    {NAMES("6x12 12"), .base = 0x1A79CC, HALF(PAGES, 12), GB1988},
    {NAMES("8x16 16"), .base = 0x1A7FCC, CELL_8X16(PAGES), GB1988},
    {NAMES("ascii-p12 p12 6x12 12"), .base = 0x1A87CC, CELL(PAGES, 12, 12, PROPORTIONAL), ASCII},
    {NAMES("ascii-p16 p16"), .base = 0x1A918C, CELL(PAGES, 16, 16, PROPORTIONAL), ASCII},
    SIGNS_16(PAGES, 0x1A918C),
    {NAMES("ascii-p24 p24 24"), .base = 0x1A9E4C, CELL(COLUMNS, 24, 24, PROPORTIONAL), ASCII},
    T3Y_SIZE("12", "11x12 12 p12", 0, 16264, SQUARE(PAGES, 12)),
    T3Y_SIZE("16", "15x16 p16", 0x5F4C0, 16264, SQUARE(PAGES, 16)),
    T3Y_SIZE("by-8x16", "16", 0x5F4C0, 16264, SQUARE_BY_8X16(PAGES)),
    T3Y_SIZE("24", "24x24 24 p24", 0xDE5C0, 10139, SQUARE(PAGES, 24)),
};
const gw_chip_map gw_chip_gt30l24t3y = MAP(t3y, "16");

/* GT23L16U2W. Its Arabic joining forms are in an unknown order, and are left to a scan. */

/*
 * The ideographs come first, since ranges are tried in order. After them the chip has, in the
 * order of their codes, the symbols of GBK and most of Windows-1252, and 106 for private use.
 */
static const gw_chip_range u2w_cjk[] = {
    {0x4E00, 0x9FA5, 6582},  {0x3400, 0x4DB5, 0},     {0x00A1, 0x00FF, 27484},
    {0x0101, 0x0101, 27579}, {0x0113, 0x0113, 27580}, {0x011B, 0x011B, 27581},
    {0x012B, 0x012B, 27582}, {0x0144, 0x0144, 27583}, {0x0148, 0x0148, 27584},
    {0x014D, 0x014D, 27585}, {0x0152, 0x0153, 27586}, {0x0160, 0x0161, 27588},
    {0x016B, 0x016B, 27590}, {0x0178, 0x0178, 27591}, {0x0192, 0x0192, 27592},
    {0x01CE, 0x01CE, 27593}, {0x01D0, 0x01D0, 27594}, {0x01D2, 0x01D2, 27595},
    {0x01D4, 0x01D4, 27596}, {0x01D6, 0x01D6, 27597}, {0x01D8, 0x01D8, 27598},
    {0x01DA, 0x01DA, 27599}, {0x01DC, 0x01DC, 27600}, {0x0251, 0x0251, 27601},
    {0x0261, 0x0261, 27602}, {0x02C6, 0x02C7, 27603}, {0x02C9, 0x02CB, 27605},
    {0x02D9, 0x02D9, 27608}, {0x02DC, 0x02DC, 27609}, {0x0391, 0x03A1, 27610},
    {0x03A3, 0x03A9, 27627}, {0x03B1, 0x03C1, 27634}, {0x03C3, 0x03C9, 27651},
    {0x0401, 0x0401, 27658}, {0x0410, 0x044F, 27659}, {0x0451, 0x0451, 27723},
    {0x2010, 0x2010, 27724}, {0x2013, 0x2016, 27725}, {0x2018, 0x201A, 27729},
    {0x201C, 0x201E, 27732}, {0x2020, 0x2022, 27735}, {0x2025, 0x2026, 27738},
    {0x2030, 0x2030, 27740}, {0x2032, 0x2033, 27741}, {0x2035, 0x2035, 27743},
    {0x2039, 0x203B, 27744}, {0x20AC, 0x20AC, 27747}, {0x2103, 0x2103, 27748},
    {0x2105, 0x2105, 27749}, {0x2109, 0x2109, 27750}, {0x2116, 0x2116, 27751},
    {0x2121, 0x2122, 27752}, {0x2160, 0x216B, 27754}, {0x2170, 0x2179, 27766},
    {0x2190, 0x2193, 27776}, {0x2196, 0x2199, 27780}, {0x2208, 0x2208, 27784},
    {0x220F, 0x220F, 27785}, {0x2211, 0x2211, 27786}, {0x2215, 0x2215, 27787},
    {0x221A, 0x221A, 27788}, {0x221D, 0x2220, 27789}, {0x2223, 0x2223, 27793},
    {0x2225, 0x2225, 27794}, {0x2227, 0x222B, 27795}, {0x222E, 0x222E, 27800},
    {0x2234, 0x2237, 27801}, {0x223D, 0x223D, 27805}, {0x2248, 0x2248, 27806},
    {0x224C, 0x224C, 27807}, {0x2252, 0x2252, 27808}, {0x2260, 0x2261, 27809},
    {0x2264, 0x2267, 27811}, {0x226E, 0x226F, 27815}, {0x2295, 0x2295, 27817},
    {0x2299, 0x2299, 27818}, {0x22A5, 0x22A5, 27819}, {0x22BF, 0x22BF, 27820},
    {0x2312, 0x2312, 27821}, {0x2460, 0x2469, 27822}, {0x2474, 0x249B, 27832},
    {0x2500, 0x254B, 27872}, {0x2550, 0x2573, 27948}, {0x2581, 0x258F, 27984},
    {0x2593, 0x2595, 27999}, {0x25A0, 0x25A1, 28002}, {0x25B2, 0x25B3, 28004},
    {0x25BC, 0x25BD, 28006}, {0x25C6, 0x25C7, 28008}, {0x25CB, 0x25CB, 28010},
    {0x25CE, 0x25CF, 28011}, {0x25E2, 0x25E5, 28013}, {0x2605, 0x2606, 28017},
    {0x2609, 0x2609, 28019}, {0x2640, 0x2640, 28020}, {0x2642, 0x2642, 28021},
    {0x3000, 0x3003, 28022}, {0x3005, 0x3017, 28026}, {0x301D, 0x301E, 28045},
    {0x3021, 0x3029, 28047}, {0x303E, 0x303E, 28056}, {0x3041, 0x3093, 28057},
    {0x309B, 0x309E, 28140}, {0x30A1, 0x30F6, 28144}, {0x30FC, 0x30FE, 28230},
    {0x3105, 0x3129, 28233}, {0x3220, 0x3229, 28270}, {0x3231, 0x3231, 28280},
    {0x32A3, 0x32A3, 28281}, {0x338E, 0x338F, 28282}, {0x339C, 0x339E, 28284},
    {0x33A1, 0x33A1, 28287}, {0x33C4, 0x33C4, 28288}, {0x33CE, 0x33CE, 28289},
    {0x33D1, 0x33D2, 28290}, {0x33D5, 0x33D5, 28292}, {0xF92C, 0xF92C, 28399},
    {0xF979, 0xF979, 28400}, {0xF995, 0xF995, 28401}, {0xF9E7, 0xF9E7, 28402},
    {0xF9F1, 0xF9F1, 28403}, {0xFA0C, 0xFA0F, 28404}, {0xFA11, 0xFA11, 28408},
    {0xFA13, 0xFA14, 28409}, {0xFA18, 0xFA18, 28411}, {0xFA1F, 0xFA21, 28412},
    {0xFA23, 0xFA24, 28415}, {0xFA27, 0xFA29, 28417}, {0xFE30, 0xFE31, 28420},
    {0xFE33, 0xFE44, 28422}, {0xFE49, 0xFE52, 28440}, {0xFE54, 0xFE57, 28450},
    {0xFE59, 0xFE66, 28454}, {0xFE68, 0xFE6B, 28468}, {0xFF01, 0xFF5E, 28472},
    {0xFFE0, 0xFFE5, 28566}};

/* Its one source starts U+04AE at slot 542, where it would run into U+04B8. */
static const gw_chip_range u2w_alphabets[] = {
    {0x20, 0x7E, 0},     {0xA0, 0x17F, 96},   {0x384, 0x3CE, 350},
    {0x400, 0x45F, 425}, {0x490, 0x4A3, 521}, {0x4AE, 0x4B3, 541},
    {0x4B8, 0x4BB, 547}, {0x4D8, 0x4D9, 551}, {0x4E8, 0x4E9, 553}};
static const gw_chip_range u2w_latin[] = {{0xA0, 0x217, 0}};
static const gw_chip_range u2w_greek[] = {{0x370, 0x3CF, 0}};
static const gw_chip_range u2w_cyrillic[] = {{0x400, 0x4F9, 0}};
static const gw_chip_range u2w_arabic[] = {{0x600, 0x6F9, 0}};

#define U2W(list) CODES(GW_CHARSET_UNICODE, u2w_##list, GW_CHIP_ANY)
#define U2W_CJK CODES(GW_CHARSET_UNICODE, u2w_cjk, GW_CHIP_CHINESE)

static const gw_chip_table u2w[] = {
    {NAMES("5x7"), .base = 0x188BD8, CELL(ROWS, 8, 8, 6), ASCII},
    {NAMES("7x8"), .base = 0x188ED8, CELL(ROWS, 8, 8, 8), ASCII},
    /* Ahead of 8x16, whose yuan sign is a guess on this chip. */
    {NAMES("latin 8x16 16"), .base = 0x18AB58, CELL_8X16(ROWS), U2W(latin)},
    {NAMES("8x16 16"), .base = 0x1883D8, CELL_8X16(ROWS), GB1988},
    {NAMES("greek 8x16 16"), .base = 0x18C2D8, CELL_8X16(ROWS), U2W(greek)},
    {NAMES("cyrillic 8x16 16"), .base = 0x18C8D8, CELL_8X16(ROWS), U2W(cyrillic)},
    {NAMES("special 16"), .base = 0x18D878 + 16, CELL_8X16(ROWS), GB2312(gb_special)},
    {NAMES("unicode-p12 12 p12"), .base = 0x19AD22, CELL(ROWS, 16, 12, PROPORTIONAL),
     U2W(alphabets)},
    {NAMES("unicode-p16 p16"), .base = 0x19E580, CELL(ROWS, 16, 16, PROPORTIONAL), U2W(alphabets)},
    SIGNS_16(ROWS, 0x19E580),
    {NAMES("arabic-12 12 p12"), .base = 0x1AA0E6, CELL(ROWS, 16, 12, PROPORTIONAL), U2W(arabic)},
    {NAMES("arabic-16 p16"), .base = 0x1A2F36, CELL(ROWS, 16, 16, PROPORTIONAL), U2W(arabic)},
    {NAMES("arabic-by-8x16 16"), .base = 0x1A2F36, BY_8X16(ROWS, 16, PROPORTIONAL), U2W(arabic)},
    {NAMES("cjk-12 11x12 12 p12"), .base = 0, SQUARE(ROWS, 12), U2W_CJK},
    {NAMES("cjk-16 15x16 p16"), .base = 0xA76B8, SQUARE(ROWS, 16), U2W_CJK},
    {NAMES("cjk-by-8x16 16"), .base = 0xA76B8, SQUARE_BY_8X16(ROWS), U2W_CJK},
};
const gw_chip_map gw_chip_gt23l16u2w = MAP(u2w, "16");

/* HZK16 files keep room for the unassigned rows. */

static const gw_chip_range hzk_gb[] = {{0xA1A1, 0xF7FE, 0}};
static const gw_chip_table hzk[] = {
    {NAMES("gb2312 16x16 16"), .base = 0, SQUARE(ROWS, 16), GB2312(hzk_gb)},
};
const gw_chip_map gw_chip_hzk16 = MAP(hzk, "16");
