/*
 * Byte-pair encoding, but by gain in place of frequency: a pair gets a symbol if the text's entropy
 * falls by more than the dictionary grows. Each round takes the best pairs that share no symbol.
 */
#include "tools/cli/strings/pairs.h"

#include "tools/cli/store.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Each byte may need an entry as well. */
#define PAIRS_END (SYMBOLS_END - GWS_SYMBOL_FIRST)

/* A round stops at pairs that gain this many times less than its best. */
#define GAIN_SPREAD 2

typedef struct candidate {
    uint32_t pair, count; /* The first symbol is in the high half. */
    int32_t gain;         /* In bits. */
} candidate;

static bool can_pair(unsigned symbol) {
    return symbol != GWS_END && symbol != GWS_MORE;
}

static uint8_t nesting_of(const paired_text *text, unsigned first, unsigned second) {
    unsigned deeper = text->nesting[first] + 1U;
    return (uint8_t)(deeper > text->nesting[second] ? deeper : text->nesting[second]);
}

/* What taking `count` from `total` takes from total * log2(total). */
static double entropy_change(double total, double count) {
    return total * log2(total) - (total > count ? (total - count) * log2(total - count) : 0);
}

/* Whole bits, so that the last digit of one C library's logarithm does not choose another pair. */
static int32_t gain_of(const paired_text *text, unsigned first, unsigned second, uint32_t count) {
    double bits = entropy_change((double)text->length, count) + count * log2(count);
    bits -= first == second ? entropy_change(text->counts[first], 2.0 * count)
                            : entropy_change(text->counts[first], count) +
                                  entropy_change(text->counts[second], count);
    return (int32_t)floor(bits + 0.499) - 8 * (int32_t)GWS_ENTRY_BYTES;
}

/* Counts in an open hash table of `size` slots, a power of two above the number of pairs. */
static void count_pairs(const paired_text *text, candidate *slots, size_t size) {
    uint32_t previous = 0;
    for (size_t i = 1; i < text->length; i++) {
        uint32_t pair = (uint32_t)text->symbols[i - 1] << 16 | text->symbols[i];
        /* In a run of one symbol, the pairs overlap. */
        pair = pair != previous && can_pair(pair >> 16) && can_pair(text->symbols[i]) ? pair : 0;
        previous = pair;
        size_t slot = (size_t)(pair * UINT64_C(0x9E3779B97F4A7C15) >> 36) & (size - 1);
        while (pair != 0 && slots[slot].pair != pair && slots[slot].pair != 0) {
            slot = (slot + 1) & (size - 1);
        }
        if (pair != 0) {
            slots[slot].pair = pair;
            slots[slot].count++;
        }
    }
}

static int by_gain(const void *left, const void *right) {
    const candidate *a = left;
    const candidate *b = right;
    return a->gain != b->gain ? (a->gain < b->gain) - (a->gain > b->gain)
                              : (a->pair > b->pair) - (a->pair < b->pair);
}

/* Moves the pairs that gain something to the front, best first, and returns how many there are. */
static size_t rank_pairs(const paired_text *text, candidate *slots, size_t size) {
    size_t count = 0;
    for (size_t i = 0; i < size; i++) {
        candidate found = slots[i];
        unsigned first = found.pair >> 16;
        unsigned second = found.pair & UINT16_MAX;
        if (found.count > 1 && nesting_of(text, first, second) <= GWS_NESTING_MAX) {
            found.gain = gain_of(text, first, second, found.count);
            slots[count] = found;
            count += found.gain > 0;
        }
    }
    qsort(slots, count, sizeof *slots, by_gain);
    return count;
}

static void take_pairs(paired_text *text, const candidate *ranked, size_t count) {
    uint16_t made_from[SYMBOLS_END] = {0}; /* For each symbol in use, the pair that uses it. */
    for (size_t i = 0; i < count && ranked[i].gain * GAIN_SPREAD >= ranked[0].gain; i++) {
        uint16_t first = (uint16_t)(ranked[i].pair >> 16);
        uint16_t second = (uint16_t)ranked[i].pair;
        if (made_from[first] == 0 && made_from[second] == 0 && text->symbols_end < PAIRS_END) {
            uint16_t symbol = (uint16_t)text->symbols_end++;
            made_from[first] = made_from[second] = symbol;
            text->parts[symbol][0] = first;
            text->parts[symbol][1] = second;
            text->nesting[symbol] = nesting_of(text, first, second);
        }
    }
    size_t length = 0;
    for (size_t i = 0; i < text->length; i++) {
        uint16_t symbol = made_from[text->symbols[i]];
        bool is_pair = symbol != 0 && i + 1 < text->length &&
                       memcmp(text->parts[symbol], text->symbols + i, sizeof text->parts[0]) == 0;
        text->symbols[length++] = is_pair ? symbol : text->symbols[i];
        i += is_pair;
    }
    text->length = length;
}

static void count_symbols(paired_text *text) {
    memset(text->counts, 0, sizeof text->counts);
    for (size_t i = 0; i < text->length; i++) {
        text->counts[text->symbols[i]]++;
    }
}

static size_t slots_for(const paired_text *text) {
    size_t most = (size_t)text->symbols_end * text->symbols_end;
    size_t size = 2;
    while (size <= (most < text->length ? most : text->length + text->length / 4)) {
        size *= 2;
    }
    return size;
}

void pair_up(paired_text *text) {
    text->symbols_end = GWS_SYMBOL_FIRST;
    for (size_t count = 1; count_symbols(text), count != 0 && text->symbols_end < PAIRS_END;) {
        size_t size = slots_for(text);
        candidate *slots = allocate(size, sizeof *slots);
        count_pairs(text, slots, size);
        count = rank_pairs(text, slots, size);
        take_pairs(text, slots, count);
        free(slots);
    }
}
