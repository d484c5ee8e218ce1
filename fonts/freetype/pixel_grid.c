#include "fonts/freetype/pixel_grid.h"

#include <stdbool.h>
#include <stdlib.h>

#define SMALLEST 4
#define LARGEST 63
#define SAMPLES 96
#define EDGES_MIN 64 /* Fewer could lie on a grid by chance. */
#define SLACK 5      /* An edge may miss the grid by a pixel over this. */
#define STRAYS 20    /* And one edge in this many may miss it by more. */

typedef struct survey {
    FT_Pos em;
    bool is_squared;
    int edges;
    int misses[LARGEST + 1]; /* By size. */
} survey;

static void count_edge(survey *self, FT_Pos distance) {
    self->edges += distance != 0;
    for (int size = SMALLEST; size <= LARGEST; size++) {
        FT_Pos past = labs(distance) * size % self->em;
        self->misses[size] += past > self->em / SLACK && self->em - past > self->em / SLACK;
    }
}

/*
 * Some fonts draw their squares a little large, or set a glyph between two pixels. So an edge is
 * compared only with the glyph's first that faces the same way.
 */
static void survey_glyph(survey *self, const FT_Outline *outline) {
    const FT_Vector *firsts[2][2] = {{NULL}};
    for (int contour = 0, start = 0; contour < outline->n_contours; contour++) {
        int last = outline->contours[contour];
        for (int i = start; i <= last; i++) {
            const FT_Vector *from = &outline->points[i];
            const FT_Vector *to = &outline->points[i < last ? i + 1 : start];
            bool runs = labs(to->x - from->x) > 1;
            bool climbs = labs(to->y - from->y) > 1;
            if (FT_CURVE_TAG(outline->tags[i]) != FT_CURVE_TAG_ON || (runs && climbs)) {
                self->is_squared = false;
            } else if (runs || climbs) {
                const FT_Vector **first = &firsts[runs][runs ? to->x > from->x : to->y > from->y];
                *first = *first != NULL ? *first : from;
                count_edge(self, runs ? from->y - (*first)->y : from->x - (*first)->x);
            }
        }
        start = last + 1;
    }
}

int gw_pixel_grid(FT_Face face) {
    if (!FT_IS_SCALABLE(face) || face->units_per_EM == 0U) {
        return 0;
    }
    survey found = {.em = face->units_per_EM, .is_squared = true};
    FT_UInt index;
    FT_ULong code = FT_Get_Next_Char(face, ' ', &index);
    for (int i = 0; i < SAMPLES && index != 0U && found.is_squared; i++) {
        if (FT_Load_Glyph(face, index, FT_LOAD_NO_SCALE) != 0) {
            return 0;
        }
        survey_glyph(&found, &face->glyph->outline);
        code = FT_Get_Next_Char(face, code, &index);
    }
    for (int size = SMALLEST; size <= LARGEST && found.is_squared && found.edges >= EDGES_MIN;
         size++) {
        if (found.misses[size] <= found.edges / STRAYS) {
            return size;
        }
    }
    return 0;
}
