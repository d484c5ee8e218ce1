#include "fonts/freetype/face.h"

#include "fonts/freetype/dots.h"
#include "fonts/freetype/pixel_grid.h"
#include "fonts/freetype/settings.h"

#include FT_OUTLINE_H
#include FT_TRUETYPE_TAGS_H
#include <stdlib.h>
#include <unictype.h>

#define DEFAULT_PIXELS 16
#define COMMON_IDEOGRAPH 0x4E00U
#define FACE_MASK 0xFFFFU
#define INSTANCE_SHIFT 16
#define TRUETYPE_VERSION 0x00010000U
#define TABLE_PADDING_MAX 3U

static gw_status status_of(FT_Error code) {
    switch (FT_ERROR_BASE(code)) {
    case FT_Err_Ok:
        return GW_OK;
    case FT_Err_Out_Of_Memory:
        return GW_ERR_MEMORY;
    case FT_Err_Raster_Overflow:
        return GW_ERR_LIMIT;
    case FT_Err_Unimplemented_Feature:
        return GW_ERR_UNSUPPORTED;
    default:
        return GW_ERR_FORMAT;
    }
}

static gw_status explain_failure(FT_Error code, const char *path, gw_error *error) {
    if (status_of(code) == GW_ERR_MEMORY) {
        return GW_FAIL_FONT_MEMORY(error, path);
    }
    if (FT_ERROR_BASE(code) == FT_Err_Unknown_File_Format) {
        return GW_FAIL(error, GW_ERR_FORMAT,
                       "%s: not a font, or a damaged one; use a TTF, OTF, BDF, PCF, .hex or .gwf",
                       path);
    }
    return GW_FAIL(error, GW_ERR_FORMAT,
                   "%s: the font is damaged (FreeType error 0x%02X); get a new copy", path,
                   (unsigned)code);
}

static gw_status open_index(gw_face *face, const gw_font_file *file, uint32_t index,
                            const char *path, gw_error *error) {
    (void)FT_Done_Face(face->ft);
    face->ft = NULL;
    FT_Error code = FT_New_Memory_Face(face->library, file->bytes, (FT_Long)file->size,
                                       (FT_Long)index, &face->ft);
    return code == 0 ? GW_OK : explain_failure(code, path, error);
}

/* Goes from the file to the face to the instance, to say which of them is not there. */
static gw_status open_face(gw_face *face, const gw_font_file *file,
                           const gw_font_file_config *config, gw_error *error) {
    uint32_t index = config->face & FACE_MASK;
    uint32_t instance = config->face >> INSTANCE_SHIFT;
    gw_status status = open_index(face, file, 0, config->path, error);
    if (status == GW_OK && index != 0U) {
        if ((FT_Long)index >= face->ft->num_faces) {
            return GW_FAIL(error, GW_ERR_UNSUPPORTED, "%s: there is no face %u; the last is %ld",
                           config->path, index, face->ft->num_faces - 1);
        }
        status = open_index(face, file, index, config->path, error);
    }
    if (status == GW_OK && instance != 0U) {
        FT_Long instances = face->ft->style_flags >> INSTANCE_SHIFT;
        if ((FT_Long)instance > instances) {
            return GW_FAIL(error, GW_ERR_UNSUPPORTED,
                           "%s: there is no named instance %u; the face has %ld", config->path,
                           instance, instances);
        }
        status = open_index(face, file, config->face, config->path, error);
    }
    return status;
}

/* A big-endian number in the file, or 0 past its end. */
static uint64_t number_at(const gw_font_file *file, uint64_t offset, unsigned size) {
    uint64_t value = 0;
    for (unsigned i = 0; i < size && offset + size <= file->size; i++) {
        value = value << 8 | file->bytes[offset + i];
    }
    return value;
}

/* FreeType passes over tables that end after the file does, and would draw blanks for letters. */
static bool is_cut_short(const gw_font_file *file, uint32_t index) {
    bool is_collection = number_at(file, 0, 4) == TTAG_ttcf;
    uint64_t directory = is_collection ? number_at(file, 12U + 4U * index, 4) : 0U;
    uint64_t kind = number_at(file, directory, 4);
    if (kind != TRUETYPE_VERSION && kind != TTAG_OTTO && kind != TTAG_true) {
        return false;
    }
    for (uint64_t i = number_at(file, directory + 4U, 2); i > 0U; i--) {
        uint64_t entry = directory + 12U + 16U * (i - 1U);
        uint64_t end = number_at(file, entry + 8U, 4) + number_at(file, entry + 12U, 4);
        if (end > file->size + TABLE_PADDING_MAX) {
            return true;
        }
    }
    return false;
}

static int strike_size(FT_Face ft, int strike) {
    const FT_Bitmap_Size *size = &ft->available_sizes[strike];
    int pixels = (int)((size->y_ppem + 32) / 64);
    return pixels > 0 ? pixels : size->height;
}

static int nearest_strike(FT_Face ft, int pixels) {
    int best = 0;
    for (int i = 1; i < ft->num_fixed_sizes; i++) {
        if (abs(strike_size(ft, i) - pixels) < abs(strike_size(ft, best) - pixels)) {
            best = i;
        }
    }
    return best;
}

/* Colour bitmaps are pictures that bear scaling. Other bitmaps were drawn for their size. */
static gw_status select_strike(gw_face *face, const gw_font_file_config *config, gw_error *error) {
    if (face->ft->num_fixed_sizes < 1) {
        return explain_failure(FT_Err_Invalid_Pixel_Size, config->path, error);
    }
    int strike = nearest_strike(face->ft, face->pixels);
    face->strike = strike_size(face->ft, strike);
    if (FT_HAS_COLOR(face->ft)) {
        face->load_flags |= (FT_Int32)FT_LOAD_COLOR;
    } else if (config->pixels == 0U) {
        face->pixels = face->strike;
    } else if (face->pixels != face->strike) {
        return GW_FAIL(error, GW_ERR_UNSUPPORTED,
                       "%s: this bitmap font has no size of %d pixels; use %d, or give no size",
                       config->path, face->pixels, face->strike);
    }
    FT_Error code = face->strike > 0 ? FT_Select_Size(face->ft, strike) : FT_Err_Invalid_Pixel_Size;
    return code == 0 ? GW_OK : explain_failure(code, config->path, error);
}

/* `own` is a pixel font's size, or 0. */
static gw_status set_size(gw_face *face, const gw_font_file_config *config, int own,
                          gw_error *error) {
    int unasked = own != 0 && DEFAULT_PIXELS % own != 0 ? own : DEFAULT_PIXELS;
    face->pixels = config->pixels != 0U ? config->pixels : unasked;
    face->strike = face->pixels;
    if (!FT_IS_SCALABLE(face->ft)) {
        return select_strike(face, config, error);
    }
    FT_Error code = FT_Set_Pixel_Sizes(face->ft, 0, (FT_UInt)face->pixels);
    return code == 0 ? GW_OK : explain_failure(code, config->path, error);
}

/*
 * Most modern fonts hint only vertically, which at 1 bit makes equal stems one or two pixels wide
 * by chance. FreeType's own hinter evens them out, but spoils fonts that already sit on the grid,
 * and crowds the marks of Indic and Thai fonts. An H tells them apart, or is not there at all.
 */
static bool needs_autohinter(const gw_face *face) {
    uint32_t index = gw_charmap_index(&face->charmap, 'H');
    if (face->bits != 1U || index == 0U || FT_Load_Glyph(face->ft, index, face->load_flags) != 0 ||
        face->ft->glyph->format != FT_GLYPH_FORMAT_OUTLINE) {
        return false;
    }
    FT_BBox box;
    FT_Outline_Get_CBox(&face->ft->glyph->outline, &box);
    return box.xMin % 64 != 0 || box.xMax % 64 != 0;
}

static gw_status prepare(gw_face *face, gw_font_facts *facts, const gw_font_file_config *config,
                         gw_error *error) {
    gw_variations_apply(config->variations, face->ft, facts);
    gw_status status = gw_charmap_open(&face->charmap, face->ft, config->path, error);
    if (status != GW_OK) {
        return status;
    }
    int own = gw_pixel_grid(face->ft);
    status = set_size(face, config, own, error);
    if (status != GW_OK) {
        return status;
    }
    bool is_bitmap = !FT_IS_SCALABLE(face->ft) && !FT_HAS_COLOR(face->ft);
    facts->pixels = (uint16_t)face->pixels;
    facts->own_pixels = (uint16_t)(is_bitmap ? face->pixels : own);
    if (needs_autohinter(face)) {
        face->load_flags |= (FT_Int32)FT_LOAD_FORCE_AUTOHINT;
    }
    face->has_ideographs = gw_charmap_index(&face->charmap, COMMON_IDEOGRAPH) != 0U;
    /* The short strokes of ideographs would pass for dots. */
    face->mends_dots =
        face->bits == 1U && face->pixels <= GW_DOTS_PIXELS_MAX && own == 0 && !face->has_ideographs;
    return gw_sprites_init(&face->sprites, (size_t)face->ft->num_glyphs) == GW_OK
               ? GW_OK
               : GW_FAIL_FONT_MEMORY(error, config->path);
}

gw_status gw_face_open(gw_face *face, gw_font_file *file, const gw_font_file_config *config,
                       gw_error *error) {
    face->bits = config->bits != 0U ? config->bits : 1U;
    face->load_flags = (FT_Int32)(face->bits == 1U ? FT_LOAD_TARGET_MONO : FT_LOAD_TARGET_NORMAL);
    face->load_flags |= (FT_Int32)FT_LOAD_LINEAR_DESIGN;
    if (FT_Init_FreeType(&face->library) != 0) {
        return GW_FAIL_FONT_MEMORY(error, config->path);
    }
    gw_status status = open_face(face, file, config, error);
    if (status == GW_OK && is_cut_short(file, config->face & FACE_MASK)) {
        return GW_FAIL(error, GW_ERR_FORMAT, "%s: the font file is cut short; get a new copy",
                       config->path);
    }
    return status == GW_OK ? prepare(face, &file->facts, config, error) : status;
}

/* A colour font's blank is a glyph that has only layers, also where it is an icon. */
bool gw_face_must_show(const gw_face *face, uint32_t code_point) {
    return gw_is_visible(code_point) ||
           (FT_HAS_COLOR(face->ft) && uc_is_property_private_use(code_point));
}

int gw_face_round(const gw_face *face, FT_Pos distance) {
    return (int)FT_MulDiv(distance, face->pixels, 64L * face->strike);
}

/*
 * FreeType and HarfBuzz round an advance near a half differently. Unless hinting has changed the
 * glyph's width, do as HarfBuzz does, so that text is spaced as its own tools say.
 */
static int advance_of(const gw_face *face, FT_GlyphSlot slot) {
    int hinted = gw_face_round(face, slot->advance.x);
    FT_Long units = slot->linearHoriAdvance;
    if (slot->format != FT_GLYPH_FORMAT_OUTLINE || face->ft->units_per_EM == 0U ||
        hinted != gw_face_round(face, FT_MulFix(units, face->ft->size->metrics.x_scale))) {
        return hinted;
    }
    return (int)FT_MulFix(units, face->pixels * 0x10000L / face->ft->units_per_EM);
}

static gw_status rasterise(gw_face *face, uint32_t index) {
    gw_dotted mended;
    bool is_mended = face->mends_dots && gw_dots_mend(&mended, face->ft, index, face->load_flags);
    gw_status status = status_of(FT_Load_Glyph(face->ft, index, face->load_flags));
    if (status != GW_OK) {
        return status;
    }
    FT_GlyphSlot slot = face->ft->glyph;
    if (slot->bitmap.width > GW_ARTWORK_MAX || slot->bitmap.rows > GW_ARTWORK_MAX) {
        return GW_ERR_LIMIT;
    }
    int advance = advance_of(face, slot);
    status = status_of(FT_Render_Glyph(slot, FT_LOAD_TARGET_MODE(face->load_flags)));
    if (status != GW_OK) {
        return status;
    }
    gw_artwork artwork = {.bitmap = slot->bitmap,
                          .left = slot->bitmap_left,
                          .top = -slot->bitmap_top,
                          .advance = advance,
                          .scale = face->pixels,
                          .source = face->strike};
    if (is_mended) {
        gw_dots_show(&mended, &artwork);
    }
    return gw_sprite_make(&face->sprites.by_id[index], index, &artwork, face->bits);
}

gw_status gw_face_glyph(gw_face *face, uint32_t index, gw_glyph *glyph) {
    if (index >= face->sprites.count) {
        return GW_ERR_FORMAT;
    }
    gw_status status = face->sprites.by_id[index] != NULL ? GW_OK : rasterise(face, index);
    if (status == GW_OK) {
        *glyph = face->sprites.by_id[index]->glyph;
    }
    return status;
}

void gw_face_close(gw_face *face) {
    gw_sprites_free(&face->sprites);
    gw_charmap_close(&face->charmap);
    (void)FT_Done_FreeType(face->library);
}
