/*
 * Compressed messages. A canonical Huffman code gives symbols, and each symbol stands for a byte or
 * for two parts that may be symbols in turn. Passing over a message needs only the code.
 */
#include "render/strings/message.h"

/* `bits` has the unread bits of a byte, lowest first, and a 1 above them. */
#define NO_BITS 1U

static void start_decoding(gw_message_reader *reader) {
    for (size_t i = 0; i < GWS_DICTIONARY_NUMBERS; i++) {
        reader->numbers[i] =
            (uint16_t)gw_cursor_peek(&reader->cursor, reader->dictionary + 2U * (uint32_t)i, 2);
    }
    reader->bits = NO_BITS;
}

static unsigned decode_symbol(gw_message_reader *reader) {
    unsigned first = GWS_SYMBOL_FIRST; /* The symbol of the first code of this length. */
    unsigned past = 0;                 /* How far the bits so far are past that code. */
    for (size_t i = GWS_CODE_COUNTS; reader->cursor.status == GW_OK; i++) {
        if (i == GWS_DICTIONARY_NUMBERS) {
            reader->cursor.status = GW_ERR_FORMAT;
            break;
        }
        if (reader->bits == NO_BITS) {
            reader->bits = (uint16_t)(NO_BITS << 8 | gw_cursor_next(&reader->cursor));
        }
        past = past << 1 | (reader->bits & 1U);
        reader->bits >>= 1;
        if (past < reader->numbers[i]) {
            unsigned symbol = first + past;
            return symbol == reader->numbers[GWS_END_SYMBOL]    ? GWS_END
                   : symbol == reader->numbers[GWS_MORE_SYMBOL] ? GWS_MORE
                                                                : symbol;
        }
        past -= reader->numbers[i];
        first += reader->numbers[i];
    }
    return GWS_END;
}

/* A dictionary that loops either nests too deeply or fills the writer, so this always ends. */
static void expand_symbol(gw_message_reader *reader, unsigned symbol, gw_writer *writer) {
    uint16_t waiting[GWS_NESTING_MAX];
    size_t count = 0;
    uint32_t entries = reader->dictionary + sizeof reader->numbers;
    while (!gw_writer_is_full(writer)) {
        while (symbol >= GWS_SYMBOL_FIRST) {
            if (count == GWS_NESTING_MAX) {
                reader->cursor.status = GW_ERR_FORMAT;
                return;
            }
            uint32_t at = entries + (uint32_t)(symbol - GWS_SYMBOL_FIRST) * GWS_ENTRY_BYTES;
            uint32_t parts = gw_cursor_peek(&reader->cursor, at, GWS_ENTRY_BYTES);
            waiting[count++] = (uint16_t)(parts >> GWS_PART_BITS);
            symbol = (unsigned)(parts & ((1U << GWS_PART_BITS) - 1U));
        }
        gw_writer_put(writer, (uint8_t)symbol);
        do {
            if (count == 0U) {
                return;
            }
            symbol = waiting[--count];
        } while (symbol == 0U);
    }
}

const gw_message_decoder gw_catalog_decoder = {start_decoding, decode_symbol, expand_symbol};
