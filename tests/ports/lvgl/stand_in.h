/* Stands in for the parts of LVGL 9 that the adapter uses: one display, with one object on it. */
#ifndef TESTS_PORTS_LVGL_STAND_IN_H
#define TESTS_PORTS_LVGL_STAND_IN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define LVGL_VERSION_MAJOR 9
#define LVGL_VERSION_MINOR 3
#define LV_DRAW_BUF_ALIGN 4
#define LV_LOG_WARN(format, message) (stand_in.warning = (message))

void *lv_malloc(size_t size);
void lv_free(void *memory);
void lv_memzero(void *memory, size_t size);

/* Geometry and colour */

#define LV_SIZE_CONTENT 0x3FFFFFFF
#define LV_COORD_MAX 0x1FFFFFFF
#define LV_PCT(percent) (0x20000000 + (percent))
#define LV_COORD_IS_PCT(value) ((value) > LV_COORD_MAX && (value) != LV_SIZE_CONTENT)
#define LV_OPA_MIN 2

typedef struct {
    int32_t x, y;
} lv_point_t;
typedef struct {
    int32_t x1, y1, x2, y2; /* All inside it. */
} lv_area_t;
typedef struct {
    uint8_t blue, green, red;
} lv_color_t;
typedef enum {
    LV_COLOR_FORMAT_L8,
    LV_COLOR_FORMAT_I1,
    LV_COLOR_FORMAT_A8,
    LV_COLOR_FORMAT_RGB565,
    LV_COLOR_FORMAT_RGB565_SWAPPED,
    LV_COLOR_FORMAT_RGB565A8,
    LV_COLOR_FORMAT_RGB888
} lv_color_format_t;

int32_t lv_area_get_width(const lv_area_t *area);
int32_t lv_area_get_height(const lv_area_t *area);
bool lv_area_intersect(lv_area_t *out, const lv_area_t *a, const lv_area_t *b);
int32_t lv_pct_to_px(int32_t percent, int32_t whole);
uint16_t lv_color_to_u16(lv_color_t color);

/* Drawing */

typedef struct {
    struct {
        uint32_t cf : 8, w : 16, h : 16, stride : 16;
    } header;
    uint32_t data_size;
    uint8_t *data;
} lv_draw_buf_t;
typedef struct {
    lv_area_t _clip_area;
} lv_layer_t;
typedef struct {
    const void *src;
    lv_color_t recolor;
    uint8_t opa;
} lv_draw_image_dsc_t;
typedef struct {
    struct {
        lv_layer_t *layer;
    } base;
    lv_color_t color;
    uint8_t opa;
} lv_draw_label_dsc_t;

lv_draw_buf_t *lv_draw_buf_create(uint32_t width, uint32_t height, lv_color_format_t format,
                                  uint32_t stride);
void lv_draw_buf_destroy(lv_draw_buf_t *buffer);
void lv_draw_buf_flush_cache(const lv_draw_buf_t *buffer, const lv_area_t *area);
void lv_image_cache_drop(const void *source);
void lv_draw_image_dsc_init(lv_draw_image_dsc_t *image);
void lv_draw_label_dsc_init(lv_draw_label_dsc_t *look);
void lv_draw_image(lv_layer_t *layer, const lv_draw_image_dsc_t *image, const lv_area_t *area);

/* Fonts */

enum { LV_FONT_GLYPH_FORMAT_A8 = 8 };
typedef struct lv_font lv_font_t;
typedef struct {
    const lv_font_t *resolved_font;
    uint16_t adv_w, box_w, box_h;
    int16_t ofs_x, ofs_y;
    uint8_t format, is_placeholder;
    union {
        uint32_t index;
    } gid;
} lv_font_glyph_dsc_t;
struct lv_font {
    bool (*get_glyph_dsc)(const lv_font_t *, lv_font_glyph_dsc_t *, uint32_t, uint32_t);
    const void *(*get_glyph_bitmap)(lv_font_glyph_dsc_t *, lv_draw_buf_t *);
    int32_t line_height, base_line;
    int8_t underline_position, underline_thickness;
    const void *dsc;
};

/* Events */

typedef enum { LV_RESULT_INVALID, LV_RESULT_OK } lv_result_t;
typedef enum {
    LV_EVENT_DRAW_MAIN,
    LV_EVENT_STYLE_CHANGED,
    LV_EVENT_SIZE_CHANGED,
    LV_EVENT_GET_SELF_SIZE,
    LV_EVENT_FLUSH_START,
    LV_EVENT_REFR_READY,
    EVENT_COUNT
} lv_event_code_t;
typedef struct {
    lv_event_code_t code;
    void *target, *param, *user_data;
} lv_event_t;
typedef void (*lv_event_cb_t)(lv_event_t *event);
#define lv_event_get_code(event) ((event)->code)
#define lv_event_get_current_target(event) ((event)->target)
#define lv_event_get_param(event) ((event)->param)
#define lv_event_get_layer(event) ((lv_layer_t *)(event)->param)
#define lv_event_get_user_data(event) ((event)->user_data)

/* Objects */

typedef enum {
    LV_TEXT_ALIGN_AUTO,
    LV_TEXT_ALIGN_LEFT,
    LV_TEXT_ALIGN_CENTER,
    LV_TEXT_ALIGN_RIGHT
} lv_text_align_t;
enum { LV_PART_MAIN, LV_BASE_DIR_RTL, LV_OBJ_FLAG_CLICKABLE = 2, LV_OBJ_FLAG_SCROLLABLE = 16 };

typedef struct lv_obj_class lv_obj_class_t;
typedef struct lv_obj {
    const lv_obj_class_t *kind;
    struct lv_obj *parent;
    lv_area_t coords;
    int flags;
    bool w_layout;
    struct {
        int32_t width, height, max_width, padding, letter_space, line_space, base_dir;
        lv_text_align_t align;
        lv_color_t color;
        uint8_t opa;
    } style;
} lv_obj_t;
struct lv_obj_class {
    const lv_obj_class_t *base_class;
    void (*destructor_cb)(const lv_obj_class_t *, lv_obj_t *);
    void (*event_cb)(const lv_obj_class_t *, lv_event_t *);
    const char *name;
    int32_t width_def, height_def;
    uint32_t instance_size;
};
extern const lv_obj_class_t lv_obj_class;

typedef struct lv_display lv_display_t;
lv_obj_t *lv_obj_class_create_obj(const lv_obj_class_t *kind, lv_obj_t *parent);
void lv_obj_class_init_obj(lv_obj_t *object);
void lv_obj_delete(lv_obj_t *object);
lv_result_t lv_obj_event_base(const lv_obj_class_t *kind, lv_event_t *event);
void lv_obj_invalidate(const lv_obj_t *object);
bool lv_obj_refresh_self_size(lv_obj_t *object);
void lv_obj_set_width(lv_obj_t *object, int32_t width);
void lv_obj_get_content_coords(const lv_obj_t *object, lv_area_t *area);
void lv_obj_init_draw_label_dsc(lv_obj_t *object, int part, lv_draw_label_dsc_t *look);
lv_display_t *lv_obj_get_display(const lv_obj_t *object);
#define lv_obj_remove_flag(object, flag) ((object)->flags &= ~(flag))
#define lv_obj_get_parent(object) ((object)->parent)
#define lv_obj_get_width(object) lv_area_get_width(&(object)->coords)
#define lv_obj_get_content_width(object) (lv_obj_get_width(object) - 2 * (object)->style.padding)
#define lv_obj_get_style_width(object, part) ((object)->style.width)
#define lv_obj_get_style_max_width(object, part) ((object)->style.max_width)
#define lv_obj_get_style_text_letter_space(object, part) ((object)->style.letter_space)
#define lv_obj_get_style_text_line_space(object, part) ((object)->style.line_space)
#define lv_obj_get_style_base_dir(object, part) ((object)->style.base_dir)
#define lv_obj_get_style_text_align(object, part) ((object)->style.align)

/* The display */

typedef enum {
    LV_DISPLAY_RENDER_MODE_PARTIAL,
    LV_DISPLAY_RENDER_MODE_DIRECT
} lv_display_render_mode_t;
typedef void (*lv_display_flush_cb_t)(lv_display_t *, const lv_area_t *, uint8_t *);
struct lv_display {
    lv_obj_t screen;
    lv_color_format_t format;
    lv_display_render_mode_t mode;
    lv_draw_buf_t buffer;
    lv_display_flush_cb_t flush;
    void *driver_data;
    bool is_flushing, is_last;
    struct {
        lv_event_cb_t call;
        void *user_data;
    } listeners[EVENT_COUNT];
};

lv_display_t *lv_display_create(int32_t width, int32_t height);
void lv_display_set_buffers(lv_display_t *display, void *first, void *second, uint32_t size,
                            lv_display_render_mode_t mode);
void lv_display_add_event_cb(lv_display_t *display, lv_event_cb_t call, lv_event_code_t code,
                             void *user_data);
uint32_t lv_display_remove_event_cb_with_user_data(lv_display_t *display, lv_event_cb_t call,
                                                   void *user_data);
#define lv_display_set_color_format(display, value) ((display)->format = (value))
#define lv_display_get_color_format(display) ((display)->format)
#define lv_display_set_driver_data(display, data) ((display)->driver_data = (data))
#define lv_display_get_driver_data(display) ((display)->driver_data)
#define lv_display_set_flush_cb(display, call) ((display)->flush = (call))
#define lv_display_flush_ready(display) ((display)->is_flushing = false)
#define lv_display_flush_is_last(display) ((display)->is_last)
#define lv_display_get_buf_active(display) (&(display)->buffer)
#define lv_display_get_screen_active(display) (&(display)->screen)
#define lv_display_get_layer_sys(display) (&(display)->screen)
#define lv_display_get_horizontal_resolution(display) lv_area_get_width(&(display)->screen.coords)
#define lv_display_get_vertical_resolution(display) lv_area_get_height(&(display)->screen.coords)

/* Draws what is out of date on black, a band at a time, and flushes it. */
void lv_refr_now(lv_display_t *display);

/* For the test. */
typedef struct stand_in_state {
    size_t heap_used, heap_peak, heap_limit;
    const char *warning;
} stand_in_state;

extern stand_in_state stand_in;

#endif
