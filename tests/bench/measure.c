#include "tests/bench/measure.h"

#include "tests/firmware/wire.h"

#include <string.h>

#define COUNTED_FRAMES (WORKLOAD_FRAMES - 1)

static rig shared_rig;
static wire_glass glass;
#ifdef BOARD_IS_SMALL
static uint8_t display_memory[GW_DISPLAY_MEMORY(128, 64, 1)];
#else
static uint8_t display_memory[GW_DISPLAY_MEMORY(128, 128, 4)];
#endif

static uint32_t mean_in_tenths(uint32_t total) {
    return (uint32_t)(((uint64_t)total * 10 + COUNTED_FRAMES / 2) / COUNTED_FRAMES);
}

typedef struct outcome {
    uint32_t instructions, stack, crc;
    bool has_failed;
} outcome;

static outcome run_frames(const trial *run, const gw_bus *bus) {
    rig *self = memset(&shared_rig, 0, sizeof shared_rig);
    outcome result = {0, 0, 0, false};
    memset(&glass, 0, sizeof glass);
    self->font = run->font;
    self->top = run->top;
    if (run->before_run != NULL) {
        run->before_run();
    }
    gw_display_config config = {run->panel != NULL ? run->panel : &gw_panel_ssd1306_128x64, bus,
                                display_memory, sizeof display_memory};
    result.has_failed = gw_display_init(&self->display, &config) != GW_OK;
    gw_display_set_rotation(&self->display, run->rotation, false);
    run->load->set_up(self);
    for (int frame = 0; frame < WORKLOAD_FRAMES; frame++) {
        run->load->format(self, frame);
        board_mark_stack();
        board_start_counting();
        run->load->apply(self, frame);
        gw_status status = gw_display_flush(&self->display);
        result.instructions += board_stop_counting();
        uint32_t stack = board_stack_used();
        result.stack = frame != 0 && stack > result.stack ? stack : result.stack;
        result.has_failed |= status != GW_OK;
        if (bus->write == wire_decode) {
            result.crc = wire_picture_crc(&glass, result.crc);
        }
        if (frame == 0) {
            result.instructions = glass.bytes = glass.transfers = 0;
        }
        if (frame == 0 && run->before_frames != NULL) {
            run->before_frames();
        }
    }
    return result;
}

bool measure(const trial *run) {
    static uint32_t counted_bytes;
    static const gw_bus spi = {&gw_bus_spi4, wire_decode, wire_delay, .context = &glass};
    static const gw_bus i2c = {&gw_bus_i2c, wire_decode, wire_delay, .context = &glass};
    static const gw_bus counter = {&gw_bus_spi4, wire_count, wire_delay, .context = &counted_bytes};

    outcome on_spi = run_frames(run, &spi);
    report(run->name, "crc", run->panel != NULL ? glass.stream_crc : on_spi.crc, false);
    report(run->name, "spi", mean_in_tenths(glass.bytes), true);
    outcome on_i2c = run_frames(run, &i2c);
    report(run->name, "i2c", mean_in_tenths(glass.bytes + 2 * glass.transfers), true);
    outcome counted = run_frames(run, &counter);
    report(run->name, "instructions", (mean_in_tenths(counted.instructions) + 5) / 10, false);
    report(run->name, "stack", counted.stack, false);

    bool has_peer = run->name == run->load->name && run->load->crc != 0;
    bool is_right = !on_spi.has_failed && !on_i2c.has_failed && !counted.has_failed &&
                    (run->panel != NULL || on_i2c.crc == on_spi.crc) &&
                    (!has_peer || on_spi.crc == run->load->crc);
    if (!is_right) {
        board_print(run->name);
        board_print(": a call failed or the pictures are wrong\n");
    }
    return is_right;
}

EMBED(workload_pack, "workloads.gwf");

bool firmware_main(void) {
    static gw_pack unifont;
    bool is_right = gw_pack_open(&unifont, workload_pack, EMBEDDED_SIZE(workload_pack)) == GW_OK;
    for (const workload *load = workloads; load != workloads + WORKLOAD_COUNT; load++) {
        is_right &= measure(&(trial){.name = load->name, .load = load, .font = &unifont.font});
    }
    return measure_extras(&unifont.font) && is_right;
}
