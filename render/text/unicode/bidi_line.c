/* UAX #9 for one line: rules L1 and L2. */
#include "render/text/unicode/classes.h"
#include "render/text/utf8.h"

const uint8_t *gw_bidi_trailing_space(const gw_reader *text) {
    const uint8_t *tail = text->end;
    const uint8_t *after_prefix = tail;
    while (tail != text->at) {
        const uint8_t *lead = tail - 1;
        while (lead != text->at && tail - lead < 4 && gw_utf8_is_continuation(*lead)) {
            lead--;
        }
        gw_reader last = {text->fonts, lead, tail, 0};
        gw_props props = gw_read(&last);
        /* A joiner, or a space after a prefix, is white space that stays with its cluster. */
        if (last.at != tail || gw_bidi_class(props) < BIDI_WS || (props & GW_PROP_EXTENDS) != 0U) {
            return gw_cluster_class(props) == CLUSTER_PREPEND ? after_prefix : tail;
        }
        after_prefix = gw_cluster_class(props) == CLUSTER_CONTROL ? lead : tail;
        tail = lead;
    }
    return tail;
}

/*
 * L2 makes a tree of the line: the longest stretches at or above a level are read forwards if the
 * level is even and backwards if it is odd, and hold the stretches of the next level. Walks below
 * go from gap to gap between characters, 0 to `count`.
 */
typedef struct line {
    const uint8_t *levels;
    size_t count;
} line;

/* The level of the character that a step from `gap` would cross, or -1 at the line's ends. */
static int level_beside(const line *text, size_t gap, bool backwards) {
    size_t index = backwards ? gap - 1U : gap;
    return index < text->count ? text->levels[index] : -1;
}

/* Crosses the characters whose levels are from `lowest` to `highest`. */
static size_t cross(const line *text, size_t gap, bool backwards, int lowest, int highest) {
    for (;;) {
        int level = level_beside(text, gap, backwards);
        if (level < lowest || level > highest) {
            return gap;
        }
        gap = backwards ? gap - 1U : gap + 1U;
    }
}

static bool is_odd(int level) {
    return (level & 1) != 0;
}

bool gw_bidi_next_run(const uint8_t *levels, size_t count, gw_bidi_run *run) {
    const line text = {levels, count};
    int level = run->end != 0U ? levels[run->first] : 0;
    size_t gap = is_odd(level) ? run->first : run->end;
    /* Leaves each stretch that has been read, at the end where its parent goes on. */
    while (level_beside(&text, gap, is_odd(level)) < level) {
        if (level == 0) {
            return false;
        }
        gap = cross(&text, gap, !is_odd(level), level, UINT8_MAX);
        level--;
    }
    /* Enters each stretch that comes next, at the end where its reading starts. */
    while (level_beside(&text, gap, is_odd(level)) > level) {
        gap = cross(&text, gap, is_odd(level), level + 1, UINT8_MAX);
        level++;
    }
    size_t far = cross(&text, gap, is_odd(level), level, level);
    *run = is_odd(level) ? (gw_bidi_run){far, gap} : (gw_bidi_run){gap, far};
    return true;
}
