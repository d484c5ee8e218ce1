#include "tools/cli/font_auto.h"

#include "tools/cli/command.h"
#include "tools/cli/font_family.h"
#include "tools/cli/font_ranges.h"
#include "tools/cli/font_table.h"

#include "fonts/freetype/facts.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unictype.h>
#include <unistr.h>

#define CODE_POINTS 0x110000U
#define RANKS_MAX 1024U
#define SMALLEST_OTHERWISE 10U /* The least legible size of a script that the table lacks. */
#define SPEC_SIZE (PATH_MAX + 1024)

static bool is_marked(const font_auto *self, uint32_t bit) {
    return (self->marks[bit / 8U] >> bit % 8U & 1) != 0;
}

/* Sets a bit, and returns whether it was clear. */
static bool mark(font_auto *self, uint32_t bit) {
    bool is_new = !is_marked(self, bit);
    self->marks[bit / 8U] |= (uint8_t)(1U << bit % 8U);
    return is_new;
}

static unsigned rank_of(const font_script *script, const font_choice *choice) {
    return (unsigned)((script - font_scripts) * SCRIPT_CHOICES_MAX + (choice - script->choices));
}

static bool lists(const font_script *script, uint32_t code_point) {
    uint32_t first;
    uint32_t last;
    for (const char *at = script->ranges; ranges_take(&at, &first, &last); at += *at == ',') {
        if (code_point >= first && code_point <= last) {
            return true;
        }
    }
    return false;
}

static bool draws_already(const font_auto *self, const font_script *script, uint32_t code_point) {
    for (size_t i = 0; i < self->count; i++) {
        if (font_scripts + self->ranks[i] / SCRIPT_CHOICES_MAX == script &&
            font_member_has(&self->list->members[self->start + i], code_point)) {
            return true;
        }
    }
    return false;
}

static bool speaks(const font_script *script, const char *language) {
    return language != NULL && script->language != NULL &&
           strcspn(language, "-_") == strlen(script->language) &&
           strncasecmp(language, script->language, strlen(script->language)) == 0;
}

/* A character that scripts share goes to the language's, or to one that draws it. May be NULL. */
static const font_script *script_of(const font_auto *self, uint32_t code_point,
                                    const char *language, bool *is_shared) {
    const font_script *script = font_scripts;
    const font_script *best = NULL;
    int most = -1;
    for (*is_shared = false; script->name != NULL; script++) {
        if (lists(script, code_point)) {
            int claim = speaks(script, language) ? 2 : draws_already(self, script, code_point);
            *is_shared = best != NULL;
            best = claim > most ? script : best;
            most = claim > most ? claim : most;
        }
    }
    return best;
}

/* Text that is too small to read is as good as lost. */
static unsigned size_for(const font_auto *self, unsigned smallest) {
    return self->request->bits <= 1U && self->pixels < smallest ? smallest : self->pixels;
}

static bool serves(const font_auto *self, const font_choice *choice, unsigned pixels) {
    return choice->most == 0U ||
           (self->request->bits <= 1U && pixels >= choice->least && pixels <= choice->most);
}

/* A font that may be added, and what to tell of it. */
typedef struct offer {
    font_match match;
    unsigned pixels;
    const char *ranges;
    const char *what;   /* The script or block that it is for. */
    const char *better; /* The package of a better font that is not installed, or NULL. */
    bool is_enlarged;
} offer;

static void tell(const font_auto *self, const offer *font) {
    char face[16] = "";
    char better[96] = "";
    if (font->match.face != 0U) {
        (void)snprintf(face, sizeof face, "#%u", font->match.face);
    }
    if (font->better != NULL) {
        (void)snprintf(better, sizeof better, "; Debian's package %s has a more legible font",
                       font->better);
    }
    cli_warn("auto@%u: %s from %s%s@%u%s%s", self->pixels, font->what, font->match.path, face,
             font->pixels, font->is_enlarged ? ", as it cannot be read any smaller" : "", better);
}

/* Opens the font as a spare, unless it is one already. The oldest makes room. May give NULL. */
static font_member *open_spare(font_auto *self, const offer *font) {
    char spec[SPEC_SIZE];
    (void)snprintf(spec, sizeof spec, "%s#%u@%u:range=%s%s", font->match.path, font->match.face,
                   font->pixels, font->ranges, self->properties);
    for (font_member *spare = self->spares; spare < self->spares + AUTO_SPARES; spare++) {
        if (spare->spec != NULL && strcmp(spare->spec, spec) == 0) {
            return spare->font != NULL ? spare : NULL;
        }
    }
    font_member *spare = &self->spares[self->spares_opened++ % AUTO_SPARES];
    font_member_close(spare);
    return font_member_open(spare, spec, self->request, NULL) == GW_OK ? spare : NULL;
}

/* Puts the font at `at` in the list, if it opens and has the character. */
static bool try_face(font_auto *self, size_t at, const offer *font, uint32_t code_point) {
    font_list *list = self->list;
    font_member *spare = open_spare(self, font);
    if (spare == NULL || !font_member_has(spare, code_point)) {
        return false;
    }
    memmove(&list->members[at + 1U], &list->members[at], (list->count++ - at) * sizeof *spare);
    list->members[at] = *spare;
    list->members[at].is_picked = true;
    *spare = (font_member){0};
    tell(self, font);
    return true;
}

/* The table names regular faces. A bold or italic one of the same family is better than a fake. */
static bool try_font(font_auto *self, size_t at, const offer *font, uint32_t code_point) {
    offer styled = *font;
    font_query query = {.style = self->style, .pixels = (uint16_t)font->pixels};
    return (self->style != NULL && font_family_find_sibling(&styled.match, &query) &&
            try_face(self, at, &styled, code_point)) ||
           try_face(self, at, font, code_point);
}

/* Whether the choice draws the character, as a member that it was or has now become. */
static bool try_choice(font_auto *self, const font_script *script, const font_choice *choice,
                       offer *font, uint32_t code_point) {
    const unsigned rank = rank_of(script, choice);
    size_t at = 0;
    while (at < self->count && self->ranks[at] < rank) {
        at++;
    }
    if (at < self->count && self->ranks[at] == rank) {
        return font_member_has(&self->list->members[self->start + at], code_point);
    }
    if (!font_family_find_file(font->match.path, choice->file)) {
        font->better = font->better != NULL ? font->better : choice->package;
        return false;
    }
    font->match.face = choice->face;
    font->pixels = choice->pixels != 0U ? choice->pixels : size_for(self, script->smallest);
    if (!try_font(self, self->start + at, font, code_point)) {
        return false;
    }
    memmove(&self->ranks[at + 1U], &self->ranks[at], (self->count++ - at) * sizeof rank);
    self->ranks[at] = rank;
    return true;
}

static bool try_script(font_auto *self, const font_script *script, uint32_t code_point,
                       const char **better) {
    const unsigned pixels = size_for(self, script->smallest);
    offer font = {
        .ranges = script->ranges, .what = script->name, .is_enlarged = pixels != self->pixels};
    for (const font_choice *choice = script->choices; choice->file != NULL; choice++) {
        if (serves(self, choice, pixels) && try_choice(self, script, choice, &font, code_point)) {
            return true;
        }
    }
    *better = mark(self, CODE_POINTS + rank_of(script, script->choices)) ? font.better : NULL;
    return false;
}

/* For what the table lacks, or has no installed font for. It serves one block of Unicode. */
static bool try_any_font(font_auto *self, uint32_t code_point, const char *language,
                         const char *better) {
    const uc_block_t *block = uc_block(code_point);
    char ranges[24];
    (void)snprintf(ranges, sizeof ranges, "%X-%X", block != NULL ? block->start : code_point,
                   block != NULL ? block->end : code_point);
    offer font = {.ranges = ranges, .what = block != NULL ? block->name : ranges, .better = better};
    font_query query = {.pixels = (uint16_t)self->pixels, .language = language};
    if (!font_family_find_for(&font.match, code_point, &query)) {
        return false;
    }
    unsigned own = font_match_own_size(&font.match);
    font.pixels = own != 0U ? own : size_for(self, SMALLEST_OTHERWISE);
    font.is_enlarged = font.pixels > self->pixels;
    return try_font(self, self->list->count, &font, code_point);
}

static void pick(font_auto *self, const font_script *script, uint32_t code_point,
                 const char *language) {
    if (self->list->count == GW_CHAIN_MAX) {
        return;
    }
    const char *better = NULL;
    const size_t owner = font_list_owner(self->list, code_point);
    if (owner < self->start || (script != NULL && try_script(self, script, code_point, &better))) {
        return;
    }
    /* What fonts have in the private areas is anybody's guess. */
    bool is_added = owner == self->list->count && !uc_is_property_private_use(code_point) &&
                    try_any_font(self, code_point, language, better);
    if (!is_added && better != NULL) {
        cli_warn("auto@%u: for %s, install Debian's package %s", self->pixels, script->name,
                 better);
    }
}

gw_status font_auto_start(font_auto *self, gw_error *error) {
    font_properties parsed = {0};
    gw_status status = font_properties_parse(&parsed, self->properties, "auto", error);
    if (status == GW_OK) {
        status = gw_font_settings_check(&(gw_font_file_config){.path = "auto",
                                                               .features = parsed.features,
                                                               .variations = parsed.variations},
                                        error);
    }
    bool has_ranges = parsed.range_count > 0U;
    self->style = parsed.style;
    parsed.style = NULL;
    font_properties_free(&parsed);
    if (status != GW_OK) {
        return status;
    }
    if (has_ranges) {
        return GW_FAIL(error, GW_ERR_ARGUMENT,
                       "auto takes no range=, icons= or move=; give those to a font before it");
    }
    self->start = self->list->count;
    self->marks = calloc((CODE_POINTS + RANKS_MAX) / 8U, 1);
    if (self->marks == NULL) {
        return FAIL_NO_MEMORY(error);
    }
    font_auto_cover(self, "e", self->request->language);
    return GW_OK;
}

static bool needs_font(uint32_t code_point) {
    const uint32_t unseen = UC_CATEGORY_MASK_Cc | UC_CATEGORY_MASK_Zl | UC_CATEGORY_MASK_Zp;
    return !uc_is_general_category_withtable(code_point, unseen) &&
           !uc_is_property_default_ignorable_code_point(code_point);
}

/* Characters of one script go first, so that kana make Japanese of the ideographs beside them. */
void font_auto_cover(font_auto *self, const char *text, const char *language) {
    for (int round = 0; round < 2; round++) {
        ucs4_t code_point;
        for (const uint8_t *at = (const uint8_t *)text; (at = u8_next(&code_point, at)) != NULL;) {
            if (is_marked(self, code_point) || !needs_font(code_point)) {
                continue;
            }
            bool is_shared;
            const font_script *script = script_of(self, code_point, language, &is_shared);
            if (round > 0 || !is_shared) {
                (void)mark(self, code_point);
                pick(self, script, code_point, language);
            }
        }
    }
}

void font_auto_close(font_auto *self) {
    for (size_t i = 0; i < AUTO_SPARES; i++) {
        font_member_close(&self->spares[i]);
    }
    free(self->properties);
    free(self->style);
    free(self->marks);
}
