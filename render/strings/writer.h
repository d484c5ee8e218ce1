/* Text going into a caller's buffer, and cut at a cluster if it does not fit. */
#ifndef GW_RENDER_STRINGS_WRITER_H
#define GW_RENDER_STRINGS_WRITER_H

#include <glyphwire/base.h>

typedef struct gw_writer {
    char *out;
    size_t room; /* Not counting the NUL. */
    size_t length;
    /* What came after the room ran out: a whole character, to see if it starts a cluster. */
    uint8_t spill[4];
    uint8_t spilled;
} gw_writer;

/* `size` is above zero. */
static inline void gw_writer_start(gw_writer *writer, char *out, size_t size) {
    *writer = (gw_writer){.out = out, .room = size - 1U};
}

/* Whether more bytes would change nothing. */
static inline bool gw_writer_is_full(const gw_writer *writer) {
    return writer->spilled == sizeof writer->spill;
}

void gw_writer_put(gw_writer *writer, uint8_t byte);
void gw_writer_put_string(gw_writer *writer, const char *string);

/* Ends the text with a NUL. Returns GW_ERR_TRUNCATED if it was cut, and else `status`. */
gw_status gw_writer_finish(gw_writer *writer, gw_status status);

#endif
