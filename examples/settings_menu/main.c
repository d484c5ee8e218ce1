/*
 * A settings menu in six languages. The build turns the files in po/ into a string table and a font
 * pack, so this file knows nothing of scripts, directions or plural rules.
 */
#include "../board.h"
#include "menu_font.h"
#include "menu_strings.h"

#include <glyphwire/glyphwire.h>

enum { WIDTH = 128, ROW_HEIGHT = 16, MARGIN = 2 };
enum { TITLE, LANGUAGE, BRIGHTNESS, SLEEP, ROWS };

static gw_display display;
static gw_pack pack;
static gw_catalog catalog;
static gw_style style = {.no_wrap = true, .ellipsis = true};
static gw_label rows[ROWS];
static gw_node highlight;

static int selected = LANGUAGE;
static size_t languages_passed;
static int brightness = 60;
static unsigned minutes = 1;

static void build_scene(void) {
    static uint8_t memory[ROWS][GW_LABEL_MEMORY(24)];
    for (int row = 0; row < ROWS; row++) {
        gw_rect box = {MARGIN, (int16_t)(row * ROW_HEIGHT), WIDTH - 2 * MARGIN, ROW_HEIGHT};
        gw_label_init(&rows[row], &pack.font, box, memory[row], sizeof memory[row]);
        gw_label_set_style(&rows[row], &style);
        gw_display_add(&display, &rows[row].node);
    }
    gw_fill_init(&highlight, (gw_rect){0, 0, WIDTH, ROW_HEIGHT}, GW_INK_INVERT);
    gw_display_add(&display, &highlight);
}

/* After the table's last language comes NULL, which is the English of this file. */
static void next_language(void) {
    style.language = gw_catalog_language_at(&catalog, languages_passed);
    languages_passed = style.language != NULL ? languages_passed + 1 : 0;
    gw_catalog_set_language(&catalog, style.language);
    for (int row = 0; row < ROWS; row++) {
        gw_label_set_style(&rows[row], &style);
    }
}

static void press(button pressed) {
    if (pressed == BUTTON_NEXT) {
        selected = selected == SLEEP ? LANGUAGE : selected + 1;
    } else if (selected == LANGUAGE) {
        next_language();
    } else if (selected == BRIGHTNESS) {
        brightness = brightness % 100 + 20;
    } else {
        minutes = minutes % 15 + 1;
    }
}

/* Sets everything, every time: only what differs is laid out and sent. */
static gw_status show(void) {
    gw_label_set(&rows[TITLE], gw_translate(&catalog, NULL, "Settings"));
    gw_label_set(&rows[LANGUAGE],
                 gw_translate(&catalog, "name your own language", "Language: English"));
    gw_label_printf(&rows[BRIGHTNESS], gw_translate(&catalog, NULL, "Brightness: %d%%"),
                    brightness);
    gw_label_printf(&rows[SLEEP],
                    gw_translate_plural(&catalog, NULL, "Sleep after %u minute",
                                        "Sleep after %u minutes", minutes),
                    minutes);
    gw_node_move(&highlight, (gw_point){0, (int16_t)(selected * ROW_HEIGHT)});
    gw_display_set_contrast(&display, (uint8_t)(brightness * 255 / 100));
    return gw_display_flush(&display);
}

int main(int argc, char **argv) {
    static uint8_t memory[GW_DISPLAY_MEMORY(WIDTH, ROWS * ROW_HEIGHT, 1)];
    const gw_panel *panel = &gw_panel_ssd1309_128x64;
    gw_display_config config = {panel, board_start(panel, argc, argv), memory, sizeof memory};

    gw_status status = gw_display_init(&display, &config);
    if (status == GW_OK) {
        status = menu_font_open(&pack);
    }
    if (status == GW_OK) {
        status = gw_catalog_open(&catalog, menu_strings, sizeof menu_strings);
    }
    if (status == GW_OK) {
        build_scene();
        status = show();
    }
    for (button pressed; status == GW_OK && (pressed = board_wait_for_button()) != BUTTON_NONE;) {
        press(pressed);
        status = show();
    }
    return board_finish(status);
}
