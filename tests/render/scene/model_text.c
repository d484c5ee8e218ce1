/* Labels, marquees and consoles in the model. Their text is laid out afresh for each picture. */
#include "tests/render/scene/model.h"

#include "tests/render/raster/naive.h"

#define MARQUEE_PAUSE_MS 100
#define MARQUEE_MS_A_PIXEL 10

void model_init_text(model *scene) {
    scene->spans[0] =
        (gw_span){.start = 1, .end = 4, .inverse = true, .font = scene->fonts->all[1].tested};
    scene->spans[1] =
        (gw_span){.start = 3, .end = 9, .underline = true, .color = GW_RGB(250, 120, 30)};
    scene->styles[2] = (gw_style){.align = GW_ALIGN_END, .no_wrap = true};
    scene->styles[3] = (gw_style){.align = GW_ALIGN_CENTER, .vertical_align = GW_ALIGN_CENTER};
    scene->styles[4] = (gw_style){.scale = 2, .ellipsis = true};
    scene->styles[5] = (gw_style){.spans = scene->spans, .span_count = 2, .letter_spacing = 1};
    scene->styles[6] = (gw_style){.direction = GW_DIRECTION_RTL, .line_spacing = -3};
}

static const model_font *random_font(model *scene) {
    return &scene->fonts->all[model_random(scene, 0, MODEL_FONTS - 1)];
}

static const char *random_word(model *scene, const model_font *font) {
    static const char *const awkward[] = {"\n", "\n", "?", "ب", "א", "\xCC\x81", "\xFF", "\t", "😀"};
    int count = 0;
    while (font->words[count] != NULL) {
        count++;
    }
    return model_random(scene, 0, 24) == 0 ? awkward[model_random(scene, 0, COUNT(awkward) - 1)]
                                           : font->words[model_random(scene, 0, count - 1)];
}

/* Mostly small changes, as on real screens. */
static void edit_text(model *scene, item *self) {
    char *text = self->text;
    size_t length = strlen(text);
    size_t from =
        gw_text_previous_cluster(text, length, (size_t)model_random(scene, 0, (int)length + 1));
    size_t to = model_random(scene, 0, 2) == 0 ? from : gw_text_next_cluster(text, length, from);
    if (length > MODEL_TEXT || model_random(scene, 0, 19) == 0) {
        to = length;
    }
    char edited[sizeof self->text];
    (void)snprintf(edited, sizeof edited, "%.*s%s%s", (int)from, text,
                   model_random(scene, 0, 7) == 0 ? "" : random_word(scene, self->font), text + to);
    memcpy(text, edited, sizeof edited);
}

static void start_text(model *scene, item *self) {
    self->text[0] = '\0';
    for (int i = model_random(scene, 3, 24); i > 0; i--) {
        edit_text(scene, self);
    }
}

/* Any failure must be one that a font gave during this edit. Returns whether there was none. */
static bool check_status(const model *scene, gw_status status) {
    bool is_done = status == GW_OK || status == GW_ERR_NO_GLYPH;
    if (!is_done && (scene->fonts->faults.seen >> status & 1U) == 0) {
        fail_msg("no font gave %s", gw_status_name(status));
    }
    return is_done;
}

typedef struct text_renderer {
    model *scene;
    const placement *place;
    const item *item;
    int width, height; /* Of the upright text, if it is turned. */
} text_renderer;

static void plot_turned(const text_renderer *self, int x, int y, gw_ink ink, int coverage) {
    const int columns[] = {x, self->height - 1 - y, self->width - 1 - x, y};
    const int rows[] = {y, x, self->height - 1 - y, self->width - 1 - x};
    model_plot(self->scene, self->place, columns[self->item->rotation], rows[self->item->rotation],
               ink, coverage);
}

static gw_status render_piece(void *context, const gw_piece *piece) {
    text_renderer in_span = *(const text_renderer *)context;
    const text_renderer *self = &in_span;
    placement place = *self->place;
    if (piece->span != 0 && self->scene->spans[piece->span - 1].color != 0) {
        place.color = self->scene->spans[piece->span - 1].color;
    }
    in_span.place = &place;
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
        plot_turned(self, piece->x + x, piece->y + y,
                    piece->kind == GW_PIECE_INVERSE ? GW_INK_INVERT : self->item->ink,
                    bitmap.pixels != NULL ? naive_pixel(&bitmap, column, row) : coverage);
    }
    return GW_OK;
}

/* Renders text in the item's font, ink and rotation. `box` is that of the upright text. */
static void render_text(model *scene, const item *self, const placement *place, const char *string,
                        gw_rect box) {
    gw_span spans[] = {scene->spans[0], scene->spans[1]};
    spans[0].font = scene->fonts->all[1].sound;
    gw_style style = self->style != NULL ? *self->style : (gw_style){0};
    style.spans = spans;
    gw_text text = {.string = string, .font = self->font->sound, .style = &style, .box = box};
    text_renderer renderer = {scene, place, self, box.width, box.height};
    if (box.width == GW_UNBOUNDED || box.height == GW_UNBOUNDED) {
        gw_text_metrics metrics;
        (void)gw_text_measure(&text, &metrics);
        renderer.width = box.width == GW_UNBOUNDED ? metrics.width : box.width;
        renderer.height = box.height == GW_UNBOUNDED ? metrics.height : box.height;
    }
    gw_status status = gw_text_visit(&text, render_piece, &renderer);
    assert_true(status == GW_OK || status == GW_ERR_NO_GLYPH);
}

/* Some labels have room for any text, but for few of its marks. */
static void create_label(model *scene, item *self) {
    size_t size = model_random(scene, 0, 3) == 0 ? sizeof self->text + 4 : sizeof self->memory - 1;
    self->font = random_font(scene);
    start_text(scene, self);
    gw_label_init(&self->real.label, self->font->tested, self->box, self->memory + 1, size);
    (void)check_status(scene, gw_label_set(&self->real.label, self->text));
}

static void edit_label(model *scene, item *self) {
    gw_label *label = &self->real.label;
    gw_status status;
    int choice = model_random(scene, 0, 17);
    if (choice == 0) {
        self->font = random_font(scene);
        status = gw_label_set_font(label, self->font->tested);
    } else if (choice == 1) {
        self->style = &scene->styles[model_random(scene, 0, COUNT(scene->styles) - 1)];
        status = gw_label_set_style(label, self->style);
    } else if (choice == 2) {
        self->rotation = model_random(scene, 0, 1) * model_random(scene, 1, 3);
        status = gw_label_set_rotation(label, (gw_rotation)self->rotation);
    } else if (choice == 3) {
        self->text[0] = '\0';
        status = gw_label_set(label, NULL);
    } else if (choice < 6) {
        start_text(scene, self);
        status = gw_label_set(label, self->text);
    } else {
        for (int i = model_random(scene, 1, 2); i > 0; i--) {
            edit_text(scene, self);
        }
        status = gw_label_set(label, self->text);
    }
    (void)check_status(scene, status);
    assert_string_equal(gw_label_string(label), self->text);
}

static void render_label(model *scene, const item *self, const placement *place) {
    gw_rect box = self->box;
    render_text(scene, self, place, self->text,
                self->rotation % 2 == 0 ? (gw_rect){0, 0, box.width, box.height}
                                        : (gw_rect){0, 0, box.height, box.width});
}

static void restart_marquee(item *self) {
    self->running_ms = -1;
}

static void create_marquee(model *scene, item *self) {
    static const gw_style one_line = {.max_lines = 1, .no_wrap = true};
    self->font = random_font(scene);
    self->style = &one_line;
    self->now_ms = UINT32_MAX - 1000;
    gw_marquee_init(&self->real.marquee,
                    &(gw_marquee_config){self->font->tested, NULL, self->box, self->memory,
                                         sizeof self->memory, 1000 / MARQUEE_MS_A_PIXEL,
                                         MARQUEE_PAUSE_MS});
    (void)snprintf(self->text, sizeof self->text, "%s 12:34 温度 ok",
                   model_random(scene, 0, 1) == 0 ? self->font->words[0] : "אב");
    (void)check_status(scene, gw_marquee_set(&self->real.marquee, self->text));
    restart_marquee(self);
}

static void edit_marquee(model *scene, item *self) {
    int choice = model_random(scene, 0, 17);
    if (choice == 0) {
        self->font = random_font(scene);
        restart_marquee(self);
        (void)check_status(scene,
                           gw_marquee_set_font(&self->real.marquee, self->font->tested, NULL));
    } else if (choice < 5) {
        char before[sizeof self->text];
        memcpy(before, self->text, sizeof before);
        edit_text(scene, self);
        self->running_ms = strcmp(before, self->text) == 0 ? self->running_ms : -1;
        (void)check_status(scene, gw_marquee_set(&self->real.marquee, self->text));
    } else {
        int step = model_random(scene, 0, 500);
        self->now_ms += (uint32_t)step;
        gw_marquee_tick(&self->real.marquee, self->now_ms);
        /* The first round starts with the first tick at which the font can be read. */
        if (self->running_ms >= 0 || scene->fonts->faults.seen == 0) {
            self->running_ms = self->running_ms < 0 ? 0 : self->running_ms + step;
        }
    }
}

static gw_status keep_line(void *context, const gw_piece *piece) {
    *(gw_line *)context = *piece->line;
    return GW_OK;
}

static void render_marquee(model *scene, const item *self, const placement *place) {
    gw_font *font = self->font->sound;
    gw_line line = {0};
    (void)gw_text_visit(&(gw_text){.string = self->text, .font = font, .style = self->style},
                        keep_line, &line);
    int length = line.width + 2 * font->line_height;
    int moving_ms =
        self->running_ms % (MARQUEE_PAUSE_MS + length * MARQUEE_MS_A_PIXEL) - MARQUEE_PAUSE_MS;
    int travelled =
        line.width > self->box.width && moving_ms > 0 ? moving_ms / MARQUEE_MS_A_PIXEL : 0;
    for (int copy = 0; copy < (travelled > 0 ? 2 : 1); copy++) {
        int offset = travelled - copy * length;
        placement text = *place;
        text.x += line.right_to_left ? self->box.width - line.width + offset : -offset;
        text.clip.left = text.clip.left > text.x ? text.clip.left : text.x;
        render_text(scene, self, &text, self->text, (gw_rect){0});
    }
}

static void create_console(model *scene, item *self) {
    self->font = random_font(scene);
    self->style = &scene->styles[2]; /* It does not wrap, so a text is a line. */
    int line_height = self->font->sound->line_height;
    if (self->box.height > MODEL_LINES * line_height) {
        self->box.height = (int16_t)(MODEL_LINES * line_height);
    }
    self->line_room = self->box.height < line_height ? 1 : self->box.height / line_height;
    gw_console_config config = {self->font->tested, self->style, self->box, self->memory + 1,
                                sizeof self->memory - 1};
    assert_ok(gw_console_init(&self->real.console, &config));
}

static void edit_console(model *scene, item *self) {
    if (model_random(scene, 0, 11) == 0) {
        self->line_count = 0;
        gw_console_clear(&self->real.console);
        return;
    }
    edit_text(scene, self);
    self->text[strcspn(self->text, "\n")] = '\0';
    if (!check_status(scene, gw_console_print(&self->real.console, self->text))) {
        return;
    }
    if (self->line_count == self->line_room) {
        memmove(self->lines[0], self->lines[1], (size_t)--self->line_count * sizeof self->text);
    }
    memcpy(self->lines[self->line_count++], self->text, sizeof self->text);
}

static void render_console(model *scene, const item *self, const placement *place) {
    for (int i = 0; i < self->line_count; i++) {
        render_text(
            scene, self, place, self->lines[i],
            (gw_rect){0, (int16_t)(self->font->sound->line_height * i), self->box.width, 0});
    }
}

const item_kind label_kind = {create_label, edit_label, render_label, NULL};
const item_kind marquee_kind = {create_marquee, edit_marquee, render_marquee, restart_marquee};
const item_kind console_kind = {create_console, edit_console, render_console, NULL};
