#include "tests/arduino/board.h"

#include <SPI.h>
#include <Wire.h>

#include <stdlib.h>

HardwareSerial Serial;
TwoWire Wire;
SPIClass SPI;
font_chip board::chip;
void (*board::onPause)();

namespace {

gw_emulator *emulator;
const gw_panel *model;
bool isOutput[PIN_COUNT], isHigh[PIN_COUNT];
board::Picture selectedBytes; /* What the panel has had since it was selected. */

void require(bool holds, const char *fault) {
    if (!holds) {
        (void)fprintf(stderr, "board: %s\n", fault);
        abort();
    }
}

gw_bus &bus() {
    return *gw_emulator_bus(emulator);
}

bool isDriven(int pin, bool level) {
    return isOutput[pin] && isHigh[pin] == level;
}

void deselectPanel() {
    if (!selectedBytes.empty()) {
        gw_transfer transfer = {selectedBytes.data(), selectedBytes.size(), isHigh[PIN_DC], 0, 0};
        (void)bus().write(bus().context, &transfer);
    }
    selectedBytes.clear();
}

} // namespace

void board::start(const char *panel, bool isI2c, uint8_t address) {
    gw_emulator_config config = gw_emulator_config();
    config.panel = panel;
    config.bus = isI2c ? &gw_bus_i2c : &gw_bus_spi4;
    config.no_reset_pin = isI2c;
    config.address = address;
    model = gw_panel_find(panel);
    config.backlight_pin = gw_panel_bits(model) == 16;
    gw_error error;
    gw_emulator_close(emulator);
    require(gw_emulator_open(&emulator, &config, &error) == GW_OK, error.message);
    memset(isOutput, 0, sizeof isOutput);
}

gw_emulator *board::panel() {
    return emulator;
}

board::Picture board::picture() {
    gw_bitmap glass = gw_emulator_glass(emulator);
    require(gw_emulator_violation(emulator) == nullptr, gw_emulator_violation(emulator));
    return {glass.pixels, glass.pixels + gw_bitmap_size(&glass)};
}

void pinMode(int pin, int mode) {
    require(pin >= 0 && pin < PIN_COUNT, "no such pin");
    isOutput[pin] = mode == OUTPUT;
}

void digitalWrite(int pin, int level) {
    require(pin >= 0 && pin < PIN_COUNT, "no such pin");
    bool changes = isOutput[pin] && isHigh[pin] != (level == HIGH);
    require(!changes || pin != PIN_DC || selectedBytes.empty(), "D/C changed within a transfer");
    isHigh[pin] = level == HIGH;
    if (changes && pin == PIN_RESET) {
        (void)bus().reset(bus().context, level == LOW);
    } else if (changes && pin == PIN_SELECT) {
        deselectPanel();
    } else if (pin == PIN_CHIP_SELECT) {
        board::chip.count = 0;
    }
}

int digitalRead(int pin) {
    require(pin == PIN_BUSY && !isOutput[pin] && bus().busy != nullptr, "not an input");
    return bus().busy(bus().context) ? HIGH : LOW;
}

void analogWrite(int pin, int level) {
    require(pin == PIN_BACKLIGHT && bus().backlight != nullptr, "not a backlight");
    (void)bus().backlight(bus().context, static_cast<uint8_t>(level));
}

void delay(unsigned long milliseconds) {
    bus().delay(bus().context, static_cast<uint32_t>(1000 * milliseconds));
    if (milliseconds >= FRAME_GAP_MS && board::onPause != nullptr) {
        board::onPause();
    }
}

void delayMicroseconds(unsigned microseconds) {
    require(microseconds <= 16383, "delayMicroseconds() cannot wait that long");
    bus().delay(bus().context, microseconds);
}

void TwoWire::begin() {
    hasBegun_ = true;
}

void TwoWire::setClock(uint32_t hertz) {
    require(hasBegun_, "begin() would undo setClock()");
    require(hertz != 0 && hertz <= gw_panel_max_clock(model, GW_INTERFACE_I2C), "a wrong clock");
}

void TwoWire::beginTransmission(uint8_t address) {
    require(hasBegun_, "Wire has not begun");
    address_ = address;
    size_ = 0;
}

size_t TwoWire::write(uint8_t byte) {
    return write(&byte, 1);
}

size_t TwoWire::write(const uint8_t *bytes, size_t size) {
    for (size_t i = 0; i < size && size_ < sizeof buffer_; i++) {
        buffer_[size_++] = bytes[i];
    }
    return size;
}

uint8_t TwoWire::endTransmission() {
    gw_transfer transfer = {buffer_ + 1, size_ - 1, false, buffer_[0], address_};
    gw_status status = bus().write(bus().context, &transfer);
    return status == GW_OK ? 0 : status == GW_ERR_NO_ANSWER ? 2 : 4;
}

void SPIClass::begin() {
    hasBegun_ = true;
}

void SPIClass::beginTransaction(SPISettings settings) {
    require(hasBegun_ && !isInTransaction_, "SPI has not begun, or is in a transaction");
    require(!isDriven(PIN_SELECT, LOW) && !isDriven(PIN_CHIP_SELECT, LOW), "selected too early");
    require(settings.order == MSBFIRST && settings.hertz != 0, "wrong SPI settings");
    isInTransaction_ = true;
    mode_ = settings.mode;
}

void SPIClass::transfer(void *buffer, size_t size) {
    bool isForChip = isDriven(PIN_CHIP_SELECT, LOW);
    require(isInTransaction_, "a transfer outside a transaction");
    require(isForChip != isDriven(PIN_SELECT, LOW), "not exactly one chip is selected");
    require(mode_ == (isForChip ? 0 : model->spi_mode), "the wrong SPI mode");
    for (auto *byte = static_cast<uint8_t *>(buffer); size != 0; size--, byte++) {
        if (!isForChip) {
            selectedBytes.push_back(*byte);
        }
        *byte = isForChip ? font_chip_exchange(&board::chip, *byte) : 0xFF;
    }
}

void SPIClass::endTransaction() {
    require(!isDriven(PIN_SELECT, LOW) && !isDriven(PIN_CHIP_SELECT, LOW), "still selected");
    isInTransaction_ = false;
}
