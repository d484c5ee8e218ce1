/* The bus as text. Without a file, nothing is written. */
#ifndef BACKENDS_EMULATOR_TRACE_H
#define BACKENDS_EMULATOR_TRACE_H

#include <stdint.h>
#include <stdio.h>

typedef struct emu_trace {
    FILE *file;
    char letter; /* Of the unfinished line, or 0. */
} emu_trace;

/* Goes on with the line, if that has the same letter. */
void gw_emu_trace_byte(emu_trace *trace, char letter, uint8_t byte);
void gw_emu_end_trace_line(emu_trace *trace);
__attribute__((format(printf, 2, 3))) void gw_emu_trace_line(emu_trace *trace, const char *format,
                                                             ...);

#endif
