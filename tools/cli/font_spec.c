#include "tools/cli/font_spec.h"

#include "tools/cli/command.h"
#include "tools/cli/font_auto.h"

#include <glyphwire/pack.h>

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

struct font_set {
    font_request request; /* But for its SPECs. */
    font_list list;
    font_auto automatic;
    ink_rows own_line, ink;
    gw_pack builtin; /* Serves if the list is empty. */
    gw_font *fonts[GW_CHAIN_MAX];
    gw_chain chain;
};

static gw_status add_font(font_set *set, const char *spec, gw_error *error) {
    font_member *member = &set->list.members[set->list.count];
    gw_status status = font_member_open(member, spec, &set->request, error);
    if (status != GW_OK) {
        font_member_close(member);
        return status;
    }
    set->list.count++;
    return GW_OK;
}

static gw_status add_spec(font_set *set, const char *spec, gw_error *error) {
    unsigned long long pixels;
    char *properties;
    if (!font_spec_is_auto(spec, &pixels, &properties)) {
        return add_font(set, spec, error);
    }
    if (font_set_is_automatic(set)) {
        free(properties);
        return GW_FAIL(error, GW_ERR_ARGUMENT, "%s: a chain has one auto; leave this one out",
                       spec);
    }
    set->automatic = (font_auto){.request = &set->request,
                                 .list = &set->list,
                                 .pixels = (unsigned)pixels,
                                 .properties = properties};
    return font_auto_start(&set->automatic, error);
}

/* The .hex comes first because it opens fastest. It has only the first of Unicode's planes. */
static gw_status add_default_font(font_set *set, gw_error *error) {
    static const char *const paths[] = {"/usr/share/unifont/unifont.hex",
                                        "/usr/local/share/unifont/unifont.hex"};
    static const char *const upper_paths[] = {"/usr/share/fonts/opentype/unifont/unifont_upper.otf",
                                              "/usr/share/unifont/unifont_upper.hex",
                                              "/usr/local/share/unifont/unifont_upper.hex"};
    gw_status status = GW_OK;
    for (size_t i = 0; i < COUNT(paths) && set->list.count == 0U && status == GW_OK; i++) {
        status = access(paths[i], F_OK) == 0 ? add_font(set, paths[i], error) : GW_OK;
    }
    if (status != GW_OK || (set->list.count == 0U && add_font(set, "Unifont@16", NULL) != GW_OK)) {
        return status;
    }
    for (size_t i = 0; i < COUNT(upper_paths); i++) {
        if (add_font(set, upper_paths[i], NULL) == GW_OK) {
            return GW_OK;
        }
    }
    (void)add_font(set, "Unifont Upper@16", NULL);
    return GW_OK;
}

static bool is_stored(const font_set *set) {
    for (size_t i = 0; i < set->list.count; i++) {
        if (!font_member_is_stored(&set->list.members[i])) {
            return false;
        }
    }
    return true;
}

static void settle_line(font_set *set) {
    const line_request *line = &set->request.line;
    bool is_kept = is_stored(set) && !line->is_trimmed;
    line_settle(font_set_font(set), line, set->own_line, is_kept ? NO_INK : set->ink);
}

static void link_fonts(font_set *set) {
    gw_pack_open_builtin(&set->builtin);
    set->fonts[0] = &set->builtin.font;
    for (size_t i = 0; i < set->list.count; i++) {
        set->fonts[i] = set->list.members[i].font;
    }
    (void)gw_chain_init(&set->chain, set->fonts, set->list.count > 0U ? set->list.count : 1U);
}

/* The line is that of the fonts there now. Those that `auto` picks later add only their ink. */
static gw_status fill_set(font_set *set, const font_request *request, gw_error *error) {
    gw_status status = request->spec_count == 0U ? add_default_font(set, error) : GW_OK;
    for (size_t i = 0; i < request->spec_count && status == GW_OK; i++) {
        status = add_spec(set, request->specs[i], error);
    }
    if (status == GW_OK) {
        link_fonts(set);
        set->own_line = ink_of_line(&set->chain.font);
        settle_line(set);
    }
    return status;
}

gw_status font_set_open(font_set **set, const font_request *request, gw_error *error) {
    *set = NULL;
    if (request->spec_count > GW_CHAIN_MAX) {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "%zu fonts are too many; a chain holds %d",
                       request->spec_count, GW_CHAIN_MAX);
    }
    font_set *opened = calloc(1, sizeof *opened);
    if (opened == NULL) {
        return GW_FAIL(error, GW_ERR_MEMORY, "not enough memory for the fonts");
    }
    opened->request = *request;
    opened->ink = NO_INK;
    gw_status status = fill_set(opened, request, error);
    if (status != GW_OK) {
        font_set_close(opened);
        return status;
    }
    *set = opened;
    return GW_OK;
}

gw_status font_set_copy(font_set **copy, const font_set *set) {
    const char *specs[GW_CHAIN_MAX];
    for (size_t i = 0; i < set->list.count; i++) {
        specs[i] = set->list.members[i].spec;
    }
    font_request request = set->request;
    request.specs = specs;
    request.spec_count = set->list.count;
    gw_status status = font_set_open(copy, &request, NULL);
    if (status == GW_OK) {
        (*copy)->own_line = set->own_line;
        (void)font_set_hold(*copy, set->ink);
    }
    return status;
}

/* An icon at a code point that an earlier font has would be drawn as that font's character. */
static size_t warn_of_hidden(const font_set *set, size_t index) {
    const font_member *member = &set->list.members[index];
    for (size_t i = 0; i < member->properties.range_count; i++) {
        const gw_font_range range = font_member_range(member, i);
        for (uint32_t at = range.first; (range.to != 0U || range.name) && at <= range.last; at++) {
            size_t owner = font_list_owner(&set->list, at);
            if (owner < index) {
                cli_warn("%s: U+%04X is drawn by %s, which comes first; change their order, or "
                         "move it",
                         member->spec, at, set->list.members[owner].spec);
                return 1;
            }
        }
    }
    return 0;
}

size_t font_set_advise(const font_set *set) {
    size_t losses = 0;
    for (size_t i = 0; i < set->list.count; i++) {
        losses += font_member_advise(&set->list.members[i]) ? 1U : 0U;
        losses += warn_of_hidden(set, i);
    }
    return losses;
}

gw_font *font_set_font(font_set *set) {
    return set->list.count > 1U || font_set_is_automatic(set) ? &set->chain.font : set->fonts[0];
}

const font_member *font_set_member(const font_set *set, size_t index) {
    return index < set->list.count ? &set->list.members[index] : NULL;
}

bool font_set_is_automatic(const font_set *set) {
    return set->automatic.list != NULL;
}

bool font_set_cover(font_set *set, const char *text, const char *language) {
    size_t before = set->list.count;
    if (font_set_is_automatic(set)) {
        font_auto_cover(&set->automatic, text, language);
    }
    if (set->list.count == before) {
        return false;
    }
    link_fonts(set);
    settle_line(set);
    return true;
}

bool font_set_hold(font_set *set, ink_rows ink) {
    const gw_font before = *font_set_font(set);
    set->ink = ink_union(set->ink, ink);
    settle_line(set);
    const gw_font *font = font_set_font(set);
    return font->line_height != before.line_height || font->baseline != before.baseline;
}

bool font_set_is_measurable(const font_set *set) {
    for (size_t i = 0; i < set->list.count && set->request.trace != NULL; i++) {
        if (set->list.members[i].chip != NULL) {
            return false;
        }
    }
    return true;
}

void font_set_close(font_set *set) {
    if (set == NULL) {
        return;
    }
    for (size_t i = 0; i < set->list.count; i++) {
        font_member_close(&set->list.members[i]);
    }
    font_auto_close(&set->automatic);
    free(set);
}
