/* Working on boxes by their edges. */
#ifndef GW_RENDER_BASE_EDGES_H
#define GW_RENDER_BASE_EDGES_H

#include "render/base/machine.h"

GW_INLINE int32_t gw_min(int32_t a, int32_t b) {
    return a < b ? a : b;
}

GW_INLINE int32_t gw_max(int32_t a, int32_t b) {
    return a > b ? a : b;
}

GW_INLINE gw_edges gw_edges_of(const gw_rect *rect) {
    return (gw_edges){rect->x, rect->y, (int32_t)rect->x + rect->width,
                      (int32_t)rect->y + rect->height};
}

GW_INLINE bool gw_is_empty(const gw_edges *area) {
    return area->left >= area->right || area->top >= area->bottom;
}

/* Narrows `area` to `limit`, and says whether anything is left. */
GW_INLINE bool gw_intersect(gw_edges *area, const gw_edges *limit) {
    area->left = gw_max(area->left, limit->left);
    area->top = gw_max(area->top, limit->top);
    area->right = gw_min(area->right, limit->right);
    area->bottom = gw_min(area->bottom, limit->bottom);
    return !gw_is_empty(area);
}

/* Widens `area`, which may be empty, to hold `more`, which is not. */
GW_INLINE void gw_unite(gw_edges *area, const gw_edges *more) {
    if (gw_is_empty(area)) {
        *area = *more;
        return;
    }
    area->left = gw_min(area->left, more->left);
    area->top = gw_min(area->top, more->top);
    area->right = gw_max(area->right, more->right);
    area->bottom = gw_max(area->bottom, more->bottom);
}

GW_INLINE void gw_translate_edges(gw_edges *area, int32_t x, int32_t y) {
    area->left += x;
    area->right += x;
    area->top += y;
    area->bottom += y;
}

#endif
