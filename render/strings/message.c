/* Messages by their ids. The index leads to a group of them, and the rest of the way is counted. */
#include "render/strings/message.h"

#include "render/strings/catalog.h"
#include "render/strings/plural.h"

static unsigned next_symbol(gw_message_reader *reader) {
    return reader->dictionary != 0U ? reader->cursor.catalog->decoder->next(reader)
                                    : gw_cursor_next(&reader->cursor);
}

/* Passes `skip` messages and then `form` forms, or as many as there are. Takes one more symbol. */
static unsigned seek_form(gw_message_reader *reader, unsigned skip, uint32_t form) {
    for (;;) {
        unsigned symbol = next_symbol(reader);
        bool is_last = symbol != GWS_MORE;
        if (skip == 0U && (form == 0U || is_last)) {
            return is_last ? symbol : next_symbol(reader);
        }
        while (symbol != GWS_END) {
            symbol = next_symbol(reader);
        }
        form -= skip == 0U;
        skip -= is_last; /* At the message itself, its last form is never passed. */
    }
}

/* Takes the first symbol of the message, in the first row that has it. GWS_END if none does. */
static unsigned seek_message(gw_message_reader *reader, const gw_catalog *catalog, unsigned id,
                             const gw_plural_reader *plurals, uint32_t count) {
    gw_cursor *cursor = &reader->cursor;
    unsigned symbol = GWS_END;
    gw_cursor_start(cursor, catalog);
    if (id >= catalog->id_count) {
        cursor->status = GW_ERR_ARGUMENT;
    }
    for (size_t i = 0; i < GW_CHOSEN_COUNT && symbol == GWS_END; i++) {
        if (catalog->chosen[i] == GW_NO_LANGUAGE) {
            continue;
        }
        uint16_t row = (uint16_t)(catalog->chosen[i] - 1U);
        uint32_t group =
            gw_cursor_row(cursor, row, GWS_ROW_GROUPS + (uint32_t)(id >> catalog->shift));
        if (group == 0U) {
            continue;
        }
        uint32_t form = plurals != NULL ? plurals->form(cursor, row, count) : 0U;
        reader->dictionary =
            catalog->decoder != NULL ? gw_cursor_row(cursor, row, GWS_ROW_DICTIONARY) : 0U;
        if (reader->dictionary != 0U) {
            catalog->decoder->start(reader);
        }
        gw_cursor_seek(cursor, group);
        symbol = seek_form(reader, id & ((1U << catalog->shift) - 1U), form);
    }
    return symbol;
}

/* The table ends with a NUL, so any place in it is a safe string. */
static const char *in_place(const gw_catalog *catalog, unsigned id, const gw_plural_reader *plurals,
                            uint32_t count) {
    gw_message_reader reader;
    bool found = !gw_catalog_is_apart(catalog) && catalog->decoder == NULL &&
                 seek_message(&reader, catalog, id, plurals, count) != GWS_END;
    return found ? (const char *)reader.cursor.at - 1 : "";
}

const char *gw_message(const gw_catalog *catalog, unsigned id) {
    return in_place(catalog, id, NULL, 0);
}

const char *gw_message_plural(const gw_catalog *catalog, unsigned id, uint32_t count) {
    return in_place(catalog, id, catalog->plurals, count);
}

gw_status gw_message_read(const gw_catalog *catalog, unsigned id, uint32_t count, char *out,
                          size_t size) {
    if (size == 0U) {
        return GW_ERR_TRUNCATED;
    }
    gw_message_reader reader;
    gw_writer writer;
    gw_writer_start(&writer, out, size);
    for (unsigned symbol = seek_message(&reader, catalog, id, catalog->plurals, count);
         symbol != GWS_END && !gw_writer_is_full(&writer); symbol = next_symbol(&reader)) {
        if (symbol >= GWS_SYMBOL_FIRST) {
            catalog->decoder->expand(&reader, symbol, &writer);
        } else {
            gw_writer_put(&writer, (uint8_t)symbol);
        }
    }
    if (reader.cursor.status != GW_OK) {
        out[0] = '\0';
        return reader.cursor.status;
    }
    return gw_writer_finish(&writer, GW_OK);
}
