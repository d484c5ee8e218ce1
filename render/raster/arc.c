/* Circles, and the arcs and slices that a wedge cuts from them. */
#include "render/raster/round.h"

#include "render/base/progmem.h"

static void bound_circle(const gw_shape *shape, gw_edges *bounds) {
    int32_t x = shape->points[0].x;
    int32_t y = shape->points[0].y;
    int32_t radius = shape->radius;
    *bounds = (gw_edges){x - radius, y - radius, x + radius + 1, y + radius + 1};
}

static void round_of_circle(gw_round *round, const gw_shape *shape) {
    bound_circle(shape, &round->box);
    gw_round_init(round, shape, shape->radius);
}

static void draw_circle(gw_canvas *canvas, const gw_shape *shape, gw_ink ink) {
    gw_round round;
    round_of_circle(&round, shape);
    gw_round_draw(canvas, &round, ink);
}

static void profile_circle(const gw_shape *shape, int32_t top, int32_t bottom,
                           gw_profile *profile) {
    gw_round round;
    round_of_circle(&round, shape);
    gw_round_profile(&round, top, bottom, profile);
}

const gw_shape_type gw_circle_type = {
    .bound = bound_circle, .draw = draw_circle, .profile = profile_circle};

/* A vector of length UNIT. */
typedef struct direction {
    int16_t x, y;
} direction;

#define UNIT 16384

/* The same angle from 0 to 359. Angles are seldom a turn out, and a Cortex-M0 cannot divide. */
static int32_t within_a_turn(int32_t degrees) {
    while (degrees < 0) {
        degrees += 360;
    }
    while (degrees >= 360) {
        degrees -= 360;
    }
    return degrees;
}

static direction direction_of(int32_t degrees) {
    /* UNIT times the sine, rounded. */
    static const int16_t sines[91] GW_PROGMEM = {
        0,     286,   572,   857,   1143,  1428,  1713,  1997,  2280,  2563,  2845,  3126,  3406,
        3686,  3964,  4240,  4516,  4790,  5063,  5334,  5604,  5872,  6138,  6402,  6664,  6924,
        7182,  7438,  7692,  7943,  8192,  8438,  8682,  8923,  9162,  9397,  9630,  9860,  10087,
        10311, 10531, 10749, 10963, 11174, 11381, 11585, 11786, 11982, 12176, 12365, 12551, 12733,
        12911, 13085, 13255, 13421, 13583, 13741, 13894, 14044, 14189, 14330, 14466, 14598, 14726,
        14849, 14968, 15082, 15191, 15296, 15396, 15491, 15582, 15668, 15749, 15826, 15897, 15964,
        16026, 16083, 16135, 16182, 16225, 16262, 16294, 16322, 16344, 16362, 16374, 16382, 16384};
    int32_t angle = within_a_turn(degrees);
    int32_t in_half = angle < 180 ? angle : angle - 180;
    int32_t sign = angle < 180 ? 1 : -1;
    int32_t x = in_half <= 90 ? GW_FETCH(sines[90 - in_half]) : -GW_FETCH(sines[in_half - 90]);
    int32_t y = GW_FETCH(sines[in_half <= 90 ? in_half : 180 - in_half]);
    return (direction){(int16_t)(sign * x), (int16_t)(sign * y)};
}

/* An arc's angles, clockwise from `left` to `right`, and at most a turn apart. */
static gw_run angles_of(const gw_shape *shape) {
    int32_t sweep = gw_max(gw_min(shape->sweep, 360), -360);
    return (gw_run){shape->start + gw_min(sweep, 0), shape->start + gw_max(sweep, 0)};
}

/* A box round the part of an arc's circle that lies between two angles. */
static void bound_angles(gw_edges *box, const gw_shape *shape, gw_run angles) {
    int32_t hole = shape->filled ? 0 : gw_max(shape->radius - gw_thickness_of(shape), 0);
    int32_t slack = shape->radius >> 12; /* For the rounding of directions. */
    direction first = direction_of(angles.left);
    direction last = direction_of(angles.right);
    int32_t to_axis = within_a_turn(-angles.left);
    /* How far it goes right, down, left and up. Each round turns the next of those to the right. */
    int32_t reach[4];
    for (size_t i = 0; i < 4U; i++) {
        int32_t most = to_axis <= angles.right - angles.left ? UNIT : gw_max(first.x, last.x);
        reach[i] = most * (most > 0 ? (int32_t)shape->radius + 1 : hole) / UNIT + slack;
        first = (direction){first.y, (int16_t)-first.x};
        last = (direction){last.y, (int16_t)-last.x};
        to_axis += to_axis < 270 ? 90 : -270;
    }
    const gw_point *centre = &shape->points[0];
    *box = (gw_edges){centre->x - reach[2], centre->y - reach[3], centre->x + reach[0] + 1,
                      centre->y + reach[1] + 1};
}

/*
 * A wedge is what lies in the half turn clockwise of both of its sides. Up to half a turn, an arc
 * is the circle inside a wedge and on its border; beyond that, the circle but for a wedge's inside.
 */
typedef struct arc {
    gw_round round;
    gw_point centre;
    direction sides[2];
    bool is_reflex;
} arc;

/* Not negative for a pixel on the wedge's side of a border. It falls by side.y with each column. */
GW_INLINE int32_t lead_of(const arc *self, const direction *side, int32_t x, int32_t y) {
    return (y - self->centre.y) * side->x - (x - self->centre.x) * side->y - self->is_reflex;
}

/* Narrows one row to the wedge. If nothing is left, it is empty at its right end. */
GW_NOINLINE void cut_to_wedge(const arc *self, gw_edges *row) {
    int32_t end = row->right;
    for (const direction *side = self->sides; side != self->sides + 2; side++) {
        int32_t first = lead_of(self, side, row->left, row->top);
        int32_t last = first - (row->right - 1 - row->left) * side->y;
        if (first < 0 && last < 0) {
            row->left = row->right = end;
            return;
        }
        if (first < 0) {
            row->left = row->right - 1 - (int32_t)((uint32_t)last / (uint32_t)-side->y);
        } else if (last < 0) {
            row->right = row->left + 1 + (int32_t)((uint32_t)first / (uint32_t)side->y);
        }
    }
}

typedef enum overlap { OUTSIDE, INSIDE, ACROSS } overlap;

/* Judged by the corners, so an area near the centre may be called ACROSS when it is OUTSIDE. */
GW_INLINE overlap overlap_with(const arc *self, const direction *side, const gw_edges *area) {
    int32_t least = lead_of(self, side, side->y < 0 ? area->left : area->right - 1,
                            side->x < 0 ? area->bottom - 1 : area->top);
    if (least >= 0) {
        return INSIDE;
    }
    return lead_of(self, side, side->y < 0 ? area->right - 1 : area->left,
                   side->x < 0 ? area->top : area->bottom - 1) < 0
               ? OUTSIDE
               : ACROSS;
}

GW_INLINE void fill_run(const gw_canvas *canvas, const gw_edges *row, gw_ink ink) {
    if (row->left < row->right) {
        canvas->format->fill(canvas, row, ink);
    }
}

GW_NOINLINE overlap overlap_of(const arc *self, const gw_edges *area) {
    overlap first = overlap_with(self, &self->sides[0], area);
    overlap second = first != OUTSIDE ? overlap_with(self, &self->sides[1], area) : OUTSIDE;
    return second == INSIDE ? first : second;
}

static void fill_arc(const gw_canvas *canvas, const gw_edges *area, const gw_round *round) {
    const arc *self = (const arc *)round;
    overlap place = overlap_of(self, area);
    if (place != ACROSS) {
        if ((place == INSIDE) != self->is_reflex) {
            canvas->format->fill(canvas, area, round->ink);
        }
        return;
    }
    gw_edges row;
    for (row.top = area->top; row.top < area->bottom; row.top++) {
        row = (gw_edges){area->left, row.top, area->right, row.top + 1};
        cut_to_wedge(self, &row);
        if (self->is_reflex) {
            int32_t after = row.right;
            row.right = row.left;
            row.left = area->left;
            fill_run(canvas, &row, round->ink);
            row.left = after;
            row.right = area->right;
        }
        fill_run(canvas, &row, round->ink);
    }
}

/* Narrows the clip to the arc. False if none of it shows. Apart, to keep the stack shallow. */
GW_NOINLINE bool start_arc(arc *self, const gw_shape *shape, gw_edges *clip) {
    const gw_run angles = angles_of(shape);
    gw_edges bounds;
    bound_angles(&bounds, shape, angles);
    if (angles.left == angles.right || !gw_intersect(clip, &bounds)) {
        return false;
    }
    round_of_circle(&self->round, shape);
    if (angles.right - angles.left < 360) {
        self->round.fill = fill_arc;
        self->centre = shape->points[0];
        self->is_reflex = angles.right - angles.left > 180;
        self->sides[0] = direction_of(self->is_reflex ? angles.right : angles.left);
        self->sides[1] = direction_of((self->is_reflex ? angles.left : angles.right) + 180);
    }
    return true;
}

static void draw_arc(gw_canvas *canvas, const gw_shape *shape, gw_ink ink) {
    arc self;
    if (start_arc(&self, shape, &canvas->clip)) {
        gw_round_draw(canvas, &self.round, ink);
    }
}

static void bound_arc(const gw_shape *shape, gw_edges *bounds) {
    bound_circle(shape, bounds);
    if (shape->sweep == 0) {
        bounds->right = bounds->left;
    }
}

static void profile_arc(const gw_shape *shape, int32_t top, int32_t bottom, gw_profile *profile) {
    profile_circle(shape, top, bottom, profile);
    if (shape->filled) {
        profile->core = GW_NO_RUN;
    }
}

static void bound_turn(gw_edges *box, const gw_shape *shape, int32_t from, int32_t to) {
    *box = (gw_edges){0, 0, 0, 0};
    if (from != to) {
        bound_angles(box, shape, (gw_run){gw_min(from, to), gw_max(from, to)});
    }
}

/* On one circle, only what the two ends have passed over differs. */
static void compare_arcs(const gw_shape *a, const gw_shape *b, gw_edges changes[2]) {
    if (a->radius != b->radius || a->points[0].x != b->points[0].x ||
        a->points[0].y != b->points[0].y) {
        return;
    }
    const gw_run before = angles_of(a);
    const gw_run after = angles_of(b);
    int32_t start = before.left + within_a_turn(after.left - before.left + 180) - 180;
    bound_turn(&changes[0], a, before.left, start);
    bound_turn(&changes[1], a, before.right, start + after.right - after.left);
}

const gw_shape_type gw_arc_type = {bound_arc, draw_arc, profile_arc, compare_arcs};
