/* What reading a message by its id shares with the decoder of compressed ones. */
#ifndef GW_RENDER_STRINGS_MESSAGE_H
#define GW_RENDER_STRINGS_MESSAGE_H

#include "render/strings/cursor.h"
#include "render/strings/writer.h"

typedef struct gw_message_reader {
    gw_cursor cursor;
    uint32_t dictionary; /* 0 if the language is not compressed. The rest is the decoder's. */
    uint16_t bits;
    uint16_t numbers[GWS_DICTIONARY_NUMBERS];
} gw_message_reader;

struct gw_message_decoder {
    /* Reads the start of the dictionary. */
    void (*start)(gw_message_reader *reader);
    /* GWS_END, GWS_MORE, or a symbol that stands for text. GWS_END after any failure. */
    unsigned (*next)(gw_message_reader *reader);
    void (*expand)(gw_message_reader *reader, unsigned symbol, gw_writer *writer);
};

#endif
