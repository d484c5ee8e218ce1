#include "tools/cli/command.h"
#include "tools/cli/progress.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <unictype.h>
#include <unistr.h>

void cli_warn(const char *format, ...) {
    char message[1024];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);

    /* Messages quote file names and users' text, which must not break the line or the terminal. */
    char line[4 * sizeof message];
    size_t used = 0;
    const size_t length = strlen(message);
    for (size_t at = 0; at < length;) {
        ucs4_t character;
        const int size = u8_mbtoucr(&character, (const uint8_t *)message + at, length - at);
        if (size > 0 && !uc_is_cntrl(character)) {
            memcpy(line + used, message + at, (size_t)size);
            used += (size_t)size;
            at += (size_t)size;
        } else {
            used += (size_t)sprintf(line + used, "\\x%02x", (uint8_t)message[at++]);
        }
    }
    progress_erase();
    (void)fprintf(stderr, "glyphwire: %.*s\n", (int)used, line);
}
