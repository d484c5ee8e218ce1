/* The routines that do what a script expects of the shaper, and not of the font. */
#include "fonts/pack/shaping/window.h"

unsigned gw_forms_of(gw_window *window, const gw_slot *slot) {
    unsigned groups = gw_table_quickly(window, GWF_SCRIPT_GROUP_COUNT);
    return gw_table(window, gw_traits_of(window, slot->glyph) + 1U + 2U * groups + window->variant);
}

/* The sort is stable, but each further vowel on the left goes outside the one before it. */
void gw_sort_by_place(gw_slot *first, gw_slot *end) {
    for (gw_slot *slot = first + 1; slot < end; slot++) {
        bool is_outer = slot->place == GWF_AT_LEFT_VOWEL && gw_began_as(slot, GW_VOWEL_SIGNS);
        gw_slot *to = slot;
        while (to != first && to[-1].place + is_outer > slot->place) {
            to--;
        }
        if (to != slot) {
            gw_slot_move(slot, to);
        }
    }
}

/* A subscript ro goes to the front, and a vowel on the left in front of that. */
void gw_order_khmer(gw_window *window, gw_slot *first, gw_slot *end) {
    (void)window;
    unsigned subscripts = 0;
    for (gw_slot *slot = first + 1; slot != end; slot++) {
        slot->features = GWF_FOR_BELOW | GWF_FOR_POST_BASE;
    }
    for (gw_slot *slot = first + 1; slot != end; slot++) {
        if (slot->place == GWF_AT_LEFT_VOWEL) {
            gw_slot_move(slot, first);
        } else if (slot->role == GWF_ROLE_HALANT && slot + 1 != end && subscripts++ <= 2U &&
                   slot[1].role == GWF_ROLE_RA) {
            for (gw_slot *rest = slot; rest != end; rest++) {
                int feature = rest < slot + 2 ? GWF_FOR_PRE_BASE : GWF_FOR_AFTER_RA;
                rest->features = (uint8_t)(rest->features | feature);
            }
            gw_slot_move(slot, first);
            gw_slot_move(++slot, first + 1);
            subscripts = 2;
        }
    }
}

/*
 * A kinzi goes behind the base, a medial ra before it and a left vowel before that. An anusvara
 * goes before the vowels below.
 */
void gw_order_myanmar(gw_window *window, gw_slot *first, gw_slot *end) {
    (void)window;
    bool has_kinzi = end - first >= 3 && first[0].role == GWF_ROLE_RA &&
                     first[1].role == GWF_ROLE_ASAT && first[2].role == GWF_ROLE_HALANT;
    gw_slot *slot = has_kinzi ? first + 3 : first;
    gw_slot *base = slot;
    while (base != end && !gw_plays(base, GW_CONSONANTS)) {
        base++;
    }
    base = base != end ? base : first;
    uint8_t place = GWF_AT_AFTER_BASE;
    for (gw_slot *kinzi = first; kinzi != slot; kinzi++) {
        kinzi->place = place;
    }
    base = base < slot ? slot : base;
    for (; slot != end; slot++) {
        if (slot <= base) {
            slot->place = slot == base ? GWF_AT_BASE : GWF_AT_PRE_BASE;
        } else if (place == GWF_AT_BELOW && slot->role == GWF_ROLE_ACCENT) {
            slot->place = GWF_AT_BEFORE_BELOW;
        } else if (slot->place > GWF_AT_PRE_BASE) {
            if (place == (slot->place == GWF_AT_BELOW ? GWF_AT_AFTER_BASE : GWF_AT_BELOW)) {
                place = place == GWF_AT_BELOW ? GWF_AT_AFTER_BELOW : GWF_AT_BELOW;
            }
            slot->place = place;
        }
    }
    gw_sort_by_place(first, end);
}

void gw_start_sinhala(gw_window *window, gw_slot *first, gw_slot *end) {
    if (end - first >= 3 && gw_plays(first, GW_CONSONANTS) && first[1].role == GWF_ROLE_HALANT &&
        first[2].role == GWF_ROLE_JOINER && (gw_forms_of(window, first) & GWF_FORM_REPH) != 0U) {
        first[0].features = first[1].features = first[2].features = GWF_FOR_REPH;
    }
}

/* A repaya goes behind its consonants, and a left vowel before those that no al-lakuna ends. */
void gw_order_sinhala(gw_window *window, gw_slot *first, gw_slot *end) {
    (void)window;
    const uint32_t signs = GW_VOWEL_SIGNS | GW_ROLE(MODIFIER) | GW_ROLE(ACCENT);
    if (first->features == GWF_FOR_REPH && (first->flags & GW_SLOT_LIGATED) != 0U) {
        gw_slot *to = first;
        while (to + 1 != end && !gw_began_as(to + 1, signs) && !gw_plays(to + 1, GW_ROLE(HALANT))) {
            to++;
        }
        gw_slot_move(first, to);
    }
    for (gw_slot *slot = first; slot != end; slot++) {
        if (gw_plays(slot, GW_ROLE(HALANT))) {
            first = slot + 1;
        } else if (slot->place == GWF_AT_LEFT_VOWEL) {
            gw_slot_move(slot, first);
        }
    }
}

void gw_join(gw_window *window) {
    gw_slot *open = NULL; /* The letter before, if it joins to what follows. */
    for (gw_slot *slot = window->slots; slot != window->slots + window->count; slot++) {
        if (slot->role == GWF_ROLE_TRANSPARENT) {
            continue;
        }
        if (slot->role != GWF_ROLE_NONE) {
            slot->features = open != NULL ? GWF_FOR_FINAL : GWF_FOR_ISOLATED;
            if (open != NULL) {
                open->features = open->features == GWF_FOR_FINAL ? GWF_FOR_MEDIAL : GWF_FOR_INITIAL;
            }
        }
        open = slot->role == GWF_ROLE_JOINS_BOTH ? slot : NULL;
    }
}
