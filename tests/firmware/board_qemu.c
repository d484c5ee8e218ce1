/* Start-up, semihosting and the instruction counter for QEMU's mps2-an385 and microbit. */
#include "tests/firmware/board.h"

#include <string.h>

enum { SYS_OPEN = 0x01, SYS_WRITE0 = 0x04, SYS_READ = 0x06, SYS_SEEK = 0x0A, SYS_EXIT = 0x18 };
enum { EXIT_SUCCEEDED = 0x20026, EXIT_FAILED = 0x20023, OPEN_BINARY = 1 };

#define STACK_PATTERN 0xC5C5C5C5U
#define STACK_WATCHED_WORDS 768

extern uint32_t link_data_start[], link_data_end[], link_data_image[], link_bss_end[],
    link_stack_top[];

static uintptr_t semihost(uintptr_t operation, uintptr_t argument) {
    register uintptr_t r0 __asm__("r0") = operation;
    register uintptr_t r1 __asm__("r1") = argument;
    __asm__ volatile("bkpt 0xAB" : "+r"(r0) : "r"(r1) : "memory");
    return r0;
}

void board_print(const char *text) {
    semihost(SYS_WRITE0, (uintptr_t)text);
}

bool board_read(const char *path, uint32_t address, uint8_t *out, size_t size) {
    static const char *open_path;
    static uintptr_t file;
    if (path != open_path) {
        open_path = path;
        file = semihost(SYS_OPEN,
                        (uintptr_t)(uintptr_t[]){(uintptr_t)path, OPEN_BINARY, strlen(path)});
    }
    return semihost(SYS_SEEK, (uintptr_t)(uintptr_t[]){file, address}) == 0 &&
           semihost(SYS_READ, (uintptr_t)(uintptr_t[]){file, (uintptr_t)out, size}) == 0;
}

#ifdef BOARD_HAS_TIMER
/* CMSDK timer 0 counts down at 25 MHz, and with -icount shift=10 an instruction takes 1,024 ns. */
#define TIMER ((volatile uint32_t *)0x40000000) /* NOLINT(performance-no-int-to-ptr) */
enum { CONTROL, VALUE, RELOAD };

static uint32_t started_at, overhead;

__attribute__((noinline)) void board_start_counting(void) {
    TIMER[VALUE] = UINT32_MAX;
    started_at = TIMER[VALUE];
}

__attribute__((noinline)) uint32_t board_stop_counting(void) {
    uint64_t ticks = started_at - TIMER[VALUE];
    return (uint32_t)((ticks * 40 + 512) / 1024) - overhead;
}

/* Takes the counter's own cost off, and checks it on a loop of known length. */
static bool calibrate(void) {
    TIMER[RELOAD] = UINT32_MAX;
    TIMER[CONTROL] = 1;
    board_start_counting();
    overhead = board_stop_counting();
    board_start_counting();
    __asm__ volatile(".syntax unified\n movs r3, #250\n1: subs r3, #1\n bne 1b" : : : "r3", "cc");
    return board_stop_counting() == 501;
}
#else
void board_start_counting(void) {
}

uint32_t board_stop_counting(void) {
    return 0;
}

static bool calibrate(void) {
    return true;
}
#endif

static volatile uint32_t *stack_mark;

/* Naked, so that the stack pointer it sees is its caller's. */
__attribute__((naked)) void board_mark_stack(void) {
    __asm__("mov r0, sp\n push {r4, lr}\n bl fill_stack\n pop {r4, pc}");
}

__attribute__((used)) static void fill_stack(volatile uint32_t *callers) {
    enum { OWN_WORDS = 8 };
    stack_mark = callers;
    for (int i = OWN_WORDS; i < STACK_WATCHED_WORDS; i++) {
        callers[-i] = STACK_PATTERN;
    }
}

uint32_t board_stack_used(void) {
    int words = STACK_WATCHED_WORDS - 1;
    while (stack_mark[-words] == STACK_PATTERN) {
        words--;
    }
    return 4 * (uint32_t)words;
}

static void on_reset(void) {
    memcpy(link_data_start, link_data_image, (uintptr_t)link_data_end - (uintptr_t)link_data_start);
    memset(link_data_end, 0, (uintptr_t)link_bss_end - (uintptr_t)link_data_end);
    if (!calibrate()) {
        board_print("the instruction counter is wrong\n");
        semihost(SYS_EXIT, EXIT_FAILED);
    }
    semihost(SYS_EXIT, firmware_main() ? EXIT_SUCCEEDED : EXIT_FAILED);
}

/* On the microbit's Cortex-M0, an unaligned access ends here. */
static void on_fault(void) {
    board_print("hard fault\n");
    semihost(SYS_EXIT, EXIT_FAILED);
}

__attribute__((section(".vectors"), used)) static const struct {
    uint32_t *stack;
    void (*handlers[3])(void);
} vectors = {link_stack_top, {on_reset, on_fault, on_fault}};
