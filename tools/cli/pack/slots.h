/* Chooses a pack's hash: a small table in which most blocks are found at the first probe. */
#ifndef GW_TOOLS_CLI_PACK_SLOTS_H
#define GW_TOOLS_CLI_PACK_SLOTS_H

#include <glyphwire/base.h>

typedef struct slot_hash {
    uint16_t homes, multiplier;
} slot_hash;

/* Gives each of the blocks, which are distinct and in order, its index in `slots`. */
slot_hash slots_assign(const uint16_t *blocks, size_t count, uint32_t *slots);

#endif
