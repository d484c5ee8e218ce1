/* show --follow and --tail. GLYPHWIRE_LOG_LINES sets the length of the long log. */
#include "tests/tools/show/pictures.h"

#include <fcntl.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <unistd.h>

static size_t count(const char *text, const char *words) {
    size_t found = 0;
    while ((text = strstr(text, words)) != NULL) {
        found++;
        text++;
    }
    return found;
}

static void follow_flushes_once_a_screen(void **state) {
    const command_result result = run_with_input("a\r\nb\fa\nb\n\fx\xFFy\f\n", "show", TOY,
                                                 "--follow", "--trace", "-", "-o", "a.pbm");
    assert_succeeds(result);
    assert_int_equal(count(result.out, "\nF\n"), 3);
    assert_contains(result.out, "\nF\nF\n");
    assert_shows("a.pbm", "x@y");
    assert_int_equal(count(run_with_input("a\fb\fc", "show", TOY, "--follow").out, "┌"), 3);
    assert_succeeds(run("show", TOY, "--follow", "-o", "a.pbm"));
    assert_shows("a.pbm", "");
}

static void tail_scrolls_only_when_a_line_has_no_room(void **state) {
    assert_succeeds(run_with_input("1\n\n3\n4\n", "show", TOY, "--tail", "-o", "a.pbm"));
    assert_shows("a.pbm", "1\n\n3\n4");
    const command_result result = run_with_input("1\r\n2\r3\n0123456789abcdefXY\n5", "show", TOY,
                                                 "--tail", "-o", "a.pbm", "--trace", "-");
    assert_int_equal(count(result.out, "\nF\n"), 5);
    assert_shows("a.pbm", "3\n0123456789abcdef\nXY\n5");
    assert_fails(run_with_input("Я\nЯ\n", "show", TOY, "--tail"), 0, "U+042F");

    assert_succeeds(run_shell("seq -s ' ' -f %015.0f 2000 | tr -d '\\n' | "
                              "\"$0\" show --tail --font toy.hex -o a.pbm"));
    assert_shows("a.pbm", "000000000001997\n000000000001998\n000000000001999\n000000000002000");
}

static void the_costs_add_up_to_the_trace(void **state) {
    const command_result result =
        run_with_input("10:08\f10:09\f", "show", TOY, "--follow", "--stats", "--trace", "-");
    const char *update = strstr(result.out, "\nF\n") + 2;
    char expected[64];
    (void)snprintf(expected, sizeof expected, "\nupdate: %zu bytes in %zu transfers\n",
                   count(update, " "), count(update, "\nC") + count(update, "\nD"));
    assert_contains(result.err, expected);
}

static void damage_is_outlined_where_the_glass_changed(void **state) {
    static const char *const turns[] = {"0", "90", "180", "270"};
    static const gw_edges cells[] = {
        {112, 0, 120, 16}, {112, 48, 128, 56}, {8, 48, 16, 64}, {0, 8, 16, 16}};
    for (size_t i = 0; i < COUNT(turns); i++) {
        assert_succeeds(run("show", TOY, "a~c", "--rotate", turns[i], "--mirror", "-o", "a.pbm"));
        assert_succeeds(run_with_input("a!c\fa~c\f", "show", TOY, "--follow", "--rotate", turns[i],
                                       "--mirror", "--damage", "-o", "b.pbm"));
        const glass plain = read_glass("a.pbm");
        const glass marked = read_glass("b.pbm");
        const gw_edges cell = cells[i];
        for (int at = 0; at < 128 * 64; at++) {
            const int x = at % 128;
            const int y = at / 128;
            const bool within =
                x >= cell.left && x < cell.right && y >= cell.top && y < cell.bottom;
            const bool edge =
                x == cell.left || x == cell.right - 1 || y == cell.top || y == cell.bottom - 1;
            assert_int_equal(is_lit(&plain, x, y) != is_lit(&marked, x, y), within && edge);
        }
    }
}

/* A running command, whose input stays open. */
typedef struct running {
    pid_t program;
    int in, out;
    char seen[65536]; /* The output of the last exchange. */
} running;

static void open_pipe(int ends[2]) {
    assert_int_equal(pipe(ends), 0);
    assert_true(fcntl(ends[0], F_SETFD, FD_CLOEXEC) == 0 &&
                fcntl(ends[1], F_SETFD, FD_CLOEXEC) == 0);
}

/* `out` is the test's end and the program's end of its standard output. */
static void start(running *command, const char *script, const int out[2]) {
    int in[2];
    open_pipe(in);
    const char *const arguments[] = {"/bin/sh", "-c", script, COMMAND_PATH, NULL};
    command->program = start_program(arguments, in[0], out[1], STDERR_FILENO);
    command->in = in[1];
    command->out = out[0];
    assert_true(close(in[0]) == 0 && close(out[1]) == 0);
}

static void start_piped(running *command, const char *script) {
    int out[2];
    open_pipe(out);
    start(command, script, out);
}

/* Sends text, and reads until `answer` comes. Only a prompt flush lets it return. */
static void exchange(running *command, const char *text, const char *answer) {
    assert_int_equal(write(command->in, text, strlen(text)), strlen(text));
    size_t size = 0;
    do {
        const ssize_t got =
            read(command->out, command->seen + size, sizeof command->seen - 1 - size);
        assert_true(got > 0);
        size += (size_t)got;
        command->seen[size] = '\0';
    } while (strstr(command->seen, answer) == NULL);
}

static void a_signal_ends_the_input(void **state) {
    static const int signals[] = {SIGINT, SIGTERM, SIGHUP};
    for (size_t i = 0; i < COUNT(signals); i++) {
        running command;
        (void)unlink("a.pbm");
        start_piped(&command, "exec \"$0\" show --follow --font toy.hex -o a.pbm --trace -");
        exchange(&command, "whole\fhalf", "\nF\n");
        assert_int_equal(kill(command.program, signals[i]), 0);
        assert_int_equal(wait_for_program(command.program), 0);
        assert_shows("a.pbm", "whole");
        assert_true(close(command.in) == 0 && close(command.out) == 0);
    }
}

static void a_closed_pipe_ends_it_too(void **state) {
    running command;
    start_piped(&command, "exec \"$0\" show --tail --font toy.hex --trace trace");
    exchange(&command, "line\n", "┘");
    assert_int_equal(close(command.out), 0);
    assert_int_equal(wait_for_program(command.program), 0);
    assert_int_equal(close(command.in), 0);
    assert_string_equal(run_shell("tail -n 1 trace").out, "F\n");

    const command_result busy =
        run_shell("yes | { \"$0\" show --tail --font toy.hex; echo $? >&2; } | head -n 1");
    assert_string_equal(busy.err, "0\n");
}

static void a_terminal_is_redrawn_in_place(void **state) {
    int ends[2] = {posix_openpt(O_RDWR | O_NOCTTY)};
    if (ends[0] < 0) {
        skip();
    }
    assert_true(grantpt(ends[0]) == 0 && unlockpt(ends[0]) == 0);
    ends[1] = open(ptsname(ends[0]), O_WRONLY | O_NOCTTY);
    assert_int_equal(ioctl(ends[1], TIOCSWINSZ, &(struct winsize){.ws_row = 24, .ws_col = 80}), 0);
    running command;
    start(&command, "exec \"$0\" show --tail --font toy.hex", ends);
    exchange(&command, "one\n", "┘");
    assert_int_equal(count(command.seen, "─"), 2 * 64);
    assert_null(strchr(command.seen, '\033'));
    exchange(&command, "two\n", "┘");
    assert_contains(command.seen, "\033[18A");
    assert_int_equal(close(command.in), 0);
    assert_int_equal(wait_for_program(command.program), 0);
    assert_int_equal(close(command.out), 0);
}

static void a_long_log_fits_a_small_memory(void **state) {
#ifdef SANITIZED
    const char *limit = ":"; /* ASan maps terabytes, but it finds leaks itself. */
#else
    const char *limit = "ulimit -d 8192"; /* An empty run takes over 5 MiB, for the font. */
#endif
    const char *wanted = getenv("GLYPHWIRE_LOG_LINES");
    const long lines = wanted != NULL ? strtol(wanted, NULL, 10) : limit[0] == ':' ? 2000 : 100000;
    static const char *const modes[] = {"\"$0\" show --tail",
                                        "tr '\\n' '\\f' | \"$0\" show --follow"};
    for (size_t i = 0; i < COUNT(modes); i++) {
        char script[256];
        (void)snprintf(script, sizeof script,
                       "{ seq -f '\u2126 %%.0f' %ld; printf '\\n\\n\\nend'; } | "
                       "{ %s; %s --font toy.hex -o a.pbm; }",
                       lines, limit, modes[i]);
        assert_succeeds(run_shell(script));
        assert_shows("a.pbm", i == 0 ? "\n\n\nend" : "end");
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(follow_flushes_once_a_screen),
        cmocka_unit_test(tail_scrolls_only_when_a_line_has_no_room),
        cmocka_unit_test(the_costs_add_up_to_the_trace),
        cmocka_unit_test(damage_is_outlined_where_the_glass_changed),
        cmocka_unit_test(a_signal_ends_the_input),
        cmocka_unit_test(a_closed_pipe_ends_it_too),
        cmocka_unit_test(a_terminal_is_redrawn_in_place),
        cmocka_unit_test(a_long_log_fits_a_small_memory),
    };
    return cmocka_run_group_tests(tests, enter_with_toy_font, scratch_leave);
}
