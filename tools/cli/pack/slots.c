#include "tools/cli/pack/slots.h"

#include "tools/cli/store.h"

#include "fonts/pack/format.h"

#include <stdlib.h>
#include <string.h>

/* For each size of table, about this many blocks are hashed in search of a multiplier. */
#define EFFORT 400000U
#define TRIALS_MAX 4096U
#define ASCII_BLOCKS (128U / GWF_BLOCK)
#define UNUSABLE SIZE_MAX

typedef struct trial {
    const uint16_t *blocks;
    size_t count;
    uint32_t *slots;
    uint32_t *next; /* By home: how many blocks it has, and then the slot for its next. */
} trial;

/* Fills the slots in order of home, and returns how many extra probes all blocks need. */
static size_t place(const trial *t, slot_hash hash) {
    memset(t->next, 0, hash.homes * sizeof *t->next);
    for (size_t i = 0; i < t->count; i++) {
        t->next[gwf_home(t->blocks[i], hash.multiplier, hash.homes)]++;
    }
    for (uint32_t home = 0, vacant = 0; home < hash.homes; home++) {
        uint32_t first = vacant > home ? vacant : home;
        vacant = first + t->next[home];
        t->next[home] = first;
        if (vacant > home + GWF_PROBES) {
            return UNUSABLE;
        }
    }
    size_t probes = 0;
    for (size_t i = 0; i < t->count; i++) {
        uint32_t home = gwf_home(t->blocks[i], hash.multiplier, hash.homes);
        t->slots[i] = t->next[home]++;
        if (t->slots[i] != home && t->blocks[i] < ASCII_BLOCKS) {
            return UNUSABLE;
        }
        probes += t->slots[i] - home;
    }
    return probes;
}

/* Returns the probes of the best multiplier that it tried. */
static size_t search(const trial *t, slot_hash *best) {
    size_t fewest = UNUSABLE;
    slot_hash hash = *best;
    /* The first gives neighbouring blocks neighbouring homes, which is perfect for one range. */
    hash.multiplier = (uint16_t)((UINT16_MAX + hash.homes) / hash.homes);
    for (size_t i = 0; i < TRIALS_MAX && i * t->count < EFFORT && fewest > 0U; i++) {
        size_t probes = place(t, hash);
        if (probes < fewest) {
            fewest = probes;
            *best = hash;
        }
        hash.multiplier = (uint16_t)(hash.multiplier + 40503U); /* 65536 over the golden ratio. */
    }
    return fewest;
}

slot_hash slots_assign(const uint16_t *blocks, size_t count, uint32_t *slots) {
    trial t = {blocks, count, slots, allocate(UINT16_MAX, sizeof *t.next)};
    slot_hash hash = {.homes = (uint16_t)(count > 0U ? count : 1U)};
    while (search(&t, &hash) > count / 3U) {
        size_t homes = hash.homes + hash.homes / 32U + 1U;
        if (homes >= UINT16_MAX) {
            hash = (slot_hash){UINT16_MAX, UINT16_MAX}; /* Gives every block a home of its own. */
            break;
        }
        hash.homes = (uint16_t)homes;
    }
    (void)place(&t, hash);
    free(t.next);
    return hash;
}
