/* A widget whose text Glyphwire lays out. It keeps no pixels and no layout between frames. */
#include "mask.h"

#if GW_LV_IS_SUPPORTED

#include <lvgl_private.h>

#include <string.h>

typedef struct label {
    lv_obj_t object;
    gw_font *font;
    const gw_style *style;
    char *text;
    gw_lv_masks masks;
} label;

static int32_t clamp(int32_t value, int32_t low, int32_t high) {
    return value < low ? low : value > high ? high : value;
}

static gw_status note_direction(void *right_to_left, const gw_piece *piece) {
    *(bool *)right_to_left = piece->line->right_to_left;
    return GW_ERR_LIMIT; /* The first line is enough. */
}

/* LVGL aligns to a side, and Glyphwire to where a paragraph starts or ends. */
static gw_align align_of(const gw_text *text, lv_text_align_t align) {
    if (align == LV_TEXT_ALIGN_AUTO || align == LV_TEXT_ALIGN_CENTER) {
        return align == LV_TEXT_ALIGN_AUTO ? (gw_align)text->style->align : GW_ALIGN_CENTER;
    }
    bool right_to_left = false;
    (void)gw_text_visit(text, note_direction, &right_to_left);
    return right_to_left == (align == LV_TEXT_ALIGN_RIGHT) ? GW_ALIGN_START : GW_ALIGN_END;
}

static int8_t spacing_of(int32_t lvgl_spacing, int8_t own) {
    return (int8_t)(lvgl_spacing != 0 ? clamp(lvgl_spacing, INT8_MIN, INT8_MAX) : own);
}

/* `style` is where the result keeps its style. */
static gw_text text_of(const label *self, gw_rect box, gw_style *style) {
    const lv_obj_t *object = &self->object;
    *style = self->style != NULL ? *self->style : (gw_style){0};
    style->letter_spacing =
        spacing_of(lv_obj_get_style_text_letter_space(object, LV_PART_MAIN), style->letter_spacing);
    style->line_spacing =
        spacing_of(lv_obj_get_style_text_line_space(object, LV_PART_MAIN), style->line_spacing);
    if (lv_obj_get_style_base_dir(object, LV_PART_MAIN) == LV_BASE_DIR_RTL) {
        style->direction = GW_DIRECTION_RTL;
    }
    return (gw_text){
        .string = gw_lv_label_get_text(object), .font = self->font, .style = style, .box = box};
}

/* The width to wrap at. One that follows the text is limited only by `max_width`. */
static int16_t room_of(const lv_obj_t *object) {
    int32_t room = lv_obj_get_content_width(object);
    if (lv_obj_get_style_width(object, LV_PART_MAIN) == LV_SIZE_CONTENT && !object->w_layout) {
        int32_t most = lv_obj_get_style_max_width(object, LV_PART_MAIN);
        if (LV_COORD_IS_PCT(most)) {
            most = lv_pct_to_px(most, lv_obj_get_content_width(lv_obj_get_parent(object)));
        }
        room += most - lv_obj_get_width(object);
    }
    return (int16_t)clamp(room, 1, GW_UNBOUNDED);
}

static gw_status measure(const label *self, gw_text_metrics *metrics) {
    gw_style style;
    const gw_text text = text_of(self, (gw_rect){.width = room_of(&self->object)}, &style);
    *metrics = (gw_text_metrics){0};
    return gw_text_measure(&text, metrics);
}

static void draw(label *self, lv_layer_t *layer) {
    lv_area_t box;
    lv_area_t part;
    lv_obj_get_content_coords(&self->object, &box);
    lv_draw_label_dsc_t look;
    lv_draw_label_dsc_init(&look);
    look.base.layer = layer;
    lv_obj_init_draw_label_dsc(&self->object, LV_PART_MAIN, &look);
    if (look.opa <= LV_OPA_MIN || !lv_area_intersect(&part, &box, &layer->_clip_area)) {
        return;
    }
    lv_display_t *display = lv_obj_get_display(&self->object);
    if (self->masks.display != display) {
        gw_lv_masks_follow(&self->masks, display);
    }
    gw_style style;
    const gw_text text =
        text_of(self,
                (gw_rect){(int16_t)box.x1, (int16_t)box.y1, (int16_t)lv_area_get_width(&box),
                          (int16_t)lv_area_get_height(&box)},
                &style);
    style.align =
        (uint8_t)align_of(&text, lv_obj_get_style_text_align(&self->object, LV_PART_MAIN));
    gw_status status = gw_lv_masks_draw(&self->masks, layer, &text, &part, &look);
    if (status != GW_OK && status != GW_ERR_NO_GLYPH) {
        LV_LOG_WARN("%s", gw_status_message(status));
    }
}

static void refresh(lv_obj_t *object) {
    lv_obj_invalidate(object);
    (void)lv_obj_refresh_self_size(object);
}

static void on_event(const lv_obj_class_t *kind, lv_event_t *event) {
    if (lv_obj_event_base(kind, event) != LV_RESULT_OK) {
        return;
    }
    label *self = lv_event_get_current_target(event);
    lv_event_code_t code = lv_event_get_code(event);
    if (code == LV_EVENT_DRAW_MAIN) {
        draw(self, lv_event_get_layer(event));
    } else if (code == LV_EVENT_STYLE_CHANGED || code == LV_EVENT_SIZE_CHANGED) {
        refresh(&self->object);
    } else if (code == LV_EVENT_GET_SELF_SIZE) {
        lv_point_t *size = lv_event_get_param(event);
        gw_text_metrics metrics;
        (void)measure(self, &metrics);
        size->x = clamp(metrics.width, size->x, INT32_MAX);
        size->y = clamp(metrics.height, size->y, INT32_MAX);
    }
}

static void destroy(const lv_obj_class_t *kind, lv_obj_t *object) {
    (void)kind;
    label *self = (label *)object;
    gw_lv_masks_follow(&self->masks, NULL);
    lv_free(self->text);
}

static const lv_obj_class_t label_class = {.base_class = &lv_obj_class,
                                           .destructor_cb = destroy,
                                           .event_cb = on_event,
                                           .name = "gw_lv_label",
                                           .width_def = LV_SIZE_CONTENT,
                                           .height_def = LV_SIZE_CONTENT,
                                           .instance_size = sizeof(label)};

lv_obj_t *gw_lv_label_create(lv_obj_t *parent, gw_font *font) {
    lv_obj_t *object = lv_obj_class_create_obj(&label_class, parent);
    if (object != NULL) {
        ((label *)object)->font = font;
        lv_obj_class_init_obj(object);
        /* As for LVGL's own label, so that a press on it reaches its button. */
        lv_obj_remove_flag(object, LV_OBJ_FLAG_CLICKABLE);
        lv_obj_remove_flag(object, LV_OBJ_FLAG_SCROLLABLE);
    }
    return object;
}

gw_status gw_lv_label_set_text(lv_obj_t *object, const char *text) {
    label *self = (label *)object;
    text = text != NULL ? text : "";
    if (strcmp(text, gw_lv_label_get_text(object)) != 0) {
        size_t size = strlen(text) + 1U;
        char *copy = lv_malloc(size);
        if (copy == NULL) {
            return GW_ERR_MEMORY;
        }
        memcpy(copy, text, size);
        lv_free(self->text);
        self->text = copy;
        refresh(object);
    }
    gw_text_metrics metrics;
    return measure(self, &metrics);
}

const char *gw_lv_label_get_text(const lv_obj_t *object) {
    const label *self = (const label *)object;
    return self->text != NULL ? self->text : "";
}

void gw_lv_label_set_font(lv_obj_t *object, gw_font *font) {
    ((label *)object)->font = font;
    refresh(object);
}

void gw_lv_label_set_style(lv_obj_t *object, const gw_style *style) {
    ((label *)object)->style = style;
    refresh(object);
}

#endif
