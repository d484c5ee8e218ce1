/*
 * The two reorderings of OpenType's model for the scripts of India. The first finds a syllable's
 * base, sorts the rest round it and says which forms each glyph may take. Once the font has made
 * those forms, the second moves the glyphs whose places depend on them.
 */
#include "fonts/pack/shaping/window.h"

GW_INLINE bool has_habit(const gw_window *window, unsigned habit) {
    return (window->habits & habit) != 0U;
}

static bool is_halant(const gw_slot *slot) {
    return gw_plays(slot, GW_ROLE(HALANT));
}

static bool is_joiner(const gw_slot *slot) {
    return gw_plays(slot, GW_JOINERS);
}

static bool is_consonant(const gw_slot *slot) {
    return gw_plays(slot, GW_CONSONANTS);
}

/* Whether the font made one glyph of this and those after it. */
static bool is_formed(const gw_slot *slot) {
    return (slot->flags & (GW_SLOT_LIGATED | GW_SLOT_MULTIPLIED)) == GW_SLOT_LIGATED;
}

/* Past what could become a reph, or `first` if nothing could. */
GW_INLINE gw_slot *skip_reph(gw_window *window, gw_slot *first, const gw_slot *end) {
    gw_slot *slot = first + 1;
    if (first->role != GWF_ROLE_REPH) {
        if (end - first < 3 || first[1].role != GWF_ROLE_HALANT ||
            (has_habit(window, GWF_REPH_NEEDS_JOINER) ? first[2].role != GWF_ROLE_JOINER
                                                      : is_joiner(first + 2)) ||
            (gw_forms_of(window, first) & GWF_FORM_REPH) == 0U) {
            return first;
        }
        slot++;
    }
    while (slot != end && is_joiner(slot)) {
        slot++;
    }
    return slot;
}

/*
 * The last consonant that has no form below or behind a base; or `none`. A halant and a ZWJ ask for
 * a half form, so the base is not before them.
 */
GW_INLINE gw_slot *find_base(gw_window *window, const gw_slot *limit, gw_slot *end, gw_slot *none) {
    gw_slot *base = none;
    bool has_below = false;
    gw_slot *slot = end;
    do {
        slot--;
        if (is_consonant(slot)) {
            base = slot;
            if (slot > limit && slot->place == GWF_AT_BASE) {
                slot->place = gw_forms_of(window, slot) & GWF_FORM_PLACE;
            }
            has_below |= slot->place == GWF_AT_BELOW;
            if (slot->place != GWF_AT_BELOW && (slot->place != GWF_AT_POST || has_below)) {
                break;
            }
        } else if (slot->role == GWF_ROLE_JOINER && slot != window->slots &&
                   slot[-1].role == GWF_ROLE_HALANT) {
            break;
        }
    } while (slot > limit);
    return base;
}

GW_NOINLINE void trail_halant(const gw_window *window, gw_slot *base, gw_slot *end) {
    gw_slot *halant = base;
    while (++halant < end && halant->role != GWF_ROLE_HALANT) {
    }
    gw_slot *last = end - 1;
    while (last > halant && !is_consonant(last) &&
           !(last->role == GWF_ROLE_HALANT && has_habit(window, GWF_NO_DOUBLE_HALANT))) {
        last--;
    }
    if (last > halant && last->role != GWF_ROLE_HALANT) {
        gw_slot_move(halant, last);
    }
}

/* Signs that have no place of their own go with what they follow, but no halant to the left. */
GW_INLINE void attach_signs(gw_slot *first, const gw_slot *end) {
    const uint32_t signs = GW_JOINERS | GW_ROLE(NUKTA) | GW_ROLE(MEDIAL) | GW_ROLE(HALANT);
    uint8_t place = GWF_AT_START;
    uint8_t halants_place = place;
    for (gw_slot *slot = first; slot != end; slot++) {
        if (gw_began_as(slot, signs)) {
            slot->place = slot->role == GWF_ROLE_HALANT ? halants_place : place;
        } else if (slot->place != GWF_AT_MODIFIER) {
            place = slot->place;
            halants_place = place != GWF_AT_LEFT_VOWEL ? place : halants_place;
            if (slot->role == GWF_ROLE_LATE_VOWEL_SIGN && slot != first &&
                slot[-1].role == GWF_ROLE_MODIFIER) {
                slot[-1].place = place;
            }
        }
    }
}

/* Behind the base, though, a consonant takes along the signs that lead up to it. */
GW_INLINE void attach_to_later_consonants(gw_slot *base, const gw_slot *end) {
    gw_slot *taken = base;
    for (gw_slot *slot = base + 1; slot < end; slot++) {
        if (is_consonant(slot)) {
            while (++taken != slot) {
                taken->place = taken->place < GWF_AT_MODIFIER ? slot->place : taken->place;
            }
        } else if (gw_began_as(slot, GW_VOWEL_SIGNS)) {
            taken = slot;
        }
    }
}

/* Offers the font the first pair behind the base that it can turn into a form before the base. */
GW_INLINE void offer_pre_base_form(gw_window *window, gw_slot *base, const gw_slot *end) {
    for (gw_slot *slot = base + 1; end - slot >= 2; slot++) {
        if ((slot[0].role == GWF_ROLE_HALANT &&
             (gw_forms_of(window, slot + 1) & GWF_FORM_PRE_BASE_AFTER_HALANT) != 0U) ||
            (slot[1].role == GWF_ROLE_HALANT &&
             (gw_forms_of(window, slot) & GWF_FORM_PRE_BASE_BEFORE_HALANT) != 0U)) {
            slot[0].features |= GWF_FOR_PRE_BASE;
            slot[1].features |= GWF_FOR_PRE_BASE;
            return;
        }
    }
}

/* A ZWNJ keeps the consonant before it whole. */
GW_NOINLINE void forbid_half_form(const gw_slot *first, gw_slot *slot) {
    do {
        (--slot)->features &= (uint8_t)~GWF_FOR_HALF;
    } while (slot != first && !is_consonant(slot));
}

GW_INLINE void offer_forms(gw_window *window, gw_slot *first, gw_slot *end) {
    unsigned early = GWF_FOR_HALF | (has_habit(window, GWF_EARLY_BELOW_FORMS) ? GWF_FOR_BELOW : 0);
    gw_slot *base = first;
    for (; base != end && base->place != GWF_AT_BASE; base++) {
        base->features = (uint8_t)(early | (base->place == GWF_AT_REPH ? GWF_FOR_REPH : 0));
    }
    for (gw_slot *slot = first + 1; slot != end; slot++) {
        if (slot > base) {
            slot->features = GWF_FOR_BELOW | GWF_FOR_POST_BASE;
        } else if (has_habit(window, GWF_EARLY_BELOW_RA) && slot[-1].role == GWF_ROLE_RA &&
                   slot->role == GWF_ROLE_HALANT &&
                   (slot + 1 == end || slot[1].role != GWF_ROLE_JOINER)) {
            slot[-1].features |= GWF_FOR_BELOW;
            slot->features |= GWF_FOR_BELOW;
        }
        if (slot->role == GWF_ROLE_NON_JOINER) {
            forbid_half_form(first, slot);
        }
    }
    if (base != end) {
        offer_pre_base_form(window, base, end);
    }
}

void gw_order_indic(gw_window *window, gw_slot *first, gw_slot *end) {
    if (has_habit(window, GWF_JOINER_LEADS) && end - first >= 3 && gw_plays(first, GW_ROLE(RA)) &&
        is_halant(first + 1) && first[2].role == GWF_ROLE_JOINER) {
        gw_slot_move(first + 2, first + 1);
    }
    gw_slot *limit = skip_reph(window, first, end);
    gw_slot *base = find_base(window, limit, end, limit != first ? first : end);
    for (gw_slot *slot = first; slot != base; slot++) {
        slot->place = slot->place < GWF_AT_PRE_BASE ? slot->place : GWF_AT_PRE_BASE;
    }
    if (base != end) {
        base->place = GWF_AT_BASE;
    }
    /* With no other consonant, the ra is the base after all. */
    if (limit != first && (base != first || limit - first > 2)) {
        first->place = GWF_AT_REPH;
    }
    if (base != end && has_habit(window, GWF_HALANT_TRAILS)) {
        trail_halant(window, base, end);
        gw_merge(window, base, end - 1);
    }
    attach_signs(first, end);
    if (base != end) {
        attach_to_later_consonants(base, end);
    }
    gw_sort_by_place(first, end);
    offer_forms(window, first, end);
}

/* The glyph behind the base that was offered a form before it, or `end`. */
static gw_slot *find_pre_base_form(gw_slot *base, gw_slot *end) {
    while (base != end && ++base != end && (base->features & GWF_FOR_PRE_BASE) == 0U) {
    }
    return base;
}

GW_INLINE gw_slot *skip_joiners(gw_slot *slot, const gw_slot *end) {
    while (slot != end && is_joiner(slot)) {
        slot++;
    }
    return slot;
}

/* A consonant that was meant to take a form, and did not, is the base instead. */
GW_INLINE gw_slot *skip_unformed(const gw_window *window, gw_slot *base, gw_slot *end) {
    gw_slot *slot = find_pre_base_form(base, end);
    if (slot != end && !is_formed(slot)) {
        for (base = slot; slot != end; slot++) {
            slot->features &= (uint8_t)~GWF_FOR_PRE_BASE;
        }
        while (base + 1 != end && is_halant(base)) {
            base++;
        }
        base->place = GWF_AT_BASE;
    }
    for (slot = base; has_habit(window, GWF_UNFORMED_IS_BASE);) {
        slot = skip_joiners(slot + 1, end);
        if (slot == end || !is_halant(slot) || (slot = skip_joiners(slot + 1, end)) == end) {
            break;
        }
        if (is_consonant(slot) && slot->place == GWF_AT_BELOW) {
            base = slot;
            base->place = GWF_AT_BASE;
        }
    }
    return base;
}

/* The base may have gone into a ligature. Returns `end` if there is none. */
GW_INLINE gw_slot *find_base_again(const gw_window *window, gw_slot *first, gw_slot *end) {
    gw_slot *base = first;
    while (base != end && base->place < GWF_AT_BASE) {
        base++;
    }
    if (base != end) {
        base = skip_unformed(window, base, end);
        base -= base != first && base->place > GWF_AT_BASE ? 1 : 0;
    } else if (gw_plays(end - 1, GW_ROLE(JOINER))) {
        base--;
    }
    while (base != end && base != first && gw_plays(base, GW_ROLE(NUKTA) | GW_ROLE(HALANT))) {
        base--;
    }
    return base;
}

/* A left vowel stands before the half forms, but behind a consonant whose halant still shows. */
GW_NOINLINE void move_left_vowels(const gw_window *window, gw_slot *first, gw_slot *to) {
    for (; to != first && !has_habit(window, GWF_NO_HALF_FORMS); to--) {
        if (gw_plays(to, GW_VOWEL_SIGNS)) {
            return;
        }
        if (is_halant(to) && to[1].role != GWF_ROLE_JOINER) {
            break;
        }
    }
    for (gw_slot *slot = to; slot != first && to->place != GWF_AT_LEFT_VOWEL;) {
        if ((--slot)->place == GWF_AT_LEFT_VOWEL) {
            gw_slot_move(slot, to--);
        }
    }
}

/* A reph stands behind the first halant that still shows, or else where its script has it. */
GW_NOINLINE gw_slot *place_of_reph(gw_window *window, gw_slot *first, gw_slot *base, gw_slot *end) {
    for (gw_slot *slot = first + 1; slot < base; slot++) {
        if (is_halant(slot)) {
            return slot + 1 < base && is_joiner(slot + 1) ? slot + 1 : slot;
        }
    }
    unsigned last_passed = gw_table(window, GWF_SCRIPT_REPH_PLACE);
    gw_slot *slot = base;
    if (last_passed != GWF_AT_END && base != end) {
        while (slot + 1 != end && slot[1].place <= last_passed) {
            slot++;
        }
        return slot;
    }
    for (slot = end - 1; slot != first && slot->place == GWF_AT_MODIFIER;) {
        slot--;
    }
    /* A halant behind a vowel sign stays last. */
    for (gw_slot *sign = is_halant(slot) ? base : end; sign < slot; sign++) {
        slot -= sign != base && gw_began_as(sign, GW_VOWEL_SIGNS) ? 1 : 0;
    }
    return slot;
}

GW_NOINLINE void move_pre_base_form(const gw_window *window, const gw_slot *first, gw_slot *to,
                                    gw_slot *form) {
    while (to != first && !has_habit(window, GWF_NO_HALF_FORMS) &&
           !gw_plays(to - 1, GW_VOWEL_SIGNS | GW_ROLE(HALANT))) {
        to--;
    }
    gw_slot_move(form, to != first && is_halant(to - 1) && is_joiner(to) ? to + 1 : to);
}

/* A font may take a halant into a ligature and then give it back. */
GW_INLINE void recover_halants(gw_window *window, gw_slot *first, const gw_slot *end) {
    const unsigned both = GW_SLOT_LIGATED | GW_SLOT_MULTIPLIED;
    for (gw_slot *slot = first; slot != end; slot++) {
        if ((slot->flags & both) == both && slot->glyph == gw_table(window, GWF_SCRIPT_VIRAMA)) {
            slot->role = GWF_ROLE_HALANT;
            slot->flags &= (uint8_t)~both;
        }
    }
}

void gw_finish_indic(gw_window *window, gw_slot *first, gw_slot *end) {
    recover_halants(window, first, end);
    gw_slot *base = find_base_again(window, first, end);
    if (base - first > 1) {
        move_left_vowels(window, first, base == end ? base - 2 : base - 1);
    }
    if (first->place == GWF_AT_REPH && (first->role == GWF_ROLE_REPH) != is_formed(first)) {
        gw_slot *to = place_of_reph(window, first, base, end);
        gw_slot_move(first, to);
        base -= base != first && base <= to ? 1 : 0;
    }
    gw_slot *form = find_pre_base_form(base, end);
    if (form != end && is_formed(form)) {
        move_pre_base_form(window, first, base, form);
    }
    if (first == window->slots && first->place == GWF_AT_LEFT_VOWEL) {
        first->features |= GWF_FOR_WORD_START;
    }
}
