#include "tests/render/text/unicode/samples.h"

#include "render/text/utf8.h"

void sample_clear(sample *text) {
    text->count = 0;
    text->size = 0;
}

void sample_add(sample *text, uint32_t code_point) {
    assert_true(text->count < SAMPLE_MAX);
    text->codes[text->count++] = code_point;
    text->size += gw_utf8_put(text->utf8 + text->size, code_point);
}

gw_reader sample_reader(const sample *text) {
    static gw_font font = {.rules = &gw_rules_unicode};
    static const gw_style style;
    static const gw_fonts fonts = {&font, &style};
    return (gw_reader){&fonts, text->utf8, text->utf8 + text->size, 0};
}

uint8_t sample_levels(const sample *text, gw_direction direction, uint8_t *levels) {
    size_t size = GW_TEXT_SCRATCH(text->count);
    gw_levels found = {.lengths = malloc(size + (size == 0))}; /* Exact, for the sanitizer. */
    gw_reader reader = sample_reader(text);
    assert_true(gw_bidi_resolve(&found, size, &reader, direction));
    const uint8_t *end = text->utf8;
    size_t i = 0;
    reader = sample_reader(text);
    for (size_t stretch = 0; stretch < found.count; stretch++) {
        for (end += found.lengths[stretch]; reader.at < end; gw_read(&reader)) {
            levels[i++] = found.paragraph_level + found.lengths[found.count + stretch];
        }
        assert_ptr_equal(reader.at, end);
    }
    /* The paragraph's separator is no part of it. */
    for (; i < text->count; i++) {
        assert_true(gw_ends_paragraph(gw_read(&reader)));
        levels[i] = found.paragraph_level;
    }
    free(found.lengths);
    return found.paragraph_level;
}

void sample_print(const sample *text) {
    for (size_t i = 0; i < text->count; i++) {
        print_message("%04X ", text->codes[i]);
    }
    print_message("\n");
}

FILE *open_unicode_file(const char *path, const char *version) {
    char first_line[128];
    FILE *file = fopen(path, "r");
    if (file != NULL && fgets(first_line, sizeof first_line, file) && strstr(first_line, version)) {
        return file;
    }
    if (file != NULL) {
        fclose(file);
    }
    print_message("Skipped: %s is missing, or is not of Unicode %s\n", path, version);
    skip();
    return NULL;
}

char *next_data_line(FILE *file) {
    static char line[8192];
    while (fgets(line, sizeof line, file) != NULL) {
        line[strcspn(line, "#\n")] = '\0';
        if (line[0] != '\0') {
            return line;
        }
    }
    return NULL;
}
