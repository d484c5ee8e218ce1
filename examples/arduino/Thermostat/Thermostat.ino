// Labels in Russian, on an Uno with an SSD1306 on I2C.
#include <Glyphwire.h>

gw::Screen<128, 64, 1, 1> screen(gw_panel_ssd1306_128x64, gw_font_fixed_5x8_open);
gw::Label<12> title(screen, 0, 0, 128, 8);
gw::Label<20> reading(screen, 0, 20, 128, 8);
gw::Label<40> advice(screen, 0, 44, 128, 16);

int celsius = 17;

void setup() {
    title.setPaper(GW_INK_SET);
    title.setInk(GW_INK_CLEAR);
    title.setAlign(GW_ALIGN_CENTER);
    title.set(F("Термостат"));
    screen.begin(Wire);
}

void loop() {
    screen.hold();
    reading.setf(F("В комнате %d °C"), celsius);
    advice.set(celsius < 19 ? F("Холодно: отопление включено, закройте окно") : F("Тепло"));
    screen.show();

    celsius = celsius < 22 ? celsius + 1 : 17;
    delay(1000);
}
