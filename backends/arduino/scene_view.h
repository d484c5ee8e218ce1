/* How a gw::Text shows where there is room for layout: as a label on a fill, in the scene. */
#ifndef GW_BACKENDS_ARDUINO_SCENE_VIEW_H
#define GW_BACKENDS_ARDUINO_SCENE_VIEW_H

#include "backends/arduino/board.h"

namespace gw {
namespace detail {

class SceneView {
  public:
    static constexpr size_t memoryFor(size_t characters) {
        return GW_LABEL_MEMORY(characters);
    }

    SceneView(gw_font *font, gw_rect box, void *memory, size_t size) {
        gw_label_init(&label_, font, box, memory, size);
        gw_fill_init(&paper_, box, GW_INK_CLEAR);
        gw_node_set_hidden(&paper_, true);
    }

    void attach(gw_display *display) {
        gw_display_add(display, &paper_);
        gw_display_add(display, &label_.node);
    }

    void detach() {
        gw_node_remove(&paper_);
        gw_node_remove(&label_.node);
    }

    /* Shows these bytes, of which the first `same` are as they were. */
    gw_status setText(const char *text, size_t length, size_t /*same*/) {
        return gw_label_set_bytes(&label_, text, length);
    }

    bool overflows() const {
        return (label_.notes & GW_NOTE_OVERFLOW) != 0;
    }

    /* The bytes before the second line, or all if there is none. */
    size_t firstLine() const {
        gw_text text = gw_label_text(&label_);
        size_t next = static_cast<size_t>(text.end - text.string);
        (void)gw_text_visit(&text, takeFirstLine, &next);
        return next;
    }

    gw_font *font() const {
        return label_.font;
    }

    void setFont(gw_font *font) {
        (void)gw_label_set_font(&label_, font);
    }

    void setBox(gw_rect box) {
        gw_node_set_box(&paper_, box);
        gw_node_set_box(&label_.node, box);
    }

    void setAlign(gw_align align) {
        style_.align = static_cast<uint8_t>(align);
        (void)gw_label_set_style(&label_, &style_);
    }

    void setInk(gw_ink ink) {
        gw_node_set_ink(&label_.node, ink);
    }

    void setColor(gw_color color) {
        gw_node_set_color(&label_.node, color);
    }

    void setPaper(gw_ink ink, gw_color color) {
        gw_node_set_color(&paper_, color);
        gw_node_set_ink(&paper_, ink);
        gw_node_set_hidden(&paper_, false);
    }

    gw_label *label() {
        return &label_;
    }

  private:
    static gw_status takeFirstLine(void *context, const gw_piece *piece) {
        size_t &next = *static_cast<size_t *>(context);
        if (piece->line->next != 0 && piece->line->next < next) {
            next = piece->line->next;
        }
        return GW_ERR_LIMIT; /* Ends the layout. */
    }

    gw_label label_{};
    gw_node paper_{};
    gw_style style_{};
};

} // namespace detail
} // namespace gw

#endif
