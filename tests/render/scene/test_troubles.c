/* One trouble at a time, for each node with text: a font that fails, is busy or is replaced. */
#include "tests/render/scene/model_fonts.h"
#include "tests/render/scene/stage.h"
#include "tests/support/command.h"

typedef enum holder { LABEL, TURNED_LABEL, MARQUEE, CONSOLE, HOLDER_COUNT } holder;

/* It is shaped and kerned, and belongs on the right. */
#define MESSAGE "سلام AVATAR"

static const gw_rect box = {0, 4, 128, 40};
static const gw_status failures[] = {GW_PENDING, GW_ERR_IO};

static stage scene;
static model_fonts fonts;
static const model_font *const chain = &fonts.all[MODEL_FONTS - 1];

static struct {
    holder kind;
    union {
        gw_node node;
        gw_label label;
        gw_marquee marquee;
        gw_console console;
    };
    uint8_t memory[GW_CONSOLE_MEMORY(4, 30)];
} shown;

static int open_stage(void **state) {
    stage_open(&scene, &gw_panel_ssd1306_128x64, true, GW_ROTATE_0);
    model_fonts_open(&fonts, 1, NULL);
    memset(&shown, 0, sizeof shown);
    return 0;
}

static int close_stage(void **state) {
    stage_close(&scene);
    return 0;
}

static gw_status set(const char *string) {
    if (shown.kind == CONSOLE) {
        gw_console_clear(&shown.console);
        return gw_console_print(&shown.console, string);
    }
    return shown.kind == MARQUEE ? gw_marquee_set(&shown.marquee, string)
                                 : gw_label_set(&shown.label, string);
}

static int check(gw_font *font, const char *string) {
    (void)gw_text_draw_turned(&(gw_text){.string = string, .font = font, .box = box},
                              &scene.expected, GW_INK_SET,
                              shown.kind == TURNED_LABEL ? GW_ROTATE_180 : GW_ROTATE_0);
    return stage_check(&scene);
}

static void show(holder kind, gw_font *font, const char *string) {
    gw_node_remove(&shown.node);
    shown.kind = kind;
    if (kind == CONSOLE) {
        assert_ok(
            gw_console_init(&shown.console, &(gw_console_config){font, NULL, box, shown.memory,
                                                                 sizeof shown.memory}));
    } else if (kind == MARQUEE) {
        gw_marquee_init(&shown.marquee, &(gw_marquee_config){font, NULL, box, shown.memory,
                                                             sizeof shown.memory, 0, 0});
    } else {
        gw_label_init(&shown.label, font, box, shown.memory, sizeof shown.memory);
        assert_ok(gw_label_set_rotation(&shown.label,
                                        kind == TURNED_LABEL ? GW_ROTATE_180 : GW_ROTATE_0));
    }
    gw_display_add(&scene.display, &shown.node);
    assert_ok(set(string));
    (void)stage_flush(&scene);
}

static gw_status step_for_a_while(void) {
    gw_status status = GW_PENDING;
    for (int steps = 0; steps < 100 && status == GW_PENDING; steps++) {
        status = gw_display_step(&scene.display);
    }
    return status;
}

static void outlast(holder kind, font_call call, gw_status failure, bool sets_again) {
    show(kind, chain->tested, "To 17");
    fonts.faults.next = (font_fault){call, failure, 0, FAULT_LASTS};
    assert_int_equal(set(MESSAGE), call == CALL_PIXELS ? GW_OK : failure);
    bool is_kept = kind != CONSOLE || call == CALL_PIXELS;
    if (is_kept) {
        assert_int_equal(step_for_a_while(), failure);
        assert_int_equal(gw_display_flush(&scene.display),
                         failure == GW_PENDING ? GW_ERR_TIMEOUT : failure);
    }
    fonts.faults.next.count = 0;
    if (sets_again) {
        assert_ok(set(MESSAGE));
    }
    (void)check(chain->sound, is_kept || sets_again ? MESSAGE : "");
}

static void a_fonts_status_arrives_unchanged_and_the_text_after_it(void **state) {
    for (holder kind = 0; kind < HOLDER_COUNT; kind++) {
        for (font_call call = 0; call < CALL_COUNT; call++) {
            for (size_t i = 0; i < 2 * COUNT(failures); i++) {
                outlast(kind, call, failures[i / 2], i % 2 != 0);
            }
        }
    }
}

/* Returns whether the fault struck. */
static bool survive(holder kind, font_fault fault) {
    show(kind, chain->tested, "To 17");
    fonts.faults.next = fault;
    gw_status status = set(MESSAGE);
    gw_status flushed = gw_display_flush(&scene.display);
    assert_true(status == GW_OK || status == fault.status);
    assert_true(flushed == GW_OK || (flushed == fault.status && flushed != GW_PENDING));
    bool has_struck = fonts.faults.next.count == 0;
    fonts.faults.next.count = 0;
    int bytes = check(chain->sound, kind != CONSOLE || status == GW_OK ? MESSAGE : "");
    assert_true(flushed != GW_OK || bytes == 0);
    return has_struck;
}

static void any_single_call_may_fail(void **state) {
    for (holder kind = 0; kind < HOLDER_COUNT; kind++) {
        for (font_call call = 0; call < CALL_COUNT; call++) {
            for (size_t i = 0; i < COUNT(failures); i++) {
                font_fault fault = {call, failures[i], 0, 1};
                while (survive(kind, fault)) {
                    fault.spared++;
                }
                assert_true(fault.spared > 0);
            }
        }
    }
}

static void a_busy_font_erases_nothing(void **state) {
    for (holder kind = 0; kind < HOLDER_COUNT; kind++) {
        show(kind, chain->tested, MESSAGE);
        uint64_t bytes = gw_emulator_traffic(scene.emulator).bytes;
        fonts.faults.next = (font_fault){CALL_PIXELS, GW_PENDING, 0, FAULT_LASTS};
        gw_display_invalidate(&scene.display, box);
        assert_status(step_for_a_while(), GW_PENDING);
        assert_status(gw_display_flush(&scene.display), GW_ERR_TIMEOUT);
        assert_int_equal(gw_emulator_traffic(scene.emulator).bytes, bytes);
        fonts.faults.next.count = 0;
        assert_int_equal(check(chain->sound, MESSAGE), 0);
    }
}

/* Its old text and a node under it lie outside the new text, so only their damage covers them. */
static void the_damage_of_a_pending_label_is_kept(void **state) {
    static const gw_rect under = {60, 20, 8, 8};
    for (holder kind = 0; kind < CONSOLE; kind++) {
        gw_node fill;
        show(kind, chain->tested, "AVATAR AVATAR");
        fonts.faults.next = (font_fault){CALL_FIND, GW_PENDING, 0, FAULT_LASTS};
        assert_status(set("1"), GW_PENDING);
        gw_fill_init(&fill, under, GW_INK_SET);
        assert_ok(gw_node_place_below(&fill, &shown.node));
        assert_status(step_for_a_while(), GW_PENDING);
        fonts.faults.next.count = 0;
        assert_ok(step_for_a_while());
        gw_draw_fill(&scene.expected, under, GW_INK_SET);
        assert_int_equal(check(chain->sound, "1"), 0);
        gw_node_remove(&fill);
    }
}

/* Lines that were laid out before the font failed are as they were, so they have no damage yet. */
static void a_pending_label_erases_the_lines_that_it_had_kept(void **state) {
    gw_status status = GW_PENDING;
    for (int spared = 0; status == GW_PENDING; spared++) {
        show(LABEL, chain->tested, "AVATAR\nTo");
        fonts.faults.next = (font_fault){CALL_FIND, GW_PENDING, spared, FAULT_LASTS};
        status = set("AVATAR\nTo 17");
        fonts.faults.next.count = 0;
        assert_ok(set("1"));
        (void)check(chain->sound, "1");
    }
    assert_ok(status);
}

/* It has no damage that would have it painted. */
static void a_pending_label_that_was_empty_appears(void **state) {
    show(LABEL, chain->tested, "");
    fonts.faults.next = (font_fault){CALL_FIND, GW_PENDING, 0, 1};
    assert_status(set("To"), GW_PENDING);
    (void)check(chain->sound, "To");
}

static void a_failure_is_reported_while_something_else_moves(void **state) {
    gw_node dot;
    show(LABEL, chain->tested, "To 17");
    gw_fill_init(&dot, (gw_rect){0, 60, 2, 2}, GW_INK_SET);
    gw_display_add(&scene.display, &dot);
    fonts.faults.next = (font_fault){CALL_PIXELS, GW_ERR_IO, 0, 1};
    assert_ok(set(MESSAGE));
    gw_status status = GW_PENDING;
    for (int16_t x = 1; x < 30 && status == GW_PENDING; x++) {
        gw_node_move(&dot, (gw_point){x, 60});
        status = gw_display_step(&scene.display);
    }
    assert_status(status, GW_ERR_IO);
    gw_node_remove(&dot);
    (void)check(chain->sound, MESSAGE);
}

/* Opens the Latin pack, or erased flash, with the line that the built-in font is given. */
static void reopen(gw_pack *pack, bool is_erased) {
    static const uint8_t erased[64];
    size_t size;
    const uint8_t *latin = model_fonts_latin(&size);
    assert_int_equal(is_erased ? gw_pack_open(pack, erased, sizeof erased)
                               : gw_pack_open(pack, latin, size),
                     is_erased ? GW_ERR_FORMAT : GW_OK);
    pack->font.line_height = 16;
}

static void a_pack_may_be_opened_again_under_live_text(void **state) {
    static gw_pack pack;
    for (int i = 0; i < 4 * HOLDER_COUNT; i++) {
        bool is_erased = i % 2 != 0;
        gw_pack_open_builtin(&pack);
        pack.font.line_height = 16;
        show((holder)(i / 4), &pack.font, "To AVATAR");
        reopen(&pack, is_erased);
        if (i % 4 < 2) {
            assert_int_equal(set("To AVATAR"), is_erased ? GW_ERR_NO_GLYPH : GW_OK);
        } else {
            gw_display_invalidate(&scene.display, (gw_rect){64, 0, 1, 64});
        }
        (void)check(&pack.font, "To AVATAR");
    }
}

/* The strip above has the same columns out of date, so the two could be painted as one. */
static void a_refreshed_strip_is_sent_whatever_lies_above_it(void **state) {
    gw_node line;
    gw_fill_init(&line, (gw_rect){0, 24, 128, 1}, GW_INK_SET);
    gw_display_add(&scene.display, &line);
    gw_emulator_drop_byte(scene.emulator, 60);
    (void)stage_flush(&scene);
    assert_int_equal(gw_emulator_glass(scene.emulator).pixels[24 * 128 + 127], 0);
    for (int neighbour = 2; neighbour <= 4; neighbour += 2) {
        gw_display_invalidate(&scene.display, (gw_rect){0, (int16_t)(8 * neighbour), 128, 8});
        (void)gw_display_refresh(&scene.display, 3);
        gw_draw_fill(&scene.expected, line.box, GW_INK_SET);
        assert_in_range(stage_check(&scene), 128, 128 + 8);
    }
}

static void a_refresh_outlasts_a_busy_font(void **state) {
    show(LABEL, chain->tested, MESSAGE);
    fonts.faults.next = (font_fault){CALL_PIXELS, GW_PENDING, 0, 1};
    (void)gw_display_refresh(&scene.display, 1);
    assert_in_range(check(chain->sound, MESSAGE), 128, 128 + 8);
    assert_int_equal(fonts.faults.next.count, 0);
}

static void trouble_out_of_sight_holds_up_no_flush(void **state) {
    for (holder kind = 0; kind < CONSOLE; kind++) {
        for (size_t i = 0; i < COUNT(failures); i++) {
            show(kind, chain->tested, "To 17");
            gw_node_move(&shown.node, (gw_point){0, 500});
            fonts.faults.next = (font_fault){CALL_FIND, failures[i], 0, FAULT_LASTS};
            assert_int_equal(set(MESSAGE), failures[i]);
            (void)stage_check(&scene);
            assert_ok(step_for_a_while());

            gw_node_move(&shown.node, (gw_point){box.x, box.y});
            assert_int_equal(step_for_a_while(), failures[i]);
            fonts.faults.next.count = 0;
            (void)check(chain->sound, MESSAGE);
        }
    }
}

static gw_status paint_lone_label(void *context, gw_canvas *strip) {
    gw_node *node = context;
    return node->type->draw(node, strip);
}

static void a_label_in_no_scene_is_laid_out_when_it_is_drawn(void **state) {
    gw_label *label = &shown.label;
    for (size_t i = 0; i < COUNT(failures); i++) {
        gw_label_init(label, chain->tested, scene.screen, shown.memory, sizeof shown.memory);
        gw_display_set_painter(&scene.display, paint_lone_label, &label->node);
        fonts.faults.next = (font_fault){CALL_FIND, failures[i], 0, FAULT_LASTS};
        assert_int_equal(gw_label_set(label, MESSAGE), failures[i]);
        assert_int_equal(step_for_a_while(), failures[i]);
        fonts.faults.next.count = 0;
        assert_ok(
            gw_text_draw(&(gw_text){.string = MESSAGE, .font = chain->sound, .box = scene.screen},
                         &scene.expected, GW_INK_SET));
        (void)stage_check(&scene);
    }
}

#define STAGED(test) cmocka_unit_test_setup_teardown(test, open_stage, close_stage)

int main(void) {
    const struct CMUnitTest tests[] = {
        STAGED(a_fonts_status_arrives_unchanged_and_the_text_after_it),
        STAGED(any_single_call_may_fail),
        STAGED(a_busy_font_erases_nothing),
        STAGED(the_damage_of_a_pending_label_is_kept),
        STAGED(a_pending_label_erases_the_lines_that_it_had_kept),
        STAGED(a_pending_label_that_was_empty_appears),
        STAGED(a_refresh_outlasts_a_busy_font),
        STAGED(a_failure_is_reported_while_something_else_moves),
        STAGED(a_pack_may_be_opened_again_under_live_text),
        STAGED(trouble_out_of_sight_holds_up_no_flush),
        STAGED(a_label_in_no_scene_is_laid_out_when_it_is_drawn),
        STAGED(a_refreshed_strip_is_sent_whatever_lies_above_it),
    };
    return cmocka_run_group_tests(tests, model_fonts_build, scratch_leave);
}
