/* Reads a font file and tells its kind: by content, or by name if the content is damaged. */
#include "fonts/freetype/font_file.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <zlib.h>

#define FILE_MIB_MAX 256
#define FIRST_READ ((size_t)1 << 20)
#define PIXELS_MAX 255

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
        return GW_FAIL(error, GW_ERR_FORMAT, "%s: the gzip data is damaged; get a new copy", path);
    }
}

static gw_status refuse_size(const char *path, gw_error *error) {
    return GW_FAIL(error, GW_ERR_LIMIT, "%s: a font must be under %d MiB; use a subset of it", path,
                   FILE_MIB_MAX);
}

static gw_status read_stream(gw_font_file *file, gzFile stream, const char *path, gw_error *error) {
    for (size_t capacity = FIRST_READ; capacity >> 20 <= FILE_MIB_MAX; capacity *= 2U) {
        uint8_t *grown = realloc(file->bytes, capacity);
        if (grown == NULL) {
            return GW_FAIL_FONT_MEMORY(error, path);
        }
        file->bytes = grown;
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
    if (status == GW_OK && file->size == 0U) {
        return GW_FAIL(error, GW_ERR_FORMAT, "%s: the font file is empty; get a new copy", path);
    }
    return status;
}

static bool has_extension(const char *path, const char *extension) {
    const char *dot = strrchr(path, '.');
    return dot != NULL && strcasecmp(dot, extension) == 0;
}

typedef struct pack_state {
    gw_cache cache;
    uint8_t memory[UINT16_MAX]; /* Twice the largest glyph. */
} pack_state;

static gw_status try_pack(gw_font_file *file) {
    pack_state *state = malloc(sizeof *state);
    if (state == NULL) {
        return GW_ERR_MEMORY;
    }
    gw_status status = gw_cache_init(&state->cache, state->memory, sizeof state->memory);
    if (status == GW_OK) {
        status = gw_pack_open_cached(&file->pack, file->bytes, file->size, &state->cache);
    }
    if (status != GW_OK) {
        free(state);
        file->font = (gw_font){0};
        return status;
    }
    file->state = state;
    file->release = free;
    return GW_OK;
}

static gw_status check_pack(const gw_font_file *file, gw_status opened,
                            const gw_font_file_config *config, gw_error *error) {
    gw_status status = opened == GW_OK ? gw_pack_verify(&file->pack) : opened;
    if (status != GW_OK) {
        return GW_FAIL(error, status, "%s: %s; make the pack again with `glyphwire pack`",
                       config->path, gw_status_message(status));
    }
    if (config->face != 0U || config->pixels != 0U) {
        return GW_FAIL(error, GW_ERR_UNSUPPORTED,
                       "%s: a pack has one face of one size; leave those out", config->path);
    }
    return GW_OK;
}

static gw_status open_by_kind(gw_font_file *file, const gw_font_file_config *config,
                              gw_error *error) {
    gw_status as_pack = try_pack(file);
    if (as_pack != GW_ERR_FORMAT || has_extension(config->path, ".gwf")) {
        return check_pack(file, as_pack, config, error);
    }
    if (gw_looks_like_hex(file->bytes, file->size) || has_extension(config->path, ".hex")) {
        return gw_hex_font_open(file, config, error);
    }
    return gw_face_font_open(file, config, error);
}

static gw_status check_config(const gw_font_file_config *config, gw_error *error) {
    if (config == NULL || config->path == NULL) {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "the font's config needs a path");
    }
    if (config->bits > 2U && config->bits != 4U) {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "%s: glyphs have 1, 2 or 4 bits a pixel, not %d",
                       config->path, config->bits);
    }
    if (config->pixels > PIXELS_MAX) {
        return GW_FAIL(error, GW_ERR_LIMIT,
                       "%s: %d pixels is too large, as glyphs are at most %d; use a smaller size",
                       config->path, config->pixels, PIXELS_MAX);
    }
    return GW_OK;
}

gw_status gw_font_file_open(gw_font **font, const gw_font_file_config *config, gw_error *error) {
    *font = NULL;
    gw_status status = check_config(config, error);
    if (status != GW_OK) {
        return status;
    }
    gw_font_file *file = calloc(1, sizeof *file);
    if (file == NULL) {
        return GW_FAIL_FONT_MEMORY(error, config->path);
    }
    status = read_file(file, config->path, error);
    if (status == GW_OK) {
        status = open_by_kind(file, config, error);
    }
    if (status != GW_OK) {
        gw_font_file_close(&file->font);
        return status;
    }
    *font = &file->font;
    return GW_OK;
}

void gw_font_file_close(gw_font *font) {
    gw_font_file *file = (gw_font_file *)font;
    if (file == NULL) {
        return;
    }
    if (file->release != NULL) {
        file->release(file->state);
    }
    free(file->bytes);
    free(file);
}
