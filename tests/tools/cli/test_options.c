#include "tests/support/command.h"
#include "tools/cli/options.h"

typedef struct toy_settings {
    const char *text, *output;
    cli_list fonts;
    cli_number size, align;
    bool quiet;
} toy_settings;

static const cli_option toy_options[] = {
    {OPTION(NULL, "TEXT", STRING, toy_settings, text), "", .required = true},
    {OPTION("--output", "FILE", STRING, toy_settings, output), ""},
    {OPTION("--font", "SPEC", LIST, toy_settings, fonts), ""},
    {OPTION("--size", "N", NUMBER, toy_settings, size), "", .min = -5, .max = 99},
    {OPTION("--align", "start|center|end", CHOICE, toy_settings, align), ""},
    {OPTION("--quiet", NULL, FLAG, toy_settings, quiet), ""},
    {0},
};
static const cli_command toy = {.name = "toy", .synopsis = "TEXT", .options = toy_options};

static toy_settings settings;
static gw_error error;

static gw_status parse_words(char **words) {
    options_free(&toy, &settings);
    settings = (toy_settings){0};
    return options_parse(&toy, words, &settings, &error);
}

#define parse(...) parse_words((char *[]){__VA_ARGS__, NULL})
#define assert_refused(status, words)                                                              \
    assert_status(status, GW_ERR_ARGUMENT);                                                        \
    assert_contains(error.message, words)

static void every_kind_reaches_its_field(void **state) {
    assert_ok(parse("--font", "a", "hi", "--font=b=c", "-o", "-", "--size", "0x10", "--quiet",
                    "--align", "END"));
    assert_string_equal(settings.text, "hi");
    assert_string_equal(settings.output, "-");
    assert_int_equal(settings.fonts.count, 2);
    assert_string_equal(settings.fonts.items[1], "b=c");
    assert_int_equal(settings.size.value, 16);
    assert_int_equal(settings.align.value, 2);
    assert_true(settings.quiet && settings.size.given);
    assert_ok(parse("", "--size", "010"));
    assert_int_equal(settings.size.value, 10);
    assert_false(settings.align.given);
}

static void text_may_start_with_a_dash(void **state) {
    assert_ok(parse("-5°C", "--size", "-5"));
    assert_string_equal(settings.text, "-5°C");
    assert_ok(parse("--", "--quiet"));
    assert_string_equal(settings.text, "--quiet");
}

static void mistakes_name_the_cure(void **state) {
    assert_refused(parse("x", "--fnot=a"), "unknown option '--fnot'; did you mean '--font'?");
    assert_refused(parse("x", "-font", "a"), "did you mean '--font'?");
    assert_refused(parse("x", "--out", "a"), "did you mean '--output'?");
    assert_refused(parse("x", "--zebra"), "see 'glyphwire toy --help'");
    assert_refused(parse("x", "--align", "centre"), "did you mean 'center'?");
    assert_refused(parse("x", "--align", "left"), "start|center|end");
    assert_refused(parse("x", "--size", "100"), "from -5 to 99");
    assert_refused(parse("x", "--size", "9px"), "whole number");
    assert_refused(parse("x", "--size", "99999999999999999999999"), "whole number");
    assert_refused(parse("x", "-o"), "-o needs a value");
    assert_refused(parse("x", "-o", "--quiet"), "-o needs a value");
    assert_refused(parse("x", "-o", "a", "--output", "b"), "twice");
    assert_refused(parse("x", "--quiet=1"), "takes no value");
    assert_refused(parse("two", "words"), "quotes");
    assert_refused(parse("x", "--font", "a", "b"), "'b'; repeat --font before each SPEC");
    assert_refused(parse("--quiet"), "TEXT is missing");
}

static void the_program_keeps_to_its_streams_and_exit_codes(void **state) {
    assert_string_equal(run("--version").out, "glyphwire " GW_VERSION "\n");
    const command_result bare = run_shell("\"$0\"");
    assert_int_equal(bare.code, 2);
    assert_string_equal(bare.out, "");
    assert_contains(bare.err, "Usage:");
    assert_fails(run("shwo"), 2, "did you mean 'show'?");
    assert_fails(run("a\nb\033[2J"), 2, "'a\\x0ab\\x1b[2J'");
    assert_fails(run_shell("\"$0\" --help >/dev/full"), 1, "cannot write standard output");
}

static void every_command_has_help_with_an_example(void **state) {
    for (const cli_command *const *each = cli_commands; *each != NULL; each++) {
        char script[64];
        (void)snprintf(script, sizeof script, "\"$0\" %s --help", (*each)->name);
        const command_result result = run_shell(script);
        assert_succeeds(result);
        assert_contains(result.out, "\nExample");
        assert_contains(strstr(result.out, "\nExample"), (*each)->name);
        for (const cli_option *option = (*each)->options; option->help != NULL; option++) {
            assert_in_range(option - (*each)->options, 0, OPTIONS_MAX - 1);
            assert_contains(result.out, option->name != NULL ? option->name : option->value);
        }
        assert_contains(run("--help").out, (*each)->name);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_kind_reaches_its_field),
        cmocka_unit_test(text_may_start_with_a_dash),
        cmocka_unit_test(mistakes_name_the_cure),
        cmocka_unit_test(the_program_keeps_to_its_streams_and_exit_codes),
        cmocka_unit_test(every_command_has_help_with_an_example),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
