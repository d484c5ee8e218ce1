#include "fonts/freetype/dots.h"

#include FT_OUTLINE_H
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#define SIDE GW_DOTS_SIDE
#define PEN (SIDE / 2)
#define PIXEL 64L /* Distances are in FreeType's 64ths. */
#define DOTS_MAX 4
#define REACH 2 /* The pixels that a dot may move each way. */
#define SPAN (2 * REACH + 1)
#define LEFTMOST (UINT64_C(1) << (SIDE - 1))

typedef struct grid {
    uint64_t rows[SIDE]; /* From the top. */
} grid;

typedef struct spot {
    long x, y;
} spot;

typedef struct dots {
    int count;
    int contours[DOTS_MAX];
    spot centres[DOTS_MAX]; /* From the grid's top left. */
    long advance;           /* In pixels. */
} dots;

static int first_point(const FT_Outline *outline, int contour) {
    return contour > 0 ? outline->contours[contour - 1] + 1 : 0;
}

static FT_BBox box_of(const FT_Outline *outline, int contour) {
    FT_BBox box = {LONG_MAX, LONG_MAX, LONG_MIN, LONG_MIN};
    for (int i = first_point(outline, contour); i <= outline->contours[contour]; i++) {
        const FT_Vector *point = &outline->points[i];
        box = (FT_BBox){
            point->x < box.xMin ? point->x : box.xMin, point->y < box.yMin ? point->y : box.yMin,
            point->x > box.xMax ? point->x : box.xMax, point->y > box.yMax ? point->y : box.yMax};
    }
    return box;
}

/* Twice the area, and negative for a hole. */
static long area_of(FT_Outline *outline, int contour) {
    long area = 0;
    const FT_Vector *before = &outline->points[outline->contours[contour]];
    for (int i = first_point(outline, contour); i <= outline->contours[contour]; i++) {
        area += before->x * outline->points[i].y - before->y * outline->points[i].x;
        before = &outline->points[i];
    }
    return FT_Outline_Get_Orientation(outline) == FT_ORIENTATION_TRUETYPE ? -area : area;
}

static bool holds_another(const FT_Outline *outline, int contour) {
    const FT_BBox box = box_of(outline, contour);
    for (int other = 0; other < outline->n_contours; other++) {
        const FT_BBox in = box_of(outline, other);
        if (in.xMin > box.xMin && in.xMax < box.xMax && in.yMin > box.yMin && in.yMax < box.yMax) {
            return true;
        }
    }
    return false;
}

/* Under a quarter of the em, about as wide as it is high, as solid as a diamond, and no ring. */
static bool is_dot(FT_Outline *outline, int contour, long em) {
    FT_BBox box = box_of(outline, contour);
    long width = box.xMax - box.xMin;
    long height = box.yMax - box.yMin;
    return 4 * width < em && 4 * height < em && 2 * width < 3 * height && 2 * height < 3 * width &&
           10 * area_of(outline, contour) > 9 * width * height && !holds_another(outline, contour);
}

/* Hints distort dots, so they are told by their design. */
static bool find_dots(dots *found, FT_Face face, uint32_t index) {
    if (FT_Load_Glyph(face, index, FT_LOAD_NO_SCALE) != 0 ||
        face->glyph->format != FT_GLYPH_FORMAT_OUTLINE) {
        return false;
    }
    for (int contour = 0; contour < face->glyph->outline.n_contours; contour++) {
        if (is_dot(&face->glyph->outline, contour, face->units_per_EM)) {
            if (found->count == DOTS_MAX) {
                return false;
            }
            found->contours[found->count++] = contour;
        }
    }
    return found->count > 0;
}

/* Moves the dots off the grid, and notes where they were. */
static void lift_dots(dots *found, FT_Outline *outline) {
    for (int i = 0; i < found->count; i++) {
        int contour = found->contours[i];
        FT_BBox box = box_of(outline, contour);
        found->centres[i] =
            (spot){(box.xMin + box.xMax) / 2, SIDE * PIXEL - (box.yMin + box.yMax) / 2};
        for (int at = first_point(outline, contour); at <= outline->contours[contour]; at++) {
            outline->points[at].y += 2 * SIDE * PIXEL;
        }
    }
}

static FT_Bitmap bitmap_of(gw_dotted *picture) {
    return (FT_Bitmap){.rows = SIDE,
                       .width = SIDE,
                       .pitch = SIDE / 8,
                       .buffer = &picture->bytes[0][0],
                       .pixel_mode = FT_PIXEL_MODE_MONO};
}

static grid draw(FT_GlyphSlot slot) {
    gw_dotted picture = {0};
    FT_Bitmap bitmap = bitmap_of(&picture);
    (void)FT_Outline_Get_Bitmap(slot->library, &slot->outline, &bitmap);
    grid drawn = {0};
    for (int y = 0; y < SIDE; y++) {
        for (int i = 0; i < SIDE / 8; i++) {
            drawn.rows[y] = drawn.rows[y] << 8 | picture.bytes[y][i];
        }
    }
    return drawn;
}

/* The ink and all that touches it, also at a corner. */
static grid surround(const grid *ink) {
    grid wider = {0};
    for (int y = 1; y < SIDE - 1; y++) {
        uint64_t near = ink->rows[y - 1] | ink->rows[y] | ink->rows[y + 1];
        wider.rows[y] = near | near << 1 | near >> 1;
    }
    return wider;
}

static void erase_piece(grid *ink, int start) {
    grid piece = {0};
    piece.rows[start] = ink->rows[start] & (0U - ink->rows[start]);
    for (uint64_t found = 1; found != 0U;) {
        piece = surround(&piece);
        found = 0;
        for (int y = 0; y < SIDE; y++) {
            piece.rows[y] &= ink->rows[y];
            ink->rows[y] ^= piece.rows[y];
            found |= piece.rows[y];
        }
    }
}

static int count_pieces(grid ink) {
    int pieces = 0;
    for (int y = 1; y < SIDE - 1; y++) {
        for (; ink.rows[y] != 0U; pieces++) {
            erase_piece(&ink, y);
        }
    }
    return pieces;
}

/* How far a pixel's centre is from where the dot was. */
static spot shift_of(const dots *found, const spot *pixels, int i) {
    return (spot){pixels[i].x * PIXEL + PIXEL / 2 - found->centres[i].x,
                  pixels[i].y * PIXEL + PIXEL / 2 - found->centres[i].y};
}

/*
 * What it costs to put dot `i` on its pixel, after those before it; or -1 if it would touch ink.
 * Dots should move little, keep their pattern, and leave the next letter's dots a free column.
 */
static long cost_of(const dots *found, const spot *pixels, int i, const grid *taken) {
    const spot pixel = pixels[i];
    if ((taken->rows[pixel.y] & LEFTMOST >> pixel.x) != 0U) {
        return -1;
    }
    const spot shift = shift_of(found, pixels, i);
    bool strays = pixel.x < PEN || pixel.x >= PEN + found->advance - 1;
    long cost = shift.x * shift.x + shift.y * shift.y + (strays ? 2 * PIXEL * PIXEL : 0);
    for (int j = 0; j < i; j++) {
        const spot other = shift_of(found, pixels, j);
        if (labs(pixel.x - pixels[j].x) < 2 && labs(pixel.y - pixels[j].y) < 2) {
            return -1;
        }
        cost += (shift.x - other.x) * (shift.x - other.x) +
                2 * (shift.y - other.y) * (shift.y - other.y);
    }
    return cost;
}

/* Tries every arrangement, as an odometer that skips those which begin badly. */
static bool arrange(const dots *found, const grid *taken, spot best[DOTS_MAX]) {
    spot pixels[DOTS_MAX];
    int choices[DOTS_MAX] = {0};
    long costs[DOTS_MAX + 1] = {0};
    long least = LONG_MAX;
    for (int i = 0; i >= 0;) {
        if (choices[i] == SPAN * SPAN) {
            choices[i--] = 0;
            continue;
        }
        pixels[i] = (spot){found->centres[i].x / PIXEL + choices[i] % SPAN - REACH,
                           found->centres[i].y / PIXEL + choices[i] / SPAN - REACH};
        choices[i]++;
        long cost = cost_of(found, pixels, i, taken);
        costs[i + 1] = costs[i] + cost;
        if (cost >= 0 && costs[i + 1] < least && i + 1 < found->count) {
            i++;
        } else if (cost >= 0 && costs[i + 1] < least) {
            least = costs[i + 1];
            memcpy(best, pixels, sizeof pixels);
        }
    }
    return least != LONG_MAX;
}

/* Loads the hinted glyph and moves its pen to the grid's, if it fits there with room to spare. */
static bool load_onto_grid(FT_Face face, uint32_t index, FT_Int32 load_flags, int contours) {
    FT_Outline *outline = &face->glyph->outline;
    if (FT_Load_Glyph(face, index, load_flags) != 0 ||
        face->glyph->format != FT_GLYPH_FORMAT_OUTLINE || outline->n_contours != contours) {
        return false;
    }
    FT_BBox box;
    FT_Outline_Get_CBox(outline, &box);
    FT_Outline_Translate(outline, PEN * PIXEL, PEN * PIXEL);
    const long most = (PEN - REACH - 2) * PIXEL;
    return box.xMin > -most && box.yMin > -most && box.xMax < most && box.yMax < most;
}

bool gw_dots_mend(gw_dotted *mended, FT_Face face, uint32_t index, FT_Int32 load_flags) {
    dots found = {0};
    if (!find_dots(&found, face, index) ||
        !load_onto_grid(face, index, load_flags, face->glyph->outline.n_contours)) {
        return false;
    }
    const grid whole = draw(face->glyph);
    found.advance = face->glyph->advance.x / PIXEL;
    lift_dots(&found, &face->glyph->outline);
    grid body = draw(face->glyph);
    const grid taken = surround(&body);
    spot pixels[DOTS_MAX] = {0};
    if (count_pieces(whole) == count_pieces(body) + found.count ||
        !arrange(&found, &taken, pixels)) {
        return false;
    }
    for (int i = 0; i < found.count; i++) {
        body.rows[pixels[i].y] |= LEFTMOST >> pixels[i].x;
    }
    for (int y = 0; y < SIDE; y++) {
        for (int i = 0; i < SIDE / 8; i++) {
            mended->bytes[y][i] = (uint8_t)(body.rows[y] >> (SIDE - 8 - 8 * i));
        }
    }
    return true;
}

void gw_dots_show(gw_dotted *mended, gw_artwork *artwork) {
    artwork->bitmap = bitmap_of(mended);
    artwork->left = -PEN;
    artwork->top = -PEN;
}
