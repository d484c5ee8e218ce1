/* Each kind of node that has no text: how to make it, change it, and render it naively. */
#include "tests/render/scene/model.h"

#include "tests/render/raster/naive.h"
#include "tests/render/raster/shape_model.h"

static void create_fill(model *scene, item *self) {
    self->ink = GW_INK_INVERT;
    gw_fill_init(&self->real.node, self->box, self->ink);
}

static void render_fill(model *scene, const item *self, const placement *place) {
    for (int y = place->clip.top; y < place->clip.bottom; y++) {
        for (int x = place->clip.left; x < place->clip.right; x++) {
            model_plot(scene, place, x - place->x, y - place->y, self->ink, 255);
        }
    }
}

static void create_group(model *scene, item *self) {
    gw_group_init(&self->real.group, self->box);
}

static void edit_group(model *scene, item *self) {
    self->scroll.x = (int16_t)model_random(scene, -10, 30);
    self->scroll.y = (int16_t)model_random(scene, -10, 30);
    gw_group_scroll(&self->real.group, self->scroll);
}

/* The custom node is a cursor of 5 by 9 at `scroll`. */
static gw_rect cursor_of(const item *self) {
    return (gw_rect){self->scroll.x, self->scroll.y, 5, 9};
}

static gw_status paint_cursor(void *context, gw_canvas *strip) {
    const item *self = context;
    gw_draw_fill(strip, cursor_of(self), self->real.node.ink);
    return GW_OK;
}

static void create_custom(model *scene, item *self) {
    gw_custom_init(&self->real.custom, self->box, paint_cursor, self);
}

static void edit_custom(model *scene, item *self) {
    gw_node_invalidate(&self->real.node, cursor_of(self));
    self->scroll.x = (int16_t)model_random(scene, -4, 40);
    self->scroll.y = (int16_t)model_random(scene, -4, 20);
    gw_node_invalidate(&self->real.node, cursor_of(self));
}

static void render_custom(model *scene, const item *self, const placement *place) {
    for (int i = 0; i < 5 * 9; i++) {
        model_plot(scene, place, self->scroll.x + i % 5, self->scroll.y + i / 5, self->ink, 255);
    }
}

/* `scroll` is where the box was when the shape was set. What the box is, the figure says. */
static void adopt_box(item *self) {
    self->box = self->real.node.box;
    self->scroll = (gw_point){self->box.x, self->box.y};
}

static void create_figure(model *scene, item *self) {
    self->shape = random_shape(&scene->seed, 100, 50);
    gw_figure_init(&self->real.figure, &self->shape, self->ink);
    adopt_box(self);
}

static void edit_figure(model *scene, item *self) {
    if (model_random(scene, 0, 2) == 0) {
        self->shape = random_shape(&scene->seed, 100, 50);
    }
    self->shape.points[1].x = (int16_t)(self->shape.points[1].x ^ model_random(scene, 0, 3));
    self->shape.rect.width = (int16_t)(self->shape.rect.width ^ model_random(scene, 0, 3));
    self->shape.sweep = (int16_t)(self->shape.sweep ^ model_random(scene, 0, 15));
    gw_figure_set(&self->real.figure, &self->shape);
    adopt_box(self);
}

static void render_figure(model *scene, const item *self, const placement *place) {
    for (int y = place->clip.top - place->y; y < place->clip.bottom - place->y; y++) {
        for (int x = place->clip.left - place->x; x < place->clip.right - place->x; x++) {
            if (shape_covers(&self->shape, x + self->scroll.x, y + self->scroll.y)) {
                model_plot(scene, place, x, y, self->ink, 255);
            }
        }
    }
}

static gw_bitmap noise_bitmap(model *scene) {
    gw_bitmap bitmap = {.pixels = scene->fonts->noise[0].pixels + model_random(scene, 0, 999)};
    bitmap.width = (int16_t)model_random(scene, 0, 40);
    bitmap.height = (int16_t)model_random(scene, 0, 24);
    bitmap.packing = (uint8_t)model_random(scene, GW_PACKING_PAGES, GW_PACKING_GREY8);
    return bitmap;
}

static void edit_image(model *scene, item *self) {
    self->bitmap = noise_bitmap(scene);
    self->mask = model_random(scene, 0, 1) == 0 ? noise_bitmap(scene) : (gw_bitmap){0};
    self->box.width = self->bitmap.width;
    self->box.height = self->bitmap.height;
    gw_image_set(&self->real.image, &self->bitmap, self->mask.pixels != NULL ? &self->mask : NULL);
}

static void create_image(model *scene, item *self) {
    gw_image_init(&self->real.image, NULL, NULL, (gw_point){self->box.x, self->box.y});
    edit_image(scene, self);
}

static void render_image(model *scene, const item *self, const placement *place) {
    const gw_bitmap *mask = &self->mask;
    for (int i = 0; i < self->bitmap.width * self->bitmap.height; i++) {
        int x = i % self->bitmap.width;
        int y = i / self->bitmap.width;
        bool is_opaque = x < mask->width && y < mask->height && naive_pixel(mask, x, y) >= 128;
        if (is_opaque && self->ink != GW_INK_INVERT) {
            gw_ink under = self->ink == GW_INK_CLEAR ? GW_INK_SET : GW_INK_CLEAR;
            model_plot(scene, place, x, y, under, 255);
        }
        if (is_opaque || mask->pixels == NULL) {
            model_plot(scene, place, x, y, self->ink, naive_pixel(&self->bitmap, x, y));
        }
    }
}

static const item_kind fill_kind = {create_fill, NULL, render_fill, NULL};
static const item_kind group_kind = {create_group, edit_group, NULL, NULL};
static const item_kind custom_kind = {create_custom, edit_custom, render_custom, NULL};
static const item_kind figure_kind = {create_figure, edit_figure, render_figure, NULL};
static const item_kind image_kind = {create_image, edit_image, render_image, NULL};

const item_kind *const model_kinds[] = {&label_kind, &fill_kind,    &group_kind,  &label_kind,
                                        &group_kind, &custom_kind,  &label_kind,  &figure_kind,
                                        &image_kind, &marquee_kind, &console_kind};
const size_t model_kind_count = sizeof model_kinds / sizeof(const item_kind *);
