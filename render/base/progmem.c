#include "render/base/progmem.h"

#if GW_HAS_PROGMEM
#ifdef __AVR__
#include <avr/pgmspace.h>

uint8_t gw_progmem_u8(const void *from) {
    return pgm_read_byte(from);
}

uint16_t gw_progmem_u16(const void *from) {
    return pgm_read_word(from);
}

uint32_t gw_progmem_u32(const void *from) {
    return pgm_read_dword(from);
}
#else
/* An ESP8266 maps its flash, but faults at any load other than that of a whole, aligned word. */
uint8_t gw_progmem_u8(const void *from) {
    size_t place = (uintptr_t)from % 4U;
    const volatile gw_quad *word = (const void *)((const uint8_t *)from - place);
    return (uint8_t)(*word >> 8U * place);
}

uint16_t gw_progmem_u16(const void *from) {
    return (uint16_t)(gw_progmem_u8(from) | gw_progmem_u8((const uint8_t *)from + 1) << 8);
}

uint32_t gw_progmem_u32(const void *from) {
    return gw_progmem_u16(from) | (uint32_t)gw_progmem_u16((const uint8_t *)from + 2) << 16;
}
#endif
#endif

void *gw_progmem_copy(void *out, const void *from, size_t size) {
    for (size_t i = 0; i < size; i++) {
        ((uint8_t *)out)[i] = GW_FETCH(((const uint8_t *)from)[i]);
    }
    return out;
}
