#include "tools/cli/font_family.h"

#include "tools/cli/suggest.h"

#include "fonts/freetype/facts.h"
#include "render/base/explain.h"

#include <fontconfig/fontconfig.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define INSTANCE_SHIFT 16
#define WHOLE_VARIABLE_FACE 0x8000U /* The instance that stands for every value of the axes. */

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
static FcPattern *pattern_of(const char *family, const font_query *query) {
    const char *style = query->style != NULL ? query->style : "";
    const char *language = query->language != NULL ? query->language : "en";
    /* fontconfig's own parser would take the hyphen in a family's name for a size. */
    FcPattern *wanted = FcNameParse((const FcChar8 *)style);
    wanted = wanted != NULL ? wanted : FcPatternCreate();
    (void)FcPatternAddString(wanted, FC_FAMILY, (const FcChar8 *)family);
    (void)FcPatternAddDouble(wanted, FC_PIXEL_SIZE, query->pixels);
    (void)FcPatternAddString(wanted, FC_LANG, (const FcChar8 *)language);
    (void)FcConfigSubstitute(NULL, wanted, FcMatchPattern);
    FcDefaultSubstitute(wanted);
    return wanted;
}

static const char *string_of(const FcPattern *font, const char *property) {
    FcChar8 *value;
    return FcPatternGetString(font, property, 0, &value) == FcResultMatch ? (char *)value : "";
}

static int number_of(const FcPattern *font, const char *property, int otherwise) {
    int value;
    return FcPatternGetInteger(font, property, 0, &value) == FcResultMatch ? value : otherwise;
}

static bool is_variable(const FcPattern *font) {
    FcBool value;
    return FcPatternGetBool(font, FC_VARIABLE, 0, &value) == FcResultMatch && value;
}

static void add_font(FcFontSet *fonts, const FcPattern *font) {
    (void)FcFontSetAdd(fonts, FcPatternDuplicate(font));
}

static bool is_listed_by(const FcPattern *font, FcPattern *property) {
    FcFontSet *one = FcFontSetCreate();
    FcObjectSet *shown = FcObjectSetBuild(FC_FILE, (char *)NULL);
    add_font(one, font);
    FcFontSet *listed = FcFontSetList(NULL, &one, 1, property, shown);
    bool found = listed != NULL && listed->nfont > 0;
    FcFontSetDestroy(listed);
    FcObjectSetDestroy(shown);
    FcFontSetDestroy(one);
    return found;
}

/* A variable font has every weight and width between two limits. */
static bool spans(const FcPattern *font, const FcPattern *property, const char *axis) {
    FcRange *range;
    double value;
    double least;
    double most;
    return FcPatternGetRange(font, axis, 0, &range) == FcResultMatch &&
           FcPatternGetDouble(property, axis, 0, &value) == FcResultMatch &&
           FcRangeGetDouble(range, &least, &most) && value >= least && value <= most;
}

/* A word that fontconfig does not know gives an empty pattern. Oblique serves for italic. */
static bool has_property(const FcPattern *font, FcPattern *property) {
    return FcPatternObjectCount(property) > 0 &&
           (is_listed_by(font, property) || spans(font, property, FC_WEIGHT) ||
            spans(font, property, FC_WIDTH) ||
            (number_of(property, FC_SLANT, 0) > 0 && number_of(font, FC_SLANT, 0) > 0));
}

static void check_property(font_match *match, const FcPattern *font, const char *text) {
    FcPattern *property = FcNameParse((const FcChar8 *)text);
    if (property == NULL || !has_property(font, property)) {
        if (property != NULL && number_of(property, FC_WEIGHT, 0) >= FC_WEIGHT_DEMIBOLD &&
            number_of(font, FC_WEIGHT, 0) <= FC_WEIGHT_MEDIUM) {
            match->needs_bold = true;
        } else {
            size_t used = strlen(match->unapplied);
            (void)snprintf(match->unapplied + used, sizeof match->unapplied - used, "%s", text);
        }
    }
    if (property != NULL) {
        FcPatternDestroy(property);
    }
}

static void check_style(font_match *match, const FcPattern *font, const char *style) {
    for (const char *at = style; at != NULL && *at != '\0';) {
        char text[sizeof match->unapplied];
        int length = 1 + (int)strcspn(at + 1, ":");
        (void)snprintf(text, sizeof text, "%.*s", length, at);
        check_property(match, font, text);
        at += length;
    }
}

/* An answer claims all that was asked for, so the style is checked against the font itself. */
static const FcPattern *font_behind(const FcPattern *answer, const FcFontSet *fonts) {
    for (int i = 0; answer != NULL && i < fonts->nfont; i++) {
        const FcPattern *font = fonts->fonts[i];
        if (strcmp(string_of(font, FC_FILE), string_of(answer, FC_FILE)) == 0 &&
            number_of(font, FC_INDEX, 0) == number_of(answer, FC_INDEX, 0) &&
            is_variable(font) == is_variable(answer)) {
            return font;
        }
    }
    return NULL;
}

/* Gives the best of `fonts`, or NULL, and destroys `wanted`. */
static const FcPattern *choose(font_match *match, FcFontSet *fonts, FcPattern *wanted,
                               const char *style) {
    FcResult result;
    FcPattern *answer =
        fonts != NULL && fonts->nfont > 0 ? FcFontSetMatch(NULL, &fonts, 1, wanted, &result) : NULL;
    const FcPattern *font = font_behind(answer, fonts);
    if (font != NULL) {
        *match = (font_match){.face = (uint32_t)number_of(font, FC_INDEX, 0)};
        (void)snprintf(match->path, sizeof match->path, "%s", string_of(font, FC_FILE));
        (void)snprintf(match->variations, sizeof match->variations, "%s",
                       string_of(answer, FC_FONT_VARIATIONS));
        check_style(match, font, style);
    }
    if (answer != NULL) {
        FcPatternDestroy(answer);
    }
    FcPatternDestroy(wanted);
    return font;
}

/* fontconfig prefers a named instance, even to a value of the axes that would be just right. */
static const FcPattern *choose_style(font_match *match, FcFontSet *fonts, const char *family,
                                     const font_query *query) {
    const FcPattern *font = choose(match, fonts, pattern_of(family, query), query->style);
    if (font != NULL && (match->unapplied[0] != '\0' || match->needs_bold)) {
        font_match varied;
        FcPattern *wanted = pattern_of(family, query);
        (void)FcPatternDel(wanted, FC_VARIABLE);
        (void)FcPatternAddBool(wanted, FC_VARIABLE, FcTrue);
        if (choose(&varied, fonts, wanted, query->style) != NULL &&
            strcmp(varied.path, match->path) == 0 && varied.variations[0] != '\0') {
            *match = varied;
        }
    }
    return font;
}

static FcChar32 count_characters(const FcPattern *font) {
    FcCharSet *set;
    return FcPatternGetCharSet(font, FC_CHARSET, 0, &set) == FcResultMatch ? FcCharSetCount(set)
                                                                           : 0;
}

/* Of fonts that match alike the first wins, and X11 has each again in a dozen small encodings. */
static int by_coverage(const void *first, const void *second) {
    const FcPattern *a = *(const FcPattern *const *)first;
    const FcPattern *b = *(const FcPattern *const *)second;
    int order = (int)count_characters(b) - (int)count_characters(a);
    return order != 0 ? order : strcmp(string_of(a, FC_FILE), string_of(b, FC_FILE));
}

/* Desktops hide their bitmap fonts, which are the best for small displays. */
static FcFontSet *list_with_hidden(const char *family) {
    FcFontSet *found = FcFontSetCreate();
    FcStrList *folders = FcConfigGetFontDirs(NULL);
    for (const FcChar8 *folder; folders != NULL && (folder = FcStrListNext(folders)) != NULL;) {
        FcCache *cache = FcDirCacheRead(folder, FcFalse, NULL);
        if (cache == NULL) {
            continue;
        }
        FcFontSet *fonts = FcCacheCopySet(cache);
        for (int i = 0; fonts != NULL && i < fonts->nfont; i++) {
            if (belongs_to(fonts->fonts[i], family)) {
                add_font(found, fonts->fonts[i]);
            }
        }
        FcFontSetDestroy(fonts);
        FcDirCacheUnload(cache);
    }
    FcStrListDone(folders);
    if (found->nfont > 0) {
        qsort((void *)found->fonts, (size_t)found->nfont, sizeof(FcPattern *), by_coverage);
    }
    return found;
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

gw_status font_family_find(font_match *match, const char *family, const font_query *query,
                           gw_error *error) {
    if (!start_fontconfig()) {
        return refuse_family(family, error);
    }
    const FcPattern *font = choose_style(match, FcConfigGetFonts(NULL, FcSetSystem), family, query);
    if (font != NULL && (is_generic(family) || belongs_to(font, family))) {
        return GW_OK;
    }
    FcFontSet *hidden = list_with_hidden(family);
    bool found = choose_style(match, hidden, family, query) != NULL;
    FcFontSetDestroy(hidden);
    return found ? GW_OK : refuse_family(family, error);
}

static bool add_face(FcFontSet *faces, const char *path, uint32_t index) {
    int count;
    FcPattern *face = FcFreeTypeQuery((const FcChar8 *)path, index, NULL, &count);
    return face != NULL && FcFontSetAdd(faces, face);
}

void font_family_style_file(font_match *match, const font_query *query) {
    FcFontSet *faces = FcFontSetCreate();
    if (start_fontconfig() && add_face(faces, match->path, match->face) &&
        match->face >> INSTANCE_SHIFT == 0U) {
        uint32_t instance = 1;
        while (add_face(faces, match->path, match->face | instance << INSTANCE_SHIFT)) {
            instance++;
        }
        (void)add_face(faces, match->path, match->face | WHOLE_VARIABLE_FACE << INSTANCE_SHIFT);
    }
    if (choose_style(match, faces, "", query) == NULL) {
        /* fontconfig cannot read a .hex or a pack. */
        FcPattern *plain = FcPatternBuild(NULL, FC_FILE, FcTypeString, match->path, FC_WEIGHT,
                                          FcTypeInteger, FC_WEIGHT_REGULAR, (char *)NULL);
        check_style(match, plain, query->style);
        FcPatternDestroy(plain);
    }
    FcFontSetDestroy(faces);
}

static bool is_outline(const FcPattern *font) {
    FcBool value;
    return FcPatternGetBool(font, FC_OUTLINE, 0, &value) == FcResultMatch && value;
}

bool font_family_find_sibling(font_match *match, const font_query *query) {
    FcFontSet *own = FcFontSetCreate();
    font_match sibling = {0};
    bool found =
        start_fontconfig() && add_face(own, match->path, match->face) &&
        is_outline(own->fonts[0]) &&
        font_family_find(&sibling, string_of(own->fonts[0], FC_FAMILY), query, NULL) == GW_OK &&
        !sibling.needs_bold && sibling.unapplied[0] == '\0';
    FcFontSetDestroy(own);
    if (found) {
        *match = sibling;
    }
    return found;
}

bool font_family_find_for(font_match *match, uint32_t code_point, const font_query *query) {
    const FcFontSet *all = start_fontconfig() ? FcConfigGetFonts(NULL, FcSetSystem) : NULL;
    FcFontSet *fonts = FcFontSetCreate();
    FcFontSet *noto = FcFontSetCreate();
    for (int i = 0; all != NULL && i < all->nfont; i++) {
        FcCharSet *set;
        if (FcPatternGetCharSet(all->fonts[i], FC_CHARSET, 0, &set) == FcResultMatch &&
            FcCharSetHasChar(set, code_point)) {
            bool is_noto = strstr(string_of(all->fonts[i], FC_FAMILY), "Noto Sans") != NULL;
            add_font(is_noto ? noto : fonts, all->fonts[i]);
        }
    }
    bool found = choose(match, noto->nfont > 0 ? noto : fonts, pattern_of("sans-serif", query),
                        NULL) != NULL;
    FcFontSetDestroy(noto);
    FcFontSetDestroy(fonts);
    return found;
}

bool font_family_find_file(char path[PATH_MAX], const char *name) {
    FcStrList *folders = start_fontconfig() ? FcConfigGetFontDirs(NULL) : NULL;
    if (folders == NULL) {
        return false;
    }
    bool found = false;
    for (const FcChar8 *folder; !found && (folder = FcStrListNext(folders)) != NULL;) {
        (void)snprintf(path, PATH_MAX, "%s/%s", (const char *)folder, name);
        found = access(path, R_OK) == 0;
    }
    FcStrListDone(folders);
    return found;
}

unsigned font_match_own_size(const font_match *match) {
    gw_font *font;
    gw_font_file_config config = {.path = match->path, .face = match->face};
    bool is_open = gw_font_file_open(&font, &config, NULL) == GW_OK;
    unsigned pixels = is_open ? gw_font_file_facts(font)->own_pixels : 0U;
    gw_font_file_close(font);
    return pixels;
}
