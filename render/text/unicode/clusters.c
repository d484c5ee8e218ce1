/* Extended grapheme clusters: UAX #29 of Unicode 15.1. */
#include "render/text/unicode/classes.h"

/* How far the cluster has come in one of the sequences that the longer rules look back over. */
enum { NO_SEQUENCE, CONSONANT, LINKED_CONSONANT, PICTOGRAPH, JOINED_PICTOGRAPH, HALF_FLAG };

static bool continues(const gw_clusterer *state, uint8_t next) {
    uint8_t previous = state->previous;
    if (previous <= CLUSTER_LF || next <= CLUSTER_LF) {
        return previous == CLUSTER_CR && next == CLUSTER_LF; /* GB3 to GB5 */
    }
    if (next >= CLUSTER_SPACING || previous == CLUSTER_PREPEND) {
        return true; /* GB9 to GB9b */
    }
    switch (next) {
    case CLUSTER_L: /* GB6 to GB8 */
    case CLUSTER_LV:
    case CLUSTER_LVT:
        return previous == CLUSTER_L;
    case CLUSTER_V:
        return previous == CLUSTER_L || previous == CLUSTER_V || previous == CLUSTER_LV;
    case CLUSTER_T:
        return previous >= CLUSTER_V && previous <= CLUSTER_LVT;
    case CLUSTER_CONSONANT:
        return state->context == LINKED_CONSONANT; /* GB9c */
    case CLUSTER_PICTOGRAPH:
        return state->context == JOINED_PICTOGRAPH; /* GB11 */
    case CLUSTER_RI:
        return state->context == HALF_FLAG; /* GB12, GB13 */
    default:
        return false;
    }
}

static uint8_t context_after(uint8_t context, uint8_t next) {
    if (next == CLUSTER_CONSONANT) {
        return CONSONANT;
    }
    if (next == CLUSTER_PICTOGRAPH) {
        return PICTOGRAPH;
    }
    if (next == CLUSTER_RI && context != HALF_FLAG) {
        return HALF_FLAG;
    }
    if (next >= CLUSTER_EXTEND && context == PICTOGRAPH) {
        return next == CLUSTER_ZWJ ? JOINED_PICTOGRAPH : PICTOGRAPH;
    }
    if (next >= CLUSTER_CONJUNCT_EXTEND && (context == CONSONANT || context == LINKED_CONSONANT)) {
        return next == CLUSTER_LINKER ? (uint8_t)LINKED_CONSONANT : context;
    }
    return NO_SEQUENCE;
}

bool gw_cluster_starts(gw_clusterer *state, gw_props props) {
    uint8_t next = gw_cluster_class(props);
    bool starts = !continues(state, next);
    state->context = context_after(state->context, next);
    state->previous = next;
    return starts;
}
