#include "tools/cli/pack/shaping/scripts.h"

#define SEES_BOTH (SEES_JOINER | SEES_NON_JOINER)
#define INDIC_FORM (IN_SYLLABLE | SEES_BOTH | ENDS_STAGE)
#define INDIC_FINISH (IN_SYLLABLE | SEES_BOTH)
#define JOINED (IN_SYLLABLE | SEES_JOINER)

/* The symbols are explained in tools/generators/unicode/syllable_symbols.py. */

#define INDIC_CONSONANT "((C|R)j?(NN?)?)"
#define INDIC_HALANT "((j|n)?H(jN?)?)"
#define INDIC_SIGNS "(((j|n)?SS?n?)?A*)"
#define INDIC_TAIL                                                                                 \
    "((" INDIC_HALANT INDIC_CONSONANT ")*K?(" INDIC_HALANT                                         \
    "|Hn|((j|n)*(L|U|B|W|S?m)N?H?)*)" INDIC_SIGNS ")"

static const syllable_pattern indic_syllables[] = {
    {"(r|T)?" INDIC_CONSONANT INDIC_TAIL, GWF_REORDERED},
    {"(RH|r)?V(NN?)?(j|" INDIC_TAIL ")", GWF_REORDERED},
    {"((r|T)?P|(RH|r)?O)(NN?)?" INDIC_TAIL, GWF_REORDERED},
    {"YN?" INDIC_SIGNS, GWF_FIXED},
    {"(RH|r)?(NN?)?" INDIC_TAIL, GWF_BROKEN},
    {0},
};

static const feature indic_features[] = {
    {"locl", IN_SYLLABLE, 0, 0},
    {"ccmp", IN_SYLLABLE, 0, 0},
    {"", ROUTINE, GWF_ORDER_INDIC, 0},
    {"nukt", INDIC_FORM, 0, 0},
    {"akhn", INDIC_FORM, 0, 0},
    {"rphf", INDIC_FORM, GWF_FOR_REPH, MAKES_REPH},
    {"rkrf", INDIC_FORM, 0, 0},
    {"pref", INDIC_FORM, GWF_FOR_PRE_BASE, MAKES_PRE_BASE},
    {"blwf", INDIC_FORM, GWF_FOR_BELOW, MAKES_BELOW},
    {"abvf", INDIC_FORM, GWF_FOR_POST_BASE, 0},
    {"half", INDIC_FORM, GWF_FOR_HALF, 0},
    {"pstf", INDIC_FORM, GWF_FOR_POST_BASE, MAKES_POST_BASE},
    {"vatu", INDIC_FORM, 0, MAKES_BELOW},
    {"cjct", INDIC_FORM, 0, 0},
    {"", ROUTINE, GWF_FINISH_INDIC, 0},
    {"init", INDIC_FINISH, GWF_FOR_WORD_START, 0},
    {"pres", INDIC_FINISH, 0, 0},
    {"abvs", INDIC_FINISH, 0, 0},
    {"blws", INDIC_FINISH, 0, 0},
    {"psts", INDIC_FINISH, 0, 0},
    {"haln", INDIC_FINISH, 0, 0},
    {"", 0, 0, 0},
};

#define KHMER_CONSONANT "((C|R|V)((j|n)?b)?)"
#define KHMER_SIGNS "((j|n)*X)*"
#define KHMER_TAIL                                                                                 \
    "b?(H" KHMER_CONSONANT ")*(H|" KHMER_SIGNS "L?" KHMER_SIGNS "B?" KHMER_SIGNS                   \
    "((j|n)?U)?" KHMER_SIGNS "W?" KHMER_SIGNS "(H(C|R|V))?y*)"

static const syllable_pattern khmer_syllables[] = {
    {"(" KHMER_CONSONANT "|P|O)" KHMER_TAIL, GWF_REORDERED},
    {KHMER_TAIL, GWF_BROKEN},
    {0},
};

static const feature khmer_features[] = {
    {"", ROUTINE, GWF_ORDER_KHMER, 0},
    {"locl", IN_SYLLABLE, 0, 0},
    {"ccmp", IN_SYLLABLE, 0, 0},
    {"pref", INDIC_FINISH, GWF_FOR_PRE_BASE, 0},
    {"blwf", INDIC_FINISH, GWF_FOR_BELOW, 0},
    {"abvf", INDIC_FINISH, GWF_FOR_POST_BASE, 0},
    {"pstf", INDIC_FINISH, GWF_FOR_POST_BASE, 0},
    {"cfar", INDIC_FORM, GWF_FOR_AFTER_RA, 0},
    {"pres", SEES_BOTH, 0, 0},
    {"abvs", SEES_BOTH, 0, 0},
    {"blws", SEES_BOTH, 0, 0},
    {"psts", SEES_BOTH, 0, 0},
    {"", 0, 0, 0},
};

#define MYANMAR_MEDIALS "u?s?e?((wh?l?|hl?|l)s?)?"
#define MYANMAR_VOWELS "L*U*B*A*(Ns?)?(Wh?l?s*U*A*(Ns?)?)*"
#define MYANMAR_TAIL "(H(C|R|V))*(H|s*" MYANMAR_MEDIALS MYANMAR_VOWELS "(tA*N?s?)*S*(j|n)?)"

static const syllable_pattern myanmar_syllables[] = {
    {"(RsH)?(C|R|V|P|O)" MYANMAR_TAIL, GWF_REORDERED},
    {"j|n", GWF_FIXED},
    {"(RsH)?" MYANMAR_TAIL, GWF_BROKEN},
    {0},
};

static const feature myanmar_features[] = {
    {"locl", IN_SYLLABLE, 0, 0},         {"ccmp", IN_SYLLABLE, 0, 0},
    {"", ROUTINE, GWF_ORDER_MYANMAR, 0}, {"rphf", JOINED | ENDS_STAGE, 0, 0},
    {"pref", JOINED | ENDS_STAGE, 0, 0}, {"blwf", JOINED | ENDS_STAGE, 0, 0},
    {"pstf", JOINED | ENDS_STAGE, 0, 0}, {"pres", SEES_JOINER, 0, 0},
    {"abvs", SEES_JOINER, 0, 0},         {"blws", SEES_JOINER, 0, 0},
    {"psts", SEES_JOINER, 0, 0},         {"", 0, 0, 0},
};

/* A ZWJ may stand anywhere, and so may a ZWNJ before a mark. */
#define SINHALA(sign) "((nj*)?" sign "j*)"
#define SINHALA_TAIL                                                                               \
    "(" SINHALA("H") "(C|V)j*)*" SINHALA("L") "*" SINHALA("U") "*" SINHALA("B") "*" SINHALA(       \
        "W") "*" SINHALA("H") "?" SINHALA("A") "*" SINHALA("S") "*(nj*)?"

static const syllable_pattern sinhala_syllables[] = {
    {"(C|V|P|O|x)j*" SINHALA_TAIL, GWF_REORDERED},
    {SINHALA_TAIL, GWF_BROKEN},
    {0},
};

static const feature sinhala_features[] = {
    {"locl", IN_SYLLABLE, 0, 0},
    {"ccmp", IN_SYLLABLE, 0, 0},
    {"nukt", IN_SYLLABLE, 0, 0},
    {"akhn", JOINED, 0, 0},
    {"", ROUTINE, GWF_START_SINHALA, 0},
    {"rphf", JOINED | ENDS_STAGE, GWF_FOR_REPH, MAKES_REPH},
    {"pref", JOINED | ENDS_STAGE, 0, 0},
    {"rkrf", JOINED, 0, 0},
    {"abvf", JOINED, 0, 0},
    {"blwf", JOINED, 0, 0},
    {"half", JOINED, 0, 0},
    {"pstf", JOINED, 0, 0},
    {"vatu", JOINED, 0, 0},
    {"cjct", JOINED, 0, 0},
    {"", ROUTINE, GWF_ORDER_SINHALA, 0},
    {"abvs", SEES_JOINER, 0, 0},
    {"blws", SEES_JOINER, 0, 0},
    {"haln", SEES_JOINER, 0, 0},
    {"pres", SEES_JOINER, 0, 0},
    {"psts", SEES_JOINER, 0, 0},
    {"", 0, 0, 0},
};

static const syllable_pattern plain_syllables[] = {{"x?M*", GWF_FIXED}, {0}};

static const feature arabic_features[] = {
    {"", ROUTINE, GWF_JOIN, 0},
    {"ccmp", SEES_JOINER, 0, 0},
    {"locl", SEES_JOINER | ENDS_STAGE, 0, 0},
    {"isol", SEES_JOINER | ENDS_STAGE, GWF_FOR_ISOLATED, 0},
    {"fina", SEES_JOINER | ENDS_STAGE, GWF_FOR_FINAL, 0},
    {"medi", SEES_JOINER | ENDS_STAGE, GWF_FOR_MEDIAL, 0},
    {"init", SEES_JOINER | ENDS_STAGE, GWF_FOR_INITIAL, 0},
    {"rlig", SEES_JOINER | ENDS_STAGE, 0, 0},
    {"calt", SEES_JOINER | ENDS_STAGE, 0, 0},
    {"liga", SEES_JOINER, 0, 0},
    {"clig", SEES_JOINER, 0, 0},
    {"mset", SEES_JOINER, 0, 0},
    {"", 0, 0, 0},
};

static const feature no_features[] = {{"", 0, 0, 0}};

const feature common_features[] = {
    {"abvm", 0, 0, 0},         {"blwm", 0, 0, 0}, {"ccmp", 0, 0, 0},
    {"locl", 0, 0, 0},         {"rlig", 0, 0, 0}, {"mark", SEES_BOTH, 0, 0},
    {"mkmk", SEES_BOTH, 0, 0}, {"calt", 0, 0, 0}, {"clig", 0, 0, 0},
    {"curs", 0, 0, 0},         {"dist", 0, 0, 0}, {"kern", 0, 0, 0},
    {"liga", 0, 0, 0},         {"rclt", 0, 0, 0}, {"", 0, 0, 0},
};

const model indic_model = {indic_features, indic_syllables, .has_symbols = true,
                           .decomposes = true};
static const model khmer_model = {khmer_features, khmer_syllables, .has_symbols = true,
                                  .decomposes = true};
const model myanmar_model = {myanmar_features,   myanmar_syllables,     .has_symbols = true,
                             .decomposes = true, .has_ligatures = true, .marks = MARKS_START_STILL};
static const model sinhala_model = {sinhala_features,      sinhala_syllables,
                                    .has_symbols = true,   .decomposes = true,
                                    .has_ligatures = true, .marks = MARKS_START_STILL};
const model arabic_model = {arabic_features, plain_syllables, .has_ligatures = true,
                            .marks = MARKS_END_STILL};
const model plain_model = {no_features, plain_syllables, .has_ligatures = true,
                           .marks = MARKS_END_STILL};

#define EARLY GWF_EARLY_BELOW_FORMS
#define TRAILS GWF_HALANT_TRAILS
#define BESIDE GWF_NO_HALF_FORMS
#define BEFORE GWF_AT_BEFORE_BELOW
#define AFTER GWF_AT_AFTER_BELOW
#define LAST GWF_AT_AFTER_POST

static const script scripts[] = {
    {"devanagari", &indic_model, HB_SCRIPT_DEVANAGARI, EARLY, TRAILS | GWF_EARLY_BELOW_RA, 0x94D,
     GWF_AT_END, AFTER, AFTER, AFTER},
    {"bengali", &indic_model, HB_SCRIPT_BENGALI, EARLY, TRAILS, 0x9CD, GWF_AT_BEFORE_POST, LAST,
     AFTER, AFTER},
    {"gurmukhi", &indic_model, HB_SCRIPT_GURMUKHI, EARLY, TRAILS, 0xA4D, GWF_AT_END, LAST, LAST,
     LAST},
    {"gujarati", &indic_model, HB_SCRIPT_GUJARATI, EARLY, TRAILS, 0xACD, GWF_AT_END, LAST, AFTER,
     LAST},
    {"oriya", &indic_model, HB_SCRIPT_ORIYA, EARLY, TRAILS, 0xB4D, GWF_AT_AFTER_BASE, LAST,
     GWF_AT_AFTER_BASE, AFTER},
    {"tamil", &indic_model, HB_SCRIPT_TAMIL, EARLY | BESIDE, TRAILS | BESIDE, 0xBCD, GWF_AT_END,
     LAST, AFTER, LAST},
    {"telugu", &indic_model, HB_SCRIPT_TELUGU, GWF_REPH_NEEDS_JOINER,
     GWF_REPH_NEEDS_JOINER | TRAILS, 0xC4D, GWF_AT_END, BEFORE, BEFORE, BEFORE},
    {"kannada", &indic_model, HB_SCRIPT_KANNADA, GWF_JOINER_LEADS,
     GWF_JOINER_LEADS | TRAILS | GWF_NO_DOUBLE_HALANT, 0xCCD, GWF_AT_END, BEFORE, BEFORE, BEFORE},
    {"malayalam", &indic_model, HB_SCRIPT_MALAYALAM, EARLY | BESIDE | GWF_UNFORMED_IS_BASE,
     TRAILS | BESIDE | GWF_UNFORMED_IS_BASE, 0xD4D, GWF_AT_AFTER_BASE, LAST, AFTER, LAST},
    {"sinhala", &sinhala_model, HB_SCRIPT_SINHALA, .virama = 0xDCA},
    {"thai", &plain_model, HB_SCRIPT_THAI, .habits = 0},
    {"lao", &plain_model, HB_SCRIPT_LAO, .habits = 0},
    {"myanmar", &myanmar_model, HB_SCRIPT_MYANMAR, .virama = 0x1039, .below = GWF_AT_BELOW},
    {"khmer", &khmer_model, HB_SCRIPT_KHMER, .virama = 0x17D2},
    {"arabic", &arabic_model, HB_SCRIPT_ARABIC, .habits = GWF_RIGHT_TO_LEFT},
};

const script *script_at(size_t index) {
    return index < sizeof scripts / sizeof *scripts ? &scripts[index] : NULL;
}
