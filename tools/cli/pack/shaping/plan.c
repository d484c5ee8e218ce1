/*
 * The script's features, as the font's lookups in the order that they apply. Languages for which
 * the font has rules of their own are variants of one list of steps.
 */
#include "tools/cli/pack/shaping/compiler.h"

#include <stdlib.h>
#include <string.h>

#define POSITIONS_STAGE UINT16_MAX
#define PASSES(kind) (1U << (kind))

static const hb_tag_t tables[] = {HB_OT_TAG_GSUB, HB_OT_TAG_GPOS};

typedef struct staged_feature {
    hb_tag_t tag;
    feature how;
    uint16_t stage;
    bool is_off;
} staged_feature;

typedef struct planner {
    compiler *owner;
    unsigned scripts[2], languages[2]; /* The font's, in each of the two tables. */
    buffer features;
    uint16_t stage;
    string_set variants; /* The steps of each. */
} planner;

static staged_feature *find_feature(const planner *self, hb_tag_t tag) {
    for (size_t i = 0; i < LIST_COUNT(&self->features, staged_feature); i++) {
        if (LIST_ITEMS(&self->features, staged_feature)[i].tag == tag) {
            return &LIST_ITEMS(&self->features, staged_feature)[i];
        }
    }
    return NULL;
}

/* A feature that comes twice stays where it came first. */
static staged_feature *stage_feature(planner *self, hb_tag_t tag, const feature *how) {
    staged_feature *found = (how->manner & ROUTINE) == 0U ? find_feature(self, tag) : NULL;
    if (found == NULL) {
        found = LIST_ADD(&self->features, staged_feature);
        *found = (staged_feature){tag, *how, self->stage, false};
    }
    return found;
}

static bool find_in_font(const planner *self, size_t table, hb_tag_t tag, unsigned *index) {
    return hb_ot_layout_language_find_feature(
        self->owner->face, tables[table], self->scripts[table], self->languages[table], tag, index);
}

/* In Arabic, a font that has rclt gets it and all that follows together with calt. */
static bool ends_stage(const planner *self, const feature *how) {
    const hb_tag_t required_alternates = HB_TAG('r', 'c', 'l', 't');
    return (how->manner & (ENDS_STAGE | ROUTINE)) != 0U &&
           (strcmp(how->tag, "calt") != 0 || !(find_in_font(self, 0, required_alternates, NULL) ||
                                               find_in_font(self, 1, required_alternates, NULL)));
}

static void stage_list(planner *self, const feature *how) {
    for (; how->tag[0] != '\0' || (how->manner & ROUTINE) != 0U; how++) {
        self->stage = (uint16_t)(self->stage + ((how->manner & ROUTINE) != 0U));
        (void)stage_feature(self, hb_tag_from_string(how->tag, -1), how);
        self->stage = (uint16_t)(self->stage + ends_stage(self, how));
    }
}

static void stage_features(planner *self) {
    static const feature first[2][4] = {
        {{"rvrn", ENDS_STAGE, 0, 0}, {"ltra", 0, 0, 0}, {"ltrm", 0, 0, 0}, {"", 0, 0, 0}},
        {{"rvrn", ENDS_STAGE, 0, 0}, {"rtla", 0, 0, 0}, {"rtlm", 0, 0, 0}, {"", 0, 0, 0}}};
    const compiler *owner = self->owner;
    self->features.size = 0;
    self->stage = 0;
    stage_list(self, first[(owner->habits & GWF_RIGHT_TO_LEFT) != 0U]);
    self->stage = (uint16_t)(self->stage + owner->model->has_symbols); /* They find syllables. */
    stage_list(self, owner->model->features);
    stage_list(self, common_features);
    for (unsigned i = 0; i < owner->source->parts.feature_count; i++) {
        const hb_feature_t *asked = &owner->source->parts.features[i];
        staged_feature *staged = stage_feature(self, asked->tag, &(feature){"", 0, 0, 0});
        staged->how.subject = 0;
        staged->is_off = asked->value == 0U;
    }
    find_feature(self, HB_TAG('l', 'i', 'g', 'a'))->is_off |= !owner->model->has_ligatures;
}

static uint16_t reach_of(const feature *how, bool positions) {
    unsigned input = PASSES(GWF_INVISIBLE) | (positions ? PASSES(GWF_NON_JOINER) : 0U) |
                     ((how->manner & SEES_JOINER) == 0U ? PASSES(GWF_JOINER) : 0U);
    unsigned context = input | PASSES(GWF_JOINER) |
                       ((how->manner & SEES_NON_JOINER) == 0U ? PASSES(GWF_NON_JOINER) : 0U);
    return (uint16_t)((positions ? 0U : how->subject) | input << 8 | context << 12);
}

/* A lookup of several features in one stage is applied once, to the glyphs of any of them. */
static void add_step(buffer *steps, const step *added) {
    for (size_t i = 0; i < LIST_COUNT(steps, step); i++) {
        step *known = &LIST_ITEMS(steps, step)[i];
        if (known->stage == added->stage && known->lookup == added->lookup) {
            bool is_for_all = (uint8_t)known->reach == 0U || (uint8_t)added->reach == 0U;
            known->reach = (uint16_t)((known->reach & added->reach & 0xFF00U) |
                                      (is_for_all ? 0U : (uint8_t)(known->reach | added->reach)));
            return;
        }
    }
    *LIST_ADD(steps, step) = *added;
}

static void add_lookups(const planner *self, size_t table, unsigned index,
                        const staged_feature *staged, buffer *steps) {
    const compiler *owner = self->owner;
    unsigned count;
    const int *coordinates = hb_font_get_var_coords_normalized(owner->source->parts.font, &count);
    unsigned variation;
    (void)hb_ot_layout_table_find_feature_variations(owner->face, tables[table], coordinates, count,
                                                     &variation);
    bool positions = table == 1U;
    size_t start = positions ? owner->substitution_count : 0U;
    size_t end = positions ? owner->old_kerning_at : owner->substitution_count;
    bool is_in_syllable = !positions && (staged->how.manner & IN_SYLLABLE) != 0U;
    for (unsigned i = 0, found = 0; count = 1, i < UINT16_MAX; i++) {
        (void)hb_ot_layout_feature_with_variations_get_lookups(owner->face, tables[table], index,
                                                               variation, i, &count, &found);
        if (count == 0U) {
            break;
        }
        if (start + found < end) {
            add_step(steps, &(step){positions ? POSITIONS_STAGE : staged->stage,
                                    (uint16_t)(start + found), reach_of(&staged->how, positions),
                                    is_in_syllable ? GWF_STEP_IN_SYLLABLE : 0U,
                                    positions ? 0U : staged->how.makes});
        }
    }
}

static void add_table(const planner *self, size_t table, buffer *steps) {
    unsigned index;
    hb_tag_t tag;
    if (hb_ot_layout_language_get_required_feature(self->owner->face, tables[table],
                                                   self->scripts[table], self->languages[table],
                                                   &index, &tag)) {
        const staged_feature *same = find_feature(self, tag);
        add_lookups(self, table, index, &(staged_feature){.stage = same != NULL ? same->stage : 0U},
                    steps);
    }
    for (size_t i = 0; i < LIST_COUNT(&self->features, staged_feature); i++) {
        const staged_feature *staged = &LIST_ITEMS(&self->features, staged_feature)[i];
        if ((staged->how.manner & ROUTINE) != 0U) {
            add_step(steps, &(step){staged->stage, staged->how.subject, 0, GWF_STEP_IS_ROUTINE, 0});
        } else if (!staged->is_off && find_in_font(self, table, staged->tag, &index)) {
            add_lookups(self, table, index, staged, steps);
        }
    }
}

/* It serves where GPOS has no kerning. */
static void add_old_kerning(const planner *self, buffer *steps) {
    const staged_feature *kerning = find_feature(self, HB_TAG('k', 'e', 'r', 'n'));
    if (kerning->is_off || find_in_font(self, 1, kerning->tag, NULL)) {
        return;
    }
    for (size_t i = self->owner->old_kerning_at; i < self->owner->lookup_count; i++) {
        add_step(steps, &(step){POSITIONS_STAGE, (uint16_t)i, reach_of(&kerning->how, true), 0, 0});
    }
}

static int compare_steps(const void *left, const void *right) {
    const step *a = left;
    const step *b = right;
    const int differences[] = {a->stage - b->stage, a->lookup - b->lookup, a->reach - b->reach,
                               a->flags - b->flags};
    for (size_t i = 0; i < sizeof differences / sizeof *differences; i++) {
        if (differences[i] != 0) {
            return differences[i];
        }
    }
    return 0;
}

static void sort_steps(buffer *steps) {
    qsort(steps->bytes, LIST_COUNT(steps, step), sizeof(step), compare_steps);
}

static void join_variant(compiler *owner, const step *added, size_t variant) {
    step *known = LIST_ITEMS(&owner->steps, step);
    size_t i = 0;
    while (i < LIST_COUNT(&owner->steps, step) &&
           (known[i].stage != added->stage || known[i].lookup != added->lookup ||
            known[i].reach != added->reach ||
            (known[i].flags ^ added->flags) >> GWF_VARIANTS_MAX != 0)) {
        i++;
    }
    if (i == LIST_COUNT(&owner->steps, step)) {
        *LIST_ADD(&owner->steps, step) = *added;
    }
    LIST_ITEMS(&owner->steps, step)[i].flags |= (uint16_t)(1U << variant);
}

/* The number of the language's variant. Those past the limit get no steps. */
static unsigned plan_language(planner *self, const char *language) {
    compiler *owner = self->owner;
    hb_tag_t tags[HB_OT_MAX_TAGS_PER_LANGUAGE];
    unsigned count = HB_OT_MAX_TAGS_PER_LANGUAGE;
    hb_ot_tags_from_script_and_language(owner->source->script->tag,
                                        hb_language_from_string(language, -1), NULL, NULL, &count,
                                        tags);
    for (size_t table = 0; table < 2U; table++) {
        (void)hb_ot_layout_script_select_language(owner->face, tables[table], self->scripts[table],
                                                  count, tags, &self->languages[table]);
    }
    buffer steps = {0};
    stage_features(self);
    add_table(self, 0, &steps);
    add_step(&steps, &(step){POSITIONS_STAGE - 1, GWF_START_POSITIONS, 0, GWF_STEP_IS_ROUTINE, 0});
    add_table(self, 1, &steps);
    add_old_kerning(self, &steps);
    sort_steps(&steps);
    size_t variant = set_add(&self->variants, steps.bytes, steps.size);
    if (variant == owner->variant_count && variant < GWF_VARIANTS_MAX) {
        owner->variant_count++;
        for (size_t i = 0; i < LIST_COUNT(&steps, step); i++) {
            join_variant(owner, &LIST_ITEMS(&steps, step)[i], variant);
        }
    }
    buffer_free(&steps);
    return (unsigned)variant;
}

static void list_language(planner *self, const char *language) {
    buffer *listed = &self->owner->languages;
    uint16_t key = language != NULL ? gwf_language_key(language) : 0U;
    for (size_t i = 0; i < LIST_COUNT(listed, uint16_t); i += 2U) {
        key = LIST_ITEMS(listed, uint16_t)[i] != key ? key : 0U;
    }
    unsigned variant = key != 0U ? plan_language(self, language) : 0U;
    if (variant != 0U) {
        numbers_add(listed, key);
        numbers_add(listed, variant);
    }
}

/* HarfBuzz names one language for each of the font's tags. These others share such a tag. */
static void list_languages(planner *self) {
    static const char *const others[] = {"bho", "ckb", "dty", "gom", "knn", "kok",
                                         "npi", "pbu", "pes", "pnb", "prs", "ku"};
    for (size_t table = 0; table < 2U; table++) {
        hb_tag_t tag;
        for (unsigned i = 0, count = 1; count != 0U; i++) {
            (void)hb_ot_layout_script_get_language_tags(self->owner->face, tables[table],
                                                        self->scripts[table], i, &count, &tag);
            if (count != 0U) {
                list_language(self, hb_language_to_string(hb_ot_tag_to_language(tag)));
            }
        }
    }
    for (size_t i = 0; i < sizeof others / sizeof *others; i++) {
        list_language(self, others[i]);
    }
    numbers_add(&self->owner->languages, 0);
    numbers_add(&self->owner->languages, 0);
}

/* The tag under which a font keeps its substitutions says which model it was made for. */
static void choose_model(planner *self) {
    compiler *owner = self->owner;
    const script *of = owner->source->script;
    hb_tag_t tags[HB_OT_MAX_TAGS_PER_SCRIPT];
    unsigned count = HB_OT_MAX_TAGS_PER_SCRIPT;
    hb_tag_t chosen;
    hb_ot_tags_from_script_and_language(of->tag, HB_LANGUAGE_INVALID, &count, tags, NULL, NULL);
    for (size_t table = 2; table-- != 0U;) {
        (void)hb_ot_layout_table_select_script(owner->face, tables[table], count, tags,
                                               &self->scripts[table], &chosen);
    }
    bool is_general = chosen == HB_OT_TAG_DEFAULT_SCRIPT || chosen == HB_TAG('l', 'a', 't', 'n') ||
                      chosen == HB_TAG('m', 'y', 'm', 'r');
    bool is_fixed = of->tag == HB_SCRIPT_ARABIC || of->tag == HB_SCRIPT_KHMER;
    owner->model = is_general && !is_fixed ? &plain_model : of->model;
    owner->is_older = owner->model == &indic_model && (chosen & 0xFFU) != '2';
    owner->habits = (owner->is_older ? of->older_habits : of->habits) |
                    (owner->model->marks == MARKS_END_STILL ? GWF_MARKS_STAND_STILL : 0U);
}

void plan_steps(compiler *owner) {
    planner self = {.owner = owner};
    choose_model(&self);
    (void)plan_language(&self, NULL);
    owner->usual_variant = plan_language(&self, owner->source->language);
    list_languages(&self);
    sort_steps(&owner->steps);
    buffer_free(&self.features);
    set_free(&self.variants);
}
