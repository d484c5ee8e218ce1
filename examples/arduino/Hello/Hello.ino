#include <Glyphwire.h>

gw::Screen<128, 64> screen(gw_panel_ssd1306_128x64, gw_font_fixed_6x13_open);
void setup() {
    screen.begin(Wire);
    screen.print("Привет, мир!");
}
void loop() {}
