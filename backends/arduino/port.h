/* A gw_bus on Arduino's Wire or SPI. Only the one that a sketch opens is linked. */
#ifndef GW_BACKENDS_ARDUINO_PORT_H
#define GW_BACKENDS_ARDUINO_PORT_H

#include "backends/arduino/board.h"

#include <string.h>

namespace gw {
namespace detail {

/* Wire drops what does not fit its buffer, and on AVR does not say so. */
#if defined(I2C_BUFFER_LENGTH)
constexpr uint16_t WireBuffer = I2C_BUFFER_LENGTH;
#elif defined(WIRE_BUFFER_SIZE)
constexpr uint16_t WireBuffer = WIRE_BUFFER_SIZE;
#elif defined(BUFFER_LENGTH)
constexpr uint16_t WireBuffer = BUFFER_LENGTH;
#else
constexpr uint16_t WireBuffer = 32;
#endif

/* One chip on an SPI bus that others may share. */
class SpiDevice {
  public:
    void open(SPIClass &spi, int select, uint32_t hertz, bool isMode3 = false,
              bool selectsHigh = false) {
        spi_ = &spi;
        select_ = select;
        hertz_ = hertz;
        isMode3_ = isMode3;
        selectsHigh_ = selectsHigh;
        startPin(select, !selectsHigh);
        spi.begin();
        /* Brings the clock to its idle level now. A chip with no select would count that edge. */
        claim();
        spi.endTransaction();
    }

    /* Selects the chip, sends, receives and deselects it. */
    void exchange(const uint8_t *sent, size_t sentSize, uint8_t *received, size_t receivedSize) {
        claim();
        setPin(select_, selectsHigh_);
        while (sentSize != 0) {
            uint8_t copy[32]; /* SPI overwrites what it sends. */
            size_t size = sentSize < sizeof copy ? sentSize : sizeof copy;
            memcpy(copy, sent, size);
            spi_->transfer(copy, size);
            sent += size;
            sentSize -= size;
        }
        if (receivedSize != 0) {
            memset(received, 0, receivedSize);
            spi_->transfer(received, receivedSize);
        }
        setPin(select_, !selectsHigh_);
        spi_->endTransaction();
    }

  private:
    void claim() {
        spi_->beginTransaction(SPISettings(hertz_, MSBFIRST, isMode3_ ? SPI_MODE3 : SPI_MODE0));
    }

    SPIClass *spi_ = nullptr;
    uint32_t hertz_ = 0;
    int select_ = NoPin;
    bool isMode3_ = false, selectsHigh_ = false;
};

class Port {
  public:
    const gw_bus &open(const gw_panel &panel, TwoWire &wire, uint8_t address, int reset) {
        uint32_t hertz = gw_panel_max_clock(&panel, GW_INTERFACE_I2C);
        wire_ = &wire;
        wire.begin();
        if (hertz != 0) {
            wire.setClock(hertz < 400000UL ? hertz : 400000UL);
        }
        limitWaits(wire, 0);
        start(gw_bus_i2c, writeWire, reset);
        bus_.address = address;
        bus_.max_transfer = WireBuffer;
        return bus_;
    }

    const gw_bus &open(const gw_panel &panel, SPIClass &spi, int select, int dc, int reset) {
        spi_.open(spi, select, gw_panel_max_clock(&panel, GW_INTERFACE_SPI4), panel.spi_mode == 3,
                  panel.select_high);
        dc_ = dc;
        startPin(dc, false);
        start(gw_bus_spi4, writeSpi, reset);
        bus_.max_transfer = 0;
        return bus_;
    }

    void setBusyPin(int pin) {
        busy_ = pin;
        bus_.busy = pin != NoPin ? isBusy : nullptr;
    }

    void setBacklightPin(int pin) {
        backlight_ = pin;
        bus_.backlight = pin != NoPin ? setBacklight : nullptr;
    }

  private:
    void start(const gw_bus_type &type, gw_status (*write)(void *, const gw_transfer *),
               int reset) {
        bus_.type = &type;
        bus_.write = write;
        bus_.delay = wait;
        bus_.reset = reset != NoPin ? holdReset : nullptr;
        bus_.context = this;
        reset_ = reset;
        startPin(reset, true);
        startPin(backlight_, false);
        if (busy_ != NoPin) {
            pinMode(busy_, INPUT);
        }
    }

    /* An AVR's Wire waits for ever on a stuck bus, unless it has this call and is told not to. */
    template <class Bus>
    static auto limitWaits(Bus &wire, int /*preferred*/) -> decltype(wire.setWireTimeout(0, true)) {
        return wire.setWireTimeout(25000, true);
    }

    template <class Bus> static void limitWaits(Bus & /*wire*/, long /*otherwise*/) {
    }

    static gw_status writeWire(void *context, const gw_transfer *transfer) {
        enum { Sent = 0, NoAddressAck = 2, NoDataAck = 3, TimedOut = 5 };
        TwoWire &wire = *static_cast<Port *>(context)->wire_;
        wire.beginTransmission(transfer->address);
        wire.write(transfer->control);
        wire.write(transfer->bytes, transfer->size);
        uint8_t result = wire.endTransmission();
        if (result == NoAddressAck || result == NoDataAck) {
            return GW_ERR_NO_ANSWER;
        }
        return result == Sent ? GW_OK : result == TimedOut ? GW_ERR_TIMEOUT : GW_ERR_BUS;
    }

    static gw_status writeSpi(void *context, const gw_transfer *transfer) {
        Port &self = *static_cast<Port *>(context);
        setPin(self.dc_, transfer->is_data);
        self.spi_.exchange(transfer->bytes, transfer->size, nullptr, 0);
        return GW_OK;
    }

    static gw_status holdReset(void *context, bool held) {
        setPin(static_cast<Port *>(context)->reset_, !held);
        return GW_OK;
    }

    static bool isBusy(void *context) {
        return digitalRead(static_cast<Port *>(context)->busy_) == HIGH;
    }

    static gw_status setBacklight(void *context, uint8_t level) {
        analogWrite(static_cast<Port *>(context)->backlight_, level);
        return GW_OK;
    }

    /* delayMicroseconds() is right only up to 16 ms, and does not yield to an ESP's watchdog. */
    static void wait(void * /*context*/, uint32_t microseconds) {
        delay(microseconds / 1000);
        delayMicroseconds(static_cast<unsigned>(microseconds % 1000));
    }

    gw_bus bus_{};
    TwoWire *wire_ = nullptr;
    SpiDevice spi_;
    int dc_ = NoPin, reset_ = NoPin, busy_ = NoPin, backlight_ = NoPin;
};

} // namespace detail
} // namespace gw

#endif
