#include "tools/cli/pack/draft.h"

#include "tools/cli/pack/encode.h"

#include <stdlib.h>

static int compare_code_point(const void *key, const void *item) {
    uint32_t wanted = *(const uint32_t *)key;
    uint32_t found = ((const character *)item)->code_point;
    return (wanted > found) - (wanted < found);
}

character *draft_find(const pack_draft *draft, uint32_t code_point) {
    if (draft_count(draft) == 0U) {
        return NULL;
    }
    return bsearch(&code_point, draft_characters(draft), draft_count(draft), sizeof(character),
                   compare_code_point);
}

size_t draft_block_end(const pack_draft *draft, size_t first) {
    const character *characters = draft_characters(draft);
    uint32_t block = characters[first].code_point / GWF_BLOCK;
    size_t end = first + 1U;
    while (end < draft_count(draft) && characters[end].code_point / GWF_BLOCK == block) {
        end++;
    }
    return end;
}

void draft_encode(const pack_draft *draft, sprite *image) {
    if ((draft->flags & GWF_COMPRESSED) != 0U) {
        sprite_encode(image);
    }
}

static void free_sprites(buffer *list) {
    for (size_t i = 0; i < LIST_COUNT(list, sprite); i++) {
        sprite_free(&LIST_ITEMS(list, sprite)[i]);
    }
    buffer_free(list);
}

void draft_free(pack_draft *draft) {
    for (size_t i = 0; i < draft_count(draft); i++) {
        sprite_free(&draft_characters(draft)[i].image);
    }
    for (size_t i = 0; i < LIST_COUNT(&draft->scripts, script_tables); i++) {
        buffer_free(&LIST_ITEMS(&draft->scripts, script_tables)[i].bytes);
        free_sprites(&LIST_ITEMS(&draft->scripts, script_tables)[i].glyphs);
    }
    buffer_free(&draft->scripts);
    buffer_free(&draft->characters);
    buffer_free(&draft->kerning);
    free_sprites(&draft->placed);
    buffer_free(&draft->words);
    buffer_free(&draft->steps);
}
