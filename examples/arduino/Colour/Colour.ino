// An ST7789 in colour, on SPI, on a Mega or any larger board.
#include <Glyphwire.h>

const int panelSelect = 10, panelDc = 9, panelReset = 8, backlight = 5;

gw::Screen<240, 240, 16, 1> screen(gw_panel_st7789_240x240, gw_font_sans_16_open);
gw::Font digits(gw_font_digits_48_open);
gw::Label<12> title(screen, 0, 0, 240, 24);
gw::Label<8> reading(screen, 0, 100, 240, 60, digits);

int tenths = 215;

void setup() {
    screen.setBacklightPin(backlight);
    screen.begin(SPI, panelSelect, panelDc, panelReset);
    screen.hold();
    screen.setBackground(GW_RGB(0, 0, 64));
    title.setPaper(GW_INK_SET, GW_RGB(160, 32, 32));
    title.setAlign(GW_ALIGN_CENTER);
    title.set("Θερμοκρασία");
    reading.setAlign(GW_ALIGN_CENTER);
    reading.setColor(GW_RGB(255, 200, 0));
    screen.show();
}

void loop() {
    reading.setf("%d.%d°C", tenths / 10, tenths % 10);
    tenths = tenths < 250 ? tenths + 1 : 215;
    delay(1000);
}
