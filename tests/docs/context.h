/* What the C examples in the docs take for granted. */
#include <glyphwire/glyphwire.h>
#include <glyphwire/hosted/emulator.h>
#include <glyphwire/hosted/linux.h>

#include <assert.h>
#include <stdio.h>

extern gw_display display;
extern const gw_bus display_bus;
extern gw_canvas canvas;
extern gw_font *font;
extern gw_pack pack;
extern gw_label label, title, count;
extern gw_rect box;
extern gw_storage storage;
extern gw_cache cache;
extern gw_chip chip;
extern gw_catalog catalog;
extern uint8_t text[64];
extern const uint8_t ui_font[64], ui_strings[64];
extern unsigned n;
enum { UI_STRINGS_SETTINGS, UI_STRINGS_SLEEP_AFTER_U_MINUTE, UI_STRINGS_FINGERPRINT };
gw_status ui_font_open(gw_pack *pack);
#define SMOOTH_CACHE_MEMORY(glyphs) GW_CACHE_MEMORY(glyphs, 128)
gw_status smooth_open(gw_pack *pack, gw_cache *cache);
gw_status ui_strings_open(gw_catalog *catalog);

void board_set_dc(bool is_data);
bool board_spi_send(const uint8_t *bytes, size_t size);
void board_start_dma(const uint8_t *bytes, size_t size);
void board_stop_dma(void);
uint32_t board_millis(void);
void board_sleep_us(uint32_t microseconds);
gw_status read_font_chip(void *context, const uint8_t *command, size_t command_size, uint8_t *out,
                         size_t size);
