/* Hints for the compiler, and working on four bytes at once. */
#ifndef GW_RENDER_BASE_MACHINE_H
#define GW_RENDER_BASE_MACHINE_H

#include <glyphwire/base.h>

#include <string.h>

#ifdef __AVR__
/* Here a word's arithmetic is longer than a call, and flash is scarcer than time. */
#define GW_FAVOURS_SIZE true
#else
#define GW_FAVOURS_SIZE false
#endif

#if defined(__GNUC__) && GW_FAVOURS_SIZE
#define GW_INLINE static inline
#define GW_NOINLINE static __attribute__((noinline))
#define GW_MAY_ALIAS __attribute__((may_alias))
#elif defined(__GNUC__)
/* At -Os the compiler would make calls of helpers that are shorter than a call. */
#define GW_INLINE static inline __attribute__((always_inline))
/* Keeps a large frame or a rare path out of its caller. */
#define GW_NOINLINE static __attribute__((noinline))
#define GW_MAY_ALIAS __attribute__((may_alias))
#else
#define GW_INLINE static inline
#define GW_NOINLINE static
#define GW_MAY_ALIAS
#endif

/* Four bytes at an address that is a multiple of four. */
typedef uint32_t GW_MAY_ALIAS gw_quad;

#define GW_EACH_BYTE UINT32_C(0x01010101)

/* Bytes from `address` to the next multiple of four. */
GW_INLINE size_t gw_misalignment(const void *address) {
    return (size_t)(0U - (uintptr_t)address) & 3U;
}

GW_INLINE void gw_clear_16(void *aligned) {
    gw_quad *word = aligned;
    word[0] = word[1] = word[2] = word[3] = 0;
}

/*
 * Clears from an aligned address to `end`, and up to 15 bytes beyond. A small C library's memset
 * takes three times as long.
 */
GW_INLINE void gw_clear_quads(void *start, const void *end) {
    uint8_t *at = start;
    do {
        gw_clear_16(at);
    } while ((at += 16) < (const uint8_t *)end);
}

/* Where the processor loads a word from any address, the compiler makes these one instruction. */
#if defined(__GNUC__) &&                                                                           \
    (defined(__ARM_FEATURE_UNALIGNED) || defined(__x86_64__) || defined(__i386__))
#define GW_LOADS_ANYWHERE true

GW_INLINE uint32_t gw_load(const uint8_t *from) {
    uint32_t word;
    __builtin_memcpy(&word, from, sizeof word);
    return word;
}

GW_INLINE void gw_store(uint8_t *to, uint32_t word) {
    __builtin_memcpy(to, &word, sizeof word);
}
#else
#define GW_LOADS_ANYWHERE false

GW_INLINE uint32_t gw_load(const uint8_t *from) {
    return *(const gw_quad *)(const void *)from;
}

GW_INLINE void gw_store(uint8_t *to, uint32_t word) {
    *(gw_quad *)(void *)to = word;
}
#endif

/* Whether an address that far from one that can be loaded can be too. */
GW_INLINE bool gw_can_load_apart(size_t distance) {
    return GW_LOADS_ANYWHERE || distance % 4U == 0U;
}

GW_INLINE bool gw_can_load(const void *address) {
    return gw_can_load_apart((size_t)(uintptr_t)address);
}

GW_INLINE uint32_t gw_rotate_right(uint32_t word, unsigned bits) {
    return word >> (bits & 31U) | word << ((0U - bits) & 31U);
}

GW_INLINE uint32_t gw_reverse_bytes(uint32_t word) {
    return word << 24 | (word & 0xFF00U) << 8 | (word >> 8 & 0xFF00U) | word >> 24;
}

/* A word from memory, with its first byte lowest. On most processors this compiles to nothing. */
GW_INLINE uint32_t gw_little_endian(uint32_t word) {
    const union {
        uint16_t number;
        uint8_t bytes[2];
    } one = {1};
    return one.bytes[0] == 1U ? word : gw_reverse_bytes(word);
}

/* Two bytes at any address, the first lowest. */
#if GW_LOADS_ANYWHERE && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
GW_INLINE uint16_t gw_load_pair(const uint8_t *from) {
    uint16_t pair;
    __builtin_memcpy(&pair, from, sizeof pair);
    return pair;
}

GW_INLINE void gw_store_pair(uint8_t *to, uint16_t pair) {
    __builtin_memcpy(to, &pair, sizeof pair);
}
#else
GW_INLINE uint16_t gw_load_pair(const uint8_t *from) {
    return (uint16_t)(from[0] | (unsigned)from[1] << 8);
}

GW_INLINE void gw_store_pair(uint8_t *to, uint16_t pair) {
    to[0] = (uint8_t)pair;
    to[1] = (uint8_t)(pair >> 8);
}
#endif

/* How many of the lowest, or highest, bytes of a word are 0. The word itself must not be. */
#if defined(__GNUC__) && (defined(__ARM_FEATURE_CLZ) || defined(__x86_64__))
GW_INLINE size_t gw_low_zero_bytes(uint32_t word) {
    return (size_t)__builtin_ctz(word) / 8U;
}

GW_INLINE size_t gw_high_zero_bytes(uint32_t word) {
    return (size_t)__builtin_clz(word) / 8U;
}
#else
GW_INLINE size_t gw_low_zero_bytes(uint32_t word) {
    size_t count = 0;
    for (; (uint8_t)word == 0U; word >>= 8) {
        count++;
    }
    return count;
}

GW_INLINE size_t gw_high_zero_bytes(uint32_t word) {
    size_t count = 0;
    for (; word >> 24 == 0U; word <<= 8) {
        count++;
    }
    return count;
}
#endif

/* Time on a clock that wraps. A reading from just before `since` gives 0, and not 49 days. */
GW_INLINE uint32_t gw_elapsed(uint32_t since, uint32_t now) {
    return now - since <= INT32_MAX ? now - since : 0U;
}

/* Turns 8 bytes, the first lowest, so that bit j of byte i becomes bit i of byte j. */
GW_INLINE void gw_transpose_words(uint32_t *low, uint32_t *high) {
    /* Exchange the corners of every 2x2, then of every 4x4, then of the whole. */
    uint32_t swap = (*low ^ *low >> 7) & UINT32_C(0x00AA00AA);
    *low ^= swap ^ swap << 7;
    swap = (*high ^ *high >> 7) & UINT32_C(0x00AA00AA);
    *high ^= swap ^ swap << 7;
    swap = (*low ^ *low >> 14) & UINT32_C(0x0000CCCC);
    *low ^= swap ^ swap << 14;
    swap = (*high ^ *high >> 14) & UINT32_C(0x0000CCCC);
    *high ^= swap ^ swap << 14;
    swap = (*high ^ *low >> 4) & UINT32_C(0x0F0F0F0F);
    *high ^= swap;
    *low ^= swap << 4;
}

/* The same in memory, at any address. */
static inline void gw_transpose(uint8_t block[8]) {
    uint32_t low = 0;
    uint32_t high = 0;
    for (unsigned i = 4; i-- > 0;) {
        low = low << 8 | block[i];
        high = high << 8 | block[i + 4];
    }
    gw_transpose_words(&low, &high);
    for (unsigned i = 0; i < 4; i++, low >>= 8, high >>= 8) {
        block[i] = (uint8_t)low;
        block[i + 4] = (uint8_t)high;
    }
}

#endif
