/*
 * Takes the window through a script's steps. Most cannot apply to any one word, and the digest of
 * its glyphs' traits says which, so that those are never read.
 */
#include "fonts/pack/shaping/window.h"

/* Far more rules than any font tries on a window. */
#define TRIES_MAX 8000U

GW_INLINE bool may_try(gw_window *window) {
    if (window->tries_left == 0U) {
        return false;
    }
    window->tries_left--;
    return true;
}

/* Returns false if the rule turns out not to apply. */
GW_INLINE bool act(gw_window *window, size_t at, const gw_match *match) {
    switch (match->action) {
    case GWF_REPLACE:
        gw_replace(window, &window->slots[at], match->operands);
        return true;
    case GWF_LIGATE:
        gw_ligate(window, at, match);
        return true;
    case GWF_CALL:
        return true;
    case GWF_ADJUST:
        gw_adjust(window, match);
        return true;
    case GWF_DOUBT:
        window->is_doubtful = true;
        return false;
    default:
        return gw_attach(window, &window->slots[at], match);
    }
}

/* Carries out the first of the rules that applies, but for its calls. */
GW_INLINE bool apply_first(gw_window *window, unsigned rules, size_t at, gw_match *match) {
    for (unsigned rule; (rule = gw_table_quickly(window, rules++)) != 0U && may_try(window);) {
        if (gw_rule_matches(window, rule, at, match) && act(window, at, match)) {
            return true;
        }
    }
    return false;
}

/* The window has grown or shrunk after the slot `at`. Inputs come and go right behind it. */
GW_INLINE uint32_t follow_change(uint32_t inputs, size_t at, int growth) {
    uint32_t later = inputs >> at >> 1;
    inputs ^= later << at << 1;
    for (; growth > 0; growth--) {
        later = later << 1 | 1U;
    }
    for (; growth < 0; growth++) {
        later = (later & (later - 1U)) >> 1;
    }
    return inputs | later << at << 1;
}

/* Notes what the rule that has just applied has changed, or has yet to call. */
GW_NOINLINE void follow_rule(gw_window *window, size_t at, int count_before) {
    gw_match *match = &window->matches[window->depth];
    if (window->depth == 0U) {
        window->untouched = (uint8_t)(count_before - match->last - 1);
    }
    for (gw_match *caller = window->matches; caller != match; caller++) {
        caller->inputs = follow_change(caller->inputs, at, window->count - count_before);
    }
    if (match->action == GWF_CALL && window->depth + 1U == GW_MATCHES_MAX) {
        window->is_doubtful = true;
    } else if (match->action == GWF_CALL) {
        match->calls_left = (uint16_t)gw_table(window, match->operands++);
        window->depth++;
    }
}

/* Moves to the slot of the next call that has rules for it, and returns those; or else 0. */
GW_NOINLINE unsigned next_call(gw_window *window, uint8_t *slot) {
    while (window->depth != 0U) {
        gw_match *caller = &window->matches[window->depth - 1U];
        if (caller->calls_left-- == 0U || !may_try(window)) {
            window->depth--;
            continue;
        }
        unsigned index = gw_table(window, caller->operands++);
        unsigned lookup = gw_table(window, gw_table(window, caller->operands++));
        size_t at = 0;
        while (at < window->count && ((caller->inputs >> at & 1U) == 0U || index-- != 0U)) {
            at++;
        }
        unsigned rules = at < window->count
                             ? gw_map_find(window, lookup + GWF_LOOKUP_MAP, window->slots[at].glyph)
                             : 0U;
        if (rules != 0U) {
            window->skips = (uint16_t)gw_table(window, lookup + GWF_LOOKUP_SKIPS);
            *slot = (uint8_t)at;
            return rules;
        }
    }
    return 0;
}

/* Applies a list of rules at the step's slot, with all that they call, and moves past them. */
GW_INLINE void apply_rules(gw_window *window, unsigned rules) {
    window->depth = 0;
    window->untouched = (uint8_t)(window->count - window->at - 1);
    do {
        int count = window->count;
        if (apply_first(window, rules, window->at, &window->matches[window->depth])) {
            follow_rule(window, window->at, count);
        }
    } while (window->depth != 0U && (rules = next_call(window, &window->at)) != 0U);
    if (window->at + window->untouched < window->count) {
        window->at = (uint8_t)(window->count - window->untouched);
    }
}

/* The rules of the step's lookup for its slot, or 0. */
GW_INLINE unsigned rules_for_slot(gw_window *window) {
    const gw_slot *slot = &window->slots[window->at];
    if (window->features != 0U && (slot->features & window->features) == 0U) {
        return 0;
    }
    unsigned rules = gw_map_find(window, window->lookup + GWF_LOOKUP_MAP, slot->glyph);
    if (rules == 0U) {
        return 0;
    }
    window->skips = (uint16_t)gw_table_quickly(window, window->lookup + GWF_LOOKUP_SKIPS);
    return gw_lookup_skips(window, slot) ? 0U : rules;
}

GW_INLINE void run_lookup(gw_window *window) {
    window->count_before = window->count;
    window->at = gw_step_has(window, GWF_STEP_BACKWARDS) ? (uint8_t)(window->count - 1U) : 0U;
    while (window->at < window->count && window->tries_left != 0U) {
        unsigned rules = rules_for_slot(window);
        if (rules != 0U) {
            apply_rules(window, rules);
        } else {
            window->at++;
        }
        if (gw_step_has(window, GWF_STEP_BACKWARDS)) {
            window->at = (uint8_t)(window->at - 2U);
            (void)may_try(window);
        }
    }
}

GW_INLINE void reorder(gw_window *window, gw_slot *first, gw_slot *end) {
    static gw_routine *const routines[] = {
        [GWF_ORDER_INDIC] = gw_order_indic,     [GWF_FINISH_INDIC] = gw_finish_indic,
        [GWF_ORDER_KHMER] = gw_order_khmer,     [GWF_ORDER_MYANMAR] = gw_order_myanmar,
        [GWF_START_SINHALA] = gw_start_sinhala, [GWF_ORDER_SINHALA] = gw_order_sinhala};
    if (end - first > 1 && (first->syllable & 1U) != 0U) {
        routines[window->lookup](window, first, end);
    }
}

GW_INLINE void run_routine(gw_window *window) {
    gw_slot *slot = window->slots;
    if (window->lookup == GWF_JOIN) {
        gw_join(window);
    } else if (window->lookup > GWF_JOIN) {
        for (; slot != gw_window_end(window); slot++) {
            slot->x = slot->y = slot->extra_advance = slot->link = 0;
        }
    } else {
        while (slot != gw_window_end(window)) {
            gw_slot *first = slot;
            while (++slot != gw_window_end(window) && slot->syllable == first->syllable) {
            }
            reorder(window, first, slot);
        }
    }
}

/* Takes up the group's next step that may apply, if any. A step adds its glyphs to the digest. */
GW_NOINLINE bool next_step(gw_window *window) {
    uint32_t due = (window->digest & window->digest >> GWF_GROUP) >> window->step;
    for (unsigned index = window->step; due != 0U; due >>= 1, index++) {
        if ((due & 1U) == 0U) {
            continue;
        }
        unsigned step = gw_table_quickly(window, GWF_SCRIPT_STEPS) +
                        (window->group * GWF_GROUP + index) * GWF_STEP_SIZE;
        unsigned flags = gw_table_quickly(window, step + GWF_STEP_FLAGS);
        if ((flags >> window->variant & 1U) != 0U) {
            window->step = (uint8_t)(index + 1U);
            window->manner = (uint8_t)(flags >> 8);
            window->lookup = (uint16_t)gw_table_quickly(window, step + GWF_STEP_LOOKUP);
            unsigned reach = gw_table_quickly(window, step + GWF_STEP_REACH);
            window->features = (uint8_t)reach;
            window->invisibles = (uint8_t)(reach >> 8);
            return true;
        }
    }
    return false;
}

GW_NOINLINE bool start_group(gw_window *window) {
    if (window->group == GWF_GROUPS_MAX ||
        window->group >= gw_table_quickly(window, GWF_SCRIPT_GROUP_COUNT)) {
        return false;
    }
    window->step = 0;
    window->digest = 0;
    for (const gw_slot *slot = window->slots; slot != gw_window_end(window); slot++) {
        gw_digest_glyph(window, slot->glyph);
    }
    return true;
}

void gw_window_shape(gw_window *window) {
    window->tries_left = TRIES_MAX;
    for (window->group = 0; start_group(window); window->group++) {
        while (next_step(window)) {
            if (gw_step_has(window, GWF_STEP_IS_ROUTINE)) {
                run_routine(window);
            } else {
                run_lookup(window);
            }
        }
    }
    window->is_doubtful |= window->tries_left == 0U;
}
