/* Checks each screen's pictures, and reports its mean cost a frame. */
#include "tests/bench/screens/screens.h"
#include "tests/firmware/board.h"
#include "tests/firmware/wire.h"

#define COUNTED_FRAMES 60

static wire_glass glass;
static uint32_t counted_bytes;
static const gw_bus decoder = {&gw_bus_spi4, wire_decode, wire_delay, .context = &glass};
static const gw_bus counter = {&gw_bus_spi4, wire_count, wire_delay, .context = &counted_bytes};
static const gw_bus *bus;

const gw_bus *screen_bus(void) {
    return bus;
}

static bool has_its_pictures(const screen *self) {
    uint32_t crc = 0;
    unsigned failures = 0;
    bus = &decoder;
    self->start();
    for (int frame = 0; frame <= COUNTED_FRAMES; frame++) {
        self->prepare(frame);
        failures |= self->show();
        crc = wire_picture_crc(&glass, crc);
    }
    return failures == 0 && crc == self->crc;
}

static void count(const screen *self) {
    uint32_t instructions = 0;
    uint32_t deepest = 0;
    bus = &counter;
    size_t ram = self->start();
    self->prepare(0);
    self->show();
    counted_bytes = 0;
    for (int frame = 1; frame <= COUNTED_FRAMES; frame++) {
        self->prepare(frame);
        board_mark_stack();
        board_start_counting();
        self->show();
        instructions += board_stop_counting();
        uint32_t stack = board_stack_used();
        deepest = stack > deepest ? stack : deepest;
    }
    report(self->name, "instructions", (instructions + COUNTED_FRAMES / 2) / COUNTED_FRAMES, false);
    report(self->name, "spi", (counted_bytes * 10 + COUNTED_FRAMES / 2) / COUNTED_FRAMES, true);
    report(self->name, "stack", deepest, false);
    report(self->name, "ram", (uint32_t)ram, false);
}

/* It has no frames, so its start is what counts. */
static bool count_example(void) {
    bus = &counter;
    board_mark_stack();
    size_t ram = hello.start();
    bool is_right = hello.show() == 0;
    report(hello.name, "stack", board_stack_used(), false);
    report(hello.name, "ram", (uint32_t)ram, false);
    return is_right;
}

bool firmware_main(void) {
    static const screen *const screens[] = {&dashboard,
                                            &dashboard_one,
                                            &list,
                                            &lines,
                                            &tight_lines,
                                            &english,
                                            &german,
                                            &russian,
                                            &chinese,
                                            &arabic,
                                            &hindi,
                                            &typing,
                                            &drawn_dashboard,
                                            &drawn_lines,
                                            &drawn_message,
                                            &chart,
                                            &chart_scene,
                                            &gauge,
                                            &gauge_scene,
                                            &solids,
                                            &solids_scene,
                                            &lines_180,
                                            &lines_90,
                                            &picture,
                                            &double_text,
                                            NULL};
    bool is_right = count_example();
    for (const screen *const *next = screens; *next != NULL; next++) {
        count(*next);
        if (!has_its_pictures(*next)) {
            board_print((*next)->name);
            board_print(": a call failed or the pictures are wrong\n");
            is_right = false;
        }
    }
    return is_right;
}
