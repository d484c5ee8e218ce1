/* Apart from label_printf.c, so that a label's integers do not link %f. */
#include <glyphwire/format.h>

gw_status gw_label_printf_real(gw_label *label, const char *format, ...) {
    char text[GW_LABEL_PRINTF_MAX];
    va_list arguments;
    va_start(arguments, format);
    gw_status formatted = gw_vformat_real(text, sizeof text, format, arguments);
    va_end(arguments);
    gw_status set = gw_label_set(label, text);
    return formatted != GW_OK ? formatted : set;
}
