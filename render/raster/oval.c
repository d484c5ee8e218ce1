/* Ovals. */
#include "render/raster/round.h"

/* The greatest number below `a` * `part` / `whole`, for 0 < part < whole and all under 2^30. */
static uint32_t just_under(uint32_t a, uint32_t part, uint32_t whole) {
    if ((a | part) <= UINT16_MAX) {
        return (a * part - 1U) / whole;
    }
    /* Long multiplication that divides as it goes, which is smaller than 64-bit arithmetic. */
    uint32_t quotient = 0;
    uint32_t rest = 0;
    for (uint32_t bit = UINT32_C(1) << 29; bit != 0U; bit >>= 1) {
        quotient *= 2U;
        for (rest = 2U * rest + ((a & bit) != 0U ? part : 0U); rest >= whole; rest -= whole) {
            quotient++;
        }
    }
    return rest == 0U ? quotient - 1U : quotient;
}

static uint32_t oval_curve(uint32_t wide, uint32_t tall, uint32_t y) {
    return just_under(wide * wide - 1U, tall * tall - 1U - y * y, tall * tall - 1U);
}

static void bound_oval(const gw_shape *shape, gw_edges *bounds) {
    *bounds = gw_edges_of(&shape->rect);
}

static void round_of_oval(gw_round *round, const gw_shape *shape) {
    bound_oval(shape, &round->box);
    gw_round_init(round, shape, 0);
    round->wide = (uint16_t)shape->rect.width;
    round->tall = (uint16_t)shape->rect.height;
    round->curve = oval_curve;
}

static void draw_oval(gw_canvas *canvas, const gw_shape *shape, gw_ink ink) {
    gw_round round;
    round_of_oval(&round, shape);
    gw_round_draw(canvas, &round, ink);
}

static void profile_oval(const gw_shape *shape, int32_t top, int32_t bottom, gw_profile *profile) {
    gw_round round;
    round_of_oval(&round, shape);
    gw_round_profile(&round, top, bottom, profile);
}

const gw_shape_type gw_oval_type = {
    .bound = bound_oval, .draw = draw_oval, .profile = profile_oval};
