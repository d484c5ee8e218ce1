#include "fonts/freetype/line.h"

#include <string.h>
#include <unistr.h>

#define FIRST_GLYPHS 256
#define FEW_CHARACTERS 128U
#define LAST_CODE_POINT 0x10FFFFU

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
    {"Hbdfl", false},  {"gjpqy", false},  {"É", false},       {"Ä", false},      {"Çş", false},
    {"Άβξρ", false},   {"ЙДруф", false},  {"Ճկղ", false},     {"ლჭყ", false},    {"ሀቿ", false},
    {"國", false},     {"鬱", false},     {"ポ", false},      {"한", false},     {"뿔", false},
    {"לקן", true},     {"أل", true},      {"جميع", true},     {"ي", true},       {"آگپچ", true},
    {"किर्कैंकुकृ", false}, {"करेंहैंकीं", false},  {"কির্কীকুকৃ", false}, {"ਕਿਕੈਂਕੂ", false},   {"કિકૈંકુ", false},
    {"କିକୈକୁ", false},   {"கிகீகூழ", false}, {"కికైక్కు", false},   {"ಕಿಕೈಕ್ಕು", false}, {"കികുക്ര", false},
    {"කිකූ", false},     {"ที่ปั้ญูไ", false},   {"ตั้งน้ำ", false},    {"ທີ່ປູໄ", false},    {"កីខ្មែកុ", false},
    {"ကိကြကု", false},   {"ཀིསྐུ", false},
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
        if (status == GW_OK) {
            include(ink, &glyph);
        }
        status = status == GW_ERR_NO_GLYPH ? GW_OK : status;
    }
    return status;
}

/* For icons, digits, and scripts that have no sample. */
static void include_first_glyphs(extent *ink, gw_font *font, const gw_font_range *ranges,
                                 size_t count) {
    int left = FIRST_GLYPHS;
    for (const gw_font_range *range = ranges; range < ranges + count; range++) {
        uint32_t start = range->to != 0U ? range->to : range->first;
        for (uint32_t i = 0; i <= range->last - range->first && left > 0; i++) {
            gw_glyph glyph;
            if (font->type->find(font, start + i, NULL, &glyph) == GW_OK) {
                include(ink, &glyph);
                left--;
            }
        }
    }
}

static bool are_few(const gw_font_range *ranges, size_t count) {
    size_t characters = 0;
    for (size_t i = 0; i < count && characters <= FEW_CHARACTERS; i++) {
        characters += ranges[i].last - ranges[i].first + 1U;
    }
    return characters <= FEW_CHARACTERS;
}

static gw_status measure_ink(extent *ink, gw_font *font, const gw_font_range *ranges,
                             size_t count) {
    for (size_t i = 0; i < sizeof samples / sizeof *samples; i++) {
        gw_status status = include_sample(ink, font, &samples[i]);
        if (status != GW_OK) {
            return status;
        }
    }
    if (ink->above + ink->below == 0 || are_few(ranges, count)) {
        include_first_glyphs(ink, font, ranges, count);
    }
    return GW_OK;
}

gw_status gw_line_fit(gw_font_file *file, const gw_font_range *ranges, size_t count,
                      const char *path, gw_error *error) {
    static const gw_font_range anywhere = {.last = LAST_CODE_POINT};
    extent ink = {.shaping = {.emit = include_emitted}};
    gw_status status = count > 0U ? measure_ink(&ink, &file->font, ranges, count)
                                  : measure_ink(&ink, &file->font, &anywhere, 1);
    if (status == GW_ERR_LIMIT) {
        return GW_FAIL(error, status,
                       "%s: at %d pixels its letters pass the limit of 255; use a smaller size",
                       path, file->facts.pixels);
    }
    if (status != GW_OK) {
        return GW_FAIL(error, status, "%s: cannot draw its letters (%s); use another font", path,
                       gw_status_message(status));
    }
    file->font.baseline = (int16_t)(ink.above + ink.below > 0 ? ink.above : file->facts.pixels);
    file->font.line_height = (int16_t)(file->font.baseline + ink.below);
    return GW_OK;
}
