/* Opens a font file and tells its kind: by content, or by name if the content is damaged. */
#include "fonts/freetype/font_file.h"

#include "fonts/freetype/settings.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define PIXELS_MAX 255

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
    file->facts.is_pack = true;
    file->facts.pixels = file->facts.own_pixels = (uint16_t)file->font.line_height;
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
    gw_status status = try_pack(file);
    if (status != GW_ERR_FORMAT || has_extension(config->path, ".gwf")) {
        status = check_pack(file, status, config, error);
    } else if (gw_looks_like_hex(file->bytes, file->size) || has_extension(config->path, ".hex")) {
        status = gw_hex_font_open(file, config, error);
    } else {
        return gw_face_font_open(file, config, error);
    }
    gw_features_check(config->features, NULL, &file->facts);
    gw_variations_apply(config->variations, NULL, &file->facts);
    return status;
}

static gw_status check_config(const gw_font_file_config *config, gw_error *error) {
    if (config->bits > 2U && config->bits != 4U) {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "%s: glyphs have 1, 2 or 4 bits a pixel, not %d",
                       config->path, config->bits);
    }
    if (config->pixels > PIXELS_MAX) {
        return GW_FAIL(error, GW_ERR_LIMIT,
                       "%s: %d pixels is too large, as glyphs are at most %d; use a smaller size",
                       config->path, config->pixels, PIXELS_MAX);
    }
    return gw_font_settings_check(config, error);
}

static gw_status open_named(gw_font **font, const gw_font_file_config *config, bool is_lenient,
                            gw_error *error) {
    gw_font_file *file = calloc(1, sizeof *file);
    if (file == NULL) {
        return GW_FAIL_FONT_MEMORY(error, config->path);
    }
    gw_status status = gw_font_file_load(file, config, error);
    if (status == GW_OK) {
        status = open_by_kind(file, config, error);
    }
    if (status == GW_OK && !is_lenient && file->facts.unapplied[0] != '\0') {
        status = GW_FAIL(error, GW_ERR_UNSUPPORTED, "%s: the font has %s; leave that out",
                         config->path, file->facts.unapplied);
    }
    if (status == GW_OK) {
        status = gw_font_adjust(&file, config, error);
    }
    if (status != GW_OK) {
        gw_font_file_close(&file->font);
        return status;
    }
    *font = &file->font;
    return GW_OK;
}

static gw_status open_font(gw_font **font, const gw_font_file_config *config, bool is_lenient,
                           gw_error *error) {
    *font = NULL;
    if (config == NULL || (config->path == NULL && config->bytes == NULL)) {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "the font's config needs a path, or bytes");
    }
    gw_font_file_config named = *config;
    named.path = config->path != NULL ? config->path : "the font in memory";
    gw_status status = check_config(&named, error);
    return status == GW_OK ? open_named(font, &named, is_lenient, error) : status;
}

gw_status gw_font_file_open(gw_font **font, const gw_font_file_config *config, gw_error *error) {
    return open_font(font, config, false, error);
}

gw_status gw_font_file_open_leniently(gw_font **font, const gw_font_file_config *config,
                                      gw_error *error) {
    return open_font(font, config, true, error);
}
