#include "tools/cli/show/feed.h"

#include "tools/cli/decode.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { CHARACTER_MAX = 4, READ_SIZE = 16384, POLL_MS = 250, GRACE_SECONDS = 5 };

typedef enum escape_state { OUTSIDE_ESCAPE, AFTER_ESCAPE, IN_CONTROL_SEQUENCE } escape_state;

/* The screen, or line of a log, that is being gathered. */
typedef struct gatherer {
    show_viewer *viewer;
    size_t length, line_length;
    escape_state escape;
    bool dropping;
    char text[CONTENT_TEXT_MAX + 1];
} gatherer;

static volatile sig_atomic_t stop_requested;

static void request_stop(int number) {
    (void)number;
    if (!stop_requested) {
        (void)alarm(GRACE_SECONDS); /* In case a reader of the output has stalled. */
    }
    stop_requested = 1;
}

void feed_catch_signals(void) {
    const struct sigaction action = {.sa_handler = request_stop, .sa_flags = SA_RESTART};
    (void)sigaction(SIGINT, &action, NULL);
    (void)sigaction(SIGTERM, &action, NULL);
    if (signal(SIGHUP, SIG_IGN) != SIG_IGN) {
        (void)sigaction(SIGHUP, &action, NULL);
    }
}

static bool starts_character(char byte) {
    return ((unsigned char)byte & 0xC0) != 0x80;
}

static bool is_full(const gatherer *g) {
    return g->length + CHARACTER_MAX > CONTENT_TEXT_MAX;
}

static void trim_line_ends(gatherer *g) {
    while (g->length > 0 && g->text[g->length - 1] == '\n') {
        g->length--;
    }
}

static gw_status hand_over(gatherer *g, gw_error *error) {
    trim_line_ends(g);
    g->text[g->length] = '\0';
    g->length = 0;
    g->line_length = 0;
    return content_set(&g->viewer->content, g->text, error);
}

static gw_status end_frame(gatherer *g, gw_error *error) {
    gw_status status = hand_over(g, error);
    if (status == GW_OK) {
        status = viewer_flush(g->viewer, error);
    }
    /* A file gets every screen. A terminal or a log need only catch up when the input pauses. */
    if (status == GW_OK && g->viewer->settings->follow && !g->viewer->redraws) {
        status = viewer_publish(g->viewer, error);
    }
    return status;
}

/* Programs colour their output with such as ESC [ 1;31 m, which is no part of the text. */
static bool is_terminal_code(gatherer *g, char byte) {
    const escape_state before = g->escape;
    const bool inside = before == IN_CONTROL_SEQUENCE;
    if (byte == '\033') {
        g->escape = AFTER_ESCAPE;
    } else if ((before == AFTER_ESCAPE && byte == '[') || (inside && byte >= ' ' && byte < '@')) {
        g->escape = IN_CONTROL_SEQUENCE;
    } else {
        g->escape = OUTSIDE_ESCAPE;
    }
    return g->escape != OUTSIDE_ESCAPE || (inside && byte >= '@' && byte <= '~');
}

static size_t character_start(const gatherer *g, size_t at) {
    while (at < g->length && !starts_character(g->text[at])) {
        at++;
    }
    return at;
}

/* Leaves room for later lines. Both ends stay, as alignment and direction may show either. */
static void drop_middle_of_line(gatherer *g) {
    const size_t third = g->line_length / 3;
    const size_t from = character_start(g, g->length - 2 * third);
    const size_t to = character_start(g, g->length - third);
    memmove(g->text + from, g->text + to, g->length - to);
    g->length -= to - from;
    g->line_length -= to - from;
    content_note_shortened_line(&g->viewer->content);
}

static gw_status take_byte(gatherer *g, char byte, gw_error *error) {
    const show_settings *settings = g->viewer->settings;
    if ((settings->follow && byte == '\f') || (settings->tail && byte == '\n')) {
        return end_frame(g, error);
    }
    gw_status status = GW_OK;
    if (starts_character(byte)) {
        if (settings->tail && is_full(g)) {
            status = hand_over(g, error); /* It is the end of a long line that stays in view. */
        }
        g->line_length = byte == '\n' ? 0 : g->line_length;
        if (settings->no_wrap && g->line_length >= g->viewer->content.line_max) {
            drop_middle_of_line(g);
        }
        g->dropping = is_full(g);
    }
    if (!g->dropping && g->length < CONTENT_TEXT_MAX) {
        g->text[g->length++] = byte;
        g->line_length += byte != '\n';
    }
    return status;
}

static gw_status take_text(gatherer *g, const char *string, size_t length, gw_error *error) {
    gw_status status = GW_OK;
    for (size_t i = 0; i < length && status == GW_OK && !stop_requested; i++) {
        status = is_terminal_code(g, string[i]) ? GW_OK : take_byte(g, string[i], error);
    }
    return status;
}

/* Decodes and takes `*size` bytes, and lowers `*size` to how many must come again. */
static gw_status take_encoded(gatherer *g, text_decoder *decoder, const uint8_t *bytes,
                              size_t *size, bool last, gw_error *error) {
    utf8_text text;
    gw_status status = text_decoder_feed(decoder, &text, bytes, size, last, error);
    if (status == GW_OK) {
        status = take_text(g, text.string, text.length, error);
    }
    free(text.string);
    return status;
}

gw_status feed_text(show_viewer *viewer, const char *string, size_t length, gw_error *error) {
    gatherer g = {.viewer = viewer};
    const gw_status status = take_text(&g, string, length, error);
    return status == GW_OK ? end_frame(&g, error) : status;
}

gw_status feed_argument(show_viewer *viewer, const char *argument, gw_error *error) {
    gatherer g = {.viewer = viewer};
    text_decoder decoder;
    size_t size = strlen(argument);
    gw_status status = text_decoder_open(&decoder, viewer->settings->encoding, error);
    if (status == GW_OK) {
        status = take_encoded(&g, &decoder, (const uint8_t *)argument, &size, true, error);
    }
    text_decoder_close(&decoder);
    return status == GW_OK ? end_frame(&g, error) : status;
}

/* Returns false if it is time to stop. The timeout covers a signal that comes just before poll. */
static bool wait_for_input(FILE *live) {
    struct pollfd watched[] = {{.fd = STDIN_FILENO, .events = POLLIN},
                               {.fd = live != NULL ? fileno(live) : -1}};
    while (!stop_requested) {
        if (poll(watched, 2, POLL_MS) > 0) {
            return watched[1].revents == 0;
        }
    }
    return false;
}

/* Shows what the end of the input has left without its form feed or line end. */
static gw_status take_remainder(gatherer *g, bool is_stream, gw_error *error) {
    if (!is_stream && g->length == 0) {
        return GW_FAIL(error, GW_ERR_ARGUMENT,
                       "there is nothing to show; give TEXT, --file FILE, --follow or --tail");
    }
    trim_line_ends(g);
    return !is_stream || g->length > 0 ? end_frame(g, error) : GW_OK;
}

static gw_status take_input(gatherer *g, text_decoder *decoder, gw_error *error) {
    const bool is_stream = g->viewer->settings->follow || g->viewer->settings->tail;
    if (!is_stream && isatty(STDIN_FILENO)) {
        return take_remainder(g, false, error);
    }
    uint8_t bytes[READ_SIZE];
    size_t held = 0;
    gw_status status = GW_OK;
    while (status == GW_OK && wait_for_input(viewer_live_stream(g->viewer))) {
        const ssize_t count = read(STDIN_FILENO, bytes + held, sizeof bytes - held);
        if (count < 0 && (errno == EINTR || errno == EAGAIN)) {
            continue;
        }
        if (count < 0) {
            return GW_FAIL(error, GW_ERR_IO, "cannot read standard input: %s; pipe text into it",
                           strerror(errno));
        }
        const size_t size = held + (size_t)count;
        held = size;
        status = take_encoded(g, decoder, bytes, &held, count == 0, error);
        memmove(bytes, bytes + size - held, held);
        if (status == GW_OK && (count == 0 || (!is_stream && is_full(g)))) {
            return take_remainder(g, is_stream, error);
        }
        if (status == GW_OK) {
            status = viewer_publish(g->viewer, error);
        }
    }
    return status;
}

gw_status feed_standard_input(show_viewer *viewer, gw_error *error) {
    gatherer g = {.viewer = viewer};
    text_decoder decoder;
    gw_status status = text_decoder_open(&decoder, viewer->settings->encoding, error);
    if (status == GW_OK) {
        status = take_input(&g, &decoder, error);
    }
    text_decoder_close(&decoder);
    if (status == GW_OK) {
        status = viewer_publish(viewer, error);
    }
    (void)alarm(0);
    return status;
}
