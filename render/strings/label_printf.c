/* Apart from format.c, so that formatting alone links nothing of the scene. */
#include <glyphwire/format.h>

#include "render/scene/label.h"
#include "render/strings/format.h"

/* A call of its own, so that the text is off the stack before layout needs the room. */
GW_NOINLINE bool store_formatted(gw_real_printer print_real, gw_label *label, const char *format,
                                 va_list arguments, gw_edit *edit, gw_status *status) {
    char text[GW_LABEL_PRINTF_MAX];
    *status = gw_format_with(print_real, text, sizeof text, format, arguments);
    return gw_label_store(label, text, SIZE_MAX, edit);
}

gw_status gw_label_format_with(gw_real_printer print_real, gw_label *label, const char *format,
                               va_list arguments) {
    gw_edit edit;
    gw_status formatted;
    gw_status set = store_formatted(print_real, label, format, arguments, &edit, &formatted)
                        ? gw_label_lay_out(label, &edit)
                        : gw_status_of_notes(label->notes);
    return formatted != GW_OK ? formatted : set;
}

gw_status gw_label_printf(gw_label *label, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    gw_status status = gw_label_format_with(NULL, label, format, arguments);
    va_end(arguments);
    return status;
}
