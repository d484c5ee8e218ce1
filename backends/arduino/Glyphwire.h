/*
 * Glyphwire for Arduino: a screen and labels that print UTF-8, over the C API, with no heap.
 *
 *     gw::Screen<128, 64> screen(gw_panel_ssd1306_128x64, gw_font_fixed_6x13_open);
 *
 *     void setup() {
 *         screen.begin(Wire);
 *         screen.print("Привет, мир!");
 *     }
 *
 * Constructors touch no hardware, so the objects can be global. Call nothing from an interrupt.
 */
#ifndef GW_BACKENDS_ARDUINO_GLYPHWIRE_H
#define GW_BACKENDS_ARDUINO_GLYPHWIRE_H

#include "backends/arduino/fonts.h"
#include "backends/arduino/label.h"
#include "backends/arduino/screen.h"

#endif
