/*
 * HarfBuzz works at one unit a pixel, so it rounds each adjustment itself, and is given the hinted
 * advances, so marks land where their bases really are.
 */
#include "fonts/freetype/shaper.h"

#include "fonts/freetype/settings.h"
#include "fonts/freetype/shaper_parts.h"
#include "fonts/freetype/skin_tones.h"

#include <hb-aat.h>
#include <hb-ft.h>
#include <hb-ot.h>
#include <stdlib.h>
#include <string.h>
#include <unistr.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define FIRST_IDEOGRAPHIC 0x2E80U

/* A pair is kerned without these, so that it stays a pair. */
static const hb_feature_t keep_apart[] = {
    {HB_TAG('l', 'i', 'g', 'a'), 0, HB_FEATURE_GLOBAL_START, HB_FEATURE_GLOBAL_END},
    {HB_TAG('c', 'l', 'i', 'g'), 0, HB_FEATURE_GLOBAL_START, HB_FEATURE_GLOBAL_END},
    {HB_TAG('c', 'a', 'l', 't'), 0, HB_FEATURE_GLOBAL_START, HB_FEATURE_GLOBAL_END}};

struct gw_shaper {
    gw_face *face;
    hb_font_t *font;
    hb_buffer_t *buffer;
    hb_set_t *kerned;    /* Glyphs on either side of a kerning pair. */
    hb_set_t *localised; /* Glyphs that some language replaces. */
    hb_set_t *featured;  /* Glyphs that the user's features replace. */
    hb_feature_t features[GW_FEATURES_MAX + COUNT(keep_apart)]; /* The user's, and then those. */
    unsigned feature_count;                                     /* Of the user's. */
    bool has_old_kerning;
};

typedef struct placed_glyph {
    gw_glyph glyph;
    size_t cluster;
} placed_glyph;

/* A word's glyphs, held back until all of it is known to shape and the buffer is free again. */
typedef struct glyph_list {
    placed_glyph *items;
    size_t count;
} glyph_list;

/* A glyph that cannot be drawn fails later, when its bitmap is asked for. */
static hb_position_t hinted_advance(hb_font_t *font, void *face, hb_codepoint_t index, void *data) {
    (void)font;
    (void)data;
    gw_glyph glyph;
    return gw_face_glyph(face, index, &glyph) == GW_OK ? glyph.advance : 0;
}

static hb_font_t *create_font(hb_face_t *tables, gw_face *face) {
    hb_font_t *designed = hb_font_create(tables);
    hb_font_set_scale(designed, face->pixels, face->pixels);
    gw_variations_copy(designed, face->ft);
    hb_font_t *hinted = hb_font_create_sub_font(designed);
    hb_font_funcs_t *functions = hb_font_funcs_create();
    hb_font_funcs_set_glyph_h_advance_func(functions, hinted_advance, NULL, NULL);
    hb_font_set_funcs(hinted, functions, face, NULL);
    hb_font_funcs_destroy(functions);
    hb_font_destroy(designed);
    return hinted;
}

static hb_codepoint_t keep_as_it_is(hb_unicode_funcs_t *functions, hb_codepoint_t code_point,
                                    void *data) {
    (void)functions;
    (void)data;
    return code_point;
}

/* Layout has mirrored the characters already, so HarfBuzz must not. */
static hb_buffer_t *create_buffer(void) {
    hb_buffer_t *buffer = hb_buffer_create();
    hb_unicode_funcs_t *functions = hb_unicode_funcs_create(hb_unicode_funcs_get_default());
    hb_unicode_funcs_set_mirroring_func(functions, keep_as_it_is, NULL, NULL);
    hb_buffer_set_unicode_funcs(buffer, functions);
    hb_unicode_funcs_destroy(functions);
    hb_buffer_set_flags(buffer, HB_BUFFER_FLAG_REMOVE_DEFAULT_IGNORABLES);
    return buffer;
}

/* The glyphs that these features act on, in any script or language. */
static hb_set_t *glyphs_of(hb_face_t *tables, hb_tag_t table, const hb_tag_t *features) {
    hb_set_t *glyphs = hb_set_create();
    hb_set_t *lookups = hb_set_create();
    hb_ot_layout_collect_lookups(tables, table, NULL, NULL, features, lookups);
    for (hb_codepoint_t lookup = HB_SET_VALUE_INVALID; hb_set_next(lookups, &lookup);) {
        hb_ot_layout_lookup_collect_glyphs(tables, table, lookup, glyphs, glyphs, glyphs, NULL);
    }
    hb_set_destroy(lookups);
    return glyphs;
}

/* FreeType knows only Microsoft's kind of `kern` table. HarfBuzz knows Apple's too, and `kerx`. */
static bool has_kerning_table(hb_face_t *tables) {
    hb_blob_t *table = hb_face_reference_table(tables, HB_TAG('k', 'e', 'r', 'n'));
    bool found = hb_blob_get_length(table) > 0U;
    hb_blob_destroy(table);
    return found || hb_aat_layout_has_positioning(tables);
}

static bool has_variation_selectors(hb_face_t *tables) {
    hb_set_t *selectors = hb_set_create();
    hb_face_collect_variation_selectors(tables, selectors);
    bool found = !hb_set_is_empty(selectors);
    hb_set_destroy(selectors);
    return found;
}

/* Unifont's OTF has the tables, but nothing in them. */
static bool has_rules(hb_face_t *tables) {
    return hb_ot_layout_table_get_lookup_count(tables, HB_OT_TAG_GSUB) > 0U ||
           hb_ot_layout_table_get_lookup_count(tables, HB_OT_TAG_GPOS) > 0U ||
           hb_aat_layout_has_substitution(tables) || has_kerning_table(tables) ||
           has_variation_selectors(tables);
}

static void take_features(gw_shaper *shaper, hb_face_t *tables, const char *list) {
    hb_tag_t tags[GW_FEATURES_MAX + 1U] = {0};
    shaper->feature_count = gw_features_parse(list, shaper->features);
    memcpy(shaper->features + shaper->feature_count, keep_apart, sizeof keep_apart);
    for (unsigned i = 0; i < shaper->feature_count; i++) {
        tags[i] = shaper->features[i].tag;
    }
    shaper->featured = glyphs_of(tables, HB_OT_TAG_GSUB, tags);
    if (shaper->feature_count > 0U && hb_aat_layout_has_substitution(tables)) {
        hb_set_add_range(shaper->featured, 0, hb_face_get_glyph_count(tables));
    }
}

static gw_status create_shaper(gw_shaper **out, hb_face_t *tables, gw_face *face,
                               const char *features) {
    static const hb_tag_t kerning[] = {HB_TAG('k', 'e', 'r', 'n'), HB_TAG('d', 'i', 's', 't'), 0};
    static const hb_tag_t local_forms[] = {HB_TAG('l', 'o', 'c', 'l'), 0};
    gw_shaper *shaper = malloc(sizeof *shaper);
    if (shaper == NULL) {
        return GW_ERR_MEMORY;
    }
    *shaper = (gw_shaper){.face = face,
                          .font = create_font(tables, face),
                          .buffer = create_buffer(),
                          .kerned = glyphs_of(tables, HB_OT_TAG_GPOS, kerning),
                          .localised = glyphs_of(tables, HB_OT_TAG_GSUB, local_forms)};
    take_features(shaper, tables, features);
    shaper->has_old_kerning = has_kerning_table(tables) && hb_set_is_empty(shaper->kerned);
    if (shaper->font == hb_font_get_empty() || !hb_buffer_allocation_successful(shaper->buffer) ||
        !hb_set_allocation_successful(shaper->kerned) ||
        !hb_set_allocation_successful(shaper->featured) ||
        !hb_set_allocation_successful(shaper->localised)) {
        gw_shaper_close(shaper);
        return GW_ERR_MEMORY;
    }
    *out = shaper;
    return GW_OK;
}

gw_status gw_shaper_open(gw_shaper **shaper, gw_face *face, const char *features) {
    *shaper = NULL;
    if (!FT_IS_SFNT(face->ft) || face->ft->charmap->encoding != FT_ENCODING_UNICODE) {
        return GW_OK;
    }
    hb_face_t *tables = hb_ft_face_create_referenced(face->ft);
    gw_status status = has_rules(tables) ? create_shaper(shaper, tables, face, features) : GW_OK;
    hb_face_destroy(tables);
    return status;
}

void gw_shaper_close(gw_shaper *shaper) {
    if (shaper != NULL) {
        hb_set_destroy(shaper->featured);
        hb_set_destroy(shaper->localised);
        hb_set_destroy(shaper->kerned);
        hb_buffer_destroy(shaper->buffer);
        hb_font_destroy(shaper->font);
        free(shaper);
    }
}

/* HB_SCRIPT_COMMON for whatever takes the script of its neighbours. */
static hb_script_t script_of(uint32_t code_point) {
    hb_script_t script = hb_unicode_script(hb_unicode_funcs_get_default(), code_point);
    return script == HB_SCRIPT_INHERITED || script == HB_SCRIPT_UNKNOWN ? HB_SCRIPT_COMMON : script;
}

/* Everything is set, as HarfBuzz's own guess of the language would depend on the locale. */
static hb_buffer_t *begin_run(const gw_shaper *shaper, hb_script_t script, const char *language,
                              bool right_to_left) {
    hb_buffer_clear_contents(shaper->buffer);
    hb_buffer_set_script(shaper->buffer, script);
    hb_buffer_set_language(shaper->buffer, hb_language_from_string(language, -1));
    hb_buffer_set_direction(shaper->buffer, right_to_left ? HB_DIRECTION_RTL : HB_DIRECTION_LTR);
    return shaper->buffer;
}

/* Shapes the buffer, and gives the one glyph that it became, or else `otherwise`. */
static uint32_t shape_to_one(const gw_shaper *shaper, uint32_t otherwise) {
    hb_shape(shaper->font, shaper->buffer, shaper->features, shaper->feature_count);
    unsigned count;
    const hb_glyph_info_t *glyphs = hb_buffer_get_glyph_infos(shaper->buffer, &count);
    return count == 1U && hb_buffer_allocation_successful(shaper->buffer) ? glyphs->codepoint
                                                                          : otherwise;
}

uint32_t gw_shaper_form(gw_shaper *shaper, uint32_t code_point, uint32_t index,
                        const char *language) {
    if (!hb_set_has(shaper->featured, index) &&
        (language == NULL || !hb_set_has(shaper->localised, index))) {
        return index;
    }
    hb_buffer_t *buffer = begin_run(shaper, script_of(code_point), language, false);
    hb_buffer_add_utf32(buffer, &code_point, 1, 0, 1);
    return shape_to_one(shaper, index);
}

uint32_t gw_shaper_ligature(gw_shaper *shaper, const char *letters) {
    hb_buffer_add_utf8(begin_run(shaper, HB_SCRIPT_LATIN, NULL, false), letters, -1, 0, -1);
    return shape_to_one(shaper, 0);
}

bool gw_shaper_gives_ink(gw_shaper *shaper, uint32_t code_point) {
    hb_buffer_t *buffer = begin_run(shaper, script_of(code_point), NULL, false);
    hb_buffer_add_utf32(buffer, &code_point, 1, 0, 1);
    hb_shape(shaper->font, buffer, shaper->features, shaper->feature_count);
    unsigned count;
    const hb_glyph_info_t *glyphs = hb_buffer_get_glyph_infos(buffer, &count);
    for (unsigned i = 0; i < count; i++) {
        gw_glyph glyph;
        if (gw_face_glyph(shaper->face, glyphs[i].codepoint, &glyph) == GW_OK && glyph.width > 0U) {
            return true;
        }
    }
    return false;
}

/* No library lists the pairs of an old `kern` table, but those predate kerned ideographs. */
bool gw_shaper_may_kern(const gw_shaper *shaper, uint32_t code_point, uint32_t index) {
    return shaper->has_old_kerning ? code_point < FIRST_IDEOGRAPHIC
                                   : hb_set_has(shaper->kerned, index) != 0;
}

/* The script in which two characters make a left-to-right pair, or HB_SCRIPT_INVALID. */
static hb_script_t script_of_pair(uint32_t first, uint32_t second) {
    hb_script_t script = script_of(first);
    if (script == HB_SCRIPT_COMMON) {
        script = script_of(second);
    }
    if (script == HB_SCRIPT_COMMON) {
        return HB_SCRIPT_LATIN; /* Where fonts keep the kerning of digits and punctuation. */
    }
    return hb_script_get_horizontal_direction(script) == HB_DIRECTION_RTL ? HB_SCRIPT_INVALID
                                                                          : script;
}

gw_status gw_shaper_kern(gw_shaper *shaper, uint32_t first, uint32_t second, int16_t *adjustment) {
    const uint32_t pair[2] = {first, second};
    const uint32_t usual = gw_charmap_index(&shaper->face->charmap, first);
    const uint32_t index = usual != 0U ? gw_shaper_form(shaper, first, usual, NULL) : 0U;
    hb_script_t script = script_of_pair(first, second);
    *adjustment = 0;
    if (index == 0U || !gw_shaper_may_kern(shaper, first, index) || script == HB_SCRIPT_INVALID) {
        return GW_OK;
    }
    hb_buffer_t *buffer = begin_run(shaper, script, NULL, false);
    hb_buffer_add_utf32(buffer, pair, 2, 0, 2);
    hb_shape(shaper->font, buffer, shaper->features,
             shaper->feature_count + (unsigned)COUNT(keep_apart));
    if (!hb_buffer_allocation_successful(buffer)) {
        return GW_ERR_MEMORY;
    }
    unsigned count;
    const hb_glyph_info_t *glyphs = hb_buffer_get_glyph_infos(buffer, &count);
    const hb_glyph_position_t *places = hb_buffer_get_glyph_positions(buffer, NULL);
    /* What merged, attached or changed its form was shaped, not kerned. */
    if (count == 2U && glyphs[0].codepoint == index && glyphs[1].codepoint != 0U &&
        glyphs[0].cluster != glyphs[1].cluster) {
        *adjustment = (int16_t)(places[0].x_advance + places[1].x_offset - places[0].x_offset -
                                hb_font_get_glyph_h_advance(shaper->font, index));
    }
    return GW_OK;
}

/* Whether HarfBuzz beats the core: the script is plain, or the font has its rules. */
static bool can_shape(const gw_shaper *shaper, hb_script_t script) {
    static const hb_script_t plain[] = {HB_SCRIPT_COMMON,   HB_SCRIPT_LATIN, HB_SCRIPT_GREEK,
                                        HB_SCRIPT_CYRILLIC, HB_SCRIPT_HAN,   HB_SCRIPT_HIRAGANA,
                                        HB_SCRIPT_KATAKANA, HB_SCRIPT_HANGUL};
    for (size_t i = 0; i < COUNT(plain); i++) {
        if (script == plain[i]) {
            return true;
        }
    }
    hb_face_t *tables = hb_font_get_face(shaper->font);
    hb_tag_t tags[HB_OT_MAX_TAGS_PER_SCRIPT];
    unsigned count = COUNT(tags);
    hb_ot_tags_from_script_and_language(script, HB_LANGUAGE_INVALID, &count, tags, NULL, NULL);
    return hb_ot_layout_table_select_script(tables, HB_OT_TAG_GSUB, count, tags, NULL, NULL) ||
           hb_ot_layout_table_select_script(tables, HB_OT_TAG_GPOS, count, tags, NULL, NULL) ||
           hb_aat_layout_has_substitution(tables);
}

/* Shaping leaves blanks of its own. It is a loss only if a character's own glyph is one. */
static bool is_lost(const gw_shaper *shaper, const gw_word *word, const hb_glyph_info_t *blank) {
    ucs4_t code_point;
    (void)u8_mbtouc(&code_point, (const uint8_t *)word->text + blank->cluster,
                    word->length - blank->cluster);
    return gw_face_must_show(shaper->face, code_point) &&
           gw_charmap_index(&shaper->face->charmap, code_point) == blank->codepoint;
}

/* Adds the shaped buffer to the list. GW_ERR_NO_GLYPH means that the font cannot show it. */
static gw_status collect(const gw_shaper *shaper, const gw_word *word, glyph_list *list) {
    unsigned count;
    const hb_glyph_info_t *glyphs = hb_buffer_get_glyph_infos(shaper->buffer, &count);
    const hb_glyph_position_t *places = hb_buffer_get_glyph_positions(shaper->buffer, NULL);
    placed_glyph *grown = realloc(list->items, (list->count + count + 1U) * sizeof *grown);
    if (grown == NULL) {
        return GW_ERR_MEMORY;
    }
    list->items = grown;
    for (unsigned i = 0; i < count; i++) {
        gw_glyph glyph;
        gw_status status = glyphs[i].codepoint != 0U
                               ? gw_face_glyph(shaper->face, glyphs[i].codepoint, &glyph)
                               : GW_ERR_NO_GLYPH;
        if (status != GW_OK) {
            return status;
        }
        if (glyph.width == 0U && is_lost(shaper, word, &glyphs[i])) {
            return GW_ERR_NO_GLYPH;
        }
        glyph.left = (int16_t)(glyph.left + places[i].x_offset);
        glyph.top = (int16_t)(glyph.top - places[i].y_offset);
        glyph.advance = (int16_t)places[i].x_advance;
        list->items[list->count++] = (placed_glyph){glyph, glyphs[i].cluster};
    }
    return GW_OK;
}

/* A stretch of a word in one script, by byte offsets. */
typedef struct script_run {
    size_t start, end;
    hb_script_t script;
} script_run;

/* Whether the buffer is one character and a selector that the font has a glyph for. */
static bool is_known_variant(const gw_shaper *shaper) {
    unsigned count;
    const hb_glyph_info_t *characters = hb_buffer_get_glyph_infos(shaper->buffer, &count);
    hb_codepoint_t index;
    return count == 2U && hb_font_get_variation_glyph(shaper->font, characters[0].codepoint,
                                                      characters[1].codepoint, &index);
}

static hb_buffer_t *load_run(const gw_shaper *shaper, const gw_word *word, const script_run *run) {
    hb_buffer_t *buffer = begin_run(shaper, run->script, word->language, word->right_to_left);
    hb_buffer_add_utf8(buffer, word->text, (int)word->length, (unsigned)run->start,
                       (int)(run->end - run->start));
    return buffer;
}

static gw_status shape_run(const gw_shaper *shaper, const gw_word *word, const script_run *run,
                           glyph_list *list) {
    hb_buffer_t *buffer = load_run(shaper, word, run);
    if (!can_shape(shaper, run->script) && !is_known_variant(shaper)) {
        return GW_ERR_NO_GLYPH;
    }
    bool has_tones = gw_has_skin_tones(buffer);
    hb_shape(shaper->font, buffer, shaper->features, shaper->feature_count);
    if (has_tones && gw_shows_swatch(buffer, shaper->font)) {
        gw_drop_skin_tones(load_run(shaper, word, run));
        hb_shape(shaper->font, buffer, shaper->features, shaper->feature_count);
    }
    if (!hb_buffer_allocation_successful(buffer)) {
        return GW_ERR_MEMORY;
    }
    if (word->right_to_left) {
        hb_buffer_reverse(buffer); /* HarfBuzz answers from left to right. */
    }
    return collect(shaper, word, list);
}

/* Cuts a word of at most GW_WORD_MAX bytes where its script changes, and returns how many runs. */
static size_t split_by_script(const gw_shaper *shaper, const gw_word *word, script_run *runs) {
    hb_buffer_clear_contents(shaper->buffer);
    hb_buffer_add_utf8(shaper->buffer, word->text, (int)word->length, 0, (int)word->length);
    unsigned count;
    const hb_glyph_info_t *characters = hb_buffer_get_glyph_infos(shaper->buffer, &count);
    script_run *run = runs;
    *run = (script_run){0, word->length, HB_SCRIPT_COMMON};
    for (unsigned i = 0; i < count; i++) {
        hb_script_t script = script_of(characters[i].codepoint);
        if (run->script == HB_SCRIPT_COMMON) {
            run->script = script;
        } else if (script != HB_SCRIPT_COMMON && script != run->script) {
            run->end = characters[i].cluster;
            *++run = (script_run){characters[i].cluster, word->length, script};
        }
    }
    return (size_t)(run - runs) + 1U;
}

gw_status gw_shaper_shape(gw_shaper *shaper, const gw_word *word, gw_shaping *shaping) {
    if (word->length > GW_WORD_MAX) {
        return GW_ERR_LIMIT;
    }
    script_run runs[GW_WORD_MAX];
    size_t run_count = split_by_script(shaper, word, runs);
    glyph_list list = {0};
    gw_status status = GW_OK;
    for (size_t i = 0; i < run_count && status == GW_OK; i++) {
        status = shape_run(shaper, word, &runs[i], &list);
    }
    if (status == GW_OK) {
        for (size_t i = 0; i < list.count; i++) {
            shaping->emit(shaping, &list.items[i].glyph, list.items[i].cluster);
        }
        shaping->verdict = GW_WORD_SHAPED;
    }
    free(list.items);
    return status == GW_ERR_NO_GLYPH ? GW_OK : status;
}

bool gw_shaper_parts_of(const gw_font *font, hb_script_t script, gw_shaper_parts *parts) {
    const gw_font_file *file = (const gw_font_file *)font;
    const gw_shaper *shaper = file->shaper;
    if (shaper == NULL || !can_shape(shaper, script)) {
        return false;
    }
    *parts =
        (gw_shaper_parts){shaper->font, shaper->features, shaper->feature_count, file->embolden};
    return true;
}

gw_status gw_shaper_glyph(const gw_font *font, uint32_t index, gw_glyph *glyph) {
    const gw_font_file *file = (const gw_font_file *)font;
    gw_status status = gw_face_glyph(file->shaper->face, index, glyph);
    if (status != GW_OK || glyph->width == 0U) {
        return status;
    }
    if (glyph->width + file->embolden > UINT8_MAX) {
        return GW_ERR_LIMIT;
    }
    glyph->width = (uint8_t)(glyph->width + file->embolden);
    glyph->top = (int16_t)(glyph->top - file->rise);
    return GW_OK;
}
