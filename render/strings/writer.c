/*
 * Unicode's tables would cost a program 9 KB just to cut a string. A cut need not be the last one
 * possible, though, only a true one, so this cuts before characters that are known to start a
 * cluster. In the common scripts that is every cluster; in the others, every word.
 */
#include "render/strings/writer.h"

#include "render/base/progmem.h"
#include "render/text/utf8.h"

#define ZWJ 0x200DU
#define INDIC_FIRST 0x900U /* Nine blocks of 0x80 that share one layout. */
#define INDIC_END 0xD80U

void gw_writer_put(gw_writer *writer, uint8_t byte) {
    if (writer->length != writer->room) {
        writer->out[writer->length++] = (char)byte;
    } else if (!gw_writer_is_full(writer)) {
        writer->spill[writer->spilled++] = byte;
    }
}

void gw_writer_put_string(gw_writer *writer, const char *string) {
    while (*string != '\0' && !gw_writer_is_full(writer)) {
        gw_writer_put(writer, (uint8_t)*string++);
    }
}

/* Each pair is the start and the end of a range that holds every mark there, and perhaps more. */
static const uint16_t marks[] GW_PROGMEM = {
    0x0300, 0x0370, 0x0483, 0x048A, 0x0591, 0x05D0, 0x0610, 0x061B, 0x064B, 0x0660, 0x0670, 0x0671,
    0x06D6, 0x06EE, 0x0711, 0x0E01, 0x0E31, 0x0E32, 0x0E33, 0x0E3F, 0x0E47, 0x0E4F, 0x0EB1, 0x10A0,
    0x1160, 0x1200, 0x135D, 0x1E00, 0x200C, 0x200E, 0x20D0, 0x2100, 0x2CEF, 0x2E00, 0x302A, 0x3030,
    0x3099, 0x309B, 0xA66F, 0xAC00, 0xD7B0, 0xE000, 0xFB1E, 0xFB1F, 0xFE00, 0xFE30, 0xFF9E, 0xFFA0};

static bool may_be_mark(uint32_t code) {
    if (code > 0xFFFFU) {
        /* Emoji and ideographs are known, but for the skin tones. */
        return code - UINT32_C(0x1F000) >= UINT32_C(0x21000) || code - UINT32_C(0x1F3FB) < 5U;
    }
    if (code - INDIC_FIRST < INDIC_END - INDIC_FIRST) {
        uint32_t place = code & 0x7FU;
        return place - 0x05U > 0x34U && place - 0x64U > 0x0BU; /* Letters; stops and digits. */
    }
    size_t passed = 0;
    while (passed < sizeof marks / sizeof marks[0] && code >= GW_FETCH(marks[passed])) {
        passed++;
    }
    return passed % 2U != 0U;
}

/* Whether it may keep the next character in its cluster, as signs written before a number do. */
static bool may_lead(uint32_t code) {
    return code - 0x600U < 6U || code == 0x6DDU || code == 0x70FU || code - 0x890U < 0x53U ||
           code == 0xD4EU || code - 0x1100U < 0x60U || code - 0xA960U < 0x20U ||
           code - UINT32_C(0x110BD) < 0xE46U;
}

/* A joiner or a virama reaches over marks to the next letter. Tamil's virama does not. */
static bool may_link(uint32_t code) {
    bool is_virama = code - INDIC_FIRST < INDIC_END - INDIC_FIRST && (code & 0x7FU) == 0x4DU;
    return code == ZWJ || (is_virama && code != 0xBCDU);
}

/* The character at `*at`, which may run on into what was spilled. */
static uint32_t next_written(const gw_writer *writer, size_t *at) {
    uint8_t window[4];
    for (size_t i = 0, from = *at; i < sizeof window; i++, from++) {
        window[i] =
            from < writer->room ? (uint8_t)writer->out[from] : writer->spill[from - writer->room];
    }
    const uint8_t *end = window;
    uint32_t code = gw_utf8_next(&end, window + sizeof window);
    *at += (size_t)(end - window);
    return code;
}

static size_t last_cut(const gw_writer *writer) {
    size_t cut = 0;
    uint32_t previous = 0;
    bool linked = false;
    bool half_flag = false;
    for (size_t at = 0; at <= writer->room;) {
        size_t start = at;
        uint32_t code = next_written(writer, &at);
        bool is_mark = may_be_mark(code);
        bool is_flag_letter = code - UINT32_C(0x1F1E6) < 26U;
        bool is_held = may_lead(previous) || (linked && code > 0x7FU) ||
                       (half_flag && is_flag_letter) || (previous == '\r' && code == '\n');
        cut = is_mark || is_held ? cut : start;
        linked = may_link(code) || (linked && is_mark);
        half_flag = is_flag_letter && !half_flag;
        previous = code;
    }
    return cut;
}

gw_status gw_writer_finish(gw_writer *writer, gw_status status) {
    bool was_cut = writer->spilled != 0U;
    writer->out[was_cut ? last_cut(writer) : writer->length] = '\0';
    return was_cut ? GW_ERR_TRUNCATED : status;
}
