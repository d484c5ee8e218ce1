/* Whole files, read into memory. */
#ifndef GW_TOOLS_CLI_INPUT_H
#define GW_TOOLS_CLI_INPUT_H

#include <glyphwire/base.h>

/* The largest file of text or translations. */
#define INPUT_TEXT_MAX ((size_t)64 << 20)

/* Bytes on the heap, followed by a NUL that `size` does not count. Free `bytes` with free(). */
typedef struct input_file {
    uint8_t *bytes;
    size_t size;
} input_file;

/*
 * Reads a file, a pipe, or standard input for "-". Fails with GW_ERR_IO, GW_ERR_MEMORY, or
 * GW_ERR_LIMIT above `limit` bytes, and leaves `file` all zero.
 */
gw_status input_read(input_file *file, const char *path, size_t limit, gw_error *error);

/* Whether the path ends in `extension`, such as ".png", in either case. */
bool path_has_extension(const char *path, const char *extension);

#endif
