/* The checksum of a whole pack. */
#include "fonts/pack/reader.h"

#include "render/base/crc32.h"

/* The CRC-32 of any data that is followed by its own CRC-32. */
#define CRC_RESIDUE UINT32_C(0x2144DF1C)

gw_status gw_pack_verify(const gw_pack *pack) {
    gw_pack_reader *read = gw_pack_read(pack);
    uint8_t chunk[64];
    gw_status status = read(pack, GWF_HEADER_SIZE, chunk, sizeof(uint32_t));
    if (status != GW_OK) {
        return status;
    }
    uint32_t size = gwf_u32(chunk);
    uint32_t crc = 0;
    for (uint32_t at = 0; at < size;) {
        size_t count = size - at < sizeof chunk ? (size_t)(size - at) : sizeof chunk;
        status = read(pack, at, chunk, count);
        if (status != GW_OK) {
            return status;
        }
        crc = gw_crc32(crc, chunk, count);
        at += (uint32_t)count;
    }
    return crc == CRC_RESIDUE ? GW_OK : GW_ERR_FORMAT;
}
