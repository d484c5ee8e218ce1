#include "render/text/chain.h"

static gw_status chain_find(gw_font *font, uint32_t code_point, const char *language,
                            gw_glyph *glyph) {
    const gw_chain *chain = (gw_chain *)font;
    for (size_t i = 0; i < chain->count; i++) {
        gw_font *member = chain->members[i];
        gw_status status = member->type->find(member, code_point, language, glyph);
        if (status == GW_OK) {
            glyph->id = gw_chain_id(i, glyph->id);
        }
        if (status != GW_ERR_NO_GLYPH) {
            return status;
        }
    }
    return GW_ERR_NO_GLYPH;
}

static gw_status chain_pixels(gw_font *font, uint32_t id, gw_bitmap *bitmap) {
    const gw_chain *chain = (gw_chain *)font;
    if (id / GW_GLYPH_ID_LIMIT >= chain->count) {
        return GW_ERR_ARGUMENT;
    }
    gw_font *member = chain->members[id / GW_GLYPH_ID_LIMIT];
    if (member->in_place != NULL) {
        bitmap->pixels = member->in_place + id % GW_GLYPH_ID_LIMIT;
        bitmap->packing = GW_PACKING_PAGES;
        return GW_OK;
    }
    return member->type->pixels(member, id % GW_GLYPH_ID_LIMIT, bitmap);
}

/* Two characters kern only if one member draws both. */
static gw_status chain_kern(gw_font *font, uint32_t first, uint32_t second, int16_t *adjustment) {
    gw_glyph glyph;
    *adjustment = 0;
    gw_status status = chain_find(font, first, NULL, &glyph);
    if (status == GW_OK && (glyph.flags & GW_GLYPH_KERNS) != 0U) {
        uint32_t index = glyph.id / GW_GLYPH_ID_LIMIT;
        status = chain_find(font, second, NULL, &glyph);
        if (status == GW_OK && glyph.id / GW_GLYPH_ID_LIMIT == index) {
            gw_font *member = ((gw_chain *)font)->members[index];
            return member->type->kern(member, first, second, adjustment);
        }
    }
    return status == GW_ERR_NO_GLYPH ? GW_OK : status;
}

/* Layout shapes through the members, because only it knows where clusters end. */
static const gw_font_type chain_type = {
    .find = chain_find, .pixels = chain_pixels, .kern = chain_kern};

const gw_rules gw_rules_of_members = {.classify = NULL};

gw_status gw_chain_init(gw_chain *chain, gw_font *const *members, size_t count) {
    *chain =
        (gw_chain){.font = {.type = &chain_type, .line_height = 1, .rules = &gw_rules_of_members},
                   .members = members};
    if (members == NULL || count == 0U) {
        return GW_ERR_ARGUMENT;
    }
    if (count > GW_CHAIN_MAX) {
        return GW_ERR_LIMIT;
    }
    int above = INT16_MIN;
    int below = INT16_MIN;
    for (size_t i = 0; i < count; i++) {
        const gw_font *member = members[i];
        if (member == NULL || member->type == NULL || member->type == &chain_type) {
            return GW_ERR_ARGUMENT;
        }
        chain->font.identity = chain->font.identity * 31U + member->identity;
        int descent = member->line_height - member->baseline;
        above = member->baseline > above ? member->baseline : above;
        below = descent > below ? descent : below;
    }
    chain->font.baseline = (int16_t)above;
    chain->font.line_height = (int16_t)(above + below);
    chain->count = (uint8_t)count;
    return GW_OK;
}
