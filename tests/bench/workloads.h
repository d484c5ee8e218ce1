/* The six workloads, through the ordinary API. Freestanding: the host and the firmware share it. */
#ifndef TESTS_BENCH_WORKLOADS_H
#define TESTS_BENCH_WORKLOADS_H

#include <glyphwire/glyphwire.h>

#define WORKLOAD_FRAMES 61
#define WORKLOAD_LINES 4
#define CLOCK_CRC 0xEAE88051U

/* All that a workload works on. The caller starts the display, and sets `font` and `top`. */
typedef struct rig {
    gw_display display;
    gw_font *font;
    int16_t top; /* Of the first line. */
    gw_label labels[WORKLOAD_LINES];
    gw_node highlight;
    gw_console console;
    char lines[WORKLOAD_LINES][32];
    union {
        uint8_t labels[WORKLOAD_LINES][GW_LABEL_MEMORY(40)];
        uint8_t whole[GW_CONSOLE_MEMORY(WORKLOAD_LINES, 36)];
    } memory;
} rig;

typedef struct workload {
    const char *name;
    uint32_t crc; /* Of all its pictures as u8g2 and LVGL draw them; 0 if it has no peer. */
    void (*set_up)(rig *self);
    void (*format)(rig *self, int frame); /* The application's own work, which is not counted. */
    void (*apply)(rig *self, int frame);  /* The library's calls, but for the flush. */
} workload;

enum { CLOCK, MENU, PAGES, TICKER, LOG, IDLE, LOG_CONSOLE, WORKLOAD_COUNT };

extern const workload workloads[WORKLOAD_COUNT];

/* The `format` of a workload that has no strings to make. */
void format_nothing(rig *self, int frame);

/* Workload A's fixed lines, and its clock at a frame. `out` has room for 9 bytes. */
extern const char *const clock_lines[WORKLOAD_LINES];
void format_clock(char *out, int frame);

#endif
