/* A pack as C, with a NAME_open() that links only what its characters need. */
#ifndef GW_TOOLS_CLI_PACK_OPENER_H
#define GW_TOOLS_CLI_PACK_OPENER_H

#include "tools/cli/messages/messages.h"
#include "tools/cli/pack/c_array.h"

/*
 * As c_array_write(), for an array that holds a pack. The messages that it was made for count too,
 * since layout must know their invisible characters, for which it has no glyphs.
 */
gw_status opener_write(const c_array *pack, const message *messages, size_t count, gw_error *error);

#endif
