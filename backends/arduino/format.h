/* What printf() does before its text is appended. */
#ifndef GW_BACKENDS_ARDUINO_FORMAT_H
#define GW_BACKENDS_ARDUINO_FORMAT_H

#include "backends/arduino/board.h"

#include <stdio.h>

namespace gw {
namespace detail {

using Formatted = char[GW_LABEL_PRINTF_MAX];

/* Ends a full buffer before its last character, which may have lost its tail. */
inline gw_status cutShort(Formatted &out) {
    size_t end = sizeof out - 2;
    while (end != 0 && (out[end] & 0xC0) == 0x80) {
        end--;
    }
    out[end] = '\0';
    return GW_ERR_TRUNCATED;
}

inline gw_status format(Formatted &out, const char *format, va_list arguments) {
#if GW_PLAIN_TEXT
    int length = vsnprintf(out, sizeof out, format, arguments);
    if (length < 0) {
        out[0] = '\0';
        return GW_ERR_FORMAT;
    }
    return static_cast<size_t>(length) < sizeof out ? GW_OK : cutShort(out);
#else
    return gw_vformat_real(out, sizeof out, format, arguments);
#endif
}

inline gw_status copyFormat(Formatted &out, const __FlashStringHelper *format) {
    const char *from = reinterpret_cast<const char *>(format);
    for (char &byte : out) {
        if ((byte = static_cast<char>(pgm_read_byte(from))) == '\0') {
            return GW_OK;
        }
        from++;
    }
    return cutShort(out);
}

} // namespace detail
} // namespace gw

#endif
