#include "render/base/explain.h"

#include <stdarg.h>
#include <stdio.h>

void gw_explain(gw_error *error, const char *format, ...) {
    if (error != NULL) {
        va_list arguments;
        va_start(arguments, format);
        (void)vsnprintf(error->message, sizeof error->message, format, arguments);
        va_end(arguments);
    }
}
