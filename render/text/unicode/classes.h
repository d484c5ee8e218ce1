/* The private part of gw_props: a character's class in each of the three algorithms. */
#ifndef GW_RENDER_TEXT_UNICODE_CLASSES_H
#define GW_RENDER_TEXT_UNICODE_CLASSES_H

#include "render/text/unicode/unicode.h"

#include "render/base/edges.h"
#include "render/base/progmem.h"

/* UAX #14, after rule LB1. The classes of the pair tables come first. */
enum {
#include "render/text/unicode/tables/line_classes.inc"
    LINE_CM,
    LINE_ZWJ,
    LINE_SP, /* No line breaks before this class or those below it. */
    LINE_ZW,
    LINE_BK,
    LINE_CR,
    LINE_LF
};

/* UAX #9. Comparisons rely on the order. */
enum {
    BIDI_L, /* These two equal the lowest bit of their levels. */
    BIDI_R,
    BIDI_AL,
    BIDI_EN,
    BIDI_AN,
    BIDI_ES, /* From here on: neutral once the weak rules have run. */
    BIDI_CS,
    BIDI_ET,
    BIDI_NSM,
    BIDI_ON,
    BIDI_OPEN, /* The paired brackets among ON. */
    BIDI_CLOSE,
    BIDI_S,
    BIDI_B,
    BIDI_WS, /* From here on: white space to rule L1. */
    BIDI_LRI,
    BIDI_RLI,
    BIDI_FSI,
    BIDI_PDI,
    BIDI_LRE, /* From here on: removed by rule X9. */
    BIDI_RLE,
    BIDI_LRO,
    BIDI_RLO,
    BIDI_PDF,
    BIDI_BN
};

/* UAX #29, with Extended_Pictographic and Indic_Conjunct_Break folded in. */
enum {
    CLUSTER_CONTROL, /* First, so that a zeroed gw_clusterer starts a cluster. */
    CLUSTER_CR,
    CLUSTER_LF,
    CLUSTER_OTHER,
    CLUSTER_PREPEND,
    CLUSTER_L,
    CLUSTER_V,
    CLUSTER_T,
    CLUSTER_LV,
    CLUSTER_LVT,
    CLUSTER_RI,
    CLUSTER_PICTOGRAPH,
    CLUSTER_CONSONANT,
    CLUSTER_SPACING, /* From here on: joins what is before it. */
    CLUSTER_EXTEND,
    CLUSTER_CONJUNCT_EXTEND,
    CLUSTER_LINKER,
    CLUSTER_ZWJ
};

#define CLASSES(line, bidi, cluster)                                                               \
    ((gw_props)LINE_##line << 26 | (gw_props)BIDI_##bidi << 21 | (gw_props)CLUSTER_##cluster << 16)

/* All three together. No character has 0. */
static inline gw_props gw_classes(gw_props props) {
    return props >> 16;
}

static inline uint8_t gw_line_class(gw_props props) {
    return (uint8_t)(props >> 26);
}

static inline bool gw_ends_paragraph(gw_props props) {
    return gw_line_class(props) >= LINE_BK;
}

static inline uint8_t gw_bidi_class(gw_props props) {
    return (uint8_t)(props >> 21 & 0x1FU);
}

static inline bool gw_may_mirror(gw_props props) {
    return gw_bidi_class(props) >= BIDI_ON && gw_bidi_class(props) <= BIDI_CLOSE;
}

static inline uint8_t gw_cluster_class(gw_props props) {
    return (uint8_t)(props >> 16 & 0x1FU);
}

/* As gw_cluster_starts(), with no call for what is commonest: one ordinary letter after another. */
GW_INLINE bool gw_cluster_starts_quickly(gw_clusterer *state, gw_props props) {
    return (gw_cluster_class(props) == CLUSTER_OTHER && state->previous == CLUSTER_OTHER) ||
           gw_cluster_starts(state, props);
}

#endif
