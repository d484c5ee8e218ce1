#include "tools/cli/input.h"

#include "tools/cli/command.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

static gw_status refuse(const char *path, int cause, gw_error *error) {
    const char *cure = "check the path";
    if (cause == EISDIR) {
        cure = "name a file in that folder";
    } else if (cause == EACCES) {
        cure = "check its permissions";
    }
    return GW_FAIL(error, GW_ERR_IO, "cannot read %.300s: %s; %s", path, strerror(cause), cure);
}

static gw_status read_stream(input_file *file, FILE *stream, const char *path, size_t limit,
                             gw_error *error) {
    struct stat about;
    const bool sized = fstat(fileno(stream), &about) == 0 && S_ISREG(about.st_mode);
    bool too_large = sized && (uintmax_t)about.st_size > limit;
    /* With room for one byte more than is there, the read meets the end of the file. */
    for (size_t room = (sized ? (size_t)about.st_size : 0) + 4096; !too_large; room *= 2) {
        room = room <= limit ? room : limit + 1;
        uint8_t *bytes = realloc(file->bytes, room);
        if (bytes == NULL) {
            return FAIL_NO_MEMORY(error);
        }
        file->bytes = bytes;
        file->size += fread(bytes + file->size, 1, room - file->size, stream);
        if (file->size < room) {
            bytes[file->size] = 0;
            return ferror(stream) ? refuse(path, errno, error) : GW_OK;
        }
        too_large = file->size > limit;
    }
    const bool whole = limit % (1U << 20) == 0;
    return GW_FAIL(error, GW_ERR_LIMIT,
                   "%.300s is larger than the limit of %zu %s; check that it is the right file",
                   path, whole ? limit >> 20 : limit, whole ? "MiB" : "bytes");
}

gw_status input_read(input_file *file, const char *path, size_t limit, gw_error *error) {
    *file = (input_file){0};
    const bool standard = strcmp(path, "-") == 0;
    FILE *stream = standard ? stdin : fopen(path, "rb");
    if (stream == NULL) {
        return refuse(path, errno, error);
    }
    const gw_status status =
        read_stream(file, stream, standard ? "standard input" : path, limit, error);
    if (!standard) {
        (void)fclose(stream);
    }
    if (status != GW_OK) {
        free(file->bytes);
        *file = (input_file){0};
    }
    return status;
}

bool path_has_extension(const char *path, const char *extension) {
    const size_t length = strlen(path);
    const size_t tail = strlen(extension);
    return length >= tail && strcasecmp(path + length - tail, extension) == 0;
}
