#include "tools/cli/strings/compress.h"

#include "tools/cli/strings/pairs.h"

#include <stdlib.h>

/* Each array is by the symbols of `text`. The table has them in the order of their codes. */
struct dictionary {
    paired_text text;
    size_t coded; /* How far into the text dictionary_code_forms() has come. */
    uint8_t lengths[SYMBOLS_END];
    uint16_t codes[SYMBOLS_END];
    uint16_t numbers[SYMBOLS_END]; /* In the table, or 0. */
    uint16_t in_order[SYMBOLS_END];
    size_t entry_count;
    uint16_t header[GWS_DICTIONARY_NUMBERS];
};

typedef struct branch {
    uint32_t weight;
    uint16_t symbol, parent;
} branch;

static int by_weight(const void *left, const void *right) {
    const branch *a = left;
    const branch *b = right;
    return a->weight != b->weight ? (a->weight > b->weight) - (a->weight < b->weight)
                                  : a->symbol - b->symbol;
}

/* Huffman's method, with no symbol counted as rarer than `least`. Returns the longest length. */
static unsigned find_lengths(dictionary *self, uint32_t least) {
    branch tree[2 * SYMBOLS_END];
    size_t leaves = 0;
    for (unsigned symbol = 0; symbol < SYMBOLS_END; symbol++) {
        uint32_t count = self->text.counts[symbol];
        tree[leaves] = (branch){count > least ? count : least, (uint16_t)symbol, 0};
        leaves += count != 0;
    }
    qsort(tree, leaves, sizeof *tree, by_weight);
    /* Joins come out in the order of their weights, so the lightest is first of one kind. */
    size_t end = leaves;
    for (size_t leaf = 0, join = leaves; end + 1 < 2 * leaves; end++) {
        tree[end] = (branch){0};
        for (int side = 0; side < 2; side++) {
            bool is_leaf = leaf < leaves && (join == end || tree[leaf].weight <= tree[join].weight);
            branch *child = &tree[is_leaf ? leaf++ : join++];
            child->parent = (uint16_t)end;
            tree[end].weight += child->weight;
        }
    }
    unsigned longest = 0;
    for (size_t leaf = 0; leaf < leaves; leaf++) {
        unsigned length = leaves == 1;
        for (size_t at = leaf; at != end - 1; at = tree[at].parent) {
            length++;
        }
        self->lengths[tree[leaf].symbol] = (uint8_t)length;
        longest = length > longest ? length : longest;
    }
    return longest;
}

static void add_entry(dictionary *self, unsigned symbol) {
    self->numbers[symbol] = (uint16_t)(GWS_SYMBOL_FIRST + self->entry_count);
    self->in_order[self->entry_count++] = (uint16_t)symbol;
}

/* Canonical codes, then the pairs that only other pairs use. Returns the bits of the text. */
static size_t assign_codes(dictionary *self) {
    size_t bits = 0;
    unsigned code = 0;
    for (unsigned length = 1; length <= GWS_CODE_BITS_MAX; length++, code <<= 1) {
        for (unsigned symbol = 0; symbol < SYMBOLS_END; symbol++) {
            if (self->lengths[symbol] == length) {
                self->codes[symbol] = (uint16_t)code++;
                self->header[GWS_CODE_COUNTS + length - 1]++;
                add_entry(self, symbol);
                bits += (size_t)length * self->text.counts[symbol];
            }
        }
    }
    for (unsigned symbol = GWS_SYMBOL_FIRST; symbol < self->text.symbols_end; symbol++) {
        if (self->lengths[symbol] == 0) {
            add_entry(self, symbol);
        }
    }
    self->header[GWS_END_SYMBOL] = self->numbers[GWS_END];
    self->header[GWS_MORE_SYMBOL] = self->numbers[GWS_MORE];
    return bits;
}

dictionary *dictionary_train(const buffer *text, size_t *size) {
    dictionary *self = allocate(1, sizeof *self);
    self->text.length = text->size;
    self->text.symbols = allocate(text->size, sizeof *self->text.symbols);
    for (size_t i = 0; i < text->size; i++) {
        self->text.symbols[i] = text->bytes[i];
    }
    pair_up(&self->text);
    for (uint32_t least = 1; find_lengths(self, least) > GWS_CODE_BITS_MAX;) {
        least *= 2;
    }
    size_t bytes = (assign_codes(self) + 7) / 8 + sizeof self->header;
    bytes += self->entry_count * GWS_ENTRY_BYTES;
    if (bytes >= *size) {
        dictionary_free(self);
        return NULL;
    }
    *size = bytes;
    return self;
}

static uint32_t part_number(const dictionary *self, uint16_t part) {
    return part < GWS_SYMBOL_FIRST ? part : self->numbers[part];
}

void dictionary_write(const dictionary *trained, buffer *out) {
    for (size_t i = 0; i < GWS_DICTIONARY_NUMBERS; i++) {
        buffer_add_number(out, trained->header[i], 2);
    }
    for (size_t i = 0; i < trained->entry_count; i++) {
        uint16_t symbol = trained->in_order[i];
        const uint16_t *parts = trained->text.parts[symbol];
        uint32_t pair = part_number(trained, parts[0]) | part_number(trained, parts[1])
                                                             << GWS_PART_BITS;
        buffer_add_number(out, symbol < GWS_SYMBOL_FIRST ? symbol : pair, GWS_ENTRY_BYTES);
    }
}

void dictionary_code_forms(dictionary *trained, size_t count, buffer *out) {
    for (unsigned bit = 0; count != 0; trained->coded++) {
        uint16_t symbol = trained->text.symbols[trained->coded];
        count -= symbol == GWS_END;
        for (unsigned left = trained->lengths[symbol]; out != NULL && left-- != 0; bit++) {
            (void)buffer_grow(out, bit % 8 == 0);
            out->bytes[out->size - 1] |= (uint8_t)((trained->codes[symbol] >> left & 1) << bit % 8);
        }
    }
}

void dictionary_free(dictionary *trained) {
    if (trained != NULL) {
        free(trained->text.symbols);
    }
    free(trained);
}
