/*
 * A packing, an alignment, a framing and a refresh rule that the library does not know, on its
 * public headers alone. Never tried on hardware, and written without the panels' datasheets, from
 * what other drivers agree on.
 */
#include "sharp_memory.h"

#include <glyphwire/protocol.h>

/* The first byte of a message. */
enum { HOLD = 0x00, CLEAR = 0x20, VCOM = 0x40, WRITE = 0x80 };

/* Between two lines come a filler and the next line's number. */
#define ROW_GAP 2

/* The protocol's state, by its index in `own`: the level of VCOM, and a message of two bytes. */
enum { LEVEL, MESSAGE };

/* Lines count from 1, and their numbers go lowest bit first. */
static uint8_t line_number(size_t row) {
    unsigned reversed = 0;
    for (unsigned bit = 0; bit < 8U; bit++) {
        reversed = reversed << 1 | ((row + 1U) >> bit & 1U);
    }
    return (uint8_t)reversed;
}

static void send_mode(gw_script *script, uint8_t mode) {
    script->own[MESSAGE] = mode | script->own[LEVEL];
    gw_script_data(script, &script->own[MESSAGE], 2);
}

/* A message is one transfer, so each part sends as many lines as the bus takes at once. */
static gw_status send_lines(gw_script *script) {
    size_t rows = (size_t)script->window.height;
    size_t stride = (script->size - ROW_GAP) / rows;
    size_t limit = script->bus->max_transfer;
    size_t at_once = limit != 0U ? (limit - ROW_GAP) / stride : rows;
    if (at_once == 0U) {
        return GW_ERR_UNSUPPORTED;
    }
    size_t first = script->part * at_once;
    size_t count = rows - first < at_once ? rows - first : at_once;
    uint8_t *message = script->pixels + first * stride;
    for (size_t i = 0; i < count; i++) {
        message[i * stride] = 0;
        message[i * stride + 1U] = line_number((size_t)script->window.y + first + i);
    }
    message[0] = WRITE | script->own[LEVEL];
    message[count * stride] = message[count * stride + 1U] = 0;
    gw_script_data(script, message, count * stride + ROW_GAP);
    return first + count < rows ? GW_PENDING : GW_OK;
}

static gw_status write_script(gw_script *script, gw_task task) {
    switch (task) {
    case GW_TASK_START:
        gw_script_supply(script, false);
        send_mode(script, CLEAR);
        return GW_OK;
    case GW_TASK_RECOVER:
        script->own[LEVEL] ^= VCOM;
        send_mode(script, HOLD);
        return GW_OK;
    case GW_TASK_WINDOW:
        return send_lines(script);
    case GW_TASK_SLEEP:
    case GW_TASK_WAKE:
        gw_script_supply(script, task == GW_TASK_WAKE);
        return GW_OK;
    default:
        return GW_OK;
    }
}

/* Strip 0 brings a RECOVER with it. */
void sharp_alternate(gw_display *display) {
    (void)gw_display_refresh(display, 0);
}

static const gw_protocol protocol = {.format = &gw_pixels_rows,
                                     .write = write_script,
                                     .alignment = GW_WHOLE_ROWS,
                                     .row_gap = ROW_GAP,
                                     .ink_is_zero = true};

#define SHARP(glass_width, glass_height, khz)                                                      \
    {                                                                                              \
        .name = "sharp-" #glass_width "x" #glass_height,                                           \
        .controller = &(const gw_controller){.name = "Sharp memory LCD",                           \
                                             .addressing = &gw_addressing_protocol,                \
                                             .protocol = &protocol,                                \
                                             .glass = GW_GLASS_LCD,                                \
                                             .ram_width = (glass_width),                           \
                                             .ram_height = (glass_height),                         \
                                             .max_khz = {[GW_INTERFACE_SPI4] = (khz)}},            \
        .interfaces = 1 << GW_INTERFACE_SPI4, .width = (glass_width), .height = (glass_height),    \
        .select_high = true                                                                        \
    }

const gw_panel sharp_128x128 = SHARP(128, 128, 1000);
const gw_panel sharp_400x240 = SHARP(400, 240, 2000);
