/* The Arduino layer on emulated panels, against text that the C API draws on a canvas. */
#include "tests/arduino/board.h"

#include <Glyphwire.h>

#if !GW_PLAIN_TEXT
#include "smooth.h"
#endif

#include <string>

extern "C" {
#include "tests/support/test.h"
}

namespace {

constexpr int16_t Width = 128, Height = 64, Line = 13, Cell = 6;
using Screen = gw::Screen<Width, Height>;
const gw_panel &panel = gw_panel_ssd1306_128x64;
const gw::FontOpener fixed = gw_font_fixed_6x13_open;

/* The picture that a test expects. */
class Expected {
  public:
    Expected() {
        assert_ok(gw_canvas_init(&canvas_, &gw_pixels_grey8, {0, 0, Width, Height}, pixels_.data(),
                                 pixels_.size()));
    }

    Expected &text(const char *string, int16_t x = 0, int16_t y = 0, gw_ink ink = GW_INK_SET) {
        gw::Font font(fixed);
        gw_text text = {string, nullptr, font, nullptr, {x, y, 0, 0}, nullptr, 0};
        assert_ok(gw_text_draw(&text, &canvas_, ink));
        return *this;
    }

    Expected &fill(gw_rect area) {
        gw_draw_fill(&canvas_, area, GW_INK_SET);
        return *this;
    }

    bool isLit(size_t pixel) const {
        return pixels_[pixel] != 0;
    }

    bool shows() const {
        return board::picture() == pixels_;
    }

  private:
    board::Picture pixels_ = board::Picture(Width * Height);
    gw_canvas canvas_{};
};

void begin(Screen &screen) {
    board::start(panel.name, true);
    assert_true(screen.begin(Wire));
}

uint64_t bytesSent() {
    return gw_emulator_traffic(board::panel()).bytes;
}

void prints_show_at_once_on_either_bus(void ** /*state*/) {
    Screen screen(panel, fixed);
    begin(screen);
    assert_int_equal(screen.print("Привет, "), strlen("Привет, "));
    screen.println(F("мир"));
    screen.print(42);
    screen.printf(" %s", "я");
    screen.printf(F("%3s%03d"), "|", 7);
    assert_true(Expected().text("Привет, мир\n42 я  |007").shows());
    assert_ok(screen.status());

    board::start(panel.name, false);
    assert_true(screen.begin(SPI, PIN_SELECT, PIN_DC, PIN_RESET));
    assert_true(Expected().text("Привет, мир\n42 я  |007").shows());
    screen.clear();
    assert_true(Expected().shows());
}

void a_character_waits_for_its_last_byte(void ** /*state*/) {
    Screen screen(panel, fixed);
    begin(screen);
    screen.print("a");
    for (const char *at = "€"; at[1] != '\0'; at++) {
        screen.write(static_cast<uint8_t>(*at));
        assert_true(Expected().text("a").shows());
    }
    screen.write(static_cast<uint8_t>("€"[2]));
    assert_true(Expected().text("a€").shows());
}

void the_screen_wraps_and_scrolls(void ** /*state*/) {
    Screen screen(panel, fixed);
    begin(screen);
    screen.println("one two three four five six");
    assert_true(Expected().text("one two three four\nfive six").shows());
    screen.println(3);
    screen.println(4);
    assert_true(Expected().text("one two three four\nfive six\n3\n4").shows());
    screen.print(5);
    assert_true(Expected().text("five six\n3\n4\n5").shows());

    screen.hold();
    for (int i = 0; i < 1000; i++) {
        screen.printf("\nстрока %d", i);
    }
    assert_true(screen.show());
    assert_true(Expected().text("строка 996\nстрока 997\nстрока 998\nстрока 999").shows());
    assert_ok(screen.status());
}

void a_screen_with_little_memory_drops_its_oldest_line(void ** /*state*/) {
    gw::Screen<Width, Height, 1, 3> screen(panel, fixed);
    board::start(panel.name, true);
    screen.begin(Wire);
    screen.print("abcd\nefgh\nij");
    assert_true(Expected().text("efgh\nij").shows());
}

/* Each edit damages only some lines, so compare with a label that has seen nothing else. */
void edits_leave_nothing_behind(void ** /*state*/) {
    static const char *const words[] = {"a", "бв ", " ", "\n", "word ", "longerword", "-"};
    Screen screen(panel, fixed);
    begin(screen);
    gw::Label<80> label(screen, 3, 2, 70, 55);
    uint64_t seed = 1;
    std::vector<const char *> chosen;
    for (int i = 0; i < 400; i++) {
        chosen.resize(
            static_cast<size_t>(random_between(&seed, 0, static_cast<int>(chosen.size()))));
        for (int more = random_between(&seed, 0, 8); more > 0 && chosen.size() < 14; more--) {
            chosen.push_back(words[random_next(&seed) % COUNT(words)]);
        }
        std::string text;
        for (const char *word : chosen) {
            text += word;
        }
        label.set(text.c_str());
        board::Picture edited = board::picture();
        label.clear();
        label.print(text.c_str());
        assert_true(edited == board::picture());
    }
}

void labels_have_a_place_and_a_look(void ** /*state*/) {
    Screen screen(panel, fixed);
    gw::Label<8> title(screen, 0, 0, Width, Line);
    title.setAlign(GW_ALIGN_CENTER);
    title.setPaper(GW_INK_SET);
    title.setInk(GW_INK_CLEAR);
    title.set("Меню");
    begin(screen);
    Expected expected;
    expected.fill({0, 0, Width, Line}).text("Меню", (Width - 4 * Cell) / 2, 0, GW_INK_CLEAR);
    assert_true(expected.shows());
    {
        gw::Label<8> passing(screen, 0, 30, 60, Line);
        passing.set(1);
    }
    assert_true(screen.show());
    assert_true(expected.shows());

    gw::Label<8> value(screen, 0, 20, 60, Line);
    value.setAlign(GW_ALIGN_END);
    value.setf("%d°", 100);
    value.setf("%d°", 23);
    value.setBox(40, 31, 60, Line);
    assert_true(expected.text("23°", 100 - 3 * Cell, 31).shows());
}

void only_changes_are_sent(void ** /*state*/) {
    Screen screen(panel, fixed);
    begin(screen);
    screen.set("12:59:58");
    uint64_t before = bytesSent();
    screen.set("12:59:58");
    screen.hold();
    screen.clear();
    screen.print("12:59:59");
    assert_int_equal(bytesSent(), before);
    assert_true(screen.show());
    assert_in_range(bytesSent() - before, 1, 32);
    assert_true(Expected().text("12:59:59").shows());
}

void trouble_with_text_is_reported(void ** /*state*/) {
    Screen screen(panel, fixed);
    begin(screen);
    gw::Label<2> label(screen, 0, 0, Width, Line);
    label.set("яблоко");
    assert_status(label.status(), GW_ERR_TRUNCATED);
    assert_true(Expected().text("ябл").shows());
    label.set("中");
    assert_status(label.status(), GW_ERR_NO_GLYPH);
    assert_false(Expected().shows());
    label.setf(F("o%c"), 'k');
    assert_ok(label.status());
    label.clear();

    std::string letters;
    while (letters.size() < 130) {
        letters += "я";
    }
    assert_int_equal(screen.printf("%s", letters.c_str()), 126);
    assert_status(screen.status(), GW_ERR_TRUNCATED);
    screen.print("\n.");
    assert_true(Expected()
                    .text(letters.substr(0, 42).c_str(), 0, 0)
                    .text(letters.substr(0, 42).c_str(), 0, Line)
                    .text(letters.substr(0, 42).c_str(), 0, 2 * Line)
                    .text(".", 0, 3 * Line)
                    .shows());
}

void trouble_with_the_bus_is_reported_and_mended(void ** /*state*/) {
    Screen screen(panel, fixed);
    board::start(panel.name, true, 0x3D);
    assert_false(screen.begin(Wire));
    assert_status(screen.status(), GW_ERR_NO_ANSWER);
    board::start(panel.name, true, 0x3D);
    assert_true(screen.begin(Wire, 0x3D));
    gw_emulator_fail(board::panel(), 1, 2);
    screen.print("lost");
    assert_status(screen.status(), GW_ERR_BUS);
    screen.print(" and found");
    assert_ok(screen.status());
    assert_true(Expected().text("lost and found").shows());

    gw::Screen<64, 8> small(panel);
    assert_false(small.begin(Wire));
    small.print("harmless");
    assert_status(small.status(), GW_ERR_MEMORY);
}

void an_absent_font_chip_is_reported(void ** /*state*/) {
    gw::FontChip<> chip(gw_chip_gt21l16t1w, &gw_route_gb12345);
    Screen screen(panel, chip);
    board::start(panel.name, false);
    assert_true(screen.begin(SPI, PIN_SELECT, PIN_DC, PIN_RESET));
    assert_false(chip.begin(SPI, PIN_CHIP_SELECT));
    assert_status(chip.status(), GW_ERR_NO_ANSWER);
    screen.print("電");
    assert_status(screen.status(), GW_ERR_NO_GLYPH);
}

void colours_reach_a_tft(void ** /*state*/) {
    static gw::Screen<128, 160, 16, 4> screen(gw_panel_st7735_128x160, fixed);
    static gw::Label<4> label(screen, 0, 20, 30, Line);
    board::start(gw_panel_st7735_128x160.name, false);
    screen.setBacklightPin(PIN_BACKLIGHT);
    assert_true(screen.begin(SPI, PIN_SELECT, PIN_DC, PIN_RESET));
    screen.setBackground(GW_RGB(0, 0, 255));
    label.setPaper(GW_INK_SET, GW_RGB(255, 0, 0));
    label.setColor(GW_RGB(0, 255, 0));
    label.set("Я|");
    Expected letters;
    letters.text("Я|", 0, 20);
    const uint8_t *rgb = gw_emulator_rgb(board::panel());
    for (size_t i = 0; i < Width * Height; i++) {
        bool isPaper = i % Width < 30 && i / Width - 20 < Line;
        size_t channel = letters.isLit(i) ? 1 : isPaper ? 0 : 2;
        assert_int_equal(rgb[3 * i + channel], 255);
        assert_int_equal(rgb[3 * i] + rgb[3 * i + 1] + rgb[3 * i + 2], 255);
    }
}

#if !GW_PLAIN_TEXT
void a_compressed_font_brings_its_cache(void ** /*state*/) {
    static uint8_t memory[SMOOTH_CACHE_MEMORY(1)];
    gw_cache cache;
    gw_pack pack;
    assert_ok(gw_cache_init(&cache, memory, sizeof memory));
    assert_ok(gw_pack_open_cached(&pack, smooth, sizeof smooth, &cache));
    Screen byHand(panel, &pack.font);
    begin(byHand);
    byHand.print("W@ 42");
    assert_ok(byHand.status());
    const board::Picture expected = board::picture();
    assert_false(Expected().shows());

    Screen screen(panel, smooth_open);
    gw::Font again(smooth_open);
    begin(screen);
    screen.print("W@ 42");
    assert_true(board::picture() == expected);
    screen.setFont(again);
    assert_true(board::picture() == expected);
}
#endif

void held_changes_are_one_refresh_of_e_paper(void ** /*state*/) {
    static gw::Screen<122, 250> screen(gw_panel_ssd1680_122x250, fixed);
    board::start(gw_panel_ssd1680_122x250.name, false);
    screen.hold();
    screen.setBusyPin(PIN_BUSY);
    assert_true(screen.begin(SPI, PIN_SELECT, PIN_DC, PIN_RESET));
    screen.println("one");
    screen.println("two");
    assert_true(screen.show());
    screen.setf("%d", 3);
    gw_panel_state state = gw_emulator_state(board::panel());
    assert_int_equal(state.full_refreshes, 1);
    assert_int_equal(state.partial_refreshes, 1);
    assert_null(gw_emulator_violation(board::panel()));
}

void a_turned_screen_wraps_at_its_new_width(void ** /*state*/) {
    Screen screen(panel, fixed);
    begin(screen);
    screen.setRotation(GW_ROTATE_90);
    screen.print("one two three");
    board::Picture turned = board::picture();
    screen.setRotation(GW_ROTATE_0);
    screen.set("one two\nthree");
    board::Picture upright = board::picture();
    for (size_t y = 0; y < Height; y++) {
        for (size_t x = 0; x < Height; x++) {
            assert_int_equal(upright[y * Width + x], turned[x * Width + Width - 1 - y]);
        }
    }
}

} // namespace

int main() {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(prints_show_at_once_on_either_bus),
        cmocka_unit_test(a_character_waits_for_its_last_byte),
        cmocka_unit_test(the_screen_wraps_and_scrolls),
        cmocka_unit_test(a_screen_with_little_memory_drops_its_oldest_line),
        cmocka_unit_test(edits_leave_nothing_behind),
        cmocka_unit_test(labels_have_a_place_and_a_look),
        cmocka_unit_test(only_changes_are_sent),
        cmocka_unit_test(trouble_with_text_is_reported),
        cmocka_unit_test(trouble_with_the_bus_is_reported_and_mended),
        cmocka_unit_test(an_absent_font_chip_is_reported),
        cmocka_unit_test(colours_reach_a_tft),
#if !GW_PLAIN_TEXT
        cmocka_unit_test(a_compressed_font_brings_its_cache),
#endif
        cmocka_unit_test(held_changes_are_one_refresh_of_e_paper),
        cmocka_unit_test(a_turned_screen_wraps_at_its_new_width),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
