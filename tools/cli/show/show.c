#include "tools/cli/decode.h"
#include "tools/cli/show/feed.h"
#include "tools/cli/show/panels.h"

#include <stdlib.h>

static gw_status check_usage(const show_settings *settings, gw_error *error) {
    const int sources = (settings->text != NULL) + (settings->file != NULL) + settings->follow +
                        settings->tail + settings->test_picture;
    if (sources > 1) {
        return GW_FAIL(error, GW_ERR_ARGUMENT,
                       "give only one of TEXT, --file, --follow, --tail and --test-picture");
    }
    if (settings->format.given && settings->output == NULL) {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "--format needs -o FILE, or -o - for a pipe");
    }
    return GW_OK;
}

static gw_status feed(show_viewer *viewer, const utf8_text *file, gw_error *error) {
    const show_settings *settings = viewer->settings;
    if (settings->test_picture) {
        return viewer_flush(viewer, error);
    }
    if (settings->file != NULL) {
        return feed_text(viewer, file->string, file->length, error);
    }
    if (settings->text != NULL) {
        return feed_argument(viewer, settings->text, error);
    }
    return feed_standard_input(viewer, error);
}

static gw_status show(const void *parsed, gw_error *error) {
    const show_settings *settings = parsed;
    utf8_text file = {0};
    show_viewer viewer = {0};
    if (settings->follow || settings->tail) {
        feed_catch_signals();
    }
    gw_status status = check_usage(settings, error);
    if (status == GW_OK && settings->file != NULL) {
        status = text_read(&file, settings->file, settings->encoding, error);
    }
    if (status == GW_OK) {
        status = viewer_open(&viewer, settings, error);
    }
    if (status == GW_OK) {
        status = feed(&viewer, &file, error);
    }
    if (status == GW_OK) {
        status = viewer_finish(&viewer, error);
    }
    viewer_close(&viewer);
    free(file.string);
    return status;
}

#define SHOW(name, value, kind, field) OPTION(name, value, kind, show_settings, field)

static const cli_option options[] = {
    {SHOW(NULL, "TEXT", STRING, text), "The text. Put -- before text that looks like an option."},
    {SHOW("--file", "FILE", STRING, file), "Shows the start of a text file."},
    {SHOW("--follow", NULL, FLAG, follow),
     "Shows screens from standard input, each ended by a form feed."},
    {SHOW("--tail", NULL, FLAG, tail), "Shows lines from standard input as a scrolling log."},
    {SHOW("--test-picture", NULL, FLAG, test_picture),
     "Shows a border, rulers, an F and a diagonal, to find a board's offsets, wiring and flips."},
    {SHOW("--encoding", "NAME", STRING, encoding),
     "The encoding of text that is neither UTF-8 nor UTF-16, such as GBK or CP1251."},

    FONT_OPTIONS(show_settings),
    {SHOW("--lang", "TAG", STRING, language),
     "The text's language, such as ja or zh-Hant, which picks regional forms."},
    {SHOW("--align", "start|center|end", CHOICE, align),
     "Start is the left, or in right-to-left text the right."},
    {SHOW("--direction", "auto|ltr|rtl", CHOICE, direction),
     "Auto takes each paragraph's direction from its first letter."},
    {SHOW("--scale", "N", NUMBER, scale), "Draws the text N times as large.", .min = 1, .max = 16},
    {SHOW("--no-wrap", NULL, FLAG, no_wrap), "Ends lines only where the text does."},
    {SHOW("--keep-words", NULL, FLAG, keep_words),
     "Wraps Korean at spaces, not between syllables."},
    {SHOW("--ellipsis", NULL, FLAG, ellipsis), "Ends text that does not fit with an ellipsis."},
    {SHOW("--color", "COLOR", STRING, color),
     "The text's colour on a colour panel: a name such as red, or hex such as ff8000 or '#f80'."},
    {SHOW("--background", "COLOR", STRING, background), "The colour behind it."},

    {SHOW("--panel", "NAME", STRING, screen.panel),
     "One that 'glyphwire panels' lists. The default is ssd1309-128x64."},
    {SHOW("--bus", BUS_CHOICES, CHOICE, screen.bus),
     "The default is spi4 if the panel has it, or the kind of --device. spi3-packed sends 9-bit "
     "words through 8-bit hardware."},
    {SHOW("--rotate", "0|90|180|270", CHOICE, screen.rotation), "Turns the picture clockwise."},
    {SHOW("--mirror", NULL, FLAG, screen.mirror), "Mirrors the picture before it is turned."},
    {SHOW("--contrast", "N", NUMBER, screen.overrides.contrast),
     "From 0 to 255: an OLED's brightness, an LCD's contrast or a TFT's backlight.", .max = 255},
    {SHOW("--invert", NULL, FLAG, screen.invert),
     "Shows the negative: on an OLED, dark text on a lit panel."},

    {SHOW("--output", "FILE", STRING, output), "Writes the last picture: .png is enlarged and "
                                               "looks like the panel, and .pbm, .pgm and .ppm have "
                                               "one sample a pixel."},
    {SHOW("--format", "png|pbm|pgm|ppm|plain-png", CHOICE, format),
     "The format of -o, whatever its name. plain-png has one sample a pixel."},
    {SHOW("--trace", "FILE", STRING, trace), "Writes the bus as text, one transfer a line."},
    {SHOW("--stats", NULL, FLAG, stats), "Prints what the frames cost on the wire."},
    {SHOW("--damage", NULL, FLAG, damage),
     "Outlines what each frame repaints, in the preview and in -o."},

    {SHOW("--device", "PATH", STRING, screen.device),
     "Drives a real panel, through such as /dev/i2c-1 or /dev/spidev0.0."},
    {SHOW("--dc", "LINE", STRING, screen.dc_line),
     "The GPIO line of D/C on 4-wire SPI, such as GPIO24 or gpiochip0:24."},
    {SHOW("--reset", "LINE", STRING, screen.reset_line), "The GPIO line of RES#, if any."},
    {SHOW("--busy", "LINE", STRING, screen.busy_line),
     "The GPIO line of e-paper's BUSY. Without it, each refresh is given its longest time."},
    {SHOW("--backlight", "LINE", STRING, screen.backlight_line),
     "The GPIO line that switches the backlight, if any."},
    {SHOW("--backlight-active-low", NULL, FLAG, screen.backlight_active_low),
     "For a backlight that is on while its line is low."},
    {SHOW("--start", "cold|warm", CHOICE, screen.start),
     "A warm start does not reset or blank a lit panel. It is the default after the first run."},
    {SHOW("--clock", "HZ", NUMBER, screen.clock),
     "The SPI clock. The default is the panel's limit.", .min = 1, .max = INT32_MAX},
    {SHOW("--spi-mode", "0|3", CHOICE, screen.overrides.spi_mode),
     "Overrides the SPI mode. Boards with no select pin want 3."},
    {SHOW("--address", "N", NUMBER, screen.address),
     "The I2C address: 0x3C or 0x3D, or on an LCD 0x3F or 0x3E.", .max = 255},
    {SHOW("--ignore-nack", NULL, FLAG, screen.ignore_nack),
     "For I2C modules that never acknowledge."},

    {SHOW("--size", "WxH", STRING, screen.overrides.size),
     "Glass of your own on the panel's controller. The emulated glass is then wired as the "
     "overrides below say."},
    {SHOW("--column-offset", "N", NUMBER, screen.overrides.column_offset),
     "Overrides the RAM column of the leftmost pixel.", .max = 255},
    {SHOW("--row-offset", "N", NUMBER, screen.overrides.row_offset),
     "Overrides the controller's display offset, or on a TFT the RAM row of the top.", .max = 255},
    {SHOW("--interleaved-rows", "no|yes", CHOICE, screen.overrides.interleaved_rows),
     "Overrides whether odd and even rows are wired to opposite sides."},
    {SHOW("--swapped-sides", "no|yes", CHOICE, screen.overrides.swapped_sides),
     "Overrides whether those sides are exchanged."},
    {SHOW("--flip-columns", "no|yes", CHOICE, screen.overrides.flip_columns),
     "Overrides the controller's segment remap."},
    {SHOW("--flip-rows", "no|yes", CHOICE, screen.overrides.flip_rows),
     "Overrides the controller's reversed scan."},
    {SHOW("--external-supply", "no|yes", CHOICE, screen.overrides.external_supply),
     "Overrides whether the board supplies the panel voltage, so that the pump stays off."},
    {SHOW("--blue-first", "no|yes", CHOICE, screen.overrides.blue_first),
     "Overrides a TFT's colour order. Change it if red and blue are exchanged."},
    {SHOW("--negative", "no|yes", CHOICE, screen.overrides.negative),
     "Overrides whether a TFT needs inverting. Change it if black shows as white."},
    {SHOW("--full-refresh-every", "N", NUMBER, screen.overrides.full_refresh_every),
     "Overrides how often e-paper has a full refresh, which flashes and clears ghosts.", .min = 1,
     .max = 255},
    {SHOW("--lacks-partial-waveform", "no|yes", CHOICE, screen.overrides.lacks_partial_waveform),
     "Overrides whether e-paper must be sent a waveform for partial refreshes."},
    {0},
};

const cli_command show_command = {
    .name = "show",
    .summary = "Show text on an emulated or a real panel",
    .synopsis = "[TEXT | --file FILE | --follow | --tail] [OPTION]...",
    .description = "Without --device the text goes over an emulated bus, and the picture is read "
                   "back from the emulated glass, to the terminal or to -o. With no source named, "
                   "standard input is one screen.",
    .examples = "glyphwire show \"温度 23.5°C Привет\" -o out.png\n"
                "glyphwire show \"नमस्ते\" --font \"Noto Sans Devanagari@20\" --panel weo128128a\n"
                "glyphwire show 21°C --panel st7789-240x240 --font auto@96 --color orange\n"
                "dmesg -w | glyphwire show --tail --panel ssd1306-128x64 --device /dev/i2c-1",
    .options = options,
    .settings_size = sizeof(show_settings),
    .run = show,
};
