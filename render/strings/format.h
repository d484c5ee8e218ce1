/* What gw_format() shares with gw_format_real(), so that it need not link it. */
#ifndef GW_RENDER_STRINGS_FORMAT_H
#define GW_RENDER_STRINGS_FORMAT_H

#include "render/strings/conversion.h"
#include "render/strings/writer.h"

#include <glyphwire/format.h>

/* Takes a double from the arguments, and prints it unless `c` is NULL. */
typedef void (*gw_real_printer)(gw_writer *writer, const gw_conversion *c, va_list *arguments);

void gw_print_real(gw_writer *writer, const gw_conversion *c, va_list *arguments);

/* As gw_vformat(), which is this with no `print_real`. */
gw_status gw_format_with(gw_real_printer print_real, char *out, size_t size, const char *format,
                         va_list arguments);

/* Likewise for gw_label_printf(). */
gw_status gw_label_format_with(gw_real_printer print_real, gw_label *label, const char *format,
                               va_list arguments);

/* What goes before a number of this sign. */
const char *gw_format_sign(const gw_conversion *c, bool negative);

/*
 * Writes what comes before a number of `length` characters: spaces, `prefix` and, if `may_fill`
 * and the flags ask, zeros. Returns how many spaces must follow it.
 */
int32_t gw_format_lead(gw_writer *writer, const gw_conversion *c, const char *prefix,
                       int32_t length, bool may_fill);

void gw_format_repeat(gw_writer *writer, char character, int32_t count);

#endif
