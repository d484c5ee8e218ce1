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
