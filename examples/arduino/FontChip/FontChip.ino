// The MDOB128032HV and its GT21L16T1W on one SPI bus, on a Mega or any larger board. Every glyph
// comes from the chip, so the sketch can show text that it has never seen.
#include <Glyphwire.h>

const int panelSelect = 10, panelDc = 9, panelReset = 8, chipSelect = 7;

gw::FontChip<> chip(gw_chip_gt21l16t1w, &gw_route_gb12345);
gw::Screen<128, 32> screen(gw_panel_mdob128032hv, chip);

int percent = 85;

void setup() {
    Serial.begin(9600);
    screen.begin(SPI, panelSelect, panelDc, panelReset);
    if (!chip.begin(SPI, chipSelect)) {
        Serial.println(F("The font chip does not answer"));
    }
}

void loop() {
    screen.setf("電源管理\n電池 %d%%", percent);
    percent = percent > 0 ? percent - 1 : 100;
    delay(1000);
}
