/* What each script expects of a shaper, as OpenType specifies it and HarfBuzz has it. */
#ifndef GW_TOOLS_CLI_PACK_SHAPING_SCRIPTS_H
#define GW_TOOLS_CLI_PACK_SHAPING_SCRIPTS_H

#include "fonts/pack/shaping/tables.h"

#include <hb.h>

/* How a feature is applied. */
#define IN_SYLLABLE 0x01U
#define SEES_JOINER 0x02U
#define SEES_NON_JOINER 0x04U
#define ENDS_STAGE 0x08U /* All lookups so far are applied before any that follow. */
#define ROUTINE 0x10U    /* It is no feature, but a stage of its own. */

/* The forms that a feature makes of a consonant and a halant. */
#define MAKES_REPH 0x01U
#define MAKES_PRE_BASE 0x02U
#define MAKES_BELOW 0x04U
#define MAKES_POST_BASE 0x08U

typedef struct feature {
    char tag[5];
    uint8_t manner;
    uint8_t subject; /* The GWF_FOR_ flag of its glyphs, or 0 for all; or a gwf_routine. */
    uint8_t makes;
} feature;

/* One kind of syllable, as a regular expression of letters' symbols with | * ? and brackets. */
typedef struct syllable_pattern {
    const char *expression;
    gwf_syllable kind;
} syllable_pattern;

typedef enum mark_advance { MARKS_ADVANCE, MARKS_START_STILL, MARKS_END_STILL } mark_advance;

/* A way of shaping, which several scripts may share. */
typedef struct model {
    const feature *features;           /* They end with a tag of "" that is no routine. */
    const syllable_pattern *syllables; /* They end with NULL. Of two as long, the first counts. */
    bool has_symbols;                  /* Or else a letter's symbol is x, and a mark's is M. */
    bool decomposes;                   /* Even the characters that the font has. */
    bool has_ligatures;                /* The feature liga, that is. */
    mark_advance marks;
} model;

typedef struct script {
    const char *name; /* That of its --range too. */
    const model *model;
    hb_script_t tag;
    uint16_t habits;
    uint16_t older_habits; /* With fonts for OpenType's first model of it. */
    uint16_t virama;
    uint8_t reph_place;          /* The last place that a reph goes behind. */
    uint8_t right, above, below; /* The places of vowel signs. */
} script;

extern const model indic_model, myanmar_model, arabic_model, plain_model;

/* Those that all models have, after their own. */
extern const feature common_features[];

/* The scripts in turn, and then NULL. */
const script *script_at(size_t index);

#endif
