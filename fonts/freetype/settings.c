#include "fonts/freetype/settings.h"

#include "render/base/explain.h"

#include FT_MULTIPLE_MASTERS_H
#include <hb-aat.h>
#include <hb-ft.h>
#include <hb-ot.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#define AXES_MAX 64U
#define FIXED_ONE 65536.0F
#define TABULAR HB_TAG('t', 'n', 'u', 'm')
#define KERNING HB_TAG('k', 'e', 'r', 'n')

/* Start it as {.text = list}. */
typedef struct item {
    const char *text;
    int length;
} item;

static bool next_item(item *each) {
    if (each->text == NULL) {
        return false;
    }
    each->text += each->length;
    each->text += strspn(each->text, ", ");
    each->length = (int)strcspn(each->text, ",");
    return each->length > 0;
}

/* Text is shaped a word at a time, so a feature for some stretch of it would mean nothing. */
static bool read_feature(const item *each, hb_feature_t *feature) {
    return hb_feature_from_string(each->text, each->length, feature) &&
           feature->start == HB_FEATURE_GLOBAL_START && feature->end == HB_FEATURE_GLOBAL_END;
}

gw_status gw_font_settings_check(const gw_font_file_config *config, gw_error *error) {
    unsigned count = 0;
    for (item each = {.text = config->features}; next_item(&each);) {
        if (!read_feature(&each, &(hb_feature_t){0}) || ++count > GW_FEATURES_MAX) {
            return GW_FAIL(error, GW_ERR_ARGUMENT,
                           "%s: cannot take the feature '%.*s'; write up to %u, as in tnum,-kern",
                           config->path, each.length, each.text, GW_FEATURES_MAX);
        }
    }
    for (item each = {.text = config->variations}; next_item(&each);) {
        if (!hb_variation_from_string(each.text, each.length, &(hb_variation_t){0})) {
            return GW_FAIL(error, GW_ERR_ARGUMENT,
                           "%s: '%.*s' is no value of an axis; write such as wght=650,wdth=80",
                           config->path, each.length, each.text);
        }
    }
    return GW_OK;
}

unsigned gw_features_parse(const char *list, hb_feature_t features[GW_FEATURES_MAX]) {
    unsigned count = 0;
    for (item each = {.text = list}; next_item(&each);) {
        (void)read_feature(&each, &features[count++]);
    }
    return count;
}

bool gw_features_are_tabular(const char *list) {
    hb_feature_t features[GW_FEATURES_MAX];
    unsigned count = gw_features_parse(list, features);
    while (count > 0U && features[count - 1U].tag != TABULAR) {
        count--;
    }
    return count > 0U && features[count - 1U].value != 0U;
}

__attribute__((format(printf, 2, 3))) static void note_lack(gw_font_facts *facts,
                                                            const char *format, ...) {
    char lack[80];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(lack, sizeof lack, format, arguments);
    va_end(arguments);
    size_t used = strlen(facts->unapplied);
    (void)snprintf(facts->unapplied + used, sizeof facts->unapplied - used, "%s%s",
                   used > 0U ? " and " : "", lack);
}

static bool table_has(hb_face_t *tables, hb_tag_t table, hb_tag_t wanted) {
    hb_tag_t tag = HB_TAG_NONE;
    for (unsigned i = 0, count = 1; count == 1U && tag != wanted; i++) {
        (void)hb_ot_layout_table_get_feature_tags(tables, table, i, &count, &tag);
    }
    return tag == wanted;
}

/* Apple's tables know their features by other names, which HarfBuzz translates unseen. */
static bool has_feature(FT_Face face, hb_tag_t tag) {
    if (face == NULL || !FT_IS_SFNT(face)) {
        return false;
    }
    hb_face_t *tables = hb_ft_face_create_referenced(face);
    bool found = table_has(tables, HB_OT_TAG_GSUB, tag) || table_has(tables, HB_OT_TAG_GPOS, tag) ||
                 hb_aat_layout_has_substitution(tables);
    hb_face_destroy(tables);
    return found;
}

/* Kerning is on anyway, wherever a font keeps it, and any font's digits can be made tabular. */
void gw_features_check(const char *list, FT_Face face, gw_font_facts *facts) {
    hb_feature_t feature;
    for (item each = {.text = list}; next_item(&each) && read_feature(&each, &feature);) {
        if (feature.value != 0U && feature.tag != TABULAR && feature.tag != KERNING &&
            !has_feature(face, feature.tag)) {
            note_lack(facts, "no feature '%.*s'", each.length, each.text);
        }
    }
}

static void set_axis(const FT_MM_Var *axes, FT_Fixed *values, const hb_variation_t *wanted,
                     gw_font_facts *facts) {
    char tag[5] = "";
    hb_tag_to_string(wanted->tag, tag);
    for (unsigned i = 0; axes != NULL && i < axes->num_axis; i++) {
        if (axes->axis[i].tag == wanted->tag) {
            float least = (float)axes->axis[i].minimum / FIXED_ONE;
            float most = (float)axes->axis[i].maximum / FIXED_ONE;
            float value = wanted->value > least ? wanted->value : least;
            value = value < most ? value : most;
            if (value != wanted->value) {
                note_lack(facts, "%s only from %g to %g", tag, (double)least, (double)most);
            }
            values[i] = (FT_Fixed)(value * FIXED_ONE);
            return;
        }
    }
    note_lack(facts, "no axis '%s'", tag);
}

/* Returns the face's axes, to be freed, and their present values; or NULL. */
static FT_MM_Var *read_axes(FT_Face face, FT_Fixed values[AXES_MAX]) {
    FT_MM_Var *axes = NULL;
    if (face == NULL || !FT_HAS_MULTIPLE_MASTERS(face) || FT_Get_MM_Var(face, &axes) != 0) {
        return NULL;
    }
    axes->num_axis = axes->num_axis < AXES_MAX ? axes->num_axis : AXES_MAX;
    (void)FT_Get_Var_Design_Coordinates(face, axes->num_axis, values);
    return axes;
}

void gw_variations_apply(const char *list, FT_Face face, gw_font_facts *facts) {
    FT_Fixed values[AXES_MAX] = {0};
    FT_MM_Var *axes = list != NULL ? read_axes(face, values) : NULL;
    for (item each = {.text = list}; next_item(&each);) {
        hb_variation_t wanted;
        (void)hb_variation_from_string(each.text, each.length, &wanted);
        set_axis(axes, values, &wanted, facts);
    }
    if (axes != NULL) {
        if (FT_Set_Var_Design_Coordinates(face, axes->num_axis, values) != 0) {
            note_lack(facts, "axes that FreeType cannot set");
        }
        (void)FT_Done_MM_Var(face->glyph->library, axes);
    }
}

void gw_variations_copy(hb_font_t *font, FT_Face face) {
    FT_Fixed values[AXES_MAX] = {0};
    FT_MM_Var *axes = read_axes(face, values);
    if (axes != NULL) {
        float coordinates[AXES_MAX];
        for (unsigned i = 0; i < axes->num_axis; i++) {
            coordinates[i] = (float)values[i] / FIXED_ONE;
        }
        hb_font_set_var_coords_design(font, coordinates, axes->num_axis);
        (void)FT_Done_MM_Var(face->glyph->library, axes);
    }
}
