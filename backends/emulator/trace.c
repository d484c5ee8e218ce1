#include "backends/emulator/trace.h"

#include <stdarg.h>

void gw_emu_end_trace_line(emu_trace *trace) {
    if (trace->letter != 0) {
        (void)fputc('\n', trace->file);
        trace->letter = 0;
    }
}

void gw_emu_trace_byte(emu_trace *trace, char letter, uint8_t byte) {
    if (trace->file == NULL) {
        return;
    }
    if (trace->letter != letter) {
        gw_emu_end_trace_line(trace);
        (void)fputc(letter, trace->file);
        trace->letter = letter;
    }
    (void)fprintf(trace->file, " %02x", byte);
}

void gw_emu_trace_line(emu_trace *trace, const char *format, ...) {
    if (trace->file == NULL) {
        return;
    }
    gw_emu_end_trace_line(trace);
    va_list arguments;
    va_start(arguments, format);
    (void)vfprintf(trace->file, format, arguments);
    va_end(arguments);
    (void)fputc('\n', trace->file);
}
