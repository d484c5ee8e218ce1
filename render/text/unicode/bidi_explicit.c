/* UAX #9 from P2 to X9: the paragraph's direction, and embeddings, overrides and isolates. */
#include "render/text/unicode/bidi.h"

#define MAX_DEPTH 125U

/* Levels only rise along the directional status stack, so it is an array of these by level. */
enum { SKIPPED, EMBEDDING, OVERRIDE, ISOLATE };

typedef struct status_stack {
    size_t overflow_isolates, overflow_embeddings;
    uint8_t level, isolates;
    uint8_t entries[MAX_DEPTH / 4U + 1U]; /* Four to a byte, to spare the machine's stack. */
} status_stack;

static unsigned entry_at(const status_stack *stack, unsigned level) {
    return (unsigned)stack->entries[level / 4U] >> level % 4U * 2U & 3U;
}

/* Puts an entry in an empty place, or takes it out again. */
static void toggle_entry(status_stack *stack, unsigned level, unsigned entry) {
    uint8_t *four = &stack->entries[level / 4U];
    *four = (uint8_t)(*four ^ entry << level % 4U * 2U);
}

/*
 * P2, P3 and X5c: turns each FSI into LRI or RLI, and says whether the paragraph's first strong
 * character is right to left. Walking backwards finds them all in one pass, however they nest.
 */
static bool find_first_strong(uint8_t *types, size_t count, uint8_t *stack) {
    size_t depth = 0;
    uint8_t first = BIDI_ON;
    while (count-- != 0U) {
        uint8_t type = types[count];
        if (type <= BIDI_AL) {
            first = type == BIDI_L ? BIDI_L : BIDI_R;
        } else if (type == BIDI_PDI) {
            stack[depth++] = first;
            first = BIDI_ON;
        } else if (type >= BIDI_LRI && type <= BIDI_FSI) {
            if (type == BIDI_FSI) {
                types[count] = first == BIDI_R ? BIDI_RLI : BIDI_LRI;
            }
            first = depth != 0U ? stack[--depth] : (uint8_t)BIDI_ON;
        }
    }
    while (first == BIDI_ON && depth != 0U) {
        first = stack[--depth]; /* A PDI that closes nothing hides nothing. */
    }
    return first == BIDI_R;
}

static bool push(status_stack *stack, bool right_to_left, uint8_t entry) {
    unsigned level = right_to_left ? (stack->level + 1U) | 1U : (stack->level + 2U) & ~1U;
    if (level > MAX_DEPTH || stack->overflow_isolates != 0U || stack->overflow_embeddings != 0U) {
        return false;
    }
    toggle_entry(stack, level, entry);
    stack->level = (uint8_t)level;
    return true;
}

static unsigned pop(status_stack *stack) {
    unsigned entry = entry_at(stack, stack->level);
    toggle_entry(stack, stack->level--, entry);
    if (entry_at(stack, stack->level) == SKIPPED) {
        stack->level--;
    }
    return entry;
}

/* X2 to X5, and X7. */
static void embed(status_stack *stack, uint8_t type, uint8_t paragraph_level) {
    if (stack->overflow_isolates != 0U) {
        return;
    }
    if (type != BIDI_PDF) {
        bool right_to_left = type == BIDI_RLE || type == BIDI_RLO;
        if (!push(stack, right_to_left, type >= BIDI_LRO ? OVERRIDE : EMBEDDING)) {
            stack->overflow_embeddings++;
        }
    } else if (stack->overflow_embeddings != 0U) {
        stack->overflow_embeddings--;
    } else if (stack->level != paragraph_level && entry_at(stack, stack->level) != ISOLATE) {
        pop(stack);
    }
}

/* X5a and X5b. Returns the initiator's flag. */
static uint8_t open_isolate(status_stack *stack, bool right_to_left) {
    if (!push(stack, right_to_left, ISOLATE)) {
        stack->overflow_isolates++;
        return 0;
    }
    stack->isolates++;
    return TYPE_OPENS_ISOLATE;
}

/* X6a. Returns the PDI's flag. */
static uint8_t close_isolate(status_stack *stack) {
    if (stack->overflow_isolates != 0U) {
        stack->overflow_isolates--;
        return 0;
    }
    if (stack->isolates == 0U) {
        return 0;
    }
    stack->overflow_embeddings = 0;
    stack->isolates--;
    while (pop(stack) != ISOLATE) {
    }
    return TYPE_CLOSES_ISOLATE;
}

static void resolve_explicit(uint8_t *levels, uint8_t *types, size_t count, uint8_t paragraph_level,
                             bool *too_deep) {
    status_stack stack = {.level = paragraph_level};
    toggle_entry(&stack, paragraph_level, EMBEDDING);
    uint8_t level = paragraph_level;
    for (size_t i = 0; i < count; i++) {
        uint8_t type = types[i] == BIDI_B ? (uint8_t)BIDI_BN : types[i];
        if (type >= BIDI_LRE && type <= BIDI_BN) {
            if (type != BIDI_BN) {
                embed(&stack, type, paragraph_level);
            }
            types[i] = BIDI_BN;
        } else {
            uint8_t flag = type == BIDI_PDI ? close_isolate(&stack) : 0U;
            level = stack.level;
            if (type == BIDI_LRI || type == BIDI_RLI) {
                flag = open_isolate(&stack, type == BIDI_RLI);
            }
            types[i] = (uint8_t)((entry_at(&stack, level) == OVERRIDE ? level & 1U : type) | flag);
        }
        levels[i] = level;
        if ((stack.overflow_isolates | stack.overflow_embeddings) != 0U) {
            *too_deep = true;
        }
    }
}

void gw_bidi_embed(gw_levels *paragraph, uint8_t *levels, uint8_t *types, gw_direction direction) {
    bool starts_right_to_left = find_first_strong(types, paragraph->count, levels);
    paragraph->paragraph_level =
        direction == GW_DIRECTION_AUTO ? starts_right_to_left : direction == GW_DIRECTION_RTL;
    resolve_explicit(levels, types, paragraph->count, paragraph->paragraph_level,
                     &paragraph->is_too_deep);
}
