/* A pack in memory, opened as firmware would open it. */
#ifndef GW_TOOLS_CLI_PACK_OPEN_PACK_H
#define GW_TOOLS_CLI_PACK_OPEN_PACK_H

#include "tools/cli/store.h"

#include <glyphwire/pack.h>

typedef struct open_pack {
    gw_pack pack;
    uint8_t packing;
    gw_cache cache;
    uint8_t memory[1 << 17];
} open_pack;

/* `bytes` are a pack that is known to open, and are kept. Free the result with free(). */
open_pack *open_pack_of(const buffer *bytes);

#endif
