// Chinese on an Uno, with an SSD1306 on I2C. The font has the characters of this file's strings:
//
//     glyphwire pack --text Chinese.ino --range digits -o font.c
#include <Glyphwire.h>

#include "font.h"

gw::Screen<128, 64> screen(gw_panel_ssd1306_128x64, font_open);

int minutes = 0;

void setup() {
    screen.begin(Wire);
    screen.println(F("你好，世界！电池正在充电，请稍候。"));
}

void loop() {
    screen.hold();
    screen.print(F("已充电 "));
    screen.print(++minutes);
    screen.println(F(" 分钟"));
    screen.show();
    delay(1000);
}
