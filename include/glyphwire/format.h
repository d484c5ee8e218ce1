/*
 * Formatting with no heap, floating point or libc: %d %i %u %x %X %o %c %s %%, with flags, width,
 * precision, the sizes hh h l z, and the positions (%2$s) that translators use. %c takes a code
 * point, and a string's width and precision count characters.
 */
#ifndef GLYPHWIRE_FORMAT_H
#define GLYPHWIRE_FORMAT_H

#include <glyphwire/label.h>

#include <stdarg.h>

GW_BEGIN_DECLS

#ifdef __GNUC__
#define GW_PRINTF(format_index, first) __attribute__((format(printf, format_index, first)))
#else
#define GW_PRINTF(format_index, first)
#endif

/** The last argument that a position can name. A format that uses one skips none before it. */
#define GW_FORMAT_POSITION_MAX 16

/**
 * Formats into `out`, which always ends with a NUL if `size` is above 0. Fails with
 * GW_ERR_TRUNCATED, having cut at a cluster, or with GW_ERR_FORMAT at a conversion that it does
 * not know, keeping what came before.
 */
gw_status gw_format(char *out, size_t size, const char *format, ...) GW_PRINTF(3, 4);

/** As gw_format(), from a va_list. */
gw_status gw_vformat(char *out, size_t size, const char *format, va_list arguments) GW_PRINTF(3, 0);

/** The bytes of stack that gw_label_printf() formats into. Longer text is cut and reported. */
#define GW_LABEL_PRINTF_MAX 128

/** Formats and sets a label's text. Returns as gw_format() and gw_label_set() do. */
gw_status gw_label_printf(gw_label *label, const char *format, ...) GW_PRINTF(2, 3);

GW_END_DECLS

#endif
