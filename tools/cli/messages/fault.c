#include "tools/cli/messages/fault.h"

#include <stdarg.h>
#include <stdio.h>

void explain_at(gw_error *error, const char *path, size_t line, const char *format, ...) {
    gw_error cause;
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(cause.message, sizeof cause.message, format, arguments);
    va_end(arguments);
    /* A precision of 0 prints nothing for the number 0. */
    gw_explain(error, "%.300s%s%.0zu: %s", path, line != 0 ? ":" : "", line, cause.message);
}
