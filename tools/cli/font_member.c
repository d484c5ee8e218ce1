#include "tools/cli/font_member.h"

#include "tools/cli/command.h"
#include "tools/cli/font_family.h"

#include "fonts/freetype/facts.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define DEFAULT_PIXELS 16U
#define PIXELS_MAX 255U
#define FACE_MAX 0x7FFFFFFFU
#define PIXELS_PER_BOLD_COLUMN 20U

/* A SPEC taken apart. */
typedef struct spec_parts {
    char name[PATH_MAX];
    char *properties; /* On the heap, each after a colon. NULL if the heap has run out. */
    unsigned long long pixels, face;
    bool has_size, has_face;
} spec_parts;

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

/* Suffixes come off a name only until it is a file's. Returns whether it became one. */
static bool cut_numbers(spec_parts *parts, char *name) {
    parts->has_size = parts->has_size || (!exists(name) && cut_number(name, '@', &parts->pixels));
    parts->has_face = parts->has_face || (!exists(name) && cut_number(name, '#', &parts->face));
    return exists(name);
}

static bool names_a_file(const char *spec, size_t length) {
    spec_parts parts = {0};
    (void)snprintf(parts.name, sizeof parts.name, "%.*s", (int)length, spec);
    return cut_numbers(&parts, parts.name);
}

/* Properties start after the longest part that names a file, or else at the first colon. */
static size_t name_length(const char *spec) {
    for (size_t length = strlen(spec); length > 0U; length--) {
        if ((spec[length] == ':' || spec[length] == '\0') && names_a_file(spec, length)) {
            return length;
        }
    }
    return strcspn(spec, ":");
}

/* The size may stand before the properties or after them. */
static void take_apart(spec_parts *parts, const char *spec) {
    size_t length = name_length(spec);
    *parts = (spec_parts){.properties = strdup(spec + length)};
    (void)snprintf(parts->name, sizeof parts->name, "%.*s", (int)length, spec);
    if (parts->properties != NULL) {
        (void)cut_numbers(parts, parts->properties);
    }
    (void)cut_numbers(parts, parts->name);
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

/* A folder may well have the name of the family that it holds. */
static bool is_family(const spec_parts *parts) {
    struct stat about;
    bool is_file = stat(parts->name, &about) == 0 && !S_ISDIR(about.st_mode);
    return !is_file && !parts->has_face && !looks_like_path(parts->name);
}

static gw_status check_parts(const spec_parts *parts, const char *spec, gw_error *error) {
    if (parts->properties == NULL) {
        return FAIL_NO_MEMORY(error);
    }
    if (parts->has_size && (parts->pixels == 0U || parts->pixels > PIXELS_MAX)) {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "%s: the size must be from 1 to %u pixels", spec,
                       PIXELS_MAX);
    }
    if (parts->face > FACE_MAX) {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "%s: no font has such a face; the first is #0",
                       spec);
    }
    bool is_garbled = !exists(parts->name) && (parts->name[0] == '\0' || strchr(parts->name, '@'));
    if (is_garbled || strchr(parts->properties, '@') != NULL) {
        return GW_FAIL(error, GW_ERR_IO,
                       "%s: no such font file; write FILE[#FACE][@PIXELS] or FAMILY@PIXELS, with "
                       "whole numbers",
                       spec);
    }
    return GW_OK;
}

static gw_status open_match(font_member *member, const font_match *match, unsigned pixels,
                            uint8_t bits, gw_error *error) {
    const font_properties *given = &member->properties;
    char variations[1024];
    (void)snprintf(variations, sizeof variations, "%s%s", match->variations,
                   given->variations != NULL ? given->variations : "");
    gw_font_file_config config = {.path = match->path,
                                  .face = match->face,
                                  .pixels = (uint16_t)pixels,
                                  .bits = bits,
                                  .features = given->features,
                                  .variations = variations[0] != '\0' ? variations : NULL,
                                  .ranges = given->ranges,
                                  .range_count = given->range_count,
                                  .embolden = given->embolden,
                                  .rise = given->rise};
    if (config.embolden == 0U && (given->is_bold || match->needs_bold)) {
        unsigned columns = pixels / PIXELS_PER_BOLD_COLUMN;
        config.embolden = (uint8_t)(columns > 0U ? columns : 1U);
    }
    (void)snprintf(member->unapplied, sizeof member->unapplied, "%s", match->unapplied);
    return gw_font_file_open_leniently(&member->font, &config, error);
}

static gw_status open_family(font_member *member, spec_parts *parts, font_query *query,
                             uint8_t bits, gw_error *error) {
    font_match match;
    gw_status status = font_family_find(&match, parts->name, query, error);
    if (parts->has_size) {
        return status == GW_OK ? open_match(member, &match, query->pixels, bits, error) : status;
    }
    unsigned pixels = status == GW_OK ? font_match_own_size(&match) : 0U;
    if (pixels != 0U) {
        return open_match(member, &match, pixels, bits, error);
    }
    bool has_number = cut_number(parts->name, ' ', &parts->pixels); /* As in "Noto Sans 12". */
    return GW_FAIL(
        error, GW_ERR_IO, "%s: no such font file; a family needs a size, as in \"%s%s@%llu\"",
        member->spec, parts->name, parts->properties, has_number ? parts->pixels : DEFAULT_PIXELS);
}

static gw_status open_parts(font_member *member, spec_parts *parts, const font_request *request,
                            gw_error *error) {
    font_query query = {.style = member->properties.style,
                        .pixels = (uint16_t)(parts->has_size ? parts->pixels : DEFAULT_PIXELS),
                        .language = request->language};
    if (is_family(parts)) {
        return open_family(member, parts, &query, request->bits, error);
    }
    font_match match = {.face = (uint32_t)parts->face};
    memcpy(match.path, parts->name, sizeof match.path);
    if (query.style != NULL) {
        font_family_style_file(&match, &query);
    }
    return open_match(member, &match, (unsigned)parts->pixels, request->bits, error);
}

/* A file comes first, whatever its name. */
gw_status font_member_open(font_member *member, const char *spec, const font_request *request,
                           gw_error *error) {
    member->spec = strdup(spec);
    if (member->spec == NULL) {
        return FAIL_NO_MEMORY(error);
    }
    if (!names_a_file(spec, strlen(spec)) && chip_font_is_spec(spec)) {
        gw_status status = chip_font_open(&member->chip, spec, request->trace, error);
        member->font = status == GW_OK ? chip_font_get(member->chip) : NULL;
        return status;
    }
    spec_parts parts;
    take_apart(&parts, spec);
    gw_status status = check_parts(&parts, spec, error);
    if (status == GW_OK) {
        status = font_properties_parse(&member->properties, parts.properties, spec, error);
    }
    if (status == GW_OK) {
        status = open_parts(member, &parts, request, error);
    }
    free(parts.properties);
    return status;
}

bool font_member_advise(const font_member *member) {
    if (member->chip != NULL) {
        return false;
    }
    const gw_font_facts *facts = gw_font_file_facts(member->font);
    unsigned own = facts->own_pixels;
    if (own != 0U && facts->pixels % own != 0U) {
        cli_warn("%s: this pixel font is drawn for %u pixels, and %u mangles it; use @%u, or a "
                 "multiple of that",
                 member->spec, own, facts->pixels, own);
    }
    if (member->unapplied[0] != '\0') {
        cli_warn("%s: '%s' was not applied, as no face of the font has it; check the spelling, or "
                 "leave it out",
                 member->spec, member->unapplied + 1);
    }
    if (facts->unapplied[0] != '\0') {
        cli_warn("%s: a property was not applied, as the font has %s; change it, or leave it out",
                 member->spec, facts->unapplied);
    }
    return member->unapplied[0] != '\0' || facts->unapplied[0] != '\0';
}

bool font_member_has(const font_member *member, uint32_t code_point) {
    gw_glyph glyph;
    return member->font->type->find(member->font, code_point, NULL, &glyph) != GW_ERR_NO_GLYPH;
}

size_t font_list_owner(const font_list *list, uint32_t code_point) {
    size_t index = 0;
    while (index < list->count && !font_member_has(&list->members[index], code_point)) {
        index++;
    }
    return index;
}

bool font_member_is_bitmap(const font_member *member) {
    return member->chip != NULL || gw_font_file_facts(member->font)->own_pixels != 0U;
}

bool font_member_is_stored(const font_member *member) {
    return member->chip != NULL || gw_font_file_facts(member->font)->is_pack;
}

gw_font_range font_member_range(const font_member *member, size_t index) {
    const gw_font_range *range = &gw_font_file_facts(member->font)->ranges[index];
    uint32_t first = range->to != 0U ? range->to : range->first;
    return (gw_font_range){.first = first,
                           .last = first + (range->last - range->first),
                           .to = range->to,
                           .name = member->properties.ranges[index].name};
}

bool font_spec_is_auto(const char *spec, unsigned long long *pixels, char **properties) {
    spec_parts parts;
    take_apart(&parts, spec);
    if (strcasecmp(parts.name, "auto") != 0 || !is_family(&parts) ||
        check_parts(&parts, spec, NULL) != GW_OK) {
        free(parts.properties);
        return false;
    }
    *pixels = parts.has_size ? parts.pixels : DEFAULT_PIXELS;
    *properties = parts.properties;
    return true;
}

void font_member_close(font_member *member) {
    if (member->chip == NULL) {
        gw_font_file_close(member->font);
    }
    chip_font_close(member->chip);
    font_properties_free(&member->properties);
    free(member->spec);
    *member = (font_member){0};
}
