/* Reads a whole chip. */
#ifndef GW_TOOLS_CLI_ROM_DUMP_H
#define GW_TOOLS_CLI_ROM_DUMP_H

#include <glyphwire/storage.h>

/*
 * Reads into `image`, which has room for the storage, and sets `*size`. With `exact`, that many
 * bytes are read. Otherwise the size is the first power of two from `at_least` up at which the chip
 * starts over. Each block is read twice. Fails with GW_ERR_NO_ANSWER if the chip is blank, with
 * GW_ERR_BUS if two readings differ, or with the status of a read, which it does not explain.
 */
gw_status rom_dump(const gw_storage *storage, uint32_t at_least, bool exact, uint8_t *image,
                   uint32_t *size, gw_error *error);

#endif
