#include "tests/ports/lvgl/stand_in.h"

#include "tests/support/test.h"

#include <malloc.h>

enum { STRIDE_ALIGN = 16, PALETTE_SIZE = 8, DIRECT_BAND_ROWS = 24, JUNK = 0xA5 };

stand_in_state stand_in;
const lv_obj_class_t lv_obj_class;

static lv_display_t the_display;
static lv_obj_t *the_object;
static lv_area_t dirty;
static bool is_dirty, is_rendering;

/* An image waits here until its band is complete, and then stays in the cache. */
static lv_draw_image_dsc_t task;
static lv_area_t task_area;
static const void *cached;

void *lv_malloc(size_t size) {
    if (stand_in.heap_limit != 0 && stand_in.heap_used + size > stand_in.heap_limit) {
        return NULL;
    }
    void *memory = malloc(size);
    stand_in.heap_used += malloc_usable_size(memory);
    if (stand_in.heap_used > stand_in.heap_peak) {
        stand_in.heap_peak = stand_in.heap_used;
    }
    return memset(memory, JUNK, size);
}

void lv_free(void *memory) {
    stand_in.heap_used -= malloc_usable_size(memory);
    free(memory);
}

void lv_memzero(void *memory, size_t size) {
    memset(memory, 0, size);
}

int32_t lv_area_get_width(const lv_area_t *area) {
    return area->x2 - area->x1 + 1;
}

int32_t lv_area_get_height(const lv_area_t *area) {
    return area->y2 - area->y1 + 1;
}

static int32_t larger(int32_t a, int32_t b) {
    return a > b ? a : b;
}

static int32_t smaller(int32_t a, int32_t b) {
    return a < b ? a : b;
}

bool lv_area_intersect(lv_area_t *out, const lv_area_t *a, const lv_area_t *b) {
    *out = (lv_area_t){larger(a->x1, b->x1), larger(a->y1, b->y1), smaller(a->x2, b->x2),
                       smaller(a->y2, b->y2)};
    return out->x1 <= out->x2 && out->y1 <= out->y2;
}

int32_t lv_pct_to_px(int32_t percent, int32_t whole) {
    return (percent - LV_PCT(0)) * whole / 100;
}

uint16_t lv_color_to_u16(lv_color_t color) {
    return (uint16_t)(color.red >> 3 << 11 | color.green >> 2 << 5 | color.blue >> 3);
}

static uint32_t stride_of(uint32_t width, lv_color_format_t format) {
    static const uint32_t bits[] = {8, 1, 8, 16, 16, 16, 24};
    return ((width * bits[format] + 7) / 8 + STRIDE_ALIGN - 1) / STRIDE_ALIGN * STRIDE_ALIGN;
}

lv_draw_buf_t *lv_draw_buf_create(uint32_t width, uint32_t height, lv_color_format_t format,
                                  uint32_t stride) {
    assert_true(width > 0 && height > 0 && stride == 0);
    stride = stride_of(width, format);
    uint32_t size = (format == LV_COLOR_FORMAT_RGB565A8 ? stride * 3 / 2 : stride) * height;
    lv_draw_buf_t *buffer = lv_malloc(sizeof *buffer + size);
    if (buffer != NULL) {
        *buffer = (lv_draw_buf_t){{format, width, height, stride}, size, (uint8_t *)(buffer + 1)};
    }
    return buffer;
}

void lv_draw_buf_destroy(lv_draw_buf_t *buffer) {
    assert_true(buffer != task.src && buffer != cached);
    lv_free(buffer);
}

void lv_draw_buf_flush_cache(const lv_draw_buf_t *buffer, const lv_area_t *area) {
    assert_non_null(buffer);
}

void lv_image_cache_drop(const void *source) {
    cached = cached == source ? NULL : cached;
}

void lv_draw_image_dsc_init(lv_draw_image_dsc_t *image) {
    *image = (lv_draw_image_dsc_t){.opa = 255};
}

void lv_draw_label_dsc_init(lv_draw_label_dsc_t *look) {
    *look = (lv_draw_label_dsc_t){.opa = 255};
}

void lv_draw_image(lv_layer_t *layer, const lv_draw_image_dsc_t *image, const lv_area_t *area) {
    const lv_draw_buf_t *source = image->src;
    assert_true(is_rendering && task.src == NULL);
    assert_int_equal(source->header.w, lv_area_get_width(area));
    assert_int_equal(source->header.h, lv_area_get_height(area));
    task = *image;
    task_area = *area;
}

/* Objects */

static void send(lv_obj_t *object, lv_event_code_t code, void *param) {
    object->kind->event_cb(object->kind, &(lv_event_t){code, object, param, NULL});
}

lv_obj_t *lv_obj_class_create_obj(const lv_obj_class_t *kind, lv_obj_t *parent) {
    assert_true(the_object == NULL && kind->base_class == &lv_obj_class);
    the_object = lv_malloc(kind->instance_size);
    if (the_object != NULL) {
        memset(the_object, 0, kind->instance_size);
        *the_object = (lv_obj_t){kind,
                                 parent,
                                 {0, 0, -1, -1},
                                 LV_OBJ_FLAG_CLICKABLE | LV_OBJ_FLAG_SCROLLABLE,
                                 .style = {kind->width_def, kind->height_def, LV_COORD_MAX,
                                           .color = {255, 255, 255}, .opa = 255}};
    }
    return the_object;
}

void lv_obj_class_init_obj(lv_obj_t *object) {
    send(object, LV_EVENT_STYLE_CHANGED, NULL);
}

void lv_obj_delete(lv_obj_t *object) {
    lv_obj_invalidate(object);
    object->kind->destructor_cb(object->kind, object);
    lv_free(object);
    the_object = NULL;
}

lv_result_t lv_obj_event_base(const lv_obj_class_t *kind, lv_event_t *event) {
    return LV_RESULT_OK;
}

void lv_obj_invalidate(const lv_obj_t *object) {
    lv_area_t area;
    assert_false(is_rendering);
    if (lv_area_intersect(&area, &object->coords, &the_display.screen.coords)) {
        dirty = !is_dirty ? area
                          : (lv_area_t){smaller(dirty.x1, area.x1), smaller(dirty.y1, area.y1),
                                        larger(dirty.x2, area.x2), larger(dirty.y2, area.y2)};
        is_dirty = true;
    }
}

bool lv_obj_refresh_self_size(lv_obj_t *object) {
    lv_point_t size = {0, 0};
    send(object, LV_EVENT_GET_SELF_SIZE, &size);
    int32_t sides = 2 * object->style.padding;
    int32_t most = object->style.max_width;
    most = LV_COORD_IS_PCT(most) ? lv_pct_to_px(most, lv_obj_get_width(object->parent)) : most;
    size.x = smaller(object->style.width == LV_SIZE_CONTENT ? size.x + sides : object->style.width,
                     most);
    size.y = object->style.height == LV_SIZE_CONTENT ? size.y + sides : object->style.height;
    lv_area_t *coords = &object->coords;
    if (size.x != lv_area_get_width(coords) || size.y != lv_area_get_height(coords)) {
        *coords =
            (lv_area_t){coords->x1, coords->y1, coords->x1 + size.x - 1, coords->y1 + size.y - 1};
        send(object, LV_EVENT_SIZE_CHANGED, NULL);
    }
    return true;
}

void lv_obj_set_width(lv_obj_t *object, int32_t width) {
    object->style.width = width;
    send(object, LV_EVENT_STYLE_CHANGED, NULL);
}

void lv_obj_get_content_coords(const lv_obj_t *object, lv_area_t *area) {
    const lv_area_t *outer = &object->coords;
    int32_t padding = object->style.padding;
    *area = (lv_area_t){outer->x1 + padding, outer->y1 + padding, outer->x2 - padding,
                        outer->y2 - padding};
}

void lv_obj_init_draw_label_dsc(lv_obj_t *object, int part, lv_draw_label_dsc_t *look) {
    assert_non_null(look->base.layer);
    look->color = object->style.color;
    look->opa = object->style.opa;
}

lv_display_t *lv_obj_get_display(const lv_obj_t *object) {
    return &the_display;
}

/* The display */

lv_display_t *lv_display_create(int32_t width, int32_t height) {
    the_display = (lv_display_t){.screen.coords = {0, 0, width - 1, height - 1}};
    dirty = the_display.screen.coords;
    is_dirty = true;
    return &the_display;
}

void lv_display_set_buffers(lv_display_t *display, void *first, void *second, uint32_t size,
                            lv_display_render_mode_t mode) {
    display->buffer = (lv_draw_buf_t){.data = first, .data_size = size};
    display->mode = mode;
}

void lv_display_add_event_cb(lv_display_t *display, lv_event_cb_t call, lv_event_code_t code,
                             void *user_data) {
    assert_true(display->listeners[code].call == NULL);
    display->listeners[code].call = call;
    display->listeners[code].user_data = user_data;
}

uint32_t lv_display_remove_event_cb_with_user_data(lv_display_t *display, lv_event_cb_t call,
                                                   void *user_data) {
    assert_true(display->listeners[LV_EVENT_FLUSH_START].call == call);
    assert_ptr_equal(display->listeners[LV_EVENT_FLUSH_START].user_data, user_data);
    display->listeners[LV_EVENT_FLUSH_START].call = NULL;
    return 1;
}

static void tell(lv_display_t *display, lv_event_code_t code) {
    if (display->listeners[code].call != NULL) {
        display->listeners[code].call(
            &(lv_event_t){code, display, NULL, display->listeners[code].user_data});
    }
}

/* The waiting image on black, as RGB565. */
static uint16_t pixel_at(int32_t x, int32_t y) {
    const lv_draw_buf_t *image = task.src;
    if (image == NULL || x < task_area.x1 || x > task_area.x2 || y < task_area.y1 ||
        y > task_area.y2) {
        return 0;
    }
    size_t stride = image->header.stride;
    uint16_t color = lv_color_to_u16(task.recolor);
    const uint8_t *opacities = image->data;
    x -= task_area.x1;
    y -= task_area.y1;
    if (image->header.cf == LV_COLOR_FORMAT_RGB565A8) {
        memcpy(&color, image->data + y * stride + 2 * x, 2);
        opacities += stride * image->header.h;
        stride /= 2;
    }
    int opacity = opacities[y * stride + x] * task.opa / 255;
    return (uint16_t)((color >> 11) * opacity / 255 << 11 | (color >> 5 & 63) * opacity / 255 << 5 |
                      (color & 31) * opacity / 255);
}

static void store(const lv_display_t *display, int32_t x, int32_t y, uint16_t pixel) {
    uint8_t *row = display->buffer.data + y * display->buffer.header.stride;
    bool is_swapped = display->format == LV_COLOR_FORMAT_RGB565_SWAPPED;
    if (display->format == LV_COLOR_FORMAT_I1) {
        uint8_t *byte = row + PALETTE_SIZE + x / 8;
        *byte = (uint8_t)(pixel != 0 ? *byte | 0x80 >> x % 8 : *byte & ~(0x80 >> x % 8));
    } else if (display->format == LV_COLOR_FORMAT_L8) {
        row[x] = (uint8_t)((pixel >> 5 & 63) * 255 / 63);
    } else {
        row[2 * x + is_swapped] = (uint8_t)pixel;
        row[2 * x + !is_swapped] = (uint8_t)(pixel >> 8);
    }
}

static void render_band(lv_display_t *display, lv_area_t band) {
    const lv_area_t *shape =
        display->mode == LV_DISPLAY_RENDER_MODE_PARTIAL ? &band : &display->screen.coords;
    display->buffer.header.w = (uint16_t)lv_area_get_width(shape);
    display->buffer.header.h = (uint16_t)lv_area_get_height(shape);
    display->buffer.header.stride = (uint16_t)stride_of(display->buffer.header.w, display->format);
    if (the_object != NULL) {
        send(the_object, LV_EVENT_DRAW_MAIN, &(lv_layer_t){band});
    }
    for (int32_t y = band.y1; y <= band.y2; y++) {
        for (int32_t x = band.x1; x <= band.x2; x++) {
            store(display, x - shape->x1, y - shape->y1, pixel_at(x, y));
        }
    }
    cached = task.src;
    task.src = NULL;
    tell(display, LV_EVENT_FLUSH_START);
    display->is_flushing = true;
    display->flush(display, &band, display->buffer.data);
    assert_false(display->is_flushing); /* LVGL would wait for ever. */
}

void lv_refr_now(lv_display_t *display) {
    uint32_t stride = stride_of((uint32_t)lv_obj_get_width(&display->screen), display->format);
    int32_t rows = display->mode == LV_DISPLAY_RENDER_MODE_DIRECT
                       ? DIRECT_BAND_ROWS
                       : (int32_t)((display->buffer.data_size - PALETTE_SIZE) / stride);
    is_rendering = true;
    for (int32_t y = dirty.y1; is_dirty && y <= dirty.y2; y += rows) {
        display->is_last = y + rows > dirty.y2;
        render_band(display, (lv_area_t){dirty.x1, y, dirty.x2, smaller(y + rows - 1, dirty.y2)});
    }
    is_rendering = is_dirty = false;
    tell(display, LV_EVENT_REFR_READY);
}
