#include "tools/cli/show/viewer.h"

#include <glyphwire/image.h>

#include <stdlib.h>
#include <unistd.h>

static gw_status open_files(show_viewer *viewer, gw_error *error) {
    const show_settings *settings = viewer->settings;
    gw_status status = GW_OK;
    viewer->format = (picture_format)settings->format.value;
    if (settings->output != NULL && !settings->format.given &&
        picture_format_of(settings->output, &viewer->format, NULL) != GW_OK) {
        return GW_FAIL(
            error, GW_ERR_ARGUMENT,
            "cannot tell the picture format of %.300s; end its name in " PICTURE_EXTENSIONS
            ", or give --format",
            settings->output);
    }
    const char *paths[FILE_COUNT] = {settings->output, settings->trace};
    for (size_t i = 0; i < FILE_COUNT && status == GW_OK; i++) {
        status = paths[i] != NULL ? output_open(&viewer->files[i], paths[i], error) : GW_OK;
    }
    FILE *trace = viewer->files[TRACE_FILE].stream;
    if (status == GW_OK && trace != NULL && trace == viewer->files[PICTURE_FILE].stream) {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "-o and --trace name the same stream; change one");
    }
    viewer->previews =
        settings->output == NULL && settings->screen.device == NULL && trace != stdout;
    /* What is typed at the same terminal moves the cursor by an unknown amount. */
    viewer->redraws = isatty(STDOUT_FILENO) && !isatty(STDIN_FILENO);
    return status;
}

static gw_status choose_colors(show_viewer *viewer, gw_error *error) {
    const show_settings *settings = viewer->settings;
    const gw_panel *panel = &viewer->screen.panel;
    const gw_status status =
        colors_parse(&viewer->colors, settings->color, settings->background, error);
    if (status != GW_OK) {
        return status;
    }
    if (gw_panel_bits(panel) == 16) {
        if (color_for_display(viewer->colors.ink) == color_for_display(viewer->colors.background)) {
            cli_warn("the text has the colour of its background; give another --background");
        }
        viewer->ink = malloc((size_t)panel->width * (size_t)panel->height);
        return viewer->ink != NULL ? GW_OK : FAIL_NO_MEMORY(error);
    }
    if (settings->color != NULL || settings->background != NULL) {
        cli_warn("%s has no colours, so --color and --background do nothing; try --invert",
                 panel->name);
    }
    return GW_OK;
}

static gw_status open_fonts(show_viewer *viewer, gw_error *error) {
    font_request request = font_options_request(&viewer->settings->fonts);
    request.bits = gw_panel_bits(&viewer->screen.panel) == 1 ? 1 : 4;
    request.language = viewer->settings->language;
    request.trace = viewer->files[TRACE_FILE].stream;
    const gw_status status = font_set_open(&viewer->fonts, &request, error);
    if (status == GW_OK) {
        (void)font_set_advise(viewer->fonts);
    }
    return status;
}

static gw_status open_content(show_viewer *viewer, gw_error *error) {
    const show_settings *settings = viewer->settings;
    gw_display *display = &viewer->screen.display;
    const gw_color color = color_for_display(viewer->colors.ink);
    gw_display_set_background(display, color_for_display(viewer->colors.background));
    if (settings->test_picture) {
        gw_custom_init(&viewer->test_picture, gw_display_bounds(display), gw_paint_test_picture,
                       display);
        gw_node_set_color(&viewer->test_picture.node, color);
        gw_display_add(display, &viewer->test_picture.node);
        return GW_OK;
    }
    viewer->style = (gw_style){.language = settings->language,
                               .align = (uint8_t)settings->align.value,
                               .direction = (uint8_t)settings->direction.value,
                               .scale = (uint8_t)settings->scale.value,
                               .no_wrap = settings->no_wrap,
                               .keep_words = settings->keep_words,
                               .ellipsis = settings->ellipsis};
    return content_open(&viewer->content, display, viewer->fonts, &viewer->style, color,
                        settings->tail, error);
}

gw_status viewer_open(show_viewer *viewer, const show_settings *settings, gw_error *error) {
    const screen_options *options = &settings->screen;
    viewer->settings = settings;
    gw_status status = screen_choose(&viewer->screen, options, error);
    if (status == GW_OK) {
        status = choose_colors(viewer, error);
    }
    if (status == GW_OK) {
        status = open_files(viewer, error);
    }
    if (status == GW_OK && !settings->test_picture) {
        status = open_fonts(viewer, error);
    }
    if (status == GW_OK) {
        status = screen_open(&viewer->screen, options, viewer->files[TRACE_FILE].stream, error);
    }
    if (status == GW_OK) {
        status = open_content(viewer, error);
    }
    if (status == GW_OK && settings->damage) {
        status = damage_open(&viewer->damage, &viewer->screen.display,
                             (gw_rotation)options->rotation.value, options->mirror, error);
    }
    return status;
}

gw_status viewer_flush(show_viewer *viewer, gw_error *error) {
    if (viewer->settings->damage) {
        damage_forget(&viewer->damage);
    }
    viewer->previewed = false;
    return screen_flush(&viewer->screen, error);
}

/* An inverted panel shows each colour's complement, and its ink is what was the background. */
static void find_ink(show_viewer *viewer, picture *image) {
    const uint8_t inversion = viewer->settings->screen.invert ? 0xFF : 0;
    for (size_t i = 0, count = gw_bitmap_size(&image->bitmap); i < count; i++) {
        const uint8_t *rgb = image->colors[i].rgb;
        const picture_color drawn = {{rgb[0] ^ inversion, rgb[1] ^ inversion, rgb[2] ^ inversion}};
        viewer->ink[i] = colors_ink_in(&viewer->colors, drawn) ^ inversion;
    }
    image->bitmap.pixels = viewer->ink;
}

static gw_status take_picture(show_viewer *viewer, picture *image, gw_error *error) {
    const uint8_t *rgb = NULL;
    *image = (picture){.sixteen_greys = gw_panel_bits(&viewer->screen.panel) == 4,
                       .dark_ink = gw_emulator_state(viewer->screen.emulator).dark_ink,
                       .marks = viewer->settings->damage ? damage_outline(&viewer->damage) : NULL};
    const gw_status status = screen_read_glass(&viewer->screen, &image->bitmap, &rgb, error);
    if (rgb != NULL) {
        image->colors = (const picture_color *)rgb;
        find_ink(viewer, image);
    }
    return status;
}

static gw_status preview(show_viewer *viewer, gw_error *error) {
    if (!viewer->previews || viewer->previewed) {
        return GW_OK;
    }
    picture image;
    const gw_status status = take_picture(viewer, &image, error);
    if (status != GW_OK) {
        return status;
    }
    /* After a warning, draw below it so that it can be read. */
    if (viewer->redraws && viewer->preview_lines > 0 &&
        viewer->preview_warnings == viewer->content.warnings) {
        (void)printf("\r\033[%dA", viewer->preview_lines);
    }
    viewer->preview_lines = picture_print(stdout, &image);
    viewer->preview_warnings = viewer->content.warnings;
    viewer->previewed = true;
    return output_flush(stdout, "standard output", error);
}

gw_status viewer_publish(show_viewer *viewer, gw_error *error) {
    const output_file *trace = &viewer->files[TRACE_FILE];
    const gw_status status = viewer->screen.frames > 0 ? preview(viewer, error) : GW_OK;
    if (status != GW_OK || trace->stream == NULL) {
        return status;
    }
    return output_flush(trace->stream, viewer->settings->trace, error);
}

FILE *viewer_live_stream(const show_viewer *viewer) {
    return viewer->previews ? stdout : viewer->files[TRACE_FILE].stream;
}

gw_status viewer_finish(show_viewer *viewer, gw_error *error) {
    FILE *out = viewer->files[PICTURE_FILE].stream;
    picture image;
    gw_status status = preview(viewer, error);
    if (status == GW_OK) {
        status = screen_rest(&viewer->screen, error);
    }
    if (status == GW_OK) {
        status = take_picture(viewer, &image, error);
    }
    if (status == GW_OK && out != NULL) {
        status = picture_write(out, &image, viewer->format, error);
    }
    if (status == GW_OK && viewer->settings->stats) {
        const bool taken = out == stdout || viewer->files[TRACE_FILE].stream == stdout;
        screen_print_costs(&viewer->screen, taken ? stderr : stdout);
    }
    return output_finish(viewer->files, FILE_COUNT, status, error);
}

void viewer_close(show_viewer *viewer) {
    output_discard(viewer->files, FILE_COUNT);
    damage_close(&viewer->damage);
    content_close(&viewer->content);
    screen_close(&viewer->screen);
    font_set_close(viewer->fonts);
    free(viewer->ink);
}
