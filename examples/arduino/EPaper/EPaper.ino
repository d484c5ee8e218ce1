// A 2.13-inch e-paper with an SSD1680, on SPI, on a Mega or any larger board.
#include <Glyphwire.h>

const int panelSelect = 10, panelDc = 9, panelReset = 8, panelBusy = 6;

gw::Screen<122, 250> screen(gw_panel_ssd1680_122x250, gw_font_sans_16_open);

int minutes = 0;

void setup() {
    screen.hold(); // Every change that shows is a refresh, so gather them.
    screen.setBusyPin(panelBusy);
    screen.begin(SPI, panelSelect, panelDc, panelReset);
    screen.setRotation(GW_ROTATE_90);
    gw_display_sleep(screen.display()); // It then wakes only to refresh.
}

void loop() {
    screen.hold();
    screen.set("Büro 2.14: Besprechung\n");
    screen.printf("Läuft seit %d Min.", minutes);
    screen.show();

    minutes += 5;
    delay(5 * 60000UL);
}
