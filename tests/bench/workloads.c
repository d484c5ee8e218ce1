#include "tests/bench/workloads.h"

#define LINE_HEIGHT 16

const char *const clock_lines[WORKLOAD_LINES] = {"温度 23.5°C", "Влажность 41%", "12:34:00",
                                                 "状態: 正常"};

static char *put_digits(char *out, int value, int digits) {
    for (int i = digits; i-- > 0; value /= 10) {
        out[i] = (char)('0' + value % 10);
    }
    return out + digits;
}

static void put_text(char *out, const char *text) {
    while ((*out++ = *text++) != '\0') {
    }
}

void format_clock(char *out, int frame) {
    put_text(out, clock_lines[2]);
    put_digits(out + 3, 34 + frame / 60, 2);
    put_digits(out + 6, frame % 60, 2);
}

static gw_rect line_box(const rig *self, int line) {
    return (gw_rect){0, (int16_t)(self->top + line * LINE_HEIGHT), 128, LINE_HEIGHT};
}

static void add_labels(rig *self, const char *const *texts) {
    for (int i = 0; i < WORKLOAD_LINES; i++) {
        gw_label *label = &self->labels[i];
        gw_label_init(label, self->font, line_box(self, i), self->memory.labels[i],
                      sizeof self->memory.labels[i]);
        gw_label_set(label, texts[i]);
        gw_display_add(&self->display, &label->node);
    }
}

void format_nothing(rig *self, int frame) {
    (void)self;
    (void)frame;
}

static void set_every_line(rig *self, int frame) {
    (void)frame;
    for (int i = 0; i < WORKLOAD_LINES; i++) {
        gw_label_set(&self->labels[i], self->lines[i]);
    }
}

static void clock_set_up(rig *self) {
    add_labels(self, clock_lines);
}

static void clock_format(rig *self, int frame) {
    format_clock(self->lines[2], frame);
}

static void clock_apply(rig *self, int frame) {
    (void)frame;
    gw_label_set(&self->labels[2], self->lines[2]);
}

static void menu_set_up(rig *self) {
    add_labels(self, (const char *const[]){"設定", "Network", "Язык", "電源管理"});
    gw_fill_init(&self->highlight, line_box(self, 0), GW_INK_INVERT);
    gw_display_add(&self->display, &self->highlight);
}

static void menu_apply(rig *self, int frame) {
    gw_node_move(&self->highlight, (gw_point){0, (int16_t)(self->top + (frame & 3) * LINE_HEIGHT)});
}

static void pages_format(rig *self, int frame) {
    for (int cell = 0; cell < 32; cell++) {
        int code = 0x4E00 + (32 * frame + cell) * 37 % 2000;
        char *out = &self->lines[cell / 8][cell % 8 * 3];
        out[0] = (char)(0xE0 | code >> 12);
        out[1] = (char)(0x80 | (code >> 6 & 0x3F));
        out[2] = (char)(0x80 | (code & 0x3F));
        out[3] = '\0';
    }
}

static void ticker_set_up(rig *self) {
    gw_rect wide = line_box(self, 3);
    wide.width = 400;
    add_labels(self, clock_lines);
    gw_node_set_box(&self->labels[3].node, wide);
    gw_label_set(&self->labels[3], "歡迎光臨 Welcome Добро пожаловать ようこそ");
}

static void ticker_apply(rig *self, int frame) {
    gw_node *ticker = &self->labels[3].node;
    gw_node_move(ticker, (gw_point){(int16_t)-frame, ticker->box.y});
}

static void log_format(rig *self, int frame) {
    for (int i = 0; i < WORKLOAD_LINES; i++) {
        put_text(put_digits(self->lines[i], (frame + i) * 37 % 10000, 4), " 訊息 ok");
    }
}

static void idle_format(rig *self, int frame) {
    (void)frame;
    for (int i = 0; i < WORKLOAD_LINES; i++) {
        put_text(self->lines[i], clock_lines[i]);
    }
}

static void console_set_up(rig *self) {
    gw_console_init(&self->console, &(gw_console_config){.font = self->font,
                                                         .box = {0, 0, 128, 64},
                                                         .memory = self->memory.whole,
                                                         .memory_size = sizeof self->memory.whole});
    gw_display_add(&self->display, &self->console.node);
}

static void console_apply(rig *self, int frame) {
    for (int i = frame == 0 ? 0 : WORKLOAD_LINES - 1; i < WORKLOAD_LINES; i++) {
        gw_console_print(&self->console, self->lines[i]);
    }
}

const workload workloads[WORKLOAD_COUNT] = {
    {"A", CLOCK_CRC, clock_set_up, clock_format, clock_apply},
    {"B", 0x02D08908, menu_set_up, format_nothing, menu_apply},
    {"C", 0x33248496, clock_set_up, pages_format, set_every_line},
    {"D", 0x0ACAFF15, ticker_set_up, format_nothing, ticker_apply},
    {"E", 0x1DAD1B19, clock_set_up, log_format, set_every_line},
    {"F", 0xF2B5BF0E, clock_set_up, idle_format, set_every_line},
    {"E.console", 0x1DAD1B19, console_set_up, log_format, console_apply},
};
