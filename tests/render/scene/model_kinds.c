/* Each kind of node: how to make it, change it, and render it naively. */
#include "tests/render/scene/model.h"

#include "tests/render/raster/naive.h"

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

void model_init_text(model *scene) {
    noise_font_init(&scene->fonts[0], scene->seed + 1, GW_PACKING_PAGES, true);
    noise_font_init(&scene->fonts[1], scene->seed + 2, GW_PACKING_PAGES, false);
    noise_font_init(&scene->fonts[2], scene->seed + 3, GW_PACKING_GREY4, false);
    scene->spans[0] =
        (gw_span){.start = 1, .end = 4, .inverse = true, .font = &scene->fonts[1].font};
    scene->spans[1] = (gw_span){.start = 3, .end = 9, .underline = true};
    scene->styles[2] = (gw_style){.align = GW_ALIGN_END, .no_wrap = true};
    scene->styles[3] = (gw_style){.align = GW_ALIGN_CENTER, .vertical_align = GW_ALIGN_CENTER};
    scene->styles[4] = (gw_style){.scale = 2, .ellipsis = true};
    scene->styles[5] = (gw_style){.spans = scene->spans, .span_count = 2, .letter_spacing = 1};
    scene->styles[6] = (gw_style){.direction = GW_DIRECTION_RTL, .line_spacing = -3};
}

/* Mostly small changes to plain text, as on real screens. */
void model_edit_text(model *scene, char *text) {
    static const char *const plain[] = {"0", "1", "7", "a", "W", " ", ".", "é", "Ж", "温", "度"};
    static const char *const awkward[] = {"\n", "?", "ب", "א", "\xCC\x81", "\xFF", "\t", "😀"};
    size_t length = strlen(text);
    size_t from =
        gw_text_previous_cluster(text, length, (size_t)model_random(scene, 0, (int)length + 1));
    size_t to = model_random(scene, 0, 2) == 0 ? from : gw_text_next_cluster(text, length, from);
    const char *piece = model_random(scene, 0, 24) == 0
                            ? awkward[model_random(scene, 0, COUNT(awkward) - 1)]
                            : plain[model_random(scene, 0, COUNT(plain) - 1)];
    if (length > MODEL_TEXT || model_random(scene, 0, 19) == 0) {
        to = length;
    }
    char edited[MODEL_TEXT * 4];
    (void)snprintf(edited, sizeof edited, "%.*s%s%s", (int)from, text,
                   model_random(scene, 0, 7) == 0 ? "" : piece, text + to);
    memcpy(text, edited, sizeof edited);
}

static void assert_is_set(gw_status status) {
    assert_true(status == GW_OK || status == GW_ERR_NO_GLYPH);
}

static void create_label(model *scene, item *self) {
    self->font = &scene->fonts[0].font;
    (void)snprintf(self->text, sizeof self->text, "12:%d 温", model_random(scene, 0, 99));
    gw_label_init(&self->real.label, self->font, self->box, self->memory + 1,
                  sizeof self->memory - 1);
    assert_is_set(gw_label_set(&self->real.label, self->text));
}

static void edit_label(model *scene, item *self) {
    int choice = model_random(scene, 0, 15);
    if (choice == 0) {
        self->font = &scene->fonts[model_random(scene, 0, COUNT(scene->fonts) - 1)].font;
        assert_is_set(gw_label_set_font(&self->real.label, self->font));
    } else if (choice == 1) {
        self->style = &scene->styles[model_random(scene, 0, COUNT(scene->styles) - 1)];
        assert_is_set(gw_label_set_style(&self->real.label, self->style));
    } else {
        for (int i = model_random(scene, 1, 2); i > 0; i--) {
            model_edit_text(scene, self->text);
        }
        assert_is_set(gw_label_set(&self->real.label, self->text));
    }
    assert_string_equal(gw_label_string(&self->real.label), self->text);
}

typedef struct text_renderer {
    model *scene;
    const placement *place;
    gw_ink ink;
} text_renderer;

static gw_status render_piece(void *context, const gw_piece *piece) {
    const text_renderer *self = context;
    int width = piece->glyph.width;
    int height = piece->glyph.height;
    gw_bitmap bitmap = {0};
    if (piece->kind == GW_PIECE_GLYPH) {
        assert_ok(gw_piece_bitmap(piece, &bitmap));
    }
    for (int i = 0; i < width * piece->scale * height * piece->scale; i++) {
        int x = i % (width * piece->scale);
        int y = i / (width * piece->scale);
        int column = x / piece->scale;
        int row = y / piece->scale;
        bool is_inner = column > 0 && column < width - 1 && row > 0 && row < height - 1;
        int coverage = piece->kind == GW_PIECE_MISSING && is_inner ? 0 : 255;
        model_plot(self->scene, self->place, piece->x + x, piece->y + y,
                   piece->kind == GW_PIECE_INVERSE ? GW_INK_INVERT : self->ink,
                   bitmap.pixels != NULL ? naive_pixel(&bitmap, column, row) : coverage);
    }
    return GW_OK;
}

/* A fresh layout with an empty span, which keeps it off the fast path that labels take. */
void model_render_text(model *scene, const item *self, const placement *place, const char *string,
                       gw_rect box) {
    static const gw_span nothing = {0};
    gw_style style = self->style != NULL ? *self->style : (gw_style){0};
    if (style.span_count == 0) {
        style.spans = &nothing;
        style.span_count = 1;
    }
    gw_text text = {.string = string, .font = self->font, .style = &style, .box = box};
    assert_is_set(gw_text_visit(&text, render_piece, &(text_renderer){scene, place, self->ink}));
}

static void render_label(model *scene, const item *self, const placement *place) {
    model_render_text(scene, self, place, self->text,
                      (gw_rect){0, 0, self->box.width, self->box.height});
}

static const item_kind fill_kind = {create_fill, NULL, render_fill, NULL};
static const item_kind group_kind = {create_group, edit_group, NULL, NULL};
static const item_kind custom_kind = {create_custom, edit_custom, render_custom, NULL};
static const item_kind label_kind = {create_label, edit_label, render_label, NULL};

const item_kind *const model_kinds[] = {&label_kind, &fill_kind,    &group_kind,  &label_kind,
                                        &group_kind, &custom_kind,  &label_kind,  &figure_kind,
                                        &image_kind, &marquee_kind, &console_kind};
const size_t model_kind_count = sizeof model_kinds / sizeof(const item_kind *);
