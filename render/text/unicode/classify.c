#include "render/text/unicode/classify.h"

#include "render/text/chain.h"
#include "render/text/utf8.h"

#include "render/text/unicode/tables/ascii.inc"

#define IDEOGRAPH (CLASSES(ID, L, OTHER) | GW_PROP_PLAIN)

/* Landmarks for guessing. */
#define AFTER_CONTROLS 0xA0U
#define FIRST_HEBREW 0x590U
#define AFTER_SHAPED_SCRIPTS 0x1D00U
#define FIRST_CJK 0x2E80U

const gw_rules gw_rules_ascii = {.classify = NULL};

gw_font *gw_next_font(const gw_fonts *fonts, unsigned *cursor) {
    for (unsigned span; (span = *cursor / GW_CHAIN_MAX) <= fonts->style->span_count;) {
        gw_font *font = span == 0U ? fonts->font : fonts->style->spans[span - 1U].font;
        const gw_chain *chain = font != NULL ? gw_as_chain(font) : NULL;
        if (chain != NULL && *cursor % GW_CHAIN_MAX < chain->count) {
            return chain->members[(*cursor)++ % GW_CHAIN_MAX];
        }
        *cursor = (span + 1U) * GW_CHAIN_MAX;
        if (font != NULL && chain == NULL) {
            return font;
        }
    }
    return NULL;
}

/* 0 if the rules do not know the character. */
GW_INLINE gw_props ask(const gw_rules *rules, uint32_t code_point) {
    const gw_class_block *block = rules->blocks;
    if (block == NULL) {
        return rules->classify != NULL ? rules->classify(code_point) : 0U;
    }
    while (GW_FETCH(block->last) < code_point) {
        block++;
    }
    if (code_point < GW_FETCH(block->first)) {
        return 0;
    }
    uint32_t at =
        GW_FETCH(block->kinds_at) + ((code_point - GW_FETCH(block->first)) & GW_FETCH(block->mask));
    uint8_t kind = GW_FETCH(rules->kinds[at]);
    return GW_FETCH(rules->classes[kind]);
}

static gw_props guess(uint32_t code_point) {
    if (code_point < AFTER_CONTROLS) {
        return GW_FETCH(gw_ascii_props[0]);
    }
    if (code_point == GW_REPLACEMENT) {
        return CLASSES(AL, ON, OTHER);
    }
    if (code_point == GW_ELLIPSIS) {
        return CLASSES(IN, ON, OTHER) | GW_PROP_PLAIN;
    }
    if (GW_UNICODE && code_point >= FIRST_HEBREW && code_point < AFTER_SHAPED_SCRIPTS) {
        return CLASSES(AL, L, OTHER) | GW_PROP_COMPLEX;
    }
    return code_point >= FIRST_CJK ? IDEOGRAPH : CLASSES(AL, L, OTHER) | GW_PROP_PLAIN;
}

GW_NOINLINE gw_props ask_all(const gw_fonts *fonts, uint32_t code_point) {
    unsigned cursor = 0;
    for (const gw_font *font; (font = gw_next_font(fonts, &cursor)) != NULL;) {
        gw_props props = ask(gw_rules_of(font), code_point);
        if (props != 0U) {
            return props;
        }
    }
    return guess(code_point);
}

gw_props gw_read(gw_reader *reader) {
    uint32_t code_point = reader->code_point = gw_utf8_decode(&reader->at, reader->end);
    if (gw_is_unified_ideograph(code_point)) {
        return IDEOGRAPH;
    }
    if (code_point < GW_ASCII_END) {
        return gw_ascii_props_of(code_point);
    }
    gw_props props = ask(gw_rules_of(reader->fonts->font), code_point);
    return props != 0U ? props : ask_all(reader->fonts, code_point);
}
