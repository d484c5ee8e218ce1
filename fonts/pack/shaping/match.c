/* Whether a rule's glyphs stand in the window. */
#include "fonts/pack/shaping/window.h"

/*
 * HarfBuzz, which is the judge, keeps a rule's context within the syllable only as long as it has
 * not moved from the rule's first glyph.
 */
GW_INLINE bool is_confined(const gw_window *window, unsigned part, bool has_one_input) {
    return gw_step_has(window, GWF_STEP_IN_SYLLABLE) &&
           (part == GWF_INPUT ||
            (part == GWF_AHEAD ? has_one_input : window->count == window->count_before));
}

/* Marks on different components of a ligature have nothing to do with each other. */
GW_INLINE bool can_be_input(const gw_window *window, const gw_slot *first, const gw_slot *slot) {
    return (window->features == 0U || (slot->features & window->features) != 0U) &&
           (gw_component_of(first) == 0U || gw_component_of(first) == gw_component_of(slot));
}

bool gw_rule_matches(gw_window *window, unsigned rule, size_t at, gw_match *match) {
    const gw_slot *first = &window->slots[at];
    unsigned head = gw_table_quickly(window, rule++);
    match->inputs = UINT32_C(1) << at;
    match->last = (uint8_t)at;
    for (unsigned part = GWF_INPUT; part != GWF_PARTS; part++, head >>= GWF_PART_BITS) {
        at = part == GWF_BEHIND ? (size_t)(first - window->slots) : at;
        while ((head & GWF_PART_MAX) != 0U) {
            at = part == GWF_BEHIND ? at - 1U : at + 1U;
            if (at >= window->count) {
                return false;
            }
            const gw_slot *slot = &window->slots[at];
            if (gw_lookup_skips(window, slot)) {
                continue;
            }
            if (gw_glyph_is(window, slot->glyph, gw_table_quickly(window, rule)) &&
                (slot->syllable == first->syllable ||
                 !is_confined(window, part, first == &window->slots[match->last])) &&
                (part != GWF_INPUT || can_be_input(window, first, slot))) {
                head--;
                rule++;
                if (part == GWF_INPUT) {
                    match->inputs |= UINT32_C(1) << at;
                    match->last = (uint8_t)at;
                }
                continue;
            }
            unsigned passed = part == GWF_INPUT ? window->invisibles : window->invisibles >> 4U;
            if ((passed >> (slot->flags & GW_SLOT_INVISIBLE) & 1U) == 0U) {
                return false;
            }
        }
    }
    match->action = (uint8_t)head;
    match->operands = (uint16_t)rule;
    return true;
}
