/* Compares a pack with the fonts that it was made from, on words that it was not. */
#ifndef TESTS_TOOLS_PACK_ANY_TEXT_UNSEEN_H
#define TESTS_TOOLS_PACK_ANY_TEXT_UNSEEN_H

#include "tools/cli/messages/messages.h"

#include <glyphwire/pack.h>

typedef struct tally {
    size_t words;
    size_t exact;        /* In every pixel, advance and cluster. */
    size_t false_alarms; /* Exact, but with GW_NOTE_UNSHAPED. */
    size_t silent;       /* Wrong, and without it. */
} tally;

/*
 * Counts each distinct word of the messages once, as layout divides them, if it is more than plain
 * letters and the pack has all of its characters. Prints the first `shown` that are not exact, or
 * raise the note.
 */
tally compare_unseen(gw_pack *pack, gw_font *fonts, const message *messages, size_t count,
                     size_t shown);

#endif
