/*
 * Line breaking: UAX #14, with numbers as in its example 7. The rules about pairs of classes are
 * in tools/generators/unicode/line_rules.py; those that need more context are here.
 */
#include "render/text/unicode/classes.h"

#include "render/base/edges.h"
#include "render/base/progmem.h"

#include "render/text/unicode/tables/line_pairs.inc"

/* `previous` is the last class that was no space and no attached mark. `context` has these. */
#define STARTED 0x01U
#define AFTER_SPACE 0x02U
#define AFTER_JOINER 0x04U        /* ZWJ */
#define AFTER_HEBREW_HYPHEN 0x08U /* HL (HY | BA) */
#define IN_NUMBER 0x10U           /* NU (NU | SY | IS)* */
#define AFTER_NUMBER 0x20U        /* The same, with or without (CL | CP) */
#define HALF_FLAG 0x40U           /* An odd number of RI */

static bool is_mark(unsigned line_class) {
    return line_class == LINE_CM || line_class == LINE_ZWJ;
}

static bool is_hangul(unsigned line_class) {
    return line_class >= LINE_H2 && line_class <= LINE_JT;
}

static bool is_affix(unsigned line_class) {
    return line_class == LINE_PR || line_class == LINE_PO;
}

GW_NOINLINE bool digit_follows(const gw_reader *rest) {
    gw_reader ahead = {rest->fonts, rest->at, rest->end, 0};
    unsigned next = LINE_CM;
    while (ahead.at != ahead.end && is_mark(next)) {
        next = gw_line_class(gw_read(&ahead));
    }
    return next == LINE_NU;
}

static bool held_by_context(unsigned context, unsigned next) {
    return (context & AFTER_JOINER) != 0U ||                             /* LB8a */
           ((context & AFTER_HEBREW_HYPHEN) != 0U && next != LINE_CB) || /* LB21a */
           ((context & IN_NUMBER) != 0U && next == LINE_NU) ||           /* LB25 */
           ((context & AFTER_NUMBER) != 0U && is_affix(next)) ||
           ((context & HALF_FLAG) != 0U && next == LINE_RI); /* LB30a */
}

static bool breaks(unsigned previous, unsigned context, unsigned next, const gw_reader *rest) {
    bool spaced = (context & AFTER_SPACE) != 0U;
    if (previous >= LINE_BK && !spaced) {
        return context != 0U && (previous != LINE_CR || next != LINE_LF); /* LB2, LB4, LB5 */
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
        (context != STARTED && held_by_context(context, next))) {
        return false;
    }
    bool opens = next == LINE_OP || next == LINE_OP_WIDE;
    return !(opens && is_affix(previous) && digit_follows(rest)); /* LB25 */
}

/* The context that each class can leave, if the text before it allows. */
static const uint8_t may_leave[LINE_LF + 1] GW_PROGMEM = {[LINE_SP] = AFTER_SPACE,
                                                          [LINE_HY] = AFTER_HEBREW_HYPHEN,
                                                          [LINE_BA] = AFTER_HEBREW_HYPHEN,
                                                          [LINE_NU] = IN_NUMBER | AFTER_NUMBER,
                                                          [LINE_SY] = IN_NUMBER | AFTER_NUMBER,
                                                          [LINE_IS] = IN_NUMBER | AFTER_NUMBER,
                                                          [LINE_CL] = AFTER_NUMBER,
                                                          [LINE_CP] = AFTER_NUMBER,
                                                          [LINE_RI] = HALF_FLAG,
                                                          [LINE_ZWJ] = AFTER_JOINER};

/* Which of the contexts that depend on the text before are open to `next`. */
static unsigned allowed_after(unsigned previous, unsigned context, unsigned next) {
    unsigned allowed = ~context & HALF_FLAG;
    if (next == LINE_NU || (context & IN_NUMBER) != 0U) {
        allowed |= IN_NUMBER | AFTER_NUMBER;
    }
    if (previous == LINE_HL && (context & AFTER_SPACE) == 0U) {
        allowed |= AFTER_HEBREW_HYPHEN;
    }
    return allowed;
}

bool gw_break_before(gw_breaker *state, gw_props props, const gw_reader *rest) {
    unsigned next = gw_line_class(props);
    unsigned context = state->context;
    unsigned previous = context != 0U ? state->previous : LINE_BK;
    unsigned left = GW_FETCH(may_leave[next]);
    if (is_mark(next)) {
        if (previous < LINE_SP && (context & AFTER_SPACE) == 0U) {
            state->context = (uint8_t)((context & ~AFTER_JOINER) | left);
            return false; /* LB9 */
        }
        next = LINE_AL; /* LB10 */
    } else if (is_hangul(next) && rest->fonts->style->keep_words) {
        next = LINE_AL; /* The standard's tailoring for Korean that wraps at spaces. */
    }
    if (left > (AFTER_SPACE | AFTER_JOINER)) {
        left &= allowed_after(previous, context, next);
    }
    state->context = (uint8_t)(left | STARTED);
    state->previous = (uint8_t)(next != LINE_SP ? next : previous);
    return breaks(previous, context, next, rest);
}
