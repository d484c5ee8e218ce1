/* The glass as a PNG. One kind of picture needs only zlib, which spares users a link to libpng. */
#include <glyphwire/hosted/emulator.h>

#include "render/base/explain.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

enum { CHANNELS = 3, SAMPLE_BITS = 8, TRUECOLOR = 2 };

typedef struct snapshot {
    const uint8_t *rgb; /* The glass as it stands. */
    gw_rotation rotation;
    size_t width, height; /* Of the upright picture. */
} snapshot;

static size_t place_on_glass(const snapshot *self, size_t x, size_t y) {
    const size_t from_right = self->width - 1 - x;
    const size_t from_bottom = self->height - 1 - y;
    switch (self->rotation) {
    case GW_ROTATE_90:
        return x * self->height + from_bottom;
    case GW_ROTATE_180:
        return from_bottom * self->width + from_right;
    case GW_ROTATE_270:
        return from_right * self->height + y;
    default:
        return y * self->width + x;
    }
}

/* Gives the rows compressed, for the caller to free(), or NULL. */
static uint8_t *pack_rows(const snapshot *self, uLongf *packed_size) {
    const size_t stride = 1 + CHANNELS * self->width; /* A 0 before each row means no filter. */
    const size_t size = stride * self->height;
    *packed_size = compressBound(size);
    uint8_t *packed = calloc(*packed_size + size, 1);
    if (packed == NULL) {
        return NULL;
    }
    uint8_t *rows = packed + *packed_size;
    for (size_t y = 0; y < self->height; y++) {
        for (size_t x = 0; x < self->width; x++) {
            memcpy(rows + y * stride + 1 + CHANNELS * x,
                   self->rgb + CHANNELS * place_on_glass(self, x, y), CHANNELS);
        }
    }
    if (compress(packed, packed_size, rows, size) != Z_OK) {
        free(packed);
        return NULL;
    }
    return packed;
}

static void put_number(uint8_t out[4], size_t number) {
    for (int i = 0; i < 4; i++) {
        out[i] = (uint8_t)(number >> (24 - 8 * i));
    }
}

static void write_chunk(FILE *file, const char *kind, const uint8_t *bytes, size_t size) {
    uint8_t number[4];
    put_number(number, size);
    (void)fwrite(number, 1, sizeof number, file);
    (void)fputs(kind, file);
    (void)fwrite(bytes, 1, size, file);
    put_number(number, crc32(crc32(0, (const Bytef *)kind, 4), bytes, (uInt)size));
    (void)fwrite(number, 1, sizeof number, file);
}

static bool write_file(const char *path, const snapshot *self, const uint8_t *packed, size_t size) {
    FILE *file = fopen(path, "wb");
    if (file == NULL) {
        return false;
    }
    uint8_t header[13] = {[8] = SAMPLE_BITS, [9] = TRUECOLOR};
    put_number(header, self->width);
    put_number(header + 4, self->height);
    (void)fputs("\x89PNG\r\n\x1A\n", file);
    write_chunk(file, "IHDR", header, sizeof header);
    write_chunk(file, "IDAT", packed, size);
    write_chunk(file, "IEND", header, 0);
    const bool is_written = ferror(file) == 0;
    return fclose(file) == 0 && is_written;
}

gw_status gw_emulator_save_png(gw_emulator *emulator, const char *path, gw_rotation rotation,
                               gw_error *error) {
    if ((unsigned)rotation > GW_ROTATE_270) {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "the rotation must be one such as GW_ROTATE_90");
    }
    const gw_bitmap glass = gw_emulator_glass(emulator);
    const bool is_sideways = rotation == GW_ROTATE_90 || rotation == GW_ROTATE_270;
    const snapshot self = {.rgb = gw_emulator_rgb(emulator),
                           .rotation = rotation,
                           .width = (size_t)(is_sideways ? glass.height : glass.width),
                           .height = (size_t)(is_sideways ? glass.width : glass.height)};
    uLongf size;
    uint8_t *packed = pack_rows(&self, &size);
    if (packed == NULL) {
        return GW_FAIL(error, GW_ERR_MEMORY, "out of memory");
    }
    const gw_status status = write_file(path, &self, packed, size)
                                 ? GW_OK
                                 : GW_FAIL(error, GW_ERR_IO, "%s: %s", path, strerror(errno));
    free(packed);
    return status;
}
