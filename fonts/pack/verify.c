/* The checksum of a whole pack. */
#include "fonts/pack/reader.h"

#define CRC_POLYNOMIAL UINT32_C(0xEDB88320)
/* What the register holds after any data that is followed by its own CRC-32. */
#define CRC_RESIDUE UINT32_C(0xDEBB20E3)

static uint32_t crc_add(uint32_t crc, const uint8_t *bytes, size_t size) {
    for (size_t i = 0; i < size; i++) {
        crc ^= bytes[i];
        for (int bit = 0; bit < 8; bit++) {
            crc = crc >> 1 ^ (CRC_POLYNOMIAL & (0U - (crc & 1U)));
        }
    }
    return crc;
}

gw_status gw_pack_verify(const gw_pack *pack) {
    gw_pack_reader *read = gw_pack_type_of(pack)->read;
    uint8_t chunk[64];
    gw_status status = read(pack, GWF_HEADER_SIZE, chunk, sizeof(uint32_t));
    if (status != GW_OK) {
        return status;
    }
    uint32_t size = gwf_u32(chunk);
    uint32_t crc = UINT32_MAX;
    for (uint32_t at = 0; at < size;) {
        size_t count = size - at < sizeof chunk ? (size_t)(size - at) : sizeof chunk;
        status = read(pack, at, chunk, count);
        if (status != GW_OK) {
            return status;
        }
        crc = crc_add(crc, chunk, count);
        at += (uint32_t)count;
    }
    return crc == CRC_RESIDUE ? GW_OK : GW_ERR_FORMAT;
}
