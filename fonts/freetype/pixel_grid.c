#include "fonts/freetype/pixel_grid.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>

#define SMALLEST 4
#define LARGEST 63
#define SAMPLES 96
#define POINTS_MIN 64 /* Fewer could lie on a grid by chance. */
#define SLACK 8       /* A corner may miss the grid by a pixel over this, as units are whole. */

static bool is_squared(const FT_Outline *outline) {
    for (int contour = 0, first = 0; contour < outline->n_contours; contour++) {
        int last = outline->contours[contour];
        for (int i = first; i <= last; i++) {
            const FT_Vector *from = &outline->points[i];
            const FT_Vector *to = &outline->points[i < last ? i + 1 : first];
            if (FT_CURVE_TAG(outline->tags[i]) != FT_CURVE_TAG_ON ||
                (labs(from->x - to->x) > 1 && labs(from->y - to->y) > 1)) {
                return false;
            }
        }
        first = last + 1;
    }
    return true;
}

/* A bit for each size at which this distance is whole pixels. */
static uint64_t sizes_that_suit(FT_Pos distance, FT_Pos em) {
    uint64_t sizes = 0;
    for (int size = SMALLEST; size <= LARGEST; size++) {
        FT_Pos past = labs(distance) * size % em;
        sizes |= past <= em / SLACK || em - past <= em / SLACK ? UINT64_C(1) << size : 0U;
    }
    return sizes;
}

/* Distances are taken within each glyph, since some fonts set their glyphs between two pixels. */
int gw_pixel_grid(FT_Face face) {
    if (!FT_IS_SCALABLE(face) || face->units_per_EM == 0U) {
        return 0;
    }
    uint64_t sizes = UINT64_MAX;
    int points = 0;
    FT_UInt index;
    FT_ULong code = FT_Get_Next_Char(face, ' ', &index);
    for (int i = 0; i < SAMPLES && index != 0U; i++, code = FT_Get_Next_Char(face, code, &index)) {
        const FT_Outline *outline = &face->glyph->outline;
        if (FT_Load_Glyph(face, index, FT_LOAD_NO_SCALE) != 0 || !is_squared(outline)) {
            return 0;
        }
        for (int at = 1; at < outline->n_points; at++, points++) {
            const FT_Vector *point = &outline->points[at];
            sizes &= sizes_that_suit(point->x - outline->points->x, face->units_per_EM) &
                     sizes_that_suit(point->y - outline->points->y, face->units_per_EM);
        }
    }
    for (int size = SMALLEST; size <= LARGEST && points >= POINTS_MIN; size++) {
        if ((sizes >> size & 1U) != 0U) {
            return size;
        }
    }
    return 0;
}
