#include "tests/outside/qemu.h"

#include "tests/support/command.h"

#include <fcntl.h>
#include <inttypes.h>
#include <signal.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct channel {
    FILE *to, *from;
} channel;

static pid_t board;
static channel registers, monitor;
static int unanswered; /* Writes do not wait for their "OK", which would take a round trip each. */

static FILE *stream(int file, const char *mode) {
    FILE *opened = fdopen(file, mode);
    assert_non_null(opened);
    assert_int_equal(fcntl(file, F_SETFD, FD_CLOEXEC), 0);
    return opened;
}

static const char *next_line(channel *link) {
    static char line[1024];
    if (fflush(link->to) != 0 || fgets(line, sizeof line, link->from) == NULL) {
        fail_msg("QEMU has stopped");
    }
    return line;
}

static void ask_monitor(const char *json) {
    (void)fprintf(monitor.to, "%s\n", json);
    for (const char *line = ""; strstr(line, "\"return\"") == NULL; line = next_line(&monitor)) {
        assert_null(strstr(line, "\"error\""));
    }
}

static void collect_answers(void) {
    for (; unanswered > 0; unanswered--) {
        assert_string_equal(next_line(&registers), "OK\n");
    }
}

/* QEMU's end of a named pipe is held open here too, so that opening never blocks. */
static FILE *named_pipe(const char *path, const char *mode) {
    (void)unlink(path);
    assert_int_equal(mkfifo(path, 0600), 0);
    return stream(open(path, O_RDWR), mode);
}

void qemu_start(const char *machine, const char *drive) {
    const char *const arguments[] = {QEMU_ARM,       "-machine",
                                     machine,        "-S",
                                     "-nodefaults",  "-display",
                                     "none",         "-qtest",
                                     "stdio",        "-qtest-log",
                                     "none",         "-qmp",
                                     "pipe:monitor", drive != NULL ? "-drive" : NULL,
                                     drive,          NULL};
    int in[2];
    int out[2];
    assert_int_equal(pipe(in), 0);
    assert_int_equal(pipe(out), 0);
    registers = (channel){stream(in[1], "w"), stream(out[0], "r")};
    monitor = (channel){named_pipe("monitor.in", "w"), named_pipe("monitor.out", "r")};
    board = start_program(arguments, in[0], out[1], STDERR_FILENO);
    (void)close(in[0]);
    (void)close(out[1]);
    (void)qemu_read('b', 0); /* Fails if QEMU did not start, where the monitor would wait. */
    ask_monitor("{\"execute\": \"qmp_capabilities\"}");
}

int qemu_stop(void **state) {
    if (board == 0) {
        return 0;
    }
    FILE *const streams[] = {registers.to, registers.from, monitor.to, monitor.from};
    for (size_t i = 0; i < COUNT(streams); i++) {
        (void)fclose(streams[i]);
    }
    (void)kill(board, SIGKILL);
    (void)wait_for_program(board);
    board = unanswered = 0;
    return 0;
}

void qemu_write(char width, uint32_t address, uint32_t value) {
    (void)fprintf(registers.to, "write%c %" PRIu32 " %" PRIu32 "\n", width, address, value);
    if (++unanswered == 1000) {
        collect_answers();
    }
}

uint32_t qemu_read(char width, uint32_t address) {
    (void)fprintf(registers.to, "read%c %" PRIu32 "\n", width, address);
    collect_answers();
    const char *line = next_line(&registers);
    assert_memory_equal(line, "OK ", 3);
    return (uint32_t)strtoul(line + 3, NULL, 16);
}

void qemu_save_screen(const char *path) {
    char json[200];
    collect_answers();
    (void)snprintf(json, sizeof json,
                   "{\"execute\": \"screendump\", \"arguments\": {\"filename\": \"%s\"}}", path);
    ask_monitor(json);
}
