/* The options that choose a font, for every subcommand that takes one. */
#ifndef GW_TOOLS_CLI_FONT_OPTIONS_H
#define GW_TOOLS_CLI_FONT_OPTIONS_H

#include "tools/cli/command.h"
#include "tools/cli/font_spec.h"

typedef struct font_options {
    cli_list specs;
    cli_number line_height, baseline;
    bool trim_line;
} font_options;

/* Rows of an option table, for settings that have a `font_options fonts`. */
// clang-format off
#define FONT_OPTIONS(type)                                                                         \
    {OPTION("--font", "SPEC", LIST, type, fonts.specs),                                            \
     "FILE[#FACE][@PIXELS], FAMILY@PIXELS, auto@PIXELS, FILE.gwf or CHIP:IMAGE[@TABLE]. Before "   \
     "the @ may come :bold, :italic, :features=tnum, :variations=wght=650, :embolden, "            \
     ":range=LIST, :icons=NAMES, :move=FROM=TO and :rise=ROWS. Repeat it for a fallback chain. "   \
     "The default is Unifont if it is installed, else the built-in ASCII font."},                  \
    {OPTION("--line-height", "ROWS", NUMBER, type, fonts.line_height),                             \
     "The distance from one line to the next.", .min = 1, .max = 255},                             \
    {OPTION("--baseline", "ROWS", NUMBER, type, fonts.baseline),                                   \
     "The distance from the top of a line to its baseline.", .min = 0, .max = 255},                \
    {OPTION("--trim-line", NULL, FLAG, type, fonts.trim_line),                                     \
     "Makes the line just as high as the ink of the characters in use, as for large digits."}
// clang-format on

/* The caller adds `bits`, `language` and `trace`. */
static inline font_request font_options_request(const font_options *options) {
    return (font_request){.specs = options->specs.items,
                          .spec_count = options->specs.count,
                          .line = {.height = (int16_t)options->line_height.value,
                                   .baseline = (int16_t)options->baseline.value,
                                   .has_baseline = options->baseline.given,
                                   .is_trimmed = options->trim_line}};
}

#endif
