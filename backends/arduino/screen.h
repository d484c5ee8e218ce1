/* A panel with its bus and its memory. */
#ifndef GW_BACKENDS_ARDUINO_SCREEN_H
#define GW_BACKENDS_ARDUINO_SCREEN_H

#include "backends/arduino/fonts.h"
#include "backends/arduino/text.h"

namespace gw {
namespace detail {

constexpr uint32_t lesser(uint32_t a, uint32_t b) {
    return a < b ? a : b;
}

/* Enough to fill the screen with small letters, if the board can spare it. */
constexpr size_t charactersFor(uint32_t width, uint32_t height) {
    return lesser(width * height / 48 + 1, RamShare / (GW_PLAIN_TEXT ? 8 : 20));
}

/* Colour is painted in pieces of 16 bytes a column, which get half a share. */
constexpr size_t colorMemoryFor(uint32_t width, uint32_t height) {
    return GW_DISPLAY_MEMORY_NO_SHADOW(lesser(width, RamShare / 32),
                                       width < height ? height : width, 16);
}

/* With a shadow only what changed is sent, but it takes a bit or more for every pixel. */
constexpr size_t displayMemoryFor(uint32_t width, uint32_t height, uint32_t bits) {
    return width * height / 8 * bits < RamShare ? GW_DISPLAY_MEMORY(width, height, bits)
           : bits == 16                         ? colorMemoryFor(width, height)
                                                : GW_DISPLAY_MEMORY_NO_SHADOW(width, height, bits);
}

template <size_t Characters> struct ScreenParts : TextMemory<Characters> {
    explicit ScreenParts(FontOpener open) {
        if (open != nullptr) {
            (void)open(&pack);
        }
    }

    Stage stage;
    gw_pack pack{};
};

inline gw_status openBuiltinFont(gw_pack *pack) {
    gw_pack_open_builtin(pack);
    return GW_OK;
}

} // namespace detail

/**
 * A panel of that size and of `Bits` a pixel: 1, 4 for grey or 16 for colour. What is printed to it
 * wraps, and scrolls when it reaches the bottom or has more than `Characters` characters.
 */
template <int16_t Width, int16_t Height, uint8_t Bits = 1,
          size_t Characters = detail::charactersFor(Width, Height)>
class Screen : private detail::ScreenParts<Characters>, public Text {
  public:
    /** `panel` is kept. The built-in font has only ASCII. */
    explicit Screen(const gw_panel &panel, FontOpener font = detail::openBuiltinFont)
        : Parts(font), Text(this->stage, &this->pack.font, {0, 0, panel.width, panel.height},
                            this->bytes, Characters, true),
          panel_(panel) {
    }

    /** `font` is kept too: a gw::Font, a gw::FontChip, or any of the C API's. */
    Screen(const gw_panel &panel, gw_font *font)
        : Parts(nullptr),
          Text(this->stage, font, {0, 0, panel.width, panel.height}, this->bytes, Characters, true),
          panel_(panel) {
    }

    /** Before begin(): e-paper's BUSY pin. Without it each refresh waits its longest time. */
    void setBusyPin(int pin) {
        port_.setBusyPin(pin);
    }

    /** Before begin(): the pin that lights an LCD or TFT while it is high. It may do PWM. */
    void setBacklightPin(int pin) {
        port_.setBacklightPin(pin);
    }

    /**
     * Starts Wire, at up to 400 kHz, and then the panel, which takes up to half a second. Returns
     * false if that fails, and status() says why. After a bus error the next change tries again.
     * An `address` of 0 is the panel's usual one.
     */
    bool begin(TwoWire &wire, uint8_t address = 0, int resetPin = NoPin) {
        return begin(port_.open(panel_, wire, address, resetPin));
    }

    /** The same on SPI. A panel does not answer there, so wrong wiring goes unnoticed. */
    bool begin(SPIClass &spi, int selectPin, int dcPin, int resetPin = NoPin) {
        return begin(port_.open(panel_, spi, selectPin, dcPin, resetPin));
    }

    /** The same on a bus of your own, which is kept. */
    bool begin(const gw_bus &bus) {
        gw_display_config config = gw_display_config();
        config.panel = &panel_;
        config.bus = &bus;
        config.memory = memory_;
        config.memory_size = sizeof memory_;
        return start(config);
    }

    /** Keeps the changes to the screen and its labels off the glass until show(). */
    void hold() {
        this->stage.isHeld = true;
    }

    /** Sends every change, those of the C API too, and ends hold(). Fails as begin() does. */
    bool show() {
        this->stage.isHeld = false;
        return send();
    }

    /** After begin(): turns the picture, and has the screen's own text fill it. */
    void setRotation(gw_rotation rotation) {
        gw_display_set_rotation(display(), rotation, false);
        gw_rect bounds = gw_display_bounds(display());
        setBox(0, 0, bounds.width, bounds.height);
    }

    /** After begin(), on a colour panel: what shows where nothing is drawn. */
    void setBackground(gw_color color) {
        gw_display_set_background(display(), color);
        changed();
    }

    /** For the C API, after begin(). Call show() to send what that changes. */
    gw_display *display() {
        return &this->stage.display;
    }

#if GW_PLAIN_TEXT
    /** There is no scene, so a painter of your own replaces the texts unless it calls this. */
    gw_status paint(gw_canvas *strip) {
        return paintTexts(&this->stage, strip);
    }
#endif

  private:
    using Parts = detail::ScreenParts<Characters>;

    const gw_panel &panel_;
    detail::Port port_;
    uint8_t memory_[detail::displayMemoryFor(Width, Height, Bits)];
};

} // namespace gw

#endif
