/*
 * Reading what GW_PROGMEM has placed. Every table of more than a few dozen bytes is declared
 * `static const T name[] GW_PROGMEM`, and is read only as GW_FETCH(name[i]) or through
 * gw_progmem_copy(). Where constants are in the address space, all of this compiles to nothing.
 */
#ifndef GW_RENDER_BASE_PROGMEM_H
#define GW_RENDER_BASE_PROGMEM_H

#include "render/base/machine.h"

#if GW_HAS_PROGMEM
uint8_t gw_progmem_u8(const void *from);
uint16_t gw_progmem_u16(const void *from);
uint32_t gw_progmem_u32(const void *from);

/* The value of an integer of 8, 16 or 32 bits in a table. */
#define GW_FETCH(item)                                                                             \
    ((__typeof__(item))__builtin_choose_expr(sizeof(item) == 1, gw_progmem_u8(&(item)),            \
                                             __builtin_choose_expr(sizeof(item) == 2,              \
                                                                   gw_progmem_u16(&(item)),        \
                                                                   gw_progmem_u32(&(item)))))
#else
#define GW_FETCH(item) (item)
#endif

/* As memcpy(), which returns `out`, from a table. */
void *gw_progmem_copy(void *out, const void *from, size_t size);

/* Whether a file that the caller has passed, and that starts with `magic`, is in program memory. */
GW_INLINE bool gw_progmem_has(const void *file, uint32_t magic) {
#ifdef ESP8266
    (void)magic;
    return (uintptr_t)file >= UINT32_C(0x40000000); /* Data RAM lies below. */
#else
    /* An AVR's pointer does not say which memory it means. */
    return GW_HAS_PROGMEM && file != NULL && GW_FETCH(*(const uint32_t *)file) == magic;
#endif
}

/* Those bytes in RAM: where they lie already, or else copied to `room`. */
GW_INLINE const uint8_t *gw_progmem_view(bool in_progmem, const uint8_t *from, size_t size,
                                         uint8_t *room) {
    return GW_HAS_PROGMEM && in_progmem ? gw_progmem_copy(room, from, size) : from;
}

#endif
