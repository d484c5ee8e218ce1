/* What screens and labels share: a box that takes all of Arduino's print() calls, in UTF-8. */
#ifndef GW_BACKENDS_ARDUINO_TEXT_H
#define GW_BACKENDS_ARDUINO_TEXT_H

#include "backends/arduino/format.h"
#include "backends/arduino/plain_view.h"
#include "backends/arduino/scene_view.h"
#include "backends/arduino/text_buffer.h"

namespace gw {

class Text;

namespace detail {

#if GW_PLAIN_TEXT
using View = PlainView;
#else
using View = SceneView;
#endif

/* A display, and the texts on it from the lowest up. */
struct Stage {
    gw_display display{};
    Text *texts = nullptr;
    gw_status status = GW_ERR_ARGUMENT; /* Of the last flush. */
    bool isStarted = false, isHeld = false;
};

/* A character takes up to three bytes of UTF-8, and one of them may take four. */
constexpr size_t textBytesFor(size_t characters) {
    return 3 * characters + 1;
}

template <size_t Characters> struct TextMemory {
    static_assert(Characters > 0 && Characters < 4096, "a text holds 1 to 4,095 characters");
    char bytes[textBytesFor(Characters) + View::memoryFor(Characters)];
};

} // namespace detail

/** Every change is on the glass when its call returns, unless the screen is held. */
class Text : public Print {
  public:
    Text(const Text &) = delete;
    Text &operator=(const Text &) = delete;

    using Print::print;
    using Print::println;
    using Print::write;

    /** Appends. A character may come in pieces. Returns how many bytes there was room for. */
    size_t write(const uint8_t *bytes, size_t size) override {
        size_t taken = 0;
        while (taken != size && append(static_cast<char>(bytes[taken]))) {
            taken++;
        }
        changed();
        return taken;
    }

    size_t write(uint8_t byte) override {
        return write(&byte, 1);
    }

    /** As Print's, which would show F("text") a byte at a time. */
    size_t print(const __FlashStringHelper *text) {
        Batch batch(*this);
        return Print::print(text);
    }

    size_t println(const __FlashStringHelper *text) {
        return print(text) + println();
    }

    /**
     * Appends up to 127 bytes, formatted as by gw_format_real(). With GW_PLAIN_TEXT it is the C
     * library's vsnprintf(), which on AVR is a third of the size and has no %f.
     */
    size_t printf(const char *format, ...) GW_PRINTF(2, 3) {
        Batch batch(*this);
        va_list arguments;
        va_start(arguments, format);
        size_t taken = appendFormatted(format, arguments);
        va_end(arguments);
        return taken;
    }

    size_t printf(const __FlashStringHelper *format, ...) {
        Batch batch(*this);
        va_list arguments;
        va_start(arguments, format);
        size_t taken = appendFormatted(format, arguments);
        va_end(arguments);
        return taken;
    }

    /** Replaces the text with whatever print() takes, with no flicker between. */
    template <class... Arguments> void set(const Arguments &...arguments) {
        Batch batch(*this);
        clear();
        print(arguments...);
    }

    /** Replaces the text with what printf() would append. */
    void setf(const char *format, ...) GW_PRINTF(2, 3) {
        Batch batch(*this);
        clear();
        va_list arguments;
        va_start(arguments, format);
        appendFormatted(format, arguments);
        va_end(arguments);
    }

    void setf(const __FlashStringHelper *format, ...) {
        Batch batch(*this);
        clear();
        va_list arguments;
        va_start(arguments, format);
        appendFormatted(format, arguments);
        va_end(arguments);
    }

    void clear() {
        buffer_.clear();
        printStatus_ = GW_OK;
        changed();
    }

    /** The font is kept: a gw::Font, a gw::FontChip, or any of the C API's. */
    void setFont(gw_font *font) {
        view_.setFont(font);
        buffer_.touch();
        changed();
    }

    void setBox(int16_t x, int16_t y, int16_t width, int16_t height) {
        view_.setBox({x, y, width, height});
        buffer_.touch();
        changed();
    }

    void setAlign(gw_align align) {
        view_.setAlign(align);
        changed();
    }

    /** How the letters are drawn. The default is GW_INK_SET. */
    void setInk(gw_ink ink) {
        view_.setInk(ink);
        changed();
    }

    /** The colour of the letters, such as GW_RGB(255, 128, 0). Only colour panels heed it. */
    void setColor(gw_color color) {
        view_.setColor(color);
        changed();
    }

    /** Fills the box behind the letters. Until this is called, what lies below shows through. */
    void setPaper(gw_ink ink, gw_color color = 0) {
        view_.setPaper(ink, color);
        changed();
    }

    /**
     * The screen's last failure to send, or else this text's trouble: GW_ERR_NO_GLYPH,
     * GW_ERR_TRUNCATED if it lost bytes since it was cleared, or GW_ERR_FORMAT from printf().
     */
    gw_status status() const {
        return stage_.status != GW_OK  ? stage_.status
               : printStatus_ != GW_OK ? printStatus_
                                       : viewStatus_;
    }

#if !GW_PLAIN_TEXT
    /** For the C API, such as gw_label_set_style(). Call the screen's show() afterwards. */
    gw_label *label() {
        return view_.label();
    }
#endif

  protected:
    /* `memory` is the `bytes` of a TextMemory of that many characters. */
    __attribute__((noinline)) Text(detail::Stage &stage, gw_font *font, const gw_rect &box,
                                   char *memory, size_t characters, bool scrolls)
        : stage_(stage), view_(font, box, memory + detail::textBytesFor(characters),
                               detail::View::memoryFor(characters)),
          buffer_(memory, detail::textBytesFor(characters)), scrolls_(scrolls) {
        *linkTo(nullptr) = this;
        if (stage.isStarted) {
            view_.attach(&stage.display);
        }
    }

    /* A text on the same screen as another, and in its font unless `font` is given. */
    Text(Text &other, gw_font *font, const gw_rect &box, char *memory, size_t characters)
        : Text(other.stage_, font != nullptr ? font : other.view_.font(), box, memory, characters,
               false) {
    }

    ~Text() {
        *linkTo(this) = next_;
        view_.detach();
    }

    /* Starts the display, or starts it again, with every text on it. */
    bool start(const gw_display_config &config) {
        for (Text *text = stage_.texts; text != nullptr; text = text->next_) {
            text->view_.detach();
        }
        gw_status status = gw_display_init(&stage_.display, &config);
        /* After a bus error the display is usable, but not after these. */
        stage_.isStarted =
            status != GW_ERR_ARGUMENT && status != GW_ERR_MEMORY && status != GW_ERR_UNSUPPORTED;
#if GW_PLAIN_TEXT
        gw_display_set_painter(&stage_.display, paintTexts, &stage_);
#endif
        for (Text *text = stage_.texts; text != nullptr; text = text->next_) {
            text->view_.attach(&stage_.display);
        }
        stage_.status = status;
        return status == GW_OK && (stage_.isHeld || send());
    }

    void changed() {
        if (!stage_.isHeld) {
            send();
        }
    }

    bool send() {
        if (!stage_.isStarted) {
            return false;
        }
        for (Text *text = stage_.texts; text != nullptr; text = text->next_) {
            text->update();
        }
        stage_.status = gw_display_flush(&stage_.display);
        return stage_.status == GW_OK;
    }

#if GW_PLAIN_TEXT
    static gw_status paintTexts(void *stage, gw_canvas *strip) {
        gw_status result = GW_OK;
        for (Text *text = static_cast<detail::Stage *>(stage)->texts; text != nullptr;
             text = text->next_) {
            gw_status status = text->view_.paint(*strip);
            result = result == GW_OK ? status : result;
        }
        return result;
    }
#endif

  private:
    /* Makes one change of all that happens while it lives. */
    class Batch {
      public:
        explicit Batch(Text &text) : text_(text), wasHeld_(text.stage_.isHeld) {
            text.stage_.isHeld = true;
        }

        ~Batch() {
            text_.stage_.isHeld = wasHeld_;
            text_.changed();
        }

      private:
        Text &text_;
        bool wasHeld_;
    };

    Text **linkTo(const Text *text) {
        Text **link = &stage_.texts;
        while (*link != text) {
            link = &(*link)->next_;
        }
        return link;
    }

    bool append(char byte) {
        if (byte == '\r' || byte == '\0') {
            return true; /* println() ends a line with both \r and \n. */
        }
        if (buffer_.isFull() && scrolls_) {
            update();
            if (buffer_.isFull()) {
                dropFirstLine();
            }
        }
        if (buffer_.isFull()) {
            printStatus_ = GW_ERR_TRUNCATED;
            return false;
        }
        buffer_.append(byte);
        return true;
    }

    /* Their frames are gone before drawing needs the stack. */
    __attribute__((noinline)) size_t appendFormatted(const char *format, va_list arguments) {
        char text[GW_LABEL_PRINTF_MAX];
        notePrinted(detail::format(text, format, arguments));
        return write(text);
    }

    __attribute__((noinline)) size_t appendFormatted(const __FlashStringHelper *format,
                                                     va_list arguments) {
        char copy[GW_LABEL_PRINTF_MAX];
        notePrinted(detail::copyFormat(copy, format));
        return appendFormatted(copy, arguments);
    }

    void notePrinted(gw_status status) {
        printStatus_ = status != GW_OK ? status : printStatus_;
    }

    /* Hands the text to the view, less the lines that have scrolled out. */
    void update() {
        while (buffer_.hasChanged()) {
            size_t length = buffer_.ready();
            viewStatus_ = view_.setText(buffer_.bytes(), length, buffer_.noteShown(length));
            if (scrolls_ && view_.overflows() && view_.firstLine() < length) {
                dropFirstLine();
            }
        }
    }

    void dropFirstLine() {
        buffer_.drop(view_.firstLine());
    }

    detail::Stage &stage_;
    Text *next_ = nullptr;
    detail::View view_;
    detail::TextBuffer buffer_;
    gw_status printStatus_ = GW_OK, viewStatus_ = GW_OK;
    bool scrolls_;
};

} // namespace gw

#endif
