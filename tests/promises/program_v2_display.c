/* A program written against the second release's displays. It must keep building and passing. */
#include <glyphwire/glyphwire.h>

typedef struct board {
    bool is_sending;
    unsigned waits;
    uint32_t delayed_us;
} board;

static gw_status start(void *context, const gw_transfer *transfer) {
    (void)transfer;
    ((board *)context)->is_sending = true;
    return GW_PENDING;
}

static gw_status poll(void *context) {
    return ((board *)context)->is_sending ? GW_PENDING : GW_OK;
}

static bool wait_for_end(void *context, uint32_t microseconds) {
    board *self = context;
    self->is_sending = false;
    self->waits++;
    return microseconds != 0U;
}

static void delay(void *context, uint32_t microseconds) {
    ((board *)context)->delayed_us += microseconds;
}

int main(void) {
    static uint8_t memory[GW_DISPLAY_MEMORY(128, 64, 1)];
    static board state;
    static const gw_bus bus = {.type = &gw_bus_spi4,
                               .write = start,
                               .delay = delay,
                               .poll = poll,
                               .context = &state,
                               .wait = wait_for_end};
    gw_display display;
    gw_display_config config = {&gw_panel_ssd1306_128x64, &bus, memory, sizeof memory};
    if (gw_display_attach(&display, &config) != GW_OK || gw_display_flush(&display) != GW_OK) {
        return 1;
    }
    return state.waits == 0U || state.delayed_us != 0U;
}
