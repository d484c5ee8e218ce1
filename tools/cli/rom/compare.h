/* Compares the records at some place in a dump with the usual shapes of a table's characters. */
#ifndef GW_TOOLS_CLI_ROM_COMPARE_H
#define GW_TOOLS_CLI_ROM_COMPARE_H

#include "tools/cli/rom/scan.h"

#define ROM_REFERENCE_MAX 600U
#define ROM_MEMO_SIZE 32768U /* Longer than any table that is searched for. */
#define ROM_NOWHERE INT32_MIN

typedef struct rom_reference {
    uint16_t code;
    bool is_left_out;
    int32_t offset; /* Of its record in the table. */
    rom_shape shape;
} rom_reference;

typedef struct rom_group {
    rom_reference *first;
    size_t count;
} rom_group;

typedef struct rom_range {
    gw_chip_range codes;
    rom_group all;
    int32_t origin; /* The table's base by this range, if it were in order; or ROM_NOWHERE. */
    float likeness;
} rom_range;

typedef struct rom_search {
    rom_scan *scan;
    gw_chip_table *table;
    rom_finding *finding;
    int32_t record_size;
    size_t count, range_count;
    rom_reference references[ROM_REFERENCE_MAX];
    rom_reference samples[ROM_REFERENCE_MAX];
    rom_range ranges[ROM_RANGE_MAX];
    struct memo {
        int32_t key; /* 1 + the address. */
        rom_shape shape;
    } memos[ROM_MEMO_SIZE];
} rom_search;

typedef struct rom_score {
    float sum;
    size_t compared;
} rom_score;

/* Fills the references and the ranges, from the table. */
void rom_load_references(rom_search *s, rom_sources *sources);

/* Its common characters if it has any, scattered, so that any prefix is a fair sample. */
rom_group rom_samples_of(rom_search *s, const rom_range *r);

bool rom_is_inside(const rom_search *s, int32_t address);

/* Whether it is all FF. By its middle, since the base may still be a few bytes out. */
bool rom_is_erased(const rom_search *s, int32_t address);

/* Whether it is inside the image, and no other table has claimed it. */
bool rom_is_free(const rom_search *s, int32_t address);

/* A quick test of whether most of the samples could be letters at all. */
bool rom_has_structure(const rom_search *s, rom_group samples, int32_t origin);

/* Blank records are passed over, since fonts have gaps. Those of other tables count against. */
rom_score rom_compare(rom_search *s, rom_group glyphs, int32_t origin, bool give_up);

float rom_mean(rom_score total);

/* As the mean, but a few glyphs among many blanks are not enough. */
float rom_merit(rom_score total, rom_group glyphs);

#endif
