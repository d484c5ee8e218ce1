#include "fonts/freetype/line.h"

#include <string.h>
#include <unistr.h>

#define FALLBACK_GLYPHS 256
#define EXTENT_MAX 1024

/* Rows above and below the baseline. It receives shaped words, so `shaping` comes first. */
typedef struct extent {
    gw_shaping shaping;
    int above, below;
} extent;

/*
 * What reaches highest and lowest in everyday text of each script. Rarer stacks, such as
 * Vietnamese capitals or fully pointed Arabic, would cost every line a few rows, and are left out.
 */
static const struct sample {
    const char *text;
    bool right_to_left;
} samples[] = {
    {"Hbdfl", false},  {"gjpqy", false}, {"É", false},    {"Ä", false},      {"Άβξρ", false},
    {"ЙДруф", false},  {"Ճկղ", false},   {"ლჭყ", false},  {"ሀቿ", false},     {"國", false},
    {"鬱", false},     {"ポ", false},    {"한", false},   {"뿔", false},     {"לקן", true},
    {"أل", true},      {"جميع", true},   {"ي", true},     {"किर्कैंकुकृ", false}, {"কির্কীকুকৃ", false},
    {"ਕਿਕੈਂਕੂ", false},   {"કિકૈંકુ", false},  {"କିକୈକୁ", false}, {"கிகீகூழ", false}, {"కికైక్కు", false},
    {"ಕಿಕೈಕ್ಕು", false}, {"കികുക്ര", false}, {"කිකූ", false},   {"ที่ปั้ญูไ", false},   {"ທີ່ປູໄ", false},
    {"កីខ្មែកុ", false},  {"ကိကြကု", false},  {"ཀིསྐུ", false},
};

static void include(extent *ink, const gw_glyph *glyph) {
    if (glyph->height > 0U) {
        ink->above = -glyph->top > ink->above ? -glyph->top : ink->above;
        int below = glyph->top + glyph->height;
        ink->below = below > ink->below ? below : ink->below;
    }
}

static void include_emitted(gw_shaping *shaping, const gw_glyph *glyph, size_t cluster) {
    (void)cluster;
    include((extent *)shaping, glyph);
}

static gw_status include_sample(extent *ink, gw_font *font, const struct sample *sample) {
    gw_status status = GW_OK;
    ink->shaping.verdict = GW_WORD_UNKNOWN;
    if (font->type->shape != NULL) {
        gw_word word = {sample->text, strlen(sample->text), NULL, sample->right_to_left};
        status = font->type->shape(font, &word, &ink->shaping);
    }
    const uint8_t *text = (const uint8_t *)sample->text;
    while (status == GW_OK && ink->shaping.verdict != GW_WORD_SHAPED && *text != 0U) {
        ucs4_t code_point;
        gw_glyph glyph = {0};
        text += u8_strmbtouc(&code_point, text);
        status = font->type->find(font, code_point, NULL, &glyph);
        include(ink, &glyph);
    }
    return status == GW_ERR_NO_GLYPH ? GW_OK : status;
}

/* For icons, and scripts that have no sample. */
static void include_first_glyphs(extent *ink, gw_face *face) {
    FT_UInt index;
    FT_ULong code = FT_Get_First_Char(face->ft, &index);
    for (int i = 0; i < FALLBACK_GLYPHS && index != 0U; i++) {
        gw_glyph glyph;
        if (gw_face_glyph(face, index, &glyph) == GW_OK) {
            include(ink, &glyph);
        }
        code = FT_Get_Next_Char(face->ft, code, &index);
    }
}

static gw_status measure_ink(extent *ink, gw_font *font, gw_face *face) {
    for (size_t i = 0; i < sizeof samples / sizeof *samples; i++) {
        gw_status status = include_sample(ink, font, &samples[i]);
        if (status != GW_OK) {
            return status;
        }
    }
    if (ink->above + ink->below == 0) {
        include_first_glyphs(ink, face);
    }
    return GW_OK;
}

static int smaller(int a, int b) {
    return a < b ? a : b;
}

gw_status gw_face_fit_line(gw_font *font, gw_face *face) {
    const FT_Size_Metrics *metrics = &face->ft->size->metrics;
    int above = gw_face_round(face, metrics->ascender);
    int below = gw_face_round(face, -metrics->descender);
    bool declared = above > 0 && above <= EXTENT_MAX && below >= 0 && below <= EXTENT_MAX;
    /* A bitmap font's line was drawn for such screens as ours, so it stands. */
    if (!declared || FT_IS_SCALABLE(face->ft) || FT_HAS_COLOR(face->ft)) {
        extent ink = {.shaping = {.emit = include_emitted}};
        gw_status status = measure_ink(&ink, font, face);
        if (status != GW_OK) {
            return status;
        }
        above = smaller(ink.above, declared ? above : EXTENT_MAX);
        below = smaller(ink.below, declared ? below : EXTENT_MAX);
    }
    font->baseline = (int16_t)(above + below > 0 ? above : face->pixels);
    font->line_height = (int16_t)(font->baseline + below);
    return GW_OK;
}
