#include "tests/render/text/unicode/bidi_model.h"

#include <fribidi.h>

#define T(name) ((FriBidiCharType)FRIBIDI_TYPE_##name)
#define LEFT T(LTR)
#define RIGHT T(RTL)

typedef FriBidiCharType type;

typedef struct paragraph {
    const uint32_t *codes;
    int count, level;
    type original[SAMPLE_MAX], types[SAMPLE_MAX];
    int embedding[SAMPLE_MAX];
} paragraph;

/* An isolating run sequence. types[0] is sos, and types[count + 1] is eos. */
typedef struct sequence {
    int count, level;
    int index[SAMPLE_MAX + 2];
    type types[SAMPLE_MAX + 2];
} sequence;

static bool is_initiator(type t) {
    return t == T(LRI) || t == T(RLI) || t == T(FSI);
}

static bool is_isolate(type t) {
    return is_initiator(t) || t == T(PDI);
}

static bool is_removed(type t) {
    return FRIBIDI_IS_EXPLICIT_OR_BN(t) != 0;
}

static type direction_of(int level) {
    return level % 2 ? RIGHT : LEFT;
}

/* BD9. The paragraph's end if there is none. */
static int matching_pdi(const paragraph *p, int i) {
    for (int depth = 1; ++i < p->count;) {
        depth += is_initiator(p->original[i]) - (p->original[i] == T(PDI));
        if (depth == 0) {
            break;
        }
    }
    return i;
}

/* P2 and P3 */
static int first_strong_level(const paragraph *p, int from, int to) {
    for (int i = from; i < to; i++) {
        type t = p->original[i];
        if (t == LEFT || t == RIGHT || t == T(AL)) {
            return t != LEFT;
        }
        i = is_initiator(t) ? matching_pdi(p, i) : i;
    }
    return 0;
}

typedef struct status {
    struct {
        int level;
        type override;
        bool isolate;
    } stack[127];
    int top, overflow_isolates, overflow_embeddings, valid_isolates;
} status;

/* X2 to X5c */
static void begin(status *s, bool right_to_left, type override, bool isolate) {
    int level = s->stack[s->top].level + 1;
    level += level % 2 != right_to_left;
    if (level <= 125 && s->overflow_isolates == 0 && s->overflow_embeddings == 0) {
        s->valid_isolates += isolate;
        s->stack[++s->top].level = level;
        s->stack[s->top].override = override;
        s->stack[s->top].isolate = isolate;
    } else if (isolate) {
        s->overflow_isolates++;
    } else if (s->overflow_isolates == 0) {
        s->overflow_embeddings++;
    }
}

/* X6a and X7 */
static void terminate(status *s, type t) {
    if (s->overflow_isolates > 0) {
        s->overflow_isolates -= t == T(PDI);
    } else if (t == T(PDI) && s->valid_isolates > 0) {
        s->overflow_embeddings = 0;
        while (!s->stack[s->top].isolate) {
            s->top--;
        }
        s->top--;
        s->valid_isolates--;
    } else if (t == T(PDF) && s->overflow_embeddings > 0) {
        s->overflow_embeddings--;
    } else if (t == T(PDF) && !s->stack[s->top].isolate && s->top > 0) {
        s->top--;
    }
}

/* X1 to X8 */
static void explicit_levels(paragraph *p) {
    status s = {.stack = {{p->level, T(ON), false}}};
    for (int i = 0; i < p->count; i++) {
        type t = p->original[i];
        if (t == T(PDI) || t == T(PDF)) {
            terminate(&s, t);
        }
        s.top = t == T(BS) ? 0 : s.top;
        p->embedding[i] = s.stack[s.top].level;
        p->types[i] = s.stack[s.top].override != T(ON) ? s.stack[s.top].override : t;
        if (t == T(FSI)) {
            begin(&s, first_strong_level(p, i + 1, matching_pdi(p, i)), T(ON), true);
        } else if (is_initiator(t)) {
            begin(&s, t == T(RLI), T(ON), true);
        } else if (t == T(RLE) || t == T(LRE)) {
            begin(&s, t == T(RLE), T(ON), false);
        } else if (t == T(RLO) || t == T(LRO)) {
            begin(&s, t == T(RLO), t == T(RLO) ? RIGHT : LEFT, false);
        }
    }
}

/* The nearest character in the direction of `step` that X9 keeps; or -1, or the end. */
static int neighbour(const paragraph *p, int i, int step) {
    do {
        i += step;
    } while (i >= 0 && i < p->count && is_removed(p->original[i]));
    return i;
}

static type boundary_type(const paragraph *p, int level, int other) {
    int other_level = other >= 0 && other < p->count ? p->embedding[other] : p->level;
    return direction_of(level > other_level ? level : other_level);
}

/* BD13 and X10 */
static void gather(const paragraph *p, int i, sequence *s) {
    s->count = 0;
    s->level = p->embedding[i];
    s->types[0] = boundary_type(p, s->level, neighbour(p, i, -1));
    bool more = true;
    while (more) {
        s->index[++s->count] = i;
        s->types[s->count] = p->types[i];
        int next = neighbour(p, i, 1);
        more = next < p->count && p->embedding[next] == s->level;
        if (!more && is_initiator(p->original[i])) {
            next = matching_pdi(p, i);
            more = next < p->count;
        }
        i = next;
    }
    s->types[s->count + 1] = boundary_type(p, s->level, i);
}

static type strong_before(const type *types, int i) {
    do {
        i--;
    } while (types[i] != LEFT && types[i] != RIGHT && types[i] != T(AL));
    return types[i];
}

static void weak_rules(sequence *s) {
    type *t = s->types;
    for (int i = 1; i <= s->count; i++) { /* W1 */
        if (t[i] == T(NSM)) {
            t[i] = is_isolate(t[i - 1]) ? T(ON) : t[i - 1];
        }
    }
    for (int i = 1; i <= s->count; i++) { /* W2 */
        t[i] = t[i] == T(EN) && strong_before(t, i) == T(AL) ? T(AN) : t[i];
    }
    for (int i = 1; i <= s->count; i++) { /* W3 */
        t[i] = t[i] == T(AL) ? RIGHT : t[i];
    }
    for (int i = 1; i <= s->count; i++) { /* W4 */
        bool european = t[i - 1] == T(EN) && (t[i] == T(ES) || t[i] == T(CS));
        if (t[i - 1] == t[i + 1] && (european || (t[i - 1] == T(AN) && t[i] == T(CS)))) {
            t[i] = t[i - 1];
        }
    }
    for (int i = 1; i <= s->count; i++) { /* W5 */
        int after = i;
        while (t[after] == T(ET)) {
            after++;
        }
        t[i] = t[i] == T(ET) && (t[i - 1] == T(EN) || t[after] == T(EN)) ? T(EN) : t[i];
    }
    for (int i = 1; i <= s->count; i++) { /* W6 */
        t[i] = t[i] == T(ES) || t[i] == T(CS) || t[i] == T(ET) ? T(ON) : t[i];
    }
    for (int i = 1; i <= s->count; i++) { /* W7 */
        t[i] = t[i] == T(EN) && strong_before(t, i) == LEFT ? LEFT : t[i];
    }
}

/* LEFT, RIGHT or ON, as the neutral rules see it. */
static type side(type t) {
    if (t == RIGHT || t == T(EN) || t == T(AN)) {
        return RIGHT;
    }
    return t == LEFT ? LEFT : T(ON);
}

static type nearest_side(const type *types, int i, int step) {
    do {
        i += step;
    } while (side(types[i]) == T(ON));
    return side(types[i]);
}

/* BD16: the position of each opening bracket's partner, or 0. */
static void find_pairs(const paragraph *p, const sequence *s, int *partner) {
    FriBidiBracketType ids[63];
    int positions[63];
    int depth = 0;
    for (int i = 1; i <= s->count; i++) {
        FriBidiBracketType bracket = fribidi_get_bracket(p->codes[s->index[i]]);
        if (bracket == FRIBIDI_NO_BRACKET || s->types[i] != T(ON)) {
            continue;
        }
        if (FRIBIDI_IS_BRACKET_OPEN(bracket)) {
            if (depth == 63) {
                return;
            }
            ids[depth] = FRIBIDI_BRACKET_ID(bracket);
            positions[depth++] = i;
            continue;
        }
        for (int k = depth - 1; k >= 0; k--) {
            if (ids[k] == FRIBIDI_BRACKET_ID(bracket)) {
                partner[positions[k]] = i;
                depth = k;
                break;
            }
        }
    }
}

static void set_bracket(const paragraph *p, sequence *s, int i, type to) {
    do {
        s->types[i++] = to;
    } while (i <= s->count && p->types[s->index[i]] == T(NSM));
}

static void neutral_rules(const paragraph *p, sequence *s) {
    type *t = s->types;
    type embedding = direction_of(s->level);
    int partner[SAMPLE_MAX + 2] = {0};
    find_pairs(p, s, partner);
    for (int i = 1; i <= s->count; i++) { /* N0 */
        type inside = T(ON);
        for (int k = i + 1; k < partner[i] && inside != embedding; k++) {
            inside = side(t[k]) != T(ON) ? side(t[k]) : inside;
        }
        if (inside != T(ON)) {
            type to = nearest_side(t, i, -1) == inside ? inside : embedding;
            set_bracket(p, s, i, to);
            set_bracket(p, s, partner[i], to);
        }
    }
    for (int i = 1; i <= s->count; i++) { /* N1 */
        if (side(t[i]) == T(ON) && nearest_side(t, i, -1) == nearest_side(t, i, 1)) {
            t[i] = nearest_side(t, i, 1);
        }
    }
    for (int i = 1; i <= s->count; i++) { /* N2 */
        t[i] = side(t[i]) == T(ON) ? embedding : t[i];
    }
}

/* I1 and I2 */
static int implicit_level(int level, type t) {
    if (level % 2 == 1) {
        return t == RIGHT ? level : level + 1;
    }
    return level + (t == RIGHT) + 2 * (t == T(EN) || t == T(AN));
}

/* L1 */
static void reset_white_space(const paragraph *p, outcome *out) {
    bool trailing = true;
    for (int i = neighbour(p, p->count, -1); i >= 0; i = neighbour(p, i, -1)) {
        type t = p->original[i];
        trailing = t == T(SS) || t == T(BS) || (trailing && (t == T(WS) || is_isolate(t)));
        out->levels[i] = trailing ? out->paragraph_level : out->levels[i];
    }
}

/* L2 */
static void reorder(outcome *out) {
    size_t *order = out->order;
    for (int level = 126; level >= 1; level--) {
        for (size_t from = 0, to = 0; from < out->shown; from = ++to) {
            while (to < out->shown && out->levels[order[to]] >= level) {
                to++;
            }
            for (size_t a = from, b = to; a + 1 < b; a++, b--) {
                size_t kept = order[a];
                order[a] = order[b - 1];
                order[b - 1] = kept;
            }
        }
    }
}

void bidi_model(const sample *text, uint8_t direction, outcome *out) {
    static paragraph p;
    static sequence s;
    p.codes = text->codes;
    p.count = (int)text->count;
    fribidi_get_bidi_types(p.codes, p.count, p.original);
    p.level = direction == AUTO ? first_strong_level(&p, 0, p.count) : direction == RTL;
    explicit_levels(&p);
    out->paragraph_level = (uint8_t)p.level;
    out->shown = 0;
    memset(out->levels, REMOVED, text->count);
    for (int i = neighbour(&p, -1, 1); i < p.count; i = neighbour(&p, i, 1)) {
        out->order[out->shown++] = (size_t)i;
        if (out->levels[i] == REMOVED) {
            gather(&p, i, &s);
            weak_rules(&s);
            neutral_rules(&p, &s);
            for (int k = 1; k <= s.count; k++) {
                out->levels[s.index[k]] = (uint8_t)implicit_level(s.level, s.types[k]);
            }
        }
    }
    reset_white_space(&p, out);
    reorder(out);
}
