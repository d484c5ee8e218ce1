/* Apart from format.c, so that formatting alone links nothing of the scene. */
#include <glyphwire/format.h>

gw_status gw_label_printf(gw_label *label, const char *format, ...) {
    char text[GW_LABEL_PRINTF_MAX];
    va_list arguments;
    va_start(arguments, format);
    gw_status formatted = gw_vformat(text, sizeof text, format, arguments);
    va_end(arguments);
    gw_status set = gw_label_set(label, text);
    return formatted != GW_OK ? formatted : set;
}
