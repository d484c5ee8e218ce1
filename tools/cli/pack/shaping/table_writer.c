#include "tools/cli/pack/shaping/table_writer.h"

#include "fonts/pack/shaping/tables.h"

#include <stdlib.h>

void numbers_add(buffer *numbers, unsigned number) {
    *LIST_ADD(numbers, uint16_t) = (uint16_t)number;
}

uint16_t table_reserve(table_writer *writer, size_t count) {
    size_t start = writer->bytes.size / 2U;
    (void)buffer_grow(&writer->bytes, count * 2U);
    writer->reserved_end = writer->bytes.size;
    return (uint16_t)start;
}

void table_set(table_writer *writer, size_t index, unsigned number) {
    buffer_set_number(&writer->bytes, index * 2U, number, 2);
}

/* How many of the numbers, from the first, the tables happen to end with. */
static size_t count_overlap(const table_writer *writer, const uint16_t *numbers, size_t count) {
    size_t room = (writer->bytes.size - writer->reserved_end) / 2U;
    for (count = count < room ? count : room; count != 0U; count--) {
        const uint8_t *tail = writer->bytes.bytes + writer->bytes.size - 2U * count;
        size_t same = 0;
        while (same < count && gwf_u16(tail + 2U * same) == numbers[same]) {
            same++;
        }
        if (same == count) {
            break;
        }
    }
    return count;
}

uint16_t table_add(table_writer *writer, const uint16_t *numbers, size_t count) {
    size_t piece = set_add(&writer->pieces, numbers, count * sizeof *numbers);
    if (piece == LIST_COUNT(&writer->places, uint16_t)) {
        size_t shared = count_overlap(writer, numbers, count);
        numbers_add(&writer->places, (unsigned)(writer->bytes.size / 2U - shared));
        for (size_t i = shared; i < count; i++) {
            buffer_add_number(&writer->bytes, numbers[i], 2);
        }
    }
    return LIST_ITEMS(&writer->places, uint16_t)[piece];
}

uint16_t table_take(table_writer *writer, buffer *numbers) {
    uint16_t start =
        table_add(writer, LIST_ITEMS(numbers, uint16_t), LIST_COUNT(numbers, uint16_t));
    buffer_free(numbers);
    return start;
}

uint16_t table_add_set(table_writer *writer, const hb_set_t *glyphs) {
    unsigned first = hb_set_get_min(glyphs) / GWF_PAGE;
    unsigned count = hb_set_get_max(glyphs) / GWF_PAGE + 1U - first;
    buffer numbers = {0};
    numbers_add(&numbers, first);
    numbers_add(&numbers, count);
    uint16_t *pages = buffer_grow(&numbers, count * sizeof *pages);
    for (hb_codepoint_t glyph = HB_SET_VALUE_INVALID; hb_set_next(glyphs, &glyph);) {
        pages[glyph / GWF_PAGE - first] |= (uint16_t)(1U << glyph % GWF_PAGE);
    }
    return table_take(writer, &numbers);
}

static uint16_t add_page(table_writer *writer, const uint16_t *values, size_t count) {
    uint16_t page[GWF_PAGE] = {0};
    bool is_empty = true;
    for (size_t i = 0; i < count && i < GWF_PAGE; i++) {
        page[i] = values[i];
        is_empty = is_empty && values[i] == 0U;
    }
    return is_empty ? 0U : table_add(writer, page, GWF_PAGE);
}

void table_map(table_writer *writer, const uint16_t *values, size_t count, buffer *out) {
    size_t first = 0;
    while (first < count && values[first] == 0U) {
        first++;
    }
    while (count > first && values[count - 1U] == 0U) {
        count--;
    }
    first /= GWF_PAGE;
    size_t end = (count + GWF_PAGE - 1U) / GWF_PAGE;
    numbers_add(out, (unsigned)first);
    numbers_add(out, (unsigned)(end - first));
    for (size_t page = first; page < end; page++) {
        numbers_add(out, add_page(writer, values + page * GWF_PAGE, count - page * GWF_PAGE));
    }
}

void table_writer_free(table_writer *writer) {
    buffer_free(&writer->bytes);
    buffer_free(&writer->places);
    set_free(&writer->pieces);
}
