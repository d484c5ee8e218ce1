/* A whole firmware that shows the one screen named by SCREEN. It is only weighed, never run. */
#include "tests/bench/screens/screens.h"

#define PORT ((volatile uint8_t *)0x40000000) /* NOLINT(performance-no-int-to-ptr) */
enum { DATA = 0, DATA_OR_COMMAND = 4 };

extern uint32_t link_data_start[], link_data_end[], link_data_image[], link_bss_end[],
    link_stack_top[];

static gw_status write_port(void *context, const gw_transfer *transfer) {
    (void)context;
    PORT[DATA_OR_COMMAND] = transfer->is_data;
    for (size_t i = 0; i < transfer->size; i++) {
        PORT[DATA] = transfer->bytes[i];
    }
    return GW_OK;
}

static void delay(void *context, uint32_t microseconds) {
    (void)context;
    (void)microseconds;
}

const gw_bus *screen_bus(void) {
    static const gw_bus port = {.type = &gw_bus_spi4, .write = write_port, .delay = delay};
    return &port;
}

static void on_reset(void) {
    volatile uint32_t *to = link_data_start;
    for (const uint32_t *from = link_data_image; to != link_data_end;) {
        *to++ = *from++;
    }
    while (to != link_bss_end) {
        *to++ = 0;
    }
    SCREEN.start();
    for (int frame = 0;; frame++) {
        if (SCREEN.prepare != NULL) {
            SCREEN.prepare(frame);
        }
        SCREEN.show();
    }
}

static void on_fault(void) {
    for (;;) {
    }
}

__attribute__((section(".vectors"), used)) static const struct {
    uint32_t *stack;
    void (*handlers[3])(void);
} vectors = {link_stack_top, {on_reset, on_fault, on_fault}};
