/* Lays a draft out as the bytes of a pack. */
#include "tools/cli/pack/draft.h"
#include "tools/cli/pack/slots.h"

#include "fonts/pack/shaping/tables.h"
#include "render/base/explain.h"

#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#define WORDS_PER_BUCKET 4U
#define BUCKETS_MAX 65536U

typedef struct block {
    size_t first, end; /* Its characters. */
    uint32_t cell;     /* From 1, or 0 if each glyph has a record. */
    uint32_t target;
} block;

typedef struct writer {
    const pack_draft *draft;
    buffer *out;
    buffer blocks;
    string_set cells;
    string_set bitmaps;
    buffer bitmap_offsets; /* By their numbers in the set. */
} writer;

static void add_metrics(buffer *out, const sprite *image, bool coded) {
    const gw_glyph *glyph = &image->glyph;
    buffer_add_number(out, (uint32_t)glyph->flags << 1 | coded, 1);
    buffer_add_number(out, (uint16_t)glyph->left, 2);
    buffer_add_number(out, (uint16_t)glyph->top, 2);
    buffer_add_number(out, (uint16_t)glyph->advance, 2);
    buffer_add_number(out, glyph->width, 1);
    buffer_add_number(out, glyph->height, 1);
}

static bool share_a_cell(const sprite *a, const sprite *b) {
    return b->packing == GW_PACKING_PAGES && b->coded.size == 0U &&
           a->glyph.left == b->glyph.left && a->glyph.top == b->glyph.top &&
           a->glyph.advance == b->glyph.advance && a->glyph.width == b->glyph.width &&
           a->glyph.height == b->glyph.height && a->glyph.flags == b->glyph.flags;
}

static uint32_t choose_cell(writer *w, const block *b) {
    const character *characters = draft_characters(w->draft);
    for (size_t i = b->first; i < b->end; i++) {
        if (!share_a_cell(&characters[b->first].image, &characters[i].image)) {
            return 0;
        }
    }
    buffer cell = {0};
    add_metrics(&cell, &characters[b->first].image, false);
    size_t number = set_add(&w->cells, cell.bytes, cell.size);
    buffer_free(&cell);
    return number < GWF_CELLS_MAX ? (uint32_t)number + 1U : 0U;
}

/* Where the bytes are, having added them if they are new or if `always`. */
static uint32_t store_bitmap(writer *w, const sprite *image, bool always) {
    const buffer *stored = sprite_stored(image);
    if (stored->size == 0U) {
        return 0;
    }
    size_t known = set_count(&w->bitmaps);
    size_t number = set_add(&w->bitmaps, stored->bytes, stored->size);
    if (number == known) {
        *LIST_ADD(&w->bitmap_offsets, uint32_t) = (uint32_t)w->out->size;
    }
    if (number == known || always) {
        buffer_add(w->out, stored->bytes, stored->size);
    }
    return LIST_ITEMS(&w->bitmap_offsets, uint32_t)[number];
}

static void add_record(buffer *out, const sprite *image, uint32_t offset) {
    buffer_add_number(out, offset, GWF_OFFSET_BYTES);
    add_metrics(out, image, image->coded.size > 0U);
}

/* Writes the cells, and the records with no offsets yet. */
static void write_metrics(writer *w) {
    for (size_t i = 0; i < set_count(&w->cells) && i < GWF_CELLS_MAX; i++) {
        memcpy(buffer_grow(w->out, GWF_CELL_BYTES), set_string(&w->cells, i),
               GWF_RECORD_BYTES - GWF_OFFSET_BYTES);
    }
    for (size_t i = 0; i < LIST_COUNT(&w->blocks, block); i++) {
        block *b = &LIST_ITEMS(&w->blocks, block)[i];
        b->target = (uint32_t)w->out->size;
        for (size_t c = b->first; b->cell == 0U && c < b->end; c++) {
            add_record(w->out, &draft_characters(w->draft)[c].image, 0);
        }
    }
}

/* Blocks with cells come first, so that other glyphs can share their bitmaps. */
static void write_bitmaps(writer *w, bool with_cells) {
    for (size_t i = 0; i < LIST_COUNT(&w->blocks, block); i++) {
        block *b = &LIST_ITEMS(&w->blocks, block)[i];
        if ((b->cell != 0U) != with_cells) {
            continue;
        }
        b->target = with_cells ? (uint32_t)w->out->size : b->target;
        for (size_t c = b->first; c < b->end; c++) {
            uint32_t offset = store_bitmap(w, &draft_characters(w->draft)[c].image, with_cells);
            if (!with_cells) {
                size_t record = b->target + (c - b->first) * GWF_RECORD_BYTES;
                buffer_set_number(w->out, record, offset, GWF_OFFSET_BYTES);
            }
        }
    }
}

static void fill_slot(writer *w, const block *b, uint32_t slot) {
    const character *characters = draft_characters(w->draft);
    uint32_t present = 0;
    for (size_t c = b->first; c < b->end; c++) {
        present |= UINT32_C(1) << characters[c].code_point % GWF_BLOCK;
    }
    size_t at = GWF_HEADER_BYTES + (size_t)slot * GWF_SLOT_BYTES;
    buffer_set_number(w->out, at + GWF_SLOT_BLOCK, characters[b->first].code_point / GWF_BLOCK, 2);
    buffer_set_number(w->out, at + GWF_SLOT_PRESENT, present, 4);
    buffer_set_number(w->out, at + GWF_SLOT_TARGET, b->cell * GWF_SIZE_MAX + b->target, 4);
}

static void mark_section(writer *w, size_t field) {
    buffer_set_number(w->out, field, (uint32_t)w->out->size, 4);
}

static void write_characters(writer *w) {
    const pack_draft *draft = w->draft;
    buffer numbers = {0};
    for (size_t first = 0, end = 0; first < draft_count(draft); first = end) {
        end = draft_block_end(draft, first);
        block *b = LIST_ADD(&w->blocks, block);
        *b = (block){.first = first, .end = end};
        b->cell = choose_cell(w, b);
        *LIST_ADD(&numbers, uint16_t) =
            (uint16_t)(draft_characters(draft)[first].code_point / GWF_BLOCK);
    }
    size_t count = LIST_COUNT(&w->blocks, block);
    uint32_t *slots = allocate(count, sizeof *slots);
    slot_hash hash = slots_assign(LIST_ITEMS(&numbers, uint16_t), count, slots);
    buffer_set_number(w->out, GWF_HEADER_HOMES, hash.homes, 2);
    buffer_set_number(w->out, GWF_HEADER_MULTIPLIER, hash.multiplier, 2);
    while (w->out->size < gwf_cells(hash.homes)) {
        memset(buffer_grow(w->out, GWF_SLOT_BYTES), 0xFF, 2); /* No block has this number. */
    }
    write_metrics(w);
    mark_section(w, GWF_HEADER_BITMAPS);
    write_bitmaps(w, true);
    write_bitmaps(w, false);
    for (size_t i = 0; i < count; i++) {
        fill_slot(w, &LIST_ITEMS(&w->blocks, block)[i], slots[i]);
    }
    free(slots);
    buffer_free(&numbers);
}

static void write_entries(writer *w) {
    const pack_draft *draft = w->draft;
    size_t count = LIST_COUNT(&draft->words, stored_word);
    size_t bucket_count = 1;
    while (bucket_count * WORDS_PER_BUCKET < count && bucket_count < BUCKETS_MAX) {
        bucket_count *= 2U;
    }
    buffer *buckets = allocate(bucket_count, sizeof *buckets);
    for (size_t i = 0; i < count; i++) {
        const stored_word *word = &LIST_ITEMS(&draft->words, stored_word)[i];
        buffer *bucket = &buckets[word->key.bucket & (bucket_count - 1U)];
        buffer_add_number(bucket, word->key.check, 4);
        buffer_add_number(bucket, word->count, 1);
        if (word->count != GWF_BY_PARTS && word->count > 0U) {
            buffer_add(bucket, draft->steps.bytes + word->steps,
                       (size_t)word->count * GWF_STEP_BYTES);
        }
    }
    size_t section = gwf_u32(w->out->bytes + GWF_HEADER_WORDS);
    buffer_set_number(w->out, section, (uint32_t)bucket_count - 1U, 2);
    size_t start = w->out->size;
    (void)buffer_grow(w->out, (bucket_count + 1U) * GWF_OFFSET_BYTES);
    for (size_t i = 0; i < bucket_count; i++, start += GWF_OFFSET_BYTES) {
        buffer_set_number(w->out, start, (uint32_t)w->out->size, GWF_OFFSET_BYTES);
        buffer_add(w->out, buckets[i].bytes, buckets[i].size);
        buffer_free(&buckets[i]);
    }
    buffer_set_number(w->out, start, (uint32_t)w->out->size, GWF_OFFSET_BYTES);
    free(buckets);
}

static void write_kerning_and_words(writer *w) {
    const pack_draft *draft = w->draft;
    size_t count = LIST_COUNT(&draft->placed, sprite);
    buffer records = {0};
    for (size_t i = 0; i < count; i++) {
        const sprite *image = &LIST_ITEMS(&draft->placed, sprite)[i];
        add_record(&records, image, store_bitmap(w, image, false));
    }
    mark_section(w, GWF_HEADER_KERNING);
    buffer_add(w->out, draft->kerning.bytes, draft->kerning.size);
    mark_section(w, GWF_HEADER_WORDS);
    if (draft->words.size > 0U) {
        buffer_add_number(w->out, (uint32_t)count << 16, GWF_WORDS_BYTES);
        buffer_add(w->out, records.bytes, records.size);
        write_entries(w);
    }
    buffer_free(&records);
}

/* For each script, the records of its glyphs, whose bitmaps this stores. */
static buffer *store_script_glyphs(writer *w, size_t count) {
    buffer *records = allocate(count, sizeof *records);
    for (size_t i = 0; i < count; i++) {
        const buffer *glyphs = &LIST_ITEMS(&w->draft->scripts, script_tables)[i].glyphs;
        for (size_t g = 0; g < LIST_COUNT(glyphs, sprite); g++) {
            const sprite *image = &LIST_ITEMS(glyphs, sprite)[g];
            add_record(&records[i], image, store_bitmap(w, image, false));
        }
    }
    return records;
}

static void write_scripts(writer *w, buffer *records, size_t count) {
    size_t list = w->out->size;
    (void)buffer_grow(w->out, (count + 1U) * GWF_SCRIPT_OFFSET_BYTES);
    for (size_t i = 0; i < count; i++) {
        const buffer *tables = &LIST_ITEMS(&w->draft->scripts, script_tables)[i].bytes;
        buffer_add(w->out, records[i].bytes, records[i].size);
        mark_section(w, list + i * GWF_SCRIPT_OFFSET_BYTES);
        buffer_add(w->out, tables->bytes, tables->size);
        buffer_free(&records[i]);
    }
    buffer_add_number(w->out, (uint32_t)list, GWF_TRAILER_BYTES - GWF_CRC_BYTES);
}

gw_status draft_write(const pack_draft *draft, buffer *out, gw_error *error) {
    writer w = {.draft = draft, .out = out};
    out->size = 0;
    (void)buffer_grow(out, GWF_HEADER_BYTES);
    write_characters(&w);
    size_t scripts = LIST_COUNT(&draft->scripts, script_tables);
    buffer *records = store_script_glyphs(&w, scripts);
    write_kerning_and_words(&w);
    if (scripts > 0U) {
        write_scripts(&w, records, scripts);
    }
    free(records);
    buffer_free(&w.blocks);
    buffer_free(&w.bitmap_offsets);
    set_free(&w.cells);
    set_free(&w.bitmaps);

    size_t size = out->size + GWF_CRC_BYTES;
    if (size > GWF_SIZE_MAX) {
        return GW_FAIL(error, GW_ERR_LIMIT,
                       "the pack would take %zu bytes, and the limit is 16 MiB; use --compress, "
                       "or divide the characters among several packs and chain them",
                       size);
    }
    unsigned flags = draft->flags | (draft->kerning.size > 0U ? GWF_KERNING : 0U) |
                     (draft->words.size > 0U ? GWF_WORDS : 0U);
    buffer_set_number(out, GWF_HEADER_MAGIC, GWF_MAGIC, 4);
    buffer_set_number(out, GWF_HEADER_VERSION, scripts > 0U ? GWF_SCRIPTS_VERSION : GWF_VERSION, 2);
    buffer_set_number(out, GWF_HEADER_FLAGS, flags, 2);
    buffer_set_number(out, GWF_HEADER_SIZE, (uint32_t)size, 4);
    buffer_set_number(out, GWF_HEADER_LINE_HEIGHT, (uint16_t)draft->line_height, 2);
    buffer_set_number(out, GWF_HEADER_BASELINE, (uint16_t)draft->baseline, 2);
    buffer_add_number(out, (uint32_t)crc32(0, out->bytes, (uInt)out->size), GWF_CRC_BYTES);
    return GW_OK;
}
