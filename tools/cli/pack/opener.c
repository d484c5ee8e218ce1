#include "tools/cli/pack/opener.h"

#include "render/base/unspaced.h"
#include "render/text/unicode/classify.h"
#include "render/text/utf8.h"
#include "tools/cli/pack/describe.h"
#include "tools/cli/pack/open_pack.h"
#include "tools/cli/pack/repertoire.h"

#include "fonts/pack/shaping/tables.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#define FIRST_SKIN_TONE 0x1F3FBU
#define LAST_SKIN_TONE 0x1F3FFU

#define KINDS_PER_LINE 20U
#define CLASSES_PER_LINE 7U

/* Blocks are tried in turn, so a gap of this many characters is worth a byte for each. */
#define NEAR 64U
/* Past these, the tables of all Unicode are quicker or smaller. */
#define BLOCKS_MAX 32U
#define KINDS_MAX 4096U

/* Where neither header is to be found, the files are the array alone. */
static const char includes[] = "#if !defined(GLYPHWIRE_PACK_H) && !defined(__has_include)\n"
                               "#include <glyphwire/pack.h>\n"
                               "#elif !defined(GLYPHWIRE_PACK_H)\n"
                               "#if __has_include(<glyphwire/pack.h>)\n"
                               "#include <glyphwire/pack.h>\n"
                               "#elif __has_include(\"glyphwire.h\")\n"
                               "#include \"glyphwire.h\"\n"
                               "#endif\n"
                               "#endif\n\n";

/* Line ends, spaces, joiners and the like, which stray into any text that is more than ASCII. */
static const uint32_t invisibles[][2] = {{0x80, 0xA0},     {0xAD, 0xAD},     {0x200B, 0x200F},
                                         {0x2028, 0x202F}, {0x2060, 0x2069}, {0xFE0F, 0xFE0F},
                                         {0xFEFF, 0xFEFF}};

typedef struct needs {
    bool *is_used; /* By code point. */
    unsigned version, flags, ascii_at, ascii_count;
    size_t largest_bitmap; /* In bytes, once it is decoded. */
    bool words, joins, marks, composes, syllables, bidi, has_jamo, takes_tones;
    bool needs_layout; /* One glyph a character would be wrong, and not just less fine. */
    bool is_ascii;     /* But for the two signs that every pack is given. */
} needs;

static void note_character(needs *self, uint32_t code_point) {
    gw_props props = gw_props_of(code_point);
    bool stands_alone = gw_cluster_class(props) <= CLUSTER_OTHER || (props & GW_PROP_PLAIN) != 0U;
    bool is_visible = (props & GW_PROP_IGNORABLE) == 0U;
    self->is_used[code_point] = true;
    self->is_ascii &=
        code_point < GW_ASCII_END || code_point == ELLIPSIS || code_point == REPLACEMENT;
    self->bidi |= (props & GW_PROP_BIDI) != 0U;
    self->marks |= is_visible && (props & GW_PROP_EXTENDS) != 0U;
    self->joins |= is_visible && (props & GW_PROP_JOINS_BEFORE) != 0U;
    self->needs_layout |= is_visible && (props & (GW_PROP_BIDI | GW_PROP_COMPLEX)) != 0U;
    self->composes |= gw_may_compose(code_point);
    self->has_jamo |= gw_cluster_class(props) == CLUSTER_V || gw_cluster_class(props) == CLUSTER_T;
    self->words |= !stands_alone;
    /* The few hands among the older symbols are no reason to expect skin tones. */
    self->takes_tones |= gw_line_class(props) == LINE_EM ||
                         (gw_line_class(props) == LINE_EB && code_point > UINT16_MAX);
    uint8_t bytes[4];
    (void)gw_utf8_put(bytes, code_point);
    self->syllables |= (props & GW_PROP_LETTER) != 0U && gw_is_unspaced(bytes);
}

static void note_bitmap(needs *self, uint8_t width, uint8_t height) {
    size_t size = gw_bitmap_size(&(gw_bitmap){NULL, width, height, gwf_packing(self->flags)});
    self->largest_bitmap = size > self->largest_bitmap ? size : self->largest_bitmap;
}

static void note_records(needs *self, const uint8_t *record, size_t count) {
    for (; count > 0U; count--, record += GWF_RECORD_BYTES) {
        note_bitmap(self, record[GWF_RECORD_WIDTH], record[GWF_RECORD_HEIGHT]);
    }
}

/* Conjuncts and ligatures belong to no character. */
static void note_shaped_bitmaps(needs *self, const c_array *pack) {
    const uint8_t *bytes = pack->bytes;
    if ((self->flags & GWF_WORDS) != 0U) {
        const uint8_t *words = bytes + gwf_u32(bytes + GWF_HEADER_WORDS);
        note_records(self, words + GWF_WORDS_BYTES, gwf_u16(words + 2));
    }
    if (self->version != GWF_SCRIPTS_VERSION) {
        return;
    }
    const uint8_t *script = bytes + gwf_u32(bytes + pack->size - GWF_TRAILER_BYTES);
    for (; gwf_u32(script) != 0U; script += GWF_SCRIPT_OFFSET_BYTES) {
        const uint8_t *tables = bytes + gwf_u32(script);
        size_t count = gwf_u16(tables + sizeof(uint16_t) * GWF_SCRIPT_GLYPH_COUNT);
        note_records(self, tables - count * GWF_RECORD_BYTES, count);
    }
}

static void find_needs(needs *self, const c_array *pack, const message *messages, size_t count) {
    open_pack *opened = open_pack_of(&(buffer){(uint8_t *)pack->bytes, pack->size, 0});
    self->version = gwf_u16(pack->bytes + GWF_HEADER_VERSION);
    self->flags = gwf_u16(pack->bytes + GWF_HEADER_FLAGS);
    gw_glyph glyph;
    for (uint32_t c = 0; pack_next_character(&opened->pack.font, &c, &glyph); c++) {
        note_character(self, c);
        note_bitmap(self, glyph.width, glyph.height);
    }
    note_shaped_bitmaps(self, pack);
    self->ascii_at = opened->pack.ascii_at;
    self->ascii_count = opened->pack.ascii_count;
    free(opened);
    for (size_t i = 0; i < count; i++) {
        for (const uint8_t *at = (const uint8_t *)messages[i].text; *at != 0U;) {
            note_character(self, gw_utf8_next(&at, NULL));
        }
    }
    for (size_t i = 0; i < sizeof invisibles / sizeof invisibles[0] && !self->is_ascii; i++) {
        for (uint32_t c = invisibles[i][0]; c <= invisibles[i][1]; c++) {
            self->is_used[c] = true;
        }
    }
    for (uint32_t c = FIRST_SKIN_TONE; c <= LAST_SKIN_TONE && self->takes_tones; c++) {
        self->is_used[c] = self->composes = true;
    }
    self->words |= self->bidi || (self->flags & GWF_WORDS) != 0U || self->version != GWF_VERSION;
}

/* The tables of a gw_rules. */
typedef struct tables {
    buffer blocks, kinds, classes;
} tables;

/* Hangul syllables differ only in how they take the jamo that most packs lack. */
static gw_props classes_of(const needs *self, uint32_t code_point) {
    bool is_syllable = gw_cluster_class(gw_props_of(code_point)) == CLUSTER_LV;
    return gw_props_of(is_syllable && !self->has_jamo ? code_point + 1U : code_point);
}

static void add_kind(tables *out, gw_props classes) {
    size_t kind = 0;
    while (kind < LIST_COUNT(&out->classes, gw_props) &&
           LIST_ITEMS(&out->classes, gw_props)[kind] != classes) {
        kind++;
    }
    if (kind == LIST_COUNT(&out->classes, gw_props)) {
        *LIST_ADD(&out->classes, gw_props) = classes;
    }
    *LIST_ADD(&out->kinds, uint8_t) = (uint8_t)kind;
}

static bool is_listed(const needs *self, uint32_t code_point) {
    return self->is_used[code_point] && !gw_is_unified_ideograph(code_point) &&
           !(self->is_ascii && (code_point == ELLIPSIS || code_point == REPLACEMENT));
}

/* The last listed character of those from `first` on that all have its classes. */
static uint32_t last_alike(const needs *self, uint32_t first) {
    uint32_t last = first;
    for (uint32_t c = first; c < CODE_POINTS && classes_of(self, c) == classes_of(self, first);
         c++) {
        last = is_listed(self, c) ? c : last;
    }
    return last;
}

/* A long stretch of one kind is a block of its own. Short ones that are near share a block. */
static void make_tables(const needs *self, tables *out) {
    gw_class_block *open = NULL;
    for (uint32_t first = GW_ASCII_END; first < CODE_POINTS; first++) {
        if (!is_listed(self, first)) {
            continue;
        }
        uint32_t last = last_alike(self, first);
        bool is_long = last - first >= NEAR;
        if (is_long || open == NULL || first - open->last > NEAR) {
            open = LIST_ADD(&out->blocks, gw_class_block);
            *open = (gw_class_block){first, first - 1U, (uint16_t)out->kinds.size,
                                     is_long ? 0U : UINT16_MAX};
        }
        for (uint32_t c = open->last + 1U; c <= (is_long ? first : last); c++) {
            add_kind(out, classes_of(self, c));
        }
        open->last = first = last;
        open = is_long ? NULL : open;
    }
}

__attribute__((format(printf, 2, 3))) static void say(buffer *out, const char *format, ...) {
    char text[512];
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    buffer_add(out, text, (size_t)length);
}

static void write_tables(buffer *out, const tables *made, const char *name) {
    say(out, "/* From the Unicode Character Database, under the Unicode licence. */\n");
    say(out, "static const gw_class_block %s_blocks[] GW_PROGMEM = {\n", name);
    for (size_t i = 0; i < LIST_COUNT(&made->blocks, gw_class_block); i++) {
        const gw_class_block *block = &LIST_ITEMS(&made->blocks, gw_class_block)[i];
        say(out, "    {0x%04X, 0x%04X, %u, 0x%X},\n", (unsigned)block->first, (unsigned)block->last,
            block->kinds_at, block->mask);
    }
    say(out,
        "    {0x110000, 0x110000, 0, 0x0},\n};\nstatic const uint8_t %s_kinds[] GW_PROGMEM = {",
        name);
    for (size_t i = 0; i < made->kinds.size; i++) {
        say(out, "%s%u,", i % KINDS_PER_LINE == 0U ? "\n    " : " ", made->kinds.bytes[i]);
    }
    say(out, "\n};\nstatic const uint32_t %s_classes[] GW_PROGMEM = {", name);
    for (size_t i = 0; i < LIST_COUNT(&made->classes, gw_props); i++) {
        say(out, "%s0x%08X,", i % CLASSES_PER_LINE == 0U ? "\n    " : " ",
            (unsigned)LIST_ITEMS(&made->classes, gw_props)[i]);
    }
    say(out, "\n};\n");
}

static const char *shaping_of(const needs *self) {
    if (self->syllables) {
        return self->composes ? "&gw_rules_all_scripts" : "&gw_rules_syllables";
    }
    if (self->composes || self->marks) {
        return self->composes ? "&gw_rules_composing" : "&gw_rules_marks";
    }
    if (self->joins) {
        return "&gw_rules_joining";
    }
    return self->words ? "&gw_rules_words" : "NULL";
}

/* Leaves the gw_pack_needs open after its rules. */
static void write_rules(buffer *out, const needs *self, const char *name, const char *type) {
    tables made = {0};
    make_tables(self, &made);
    size_t blocks = LIST_COUNT(&made.blocks, gw_class_block);
    bool has_own = blocks != 0U && blocks <= BLOCKS_MAX && made.kinds.size <= KINDS_MAX;
    if (has_own) {
        write_tables(out, &made, name);
    }
    say(out, "static const gw_pack_needs %s_needs = {\n    %s,\n    {%s, %s, ", name, type,
        shaping_of(self), self->bidi ? "&gw_rules_bidi" : "NULL");
    if (has_own) {
        say(out, "%s_blocks, %s_kinds, %s_classes, NULL},\n", name, name, name);
    } else {
        say(out, "NULL, NULL, NULL, %s},\n", blocks == 0U ? "NULL" : "gw_classify_any");
    }
    buffer_free(&made.blocks);
    buffer_free(&made.kinds);
    buffer_free(&made.classes);
}

static void write_signature(buffer *out, const needs *self, const char *name, const char *end) {
    say(out, "gw_status %s_open(gw_pack *pack%s)%s", name,
        (self->flags & GWF_COMPRESSED) != 0U ? ", gw_cache *cache" : "", end);
}

/* The `shape` and `find_breaks` of the pack's type. */
static const char *words_of(const needs *self) {
    bool has_scripts = self->version == GWF_SCRIPTS_VERSION;
    if ((self->flags & GWF_WORDS) == 0U) {
        return has_scripts ? "gw_pack_shape_by_tables, NULL" : "NULL, NULL";
    }
    if (has_scripts) {
        return self->syllables ? "gw_pack_shape_any, gw_pack_find_breaks"
                               : "gw_pack_shape_any, NULL";
    }
    if (self->syllables) {
        return "gw_pack_shape_with_breaks, gw_pack_find_breaks";
    }
    return (self->flags & GWF_LANGUAGES) != 0U ? "gw_pack_shape_by_language, NULL"
                                               : "gw_pack_shape, NULL";
}

static void write_definition(buffer *out, const needs *self, const char *name) {
    bool is_coded = (self->flags & GWF_COMPRESSED) != 0U;
    say(out, "#ifdef GLYPHWIRE_PACK_H\n");
    char type[128];
    (void)snprintf(type, sizeof type, "{gw_pack_find, %s, %s, %s}",
                   is_coded ? "gw_pack_decoded_pixels" : "gw_pack_pixels",
                   (self->flags & GWF_KERNING) != 0U ? "gw_pack_kern" : "NULL", words_of(self));
    write_rules(out, self, name, type);
    say(out, "    %u, %u};\n\n", self->ascii_count != 0U ? self->ascii_at : 0U, self->ascii_count);
    write_signature(out, self, name, ";\n\n");
    write_signature(out, self, name, " {\n");
    say(out, "    return gw_pack_open_with(pack, %s, sizeof %s, %s, &%s_needs);\n}\n#endif\n", name,
        name, is_coded ? "cache" : "NULL", name);
}

/* The rules that the usual opener names would fill an Uno, whose plain text has no use for them. */
static void write_plain_opener(buffer *out, const needs *self, const char *name) {
    say(out, "\n#if defined(GW_PLAIN_TEXT) && GW_PLAIN_TEXT\n");
    if (self->needs_layout) {
        say(out, "#define %s_open this_font_needs_a_board_with_more_flash\n#endif\n", name);
        return;
    }
    if ((self->flags & (GWF_GREY | GWF_COMPRESSED)) != 0U) {
        say(out, "#define %s_open this_board_needs_an_uncompressed_font_of_1_bpp\n#endif\n", name);
        return;
    }
    say(out, "#define %s_open %s_open_plain\n", name, name);
    say(out, "static inline gw_status %s_open_plain(gw_pack *pack) {\n", name);
    say(out, "    return gw_pack_open_plain(pack, %s, sizeof %s);\n}\n#endif\n", name, name);
}

/* Arduino compiles with -fpermissive, so without the overload a sketch would pass no cache. */
static void write_cache(buffer *out, const needs *self, const char *name) {
    char macro[C_NAME_SIZE + sizeof "_CACHE_MEMORY"];
    (void)snprintf(macro, sizeof macro, "%s_CACHE_MEMORY", name);
    for (char *at = macro; *at != '\0'; at++) {
        *at = (char)toupper((unsigned char)*at);
    }
    say(out,
        "\n/* Bytes for that many of its largest glyphs. One is enough, and more are faster. */\n");
    say(out, "#define %s(glyphs) GW_CACHE_MEMORY(glyphs, %zu)\n\n", macro, self->largest_bitmap);
    say(out,
        "#ifdef __cplusplus\n/* With a cache of its own, as gw::Screen and gw::Font take it. */\n");
    say(out, "extern \"C++\" inline gw_status %s_open(gw_pack *pack) {\n", name);
    say(out, "    static uint8_t memory[%s(1) + (sizeof(int) < 4 ? 512 : 4096)];\n", macro);
    say(out, "    static gw_cache own;\n"
             "    static const gw_status status = gw_cache_init(&own, memory, sizeof memory);\n");
    say(out, "    return status == GW_OK ? %s_open(pack, &own) : status;\n}\n#endif\n", name);
}

static void write_declaration(buffer *out, const needs *self, const char *name, const char *extra) {
    bool is_coded = (self->flags & GWF_COMPRESSED) != 0U;
    say(out, "#ifdef GLYPHWIRE_PACK_H\n/* As %s, but links only what this pack needs. */\n",
        is_coded ? "gw_pack_open_cached()" : "gw_pack_open()");
    write_signature(out, self, name, ";\n");
    if (is_coded) {
        write_cache(out, self, name);
    }
    say(out, "#endif\n");
    write_plain_opener(out, self, name);
    if (extra != NULL) {
        say(out, "\n");
        buffer_add(out, extra, strlen(extra));
    }
}

gw_status opener_write(const c_array *pack, const message *messages, size_t count,
                       gw_error *error) {
    char name[C_NAME_SIZE];
    gw_status status = c_array_name(pack, name, error);
    if (status != GW_OK) {
        return status;
    }
    needs self = {.is_used = allocate(CODE_POINTS, sizeof(bool)), .is_ascii = true};
    find_needs(&self, pack, messages, count);
    buffer declaration = {0};
    buffer definition = {0};
    write_declaration(&declaration, &self, name, pack->extra);
    write_definition(&definition, &self, name);
    (void)buffer_grow(&declaration, 1);
    (void)buffer_grow(&definition, 1);
    c_array whole = *pack;
    whole.includes = includes;
    whole.extra = (const char *)declaration.bytes;
    whole.code = (const char *)definition.bytes;
    status = c_array_write(&whole, error);
    buffer_free(&declaration);
    buffer_free(&definition);
    free(self.is_used);
    return status;
}
