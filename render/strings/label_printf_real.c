/* Apart from label_printf.c, so that a label's integers do not link %f. */
#include <glyphwire/format.h>

#include "render/strings/format.h"

gw_status gw_label_printf_real(gw_label *label, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    gw_status status = gw_label_format_with(gw_print_real, label, format, arguments);
    va_end(arguments);
    return status;
}
