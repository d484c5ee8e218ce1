/* The limits of the core in docs/limits.md that take large inputs, from both sides. */
#include "tests/support/test.h"

static gw_pack pack;
static char text[70000];
static uint8_t memory[80000];

/* The built-in font's letters are 6 by 10 pixels. */
static const char *repeated(char letter, size_t count) {
    gw_pack_open_builtin(&pack);
    memset(text, letter, count);
    text[count] = '\0';
    return text;
}

static uint8_t notes_of(const char *string) {
    gw_text_metrics metrics;
    assert_ok(gw_text_measure(&(gw_text){.string = string, .font = &pack.font}, &metrics));
    return metrics.notes;
}

static void an_unbounded_box_has_32767_pixels_a_side(void **state) {
    assert_int_equal(notes_of(repeated('a', 32767 / 6)), 0);
    assert_int_equal(notes_of(repeated('a', 32767 / 6 + 1)), GW_NOTE_OVERFLOW);
    assert_int_equal(notes_of(repeated('\n', 32767 / 10)), 0);
    assert_int_equal(notes_of(repeated('\n', 32767 / 10 + 2)), GW_NOTE_OVERFLOW);
}

static void a_label_uses_65535_bytes(void **state) {
    gw_label label;
    const char *string = repeated('a', 65534);
    gw_label_init(&label, &pack.font, (gw_rect){0, 0, 60, 10}, memory, sizeof memory);
    assert_ok(gw_label_set(&label, string));
    assert_status(gw_label_set(&label, repeated('a', 65535)), GW_ERR_TRUNCATED);
    assert_int_equal(strlen(gw_label_string(&label)), 65534);
}

static void a_label_prints_127_bytes(void **state) {
    gw_label label;
    const char *string = repeated('a', 127);
    gw_label_init(&label, &pack.font, (gw_rect){0, 0, 60, 10}, memory, sizeof memory);
    assert_ok(gw_label_printf(&label, "%s", string));
    assert_status(gw_label_printf(&label, "%sb", string), GW_ERR_TRUNCATED);
    assert_string_equal(gw_label_string(&label), string);
}

static void a_field_has_32767_characters(void **state) {
    assert_ok(gw_format(text, sizeof text, "%32767d", 1));
    assert_int_equal(strlen(text), 32767);
    assert_status(gw_format(text, sizeof text, "%32768d", 1), GW_ERR_FORMAT);
    assert_ok(gw_format(text, sizeof text, "%*d", 40000, 1));
    assert_int_equal(strlen(text), 32767);
}

static void a_consoles_line_has_4096_rows(void **state) {
    gw_console console;
    gw_console_config config = {
        .font = &pack.font, .box = {0, 0, 60, 10}, .memory = memory, .memory_size = sizeof memory};
    gw_pack_open_builtin(&pack);
    pack.font.line_height = 4096;
    assert_ok(gw_console_init(&console, &config));
    pack.font.line_height++;
    assert_status(gw_console_init(&console, &config), GW_ERR_ARGUMENT);
}

static void a_marquee_shows_32000_pixels(void **state) {
    gw_marquee marquee;
    const char *string = repeated('a', 5333);
    gw_marquee_init(&marquee, &(gw_marquee_config){.font = &pack.font,
                                                   .box = {0, 0, 60, 10},
                                                   .memory = memory,
                                                   .memory_size = sizeof memory});
    assert_ok(gw_marquee_set(&marquee, string));
    assert_int_equal(marquee.text_width, 5333 * 6);
    assert_ok(gw_marquee_set(&marquee, repeated('a', 6000)));
    assert_int_equal(marquee.text_width, 32000);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_unbounded_box_has_32767_pixels_a_side),
        cmocka_unit_test(a_label_uses_65535_bytes),
        cmocka_unit_test(a_label_prints_127_bytes),
        cmocka_unit_test(a_field_has_32767_characters),
        cmocka_unit_test(a_consoles_line_has_4096_rows),
        cmocka_unit_test(a_marquee_shows_32000_pixels),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
