#include "tools/cli/font_family.h"

#include "tools/cli/suggest.h"

#include <glyphwire/internal/fail.h>

#include <fontconfig/fontconfig.h>
#include <stdlib.h>
#include <string.h>

/* Present only in a build with a leak checker. */
/* NOLINTBEGIN(bugprone-reserved-identifier) */
__attribute__((weak)) void __lsan_disable(void);
__attribute__((weak)) void __lsan_enable(void);
/* NOLINTEND(bugprone-reserved-identifier) */

/* fontconfig 2.14 loses a few bytes once, as it reads its configuration. */
static bool start_fontconfig(void) {
    if (__lsan_disable == NULL) {
        return FcInit();
    }
    __lsan_disable();
    bool started = FcInit();
    __lsan_enable();
    return started;
}

/* Names are compared as fontconfig does it: whatever their case and spaces. */
static bool same_name(const char *a, const char *b) {
    for (;; a++, b++) {
        a += strspn(a, " ");
        b += strspn(b, " ");
        if (FcToLower((FcChar8)*a) != FcToLower((FcChar8)*b)) {
            return false;
        }
        if (*a == '\0') {
            return true;
        }
    }
}

/* fontconfig always answers with some font. Only these names ask for a substitute. */
static bool is_generic(const char *family) {
    return same_name(family, "sans-serif") || same_name(family, "sans") ||
           same_name(family, "serif") || same_name(family, "monospace");
}

static bool belongs_to(const FcPattern *font, const char *family) {
    FcChar8 *name;
    for (int i = 0; FcPatternGetString(font, FC_FAMILY, i, &name) == FcResultMatch; i++) {
        if (same_name((const char *)name, family)) {
            return true;
        }
    }
    return false;
}

/* The language is always set, or the user's locale would change which font a build gets. */
static FcPattern *best_match(const char *family, const char *properties, uint16_t pixels,
                             const char *language) {
    FcPattern *wanted = start_fontconfig() ? FcNameParse((const FcChar8 *)properties) : NULL;
    if (wanted == NULL) {
        return NULL;
    }
    FcPattern *match = NULL;
    if (FcPatternAddString(wanted, FC_FAMILY, (const FcChar8 *)family) &&
        FcPatternAddDouble(wanted, FC_PIXEL_SIZE, pixels) &&
        FcPatternAddString(wanted, FC_LANG,
                           (const FcChar8 *)(language != NULL ? language : "en")) &&
        FcConfigSubstitute(NULL, wanted, FcMatchPattern)) {
        FcResult result;
        FcDefaultSubstitute(wanted);
        match = FcFontMatch(NULL, wanted, &result);
    }
    FcPatternDestroy(wanted);
    return match;
}

static gw_status refuse_family(const char *family, gw_error *error) {
    suggestion guess = {.typed = family};
    const FcFontSet *installed = FcConfigGetFonts(NULL, FcSetSystem);
    for (int i = 0; installed != NULL && i < installed->nfont; i++) {
        FcChar8 *name;
        if (FcPatternGetString(installed->fonts[i], FC_FAMILY, 0, &name) == FcResultMatch) {
            suggest_offer(&guess, (const char *)name);
        }
    }
    bool near = guess.best[0] != '\0';
    return GW_FAIL(error, GW_ERR_IO,
                   "%s: no such font file or installed family; %s%s%s`fc-list : family` lists the "
                   "families",
                   family, near ? "the nearest is '" : "", guess.best, near ? "', and " : "");
}

gw_status font_family_open(gw_font **font, const gw_font_file_config *config, const char *language,
                           gw_error *error) {
    /* fontconfig's own parser would take the hyphen in a family's name for a size. */
    size_t length = strcspn(config->path, ":");
    char *family = strndup(config->path, length);
    if (family == NULL) {
        return GW_FAIL(error, GW_ERR_MEMORY, "%s: not enough memory", config->path);
    }
    FcPattern *match = best_match(family, config->path + length, config->pixels, language);
    FcChar8 *path;
    int index;
    gw_status status;
    if (match != NULL && (is_generic(family) || belongs_to(match, family)) &&
        FcPatternGetString(match, FC_FILE, 0, &path) == FcResultMatch &&
        FcPatternGetInteger(match, FC_INDEX, 0, &index) == FcResultMatch) {
        gw_font_file_config found = *config;
        found.path = (const char *)path;
        found.face = (uint32_t)index;
        status = gw_font_file_open(font, &found, error);
    } else {
        status = refuse_family(family, error);
    }
    if (match != NULL) {
        FcPatternDestroy(match);
    }
    free(family);
    return status;
}
