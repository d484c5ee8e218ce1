/*
 * UAX #9 from X10 to I2: weak types, brackets and neutrals, an isolating run sequence at a time.
 *
 * Sequences are resolved from the last to the first, so the isolates inside one are finished
 * before it. A finished character's type is spare, and says how far to hop to get past it: that
 * keeps deep nesting cheap without a list of runs.
 */
#include "render/text/unicode/bidi.h"

#define FINISHED 0x80U /* In a level. Its type is then hop << 2 | how much the level will rise. */
#define MAX_HOP 63U
#define MAX_OPEN_BRACKETS 63U /* BD16 */

typedef struct sequence {
    uint8_t *levels, *types;
    size_t first, end;
    uint8_t level;
    uint8_t before, after; /* sos and eos */
} sequence;

GW_INLINE size_t skip_finished(const sequence *run, size_t i) {
    while (i < run->end && run->levels[i] >= FINISHED) {
        i += run->types[i] >> 2U;
    }
    return i;
}

/* The sequence's next character that X9 has not removed, or its end. */
static size_t next(const sequence *run, size_t i) {
    do {
        i = skip_finished(run, i + 1U);
    } while (i < run->end && run->types[i] == BIDI_BN);
    return i;
}

static void fill(const sequence *run, size_t from, size_t to, uint8_t type) {
    for (; from < to; from = next(run, from)) {
        run->types[from] = type;
    }
}

static uint8_t direction_between(const sequence *run, uint8_t other_level) {
    return (other_level > run->level ? other_level : run->level) & 1U;
}

/* X10: finds the end and eos of the sequence, given the paragraph's end, and clears the flags. */
GW_NOINLINE void delimit(sequence *run) {
    size_t i = run->first;
    bool in_isolate = false;
    while (i < run->end && run->levels[i] == run->level) {
        uint8_t type = run->types[i];
        if (type != BIDI_BN) {
            in_isolate = (type & (TYPE_BRACKET | TYPE_OPENS_ISOLATE)) == TYPE_OPENS_ISOLATE;
        }
        if (type < TYPE_BRACKET) {
            run->types[i] = (uint8_t)(type & ~(TYPE_OPENS_ISOLATE | TYPE_CLOSES_ISOLATE));
        }
        i = in_isolate ? skip_finished(run, i + 1U) : i + 1U;
    }
    run->after = direction_between(run, (uint8_t)(i < run->end ? run->levels[i] & ~FINISHED : 0U));
    run->end = i;
}

/* W1 to W7. Marks on a bracket stay NSM, to follow it in N0. Separators that stay are neutral. */
GW_NOINLINE void resolve_weak(const sequence *run) {
    uint8_t strong = run->before;
    uint8_t previous = run->before; /* These two are as W3 leaves them. */
    uint8_t earlier = BIDI_ON;
    bool after_number = false; /* EN ET* */
    size_t pending = 0;        /* The separator or terminators that a number would take in. */
    for (size_t i = run->first; i < run->end; i = next(run, i)) {
        uint8_t type = run->types[i];
        if (type == BIDI_NSM) {
            type = previous >= TYPE_BRACKET ? type : previous;
        } else if (type <= BIDI_AL) {
            strong = type;
            type = type == BIDI_L ? BIDI_L : BIDI_R;
        } else if (type == BIDI_EN && strong == BIDI_AL) {
            type = BIDI_AN;
        }
        after_number = type == BIDI_EN || (type == BIDI_ET && after_number);
        uint8_t resolved = type;
        if (after_number) {
            resolved = strong == BIDI_L ? BIDI_L : BIDI_EN;
        }
        bool bridges = earlier == type && previous == BIDI_CS;
        if (type == BIDI_EN) {
            bridges = bridges || previous == BIDI_ET || (earlier == type && previous == BIDI_ES);
        }
        if (bridges && (type == BIDI_EN || type == BIDI_AN)) {
            fill(run, pending, i, resolved);
        }
        if (type != BIDI_ET || previous != BIDI_ET) {
            pending = i;
        }
        run->types[i] = resolved;
        earlier = previous;
        previous = type;
    }
}

/* To the neutral rules, numbers are right to left. */
static uint8_t strength(uint8_t type) {
    if (type > BIDI_AN) {
        return BIDI_ON;
    }
    return type == BIDI_L ? BIDI_L : BIDI_R;
}

/*
 * N0 as far as a pair's contents decide. A pair that holds only the direction opposite to its
 * embedding depends on what precedes it, and is left as BIDI_OPEN and BIDI_CLOSE. Going back for
 * the opening bracket takes less stack than a list of where they are.
 */
GW_INLINE void close_pair(const sequence *run, size_t closing) {
    uint8_t *types = run->types;
    uint8_t embedding = run->level & 1U;
    uint8_t found = BIDI_ON;
    size_t i = closing;
    while (run->levels[--i] >= FINISHED || types[i] != types[closing] - 1U) {
        if (run->levels[i] < FINISHED && types[i] >= TYPE_BRACKET) {
            types[i] = BIDI_ON;
        } else if (run->levels[i] < FINISHED && types[i] <= BIDI_AN && found != embedding) {
            found = strength(types[i]) == embedding ? embedding : (uint8_t)BIDI_OPEN;
        }
    }
    types[i] = found;
    types[closing] = found == BIDI_OPEN ? (uint8_t)BIDI_CLOSE : found;
}

/* BD16. Returns false if they nest too deep. */
GW_NOINLINE bool pair_brackets(const sequence *run) {
    uint8_t open[MAX_OPEN_BRACKETS];
    size_t depth = 0;
    for (size_t i = run->first; i < run->end; i = next(run, i)) {
        uint8_t type = run->types[i];
        if (type >= TYPE_BRACKET && (type & 1U) == 0U) {
            if (depth == MAX_OPEN_BRACKETS) {
                return false;
            }
            open[depth++] = type;
        } else if (type >= TYPE_BRACKET) {
            size_t match = depth;
            while (match != 0U && open[match - 1U] != type - 1U) {
                match--;
            }
            if (match != 0U) {
                depth = match - 1U;
                close_pair(run, i);
            }
        }
    }
    return true;
}

/* The rest of N0, then N1 and N2. */
GW_NOINLINE void resolve_neutral(const sequence *run) {
    uint8_t embedding = run->level & 1U;
    uint8_t strong = run->before;
    uint64_t opened = 0; /* A stack of bits: the direction of each BIDI_OPEN. */
    size_t neutrals = run->first;
    for (size_t i = run->first; i < run->end; i = next(run, i)) {
        uint8_t type = run->types[i];
        if (type == BIDI_OPEN) {
            type = strong;
            opened = opened << 1 | type;
        } else if (type == BIDI_CLOSE) {
            type = opened & 1U;
            opened >>= 1;
        } else if (type == BIDI_NSM && neutrals == i) {
            type = strong;
        }
        if (strength(type) != BIDI_ON) {
            fill(run, neutrals, i, strength(type) == strong ? strong : embedding);
            run->types[i] = type;
            strong = strength(type);
            neutrals = next(run, i);
        }
    }
    fill(run, neutrals, run->end, run->after == strong ? strong : embedding);
}

/* I1 and I2. The rise waits, since the sequences before this one need its embedding level. */
GW_NOINLINE void finish(const sequence *run) {
    unsigned rise = 0;
    for (size_t i = run->first; i < run->end; i = skip_finished(run, i + 1U)) {
        uint8_t type = run->types[i];
        if (type <= BIDI_R) {
            rise = (type ^ run->level) & 1U;
        } else if (type != BIDI_BN) {
            rise = 2U - (run->level & 1U);
        }
        size_t hop = run->end - i < MAX_HOP ? run->end - i : MAX_HOP;
        run->types[i] = (uint8_t)(hop << 2 | rise);
        run->levels[i] |= FINISHED;
    }
}

void gw_bidi_raise(gw_levels *paragraph, uint8_t *levels, uint8_t *types) {
    size_t count = paragraph->count;
    for (size_t i = count; i-- != 0U;) {
        bool resumes = (types[i] & (TYPE_BRACKET | TYPE_CLOSES_ISOLATE)) == TYPE_CLOSES_ISOLATE;
        if (i != 0U && (levels[i] == levels[i - 1U] || resumes)) {
            continue;
        }
        sequence run = {
            .levels = levels, .types = types, .first = i, .end = count, .level = levels[i]};
        run.before = direction_between(&run, i != 0U ? levels[i - 1U] : paragraph->paragraph_level);
        delimit(&run);
        if (types[i] == BIDI_BN) {
            types[i] = run.before; /* Only the paragraph can start so, and this changes nothing. */
        }
        resolve_weak(&run);
        paragraph->is_too_deep |= !pair_brackets(&run);
        resolve_neutral(&run);
        finish(&run);
    }
    for (size_t i = 0; i < count; i++) {
        levels[i] = (uint8_t)((levels[i] & ~FINISHED) + (types[i] & 3U));
    }
}
