/* Figures, images, marquees and consoles in the model. */
#include "tests/render/scene/model.h"

#include "tests/render/raster/naive.h"
#include "tests/render/raster/shape_model.h"

#define MARQUEE_PAUSE_MS 100
#define MARQUEE_MS_A_PIXEL 10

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
    gw_bitmap bitmap = {.pixels = scene->fonts[0].pixels + model_random(scene, 0, 999)};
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

static void restart_marquee(item *self) {
    self->running_ms = -1;
}

static void create_marquee(model *scene, item *self) {
    static const gw_style one_line = {.max_lines = 1, .no_wrap = true};
    self->font = &scene->fonts[model_random(scene, 0, 2)].font;
    self->style = &one_line;
    self->now_ms = UINT32_MAX - 1000;
    gw_marquee_init(&self->real.marquee,
                    &(gw_marquee_config){self->font, NULL, self->box, self->memory,
                                         sizeof self->memory, 1000 / MARQUEE_MS_A_PIXEL,
                                         MARQUEE_PAUSE_MS});
    (void)snprintf(self->text, sizeof self->text, "%s 12:34 温度 ok",
                   model_random(scene, 0, 1) == 0 ? "aW" : "אב");
    assert_ok(gw_marquee_set(&self->real.marquee, self->text));
    restart_marquee(self);
}

static void edit_marquee(model *scene, item *self) {
    if (model_random(scene, 0, 5) == 0) {
        char before[sizeof self->text];
        memcpy(before, self->text, sizeof before);
        model_edit_text(scene, self->text);
        self->running_ms = strcmp(before, self->text) == 0 ? self->running_ms : -1;
        (void)gw_marquee_set(&self->real.marquee, self->text);
        return;
    }
    int step = model_random(scene, 0, 500);
    self->now_ms += (uint32_t)step;
    self->running_ms = self->running_ms < 0 ? 0 : self->running_ms + step;
    gw_marquee_tick(&self->real.marquee, self->now_ms);
}

static gw_status keep_line(void *context, const gw_piece *piece) {
    *(gw_line *)context = *piece->line;
    return GW_OK;
}

static void render_marquee(model *scene, const item *self, const placement *place) {
    gw_line line = {0};
    (void)gw_text_visit(&(gw_text){.string = self->text, .font = self->font, .style = self->style},
                        keep_line, &line);
    int length = line.width + 2 * self->font->line_height;
    int moving_ms =
        self->running_ms % (MARQUEE_PAUSE_MS + length * MARQUEE_MS_A_PIXEL) - MARQUEE_PAUSE_MS;
    int travelled =
        line.width > self->box.width && moving_ms > 0 ? moving_ms / MARQUEE_MS_A_PIXEL : 0;
    for (int copy = 0; copy < (travelled > 0 ? 2 : 1); copy++) {
        int offset = travelled - copy * length;
        placement text = *place;
        text.x += line.right_to_left ? self->box.width - line.width + offset : -offset;
        text.clip.left = text.clip.left > text.x ? text.clip.left : text.x;
        model_render_text(scene, self, &text, self->text, (gw_rect){0});
    }
}

static void create_console(model *scene, item *self) {
    self->font = &scene->fonts[model_random(scene, 0, 2)].font;
    self->style = &scene->styles[2]; /* It does not wrap, so a text is a line. */
    self->line_room = self->box.height < 16 ? 1 : self->box.height / 16;
    gw_console_config config = {self->font, self->style, self->box, self->memory + 1,
                                sizeof self->memory - 1};
    assert_ok(gw_console_init(&self->real.console, &config));
}

static void edit_console(model *scene, item *self) {
    if (model_random(scene, 0, 11) == 0) {
        self->line_count = 0;
        gw_console_clear(&self->real.console);
        return;
    }
    if (self->line_count == self->line_room) {
        memmove(self->lines[0], self->lines[1], (size_t)--self->line_count * sizeof self->text);
    }
    model_edit_text(scene, self->text);
    self->text[strcspn(self->text, "\n")] = '\0';
    memcpy(self->lines[self->line_count++], self->text, sizeof self->text);
    (void)gw_console_print(&self->real.console, self->text);
}

static void render_console(model *scene, const item *self, const placement *place) {
    for (int i = 0; i < self->line_count; i++) {
        model_render_text(scene, self, place, self->lines[i],
                          (gw_rect){0, (int16_t)(16 * i), self->box.width, 0});
    }
}

const item_kind figure_kind = {create_figure, edit_figure, render_figure, NULL};
const item_kind image_kind = {create_image, edit_image, render_image, NULL};
const item_kind marquee_kind = {create_marquee, edit_marquee, render_marquee, restart_marquee};
const item_kind console_kind = {create_console, edit_console, render_console, NULL};
