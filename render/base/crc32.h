/* The checksum of packs and string tables. */
#ifndef GW_RENDER_BASE_CRC32_H
#define GW_RENDER_BASE_CRC32_H

#include <glyphwire/base.h>

/* The CRC-32 of zlib and PNG. `crc` is that of the bytes before these, or 0 at the start. */
uint32_t gw_crc32(uint32_t crc, const uint8_t *bytes, size_t size);

#endif
