/* Every kind of font source, for the stack gauge. */
#ifndef TESTS_FIRMWARE_STACK_FONTS_H
#define TESTS_FIRMWARE_STACK_FONTS_H

#include <glyphwire/glyphwire.h>

typedef enum source_kind {
    IN_PLACE,
    CHAIN_IN_PLACE,
    COMPRESSED,
    SPI_FLASH,
    FONT_CHIP,
    CHAIN_OF_ALL,
    SOURCE_KINDS
} source_kind;

/* Each kind comes in several fonts: one that shapes words, one that leaves it to the rules... */
size_t source_variants(source_kind kind);

/* Chooses the font that the calls below work on. It is not open yet. */
gw_font *source_choose(source_kind kind, size_t variant);

/* Opens it, with an empty cache. */
gw_status source_open(void);

/* Until source_release(), text that is set will have to be laid out by the flush. */
void source_hold(void);
void source_release(void);

#endif
