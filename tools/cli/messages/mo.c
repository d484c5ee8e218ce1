/* gettext's .mo files, in either byte order, with their system-dependent strings. */
#include "tools/cli/messages/gettext.h"

#include <stdlib.h>
#include <string.h>
#include <uniconv.h>
#include <unistr.h>

#define MAGIC UINT32_C(0x950412DE)
#define SEGMENTS_END UINT32_MAX

/* Strings may overlap, so a small file could hold any amount of text. Real ones hold under 1. */
#define TEXT_PER_BYTE_MAX 4

/* The header, in words. Those from SEGMENT_COUNT on are there if the minor revision is not 0. */
enum {
    REVISION = 1,
    STRING_COUNT,
    SOURCES,
    TRANSLATIONS,
    SEGMENT_COUNT = 7,
    SEGMENTS,
    DEPENDENT_COUNT,
    DEPENDENT_SOURCES,
    DEPENDENT_TRANSLATIONS
};

typedef struct mo_parser {
    reader *reader;
    bool big_endian;
    bool damaged; /* Once set, reads give zeros and the entry is refused. */
    char charset[GETTEXT_CHARSET_SIZE];
    const char *encoding;
    char *text; /* Holds the string being read, and is as large as `budget` was at first. */
    size_t length, budget;
} mo_parser;

static bool holds(mo_parser *p, uint64_t offset, uint64_t size) {
    p->damaged |= offset + size > p->reader->size;
    return !p->damaged;
}

static uint32_t word_at(mo_parser *p, uint64_t table, uint64_t index) {
    uint32_t word = 0;
    uint64_t offset = table + 4 * index;
    for (size_t i = 0; i < 4 && holds(p, offset, 4); i++) {
        word = word << 8 | p->reader->bytes[offset + (p->big_endian ? i : 3 - i)];
    }
    return word;
}

static void append(mo_parser *p, const void *bytes, size_t size) {
    p->damaged |= size >= p->budget;
    if (!p->damaged) {
        memcpy(p->text + p->length, bytes, size);
        p->length += size;
        p->budget -= size + 1;
    }
}

/* A NUL ends every string of the file, so at least one more byte must follow. */
static void append_from_file(mo_parser *p, uint64_t offset, uint32_t size) {
    if (holds(p, offset, (uint64_t)size + 1)) {
        append(p, p->reader->bytes + offset, size);
    }
}

static void load_plain(mo_parser *p, uint32_t table, uint64_t index) {
    p->length = 0;
    append_from_file(p, word_at(p, table, 2 * index + 1), word_at(p, table, 2 * index));
}

/* Spells the parts that depend on the system as the .po file did: "%<PRIu32>" and "%Id". */
static void load_dependent(mo_parser *p, uint32_t table, uint64_t index) {
    uint32_t description = word_at(p, table, index);
    uint64_t offset = word_at(p, description, 0);
    p->length = 0;
    for (uint64_t at = 1; !p->damaged; at += 2) {
        uint32_t size = word_at(p, description, at);
        uint64_t segment = word_at(p, description, at + 1);
        /* The last piece, and each segment's name, count their NUL. */
        append_from_file(p, offset, segment == SEGMENTS_END && size != 0 ? size - 1 : size);
        offset += size;
        if (segment == SEGMENTS_END) {
            return;
        }
        p->damaged |= segment >= word_at(p, 0, SEGMENT_COUNT);
        uint32_t name_size = word_at(p, word_at(p, 0, SEGMENTS), 2 * segment) - 1;
        append(p, "<", name_size > 1);
        append_from_file(p, word_at(p, word_at(p, 0, SEGMENTS), 2 * segment + 1), name_size);
        append(p, ">", name_size > 1);
    }
}

/* Copies the loaded string into the pool as UTF-8, and gives its NUL-separated parts. */
static gw_status split(mo_parser *p, phrase *parts, size_t most, size_t *count) {
    const reader *r = p->reader;
    if (p->damaged) {
        return REFUSE(r, 0, "the file is damaged or cut short; make it again with msgfmt");
    }
    size_t length = 0;
    uint8_t *utf8 =
        u8_conv_from_encoding(p->encoding, iconveh_error, p->text, p->length, NULL, NULL, &length);
    if (p->length != 0 && (utf8 == NULL || u8_check(utf8, length) != NULL)) {
        free(utf8);
        return REFUSE(r, 0,
                      "its text cannot be read as %s; correct the charset in the header, or if "
                      "there is none use --encoding",
                      p->encoding);
    }
    const char *text = pool_copy(r->pool, utf8, length);
    free(utf8);
    *count = 0;
    for (const char *at = text; at <= text + length; at += strlen(at) + 1) {
        if (*count == most) {
            return REFUSE(r, 0, "\"%.60s\" has more than %zu forms", text, most);
        }
        parts[(*count)++] = (phrase){.text = at};
    }
    return GW_OK;
}

typedef void (*loader)(mo_parser *p, uint32_t table, uint64_t index);

/* `first` is the header's word that counts the entries. Their two tables are named next. */
static gw_status read_entries(mo_parser *p, gettext_file *file, loader load, unsigned first) {
    uint32_t count = word_at(p, 0, first);
    gw_status status = GW_OK;
    for (uint32_t i = 0; status == GW_OK && (i < count || p->damaged); i++) {
        phrase sources[2] = {{.text = ""}};
        phrase forms[PLURAL_FORMS_MAX];
        file_entry item = {.forms = forms};
        load(p, word_at(p, 0, first + 1), i);
        status = split(p, sources, 2, &item.form_count);
        load(p, word_at(p, 0, first + 2), i);
        status = status == GW_OK ? split(p, forms, PLURAL_FORMS_MAX, &item.form_count) : status;
        item.key = sources[0];
        item.plural = sources[1];
        char *context_end = strchr(item.key.text, '\x04');
        if (context_end != NULL) {
            *context_end = '\0';
            item.context = item.key.text;
            item.key.text = context_end + 1;
        }
        if (status == GW_OK && item.plural.text == NULL && item.form_count > 1) {
            status = REFUSE(
                p->reader, 0,
                "\"%.60s\" has no plural but several translations; make the file again with msgfmt",
                item.key.text);
        }
        if (status == GW_OK) {
            gettext_add(p->reader, file, item);
        }
    }
    return status;
}

/* Entries are sorted, so the header, whose source is empty, can only be the first. */
static void choose_encoding(mo_parser *p) {
    p->encoding = p->reader->encoding != NULL ? p->reader->encoding : "UTF-8";
    if (word_at(p, 0, STRING_COUNT) != 0 && word_at(p, word_at(p, 0, SOURCES), 0) == 0) {
        load_plain(p, word_at(p, 0, TRANSLATIONS), 0);
        if (gettext_charset(p->text, p->length, p->charset)) {
            p->encoding = p->charset;
        }
    }
}

gw_status read_mo(reader *r) {
    mo_parser p = {.reader = r, .budget = TEXT_PER_BYTE_MAX * r->size};
    p.big_endian = word_at(&p, 0, 0) != MAGIC;
    if (word_at(&p, 0, 0) != MAGIC) {
        return REFUSE(r, 0, "not a gettext .mo file; if it is text, name it .po");
    }
    uint32_t revision = word_at(&p, 0, REVISION);
    if (revision >> 16 > 1) {
        return REFUSE_AS(GW_ERR_UNSUPPORTED, r, 0, ".mo revision %u is not known; use the .po file",
                         revision >> 16);
    }
    gettext_file file = {0};
    p.text = allocate(p.budget, 1);
    choose_encoding(&p);
    gw_status status = read_entries(&p, &file, load_plain, STRING_COUNT);
    if (status == GW_OK && (revision & UINT16_MAX) != 0) {
        status = read_entries(&p, &file, load_dependent, DEPENDENT_COUNT);
    }
    free(p.text);
    return gettext_finish(r, &file, status);
}
