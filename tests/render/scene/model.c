/* The edits that every kind of node has, and the order and clipping of the naive rendering. */
#include "tests/render/scene/model.h"

#include "tests/render/raster/naive.h"

int model_random(model *scene, int low, int high) {
    return random_between(&scene->seed, low, high);
}

static int16_t random_coordinate(model *scene, int size) {
    static const int16_t far[] = {INT16_MIN, -20000, 20000, INT16_MAX};
    int choice = model_random(scene, 0, 99);
    int near = model_random(scene, -20, size - 10);
    return (int16_t)(choice < 4 ? far[choice] : choice < 30 ? near / 8 * 8 : near);
}

static gw_rect random_box(model *scene) {
    gw_rect bounds = gw_display_bounds(scene->display);
    gw_rect box;
    box.x = random_coordinate(scene, bounds.width / 2);
    box.y = random_coordinate(scene, bounds.height);
    box.width =
        (int16_t)(model_random(scene, 0, 19) == 0 ? GW_UNBOUNDED : model_random(scene, -4, 160));
    box.height =
        (int16_t)(model_random(scene, 0, 29) == 0 ? GW_UNBOUNDED : model_random(scene, -2, 60));
    return box;
}

static bool is_within(const item *inner, const item *outer) {
    while (inner != NULL && inner != outer) {
        inner = inner->is_placed ? inner->parent : NULL;
    }
    return inner != NULL;
}

static void place_on_top(model *scene, item *self, item *parent) {
    if (parent == NULL) {
        gw_display_add(scene->display, &self->real.node);
    } else if (is_within(parent, self)) {
        assert_status(gw_group_add(&parent->real.group, &self->real.node), GW_ERR_ARGUMENT);
        return;
    } else {
        assert_ok(gw_group_add(&parent->real.group, &self->real.node));
    }
    self->is_placed = true;
    self->parent = parent;
    self->height_in_stack = ++scene->top_of_stack;
}

static void place_below(model *scene, item *self, item *sibling) {
    gw_status status = gw_node_place_below(&self->real.node, &sibling->real.node);
    if (!sibling->is_placed || is_within(sibling, self)) {
        assert_status(status, GW_ERR_ARGUMENT);
        return;
    }
    assert_ok(status);
    int height = sibling->height_in_stack;
    for (size_t i = 0; i < MODEL_ITEMS; i++) {
        scene->items[i].height_in_stack += scene->items[i].height_in_stack >= height ? 1 : 0;
    }
    scene->top_of_stack++;
    self->is_placed = true;
    self->parent = sibling->parent;
    self->height_in_stack = height;
}

static void edit_geometry(model *scene, item *self) {
    gw_rect box = random_box(scene);
    int choice = model_random(scene, 0, 2);
    if (choice == 0) {
        if (self->kind->resized != NULL &&
            (box.width != self->box.width || box.height != self->box.height)) {
            self->kind->resized(self);
        }
        self->box = box;
        gw_node_set_box(&self->real.node, box);
        return;
    }
    self->box.x = (int16_t)(choice == 1 ? box.x : self->box.x ^ 1);
    self->box.y = (int16_t)(choice == 1 ? box.y : self->box.y);
    gw_node_move(&self->real.node, (gw_point){self->box.x, self->box.y});
}

static gw_color random_color(model *scene) {
    return model_random(scene, 0, 3) == 0 ? 0 : GW_RGB565(model_random(scene, 0, 0xFFFF));
}

/* Panels without colours must ignore all of this. */
static void edit_colors(model *scene, item *self) {
    gw_color color = random_color(scene);
    if (model_random(scene, 0, 9) == 0) {
        scene->background = scene->full == MODEL_COLORS ? (uint16_t)color : 0;
        gw_display_set_background(scene->display, color);
    } else if (self->kind->render != NULL) {
        self->color = color;
        gw_node_set_color(&self->real.node, color);
    } else {
        for (item *each = scene->items; each != scene->items + MODEL_ITEMS; each++) {
            each->color = is_within(each, self) ? color : each->color;
        }
        gw_group_set_color(&self->real.group, color);
    }
}

void model_edit(model *scene) {
    static const gw_ink inks[] = {GW_INK_SET,    GW_INK_SET,     GW_INK_CLEAR,
                                  GW_INK_INVERT, GW_INK_GREY(5), GW_INK_GREY(11)};
    item *self = &scene->items[model_random(scene, 0, MODEL_ITEMS - 1)];
    item *other = &scene->items[model_random(scene, 0, MODEL_ITEMS - 1)];
    int choice = model_random(scene, 0, 32);
    scene->fonts->faults.seen = 0;
    if (choice < 3) {
        place_on_top(scene, self, other->kind->render == NULL ? other : NULL);
    } else if (choice < 5) {
        place_below(scene, self, other);
    } else if (choice < 6) {
        self->is_placed = false;
        gw_node_remove(&self->real.node);
    } else if (choice < 8) {
        self->is_hidden = model_random(scene, 0, 3) == 0;
        gw_node_set_hidden(&self->real.node, self->is_hidden);
    } else if (choice < 10) {
        self->ink = inks[model_random(scene, 0, COUNT(inks) - 1)];
        gw_node_set_ink(&self->real.node, self->ink);
    } else if (choice >= 30) {
        edit_colors(scene, self);
    } else if (choice < 15 || self->kind->edit == NULL) {
        edit_geometry(scene, self);
    } else {
        self->kind->edit(scene, self);
    }
}

void model_init(model *scene, gw_display *display, model_fonts *fonts, int full, uint64_t seed) {
    memset(scene, 0, sizeof *scene);
    scene->seed = seed;
    scene->display = display;
    scene->fonts = fonts;
    scene->full = full;
    model_init_text(scene);
    for (size_t i = 0; i < MODEL_ITEMS; i++) {
        item *self = &scene->items[i];
        self->kind = model_kinds[i % model_kind_count];
        self->box = random_box(scene);
        self->kind->create(scene, self);
        place_on_top(scene, self, NULL);
    }
}

/* Goes a coverage's nearest number of 32nds of the way from one level to another. */
static int blend(int from, int to, int coverage) {
    int share = (coverage + 4) / 8;
    return (from * (32 - share) + to * share + 16) / 32;
}

static int inked_color(const model *scene, int pixel, gw_color color, gw_ink ink, int coverage) {
    static const int shifts[] = {11, 5, 0};
    int result = 0;
    for (size_t i = 0; i < COUNT(shifts); i++) {
        int full = i == 1 ? 63 : 31;
        int level = pixel >> shifts[i] & full;
        int front = color != 0 ? (int)(color >> shifts[i]) & full : full;
        int back = scene->background >> shifts[i] & full;
        int target = ink == GW_INK_SET     ? front
                     : ink == GW_INK_CLEAR ? back
                                           : blend(back, front, 17 * (ink & 15));
        if (ink == GW_INK_INVERT) {
            target = front + back - level;
            target = target < 0 ? 0 : target > full ? full : target;
        }
        result |= blend(level, target, coverage) << shifts[i];
    }
    return result;
}

void model_plot(model *scene, const placement *place, int x, int y, gw_ink ink, int coverage) {
    x += place->x;
    y += place->y;
    if (x >= place->clip.left && x < place->clip.right && y >= place->clip.top &&
        y < place->clip.bottom) {
        int pixel = scene->picture[y][x];
        scene->picture[y][x] =
            (uint16_t)(scene->full == MODEL_COLORS
                           ? inked_color(scene, pixel, place->color, ink, coverage)
                           : naive_ink(pixel, scene->full, ink, coverage));
    }
}

static placement place_within(const placement *outer, gw_rect box) {
    placement place = {outer->x + box.x, outer->y + box.y, outer->clip, 0};
    gw_edges *clip = &place.clip;
    clip->left = clip->left > place.x ? clip->left : place.x;
    clip->top = clip->top > place.y ? clip->top : place.y;
    clip->right = clip->right < place.x + box.width ? clip->right : place.x + box.width;
    clip->bottom = clip->bottom < place.y + box.height ? clip->bottom : place.y + box.height;
    return place;
}

static const item *next_above(const model *scene, const item *parent, int height) {
    const item *next = NULL;
    for (const item *self = scene->items; self != scene->items + MODEL_ITEMS; self++) {
        if (self->is_placed && !self->is_hidden && self->parent == parent &&
            self->height_in_stack > height &&
            (next == NULL || self->height_in_stack < next->height_in_stack)) {
            next = self;
        }
    }
    return next;
}

/* NOLINTNEXTLINE(misc-no-recursion): the obvious way, to check the way that avoids it. */
static void render_children(model *scene, const item *parent, const placement *outer) {
    for (const item *self = next_above(scene, parent, 0); self != NULL;
         self = next_above(scene, parent, self->height_in_stack)) {
        placement place = place_within(outer, self->box);
        place.color = self->color;
        if (self->kind->render != NULL) {
            self->kind->render(scene, self, &place);
        } else {
            place.x -= self->scroll.x;
            place.y -= self->scroll.y;
            render_children(scene, self, &place);
        }
    }
}

void model_render(model *scene) {
    gw_rect bounds = gw_display_bounds(scene->display);
    for (int y = 0; y < bounds.height; y++) {
        for (int x = 0; x < bounds.width; x++) {
            scene->picture[y][x] = scene->background;
        }
    }
    render_children(scene, NULL, &(placement){0, 0, {0, 0, bounds.width, bounds.height}, 0});
}
