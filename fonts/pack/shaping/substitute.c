/* Rules that exchange glyphs, and what that does to clusters. */
#include "fonts/pack/shaping/window.h"

#define COMPONENTS_MAX 7U
#define KEPT_FLAGS ((1U << GW_SLOT_COMPONENT_SHIFT) - 1U)

/* Whatever a font puts in place of an invisible character is to be seen. */
static void set_glyph(gw_window *window, gw_slot *slot, unsigned glyph) {
    slot->glyph = (uint16_t)glyph;
    slot->flags &= (uint8_t)~GW_SLOT_INVISIBLE;
    gw_digest_glyph(window, slot->glyph);
}

static void set_component(gw_slot *slot, unsigned component) {
    component = component < COMPONENTS_MAX ? component : COMPONENTS_MAX;
    slot->flags = (uint8_t)((slot->flags & KEPT_FLAGS) | component << GW_SLOT_COMPONENT_SHIFT);
}

void gw_replace(gw_window *window, gw_slot *slot, unsigned operands) {
    unsigned count = gw_table(window, operands);
    if (count == 0U) {
        gw_slot_remove(window, slot);
    }
    /* The parts of a ligature, or of one of its marks, are not told apart. */
    bool are_numbered = (slot->flags & GW_SLOT_HAS_COMPONENTS) == 0U && gw_component_of(slot) == 0U;
    for (unsigned i = 0; i < count && (i + 1U == count || gw_slot_double(window, slot)); i++) {
        if (count != 1U && gw_component_of(slot) == 0U) {
            slot->flags |= GW_SLOT_MULTIPLIED;
        }
        if (count != 1U && are_numbered) {
            set_component(slot, i);
        }
        set_glyph(window, slot, gw_table(window, ++operands) + (i == 0U ? slot->glyph : 0U));
        slot++;
    }
}

static unsigned count_components(gw_window *window, const gw_slot *slot) {
    return (slot->flags & GW_SLOT_HAS_COMPONENTS) != 0U && gw_class_of(window, slot) == GWF_LIGATURE
               ? (unsigned)slot->flags >> GW_SLOT_COMPONENT_SHIFT
               : 1U;
}

/* A letter that only takes in marks, or marks that become one, have no components to speak of. */
static bool makes_components(gw_window *window, size_t at, const gw_match *match) {
    for (size_t i = at + 1U; i <= match->last; i++) {
        if ((match->inputs >> i & 1U) != 0U && gw_class_of(window, &window->slots[i]) != GWF_MARK) {
            return true;
        }
    }
    gwf_class first = gw_class_of(window, &window->slots[at]);
    return first != GWF_BASE && first != GWF_MARK;
}

/* Tells the marks among and behind the inputs which component of the ligature is theirs. */
static void number_components(gw_window *window, size_t at, const gw_match *match) {
    unsigned before = 0;
    unsigned own = 0; /* The components of the input last passed. */
    for (size_t i = at; i < window->count; i++) {
        gw_slot *slot = &window->slots[i];
        unsigned component = gw_component_of(slot);
        if ((match->inputs >> i & 1U) != 0U) {
            before += own;
            own = count_components(window, slot);
        } else if (i < match->last || component != 0U) {
            slot->flags &= (uint8_t) ~(GW_SLOT_HAS_COMPONENTS | GW_SLOT_MULTIPLIED);
            set_component(slot, before + (component != 0U && component < own ? component : own));
        } else {
            break;
        }
    }
    window->slots[at].flags |= GW_SLOT_HAS_COMPONENTS;
    set_component(&window->slots[at], before + own);
}

void gw_merge(gw_window *window, const gw_slot *first, const gw_slot *last) {
    uint8_t low = first->cluster;
    uint8_t high = low;
    while (first++ != last) {
        low = first->cluster < low ? first->cluster : low;
        high = first->cluster > high ? first->cluster : high;
    }
    for (size_t i = 0; i < window->count && low != high; i++) {
        gw_slot *slot = &window->slots[i];
        slot->cluster = slot->cluster > low && slot->cluster <= high ? low : slot->cluster;
    }
}

void gw_ligate(gw_window *window, size_t at, const gw_match *match) {
    gw_slot *first = &window->slots[at];
    gw_merge(window, first, &window->slots[match->last]);
    if (makes_components(window, at, match)) {
        number_components(window, at, match);
    } else if ((first->flags & (GW_SLOT_MULTIPLIED | GW_SLOT_HAS_COMPONENTS)) ==
               GW_SLOT_MULTIPLIED) {
        set_component(first, 0);
    }
    first->flags = (uint8_t)((first->flags & ~GW_SLOT_MULTIPLIED) | GW_SLOT_LIGATED);
    set_glyph(window, first, gw_table(window, match->operands));
    for (size_t i = match->last; i > at; i--) {
        if ((match->inputs >> i & 1U) != 0U) {
            gw_slot_remove(window, &window->slots[i]);
        }
    }
}

void gw_merge_clusters(gw_window *window) {
    for (size_t i = 1; i < window->count; i++) {
        const gw_slot *slot = &window->slots[i];
        if (slot->cluster < slot[-1].cluster) {
            gw_merge(window, slot - 1, slot);
        }
    }
}
