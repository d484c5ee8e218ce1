/* What a test program needs of the board it runs on: QEMU, or the host for comparison. */
#ifndef TESTS_FIRMWARE_BOARD_H
#define TESTS_FIRMWARE_BOARD_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The program. Returns whether it succeeded. */
bool firmware_main(void);

void board_print(const char *text);

/* Reads from a file of the host's, which stands in for the contents of an SPI flash. */
bool board_read(const char *path, uint32_t address, uint8_t *out, size_t size);

/* Counts instructions from start to stop. Gives 0 on a board that cannot count. */
void board_start_counting(void);
uint32_t board_stop_counting(void);

/* Fills the free stack with a pattern, and later says how many bytes below the caller were used. */
void board_mark_stack(void);
uint32_t board_stack_used(void);

/* report.c: prints `name.field<TAB>value`, with one decimal if `tenths`. */
void report(const char *name, const char *field, uint32_t value, bool tenths);

/* Puts a file's bytes in flash as `name`, up to `name##_end`. */
#define EMBED(name, path)                                                                          \
    __asm__(".pushsection .rodata." #name ",\"a\"\n.balign 4\n" #name ": .incbin \"" path          \
            "\"\n" #name "_end:\n.popsection");                                                    \
    extern const uint8_t name[], name##_end[] /* NOLINT(bugprone-macro-parentheses) */

#define EMBEDDED_SIZE(name) ((size_t)((uintptr_t)name##_end - (uintptr_t)(name)))

#endif
