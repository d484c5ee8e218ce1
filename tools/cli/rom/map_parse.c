/* A line is a keyword and its words. `table` opens a table, which the lines after it describe. */
#include "tools/cli/rom/map.h"

#include "render/base/explain.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define LINE_MAX_BYTES 255
#define WORD_MAX 16
#define BLANKS " \t\r"

typedef struct parser {
    rom_map *map;
    gw_chip_table *table; /* The open one, or NULL. */
    unsigned seen;        /* A bit for each keyword that it has had. */
    int version;          /* 0 until its line. */
    const char *name;
    size_t line, default_line, table_lines[GW_CHIP_TABLE_MAX];
    char *words[WORD_MAX + 1]; /* After the keyword. */
    size_t count;
    gw_error *error;
} parser;

#define REFUSE_AS(p, status, format, ...)                                                          \
    GW_FAIL((p)->error, status, "%s:%zu: " format, (p)->name, (p)->line, __VA_ARGS__)
#define REFUSE(p, ...) REFUSE_AS(p, GW_ERR_FORMAT, __VA_ARGS__)

/* Reads digits of the base up to `stop`, and returns what follows it, or NULL. */
static const char *digits(const char *word, int base, char stop, unsigned long *value) {
    char *end;
    *value = strtoul(word, &end, base);
    bool valid = isxdigit((unsigned char)word[0]) && end != word && *end == stop;
    return valid ? end + 1 : NULL;
}

static gw_status number(parser *p, const char *word, uint32_t min, uint32_t max, uint32_t *out) {
    unsigned long value;
    bool hex = strncasecmp(word, "0x", 2) == 0;
    /* 051C80 or 001000 is more likely hex without its 0x than a decimal. */
    bool ambiguous = !hex && word[0] == '0' && strspn(word, "0") != strlen(word);
    if (ambiguous || digits(word, hex ? 16 : 10, '\0', &value) == NULL || value < min ||
        value > max) {
        return REFUSE(p, "'%s' is not a number from %u to %u; write decimal, or hex after 0x", word,
                      (unsigned)min, (unsigned)max);
    }
    *out = (uint32_t)value;
    return GW_OK;
}

static gw_status small_number(parser *p, uint32_t min, uint32_t max, uint8_t *out) {
    uint32_t value = 0;
    gw_status status = number(p, p->words[0], min, max, &value);
    *out = (uint8_t)value;
    return status;
}

static gw_status choice(parser *p, const char *word, const char *const *choices, uint8_t *out) {
    char list[80] = "";
    for (uint8_t i = 0; choices[i] != NULL; i++) {
        if (strcasecmp(word, choices[i]) == 0) {
            *out = i;
            return GW_OK;
        }
        size_t length = strlen(list);
        (void)snprintf(list + length, sizeof list - length, "%s%s", i > 0U ? ", " : "", choices[i]);
    }
    return REFUSE(p, "'%s' is not one of: %s", word, list);
}

/* Appends the line's words to a list of names. */
static gw_status add_names(parser *p, char *names) {
    for (size_t i = 0; i < p->count; i++) {
        const char *word = p->words[i];
        for (const char *at = word; *at != '\0'; at++) {
            if (!isalnum((unsigned char)*at) && *at != '-' && *at != '_') {
                return REFUSE(p, "'%s' is no name; use ASCII letters, digits, '-' and '_'", word);
            }
        }
        size_t length = strlen(names);
        if (length + 1U + strlen(word) > ROM_NAMES_MAX) {
            return REFUSE_AS(p, GW_ERR_LIMIT, "a table's names may take %d bytes; shorten them",
                             ROM_NAMES_MAX);
        }
        (void)snprintf(names + length, ROM_NAMES_MAX + 1U - length, "%s%s", length > 0U ? " " : "",
                       word);
    }
    return GW_OK;
}

static size_t open_table(const parser *p) {
    return p->map->chip.table_count - 1U;
}

static gw_status take_faces(parser *p) {
    return add_names(p, p->map->names[open_table(p)]);
}

static gw_status take_base(parser *p) {
    return number(p, p->words[0], 0, ROM_SIZE_MAX - 1U, &p->table->base);
}

static gw_status take_cell(parser *p) {
    unsigned long width;
    unsigned long height;
    const char *rest = digits(p->words[0], 10, 'x', &width);
    if (rest == NULL || digits(rest, 10, '\0', &height) == NULL || width == 0U || height == 0U ||
        width > GW_CHIP_CELL_MAX || height > GW_CHIP_CELL_MAX) {
        return REFUSE(p, "'%s' is no cell; write WIDTHxHEIGHT, each from 1 to %d", p->words[0],
                      GW_CHIP_CELL_MAX);
    }
    p->table->width = (uint8_t)width;
    p->table->height = (uint8_t)height;
    return choice(p, p->words[1], rom_layout_words, &p->table->layout);
}

static gw_status take_advance(parser *p) {
    bool proportional = strcasecmp(p->words[0], "proportional") == 0;
    return proportional ? GW_OK : small_number(p, 1, UINT8_MAX, &p->table->advance);
}

static gw_status take_baseline(parser *p) {
    return small_number(p, 0, GW_CHIP_CELL_MAX, &p->table->baseline);
}

static gw_status take_charset(parser *p) {
    return choice(p, p->words[0], rom_charset_words, &p->table->charset);
}

static gw_status take_forms(parser *p) {
    return choice(p, p->words[0], rom_forms_words, &p->table->forms);
}

static gw_status take_index(parser *p) {
    static const char *const orders[] = {"big-endian", "little-endian", NULL};
    uint8_t kind = 0;
    uint8_t order = 0;
    gw_status status = number(p, p->words[0], 0, ROM_SIZE_MAX - 1U, &p->table->index_base);
    if (status == GW_OK) {
        status = choice(p, p->words[1], rom_index_words + GW_CHIP_INDEX_SLOTS, &kind);
    }
    if (status == GW_OK) {
        status = choice(p, p->words[2], orders, &order);
    }
    p->table->index = (uint8_t)(GW_CHIP_INDEX_SLOTS + kind);
    p->table->low_byte_first = order != 0U;
    return status;
}

static gw_status take_records(parser *p) {
    uint32_t count = 0;
    gw_status status = number(p, p->words[0], 1, UINT16_MAX, &count);
    p->table->record_count = (uint16_t)count;
    return status;
}

static gw_status take_empty(parser *p) {
    if (p->version < 2) {
        return REFUSE(p, "%s", "'empty' is new in version 2; start the map with 'glyphwire-map 2'");
    }
    uint32_t entry = 0;
    gw_status status = number(p, p->words[0], 0, UINT16_MAX, &entry);
    p->table->empty_entry = (uint16_t)entry;
    return status;
}

static gw_status check_range(parser *p, gw_chip_range range) {
    gw_chip_table alone = {.charset = p->table->charset, .ranges = &range, .range_count = 1};
    if (gw_chip_slot(&alone, range.last) < 0) {
        return REFUSE(p, "%04X-%04X must start and end on codes of %s%s", range.first, range.last,
                      rom_charset_words[alone.charset],
                      alone.charset == GW_CHARSET_BIG5 ? ", A140 to FEFE" : ", A1A1 to FEFE");
    }
    for (size_t i = 0; i < p->table->range_count; i++) {
        const gw_chip_range *other = &p->table->ranges[i];
        if (range.first <= other->last && other->first <= range.last) {
            return REFUSE(p, "this range overlaps %04X-%04X; list each code once", other->first,
                          other->last);
        }
    }
    int most = p->version < 2 ? ROM_RANGE_MAX_V1 : ROM_RANGE_MAX;
    if (p->table->range_count == most) {
        return REFUSE_AS(p, GW_ERR_LIMIT,
                         "a table of version %d may have %d ranges; start another table",
                         p->version, most);
    }
    return GW_OK;
}

static gw_status take_range(parser *p) {
    unsigned long first;
    unsigned long last;
    const char *rest = digits(p->words[0], 16, '-', &first);
    if (rest == NULL || digits(rest, 16, '\0', &last) == NULL || first > last || last > 0xFFFFU) {
        return REFUSE(p, "'%s' is no range; write FIRST-LAST in hex, rising, up to FFFF",
                      p->words[0]);
    }
    uint32_t slot = 0;
    gw_status status = number(p, p->words[1], 0, UINT16_MAX, &slot);
    gw_chip_range range = {(uint16_t)first, (uint16_t)last, (uint16_t)slot};
    if (status == GW_OK) {
        status = check_range(p, range);
    }
    if (status == GW_OK) {
        p->map->ranges[open_table(p)][p->table->range_count++] = range;
    }
    return status;
}

enum {
    BASE,
    CELL,
    ADVANCE,
    BASELINE,
    CHARSET,
    RANGE,
    FACES,
    FORMS,
    INDEX,
    RECORDS,
    EMPTY,
    KEYWORDS
};

/* Those before FACES are required. */
static const struct keyword {
    const char *name, *usage;
    size_t words; /* 0 for any number. */
    gw_status (*take)(parser *p);
} keywords[KEYWORDS] = {
    [BASE] = {"base", "ADDRESS", 1, take_base},
    [CELL] = {"cell", "WIDTHxHEIGHT rows|pages|columns", 2, take_cell},
    [ADVANCE] = {"advance", "COLUMNS|proportional", 1, take_advance},
    [BASELINE] = {"baseline", "ROWS", 1, take_baseline},
    [CHARSET] = {"charset", "unicode|gb12345|gb2312|big5|jis", 1, take_charset},
    [RANGE] = {"range", "FIRST-LAST SLOT", 2, take_range},
    [FACES] = {"faces", "NAME...", 0, take_faces},
    [FORMS] = {"forms", "any|chinese|japanese", 1, take_forms},
    [INDEX] = {"index", "ADDRESS slots|gb big-endian|little-endian", 3, take_index},
    [RECORDS] = {"records", "COUNT", 1, take_records},
    [EMPTY] = {"empty", "ENTRY", 1, take_empty},
};

static bool has_seen(const parser *p, unsigned keyword) {
    return (p->seen >> keyword & 1U) != 0U;
}

/* Faults of a table as a whole are reported at its first line. */
static gw_status close_table(parser *outer) {
    const gw_chip_table *table = outer->table;
    if (table == NULL) {
        return GW_OK;
    }
    parser p = *outer;
    p.line = p.table_lines[open_table(&p)];
    for (unsigned i = 0; i < FACES; i++) {
        if (!has_seen(&p, i)) {
            return REFUSE(&p, "this table needs a line '%s %s'", keywords[i].name,
                          keywords[i].usage);
        }
    }
    if (has_seen(&p, RECORDS) != (table->index == GW_CHIP_INDEX_SLOTS)) {
        return REFUSE(&p, "%s",
                      "a table has 'records COUNT' if it has an index of slots, and only then");
    }
    if (has_seen(&p, EMPTY) && table->index == GW_CHIP_DIRECT) {
        return REFUSE(&p, "%s", "'empty' is for a table with an index; add one, or leave it out");
    }
    if (table->baseline > table->height) {
        return REFUSE(&p, "the baseline lies below the cell; make it %d or less", table->height);
    }
    if (rom_table_end(table) > ROM_SIZE_MAX) {
        return REFUSE(&p, "%s", "this table ends beyond 24 address bits; check its base and slots");
    }
    return GW_OK;
}

static gw_status take_table(parser *p) {
    gw_status status = close_table(p);
    if (status != GW_OK) {
        return status;
    }
    size_t namesake = rom_table_number(&p->map->chip, p->words[0]);
    if (namesake < p->map->chip.table_count) {
        return REFUSE(p, "line %zu has a table '%s' too; rename one", p->table_lines[namesake],
                      p->words[0]);
    }
    p->table = rom_map_add(p->map, &(gw_chip_table){.names = ""});
    if (p->table == NULL) {
        return REFUSE_AS(p, GW_ERR_LIMIT, "a map may have %d tables; divide it", GW_CHIP_TABLE_MAX);
    }
    p->seen = 0;
    p->table_lines[open_table(p)] = p->line;
    return take_faces(p);
}

static gw_status take_default(parser *p) {
    if (p->default_line != 0U) {
        return REFUSE(p, "line %zu gives a default too; keep one", p->default_line);
    }
    p->default_line = p->line;
    return add_names(p, p->map->face);
}

static gw_status take_line(parser *p, const char *name) {
    bool is_table = strcasecmp(name, "table") == 0;
    if (is_table || strcasecmp(name, "default") == 0) {
        if (p->count != 1U) {
            return REFUSE(p, "write '%s NAME'", name);
        }
        return is_table ? take_table(p) : take_default(p);
    }
    unsigned i = 0;
    while (i < KEYWORDS && strcasecmp(name, keywords[i].name) != 0) {
        i++;
    }
    if (i == KEYWORDS) {
        return REFUSE(p, "unknown keyword '%s'; 'glyphwire rom map' prints maps to go by", name);
    }
    if (p->table == NULL || (i == RANGE && !has_seen(p, CHARSET))) {
        return REFUSE(p, "'%s' needs a '%s' line before it", name,
                      p->table == NULL ? "table" : "charset");
    }
    if (p->count == 0U || (keywords[i].words != 0U && p->count != keywords[i].words)) {
        return REFUSE(p, "write '%s %s'", keywords[i].name, keywords[i].usage);
    }
    if (has_seen(p, i) && i != RANGE && i != FACES) {
        return REFUSE(p, "this table has '%s' twice; keep one", name);
    }
    p->seen |= 1U << i;
    return keywords[i].take(p);
}

static gw_status take_version(parser *p, const char *name) {
    if (strcasecmp(name, "glyphwire-map") != 0 || p->count != 1U) {
        return REFUSE(p, "%s", "not a font chip's map, which starts with 'glyphwire-map 1'");
    }
    if (strcmp(p->words[0], "1") != 0 && strcmp(p->words[0], "2") != 0) {
        return REFUSE_AS(p, GW_ERR_VERSION,
                         "this release reads maps of version 1 and 2, not %s; update Glyphwire",
                         p->words[0]);
    }
    p->version = p->words[0][0] - '0';
    return GW_OK;
}

/* Divides a line without its comment into words, in `buffer`. `*name` is the first, or NULL. */
static gw_status split(parser *p, const char *line, size_t length, char *buffer, char **name) {
    const char *comment = memchr(line, '#', length);
    length = comment != NULL ? (size_t)(comment - line) : length;
    if (length > LINE_MAX_BYTES || memchr(line, '\0', length) != NULL) {
        return REFUSE(p, "a line may hold %d bytes of text before its comment; is this a map?",
                      LINE_MAX_BYTES);
    }
    memcpy(buffer, line, length);
    buffer[length] = '\0';
    char *rest = NULL;
    *name = strtok_r(buffer, BLANKS, &rest);
    for (p->count = 0;
         *name != NULL && (p->words[p->count] = strtok_r(NULL, BLANKS, &rest)) != NULL;
         p->count++) {
        if (p->count == WORD_MAX) {
            return REFUSE_AS(p, GW_ERR_LIMIT, "a keyword may have %d words; divide the line",
                             WORD_MAX);
        }
    }
    return GW_OK;
}

static gw_status check_map(parser *p) {
    rom_map *map = p->map;
    if (map->chip.table_count == 0U) {
        return REFUSE(p, "%s",
                      "the map has no table; it needs 'glyphwire-map 1', then 'table NAME'");
    }
    for (size_t i = 0; i < map->chip.table_count; i++) {
        const gw_chip_table *table = &map->tables[i];
        if (table->index == GW_CHIP_INDEX_GB && rom_gb_table(&map->chip, table->base) == NULL) {
            p->line = p->table_lines[i];
            return REFUSE(p, "%s",
                          "an index of GB codes needs a GB table with the same base and no index");
        }
    }
    if (p->default_line == 0U) {
        memcpy(map->face, map->names[0], (size_t)rom_name_length(&map->tables[0]));
    }
    if (!rom_has_face(&map->chip, map->face)) {
        p->line = p->default_line;
        return REFUSE(p, "no table has the name or face '%s'; give one that does", map->face);
    }
    return GW_OK;
}

gw_status rom_map_parse(rom_map *map, const char *text, size_t length, const char *name,
                        gw_error *error) {
    parser p = {.map = map, .name = name, .error = error};
    gw_status status = GW_OK;
    rom_map_start(map, "");
    for (size_t at = 0; status == GW_OK && (at < length || p.line == 0U);) {
        const char *end = memchr(text + at, '\n', length - at);
        size_t line_length = end != NULL ? (size_t)(end - text) - at : length - at;
        char buffer[LINE_MAX_BYTES + 1];
        char *keyword = NULL;
        p.line++;
        status = split(&p, text + at, line_length, buffer, &keyword);
        if (status == GW_OK && keyword != NULL) {
            status = p.version != 0 ? take_line(&p, keyword) : take_version(&p, keyword);
        }
        at += line_length + 1U;
    }
    status = status == GW_OK ? close_table(&p) : status;
    return status == GW_OK ? check_map(&p) : status;
}
