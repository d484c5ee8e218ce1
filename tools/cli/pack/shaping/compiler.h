/*
 * What the parts share that compile one font's rules for one script. In turn:
 *
 *   plan.c            lists the font's lookups in the order of the script's steps
 *   alphabet.c        finds the letters
 *   compile.c         numbers the glyphs that those can become
 *   substitutions.c,
 *   positions.c,
 *   contexts.c and
 *   old_kerning.c     read every kind of lookup as rules of one kind (rules.c)
 *   lookups.c         drops the rules that do nothing at this size, and writes the rest
 */
#ifndef GW_TOOLS_CLI_PACK_SHAPING_COMPILER_H
#define GW_TOOLS_CLI_PACK_SHAPING_COMPILER_H

#include "tools/cli/pack/shaping/compile.h"
#include "tools/cli/pack/shaping/opentype.h"
#include "tools/cli/pack/shaping/table_writer.h"

#include <hb-ot.h>

#define NO_GLYPH UINT16_MAX

/* Its sets are the compiler's, and hold the tables' own numbers of glyphs. */
typedef struct rule {
    const hb_set_t *first;
    buffer parts[GWF_PARTS];  /* Lists of `const hb_set_t *`. */
    const hb_set_t *partners; /* What it attaches to, or NULL. */
    gwf_action action;
    buffer operands; /* Of uint16_t. Calls have no count yet, and name lookups by their index. */
} rule;

typedef struct lookup {
    bool is_needed, is_read;
    bool is_idle; /* No rule of it changes anything. */
    bool is_backwards;
    unsigned flags, mark_set;
    buffer rules;
    uint16_t written, name; /* Where it is, and the number that says so to its callers. */
} lookup;

typedef struct step {
    uint16_t stage;
    uint16_t lookup; /* Its index among the compiler's, or a gwf_routine. */
    uint16_t reach, flags;
    uint16_t makes;
} step;

typedef struct compiler {
    const script_source *source;
    hb_face_t *face;
    ot_span definitions; /* GDEF. */
    table_writer out;

    /* plan.c */
    const model *model;
    unsigned habits;
    bool is_older; /* The font is for the first model of an Indic script. */
    buffer steps;
    size_t variant_count;
    buffer languages; /* As they are stored. */
    unsigned usual_variant;

    /* alphabet.c */
    hb_set_t *characters;

    /* compile.c */
    uint16_t *numbers; /* By the font's glyph: the tables' number, or NO_GLYPH. */
    size_t font_glyph_count;
    unsigned *originals; /* The reverse. */
    uint8_t *classes;    /* A gwf_class for each. */
    size_t glyph_count;

    lookup *lookups; /* Those of GSUB, those of GPOS, and two for old kerning. */
    size_t substitution_count, old_kerning_at, lookup_count;
    buffer sets;
    hb_set_t **singles; /* By number, as far as they were needed. */
    unsigned anchor_shift;
} compiler;

/* plan.c */

void plan_steps(compiler *owner);

/* alphabet.c */

/* Chooses the characters, and adds their glyphs in the font to the set. */
void alphabet_choose(compiler *self, hb_set_t *glyphs);

/* Writes the letters and the grammar, and notes where the flags of each character are. */
void alphabet_write(compiler *owner, buffer *letter_places);

/* The tables' number for the character's own glyph, or 0. */
unsigned alphabet_glyph(const compiler *self, uint32_t code_point);

/* rules.c */

unsigned number_of(const compiler *self, unsigned font_glyph);

/* An empty set, which the compiler frees. */
hb_set_t *new_glyphs(compiler *self);

/* Of the font's glyphs, those that the tables have. */
const hb_set_t *one_glyph(compiler *self, unsigned font_glyph);
const hb_set_t *covered_glyphs(compiler *self, ot_span coverage);

/* A list of ot_covered with the tables' numbers, which the caller frees. */
buffer covered_numbers(const compiler *self, ot_span coverage);

/* The glyphs of each class, found as they are asked for. */
typedef struct class_sets {
    ot_span definition;
    buffer sets;
} class_sets;

const hb_set_t *class_glyphs(compiler *self, class_sets *classes, unsigned which);

void rule_expect(rule *target, unsigned part, const hb_set_t *glyphs);
size_t rule_count(const rule *target, unsigned part);
const hb_set_t *rule_glyphs(const rule *target, unsigned part, size_t index);

/* Gives the rule to the lookup, or frees it if it could never match. */
void rule_add(lookup *owner, rule *made);
void rule_free(rule *target);

/* substitutions.c, positions.c and contexts.c: each adds the rules of a subtable. */

void read_substitution(compiler *self, lookup *owner, unsigned type, ot_span subtable);
void read_position(compiler *self, lookup *owner, unsigned type, ot_span subtable);
void read_context(compiler *all, lookup *owner, bool is_chained, ot_span subtable);

/* A distance in the font's units, as HarfBuzz rounds it. */
int whole_pixels(const compiler *self, int16_t units);

/* old_kerning.c */

void read_old_kerning(compiler *self, lookup *owner, bool is_right);

/* lookups.c */

/* Reads the lookups of GSUB or GPOS that the steps use, and all that those call. */
void lookups_read(compiler *self, hb_tag_t table);

/* Drops the steps that do nothing, and writes the rest with their lookups. */
void lookups_write(compiler *self);

/* Adds the glyphs at which a step's rules start, and those of which they need one to be near. */
void lookup_digest(const compiler *self, const lookup *of, hb_set_t *starts, hb_set_t *witnesses);

#endif
