/*
 * Usage: unseen_words PACK.gwf FONT FILE...
 *
 * Prints some of the files' words that the pack draws otherwise than the font, and then the counts
 * of all words, the exact ones, the false alarms and the wrong ones that raise no note.
 */
#include "tests/support/packs.h"
#include "tests/tools/pack/any_text/unseen.h"

int main(int count, char **arguments) {
    if (count < 4) {
        (void)fprintf(stderr, "usage: %s PACK.gwf FONT FILE...\n", arguments[0]);
        return 2;
    }
    message_list messages = {0};
    for (int i = 3; i < count; i++) {
        gw_error error;
        if (messages_read(&messages, arguments[i], &(message_options){0}, &error) != GW_OK) {
            (void)fprintf(stderr, "%s\n", error.message);
            return 1;
        }
    }
    test_pack pack;
    (void)test_pack_load(&pack, arguments[1], PACK_CACHED, UINT16_MAX);
    font_set *fonts = OPEN_FONTS(1, arguments[2]);
    tally found =
        compare_unseen(&pack.pack, font_set_font(fonts), messages.items, messages.count, 20);
    printf("%zu %zu %zu %zu\n", found.words, found.exact, found.false_alarms, found.silent);
    font_set_close(fonts);
    test_pack_close(&pack);
    messages_free(&messages);
    return 0;
}
