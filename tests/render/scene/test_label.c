/* What a label promises besides its picture: little work, little damage, and no overrun. */
#include "tests/render/scene/noise_font.h"
#include "tests/render/scene/stage.h"

#include <glyphwire/hosted/fonts.h>

static stage scene;
static gw_pack pack;
static noise_font noise;
static gw_label label;
static uint8_t memory[GW_LABEL_MEMORY(200)];

static const gw_rect screen = {0, 0, 128, 64};

/* With no shadow, every damaged byte is sent. */
static int open_stage(void **state) {
    stage_open(&scene, &gw_panel_ssd1306_128x64, false, GW_ROTATE_0);
    gw_pack_open_builtin(&pack);
    pack.font.line_height = 16;
    noise_font_init(&noise, 1, GW_PACKING_PAGES, false);
    return 0;
}

static int close_stage(void **state) {
    stage_close(&scene);
    return 0;
}

static void show(gw_font *font, const gw_style *style, const char *string) {
    gw_label_init(&label, font, screen, memory, sizeof memory);
    gw_display_add(&scene.display, &label.node);
    assert_ok(gw_label_set_style(&label, style));
    assert_ok(gw_label_set(&label, string));
    (void)stage_flush(&scene);
}

static int check(void) {
    gw_text text = gw_label_text(&label);
    text.box = label.node.box;
    (void)gw_text_draw(&text, &scene.expected, GW_INK_SET);
    return stage_check(&scene);
}

static int bytes_to_show(const char *string) {
    assert_ok(gw_label_set(&label, string));
    return check();
}

/* A cell of the built-in font is 6 columns of at most 2 pages, and a page costs 3 to address. */
#define CELLS(count) (2 * (3 + 6 * (count)))

static void only_the_glyphs_that_differ_are_damaged(void **state) {
    show(&pack.font, NULL, "10:08 and all is well");
    assert_int_equal(bytes_to_show("10:08 and all is well"), 0);
    assert_in_range(bytes_to_show("10:09 and all is well"), 1, CELLS(1));
    assert_in_range(bytes_to_show("20:09 and all is welt"), 1, 2 * CELLS(1));
    assert_in_range(bytes_to_show("20:09 and all is wel"), 1, CELLS(1));
}

static void later_lines_stay_when_an_earlier_one_changes_length(void **state) {
    show(&pack.font, NULL, "9\nsecond line\nthird line");
    assert_in_range(bytes_to_show("10\nsecond line\nthird line"), 1, CELLS(2));
    assert_in_range(bytes_to_show("\nsecond line\nthird line"), 1, CELLS(2));
}

static void a_unit_stays_when_an_end_aligned_number_grows(void **state) {
    static const gw_style style = {.align = GW_ALIGN_END};
    show(&pack.font, &style, "9 kilograms");
    assert_in_range(bytes_to_show("10 kilograms"), 1, CELLS(2));
}

static void only_changed_characters_are_looked_up(void **state) {
    for (size_t i = 0; i < NOISE_GLYPHS; i++) {
        noise.glyphs[i].flags = 0;
        noise.glyphs[i].advance = 8;
    }
    show(&noise.font, NULL, "温度 23.5°C");
    noise.lookups = 0;
    assert_ok(gw_label_set(&label, "温度 23.5°C"));
    gw_node_move(&label.node, (gw_point){3, 5});
    (void)stage_flush(&scene);
    assert_int_equal(noise.lookups, 0);
    assert_ok(gw_label_set(&label, "温度 24.5°C"));
    assert_int_equal(noise.lookups, 1);
    (void)check();
}

static void text_is_cut_at_a_cluster_in_any_memory(void **state) {
    static const char *const texts[] = {
        "plain text 123", "e\xCC\x81q\xCC\x81\xCC\xA3 👩‍👩‍👧 x", "אב 12 سلام"};
    for (size_t i = 0; i < COUNT(texts) * 250; i++) {
        const char *text = texts[i % COUNT(texts)];
        size_t size = i / COUNT(texts);
        uint8_t *exact = malloc(size + 1);
        gw_label_init(&label, &noise.font, screen, exact + 1, size);
        gw_status status = gw_label_set(&label, text);
        size_t length = strlen(gw_label_string(&label));
        assert_memory_equal(gw_label_string(&label), text, length);
        assert_int_equal(status, length < strlen(text) ? GW_ERR_TRUNCATED : GW_OK);
        assert_int_equal(gw_text_previous_cluster(text, strlen(text), length + 1), length);
        if (i % COUNT(texts) == 0 && size >= GW_LABEL_MEMORY_EXACT(5, 5)) {
            assert_in_range(length, 5, strlen(text));
        }
        free(exact);
    }
}

static void the_memory_macro_allows_for_vowels_in_two_parts(void **state) {
    gw_font_file_config config = {.path =
                                      "/usr/share/fonts/truetype/noto/NotoSansTamil-Regular.ttf"};
    gw_font *tamil;
    assert_ok(gw_font_file_open(&tamil, &config, NULL));
    gw_label_init(&label, tamil, screen, memory + 1, GW_LABEL_MEMORY(4));
    assert_ok(gw_label_set(&label, "போபோ"));
    gw_font_file_close(tamil);
}

static void overlong_text_is_laid_out_only_a_few_times(void **state) {
    static char text[8000];
    for (size_t i = 0; i + 1 < sizeof text; i++) {
        text[i] = i % 5 == 4 ? ' ' : 'a';
    }
    gw_label_init(&label, &noise.font, screen, memory, sizeof memory);
    assert_ok(gw_label_set_bytes(&label, text, 200));
    size_t once = noise.lookups;
    assert_status(gw_label_set(&label, text), GW_ERR_TRUNCATED);
    assert_in_range(noise.lookups - once, once, 3 * once);
    assert_in_range(strlen(gw_label_string(&label)), 200, sizeof memory);
}

static void a_label_takes_a_part_of_its_own_text(void **state) {
    show(&pack.font, NULL, "aababc abc");
    (void)bytes_to_show(gw_label_string(&label) + 1);
    assert_string_equal(gw_label_string(&label), "ababc abc");
    assert_ok(gw_label_set_bytes(&label, gw_label_string(&label), 4));
    assert_string_equal(gw_label_string(&label), "abab");
    (void)check();
}

static void a_font_that_fails_loses_no_text(void **state) {
    static const gw_status failures[] = {GW_PENDING, GW_ERR_IO};
    show(&noise.font, NULL, "before");
    for (size_t i = 0; i < COUNT(failures); i++) {
        noise.failure = failures[i];
        assert_int_equal(gw_label_set(&label, i == 0 ? "one" : "two\nlines"), failures[i]);
        assert_int_equal(gw_display_flush(&scene.display), i == 0 ? GW_ERR_TIMEOUT : GW_ERR_IO);
        noise.failure = GW_OK;
        (void)check();
        assert_int_equal(stage_flush(&scene), 0);
    }
}

static void nesting_past_the_limits_is_reported_and_shown(void **state) {
    static const struct {
        const char *opener;
        int limit;
    } cases[] = {{"(", 63}, {"\xE2\x81\xA7", 62}}; /* NOLINT(misc-misleading-bidirectional) */
    gw_label_init(&label, &noise.font, (gw_rect){0, 0, 2000, 64}, memory, sizeof memory);
    for (size_t i = 0; i < 2 * COUNT(cases); i++) {
        char text[256];
        int size = snprintf(text, sizeof text, "א");
        for (int depth = 0; depth < cases[i / 2].limit + (int)(i % 2); depth++) {
            size += snprintf(text + size, sizeof text - (size_t)size, "%s", cases[i / 2].opener);
        }
        assert_int_equal(gw_label_set(&label, text), i % 2 == 0 ? GW_OK : GW_ERR_TRUNCATED);
        assert_int_equal(label.notes, i % 2 == 0 ? 0 : GW_NOTE_TOO_DEEP);
        assert_string_equal(gw_label_string(&label), text);
    }
}

static void a_font_that_was_never_opened_is_refused_every_time(void **state) {
    static gw_pack unopened;
    static const gw_span span = {.end = 1, .font = &unopened.font};
    static const gw_style style = {.spans = &span, .span_count = 1};
    assert_status(
        gw_draw_plain_text(&scene.expected, &unopened.font, "a", (gw_point){0, 0}, GW_INK_SET),
        GW_ERR_ARGUMENT);
    show(&pack.font, NULL, "a");
    assert_status(gw_label_set_style(&label, &style), GW_ERR_ARGUMENT);
    assert_status(gw_label_set(&label, "a"), GW_ERR_ARGUMENT);
    assert_status(gw_display_flush(&scene.display), GW_ERR_ARGUMENT);
    assert_ok(gw_label_set_style(&label, NULL));
    (void)check();
}

static void groups_nest_to_their_limit(void **state) {
    gw_group groups[GW_GROUP_DEPTH_MAX + 1];
    for (size_t i = 0; i < COUNT(groups); i++) {
        gw_group_init(&groups[i], screen);
    }
    for (size_t i = 1; i < GW_GROUP_DEPTH_MAX; i++) {
        assert_ok(gw_group_add(&groups[i - 1], &groups[i].node));
    }
    gw_group *spare = &groups[GW_GROUP_DEPTH_MAX];
    assert_status(gw_group_add(spare - 1, &spare->node), GW_ERR_LIMIT);
    assert_status(gw_group_add(spare, &groups[0].node), GW_ERR_LIMIT);
    show(&pack.font, NULL, "deep");
    assert_ok(gw_group_add(spare - 1, &label.node));
    gw_display_add(&scene.display, &groups[0].node);
    assert_in_range(bytes_to_show("keep"), 1, 128 * 8 + 8 * 3);
}

#define STAGED(test) cmocka_unit_test_setup_teardown(test, open_stage, close_stage)

int main(void) {
    const struct CMUnitTest tests[] = {
        STAGED(only_the_glyphs_that_differ_are_damaged),
        STAGED(later_lines_stay_when_an_earlier_one_changes_length),
        STAGED(a_unit_stays_when_an_end_aligned_number_grows),
        STAGED(only_changed_characters_are_looked_up),
        STAGED(text_is_cut_at_a_cluster_in_any_memory),
        STAGED(the_memory_macro_allows_for_vowels_in_two_parts),
        STAGED(overlong_text_is_laid_out_only_a_few_times),
        STAGED(a_label_takes_a_part_of_its_own_text),
        STAGED(a_font_that_fails_loses_no_text),
        STAGED(nesting_past_the_limits_is_reported_and_shown),
        STAGED(a_font_that_was_never_opened_is_refused_every_time),
        STAGED(groups_nest_to_their_limit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
