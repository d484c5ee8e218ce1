/* The mean cost of a screen of text from a pack that has tables. unseen.py supplies both files. */
#include "tests/bench/screens/stage.h"
#include "tests/firmware/board.h"
#include "tests/firmware/wire.h"

#include <string.h>

#define CACHE_BYTES 16384

EMBED(tables, "unseen.gwf");
EMBED(screens, "unseen.bin"); /* Each ends with a NUL. */

static uint32_t sent_bytes, read_bytes;

const gw_bus *screen_bus(void) {
    static const gw_bus counter = {&gw_bus_spi4, wire_count, wire_delay, .context = &sent_bytes};
    return &counter;
}

static gw_status read_flash(void *context, uint32_t address, uint8_t *out, size_t size) {
    (void)context;
    read_bytes += size;
    memcpy(out, tables + address, size);
    return GW_OK;
}

static bool show_all(const char *name) {
    static TEXT(200) note;
    uint32_t instructions = 0;
    uint32_t deepest = 0;
    uint32_t count = 0;
    unsigned failures = 0;
    (void)power_on();
    PLACE(note, pack, "", 0, 0, 128, 64);
    for (const uint8_t *at = screens; at != screens_end; at += strlen((const char *)at) + 1) {
        board_mark_stack();
        board_start_counting();
        failures |= gw_label_set(&note.label, (const char *)at);
        failures |= flush();
        instructions += board_stop_counting();
        uint32_t stack = board_stack_used();
        deepest = stack > deepest ? stack : deepest;
        count++;
    }
    if (count == 0 || failures != 0) {
        return false;
    }
    report(name, "instructions", instructions / count, false);
    report(name, "stack", deepest, false);
    report(name, "read_bytes", read_bytes / count, false);
    return true;
}

bool firmware_main(void) {
    static uint8_t memory[CACHE_BYTES];
    static gw_cache cache;
    static gw_storage flash = {.read = read_flash};
    flash.size = EMBEDDED_SIZE(tables);
    return gw_pack_open(&pack, tables, flash.size) == GW_OK && show_all("in_place") &&
           gw_cache_init(&cache, memory, sizeof memory) == GW_OK &&
           gw_pack_open_storage(&pack, &flash, 0, &cache) == GW_OK && show_all("flash");
}
