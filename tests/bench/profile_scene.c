/* A scene of four labels, each with the memory that its text needs. */
#include "tests/bench/profile.h"

static struct {
    gw_display display;
    gw_pack pack;
    gw_label labels[WORKLOAD_LINES];
    uint8_t temperature[GW_LABEL_MEMORY_EXACT(9, 14)];
    uint8_t humidity[GW_LABEL_MEMORY_EXACT(13, 22)];
    uint8_t clock[GW_LABEL_MEMORY_EXACT(8, 8)];
    uint8_t state[GW_LABEL_MEMORY_EXACT(6, 14)];
#ifdef PROFILE_NO_SHADOW
    uint8_t memory[GW_DISPLAY_MEMORY_NO_SHADOW(128, 64, 1)];
#elif defined(PROFILE_LEAN)
    uint8_t memory[GW_DISPLAY_MEMORY_LEAN(128, 64, 1)];
#else
    uint8_t memory[GW_DISPLAY_MEMORY(128, 64, 1)];
#endif
} ram;

static void add_label(int line, uint8_t *memory, size_t size) {
    gw_label *label = &ram.labels[line];
    gw_label_init(label, &ram.pack.font, (gw_rect){0, (int16_t)(16 * line), 128, 16}, memory, size);
    gw_label_set(label, clock_lines[line]);
    gw_display_add(&ram.display, &label->node);
}

size_t profile_set_up(const gw_bus *bus, const uint8_t *pack, size_t pack_size) {
    gw_display_init(&ram.display, &(gw_display_config){&gw_panel_ssd1306_128x64, bus, ram.memory,
                                                       sizeof ram.memory});
    gw_pack_open(&ram.pack, pack, pack_size);
    add_label(0, ram.temperature, sizeof ram.temperature);
    add_label(1, ram.humidity, sizeof ram.humidity);
    add_label(2, ram.clock, sizeof ram.clock);
    add_label(3, ram.state, sizeof ram.state);
    return sizeof ram;
}

gw_status profile_frame(const char *clock) {
    gw_status status = gw_label_set(&ram.labels[2], clock);
    return status == GW_OK ? gw_display_flush(&ram.display) : status;
}
