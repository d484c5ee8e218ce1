// Shapes words that its font has not seen, from tables in program memory and with a 16-bit int.
#include <Glyphwire.h>

#include "any_text.h"

gw::Screen<128, 64> screen(gw_panel_ssd1306_128x64, any_text_open);

void setup() {
    screen.begin(Wire);
    screen.print("கொடு ஸ்ரீ மொழி\nน้ำที่ป่า ผู้ใหญ่");
}

void loop() {
}
