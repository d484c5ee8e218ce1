/* One label as wide as its text, laid out once and drawn in up to two places. */
#include <glyphwire/marquee.h>

#include "render/scene/part.h"

#define DEFAULT_SPEED 30U
#define MS_PER_SECOND UINT32_C(1000)

/* Together they keep a round within 16 bits. */
#define TEXT_WIDTH_MAX 32000
#define GAP_MAX 512

static bool is_running(const gw_marquee *marquee) {
    return marquee->text_width > marquee->node.box.width;
}

/* The pixels that the text travels until it looks as it did. */
static int32_t round_length(const gw_marquee *marquee) {
    return marquee->text_width + gw_min(2 * (int32_t)marquee->label.font->line_height, GAP_MAX);
}

/* The left end of the text when it has travelled so far. */
static int32_t position(const gw_marquee *marquee, int32_t travelled) {
    return marquee->right_to_left
               ? (int32_t)marquee->node.box.width - marquee->text_width + travelled
               : -travelled;
}

static void place_label(gw_marquee *marquee, int32_t travelled) {
    int32_t x = gw_max(position(marquee, travelled), INT16_MIN);
    marquee->label.node.box.x = (int16_t)gw_min(x, INT16_MAX);
}

static gw_status draw_marquee(gw_node *node, const gw_canvas *canvas) {
    gw_marquee *marquee = (gw_marquee *)node;
    gw_status status = gw_part_draw(&marquee->label, node, canvas);
    if (status == GW_OK && marquee->travelled != 0) {
        place_label(marquee, marquee->travelled - round_length(marquee));
        status = gw_part_draw(&marquee->label, node, canvas);
        place_label(marquee, marquee->travelled);
    }
    return status;
}

static gw_edges ink_of(const gw_label *label) {
    gw_edges ink = {0, 0, label->node.box.width, label->node.box.height};
    label->node.type->extent(&label->node, &ink);
    return ink;
}

static void marquee_extent(const gw_node *node, gw_edges *extent) {
    gw_edges ink = ink_of(&((const gw_marquee *)node)->label);
    extent->top = ink.top;
    extent->bottom = ink.bottom;
}

static void rewind_text(gw_marquee *marquee) {
    marquee->travelled = 0;
    marquee->clock_known = false;
    place_label(marquee, 0);
}

static void marquee_resized(gw_node *node) {
    gw_marquee *marquee = (gw_marquee *)node;
    gw_node_set_box(&marquee->label.node, (gw_rect){0, 0, GW_UNBOUNDED, node->box.height});
    rewind_text(marquee);
    /* With no height, or while the font was busy, nothing was laid out. */
    if (marquee->text_width == 0 || gw_label_is_due(&marquee->label)) {
        marquee->measured = false;
        (void)gw_node_request_layout(node);
    }
}

/* Finds the text's width and direction, and puts it at its start. Fails as the font does. */
GW_NOINLINE gw_status measure(gw_marquee *marquee) {
    gw_layout layout;
    gw_label_start_layout(&marquee->label, &layout);
    if (gw_layout_next_line(&layout)) {
        (void)gw_layout_fit(&layout, NULL);
    }
    marquee->measured = layout.status == GW_OK;
    if (!marquee->measured) {
        (void)gw_node_request_layout(&marquee->node);
        return (gw_status)layout.status;
    }
    int16_t old_x = marquee->label.node.box.x;
    bool was_on_its_way = marquee->travelled != 0;
    marquee->text_width = (int16_t)gw_min(layout.line_width, TEXT_WIDTH_MAX);
    marquee->right_to_left = layout.is_right_to_left;
    rewind_text(marquee);
    /* Text that stays in place needs only the label's own damage, glyph by glyph. */
    if (was_on_its_way || marquee->label.node.box.x != old_x) {
        gw_node_invalidate(&marquee->node, (gw_rect){0, 0, GW_UNBOUNDED, GW_UNBOUNDED});
    }
    return GW_OK;
}

static gw_status lay_out_marquee(gw_node *node) {
    gw_marquee *marquee = (gw_marquee *)node;
    if (gw_label_is_due(&marquee->label)) {
        marquee->measured = false;
    }
    gw_status status = gw_node_lay_out(&marquee->label.node);
    return status != GW_OK || marquee->measured ? status : measure(marquee);
}

/* Follows a change of the label. Returns as gw_label_set() does. */
GW_INLINE gw_status settle(gw_marquee *marquee, bool is_due) {
    gw_label *label = &marquee->label;
    gw_status status = is_due ? gw_label_lay_out(label, NULL) : gw_status_of_notes(label->notes);
    gw_status failure = marquee->measured || gw_label_is_due(label) ? GW_OK : measure(marquee);
    return failure != GW_OK ? failure : status;
}

void gw_marquee_init(gw_marquee *marquee, const gw_marquee_config *config) {
    static const gw_node_type marquee_type = {.draw = draw_marquee,
                                              .extent = marquee_extent,
                                              .resized = marquee_resized,
                                              .lay_out = lay_out_marquee};
    memset(marquee, 0, sizeof *marquee);
    gw_node_init(&marquee->node, &marquee_type, config->box);
    marquee->style = (gw_style){.language = config->language, .max_lines = 1, .no_wrap = true};
    marquee->pixels_per_second =
        config->pixels_per_second != 0U ? config->pixels_per_second : DEFAULT_SPEED;
    marquee->pause_ms = config->pause_ms;
    marquee->measured = true;
    gw_label_init(&marquee->label, config->font, (gw_rect){0, 0, GW_UNBOUNDED, config->box.height},
                  config->memory, config->memory_size);
    (void)gw_label_set_style(&marquee->label, &marquee->style);
    gw_part_attach(&marquee->label, &marquee->holder);
}

/* As gw_label_store(). A text that is cut is judged by what is kept, and so is equal to itself. */
GW_NOINLINE bool store(gw_marquee *marquee, const char *string) {
    const char *kept = gw_label_string(&marquee->label);
    size_t old_length = marquee->label.length;
    size_t same = 0;
    while (string != NULL && same < old_length && string[same] == kept[same]) {
        same++;
    }
    bool was_due = gw_label_is_due(&marquee->label);
    bool is_due = gw_label_store(&marquee->label, string, SIZE_MAX, &(gw_edit){0});
    if (same != old_length || marquee->label.length != old_length || was_due) {
        marquee->measured = false;
    }
    return is_due;
}

gw_status gw_marquee_set(gw_marquee *marquee, const char *string) {
    return settle(marquee, store(marquee, string));
}

gw_status gw_marquee_set_font(gw_marquee *marquee, gw_font *font, const char *language) {
    /* The width and the gap that placed the second copy of the text are about to change. */
    gw_node_damage_all(&marquee->node);
    marquee->style.language = language;
    gw_label_clear(&marquee->label);
    marquee->label.font = font;
    marquee->measured = false;
    return settle(marquee, true);
}

void gw_marquee_tick(gw_marquee *marquee, uint32_t now_ms) {
    if (!marquee->measured) {
        (void)lay_out_marquee(&marquee->node);
    }
    if (!marquee->measured || marquee->text_width == 0 || !is_running(marquee)) {
        return;
    }
    if (!marquee->clock_known) {
        marquee->clock_known = true;
        marquee->round_start_ms = now_ms;
    }
    uint32_t speed = marquee->pixels_per_second;
    uint32_t moving_ms = ((uint32_t)round_length(marquee) * MS_PER_SECOND + speed - 1U) / speed;
    uint32_t elapsed =
        gw_elapsed(marquee->round_start_ms, now_ms) % (marquee->pause_ms + moving_ms);
    marquee->round_start_ms = now_ms - elapsed;
    elapsed = elapsed > marquee->pause_ms ? elapsed - marquee->pause_ms : 0U;
    int16_t travelled = (int16_t)(elapsed * speed / MS_PER_SECOND);
    if (travelled != marquee->travelled) {
        marquee->travelled = travelled;
        place_label(marquee, travelled);
        gw_node_damage_all(&marquee->node);
    }
}
