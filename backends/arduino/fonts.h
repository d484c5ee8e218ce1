/* Fonts as objects. Each converts to the `gw_font *` that screens, labels and the C API take. */
#ifndef GW_BACKENDS_ARDUINO_FONTS_H
#define GW_BACKENDS_ARDUINO_FONTS_H

#include "backends/arduino/port.h"

namespace gw {

/** A ready-made font's opener, or the NAME_open() that `glyphwire pack` writes. */
using FontOpener = gw_status (*)(gw_pack *pack);

/** A font pack in the microcontroller's own flash. */
class Font {
  public:
    explicit Font(FontOpener open) {
        (void)open(&pack_); /* A pack that fails is a font with no glyphs. */
    }

    Font(const Font &) = delete;
    Font &operator=(const Font &) = delete;

    operator gw_font *() {
        return &pack_.font;
    }

  private:
    gw_pack pack_{};
};

/** A font chip on SPI, with a cache of that many glyphs of `Dots` by `Dots`. */
template <size_t Glyphs = 16, size_t Dots = 16> class FontChip {
  public:
    /** `route` leads Unicode to the chip's own codes. `face` is as in gw_chip_config. */
    explicit FontChip(const gw_chip_map &map, const gw_chip_route *route = nullptr,
                      const char *face = nullptr) {
        flash_.exchange = exchange;
        flash_.context = &spi_;
        config_.map = &map;
        config_.storage = &storage_;
        config_.cache = &cache_;
        config_.face = face;
        config_.routes[0] = route;
    }

    FontChip(const FontChip &) = delete;
    FontChip &operator=(const FontChip &) = delete;

    /** Starts the bus and checks that the chip answers. If not, status() says why. */
    bool begin(SPIClass &spi, int selectPin) {
        spi_.open(spi, selectPin, 8000000UL);
        (void)gw_spi_flash_init(&storage_, &flash_);
        (void)gw_cache_init(&cache_, memory_, sizeof memory_);
        status_ = gw_chip_open(&chip_, &config_);
        status_ = status_ == GW_OK ? gw_chip_probe(&chip_) : status_;
        return status_ == GW_OK;
    }

    gw_status status() const {
        return status_;
    }

    operator gw_font *() {
        return &chip_.font;
    }

  private:
    static_assert(Glyphs > 0, "the cache must hold a glyph");

    static gw_status exchange(void *context, const uint8_t *command, size_t commandSize,
                              uint8_t *out, size_t size) {
        static_cast<detail::SpiDevice *>(context)->exchange(command, commandSize, out, size);
        return GW_OK;
    }

    detail::SpiDevice spi_;
    gw_spi_flash_config flash_{};
    gw_storage storage_{};
    gw_cache cache_{};
    gw_chip_config config_{};
    gw_chip chip_{};
    gw_status status_ = GW_ERR_ARGUMENT;
    uint8_t memory_[GW_CACHE_MEMORY(Glyphs, (Dots + 7) / 8 * Dots)];
};

} // namespace gw

#endif
