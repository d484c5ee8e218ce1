#include "tools/cli/pack/describe.h"

#include "tools/cli/pack/repertoire.h"

#include "fonts/pack/format.h"
#include <glyphwire/pack.h>

static size_t count_characters(const uint8_t *slots, const uint8_t *end) {
    size_t count = 0;
    for (; slots < end; slots += GWF_SLOT_BYTES) {
        count += (size_t)__builtin_popcount(gwf_u32(slots + GWF_SLOT_PRESENT));
    }
    return count;
}

static void count_words(pack_description *description, const uint8_t *section, size_t size) {
    if (size < GWF_WORDS_BYTES) {
        return;
    }
    description->word_glyphs = gwf_u16(section + 2);
    size_t at = GWF_WORDS_BYTES + description->word_glyphs * GWF_RECORD_BYTES +
                ((size_t)gwf_u16(section) + 2U) * GWF_OFFSET_BYTES;
    for (; at + GWF_ENTRY_BYTES <= size; at += GWF_ENTRY_BYTES) {
        size_t steps = section[at + GWF_ENTRY_COUNT];
        if (steps == GWF_BY_PARTS) {
            description->plain_words++;
        } else {
            description->shaped_words++;
            at += steps * GWF_STEP_BYTES;
        }
    }
}

bool pack_describe(pack_description *description, const uint8_t *bytes, size_t size) {
    static const char *const names[PACK_SECTIONS] = {"header",  "index", "metrics", "bitmaps",
                                                     "kerning", "words", "scripts", "checksum"};
    gw_pack pack;
    gw_status status = gw_pack_open(&pack, bytes, size);
    if (status != GW_OK && status != GW_ERR_UNSUPPORTED) {
        return false;
    }
    unsigned flags = gwf_u16(bytes + GWF_HEADER_FLAGS);
    *description = (pack_description){
        .version = gwf_u16(bytes + GWF_HEADER_VERSION),
        .bits = (flags & GWF_GREY) == 0U ? 1U : 2U + (flags & GWF_DEEP),
        .compressed = (flags & GWF_COMPRESSED) != 0U,
        .has_languages = (flags & GWF_LANGUAGES) != 0U,
        .size = gwf_u32(bytes + GWF_HEADER_SIZE),
    };
    size_t cells = gwf_cells(gwf_u16(bytes + GWF_HEADER_HOMES));
    size_t words = gwf_u32(bytes + GWF_HEADER_WORDS);
    size_t checksum = description->size - GWF_CRC_BYTES;
    size_t scripts = description->version == GWF_SCRIPTS_VERSION
                         ? gwf_u32(bytes + description->size - GWF_TRAILER_BYTES)
                         : checksum;
    const size_t starts[PACK_SECTIONS + 1] = {0,
                                              GWF_HEADER_BYTES,
                                              cells,
                                              gwf_u32(bytes + GWF_HEADER_BITMAPS),
                                              gwf_u32(bytes + GWF_HEADER_KERNING),
                                              words,
                                              scripts,
                                              checksum,
                                              description->size};
    for (size_t i = 0; i < PACK_SECTIONS; i++) {
        if (starts[i] > starts[i + 1U]) {
            return false;
        }
        description->sections[i] = (pack_section){names[i], starts[i + 1U] - starts[i]};
    }
    description->characters = count_characters(bytes + GWF_HEADER_BYTES, bytes + cells);
    count_words(description, bytes + words, scripts - words);
    return true;
}

bool pack_next_character(gw_font *font, uint32_t *code_point, gw_glyph *glyph) {
    for (; *code_point < CODE_POINTS; (*code_point)++) {
        if (font->type->find(font, *code_point, NULL, glyph) == GW_OK) {
            return true;
        }
    }
    return false;
}
