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

static int64_t side_of(gw_point a, gw_point b, int64_t x, int64_t y) {
    return (b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x);
}

static bool triangle_covers(const gw_shape *shape, int64_t x, int64_t y) {
    int turns = 0;
    for (int i = 0; i < 3; i++) {
        gw_point a = shape->points[i];
        gw_point b = shape->points[(i + 1) % 3];
        if (line_covers(a, b, x, y)) {
            return true;
        }
        turns += (side_of(a, b, x, y) > 0) - (side_of(a, b, x, y) < 0);
    }
    return shape->filled && abs(turns) == 3;
}

static int64_t beyond(int64_t value, int64_t low, int64_t high) {
    return value < low ? low - value : value > high ? value - high : 0;
}

static bool is_inside(const gw_shape *shape, int64_t x, int64_t y) {
    int64_t radius = shape->radius;
    if (shape->kind == GW_SHAPE_RECT) {
        gw_rect box = shape->rect;
        if (box.width <= 0 || box.height <= 0) {
            return false;
        }
        int64_t most = ((box.width < box.height ? box.width : box.height) - 1) / 2;
        radius = radius < 0 ? 0 : radius > most ? most : radius;
        x = beyond(x, box.x + radius, box.x + box.width - 1 - radius);
        y = beyond(y, box.y + radius, box.y + box.height - 1 - radius);
    } else {
        x -= shape->points[0].x;
        y -= shape->points[0].y;
    }
    return radius >= 0 && (x * x + y * y < radius * radius + radius || (x == 0 && y == 0));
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
        return line_covers(shape->points[0], shape->points[1], x, y);
    }
    if (shape->kind == GW_SHAPE_TRIANGLE) {
        return triangle_covers(shape, x, y);
    }
    return is_inside(shape, x, y) &&
           (shape->filled || !is_inside(shape, x - 1, y) || !is_inside(shape, x + 1, y) ||
            !is_inside(shape, x, y - 1) || !is_inside(shape, x, y + 1)) &&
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

gw_shape random_shape(uint64_t *seed, int width, int height) {
    bool far = random_between(seed, 0, 7) == 0;
    gw_shape shape = {.kind = (uint8_t)random_between(seed, GW_SHAPE_LINE, GW_SHAPE_TRIANGLE)};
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
    int step = random_between(seed, 0, 1) ? 45 : 1;
    shape.start = (int16_t)(random_coordinate(seed, 720, far) / step * step);
    shape.sweep = (int16_t)(random_between(seed, -400, 400) / step * step);
    return shape;
}
