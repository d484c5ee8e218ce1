#include "tests/render/raster/shape_model.h"

#include <math.h>

/* Whether `minor` is nearest to the true line at `major`, with halves going away from the start. */
static bool is_nearest(int64_t major, int64_t minor, int64_t long_side, int64_t short_side) {
    if (major < 0 || major > long_side || long_side == 0) {
        return major == 0 && minor == 0;
    }
    int64_t error = 2 * (minor * long_side - major * short_side);
    return error > -long_side && error <= long_side;
}

static bool line_covers(gw_point a, gw_point b, int64_t x, int64_t y) {
    gw_point top = a.y <= b.y ? a : b;
    gw_point bottom = a.y <= b.y ? b : a;
    int64_t across = llabs(bottom.x - top.x);
    int64_t down = bottom.y - top.y;
    x = bottom.x < top.x ? top.x - x : x - top.x;
    y -= top.y;
    return across >= down ? is_nearest(x, y, across, down) : is_nearest(y, x, down, across);
}

/* Whether a pen has a pixel that is so many columns and rows in from a corner of its square. */
static bool pen_has(int thickness, int64_t column, int64_t row) {
    double centre = (thickness - 1) / 2.0;
    return hypot((double)column - centre, (double)row - centre) < thickness / 2.0;
}

double distance_to_line(gw_point a, gw_point b, double x, double y) {
    double across = b.x - a.x;
    double down = b.y - a.y;
    double along = ((x - a.x) * across + (y - a.y) * down) / fmax(across * across + down * down, 1);
    along = fmin(fmax(along, 0), 1);
    return hypot(x - a.x - along * across, y - a.y - along * down);
}

/* The pen at both ends, and along the line the rectangle of the pen's pixels furthest from it. */
static bool stroke_covers(gw_point a, gw_point b, int thickness, int64_t x, int64_t y) {
    if (thickness <= 1) {
        return line_covers(a, b, x, y);
    }
    if (distance_to_line(a, b, (double)x, (double)y) > thickness + 2) {
        return false;
    }
    int before = (thickness - 1) / 2;
    if (pen_has(thickness, x + before - a.x, y + before - a.y) ||
        pen_has(thickness, x + before - b.x, y + before - b.y)) {
        return true;
    }
    int side = 0;
    int top = 0;
    int64_t furthest = INT64_MIN;
    for (int column = 0; column <= before; column++) {
        for (int row = 0; row <= before; row++) {
            int64_t reach = -column * llabs(b.y - a.y) - row * llabs(b.x - a.x);
            if (pen_has(thickness, column, row) && reach > furthest) {
                furthest = reach;
                side = column;
                top = row;
            }
        }
    }
    for (int column = side; column < thickness - side; column++) {
        for (int row = top; row < thickness - top; row++) {
            if (line_covers(a, b, x + before - column, y + before - row)) {
                return true;
            }
        }
    }
    return false;
}

static bool polyline_covers(const gw_shape *shape, int64_t x, int64_t y) {
    for (size_t i = 0; i < shape->vertex_count; i++) {
        const gw_point *to = &shape->vertices[i];
        if (stroke_covers(i == 0 ? *to : to[-1], *to, shape->thickness, x, y)) {
            return true;
        }
    }
    return false;
}

static int64_t side_of(gw_point a, gw_point b, int64_t x, int64_t y) {
    return (b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x);
}

static bool triangle_covers(const gw_shape *shape, int64_t x, int64_t y) {
    int turns = 0;
    for (int i = 0; i < 3; i++) {
        gw_point a = shape->points[i];
        gw_point b = shape->points[(i + 1) % 3];
        if (stroke_covers(a, b, shape->filled ? 1 : shape->thickness, x, y)) {
            return true;
        }
        turns += (side_of(a, b, x, y) > 0) - (side_of(a, b, x, y) < 0);
    }
    return shape->filled && abs(turns) == 3;
}

static int64_t beyond(int64_t value, int64_t low, int64_t high) {
    return value < low ? low - value : value > high ? value - high : 0;
}

static bool is_in_oval(int64_t width, int64_t height, int64_t twice_x, int64_t twice_y) {
    if (llabs(twice_x) >= width || llabs(twice_y) >= height) {
        return false;
    }
    int64_t a = width * width - 1;
    int64_t b = height * height - 1;
    return llabs(twice_x) <= 1 || llabs(twice_y) <= 1 ||
           twice_x * twice_x * b + twice_y * twice_y * a < a * b;
}

/* Inside the shape, made `margin` smaller all round. */
static bool is_within(const gw_shape *shape, int64_t margin, int64_t x, int64_t y) {
    gw_rect box = shape->rect;
    int64_t radius = shape->radius;
    if (shape->kind == GW_SHAPE_OVAL) {
        return is_in_oval(box.width - 2 * margin, box.height - 2 * margin,
                          2 * (x - box.x) + 1 - box.width, 2 * (y - box.y) + 1 - box.height);
    }
    if (shape->kind == GW_SHAPE_RECT) {
        if (box.width <= 2 * margin || box.height <= 2 * margin) {
            return false;
        }
        int64_t most = ((box.width < box.height ? box.width : box.height) - 1) / 2;
        radius = radius < margin ? margin : radius > most ? most : radius;
        x = beyond(x, box.x + radius, box.x + box.width - 1 - radius);
        y = beyond(y, box.y + radius, box.y + box.height - 1 - radius);
    } else {
        x -= shape->points[0].x;
        y -= shape->points[0].y;
    }
    radius -= margin;
    return radius >= 0 && (x * x + y * y < radius * radius + radius || (x == 0 && y == 0));
}

static bool is_inside(const gw_shape *shape, int64_t x, int64_t y) {
    return is_within(shape, 0, x, y);
}

static bool is_on_outline(const gw_shape *shape, int64_t x, int64_t y) {
    return !is_inside(shape, x - 1, y) || !is_inside(shape, x + 1, y) ||
           !is_inside(shape, x, y - 1) || !is_inside(shape, x, y + 1) ||
           (shape->thickness > 1 && !is_within(shape, shape->thickness, x, y));
}

/* Directions are rounded to 14 bits, which decides the pixels on a border. */
static int64_t clockwise_of(int degrees, int64_t x, int64_t y) {
    double angle = degrees * acos(-1) / 180;
    return lround(16384 * cos(angle)) * y - lround(16384 * sin(angle)) * x;
}

static bool is_in_sweep(const gw_shape *shape, int64_t x, int64_t y) {
    int start = shape->start + (shape->sweep < 0 ? shape->sweep : 0);
    int sweep = abs(shape->sweep);
    x -= shape->points[0].x;
    y -= shape->points[0].y;
    bool after_start = clockwise_of(start, x, y) >= 0;
    bool before_end = clockwise_of(start + sweep, x, y) <= 0;
    if (sweep == 0 || sweep >= 360) {
        return sweep != 0;
    }
    return sweep > 180 ? after_start || before_end : after_start && before_end;
}

bool shape_covers(const gw_shape *shape, int64_t x, int64_t y) {
    if (shape->kind == GW_SHAPE_LINE) {
        return stroke_covers(shape->points[0], shape->points[1], shape->thickness, x, y);
    }
    if (shape->kind == GW_SHAPE_POLYLINE) {
        return polyline_covers(shape, x, y);
    }
    if (shape->kind == GW_SHAPE_TRIANGLE) {
        return triangle_covers(shape, x, y);
    }
    return is_inside(shape, x, y) && (shape->filled || is_on_outline(shape, x, y)) &&
           (shape->kind != GW_SHAPE_ARC || is_in_sweep(shape, x, y));
}

static int16_t random_coordinate(uint64_t *seed, int size, bool far) {
    int choice = far ? random_between(seed, 0, 4) : 4;
    if (choice < 2) {
        return choice == 0 ? INT16_MIN : INT16_MAX;
    }
    return (int16_t)(choice == 2 ? random_between(seed, INT16_MIN, INT16_MAX)
                                 : random_between(seed, -8, size + 8));
}

/* Up to six points in a row from a fixed list, of which the last quarter reach far. */
static void choose_vertices(gw_shape *shape, uint64_t *seed, bool far) {
    static gw_point list[400];
    uint64_t fixed = 7;
    for (size_t i = 0; i < COUNT(list); i++) {
        list[i].x = random_coordinate(&fixed, i < 150 ? 30 : 80, i >= 300);
        list[i].y = random_coordinate(&fixed, 30, i >= 300);
    }
    shape->vertices = list + random_between(seed, far ? 300 : 0, far ? 394 : 294);
    shape->vertex_count = (size_t)random_between(seed, 0, 6);
}

gw_shape random_shape(uint64_t *seed, int width, int height) {
    bool far = random_between(seed, 0, 7) == 0;
    gw_shape shape = {.kind = (uint8_t)random_between(seed, GW_SHAPE_LINE, GW_SHAPE_POLYLINE)};
    shape.filled = random_between(seed, 0, 1);
    for (int i = 0; i < 3; i++) {
        shape.points[i].x = random_coordinate(seed, width, far);
        shape.points[i].y = random_coordinate(seed, height, far);
    }
    shape.rect.x = shape.points[1].x;
    shape.rect.y = shape.points[1].y;
    shape.rect.width = random_coordinate(seed, width, far);
    shape.rect.height = random_coordinate(seed, height, far);
    shape.radius = random_coordinate(seed, height / 2, far);
    if (far && random_between(seed, 0, 1)) {
        /* A huge circle whose edge comes close. */
        shape.radius = (int16_t)fmin(hypot(shape.points[0].x - 9, shape.points[0].y - 9), 32767);
    }
    if (far && shape.kind == GW_SHAPE_OVAL && random_between(seed, 0, 1)) {
        /* A huge oval whose edge comes close. */
        double angle = random_between(seed, 0, 359) * acos(-1) / 180;
        shape.rect.width = (int16_t)random_between(seed, 100, 32000);
        shape.rect.height = (int16_t)random_between(seed, 100, 32000);
        shape.rect.x = (int16_t)(9 - shape.rect.width * (1 + cos(angle)) / 2);
        shape.rect.y = (int16_t)(9 - shape.rect.height * (1 + sin(angle)) / 2);
    }
    shape.thickness = (uint8_t)random_between(seed, 0, random_between(seed, 0, 2) == 0 ? 13 : 2);
    if (shape.kind == GW_SHAPE_POLYLINE) {
        choose_vertices(&shape, seed, far);
    }
    int step = random_between(seed, 0, 1) ? 45 : 1;
    shape.start = (int16_t)(random_coordinate(seed, 720, far) / step * step);
    shape.sweep = (int16_t)(random_between(seed, -400, 400) / step * step);
    return shape;
}
