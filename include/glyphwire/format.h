/*
 * Formatting with no heap or libc: %d %i %u %x %X %o %c %s %%, with flags, width, precision, the
 * sizes hh h l z, and the positions (%2$s) that translators use. %c takes a code point, and a
 * string's width and precision count characters. Fixed point, %f and {name} each have calls of
 * their own, so only those who use them link them.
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

/** As gw_format(), with %f and %F too. They round as the C library's do. */
gw_status gw_format_real(char *out, size_t size, const char *format, ...) GW_PRINTF(3, 4);

/** As gw_format_real(), from a va_list. */
gw_status gw_vformat_real(char *out, size_t size, const char *format, va_list arguments)
    GW_PRINTF(3, 0);

/** As gw_label_printf(), with %f and %F too. */
gw_status gw_label_printf_real(gw_label *label, const char *format, ...) GW_PRINTF(2, 3);

#define GW_FIXED_DECIMALS_MAX 9
#define GW_FIXED_SIZE 13

/**
 * Writes a fixed-point number for a %s, and returns `out`: -5 with 1 decimal is "-0.5". More than
 * GW_FIXED_DECIMALS_MAX decimals give "".
 */
const char *gw_fixed(char out[GW_FIXED_SIZE], int32_t value, uint8_t decimals);

/** A value for gw_format_braces(). */
typedef struct gw_argument {
    /**
     * What {name} calls it, or NULL. A name that starts with % or { is a whole placeholder in some
     * other style, such as "%{count}", "{{count}}" or "%1".
     */
    const char *name;
    const char *text; /**< The value, or NULL if `number` is. */
    int32_t number;
    uint8_t decimals; /**< Of `number`, as for gw_fixed(). */
} gw_argument;

/**
 * Formats with placeholders in braces: {name}, {0} for the first argument, and {} for each in turn.
 * {{ and }} give one brace. Fails as gw_format() does, with GW_ERR_FORMAT at a placeholder that
 * names no argument.
 */
gw_status gw_format_braces(char *out, size_t size, const char *format, const gw_argument *arguments,
                           size_t count);

GW_END_DECLS

#endif
