/* Reading a script's tables, and moving the window's slots. */
#include "fonts/pack/shaping/window.h"

#define SLOT_QUADS (sizeof(gw_slot) / sizeof(gw_quad))

unsigned gw_table(gw_window *window, unsigned index) {
    if (index < window->in_place_count) {
        return gwf_u16(window->in_place + (size_t)index * 2U);
    }
    return (uint16_t)gw_pack_number(&window->walk, window->origin + (uint32_t)index * 2U);
}

/* Of a set or a map, the number for the glyph's page, or 0. */
GW_INLINE unsigned page_of(gw_window *window, unsigned pages, unsigned glyph) {
    unsigned page = glyph / GWF_PAGE - gw_table_quickly(window, pages);
    return page < gw_table_quickly(window, pages + 1U) ? gw_table_quickly(window, pages + 2U + page)
                                                       : 0U;
}

bool gw_glyph_is(gw_window *window, unsigned glyph, unsigned wanted) {
    if (wanted < window->glyph_count) {
        return glyph == wanted;
    }
    return (page_of(window, wanted, glyph) >> glyph % GWF_PAGE & 1U) != 0U;
}

unsigned gw_map_find(gw_window *window, unsigned map, unsigned glyph) {
    unsigned page = page_of(window, map, glyph);
    return page != 0U ? gw_table_quickly(window, page + glyph % GWF_PAGE) : 0U;
}

gwf_class gw_class_of(gw_window *window, const gw_slot *slot) {
    return (gwf_class)(gw_table_quickly(window, gw_traits_of(window, slot->glyph)) & 3U);
}

void gw_digest_glyph(gw_window *window, unsigned glyph) {
    unsigned at = gw_traits_of(window, glyph) + 1U + 2U * window->group;
    window->digest |= gw_table_quickly(window, at) | (uint32_t)gw_table_quickly(window, at + 1U)
                                                         << GWF_GROUP;
}

/* Exchanging neighbours a word at a time takes the least stack. */
void gw_slot_move(gw_slot *from, gw_slot *to) {
    while (from != to) {
        gw_quad *pair = (gw_quad *)(void *)(from < to ? from++ : --from);
        for (size_t i = 0; i < SLOT_QUADS; i++) {
            uint32_t first = pair[i];
            pair[i] = pair[SLOT_QUADS + i];
            pair[SLOT_QUADS + i] = first;
        }
    }
}

bool gw_slot_double(gw_window *window, gw_slot *slot) {
    if (window->count == GW_WINDOW_SLOTS) {
        window->has_overflowed = true;
        return false;
    }
    gw_slot *spare = &window->slots[window->count++];
    *spare = *slot;
    gw_slot_move(spare, slot);
    return true;
}

void gw_slot_remove(gw_window *window, gw_slot *slot) {
    gw_slot_move(slot, &window->slots[--window->count]);
}
