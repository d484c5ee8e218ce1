/* The range encoder, whose decoder is in the core. */
#ifndef GW_TOOLS_CLI_PACK_ENCODE_H
#define GW_TOOLS_CLI_PACK_ENCODE_H

#include "tools/cli/pack/sprite.h"

/* Fills `coded`, unless that would save nothing or could not be decoded in place. */
void sprite_encode(sprite *target);

#endif
