/* Brings a font's bytes into memory, and inflates them if they are gzipped. */
#include "fonts/freetype/font_file.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#define ZLIB_CONST
#include <zlib.h>

#define FILE_MIB_MAX 256
#define FIRST_READ ((size_t)1 << 20)
#define GZIP_FRAME 18U /* Its header and trailer. The last four bytes are the inflated size. */
#define GZIP_WINDOW (16 + MAX_WBITS)

static gw_status refuse_gzip(const char *path, gw_error *error) {
    return GW_FAIL(error, GW_ERR_FORMAT, "%s: the gzip data is damaged; get a new copy", path);
}

static gw_status read_failure(gzFile stream, const char *path, gw_error *error) {
    int cause = errno;
    int code;
    (void)gzerror(stream, &code);
    switch (code) {
    case Z_OK:
        return GW_OK;
    case Z_ERRNO:
        return GW_FAIL(error, GW_ERR_IO, "%s: cannot read the font: %s; check the path", path,
                       strerror(cause));
    case Z_MEM_ERROR:
        return GW_FAIL_FONT_MEMORY(error, path);
    default:
        return refuse_gzip(path, error);
    }
}

static gw_status refuse_size(const char *path, gw_error *error) {
    return GW_FAIL(error, GW_ERR_LIMIT, "%s: a font must be under %d MiB; use a subset of it", path,
                   FILE_MIB_MAX);
}

static gw_status read_stream(gw_font_file *file, gzFile stream, const char *path, gw_error *error) {
    for (size_t capacity = FIRST_READ; capacity >> 20 <= FILE_MIB_MAX; capacity *= 2U) {
        uint8_t *grown = realloc(file->owned, capacity);
        if (grown == NULL) {
            return GW_FAIL_FONT_MEMORY(error, path);
        }
        file->bytes = file->owned = grown;
        int count = gzread(stream, grown + file->size, (unsigned)(capacity - file->size));
        file->size += count > 0 ? (size_t)count : 0U;
        if (file->size < capacity) {
            return read_failure(stream, path, error);
        }
    }
    return refuse_size(path, error);
}

/* FreeType can inflate too, but starts again from the top of the file for each step back. */
static gw_status read_file(gw_font_file *file, const char *path, gw_error *error) {
    struct stat about;
    if (stat(path, &about) == 0 && about.st_size >> 20 >= FILE_MIB_MAX) {
        return refuse_size(path, error);
    }
    gzFile stream = gzopen(path, "rbe");
    if (stream == NULL) {
        return GW_FAIL(error, GW_ERR_IO, "%s: cannot open the font: %s; check the path", path,
                       strerror(errno));
    }
    gw_status status = read_stream(file, stream, path, error);
    (void)gzclose(stream);
    return status;
}

static gw_status inflate_bytes(gw_font_file *file, const char *path, gw_error *error) {
    const uint8_t *end = file->bytes + file->size;
    uInt size = end[-4] | (uInt)end[-3] << 8 | (uInt)end[-2] << 16 | (uInt)end[-1] << 24;
    if (size >> 20 >= FILE_MIB_MAX) {
        return refuse_gzip(path, error);
    }
    file->owned = malloc(size + 1U);
    z_stream stream = {.next_in = file->bytes,
                       .avail_in = (uInt)file->size,
                       .next_out = file->owned,
                       .avail_out = size};
    if (file->owned == NULL || inflateInit2(&stream, GZIP_WINDOW) != Z_OK) {
        return GW_FAIL_FONT_MEMORY(error, path);
    }
    bool is_whole = inflate(&stream, Z_FINISH) == Z_STREAM_END && stream.avail_in == 0U;
    (void)inflateEnd(&stream);
    file->bytes = file->owned;
    file->size = size;
    return is_whole ? GW_OK : refuse_gzip(path, error);
}

static gw_status take_bytes(gw_font_file *file, const gw_font_file_config *config,
                            gw_error *error) {
    if (config->size >> 20 >= FILE_MIB_MAX) {
        return refuse_size(config->path, error);
    }
    file->bytes = config->bytes;
    file->size = config->size;
    bool is_gzipped = file->size >= GZIP_FRAME && memcmp(file->bytes, "\x1F\x8B", 2) == 0;
    return is_gzipped ? inflate_bytes(file, config->path, error) : GW_OK;
}

gw_status gw_font_file_load(gw_font_file *file, const gw_font_file_config *config,
                            gw_error *error) {
    gw_status status = config->bytes != NULL ? take_bytes(file, config, error)
                                             : read_file(file, config->path, error);
    if (status == GW_OK && file->size == 0U) {
        return GW_FAIL(error, GW_ERR_FORMAT, "%s: the font file is empty; get a new copy",
                       config->path);
    }
    return status;
}
