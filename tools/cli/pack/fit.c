#include "tools/cli/pack/fit.h"

#include "tools/cli/command.h"
#include "tools/cli/pack/placeholders.h"

#include "render/base/explain.h"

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

void fit_prepare(fit_sample *sample, gw_font *font, gw_rect box, const message *source) {
    placeholders_fill(&sample->filled, source->text);
    size_t scratch_size = GW_TEXT_SCRATCH(sample->filled.size);
    bool is_one_line = box.height < 2 * font->line_height;
    sample->scratch.size = 0;
    sample->style.language = source->language;
    sample->text = (gw_text){.string = (const char *)sample->filled.bytes,
                             .font = font,
                             .style = &sample->style,
                             .box.width = (int16_t)(is_one_line ? 0 : box.width),
                             .scratch = buffer_grow(&sample->scratch, scratch_size),
                             .scratch_size = scratch_size};
}

bool fit_overflows(const fit_sample *sample, gw_rect box, gw_text_metrics *needs) {
    *needs = (gw_text_metrics){0};
    (void)gw_text_measure(&sample->text, needs); /* A missing glyph has a width all the same. */
    return needs->width > box.width ||
           needs->height > (box.height > 0 ? box.height : sample->text.font->line_height);
}

void fit_sample_free(fit_sample *sample) {
    buffer_free(&sample->filled);
    buffer_free(&sample->scratch);
}

size_t fit_report(gw_font *font, gw_rect box, bool keep_words, const message *messages,
                  size_t count) {
    size_t overflows = 0;
    fit_sample sample = {.style.keep_words = keep_words};
    for (const message *source = messages; source < messages + count; source++) {
        gw_text_metrics needs;
        fit_prepare(&sample, font, box, source);
        if (fit_overflows(&sample, box, &needs)) {
            print_overflow(source, needs.width, needs.height);
            overflows++;
        }
    }
    fit_sample_free(&sample);
    if (box.height > 0 && box.height < font->line_height) {
        cli_warn("--fit: a line is %d rows high, so nothing fits; add --line-height %d, or use a "
                 "smaller font",
                 font->line_height, box.height);
    }
    return overflows;
}
