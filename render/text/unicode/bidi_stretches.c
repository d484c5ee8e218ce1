/*
 * From text to levels. Characters that the rules cannot tell apart are joined into one stretch
 * first, so a sentence in one script costs as much memory, and as much resolving, as one letter.
 */
#include "render/text/unicode/bidi.h"
#include "render/text/unicode/classify.h"
#include "render/text/unicode/search.h"

#include "render/text/unicode/tables/brackets.inc"

#include "render/base/edges.h"

#define BIT(type) (UINT32_C(1) << (type))
/* Two of these in a row resolve alike. */
#define REPEATABLE                                                                                 \
    (BIT(BIDI_L) | BIT(BIDI_R) | BIT(BIDI_AL) | BIT(BIDI_EN) | BIT(BIDI_AN) | BIT(BIDI_ET) |       \
     BIT(BIDI_ON) | BIT(BIDI_WS))
/* Between two letters of one type, these take their direction (rule N1). */
#define YIELDING                                                                                   \
    (BIT(BIDI_ES) | BIT(BIDI_CS) | BIT(BIDI_ET) | BIT(BIDI_NSM) | BIT(BIDI_ON) | BIT(BIDI_WS) |    \
     BIT(BIDI_BN))

typedef struct stretches {
    uint8_t *lengths, *types;
    size_t count, capacity;
    size_t owner; /* The one that holds the current cluster. Any after it have no length. */
} stretches;

static bool is_among(uint8_t type, uint32_t set) {
    return type < TYPE_BRACKET && (set >> type & 1U) != 0U;
}

static uint8_t type_of(uint32_t code_point, gw_props props) {
    uint8_t type = gw_bidi_class(props);
    if (type != BIDI_OPEN && type != BIDI_CLOSE) {
        return type;
    }
    uint32_t opening = type == BIDI_OPEN ? code_point : gw_mirror(code_point);
    size_t pair = gw_last_at_most(opening_brackets, TABLE_SIZE(opening_brackets),
                                  opening == 0x2329U ? 0x3008U : opening);
    return (uint8_t)(TYPE_BRACKET + 2U * pair + (type == BIDI_CLOSE ? 1U : 0U));
}

/* Joins a character of `size` bytes to an earlier stretch of its type, with all between them. */
static bool join(stretches *self, uint8_t type, size_t size) {
    uint32_t between = type <= BIDI_AL ? YIELDING : type <= BIDI_AN ? BIT(BIDI_CS) : 0U;
    for (size_t i = self->count; i-- != 0U && (size += self->lengths[i]) <= UINT8_MAX;) {
        uint8_t found = self->types[i];
        if (found == type && self->lengths[i] != 0U && is_among(type, REPEATABLE)) {
            self->lengths[i] = (uint8_t)size;
            self->owner = i;
            self->count = i + 1U;
            return true;
        }
        if (!is_among(found, between)) {
            break;
        }
        between = type <= BIDI_AL ? between : 0U; /* Rule W4 bridges a single separator. */
    }
    return false;
}

static bool append(stretches *self, uint8_t type, size_t size) {
    if (self->count == self->capacity) {
        return false;
    }
    self->owner = size != 0U ? self->count : self->owner;
    self->lengths[self->count] = (uint8_t)size;
    self->types[self->count++] = type;
    return true;
}

/* The character's bytes stay with its cluster, though its type may still sway what follows. */
static bool extend(stretches *self, uint8_t type, size_t size) {
    uint8_t last = self->types[self->count - 1U];
    bool adds_nothing = type == BIDI_BN || ((type == last || type == BIDI_NSM) &&
                                            is_among(last, REPEATABLE & ~BIT(BIDI_WS)));
    if (self->lengths[self->owner] + size > UINT8_MAX) {
        return append(self, type, size);
    }
    if (!adds_nothing && !append(self, type, 0)) {
        return false;
    }
    self->lengths[self->owner] = (uint8_t)(self->lengths[self->owner] + size);
    return true;
}

/* Returns false if there was no room for all of the paragraph. */
GW_NOINLINE bool divide(gw_levels *paragraph, size_t capacity, gw_reader *text) {
    stretches self = {paragraph->lengths, paragraph->lengths + 2U * capacity, 0, capacity, 0};
    gw_clusterer clusters = {0};
    bool has_room = true;
    gw_props repeated = 0; /* The classes of a last stretch that simply grows by more of them. */
    while (text->at != text->end) {
        const uint8_t *start = text->at;
        gw_props props = gw_read_quickly(text);
        size_t size = (size_t)(text->at - start);
        if (gw_classes(props) == repeated && self.lengths[self.owner] + size <= UINT8_MAX) {
            self.lengths[self.owner] = (uint8_t)(self.lengths[self.owner] + size);
            continue;
        }
        uint8_t type = type_of(text->code_point, props);
        if (!gw_ends_paragraph(props)) {
            has_room = gw_cluster_starts_quickly(&clusters, props)
                           ? join(&self, type, size) || append(&self, type, size)
                           : extend(&self, type, size);
        }
        if (!has_room || gw_ends_paragraph(props)) {
            text->at = start;
            break;
        }
        bool is_letter = type <= BIDI_AL && gw_cluster_class(props) == CLUSTER_OTHER;
        repeated = is_letter && self.owner + 1U == self.count && self.types[self.owner] == type
                       ? gw_classes(props)
                       : 0U;
    }
    paragraph->count = (uint16_t)self.count;
    return has_room;
}

/* Rule L1: a tab, and the white space before it, return to the paragraph's level. */
GW_NOINLINE void reset_separators(const gw_levels *paragraph, uint8_t *levels, gw_reader *text) {
    const uint8_t *at = text->at;
    const uint8_t *end = text->end;
    for (size_t i = 0; i < paragraph->count; at += paragraph->lengths[i++]) {
        if (paragraph->lengths[i] == 0U || *at >= ' ') {
            continue;
        }
        uint8_t type = gw_bidi_class(gw_ascii_props_of(*at));
        if (type == BIDI_S || type == BIDI_B) {
            text->end = at;
            size_t spaces = (size_t)(at - gw_bidi_trailing_space(text));
            levels[i] = paragraph->paragraph_level;
            for (size_t j = i; j-- != 0U && paragraph->lengths[j] <= spaces;) {
                spaces -= paragraph->lengths[j];
                levels[j] = paragraph->paragraph_level;
            }
        }
    }
    text->at = at;
    text->end = end;
}

/* Joins neighbours that have come to share a level, and puts the levels right after the lengths. */
static void compact(gw_levels *paragraph, uint8_t *levels) {
    uint8_t *lengths = paragraph->lengths;
    size_t count = 0;
    for (size_t i = 0; i < paragraph->count; i++) {
        uint8_t level = (uint8_t)(levels[i] - paragraph->paragraph_level);
        if (count != 0U && (lengths[i] == 0U || level == levels[count - 1U]) &&
            lengths[count - 1U] + lengths[i] <= UINT8_MAX) {
            lengths[count - 1U] = (uint8_t)(lengths[count - 1U] + lengths[i]);
        } else {
            lengths[count] = lengths[i];
            levels[count++] = level;
        }
    }
    memmove(lengths + count, levels, count);
    paragraph->count = (uint16_t)count;
}

bool gw_bidi_resolve(gw_levels *levels, size_t size, gw_reader *text, gw_direction direction) {
    /* A third, found bit by bit, since a Cortex-M0 would link a routine for the operator. */
    size_t capacity = 0;
    for (uint32_t bit = UINT32_C(1) << 15; bit != 0U; bit >>= 1) {
        capacity += (capacity + bit) * GW_BIDI_STRETCH_BYTES <= size ? (size_t)bit : 0U;
    }
    uint8_t *resolved = levels->lengths + capacity;
    const uint8_t *start = text->at;
    bool is_whole = divide(levels, capacity, text);
    levels->is_too_deep = false;
    gw_bidi_embed(levels, resolved, resolved + capacity, direction);
    gw_bidi_raise(levels, resolved, resolved + capacity);
    text->at = start;
    reset_separators(levels, resolved, text);
    compact(levels, resolved);
    return is_whole;
}
