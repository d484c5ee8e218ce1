// Arabic and Hindi in a scene, on a Mega or any larger board, with an SSD1306 on I2C. The font has
// the shaped words of this file's strings. As one line:
//
//     glyphwire pack --font 'Noto Sans@13' --font 'Noto Sans Arabic@13'
//         --font 'Noto Sans Devanagari@13' --line-height 20 --baseline 14
//         --text Languages.ino -o font.c
#include <Glyphwire.h>

#include "font.h"

gw::Screen<128, 64, 1, 1> screen(gw_panel_ssd1306_128x64, font_open);
gw::Label<16> arabic(screen, 2, 2, 124, 20);
gw::Label<16> hindi(screen, 2, 22, 124, 20);
gw::Label<20> battery(screen, 2, 42, 124, 20);
gw_node highlight; // A node of the C API shares their scene.

int step = 0;

void setup() {
    screen.begin(Wire);
    gw_fill_init(&highlight, {0, 2, 128, 20}, GW_INK_INVERT);
    gw_display_add(screen.display(), &highlight);
    screen.hold();
    arabic.set("مرحبا بالعالم");
    hindi.set("नमस्ते दुनिया");
}

void loop() {
    screen.hold();
    battery.setf(step % 2 == 0 ? "البطارية %d%%" : "बैटरी की स्थिति %d%%", 100 - step);
    gw_node_move(&highlight, {0, static_cast<int16_t>(2 + 20 * (step % 3))});
    screen.show();

    step = (step + 1) % 100;
    delay(1000);
}
