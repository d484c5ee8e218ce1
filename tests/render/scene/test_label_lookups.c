/* How often a label asks its font for a character. */
#include "tests/support/test.h"

#define COLUMNS 20
#define LINES 40

/* Cells of 6 by 8 for any character, which note what they were asked for. */
static struct {
    gw_font font;
    size_t lookups;
    uint32_t lowest, highest; /* Of the characters past ASCII. */
} counter;

static gw_status find(gw_font *font, uint32_t code_point, const char *language, gw_glyph *glyph) {
    counter.lookups++;
    if (code_point > '~') {
        counter.lowest = code_point < counter.lowest ? code_point : counter.lowest;
        counter.highest = code_point > counter.highest ? code_point : counter.highest;
    }
    *glyph = (gw_glyph){.id = code_point, .top = -8, .advance = 6, .width = 5, .height = 8};
    return GW_OK;
}

static gw_status pixels(gw_font *font, uint32_t id, gw_bitmap *bitmap) {
    static const uint8_t columns[5] = {0x7E, 0x42, 0x42, 0x42, 0x7E};
    bitmap->pixels = columns;
    return GW_OK;
}

static gw_label label;

static void start(const gw_style *style) {
    static const gw_font_type type = {.find = find, .pixels = pixels};
    static uint8_t memory[GW_LABEL_MEMORY(COLUMNS * LINES)];
    counter.font = (gw_font){.type = &type, .line_height = 8, .baseline = 8};
    counter.font.rules = &gw_rules_unicode;
    gw_label_init(&label, &counter.font, (gw_rect){0, 0, 6 * COLUMNS, 8 * LINES}, memory,
                  sizeof memory);
    assert_ok(gw_label_set_style(&label, style));
}

static size_t lookups_to_set(const char *string) {
    counter.lookups = counter.highest = 0;
    counter.lowest = UINT32_MAX;
    assert_ok(gw_label_set(&label, string));
    return counter.lookups;
}

static size_t characters_in(const char *string) {
    size_t count = 0;
    for (; *string != '\0'; string++) {
        count += (*string & 0xC0) != 0x80;
    }
    return count;
}

static void each_character_is_looked_up_once(void **state) {
    static const char *const texts[] = {
        "12:34", "The water filter needs to be replaced soon. Open the side cover and pull it out.",
        "Фильтр для воды скоро нужно сменить. Снимите боковую крышку и выньте его.",
        "滤芯即将到期，请打开侧面的盖板，向左旋转滤芯并小心地取出。"};
    static const gw_style styles[] = {
        {.language = NULL}, {.align = GW_ALIGN_CENTER}, {.align = GW_ALIGN_END, .line_spacing = 2}};
    for (size_t i = 0; i < COUNT(texts) * COUNT(styles); i++) {
        const char *text = texts[i % COUNT(texts)];
        start(&styles[i / COUNT(texts)]);
        assert_int_equal(lookups_to_set(text), characters_in(text));
    }
}

/* Layout holds eight glyphs at a time, so it goes back for a longer word that did not fit. */
static void a_long_word_that_wraps_is_looked_up_at_most_twice(void **state) {
    static const char text[] = "Open all the compartments now";
    start(NULL);
    assert_in_range(lookups_to_set(text), strlen(text), strlen(text) + strlen("compartments "));
}

#define FIRST_LETTER 0x410U

/* A paragraph that wraps into lines of three words, each line spelled with a letter of its own. */
static void write_paragraph(char *out, int edited_line, int added_letters) {
    for (int word = 0; word < 3 * LINES; word++) {
        unsigned letter = FIRST_LETTER + (unsigned)word / 3;
        for (int i = word == 3 * edited_line + 1 ? -added_letters : 0; i < 5; i++) {
            *out++ = (char)(0xC0 | letter >> 6);
            *out++ = (char)(0x80 | (letter & 0x3F));
        }
        *out++ = ' ';
    }
    *out = '\0';
}

static void an_edit_looks_up_only_the_lines_near_it(void **state) {
    char text[2 * COLUMNS * LINES];
    start(NULL);
    for (int line = 0; line < LINES; line++) {
        for (int added = -1; added <= 1; added += 2) {
            write_paragraph(text, 0, 0);
            (void)lookups_to_set(text);
            write_paragraph(text, line, added);
            /* The line before may take a word up, and a line's end is found in the next. */
            assert_in_range(lookups_to_set(text), 1, 3 * COLUMNS);
            assert_in_range(counter.lowest, FIRST_LETTER + line - 1, FIRST_LETTER + line);
            assert_in_range(counter.highest, FIRST_LETTER + line, FIRST_LETTER + line + 1);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_character_is_looked_up_once),
        cmocka_unit_test(a_long_word_that_wraps_is_looked_up_at_most_twice),
        cmocka_unit_test(an_edit_looks_up_only_the_lines_near_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
