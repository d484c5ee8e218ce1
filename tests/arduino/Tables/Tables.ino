// Reads every kind of table that lies in program memory, so that the picture shows a wrong read.
#include <Glyphwire.h>

#include "badge.h"
#include "coded.h"
#include "in_ram.h"
#include "messages.h"
#include "shaped.h"

gw::Screen<128, 64, 1, 1> screen(gw_panel_ssd1306_128x64);
gw::Label<28> top(screen, 0, 0, 128, 21), middle(screen, 0, 21, 128, 21);
gw::Label<28> bottom(screen, 0, 42, 128, 22);
gw::FontChip<4> chip(gw_chip_gt21l16t1w, &gw_route_gb12345);
gw_pack pack, packInRam;
gw_cache cache;
uint8_t cacheMemory[GW_CACHE_MEMORY(3, 48)];

#ifdef __AVR__
static_assert(sizeof(gw::Screen<240, 320, 16>) < 4096, ""); // Half of a Mega's RAM.
#endif

void endFrame() {
    screen.show();
    delay(1000);
    screen.hold();
}

// Any pack's opener has the tables of all Unicode: joining, mirroring and composing.
void showScripts() {
    gw_pack_open(&pack, shaped, sizeof shaped);
    top.setFont(&pack.font);
    top.set("(سلام) e\u0301 AV");
    middle.setFont(&pack.font);
    middle.setf("क्षत्रिय %.2f %s", 2.5, gw_pack_verify(&pack) == GW_OK ? "1" : "0");
    bottom.setFont(chip);
    bottom.set(F("電池 85%"));
}

void showMessages() {
    gw_catalog catalog;
    char text[48];
    messages_open(&catalog);
    gw_catalog_set_language(&catalog, "ru");
    gw_message_read(&catalog, MESSAGES_SLEEP_AFTER_U_MINUTE, 22, text, sizeof text);
    gw_cache_init(&cache, cacheMemory, sizeof cacheMemory);
    coded_open(&pack, &cache);
    top.setFont(&pack.font);
    top.setf(text, 22U);
    gw_to_utf8(text, sizeof text, &gw_encoding_gb12345, "\xB5\xE7\xB3\xD8");
    middle.setFont(chip);
    middle.set(text);
    gw_pack_open(&packInRam, in_ram, sizeof in_ram);
    bottom.setFont(&packInRam.font);
    bottom.set("AAA");
}

gw_status paintImages(void * /*context*/, gw_canvas *strip) {
    gw_draw_fill(strip, {0, 5, 60, 13}, GW_INK_SET);
    gw_draw_image(strip, &badge, &badge_mask, {-3, 2}, GW_INK_SET);
    gw_draw_bitmap(strip, &badge, {50, 3}, GW_INK_INVERT);
    gw_draw_image(strip, &badge, nullptr, {90, 30}, GW_INK_SET);
    gw_shape arc = gw_shape();
    arc.kind = GW_SHAPE_ARC;
    arc.points[0] = {30, 48};
    arc.radius = 14;
    arc.start = 20;
    arc.sweep = 230;
    gw_draw_shape(strip, &arc, GW_INK_SET);
    for (int16_t x = 0; x < badge.width; x++) {
        gw_draw_fill(strip, {x, 62, 1, 2}, GW_INK_GREY(gw_bitmap_pixel(&badge, x, 9) / 16));
    }
    return GW_OK;
}

gw_status paintText(void * /*context*/, gw_canvas *strip) {
    gw_style large = gw_style();
    large.scale = 2;
    gw_text text = {"AV e\u0301", nullptr, &pack.font, &large, {30, 3, 0, 0}, nullptr, 0};
    gw_text_metrics metrics;
    gw_text_measure(&text, &metrics);
    gw_text_draw(&text, strip, GW_INK_SET);
    gw_draw_fill(strip,
                 {static_cast<int16_t>(metrics.ink.left), static_cast<int16_t>(metrics.ink.top),
                  static_cast<int16_t>(metrics.ink.right - metrics.ink.left), 3},
                 GW_INK_INVERT);
    text.style = nullptr;
    text.box = {0, 0, 0, 0};
    return gw_text_draw_turned(&text, strip, GW_INK_SET, GW_ROTATE_90);
}

void setup() {
    screen.hold();
    screen.begin(SPI, 10, 9, 8);
    chip.begin(SPI, 7);
    showScripts();
    endFrame();
    showMessages();
    endFrame();
    gw_display_set_painter(screen.display(), paintImages, nullptr);
    endFrame();
    shaped_open(&pack);
    gw_display_set_painter(screen.display(), paintText, nullptr);
    endFrame();
}

void loop() {
}
