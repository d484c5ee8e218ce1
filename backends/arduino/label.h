/* A box of text at a place of its own. */
#ifndef GW_BACKENDS_ARDUINO_LABEL_H
#define GW_BACKENDS_ARDUINO_LABEL_H

#include "backends/arduino/text.h"

namespace gw {

/**
 * Holds that many characters of any script, and wraps them in its box. It does not scroll. Labels
 * lie over the screen's own text, and over those that were made before them.
 */
template <size_t Characters> class Label : private detail::TextMemory<Characters>, public Text {
  public:
    /** `screen` must outlive it. Without a `font` it takes the one that the screen has now. */
    Label(Text &screen, int16_t x, int16_t y, int16_t width, int16_t height,
          gw_font *font = nullptr)
        : Text(screen, font, {x, y, width, height}, this->bytes, Characters) {
    }
};

} // namespace gw

#endif
