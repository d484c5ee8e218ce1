#include "tests/bench/profile.h"

#include "tests/firmware/board.h"
#include "tests/firmware/wire.h"

EMBED(workload_pack, "workloads.gwf");

/* The first pass checks the pictures, and the second finds the stack with a bus that needs none. */
bool firmware_main(void) {
    static wire_glass glass;
    static uint32_t counted_bytes;
    static const gw_bus buses[] = {
        {&gw_bus_spi4, wire_decode, wire_delay, .context = &glass},
        {&gw_bus_spi4, wire_count, wire_delay, .context = &counted_bytes}};
    uint32_t crc = 0;
    uint32_t stack = 0;
    size_t ram = 0;
    for (int pass = 0; pass < 2; pass++) {
        ram = profile_set_up(&buses[pass], workload_pack, EMBEDDED_SIZE(workload_pack));
        for (int frame = 0; frame < WORKLOAD_FRAMES; frame++) {
            char clock[9];
            format_clock(clock, frame);
            board_mark_stack();
            gw_status status = profile_frame(clock);
            uint32_t used = board_stack_used();
            if (status != GW_OK) {
                return false;
            }
            crc = pass == 0 ? wire_picture_crc(&glass, crc) : crc;
            stack = pass == 1 && used > stack ? used : stack;
        }
    }
    report("ram", PROFILE_NAME, (uint32_t)ram, false);
    report("stack", PROFILE_NAME, stack, false);
    return crc == CLOCK_CRC;
}
