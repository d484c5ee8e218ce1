#include "tools/cli/font_spec.h"

#include "tools/cli/chip_font.h"
#include "tools/cli/font_family.h"

#include <glyphwire/internal/fail.h>
#include <glyphwire/pack.h>

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define PIXELS_MAX 255U
#define FACE_MAX 0x7FFFFFFFU

struct font_set {
    gw_font *members[GW_CHAIN_MAX];
    gw_font *files[GW_CHAIN_MAX];   /* A member is one of these, */
    chip_font *chips[GW_CHAIN_MAX]; /* one of these, */
    gw_pack builtin;                /* or this. */
    size_t count;
    gw_chain chain;
};

static bool exists(const char *path) {
    return access(path, F_OK) == 0;
}

/* Cuts a final `sign` and number off `name`. What is too large for `*value` saturates. */
static bool cut_number(char *name, char sign, unsigned long long *value) {
    char *at = strrchr(name, sign);
    if (at == NULL || at[1] == '\0' || at[1 + strspn(at + 1, "0123456789")] != '\0') {
        return false;
    }
    *value = strtoull(at + 1, NULL, 10);
    *at = '\0';
    return true;
}

static bool names_a_file(const char *spec) {
    char name[PATH_MAX];
    unsigned long long number;
    (void)snprintf(name, sizeof name, "%s", spec);
    return exists(name) || (cut_number(name, '@', &number) && exists(name)) ||
           (cut_number(name, '#', &number) && exists(name));
}

static bool looks_like_path(const char *name) {
    static const char *const extensions[] = {".ttf", ".otf", ".ttc", ".otc",  ".otb",   ".bdf",
                                             ".pcf", ".hex", ".gwf", ".woff", ".woff2", ".gz"};
    const char *dot = strrchr(name, '.');
    for (size_t i = 0; dot != NULL && i < COUNT(extensions); i++) {
        if (strcasecmp(dot, extensions[i]) == 0) {
            return true;
        }
    }
    return strchr(name, '/') != NULL;
}

/* `name` is a copy of `spec`. Suffixes come off it only until it names a file. */
static gw_status open_named(gw_font **font, char *name, const char *spec,
                            const font_request *request, gw_error *error) {
    unsigned long long pixels = 0;
    unsigned long long face = 0;
    bool has_size = !exists(name) && cut_number(name, '@', &pixels);
    bool has_face = !exists(name) && cut_number(name, '#', &face);
    if (has_size && (pixels == 0U || pixels > PIXELS_MAX)) {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "%s: the size must be from 1 to %u pixels", spec,
                       PIXELS_MAX);
    }
    if (face > FACE_MAX) {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "%s: no font has such a face; the first is #0",
                       spec);
    }
    gw_font_file_config config = {
        .path = name, .face = (uint32_t)face, .pixels = (uint16_t)pixels, .bits = request->bits};
    if (!exists(name) && (name[0] == '\0' || strchr(name, '@') != NULL)) {
        return GW_FAIL(error, GW_ERR_IO,
                       "%s: no such font file; write FILE[#FACE][@PIXELS] or FAMILY@PIXELS, with "
                       "whole numbers",
                       spec);
    }
    if (exists(name) || has_face || looks_like_path(name)) {
        return gw_font_file_open(font, &config, error);
    }
    if (has_size) {
        return font_family_open(font, &config, request->language, error);
    }
    has_size = cut_number(name, ' ', &pixels); /* As in "Noto Sans 12". */
    return GW_FAIL(error, GW_ERR_IO,
                   "%s: no such font file; a family needs a size, as in \"%s@%llu\"", spec, name,
                   has_size ? pixels : 16U);
}

/* A file comes first, whatever its name. */
static gw_status add_font(font_set *set, const char *spec, const font_request *request,
                          gw_error *error) {
    size_t slot = set->count;
    gw_status status;
    if (!names_a_file(spec) && chip_font_is_spec(spec)) {
        status = chip_font_open(&set->chips[slot], spec, request->trace, error);
        set->members[slot] = status == GW_OK ? chip_font_get(set->chips[slot]) : NULL;
    } else {
        char *name = strdup(spec);
        if (name == NULL) {
            return GW_FAIL(error, GW_ERR_MEMORY, "%s: not enough memory", spec);
        }
        status = open_named(&set->files[slot], name, spec, request, error);
        set->members[slot] = set->files[slot];
        free(name);
    }
    set->count += status == GW_OK ? 1U : 0U;
    return status;
}

/* The .hex comes first because it opens fastest. */
static gw_status add_default_font(font_set *set, gw_error *error) {
    static const char *const paths[] = {"/usr/share/unifont/unifont.hex",
                                        "/usr/local/share/unifont/unifont.hex"};
    gw_font_file_config config = {.path = "Unifont", .pixels = 16};
    set->count = 1;
    for (size_t i = 0; i < COUNT(paths); i++) {
        if (exists(paths[i])) {
            config.path = paths[i];
            gw_status status = gw_font_file_open(&set->files[0], &config, error);
            set->members[0] = set->files[0];
            return status;
        }
    }
    gw_pack_open_builtin(&set->builtin);
    bool installed = font_family_open(&set->files[0], &config, NULL, NULL) == GW_OK;
    set->members[0] = installed ? set->files[0] : &set->builtin.font;
    return GW_OK;
}

static void override_line(gw_font *font, const font_request *request) {
    if (request->line_height != 0) {
        font->baseline = (int16_t)(font->baseline + (request->line_height - font->line_height) / 2);
        font->line_height = request->line_height;
    }
    if (request->has_baseline) {
        font->baseline = request->baseline;
    }
}

static gw_status fill_set(font_set *set, const font_request *request, gw_error *error) {
    gw_status status = request->spec_count == 0U ? add_default_font(set, error) : GW_OK;
    for (size_t i = 0; i < request->spec_count && status == GW_OK; i++) {
        status = add_font(set, request->specs[i], request, error);
    }
    if (status != GW_OK) {
        return status;
    }
    status = gw_chain_init(&set->chain, set->members, set->count);
    if (status != GW_OK) {
        return GW_FAIL(error, status, "cannot chain the fonts: %s", gw_status_message(status));
    }
    override_line(font_set_font(set), request);
    return GW_OK;
}

gw_status font_set_open(font_set **set, const font_request *request, gw_error *error) {
    *set = NULL;
    if (request->spec_count > GW_CHAIN_MAX) {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "%zu fonts are too many; a chain holds %d",
                       request->spec_count, GW_CHAIN_MAX);
    }
    if (request->line_height < 0) {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "--line-height must be above zero");
    }
    font_set *opened = calloc(1, sizeof *opened);
    if (opened == NULL) {
        return GW_FAIL(error, GW_ERR_MEMORY, "not enough memory for the fonts");
    }
    gw_status status = fill_set(opened, request, error);
    if (status != GW_OK) {
        font_set_close(opened);
        return status;
    }
    *set = opened;
    return GW_OK;
}

gw_font *font_set_font(font_set *set) {
    return set->count == 1U ? set->members[0] : &set->chain.font;
}

void font_set_close(font_set *set) {
    for (size_t i = 0; set != NULL && i < set->count; i++) {
        gw_font_file_close(set->files[i]);
        chip_font_close(set->chips[i]);
    }
    free(set);
}
