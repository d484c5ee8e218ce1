/* A pack while it is being built, and how it becomes bytes. */
#ifndef GW_TOOLS_CLI_PACK_DRAFT_H
#define GW_TOOLS_CLI_PACK_DRAFT_H

#include "tools/cli/pack/sprite.h"

#include "fonts/pack/format.h"

typedef struct character {
    uint32_t code_point;
    sprite image;
} character;

typedef struct stored_word {
    gwf_key key;
    uint8_t count; /* Of steps, or GWF_BY_PARTS. */
    size_t steps;  /* Where they start in the draft's. */
} stored_word;

typedef struct script_tables {
    buffer bytes;  /* As they are stored. */
    buffer glyphs; /* A list of `sprite`. */
} script_tables;

typedef struct pack_draft {
    unsigned flags; /* Depth, compression and languages. The others follow from the content. */
    int16_t line_height, baseline;
    buffer characters; /* A list of `character`, in order. */
    buffer kerning;    /* The finished section, or empty. */
    buffer placed;     /* A list of `sprite`: the glyphs of words, with their offsets. */
    buffer words;      /* A list of `stored_word`. */
    buffer steps;      /* As they are stored. */
    buffer scripts;    /* A list of `script_tables`. */
} pack_draft;

static inline character *draft_characters(const pack_draft *draft) {
    return LIST_ITEMS(&draft->characters, character);
}

static inline size_t draft_count(const pack_draft *draft) {
    return LIST_COUNT(&draft->characters, character);
}

/* NULL if the draft lacks it. */
character *draft_find(const pack_draft *draft, uint32_t code_point);

/* The index after the last character that shares a block with the one at `first`. */
size_t draft_block_end(const pack_draft *draft, size_t first);

/* Codes the sprite, if the draft is compressed. */
void draft_encode(const pack_draft *draft, sprite *image);

/* Replaces what `out` holds by the pack. Fails with GW_ERR_LIMIT. */
gw_status draft_write(const pack_draft *draft, buffer *out, gw_error *error);

void draft_free(pack_draft *draft);

#endif
