#include "tools/cli/proof/html.h"

#include "tools/cli/command.h"
#include "tools/cli/picture.h"

#include <stdlib.h>
#include <string.h>
#include <unistr.h>

#define CONTROL_PICTURES 0x2400U

void html_text(FILE *out, const char *text) {
    const uint8_t *at = (const uint8_t *)text;
    for (const uint8_t *end = at + strlen(text); at != end;) {
        ucs4_t code;
        at += u8_mbtouc(&code, at, (size_t)(end - at));
        if (code < ' ' && code != '\n' && code != '\t') {
            code += CONTROL_PICTURES;
        }
        if (code == '<' || code == '>' || code == '&' || code == '"') {
            (void)fputs(code == '<'   ? "&lt;"
                        : code == '>' ? "&gt;"
                        : code == '&' ? "&amp;"
                                      : "&quot;",
                        out);
        } else {
            uint8_t bytes[4];
            (void)fwrite(bytes, 1, (size_t)u8_uctomb(bytes, code, sizeof bytes), out);
        }
    }
}

static void write_base64(FILE *out, const uint8_t *bytes, size_t size) {
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (size_t at = 0; at < size; at += 3) {
        uint32_t group = 0;
        for (size_t i = at; i < at + 3; i++) {
            group = group << 8 | (i < size ? bytes[i] : 0U);
        }
        for (size_t i = 0; i < 4; i++) {
            (void)fputc(at + i <= size ? digits[group >> (18 - 6 * i) & 0x3FU] : '=', out);
        }
    }
}

gw_status html_picture(FILE *out, const gw_bitmap *bitmap, gw_error *error) {
    char *png = NULL;
    size_t size = 0;
    FILE *memory = open_memstream(&png, &size);
    if (memory == NULL) {
        return FAIL_NO_MEMORY(error);
    }
    gw_status status =
        picture_write(memory, &(picture){.bitmap = *bitmap}, PICTURE_PLAIN_PNG, error);
    if (fclose(memory) != 0 && status == GW_OK) {
        status = FAIL_NO_MEMORY(error);
    }
    if (status == GW_OK) {
        (void)fprintf(out, "<img alt=\"\" width=\"%d\" height=\"%d\" src=\"data:image/png;base64,",
                      2 * bitmap->width, 2 * bitmap->height);
        write_base64(out, (const uint8_t *)png, size);
        (void)fputs("\">", out);
    }
    free(png);
    return status;
}
