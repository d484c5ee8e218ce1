#include "tools/pack/fit.h"

#include "tools/cli/command.h"
#include "tools/pack/placeholders.h"

#include <glyphwire/internal/fail.h>
#include <glyphwire/text.h>

#include <stdio.h>
#include <stdlib.h>

static bool take_length(const char **at, int16_t *length) {
    char *end;
    long value = strtol(*at, &end, 10);
    *at = end;
    *length = (int16_t)value;
    return value > 0 && value < GW_UNBOUNDED;
}

gw_status fit_parse(gw_rect *box, const char *text, gw_error *error) {
    *box = (gw_rect){0};
    const char *at = text;
    bool is_valid = take_length(&at, &box->width);
    if (is_valid && (*at == 'x' || *at == 'X')) {
        at++;
        is_valid = take_length(&at, &box->height);
    }
    if (!is_valid || *at != '\0') {
        return GW_FAIL(error, GW_ERR_ARGUMENT,
                       "--fit %s is no size; write 128x32, or 128 for one line", text);
    }
    return GW_OK;
}

static void print_overflow(const message *source, int32_t width, int32_t height) {
    printf("%s:", source->file);
    if (source->line > 0U) {
        printf("%zu:", source->line);
    }
    printf(" needs %dx%d: ", width, height);
    for (const char *at = source->text; *at != '\0'; at++) {
        (void)putchar((unsigned char)*at < ' ' ? ' ' : *at);
    }
    (void)putchar('\n');
}

size_t fit_report(gw_font *font, gw_rect box, const message *messages, size_t count) {
    size_t overflows = 0;
    buffer filled = {0};
    bool is_one_line = box.height < 2 * font->line_height;
    for (const message *source = messages; source < messages + count; source++) {
        placeholders_fill(&filled, source->text);
        gw_text text = {.string = (const char *)filled.bytes,
                        .font = font,
                        .style = &(gw_style){.language = source->language},
                        .box.width = (int16_t)(is_one_line ? 0 : box.width),
                        .scratch = allocate(GW_TEXT_SCRATCH(filled.size), 1),
                        .scratch_size = GW_TEXT_SCRATCH(filled.size)};
        gw_text_metrics needs = {0};
        (void)gw_text_measure(&text, &needs); /* A missing glyph has a width all the same. */
        if (needs.width > box.width ||
            needs.height > (box.height > 0 ? box.height : font->line_height)) {
            print_overflow(source, needs.width, needs.height);
            overflows++;
        }
        free(text.scratch);
    }
    buffer_free(&filled);
    if (box.height > 0 && box.height < font->line_height) {
        cli_warn("--fit: a line is %d rows high, so nothing fits; add --line-height %d, or use a "
                 "smaller font",
                 font->line_height, box.height);
    }
    return overflows;
}
