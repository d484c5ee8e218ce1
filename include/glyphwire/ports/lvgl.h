/*
 * Glyphwire's text, fonts and displays in LVGL 9.3 and later. Link glyphwire::lvgl. The three parts
 * work apart or together.
 */
#ifndef GLYPHWIRE_PORTS_LVGL_H
#define GLYPHWIRE_PORTS_LVGL_H

#include <glyphwire/display.h>
#include <glyphwire/text.h>

/* Packages build this adapter beside any LVGL, and Arduino beside none. It is then empty. */
#ifndef ARDUINO
#include <lvgl.h>
#elif __has_include(<lvgl.h>)
#include <lvgl.h>
#endif

#define GW_LV_IS_SUPPORTED (LVGL_VERSION_MAJOR * 100 + LVGL_VERSION_MINOR >= 903)
#if GW_LV_IS_SUPPORTED

GW_BEGIN_DECLS

/**
 * A label that Glyphwire shapes, orders, wraps and aligns. It is as large as its text until it is
 * given a size, and wraps at its width or `max_width`. It obeys LVGL's box styles, `text_color`,
 * `text_opa`, `text_align`, `text_letter_space`, `text_line_space` and a right-to-left `base_dir`.
 * `font` is kept. While it is drawn it takes from LVGL's heap a byte for each of its pixels in the
 * draw buffer, or three if a span has a colour. Delete it as any other object.
 */
lv_obj_t *gw_lv_label_create(lv_obj_t *parent, gw_font *font);

/**
 * Copies UTF-8 text; NULL is empty. Fails with GW_ERR_MEMORY and keeps the old text, or sets it and
 * returns as gw_text_measure() does.
 */
gw_status gw_lv_label_set_text(lv_obj_t *object, const char *text);

/** The label's text, valid until it is next set. */
const char *gw_lv_label_get_text(const lv_obj_t *object);

/** Changes the font, which is kept. */
void gw_lv_label_set_font(lv_obj_t *object, gw_font *font);

/**
 * For what LVGL's styles lack: the language, spans, an ellipsis and so on. Where both say
 * something, LVGL's counts. It is kept, with its spans, and may be NULL. Call again after editing
 * it.
 */
void gw_lv_label_set_style(lv_obj_t *object, const gw_style *style);

/**
 * Makes the caller's `lv_font` show a pack, a font chip or any other font in LVGL's own widgets,
 * with kerning. `font` is kept. LVGL asks for a character at a time, so this suits Latin, Greek,
 * Cyrillic and CJK; the rest need the label above. A character that is missing or cannot be read
 * goes to `lv_font->fallback`. If LVGL draws in other threads, give it one draw unit, and let this
 * font and its cache serve nothing else.
 */
void gw_lv_font_init(lv_font_t *lv_font, gw_font *font);

/** The caller's, for as long as the LVGL display lives. */
typedef struct gw_lv_target {
    gw_status status; /**< Of the last refresh. After a failure, LVGL is made to try again. */
    /* Private. */
    gw_status so_far;
    gw_display *display;
    gw_canvas canvas;
} gw_lv_target;

/**
 * Has LVGL flush to `display`, which is kept and has the same size. To turn it, use
 * gw_display_set_rotation() beforehand. Set LVGL's buffers as usual, in RGB565, RGB565_SWAPPED, L8
 * or I1; any of them suits any panel, and with another the status is GW_ERR_UNSUPPORTED.
 *
 * Partial buffers need a display with a shadow, unless it is in colour. E-paper refreshes for each
 * of them, so give it a whole frame in direct mode. On LCDs and e-paper, where ink is dark, call
 * gw_display_set_inverted() so that white stays white.
 */
void gw_lv_target_init(gw_lv_target *target, lv_display_t *lv_display, gw_display *display);

GW_END_DECLS

#endif
#endif
