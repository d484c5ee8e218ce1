#include "render/raster/shape.h"

#include "render/raster/raster.h"

/* Columns from `left` up to `right`, which lies outside. */
typedef struct run {
    int32_t left, right;
} run;

/* Beyond every column of every shape. */
#define FAR INT32_C(0x20000)

/* Runs must come in the order of their left ends. They merge where they touch. */
static void add_run(gw_spans *spans, int32_t left, int32_t right) {
    if (left >= right) {
        return;
    }
    if (spans->count != 0U && left <= spans->edges[spans->count - 1U]) {
        spans->edges[spans->count - 1U] = gw_max(right, spans->edges[spans->count - 1U]);
    } else {
        spans->edges[spans->count++] = left;
        spans->edges[spans->count++] = right;
    }
}

/* Lines and triangles. */

/* How many columns a flat line passes before it reaches `row`. The product just fits 32 bits. */
static uint32_t columns_before(uint32_t row, uint32_t across, uint32_t down) {
    if (row == 0U) {
        return 0;
    }
    return row > down ? across + 1U : (row * across - across / 2U + down - 1U) / down;
}

/* Each step along the longer axis takes the nearest pixel, whichever end is named first. */
static run line_row(gw_point a, gw_point b, int32_t y) {
    gw_point top = a.y <= b.y ? a : b;
    gw_point bottom = a.y <= b.y ? b : a;
    if (y < top.y || y > bottom.y) {
        return (run){FAR, -FAR};
    }
    int32_t slant = (int32_t)bottom.x - top.x;
    uint32_t across = (uint32_t)(slant < 0 ? -slant : slant);
    uint32_t down = (uint32_t)((int32_t)bottom.y - top.y);
    uint32_t row = (uint32_t)(y - top.y);
    int32_t first;
    int32_t end;
    if (across < down) {
        first = (int32_t)((row * across + down / 2U) / down);
        end = first + 1;
    } else {
        first = (int32_t)columns_before(row, across, down);
        end = (int32_t)columns_before(row + 1U, across, down);
    }
    return slant < 0 ? (run){top.x - end + 1, top.x - first + 1}
                     : (run){top.x + first, top.x + end};
}

static void triangle_row(const gw_shape *shape, int32_t y, gw_spans *spans) {
    run sides[3];
    for (size_t i = 0; i < 3U; i++) {
        run side = line_row(shape->points[i], shape->points[i < 2U ? i + 1U : 0U], y);
        size_t place = i;
        for (; place > 0U && sides[place - 1U].left > side.left; place--) {
            sides[place] = sides[place - 1U];
        }
        sides[place] = side;
    }
    for (size_t i = 0; i < 3U; i++) {
        add_run(spans, sides[shape->filled ? 0U : i].left, sides[i].right);
    }
}

/* Rounded boxes, of which a circle is the roundest. */

static int32_t square_root(uint32_t value) {
    uint32_t root = 0;
    for (uint32_t bit = UINT32_C(1) << 30; bit != 0U; bit >>= 2) {
        bool fits = value >= root + bit;
        value -= fits ? root + bit : 0U;
        root = (root >> 1) + (fits ? bit : 0U);
    }
    return (int32_t)root;
}

/* The columns that a row leaves out at each end. A corner holds x*x + y*y < r*r + r. */
static int32_t inset_of(const gw_edges *box, int32_t radius, int32_t y) {
    int32_t depth = gw_min(y - box->top, box->bottom - 1 - y);
    if (depth < 0) {
        return FAR;
    }
    if (depth >= radius) {
        return 0;
    }
    int32_t rise = radius - depth;
    return radius - square_root((uint32_t)(radius * radius + radius - 1 - rise * rise));
}

/* The outline is the pixels that have a dark neighbour beside, above or below them. */
static void rounded_row(const gw_shape *shape, const gw_edges *box, int32_t y, gw_spans *spans) {
    int32_t side = gw_min(box->right - box->left, box->bottom - box->top);
    int32_t radius = gw_min(shape->radius, (side - 1) / 2);
    int32_t inset = inset_of(box, radius, y);
    int32_t hollow = FAR;
    if (!shape->filled) {
        int32_t outwards = y - box->top < box->bottom - 1 - y ? y - 1 : y + 1;
        hollow = gw_max(inset + 1, inset_of(box, radius, outwards));
    }
    int32_t left = box->left + inset;
    int32_t right = box->right - inset;
    add_run(spans, left, gw_min(box->left + hollow, right));
    add_run(spans, gw_max(box->right - hollow, left), right);
}

/* Arcs. */

/* 16384 times the sine, rounded, for any angle above -720 degrees. */
static int32_t sine(int32_t degrees) {
    static const int16_t quarter[91] = {
        0,     286,   572,   857,   1143,  1428,  1713,  1997,  2280,  2563,  2845,  3126,  3406,
        3686,  3964,  4240,  4516,  4790,  5063,  5334,  5604,  5872,  6138,  6402,  6664,  6924,
        7182,  7438,  7692,  7943,  8192,  8438,  8682,  8923,  9162,  9397,  9630,  9860,  10087,
        10311, 10531, 10749, 10963, 11174, 11381, 11585, 11786, 11982, 12176, 12365, 12551, 12733,
        12911, 13085, 13255, 13421, 13583, 13741, 13894, 14044, 14189, 14330, 14466, 14598, 14726,
        14849, 14968, 15082, 15191, 15296, 15396, 15491, 15582, 15668, 15749, 15826, 15897, 15964,
        16026, 16083, 16135, 16182, 16225, 16262, 16294, 16322, 16344, 16362, 16374, 16382, 16384};
    int32_t angle = (degrees + 720) % 360;
    int32_t in_half = angle < 180 ? angle : angle - 180;
    int32_t value = quarter[in_half <= 90 ? in_half : 180 - in_half];
    return angle < 180 ? value : -value;
}

static int32_t floor_divide(int32_t value, int32_t divisor) {
    return (value < 0 ? value - divisor + 1 : value) / divisor;
}

/*
 * Narrows `wedge` to the columns, counted from the centre, that lie in the half turn clockwise of
 * `angle`; with `strict`, without its border. Those are where x * sin <= y * cos.
 */
static void keep_half_plane(run *wedge, int32_t angle, int32_t y, bool strict) {
    int32_t slope = sine(angle);
    int32_t limit = y * sine(angle + 90) - (strict ? 1 : 0);
    if (slope > 0) {
        wedge->right = gw_min(wedge->right, floor_divide(limit, slope) + 1);
    } else if (slope < 0) {
        wedge->left = gw_max(wedge->left, -floor_divide(limit, -slope));
    } else if (limit < 0) {
        wedge->right = -FAR;
    }
}

/* More than half a turn is the circle without a wedge, and less is the wedge alone. */
static void cut_to_arc(const gw_shape *shape, int32_t y, gw_spans *spans) {
    int32_t sweep = shape->sweep < 0 ? -(int32_t)shape->sweep : shape->sweep;
    if (sweep >= 360) {
        return;
    }
    int32_t start = shape->start % 360 + gw_min(shape->sweep, 0);
    bool is_reflex = sweep > 180;
    run wedge = {-FAR, FAR};
    y -= shape->points[0].y;
    keep_half_plane(&wedge, is_reflex ? start + sweep : start, y, is_reflex);
    keep_half_plane(&wedge, (is_reflex ? start : start + sweep) + 180, y, is_reflex);
    int32_t from = shape->points[0].x + wedge.left;
    int32_t to = gw_max(shape->points[0].x + wedge.right, from);

    const gw_spans whole = *spans;
    spans->count = 0;
    for (size_t i = 0; i < whole.count; i += 2U) {
        int32_t left = whole.edges[i];
        int32_t right = whole.edges[i + 1U];
        if (is_reflex) {
            add_run(spans, left, gw_min(right, from));
            add_run(spans, gw_max(left, to), right);
        } else {
            add_run(spans, gw_max(left, from), gw_min(right, to));
        }
    }
}

static gw_edges bounds_of_points(const gw_point *points, size_t count) {
    gw_edges bounds = {0};
    for (const gw_point *at = points; at != points + count; at++) {
        gw_unite(&bounds, &(gw_edges){at->x, at->y, (int32_t)at->x + 1, (int32_t)at->y + 1});
    }
    return bounds;
}

gw_edges gw_shape_bounds(const gw_shape *shape) {
    if (shape->kind == GW_SHAPE_LINE || shape->kind == GW_SHAPE_TRIANGLE) {
        return bounds_of_points(shape->points, shape->kind == GW_SHAPE_LINE ? 2U : 3U);
    }
    if (shape->kind == GW_SHAPE_RECT) {
        return gw_edges_of(&shape->rect);
    }
    if (shape->kind == GW_SHAPE_CIRCLE || (shape->kind == GW_SHAPE_ARC && shape->sweep != 0)) {
        int32_t x = shape->points[0].x;
        int32_t y = shape->points[0].y;
        int32_t radius = shape->radius;
        return (gw_edges){x - radius, y - radius, x + radius + 1, y + radius + 1};
    }
    return (gw_edges){0};
}

void gw_shape_row(const gw_shape *shape, const gw_edges *bounds, int32_t y, gw_spans *spans) {
    spans->count = 0;
    if (y < bounds->top || y >= bounds->bottom) {
        return;
    }
    if (shape->kind == GW_SHAPE_LINE) {
        run line = line_row(shape->points[0], shape->points[1], y);
        add_run(spans, line.left, line.right);
    } else if (shape->kind == GW_SHAPE_TRIANGLE) {
        triangle_row(shape, y, spans);
    } else {
        rounded_row(shape, bounds, y, spans);
        if (shape->kind == GW_SHAPE_ARC) {
            cut_to_arc(shape, y, spans);
        }
    }
}

static bool are_equal(const gw_spans *a, const gw_spans *b) {
    return a->count == b->count && memcmp(a->edges, b->edges, a->count * sizeof *a->edges) == 0;
}

/* Equal rows are filled together, which in pages is one pass for up to eight of them. */
void gw_draw_shape(const gw_canvas *canvas, const gw_shape *shape, gw_ink ink) {
    const gw_edges bounds = gw_shape_bounds(shape);
    gw_edges visible = bounds;
    if (!gw_intersect(&visible, &canvas->clip)) {
        return;
    }
    gw_spans held;
    gw_spans next;
    gw_shape_row(shape, &bounds, visible.top, &held);
    for (int32_t top = visible.top, y = top + 1; top < visible.bottom; y++) {
        gw_shape_row(shape, &bounds, y, &next);
        if (y == visible.bottom || !are_equal(&held, &next)) {
            for (size_t i = 0; i < held.count; i += 2U) {
                gw_fill_edges(canvas, &(gw_edges){held.edges[i], top, held.edges[i + 1U], y}, ink);
            }
            held = next;
            top = y;
        }
    }
}
