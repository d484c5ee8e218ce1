/* Single lines: a list that scrolls (H), new pages (I), turned (N), drawn (L) and enlarged (O). */
#include "tests/bench/screens/stage.h"

static const char items[12][20] = {
    "Wi-Fi networks", "Bluetooth devices", "Display brightness", "Sound and vibration",
    "Date and time",  "Language",          "Battery saver",      "Sensor calibration",
    "Storage usage",  "Firmware update",   "Factory reset",      "About this device"};

static struct {
    gw_group group;
    TEXT(20) rows[12];
    gw_node highlight;
} menu;
static gw_point scroll, selected;

static size_t start(void) {
    font_small_open(&pack);
    return power_on();
}

static size_t start_list(void) {
    size_t ram = start();
    gw_group_init(&menu.group, WHOLE_SCREEN);
    gw_display_add(&display, &menu.group.node);
    for (int i = 0; i < 12; i++) {
        gw_group_add(&menu.group,
                     &PLACE(menu.rows[i], pack, items[i], 3, 11 * i - 1, 122, 12)->node);
    }
    gw_fill_init(&menu.highlight, (gw_rect){0, 0, 128, 11}, GW_INK_INVERT);
    gw_group_add(&menu.group, &menu.highlight);
    return ram + sizeof menu;
}

static void step_list(int frame) {
    scroll.y = (int16_t)(2 * (frame <= 34 ? frame : 68 - frame));
    selected.y = (int16_t)((scroll.y + 32) / 11 * 11);
}

static unsigned show_list(void) {
    gw_group_scroll(&menu.group, scroll);
    gw_node_move(&menu.highlight, selected);
    return flush();
}

const screen list = {"H", 1668724562U, start_list, step_list, show_list};

static const char long_lines[13][25] = {
    "Pump running normally",  "Inlet pressure 2.4 bar",  "Filter due in 12 days",
    "Last sync 14:05 today",  "Signal strength: good",   "Tank level at 63 percent",
    "Valve B is now closed",  "Outside air 18 degrees",  "Night mode starts 22:00",
    "Two alerts need review", "Battery charging slowly", "Door sensor is offline",
    "Hold OK for the menu"};
static const char short_lines[23][14] = {
    "Pump is on", "Inlet 2.4 bar", "Filter: 12 d", "Sync 14:05",   "Signal good", "Tank 63 %",
    "Valve shut", "Air 18 deg",    "Night 22:00",  "Two alerts",   "Charging",    "Door offline",
    "Hold OK",    "Fan speed 3",   "Heater idle",  "Flow 7 l/min", "Timer 45 s",  "Mode: auto",
    "Uptime 9 h", "Lamp is off",   "Zone 2 dry",   "Rain likely",  "Wind 4 m/s"};

static const char *page[10];
static TEXT(24) five[5];
static TEXT(13) ten[10];

static void turn_to_five(int frame) {
    for (int i = 0; i < 5; i++) {
        page[i] = long_lines[(5 * frame + i) % 13];
    }
}

static void turn_to_ten(int frame) {
    for (int i = 0; i < 10; i++) {
        page[i] = short_lines[(10 * frame + i) % 23];
    }
}

static size_t place_five(int16_t height) {
    size_t ram = start();
    for (int i = 0; i < 5; i++) {
        PLACE(five[i], pack, "", 1, 2 + 12 * i, 126, height);
    }
    return ram + sizeof five;
}

static size_t start_five(void) {
    return place_five(12);
}

/* One row less than the font's line. */
static size_t start_tight(void) {
    return place_five(11);
}

static size_t start_180(void) {
    size_t ram = start_five();
    gw_display_set_rotation(&display, GW_ROTATE_180, false);
    return ram;
}

static size_t start_90(void) {
    size_t ram = start();
    gw_display_set_rotation(&display, GW_ROTATE_90, false);
    for (int i = 0; i < 10; i++) {
        PLACE(ten[i], pack, "", 0, 2 + 12 * i, 64, 12);
    }
    return ram + sizeof ten;
}

static unsigned show_five(void) {
    unsigned status = 0;
    for (int i = 0; i < 5; i++) {
        status |= gw_label_set(&five[i].label, page[i]);
    }
    return status | flush();
}

static unsigned show_ten(void) {
    unsigned status = 0;
    for (int i = 0; i < 10; i++) {
        status |= gw_label_set(&ten[i].label, page[i]);
    }
    return status | flush();
}

const screen lines = {"I", 2951559254U, start_five, turn_to_five, show_five};
const screen tight_lines = {"I.tight", 8122917U, start_tight, turn_to_five, show_five};
const screen lines_180 = {"N.180", 84360542U, start_180, turn_to_five, show_five};
const screen lines_90 = {"N.90", 504571975U, start_90, turn_to_ten, show_ten};

static size_t start_drawn(void) {
    font_small_open(&pack);
    return power_on_with_frame();
}

static unsigned show_drawn(void) {
    unsigned status = 0;
    wipe();
    for (int i = 0; i < 5; i++) {
        status |= DRAW(pack, NULL, page[i], 1, 2 + 12 * i, 126, 12);
    }
    return status | present();
}

const screen drawn_lines = {"L.lines", 2951559254U, start_drawn, turn_to_five, show_drawn};

static size_t start_double(void) {
    static const gw_style twice = {.scale = 2};
    size_t ram = start();
    gw_label_set_style(PLACE(ten[0], pack, "", 0, 20, 128, 24), &twice);
    return ram + sizeof ten[0];
}

static unsigned show_double(void) {
    unsigned status = gw_label_set(&ten[0].label, page[0]);
    return status | flush();
}

const screen double_text = {"O.double", 1566001609U, start_double, turn_to_ten, show_double};
