/*
 * Line breaking: UAX #14, with numbers as in its example 7. The rules about pairs of classes are
 * in tools/generators/unicode/line_rules.py; those that need more context are here.
 */
#include "render/text/unicode/classes.h"

#include "render/base/edges.h"

#include "render/text/unicode/tables/line_pairs.inc"

/* `previous` is the last class that was no space and no attached mark. `context` has these. */
#define STARTED 0x01U
#define AFTER_SPACE 0x02U
#define AFTER_JOINER 0x04U        /* ZWJ */
#define AFTER_HEBREW_HYPHEN 0x08U /* HL (HY | BA) */
#define IN_NUMBER 0x10U           /* NU (NU | SY | IS)* */
#define AFTER_NUMBER 0x20U        /* The same, with or without (CL | CP) */
#define HALF_FLAG 0x40U           /* An odd number of RI */

static bool is_mark(uint8_t line_class) {
    return line_class == LINE_CM || line_class == LINE_ZWJ;
}

static bool is_affix(uint8_t line_class) {
    return line_class == LINE_PR || line_class == LINE_PO;
}

GW_NOINLINE bool digit_follows(const gw_reader *rest) {
    gw_reader ahead = {rest->fonts, rest->at, rest->end, 0};
    uint8_t next = LINE_CM;
    while (ahead.at != ahead.end && is_mark(next)) {
        next = gw_line_class(gw_read(&ahead));
    }
    return next == LINE_NU;
}

static bool held_by_context(unsigned context, uint8_t next) {
    return (context & AFTER_JOINER) != 0U ||                             /* LB8a */
           ((context & AFTER_HEBREW_HYPHEN) != 0U && next != LINE_CB) || /* LB21a */
           ((context & IN_NUMBER) != 0U && next == LINE_NU) ||           /* LB25 */
           ((context & AFTER_NUMBER) != 0U && is_affix(next)) ||
           ((context & HALF_FLAG) != 0U && next == LINE_RI); /* LB30a */
}

static bool breaks(const gw_breaker *state, uint8_t next, const gw_reader *rest) {
    uint8_t previous = state->previous;
    bool spaced = (state->context & AFTER_SPACE) != 0U;
    if (previous >= LINE_BK && !spaced) {
        return previous != LINE_CR || next != LINE_LF; /* LB4, LB5 */
    }
    if (next >= LINE_SP) {
        return false; /* LB6, LB7 */
    }
    if (previous == LINE_ZW) {
        return true; /* LB8 */
    }
    if (previous >= LINE_CM) {
        previous = LINE_AL; /* Spaces that start a line hold what they would after a letter. */
    }
    if (spaced) {
        return (GW_FETCH(held_across_spaces[previous]) >> next & 1U) == 0U;
    }
    if ((GW_FETCH(held_touching[previous]) >> next & 1U) != 0U ||
        held_by_context(state->context, next)) {
        return false;
    }
    bool opens = next == LINE_OP || next == LINE_OP_WIDE;
    return !(opens && is_affix(previous) && digit_follows(rest)); /* LB25 */
}

static unsigned context_after(const gw_breaker *state, uint8_t next) {
    unsigned context = state->context;
    switch (next) {
    case LINE_SP:
        return AFTER_SPACE;
    case LINE_HY:
    case LINE_BA:
        return state->previous == LINE_HL && (context & AFTER_SPACE) == 0U ? AFTER_HEBREW_HYPHEN
                                                                           : 0U;
    case LINE_NU:
        return IN_NUMBER | AFTER_NUMBER;
    case LINE_SY:
    case LINE_IS:
        return (context & IN_NUMBER) != 0U ? IN_NUMBER | AFTER_NUMBER : 0U;
    case LINE_CL:
    case LINE_CP:
        return (context & IN_NUMBER) != 0U ? AFTER_NUMBER : 0U;
    case LINE_RI:
        return ~context & HALF_FLAG;
    default:
        return 0;
    }
}

bool gw_break_before(gw_breaker *state, gw_props props, const gw_reader *rest) {
    uint8_t next = gw_line_class(props);
    unsigned joiner = next == LINE_ZWJ ? AFTER_JOINER : 0U;
    bool started = state->context != 0U;
    if (!started) {
        state->previous = LINE_BK;
    }
    if (is_mark(next)) {
        if (state->previous < LINE_SP && (state->context & AFTER_SPACE) == 0U) {
            state->context = (uint8_t)((state->context & ~AFTER_JOINER) | joiner);
            return false; /* LB9 */
        }
        next = LINE_AL; /* LB10 */
    }
    bool result = started && breaks(state, next, rest);
    state->context = (uint8_t)(context_after(state, next) | joiner | STARTED);
    if (next != LINE_SP) {
        state->previous = next;
    }
    return result;
}
