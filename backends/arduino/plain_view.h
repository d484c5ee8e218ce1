/*
 * How a gw::Text shows where flash is too small for layout and a scene: it is wrapped and drawn
 * afresh for each strip, one glyph a character. The calls are those of SceneView.
 */
#ifndef GW_BACKENDS_ARDUINO_PLAIN_VIEW_H
#define GW_BACKENDS_ARDUINO_PLAIN_VIEW_H

#include "backends/arduino/board.h"

namespace gw {
namespace detail {

class PlainView {
  public:
    static constexpr size_t memoryFor(size_t /*characters*/) {
        return 0;
    }

    PlainView(gw_font *font, gw_rect box, void * /*memory*/, size_t /*size*/)
        : font_(font), box_(box) {
    }

    void attach(gw_display *display) {
        display_ = display;
    }

    void detach() {
        damage(0);
        display_ = nullptr;
    }

    /* `text` is kept. */
    gw_status setText(const char *text, size_t length, size_t same) {
        text_ = text;
        length_ = length;
        gw_status result = GW_OK;
        int top = 0;
        int unchanged = 0; /* An edit can move a word up to the line before its own. */
        int last = 0;
        overflows_ = false;
        for (size_t at = 0; at != length && !overflows_; top += font_->line_height) {
            gw_plain_line line;
            gw_status status = fit(at, line);
            if (isFailure(status)) {
                damage(0);
                return status;
            }
            result = status != GW_OK ? status : result;
            if (at <= same) {
                unchanged = at < same ? last : unchanged;
                last = top;
            }
            overflows_ = top + font_->line_height > box_.height;
            at += line.next;
        }
        damage(unchanged);
        return result;
    }

    bool overflows() const {
        return overflows_;
    }

    size_t firstLine() const {
        gw_plain_line line;
        return isFailure(fit(0, line)) ? length_ : line.next;
    }

    gw_font *font() const {
        return font_;
    }

    void setFont(gw_font *font) {
        font_ = font;
        damage(0);
    }

    void setBox(gw_rect box) {
        damage(0);
        box_ = box;
        damage(0);
    }

    void setAlign(gw_align align) {
        align_ = static_cast<uint8_t>(align);
        damage(0);
    }

    void setInk(gw_ink ink) {
        ink_ = ink;
        damage(0);
    }

    void setColor(gw_color color) {
        color_ = color;
        damage(0);
    }

    void setPaper(gw_ink ink, gw_color color) {
        paperColor_ = color;
        paper_ = ink;
        hasPaper_ = true;
        damage(0);
    }

    /* Each line keeps to its own rows, so that a strip need not draw its neighbours. */
    __attribute__((noinline)) gw_status paint(const gw_canvas &strip) const {
        gw_canvas canvas = strip;
        gw_canvas_clip(&canvas, box_);
        if (hasPaper_) {
            gw_canvas_set_color(&canvas, paperColor_);
            gw_draw_fill(&canvas, box_, paper_);
        }
        gw_canvas_set_color(&canvas, color_);
        auto top = static_cast<int16_t>(canvas.clip.top);
        auto bottom = static_cast<int16_t>(canvas.clip.bottom);
        int16_t y = box_.y;
        for (size_t at = 0; at != length_ && y < bottom && top < bottom;) {
            gw_plain_line line;
            gw_status status = fit(at, line);
            if (isFailure(status)) {
                return status;
            }
            auto below = static_cast<int16_t>(y + font_->line_height);
            canvas.clip.top = y > top ? y : top;
            canvas.clip.bottom = below < bottom ? below : bottom;
            if (below > top && isFailure(status = draw(canvas, at, line, y))) {
                return status;
            }
            y = below;
            at += line.next;
        }
        return GW_OK;
    }

  private:
    static bool isFailure(gw_status status) {
        return status != GW_OK && status != GW_ERR_NO_GLYPH;
    }

    gw_status fit(size_t at, gw_plain_line &line) const {
        return gw_plain_fit(font_, text_ + at, length_ - at, box_.width, &line);
    }

    gw_status draw(const gw_canvas &canvas, size_t at, const gw_plain_line &line, int16_t y) const {
        int spare = box_.width - line.width;
        int indent = align_ == GW_ALIGN_START ? 0 : align_ == GW_ALIGN_END ? spare : spare / 2;
        return gw_plain_draw(&canvas, font_, text_ + at, line.length,
                             {static_cast<int16_t>(box_.x + indent), y}, ink_);
    }

    /* From that row of the box down. */
    void damage(int top) const {
        if (display_ != nullptr) {
            gw_display_invalidate(display_, {box_.x, static_cast<int16_t>(box_.y + top), box_.width,
                                             static_cast<int16_t>(box_.height - top)});
        }
    }

    gw_display *display_ = nullptr;
    gw_font *font_;
    const char *text_ = nullptr;
    size_t length_ = 0;
    gw_rect box_;
    gw_color color_ = 0, paperColor_ = 0;
    gw_ink ink_ = GW_INK_SET, paper_ = GW_INK_CLEAR;
    uint8_t align_ = GW_ALIGN_START;
    bool hasPaper_ = false, overflows_ = false;
};

} // namespace detail
} // namespace gw

#endif
