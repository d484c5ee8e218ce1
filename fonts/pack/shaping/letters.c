/* From characters to the window's first glyphs: normalised as fonts expect, and in syllables. */
#include "fonts/pack/shaping/window.h"

uint32_t gw_word_next(const gw_word *word, size_t *at) {
    const uint8_t *text = (const uint8_t *)word->text;
    size_t next = *at;
    uint32_t code_point = text[next++];
    uint32_t lead_bit = 0x40;
    if (code_point >= 0xC0U) {
        code_point &= 0x7FU;
        for (; (code_point & lead_bit) != 0U && next < word->length; lead_bit <<= 5) {
            code_point = (code_point & ~lead_bit) << 6 | (text[next++] & 0x3FU);
        }
    }
    *at = next;
    return code_point;
}

unsigned gw_letter_find(gw_window *window, uint32_t code_point) {
    unsigned range = gw_table_quickly(window, GWF_SCRIPT_RANGES);
    for (uint8_t left = UINT8_MAX; left != 0U; left--, range += GWF_RANGE_SIZE) {
        unsigned count = gw_table_quickly(window, range + GWF_RANGE_COUNT);
        uint32_t index = code_point - gw_table_quickly(window, range + GWF_RANGE_FIRST);
        if (index < count) {
            return gw_table_quickly(window, gw_table_quickly(window, range + GWF_RANGE_LETTERS) +
                                                (unsigned)index);
        }
        if (count == 0U) {
            break;
        }
    }
    return 0;
}

/* Fills all of a slot but its cluster, and returns the letter's flags. */
static unsigned fill_slot(gw_window *window, gw_slot *slot, unsigned letter) {
    unsigned flags = gw_table_quickly(window, letter + GWF_LETTER_FLAGS);
    slot->glyph = (uint16_t)gw_table_quickly(window, letter + GWF_LETTER_GLYPH);
    slot->flags = flags & GW_SLOT_INVISIBLE;
    unsigned pair = gw_table_quickly(window, letter + GWF_LETTER_ROLE_AND_PLACE);
    slot->role = (uint8_t)pair;
    slot->place = (uint8_t)(pair >> 8);
    pair = gw_table_quickly(window, letter + GWF_LETTER_ORDER_AND_SYMBOL);
    slot->order = (uint8_t)pair;
    slot->symbol = (uint8_t)(pair >> 8);
    window->is_doubtful |= (flags & GWF_DOUBTFUL) != 0U;
    return flags;
}

unsigned gw_letter_in_context(gw_window *window, unsigned letter) {
    unsigned context = gw_table_quickly(window, letter + GWF_LETTER_CONTEXTS);
    if (context != 0U && gw_table(window, context + GWF_CONTEXT_LAST) == 0U) {
        return window->has_marks ? letter : gw_table(window, context + GWF_CONTEXT_LETTER);
    }
    if (context == 0U || window->count == 0U) {
        return letter;
    }
    uint8_t order = (uint8_t)gw_table(window, letter + GWF_LETTER_ORDER_AND_SYMBOL);
    gw_slot *last = &window->slots[window->count - 1U];
    while (last != window->slots && order != 0U && last->order != 0U && last->order != order) {
        last--;
    }
    for (uint8_t left = UINT8_MAX; left != 0U; left--, context += GWF_CONTEXT_SIZE) {
        unsigned reading = gw_table_quickly(window, context + GWF_CONTEXT_LETTER);
        if (reading == 0U) {
            break;
        }
        if (gw_table_quickly(window, context + GWF_CONTEXT_LAST) != last->glyph) {
            continue;
        }
        unsigned earlier = gw_table(window, context + GWF_CONTEXT_EARLIER);
        if (earlier != 0U && (last == window->slots || last[-1].glyph != earlier)) {
            continue;
        }
        if (gw_table(window, context + GWF_CONTEXT_REPLACES) == 0U) {
            return reading;
        }
        (void)fill_slot(window, last, reading);
        return gw_table(window, reading + GWF_LETTER_NEXT);
    }
    return letter;
}

/*
 * Whether the slot's cluster has nothing to show, and goes to the letter after it. In HarfBuzz it
 * does at the start of a word, and anywhere from right to left.
 */
GW_INLINE bool hands_on(const gw_window *window, const gw_slot *last) {
    const gw_slot *slot = last;
    while (slot != window->slots && slot->flags != GWF_VISIBLE) {
        slot--;
    }
    return slot->flags != GWF_VISIBLE ||
           (slot->cluster != last->cluster && (window->habits & GWF_RIGHT_TO_LEFT) != 0U);
}

GW_INLINE bool is_first_of_order(const gw_window *window, const gw_slot *mark) {
    const gw_slot *slot = mark - 1;
    while (slot != window->slots && slot->order > mark->order) {
        slot--;
    }
    return slot->order != mark->order;
}

/* Marks are sorted by their order as they come. */
GW_INLINE void add_part(gw_window *window, unsigned letter, size_t cluster) {
    gw_slot *slot = &window->slots[window->count++];
    unsigned flags = fill_slot(window, slot, letter);
    slot->cluster = (uint8_t)cluster;
    if (slot == window->slots || ((flags & GWF_CONTINUES) == 0U && !hands_on(window, slot - 1))) {
        return;
    }
    slot->cluster = slot[-1].cluster;
    if ((flags & GWF_MODIFIES) != 0U && is_first_of_order(window, slot)) {
        slot->order = (uint8_t)(slot->order - GWF_MODIFIER_LEAD);
    }
    gw_slot *to = slot;
    while (to != window->slots &&
           ((flags & GWF_LEAPS) != 0U ? to[-1].role == GWF_ROLE_ABOVE
                                      : slot->order != 0U && to[-1].order > slot->order)) {
        to--;
    }
    if (to != slot) {
        gw_slot_move(slot, to);
    }
}

void gw_letter_add(gw_window *window, unsigned letter, size_t cluster) {
    for (; letter != 0U; letter = gw_table_quickly(window, letter + GWF_LETTER_NEXT)) {
        if (window->count == GW_WINDOW_SLOTS) {
            window->has_overflowed = true;
            return;
        }
        add_part(window, letter, cluster);
    }
}

/* A syllable that lacks a base gets a dotted circle for one. Returns how many slots that added. */
GW_INLINE size_t mend_syllable(gw_window *window, gw_slot *first, const gw_slot *end) {
    unsigned circle = gw_table(window, GWF_SCRIPT_DOTTED_CIRCLE);
    gw_slot *slot = first->role == GWF_ROLE_REPH && first + 1 != end ? first + 1 : first;
    if (circle == 0U || !gw_slot_double(window, slot)) {
        return 0;
    }
    if (slot->role == GWF_ROLE_REPH) {
        slot++;
    }
    (void)fill_slot(window, slot, circle);
    return 1;
}

/* Each syllable is the longest that the grammar allows, or else one letter. */
void gw_find_syllables(gw_window *window) {
    unsigned start = gw_table_quickly(window, GWF_SCRIPT_GRAMMAR);
    unsigned number = 0;
    for (gw_slot *first = window->slots; first != window->slots + window->count; number += 2U) {
        gw_slot *end = first + 1;
        unsigned kind = GWF_FIXED;
        unsigned state = start;
        for (gw_slot *slot = first;
             slot != window->slots + window->count &&
             (state = gw_table_quickly(window, state + 1U + slot->symbol));) {
            unsigned so_far = gw_table_quickly(window, state);
            slot++;
            if (so_far != GWF_UNFINISHED) {
                kind = so_far;
                end = slot;
            }
        }
        if (kind == GWF_BROKEN) {
            end += mend_syllable(window, first, end);
        }
        for (; first != end; first++) {
            first->features = 0;
            first->syllable = (uint8_t)(number + (kind != GWF_FIXED));
        }
    }
}
