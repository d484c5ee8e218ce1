#include "tests/firmware/wire.h"

void wire_delay(void *context, uint32_t microseconds) {
    (void)context;
    (void)microseconds;
}

gw_status wire_count(void *context, const gw_transfer *transfer) {
    /* The compiler must believe that the bytes are read, or it could drop the work behind them. */
    __asm__ volatile("" : : "r"(transfer->bytes) : "memory");
    *(uint32_t *)context += (uint32_t)transfer->size;
    return GW_OK;
}

static uint32_t crc_of(uint32_t crc, const uint8_t *bytes, size_t size) {
    crc = ~crc;
    for (size_t i = 0; i < size; i++) {
        crc ^= bytes[i];
        for (int bit = 0; bit < 8; bit++) {
            crc = crc >> 1 ^ ((crc & 1U) != 0 ? 0xEDB88320U : 0U);
        }
    }
    return ~crc;
}

static void take_command(wire_glass *glass, uint8_t byte) {
    static const uint8_t with_argument[] = {0x20, 0x81, 0x8D, 0xA8, 0xD3, 0xD5, 0xD9, 0xDA, 0xDB};
    if (glass->arguments_owed != 0) {
        glass->arguments_owed--;
        return;
    }
    if (byte < 0x10) {
        glass->column = (uint8_t)((glass->column & 0x70) | byte);
    } else if (byte < 0x18) {
        glass->column = (uint8_t)((glass->column & 0x0F) | (byte & 7) << 4);
    } else if ((byte & 0xC0) == 0x40) {
        glass->start_page = (byte & 0x3F) / 8;
    } else if ((byte & 0xF8) == 0xB0) {
        glass->page = byte & 7;
    }
    for (size_t i = 0; i < sizeof with_argument; i++) {
        glass->arguments_owed |= byte == with_argument[i];
    }
}

gw_status wire_decode(void *context, const gw_transfer *transfer) {
    wire_glass *glass = context;
    glass->transfers++;
    glass->bytes += (uint32_t)transfer->size;
    glass->stream_crc = crc_of(glass->stream_crc, transfer->bytes, transfer->size);
    for (size_t i = 0; i < transfer->size; i++) {
        if (transfer->is_data) {
            glass->ram[glass->page][glass->column++ % 128] = transfer->bytes[i];
        } else {
            take_command(glass, transfer->bytes[i]);
        }
    }
    return GW_OK;
}

uint32_t wire_picture_crc(const wire_glass *glass, uint32_t crc) {
    for (size_t page = 0; page < 8; page++) {
        crc = crc_of(crc, glass->ram[(page + glass->start_page) % 8], 128);
    }
    return crc;
}
