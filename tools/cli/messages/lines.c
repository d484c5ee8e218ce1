/* Plain text, in which each line is a message. */
#include "tools/cli/messages/reader.h"

#include <string.h>

gw_status read_lines(reader *r) {
    char *at = NULL;
    gw_status status = reader_text(r, NULL, &at);
    for (size_t line = 1; status == GW_OK && *at != '\0'; line++) {
        char *end = at + strcspn(at, "\n");
        char *next = end + (*end == '\n');
        *end = '\0';
        status = reader_add_text(r, (file_entry){.language = r->language}, at, line);
        at = next;
    }
    return status;
}
