#include "tools/cli/strings/constants.h"

#include "tools/cli/messages/map.h"
#include "tools/cli/pack/c_array.h"
#include "tools/cli/strings/string_table.h"

#include "render/base/crc32.h"
#include "render/strings/table_format.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unictype.h>
#include <uninorm.h>
#include <unistr.h>

#define STEM_MAX 56U
#define QUOTED_MAX 72U

typedef struct constant {
    char stem[STEM_MAX + 1];
    bool is_plain; /* Its key is words and no more, so it has the best claim to the stem. */
} constant;

__attribute__((format(printf, 2, 3))) static void add_printed(buffer *out, const char *format,
                                                              ...) {
    char text[2048];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    buffer_add(out, text, strlen(text));
}

/* The letter or digit of ASCII that is left once accents are off, or 0. */
static int base_letter(ucs4_t code) {
    ucs4_t parts[UC_DECOMPOSITION_MAX_LENGTH];
    while (code > 0x7F && uc_canonical_decomposition(code, parts) > 0) {
        code = parts[0];
    }
    return code <= 0x7F && isalnum((int)code) ? toupper((int)code) : 0;
}

/* Words in capitals, joined by single underscores. */
static constant constant_of(const char *key) {
    constant made = {.is_plain = true};
    size_t length = 0;
    bool is_apart = false;
    ucs4_t code = 0;
    for (const uint8_t *at = (const uint8_t *)key; (at = u8_next(&code, at)) != NULL;) {
        int letter = base_letter(code);
        bool joins = letter == 0 && !is_apart && length != 0 && *at != '\0' && code <= 0x7F &&
                     strchr(" _.-\x04", (int)code) != NULL;
        bool fits = length + 2 <= STEM_MAX;
        made.is_plain = made.is_plain && fits && (letter != 0 || joins);
        if (letter != 0 && fits) {
            made.stem[length] = '_';
            length += is_apart && length != 0;
            made.stem[length++] = (char)letter;
        }
        is_apart = letter == 0;
    }
    return made;
}

typedef struct claims {
    size_t all, plain;
} claims;

static claims *claims_on(string_map *stems, const char *stem) {
    return MAP_VALUE(stems, stem, strlen(stem), claims);
}

/* Nothing in it can end the comment, splice lines, make a trigraph or turn the line round. */
static void add_quoted(buffer *out, const char *key) {
    const uint8_t *at = (const uint8_t *)key;
    ucs4_t code = 0;
    for (size_t count = 0; count < QUOTED_MAX && *at != '\0'; count++) {
        const uint8_t *start = at;
        at = u8_next(&code, at);
        bool is_safe = uc_is_print(code) && !uc_is_general_category(code, UC_FORMAT) &&
                       code != '*' && code != '\\' && (code != '?' || *at != '?');
        buffer_add(out,
                   is_safe                   ? (const void *)start
                   : code == GWS_CONTEXT_END ? "|"
                                             : " ",
                   is_safe ? (size_t)(at - start) : 1);
    }
    add_printed(out, "%s", *at != '\0' ? "..." : "");
}

static void to_capitals(char out[C_NAME_SIZE], const char *name) {
    do {
        *out++ = (char)toupper((unsigned char)*name);
    } while (*name++ != '\0');
}

/*
 * Keys that would share a name get their hashes after it. A serial number would be shorter, but
 * could pass silently from one message to another when a third is added.
 */
void write_constants(buffer *out, const collection *all, const char *name) {
    char prefix[C_NAME_SIZE];
    to_capitals(prefix, name);
    size_t count = 0;
    const table_key *keys = collection_keys(all, &count);
    string_map stems = {0};
    static const char *const reserved[] = {"", "COUNT", "FINGERPRINT", "H"};
    for (size_t i = 0; i < sizeof reserved / sizeof reserved[0]; i++) {
        *claims_on(&stems, reserved[i]) = (claims){2, 2};
    }
    for (size_t i = 0; i < count; i++) {
        constant made = constant_of(keys[i].text);
        claims_on(&stems, made.stem)->all++;
        claims_on(&stems, made.stem)->plain += made.is_plain;
    }
    add_printed(out, "#define %s_FINGERPRINT 0x%08XUL\n\nenum {\n", prefix, id_fingerprint(all));
    for (size_t i = 0; i < count; i++) {
        constant made = constant_of(keys[i].text);
        claims rivals = *claims_on(&stems, made.stem);
        char unique[STEM_MAX + 16];
        (void)snprintf(unique, sizeof unique, "%s", made.stem);
        uint32_t hash = gw_crc32(0, (const uint8_t *)keys[i].text, strlen(keys[i].text));
        for (bool is_taken = rivals.all > 1 && !(made.is_plain && rivals.plain == 1); is_taken;) {
            (void)sprintf(unique, "%s%s%06X", made.stem, made.stem[0] ? "_" : "",
                          hash++ & 0xFFFFFFU);
            is_taken = claims_on(&stems, unique)->all++ != 0;
        }
        add_printed(out, "    %s_%s, /* ", prefix, unique);
        add_quoted(out, keys[i].text);
        add_printed(out, " */\n");
    }
    add_printed(out, "    %s_COUNT\n};\n", prefix);
    map_free(&stems);
}

const char opener_includes[] =
    "#if !defined(GLYPHWIRE_CATALOG_H) && defined(__has_include)\n"
    "#if !__has_include(<glyphwire/catalog.h>)\n#include \"glyphwire.h\"\n#endif\n#endif\n"
    "#ifndef GLYPHWIRE_CATALOG_H\n#include <glyphwire/catalog.h>\n#endif\n\n";

void write_opener(buffer *out, const buffer *table, const char *name) {
    char prefix[C_NAME_SIZE];
    to_capitals(prefix, name);
    uint32_t flags = gws_number(table->bytes + GWS_AT_FLAGS, 2);
    add_printed(out,
                "\n/* Opens the table, and links only what it needs. Read it with %s. */\n"
                "static inline gw_status %s_open(gw_catalog *catalog) {\n"
                "    return gw_catalog_open_parts(catalog, %s, sizeof %s, %s_FINGERPRINT,\n"
                "                                 %s, %s);\n}\n",
                (flags & GWS_COMPRESSED) != 0 ? "gw_message_read()" : "gw_message()", name, name,
                name, prefix, (flags & GWS_PLURALS) != 0 ? "&gw_catalog_plurals" : "NULL",
                (flags & GWS_COMPRESSED) != 0 ? "&gw_catalog_decoder" : "NULL");
}
