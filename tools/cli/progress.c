#include "tools/cli/progress.h"

#include <stdbool.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

enum { QUIET_MS = 300, INTERVAL_MS = 100 };

/* There is one terminal, so there is one line. The lock of stderr guards it. */
static struct {
    const char *title;
    size_t done, total;
    long long due_ms;
    bool wanted, visible;
} line;

static long long now_ms(void) {
    struct timespec now;
    (void)clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

void progress_start(const char *title, size_t total) {
    progress_erase();
    line.title = title;
    line.done = 0;
    line.total = total;
    line.due_ms = now_ms() + QUIET_MS;
    line.wanted = total > 0 && isatty(STDERR_FILENO);
}

void progress_advance(size_t steps) {
    if (!line.wanted) {
        return;
    }
    flockfile(stderr);
    line.done += steps;
    const long long now = now_ms();
    if (now >= line.due_ms) {
        (void)fprintf(stderr, "\r%s: %zu of %zu (%.0f%%)\033[K", line.title, line.done, line.total,
                      100.0 * (double)line.done / (double)line.total);
        line.due_ms = now + INTERVAL_MS;
        line.visible = true;
    }
    funlockfile(stderr);
}

void progress_erase(void) {
    flockfile(stderr);
    if (line.visible) {
        (void)fputs("\r\033[K", stderr);
        line.visible = false;
    }
    funlockfile(stderr);
}
