/* Whole lookups: reading those that are needed, and writing what is left of them. */
#include "tools/cli/pack/shaping/compiler.h"

#include <stdlib.h>

/* A lookup's flags. The bits for skipping bases, ligatures and marks are 1 << their class. */
#define USES_MARK_SET 0x10U
#define MARK_CLASS_SHIFT 8U

enum { GDEF_MARK_CLASSES = 10, GDEF_MARK_SETS = 12, GDEF_WITH_MARK_SETS = 2 };

static rule *rules_of(const lookup *owner) {
    return LIST_ITEMS(&owner->rules, rule);
}

static size_t rules_in(const lookup *owner) {
    return LIST_COUNT(&owner->rules, rule);
}

static size_t count_calls(const rule *caller) {
    return caller->action == GWF_CALL ? LIST_COUNT(&caller->operands, uint16_t) / 2U : 0U;
}

static lookup *callee(const compiler *self, const rule *caller, size_t index) {
    return &self->lookups[LIST_ITEMS(&caller->operands, uint16_t)[2U * index + 1U]];
}

static void read_lookup(compiler *self, lookup *owner, ot_span table, bool positions) {
    const unsigned context = positions ? 7U : 5U; /* The chained kind and the extension follow. */
    size_t count = ot_count(table, 4, 2);
    owner->is_read = true;
    owner->flags = ot_u16(table, 2);
    owner->mark_set = ot_u16(table, 6U + 2U * count);
    for (size_t i = 0; i < count; i++) {
        unsigned type = ot_u16(table, 0);
        ot_span subtable = ot_follow(table, 6U + 2U * i);
        if (type == context + 2U) {
            type = ot_u16(subtable, 2);
            subtable = ot_follow_far(subtable, 4);
        }
        if (type == context || type == context + 1U) {
            read_context(self, owner, type != context, subtable);
        } else {
            (positions ? read_position : read_substitution)(self, owner, type, subtable);
        }
    }
    for (size_t i = 0; i < rules_in(owner); i++) {
        for (size_t call = 0; call < count_calls(&rules_of(owner)[i]); call++) {
            callee(self, &rules_of(owner)[i], call)->is_needed = true;
        }
    }
}

void lookups_read(compiler *self, hb_tag_t table) {
    bool positions = table == HB_OT_TAG_GPOS;
    size_t start = positions ? self->substitution_count : 0U;
    size_t end = positions ? self->old_kerning_at : self->substitution_count;
    for (size_t i = 0; i < LIST_COUNT(&self->steps, step); i++) {
        const step *item = &LIST_ITEMS(&self->steps, step)[i];
        if ((item->flags & GWF_STEP_IS_ROUTINE) == 0U) {
            self->lookups[item->lookup].is_needed = true;
        }
    }
    hb_blob_t *blob = hb_face_reference_table(self->face, table);
    ot_span list = ot_follow(ot_of_blob(blob), 8);
    for (size_t i = start; i < end; i++) {
        if (self->lookups[i].is_needed && !self->lookups[i].is_read) {
            read_lookup(self, &self->lookups[i], ot_follow(list, 2U + 2U * (i - start)), positions);
            i = start - 1U; /* It may call an earlier one. */
        }
    }
    hb_blob_destroy(blob);
    for (size_t i = end; positions && i < self->lookup_count && self->lookups[i].is_needed; i++) {
        read_old_kerning(self, &self->lookups[i], i != end);
    }
}

static bool is_idle(const rule *item) {
    for (size_t i = 0; i < LIST_COUNT(&item->operands, uint16_t); i++) {
        if (item->action != GWF_ADJUST || LIST_ITEMS(&item->operands, uint16_t)[i] != 0U) {
            return false;
        }
    }
    return item->action != GWF_DOUBT;
}

static bool overlap(const hb_set_t *few, const hb_set_t *others) {
    for (hb_codepoint_t glyph = HB_SET_VALUE_INVALID; hb_set_next(few, &glyph);) {
        if (hb_set_has(others, glyph)) {
            return true;
        }
    }
    return false;
}

/* Whether a call may do something. After a substitution, its input is no longer known. */
static bool is_live(const compiler *self, const rule *caller, size_t call, bool knows_input) {
    const lookup *called = callee(self, caller, call);
    size_t input = LIST_ITEMS(&caller->operands, uint16_t)[2U * call];
    if (knows_input && input > rule_count(caller, GWF_INPUT)) {
        return false;
    }
    for (size_t i = 0; i < rules_in(called); i++) {
        const rule *item = &rules_of(called)[i];
        if (!is_idle(item) &&
            (!knows_input ||
             overlap(item->first,
                     input == 0U ? caller->first : rule_glyphs(caller, GWF_INPUT, input - 1U)))) {
            return true;
        }
    }
    return false;
}

/* Returns whether it dropped any. */
static bool drop_idle_calls(const compiler *self, rule *caller, bool positions) {
    uint16_t *operands = LIST_ITEMS(&caller->operands, uint16_t);
    size_t count = count_calls(caller);
    size_t kept = 0;
    for (size_t call = 0; call < count; call++) {
        if (is_live(self, caller, call, positions || kept == 0U)) {
            operands[2U * kept] = operands[2U * call];
            operands[2U * kept++ + 1U] = operands[2U * call + 1U];
        }
    }
    caller->operands.size -= (count - kept) * 2U * sizeof *operands;
    return kept != count;
}

static void prune(const compiler *self) {
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        for (size_t i = 0; i < self->lookup_count; i++) {
            lookup *owner = &self->lookups[i];
            owner->is_idle = true;
            for (size_t r = 0; r < rules_in(owner); r++) {
                rule *item = &rules_of(owner)[r];
                has_changed |= drop_idle_calls(self, item, i >= self->substitution_count);
                owner->is_idle = owner->is_idle && is_idle(item);
            }
        }
    }
}

static uint16_t write_glyphs(compiler *self, const hb_set_t *glyphs) {
    return hb_set_get_population(glyphs) == 1U ? (uint16_t)hb_set_get_min(glyphs)
                                               : table_add_set(&self->out, glyphs);
}

static uint16_t write_rule(compiler *self, const rule *item) {
    buffer numbers = {0};
    unsigned head = (unsigned)item->action << GWF_PARTS * GWF_PART_BITS;
    for (unsigned part = 0; part < GWF_PARTS; part++) {
        head |= (unsigned)rule_count(item, part) << part * GWF_PART_BITS;
    }
    numbers_add(&numbers, head);
    for (unsigned part = 0; part < GWF_PARTS; part++) {
        for (size_t i = 0; i < rule_count(item, part); i++) {
            numbers_add(&numbers, write_glyphs(self, rule_glyphs(item, part, i)));
        }
    }
    if (item->action != GWF_CALL) {
        buffer_add(&numbers, item->operands.bytes, item->operands.size);
        /* Many glyphs then share one rule. */
        if (item->action == GWF_REPLACE && item->operands.size > sizeof(uint16_t)) {
            uint16_t *first =
                (uint16_t *)(void *)(numbers.bytes + numbers.size - item->operands.size) + 1;
            *first = (uint16_t)(*first - hb_set_get_min(item->first));
        }
        return table_take(&self->out, &numbers);
    }
    numbers_add(&numbers, (unsigned)count_calls(item));
    for (size_t call = 0; call < count_calls(item); call++) {
        lookup *called = callee(self, item, call);
        called->name = called->name != 0U ? called->name : table_reserve(&self->out, 1);
        numbers_add(&numbers, LIST_ITEMS(&item->operands, uint16_t)[2U * call]);
        numbers_add(&numbers, called->name);
    }
    return table_take(&self->out, &numbers);
}

static bool always_applies(const rule *item) {
    return item->action <= GWF_ADJUST && rule_count(item, GWF_INPUT) == 0U &&
           rule_count(item, GWF_AHEAD) == 0U && rule_count(item, GWF_BEHIND) == 0U;
}

/* A rule that does nothing matters only if it keeps a later one from its glyphs. */
static uint16_t write_list(compiler *self, const lookup *owner, unsigned glyph, uint16_t *written) {
    size_t end = 0;
    for (size_t i = 0; i < rules_in(owner); i++) {
        const rule *item = &rules_of(owner)[i];
        if (hb_set_has(item->first, glyph)) {
            end = !is_idle(item) || rule_count(item, GWF_INPUT) != 0U ? i + 1U : end;
            if (always_applies(item)) {
                break;
            }
        }
    }
    buffer list = {0};
    for (size_t i = 0; i < end; i++) {
        if (hb_set_has(rules_of(owner)[i].first, glyph)) {
            written[i] = written[i] != 0U ? written[i] : write_rule(self, &rules_of(owner)[i]);
            numbers_add(&list, written[i]);
        }
    }
    if (end == 0U) {
        return 0;
    }
    numbers_add(&list, 0);
    return table_take(&self->out, &list);
}

static uint16_t write_skips(compiler *self, const lookup *owner) {
    ot_span sets = ot_u16(self->definitions, 2) >= GDEF_WITH_MARK_SETS
                       ? ot_follow(self->definitions, GDEF_MARK_SETS)
                       : (ot_span){0};
    const hb_set_t *seen = covered_glyphs(self, owner->mark_set < ot_u16(sets, 2)
                                                    ? ot_follow_far(sets, 4U + 4U * owner->mark_set)
                                                    : (ot_span){0});
    ot_span mark_classes = ot_follow(self->definitions, GDEF_MARK_CLASSES);
    unsigned mark_class = owner->flags >> MARK_CLASS_SHIFT;
    hb_set_t *skipped = new_glyphs(self);
    for (unsigned glyph = 0; glyph < self->glyph_count; glyph++) {
        unsigned own = self->classes[glyph];
        bool is_other_mark =
            (owner->flags & USES_MARK_SET) != 0U
                ? !hb_set_has(seen, glyph)
                : mark_class != 0U && ot_class(mark_classes, self->originals[glyph]) != mark_class;
        if ((own != GWF_UNCLASSED && (owner->flags >> own & 1U) != 0U) ||
            (own == GWF_MARK && is_other_mark)) {
            hb_set_add(skipped, glyph);
        }
    }
    return hb_set_is_empty(skipped) ? 0U : table_add_set(&self->out, skipped);
}

static uint16_t write_lookup(compiler *self, lookup *owner) {
    if (owner->written != 0U) {
        return owner->written;
    }
    uint16_t *rules = allocate(rules_in(owner), sizeof *rules);
    uint16_t *lists = allocate(self->glyph_count, sizeof *lists);
    hb_set_t *firsts = new_glyphs(self);
    for (size_t i = 0; i < rules_in(owner); i++) {
        hb_set_union(firsts, rules_of(owner)[i].first);
    }
    for (hb_codepoint_t glyph = HB_SET_VALUE_INVALID; hb_set_next(firsts, &glyph);) {
        lists[glyph] = write_list(self, owner, glyph, rules);
    }
    buffer numbers = {0};
    numbers_add(&numbers, write_skips(self, owner));
    table_map(&self->out, lists, self->glyph_count, &numbers);
    free(lists);
    free(rules);
    return owner->written = table_take(&self->out, &numbers);
}

static void write_callees(compiler *self) {
    bool *is_done = allocate(self->lookup_count, sizeof *is_done);
    for (size_t i = 0; i < self->lookup_count; i++) {
        lookup *called = &self->lookups[i];
        if (called->name != 0U && !is_done[i]) {
            is_done[i] = true;
            table_set(&self->out, called->name, write_lookup(self, called));
            i = SIZE_MAX; /* It may call an earlier one. */
        }
    }
    free(is_done);
}

/* Whether the lookup takes any two of most letters as a pair, even if it does nothing to them. */
static bool pairs_off(compiler *self, const lookup *owner) {
    hb_set_t *firsts = new_glyphs(self);
    for (size_t i = 0; i < rules_in(owner); i++) {
        const rule *item = &rules_of(owner)[i];
        if (is_idle(item) && rule_count(item, GWF_INPUT) != 0U &&
            hb_set_get_population(rule_glyphs(item, GWF_INPUT, 0)) > self->glyph_count / 2U) {
            hb_set_union(firsts, item->first);
        }
    }
    return hb_set_get_population(firsts) > self->glyph_count / 8U;
}

void lookups_write(compiler *self) {
    prune(self);
    step *steps = LIST_ITEMS(&self->steps, step);
    size_t kept = 0;
    buffer numbers = {0};
    for (size_t i = 0; i < LIST_COUNT(&self->steps, step); i++) {
        lookup *own =
            (steps[i].flags & GWF_STEP_IS_ROUTINE) == 0U ? &self->lookups[steps[i].lookup] : NULL;
        if (own == NULL || !own->is_idle) {
            numbers_add(&numbers, own != NULL ? write_lookup(self, own) : steps[i].lookup);
            numbers_add(&numbers, steps[i].reach);
            numbers_add(&numbers, steps[i].flags |
                                      (own != NULL && own->is_backwards ? GWF_STEP_BACKWARDS : 0U));
            self->habits |= own != NULL && pairs_off(self, own) ? GWF_PAIRS_OFF : 0U;
            steps[kept++] = steps[i];
        }
    }
    self->steps.size = kept * sizeof *steps;
    table_set(&self->out, GWF_SCRIPT_STEPS, table_take(&self->out, &numbers));
    write_callees(self);
}

/* Roughly how often one of the glyphs is in a word: a letter's own more often than any other. */
static size_t commonness(const hb_set_t *glyphs, const hb_set_t *letters) {
    size_t sum = hb_set_get_population(glyphs);
    for (hb_codepoint_t glyph = HB_SET_VALUE_INVALID; hb_set_next(glyphs, &glyph);) {
        sum += hb_set_has(letters, glyph) ? 8U : 0U;
    }
    return sum;
}

/* Of the glyphs that a rule needs beside its first, the rarest; or else that first. */
static const hb_set_t *witness_of(const rule *item, const hb_set_t *letters) {
    const hb_set_t *rarest = item->partners != NULL ? item->partners : item->first;
    size_t least = SIZE_MAX;
    for (unsigned part = 0; part < GWF_PARTS; part++) {
        for (size_t i = 0; i < rule_count(item, part); i++) {
            size_t own = commonness(rule_glyphs(item, part, i), letters);
            rarest = own < least ? rule_glyphs(item, part, i) : rarest;
            least = own < least ? own : least;
        }
    }
    return rarest;
}

void lookup_digest(const compiler *self, const lookup *of, hb_set_t *starts, hb_set_t *witnesses) {
    hb_set_t *letters = hb_set_create();
    for (hb_codepoint_t c = HB_SET_VALUE_INVALID; hb_set_next(self->characters, &c);) {
        if (c != self->source->script->virama) {
            hb_set_add(letters, alphabet_glyph(self, c));
        }
    }
    for (size_t i = 0; i < rules_in(of); i++) {
        if (!is_idle(&rules_of(of)[i])) {
            hb_set_union(starts, rules_of(of)[i].first);
            hb_set_union(witnesses, witness_of(&rules_of(of)[i], letters));
        }
    }
    hb_set_destroy(letters);
}
