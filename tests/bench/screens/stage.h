/* The display, the frame and the fonts that the screens share. */
#ifndef TESTS_BENCH_SCREENS_STAGE_H
#define TESTS_BENCH_SCREENS_STAGE_H

#include "tests/bench/screens/screens.h"

#define WHOLE_SCREEN ((gw_rect){0, 0, 128, 64})

extern gw_display display;
extern gw_canvas canvas;
extern gw_pack pack, big_pack;
extern const gw_style centred, at_end;

/* Both return the bytes of RAM that they take, `pack` included. The second readies `canvas` too. */
size_t power_on(void);
size_t power_on_with_frame(void);

unsigned flush(void);
void wipe(void);
unsigned present(void);

/* A label with its memory. */
#define TEXT(characters)                                                                           \
    struct {                                                                                       \
        gw_label label;                                                                            \
        uint8_t memory[GW_LABEL_MEMORY(characters)];                                               \
    }

/* Puts a TEXT on the display. The last arguments are its box. */
#define PLACE(text, pack, string, ...)                                                             \
    place(&(text).label, (text).memory, sizeof(text).memory, &(pack).font, string,                 \
          (gw_rect){__VA_ARGS__})

gw_label *place(gw_label *label, void *memory, size_t size, gw_font *font, const char *string,
                gw_rect box);

/* Draws text into the frame. The last arguments are its box. */
#define DRAW(pack, how, text, ...)                                                                 \
    gw_text_draw(                                                                                  \
        &(gw_text){.string = (text), .font = &(pack).font, .style = (how), .box = {__VA_ARGS__}},  \
        &canvas, GW_INK_SET)

/* What `glyphwire pack` generates for the benchmark. */
gw_status font_small_open(gw_pack *pack);
gw_status font_big_open(gw_pack *pack);
gw_status font_cyrillic_open(gw_pack *pack);
gw_status font_wide_open(gw_pack *pack);
gw_status font_hindi_open(gw_pack *pack);

#endif
