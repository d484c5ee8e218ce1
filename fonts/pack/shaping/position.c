/* Rules that move glyphs, and where each glyph ends up. */
#include "fonts/pack/shaping/window.h"

#define IS_CURSIVE 1 /* The lowest bit of a link. */

static int signed_table(gw_window *window, unsigned index) {
    return (int16_t)gw_table(window, index);
}

/* Slots keep small numbers, which only letters some 60 pixels high outgrow. */
static int8_t narrow(gw_window *window, int32_t value) {
    window->is_doubtful |= value < INT8_MIN || value > INT8_MAX;
    return (int8_t)value;
}

GW_INLINE uint32_t record_of(const gw_window *window, const gw_slot *slot) {
    return window->origin - ((uint32_t)window->glyph_count - slot->glyph) * GWF_RECORD_BYTES;
}

static int32_t advance_of(gw_window *window, const gw_slot *slot) {
    uint32_t fields = gw_pack_number(&window->walk, record_of(window, slot) + GWF_RECORD_ADVANCE);
    return (int32_t)(int16_t)fields + slot->extra_advance;
}

void gw_adjust(gw_window *window, const gw_match *match) {
    unsigned operands = match->operands;
    for (size_t i = 0; i <= match->last; i++) {
        gw_slot *slot = &window->slots[i];
        if ((match->inputs >> i & 1U) != 0U) {
            slot->x = narrow(window, (int32_t)slot->x + signed_table(window, operands++));
            slot->y = narrow(window, (int32_t)slot->y + signed_table(window, operands++));
            slot->extra_advance =
                narrow(window, (int32_t)slot->extra_advance + signed_table(window, operands++));
        }
    }
}

/* Of the glyphs that one became, only the first takes marks. */
GW_INLINE bool is_later_part(gw_window *window, const gw_slot *slot) {
    const unsigned kind = GW_SLOT_MULTIPLIED | GW_SLOT_HAS_COMPONENTS;
    return (slot->flags & kind) == GW_SLOT_MULTIPLIED && slot != window->slots &&
           (slot[-1].flags & kind) == GW_SLOT_MULTIPLIED &&
           slot->flags >> GW_SLOT_COMPONENT_SHIFT ==
               (slot[-1].flags >> GW_SLOT_COMPONENT_SHIFT) + 1 &&
           gw_class_of(window, slot - 1) != GWF_MARK;
}

/* The glyph before the slot that the action would hang it on, or NULL. */
GW_INLINE gw_slot *find_partner(gw_window *window, gw_slot *slot, unsigned action) {
    while (slot != window->slots) {
        slot--;
        bool is_passed = action == GWF_ATTACH_TO_BASE
                             ? gw_class_of(window, slot) == GWF_MARK || is_later_part(window, slot)
                             : gw_lookup_skips(window, slot);
        if (!is_passed && !gw_input_passes(window, slot)) {
            return slot;
        }
    }
    return NULL;
}

GW_INLINE bool can_stack(const gw_slot *mark, const gw_slot *below) {
    return gw_component_of(mark) == gw_component_of(below) ||
           ((mark->flags | below->flags) & GW_SLOT_HAS_COMPONENTS) != 0U;
}

/* The slot that this one hangs on, or NULL. */
static gw_slot *parent_of(gw_window *window, const gw_slot *slot) {
    size_t parent = (size_t)((slot - window->slots) + (slot->link - (slot->link & IS_CURSIVE)) / 2);
    return slot->link != 0 && parent < window->count ? &window->slots[parent] : NULL;
}

/* The pen passes from the letter on the left at one anchor, to that on the right at the other. */
GW_NOINLINE void end_at(gw_window *window, gw_slot *left, unsigned anchor) {
    left->extra_advance = 0;
    int32_t advance = (int32_t)signed_table(window, anchor) + left->x;
    left->extra_advance = narrow(window, advance - advance_of(window, left));
}

GW_NOINLINE void start_at(gw_window *window, gw_slot *right, unsigned anchor) {
    int32_t cut = (int32_t)signed_table(window, anchor) + right->x;
    right->extra_advance = narrow(window, right->extra_advance - cut);
    right->x = narrow(window, right->x - cut);
}

/* A letter hangs on one other. A font that wants it on two would need the chain turned round. */
GW_NOINLINE void hang(gw_window *window, gw_slot *child, gw_slot *parent, int32_t rise) {
    if ((child->link & IS_CURSIVE) != 0 && parent_of(window, child) != parent) {
        window->is_doubtful = true;
    }
    if (parent_of(window, parent) == child) {
        parent->link = parent->y = 0;
    }
    child->link = (int8_t)(2 * (parent - child) + IS_CURSIVE);
    child->y = narrow(window, rise);
}

/* Where the partner's anchor for the slot is among the tables, or 0. */
GW_INLINE unsigned find_anchor(gw_window *window, const gw_slot *slot, const gw_slot *partner,
                               unsigned map) {
    unsigned anchors = gw_map_find(window, map, partner->glyph);
    if (anchors == 0U) {
        return 0;
    }
    unsigned count = gw_table(window, anchors);
    unsigned component = gw_component_of(slot);
    unsigned anchor =
        anchors + 2U * (component != 0U && component < count ? component : count) - 1U;
    return gw_table(window, anchor) != GWF_NO_ANCHOR ? anchor : 0U;
}

/* From one coordinate among the tables to another, in whole pixels. */
GW_NOINLINE int32_t measure(gw_window *window, unsigned from, unsigned to, bool is_rounded) {
    const int32_t bias = INT32_C(1) << 20; /* Keeps what is shifted above zero. */
    int32_t way = (int32_t)signed_table(window, to) - signed_table(window, from);
    unsigned shift = gw_table(window, GWF_SCRIPT_ANCHOR_SHIFT) & 15U;
    int32_t pixel = INT32_C(1) << shift;
    way += is_rounded ? pixel >> 1 : way < 0 ? pixel - 1 : 0;
    return ((way + bias) >> shift) - (bias >> shift);
}

bool gw_attach(gw_window *window, gw_slot *slot, const gw_match *match) {
    gw_slot *partner = find_partner(window, slot, match->action);
    if (partner == NULL || (match->action == GWF_ATTACH_TO_MARK && !can_stack(slot, partner))) {
        return false;
    }
    unsigned anchor = find_anchor(window, slot, partner, gw_table(window, match->operands));
    if (anchor == 0U) {
        return false;
    }
    if (match->action < GWF_CONNECT) {
        slot->link = (int8_t)(2 * (partner - slot));
        slot->x = narrow(window, measure(window, match->operands + 1U, anchor, true));
        slot->y = narrow(window, measure(window, match->operands + 2U, anchor + 1U, true));
        return true;
    }
    bool is_backwards = (window->habits & GWF_RIGHT_TO_LEFT) != 0U;
    end_at(window, is_backwards ? slot : partner, is_backwards ? match->operands + 1U : anchor);
    start_at(window, is_backwards ? partner : slot, is_backwards ? anchor : match->operands + 1U);
    int32_t rise = measure(window, match->operands + 2U, anchor + 1U, false);
    bool is_back = match->action == GWF_CONNECT_BACK;
    hang(window, is_back ? partner : slot, is_back ? slot : partner, is_back ? -rise : rise);
    return true;
}

/* A mark goes wherever its base does. A connected letter only rises and falls with the other. */
GW_INLINE void follow_parent(gw_window *window, gw_slot *slot, const gw_slot *parent) {
    slot->y = narrow(window, slot->y + parent->y);
    if ((slot->link & IS_CURSIVE) == 0) {
        bool is_backwards = (window->habits & GWF_RIGHT_TO_LEFT) != 0U;
        int32_t x = slot->x + parent->x;
        for (; parent < slot; parent++) {
            x += is_backwards ? advance_of(window, parent + 1) : -advance_of(window, parent);
        }
        slot->x = narrow(window, x);
    }
    slot->link = 0;
}

void gw_settle_positions(gw_window *window) {
    for (gw_slot *slot = window->slots;
         (window->habits & GWF_MARKS_STAND_STILL) != 0U && slot != gw_window_end(window); slot++) {
        if (gw_class_of(window, slot) == GWF_MARK) {
            slot->extra_advance = narrow(window, slot->extra_advance - advance_of(window, slot));
        }
    }
    /* A slot waits until the one that it hangs on is settled. */
    for (gw_slot *slot = window->slots; slot != gw_window_end(window);) {
        const gw_slot *parent = parent_of(window, slot);
        if (parent == NULL || parent->link != 0) {
            slot++;
            continue;
        }
        follow_parent(window, slot, parent);
        slot = parent > slot ? window->slots : slot;
    }
}

/* Synthetic bold widens each advance, and a mark reaches back over a base that has grown. */
GW_INLINE void embolden(gw_window *window, gw_glyph *glyph) {
    int32_t columns = (int32_t)gw_table_quickly(window, GWF_SCRIPT_EMBOLDEN);
    if (glyph->advance != 0) {
        glyph->advance = (int16_t)(glyph->advance + columns);
    } else if (glyph->left < 0 && (window->habits & GWF_RIGHT_TO_LEFT) == 0U) {
        glyph->left = (int16_t)(glyph->left - columns);
    }
}

void gw_slot_glyph(gw_window *window, const gw_slot *slot) {
    gw_glyph *glyph = &window->glyph;
    gw_pack_read_placed(&window->walk, record_of(window, slot), glyph);
    glyph->left = (int16_t)((int32_t)glyph->left + slot->x);
    glyph->top = (int16_t)((int32_t)glyph->top - slot->y);
    glyph->advance = (int16_t)((int32_t)glyph->advance + slot->extra_advance);
    embolden(window, glyph);
}
