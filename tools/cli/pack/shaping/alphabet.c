/* A script's letters: what each character is read as, once it is normalised for this font. */
#include "tools/cli/pack/shaping/compiler.h"
#include "tools/cli/pack/shaping/grammar.h"

#include <string.h>
#include <unictype.h>

#define ZWNJ 0x200CU
#define ZWJ 0x200DU
#define DOTTED_CIRCLE 0x25CCU
#define GURMUKHI_UDAAT 0xA51U
#define ORIYA_CANDRABINDU 0xB01U
#define SINHALA_RA 0xDBBU
#define PARTS_MAX 4U
#define RANGE_GAP 8U
#define COUNT(array) (sizeof(array) / sizeof *(array))

typedef struct symbol_range {
    uint16_t first, last;
    char symbol;
} symbol_range;

#include "tools/cli/pack/shaping/symbols.inc"

typedef struct alphabet {
    compiler *owner;
    char symbols[64]; /* Those that the letters have, in the order of the grammar's columns. */
    hb_buffer_t *probe;
} alphabet;

static bool is_among(uint32_t code_point, const uint16_t *list, size_t count) {
    while (count != 0U && list[count - 1U] != code_point) {
        count--;
    }
    return count != 0U;
}

static bool is_mark(uint32_t code_point) {
    return uc_is_general_category(code_point, UC_MARK);
}

static bool is_invisible(uint32_t code_point) {
    return uc_is_property_default_ignorable_code_point(code_point);
}

static hb_codepoint_t font_glyph(const compiler *self, uint32_t code_point) {
    hb_codepoint_t glyph = 0;
    return hb_font_get_nominal_glyph(self->source->parts.font, code_point, &glyph) ? glyph : 0U;
}

unsigned alphabet_glyph(const compiler *self, uint32_t code_point) {
    unsigned number = number_of(self, font_glyph(self, code_point));
    return number != NO_GLYPH ? number : 0U;
}

/* Thai's and Lao's, which is a nikhahit and a sara aa. */
static bool is_sara_am(uint32_t code_point) {
    return code_point == 0xE33U || code_point == 0xEB3U;
}

static bool compose(const compiler *self, uint32_t first, uint32_t second, uint32_t *both) {
    if (self->model->decomposes && self->model != &myanmar_model && is_mark(first)) {
        return false;
    }
    if (self->model == &indic_model && first == 0x9AFU && second == 0x9BCU) {
        *both = 0x9DFU; /* Unicode excludes it, but fonts expect it. */
    } else if (!hb_unicode_compose(hb_unicode_funcs_get_default(), first, second, both)) {
        return false;
    }
    return is_mark(second) && font_glyph(self, *both) != 0U;
}

/* Khmer's vowels of two parts keep their own character for the second. */
static bool take_apart(const compiler *self, uint32_t whole, uint32_t *first, uint32_t *second) {
    static const uint16_t indivisible[] = {0x931, 0x9DC, 0x9DD, 0xB94};
    static const uint16_t khmer_vowels[] = {0x17BE, 0x17BF, 0x17C0, 0x17C4, 0x17C5};
    if (is_sara_am(whole) || is_among(whole, khmer_vowels, COUNT(khmer_vowels))) {
        *first = is_sara_am(whole) ? whole + 0x1AU : 0x17C1U;
        *second = is_sara_am(whole) ? whole - 1U : whole;
        return true;
    }
    return (self->model != &indic_model || !is_among(whole, indivisible, COUNT(indivisible))) &&
           hb_unicode_decompose(hb_unicode_funcs_get_default(), whole, first, second);
}

/* Whether the font is to get the character in two parts. */
static bool split(const compiler *self, uint32_t whole, uint32_t *first, uint32_t *second) {
    uint32_t again;
    return take_apart(self, whole, first, second) && font_glyph(self, *first) != 0U &&
           font_glyph(self, *second) != 0U &&
           (font_glyph(self, whole) == 0U || is_sara_am(whole) ||
            (self->model->decomposes && !compose(self, *first, *second, &again)));
}

/* The characters that the font gets for one, from the last to the first. None if it has none. */
static size_t normalise(const compiler *self, uint32_t code_point, uint32_t parts[PARTS_MAX]) {
    size_t count = 0;
    for (uint32_t first; count + 1U < PARTS_MAX && split(self, code_point, &first, &parts[count]);
         count++) {
        code_point = first;
    }
    parts[count++] = code_point;
    return font_glyph(self, code_point) != 0U || is_invisible(code_point) ? count : 0U;
}

void alphabet_choose(compiler *self, hb_set_t *glyphs) {
    self->characters = new_glyphs(self);
    const hb_set_t *wanted = self->source->characters;
    for (hb_codepoint_t c = HB_SET_VALUE_INVALID; hb_set_next(wanted, &c);) {
        uint32_t parts[PARTS_MAX];
        for (size_t count = normalise(self, c, parts); count-- != 0U;) {
            hb_set_add(self->characters, c);
            hb_set_add(self->characters, parts[count]);
        }
    }
    for (hb_codepoint_t c = HB_SET_VALUE_INVALID; hb_set_next(self->characters, &c);) {
        hb_set_add(glyphs, font_glyph(self, c));
        for (hb_codepoint_t first = HB_SET_VALUE_INVALID, both;
             is_mark(c) && hb_set_next(self->characters, &first);) {
            hb_set_add(glyphs, compose(self, first, c, &both) ? font_glyph(self, both) : 0U);
        }
    }
}

static char symbol_of(const compiler *self, uint32_t code_point) {
    if (!self->model->has_symbols) {
        return is_mark(code_point) || is_invisible(code_point) ? 'M' : 'x';
    }
    for (size_t i = 0; i < COUNT(symbol_ranges); i++) {
        if (code_point >= symbol_ranges[i].first && code_point <= symbol_ranges[i].last) {
            return symbol_ranges[i].symbol;
        }
    }
    return 'x';
}

static unsigned joining_role(uint32_t code_point) {
    switch (uc_joining_type(code_point)) {
    case UC_JOINING_TYPE_R:
        return GWF_ROLE_JOINS_BEFORE;
    case UC_JOINING_TYPE_D:
    case UC_JOINING_TYPE_C:
        return GWF_ROLE_JOINS_BOTH;
    case UC_JOINING_TYPE_T:
        return GWF_ROLE_TRANSPARENT;
    default:
        return is_mark(code_point) ? GWF_ROLE_TRANSPARENT : GWF_ROLE_NONE;
    }
}

static unsigned role_of(const compiler *self, uint32_t code_point) {
    static const char *const symbols[] = {[GWF_ROLE_CONSONANT] = "CVPOT",
                                          [GWF_ROLE_RA] = "R",
                                          [GWF_ROLE_MEDIAL] = "K",
                                          [GWF_ROLE_NUKTA] = "N",
                                          [GWF_ROLE_HALANT] = "H",
                                          [GWF_ROLE_JOINER] = "j",
                                          [GWF_ROLE_NON_JOINER] = "n",
                                          [GWF_ROLE_VOWEL_SIGN] = "LUBW",
                                          [GWF_ROLE_LATE_VOWEL_SIGN] = "m",
                                          [GWF_ROLE_MODIFIER] = "S",
                                          [GWF_ROLE_REPH] = "r",
                                          [GWF_ROLE_ASAT] = "s",
                                          [GWF_ROLE_ACCENT] = "A"};
    if (self->model == &arabic_model) {
        return joining_role(code_point);
    }
    uint32_t thai = code_point & ~UINT32_C(0x80); /* Lao has the same order. */
    if (thai == 0xE31U || (thai >= 0xE34U && thai <= 0xE37U) || thai == 0xE3BU ||
        (thai >= 0xE47U && thai <= 0xE4EU)) {
        return GWF_ROLE_ABOVE;
    }
    for (unsigned role = GWF_ROLE_CONSONANT; role < COUNT(symbols); role++) {
        if (strchr(symbols[role], symbol_of(self, code_point)) != NULL) {
            return role;
        }
    }
    return GWF_ROLE_NONE;
}

static unsigned place_of(const compiler *self, uint32_t code_point) {
    static const uint16_t late_vowels[] = {0xC43, 0xC44, 0xCC3, 0xCC4, 0xCD5, 0xCD6};
    const script *of = self->source->script;
    char symbol = symbol_of(self, code_point);
    const char *side = strchr("UBWm", symbol);
    if (code_point == GURMUKHI_UDAAT) {
        return GWF_AT_BELOW;
    }
    if (side != NULL) {
        unsigned place = symbol == 'U' ? of->above : symbol == 'B' ? of->below : of->right;
        return is_among(code_point, late_vowels, COUNT(late_vowels)) ? GWF_AT_AFTER_BELOW
               : place != GWF_AT_START                               ? place
                                                                     : GWF_AT_END;
    }
    if (symbol == 'L' || symbol == 'e') {
        return symbol == 'L' ? GWF_AT_LEFT_VOWEL : GWF_AT_PRE_BASE;
    }
    if (strchr("SAY", symbol) != NULL) {
        return code_point == ORIYA_CANDRABINDU ? GWF_AT_BEFORE_BELOW : GWF_AT_MODIFIER;
    }
    return strchr("CRVPOTK", symbol) != NULL ? GWF_AT_BASE : GWF_AT_END;
}

/* The combining class, but for the marks that fonts want in another order than Unicode's. */
static unsigned order_of(uint32_t code_point) {
    enum { FATHATAN = 27, SHADDA = 33, TELUGU_LENGTH = 84, TELUGU_AI = 91, THAI_BELOW = 103 };
    unsigned order = hb_unicode_combining_class(hb_unicode_funcs_get_default(), code_point);
    if (order >= FATHATAN && order <= SHADDA) {
        return order == SHADDA ? FATHATAN : order + 1U;
    }
    /* These go before a virama. */
    return order == THAI_BELOW ? 3U : order == TELUGU_LENGTH ? 4U : order == TELUGU_AI ? 5U : order;
}

/* Arabic's modifiers, such as a hamza, stay next to their letter (UTR #53). */
static unsigned flags_of(const compiler *self, uint32_t code_point) {
    static const uint16_t arabic_modifiers[] = {0x654, 0x655, 0x658, 0x6DC, 0x6E3, 0x6E7, 0x6E8,
                                                0x8CA, 0x8CB, 0x8CD, 0x8CE, 0x8CF, 0x8D3, 0x8F3};
    unsigned kind = code_point == ZWJ          ? GWF_JOINER
                    : code_point == ZWNJ       ? GWF_NON_JOINER
                    : is_invisible(code_point) ? GWF_INVISIBLE
                                               : GWF_VISIBLE;
    hb_script_t own = hb_unicode_script(hb_unicode_funcs_get_default(), code_point);
    return kind | (kind == GWF_JOINER || is_mark(code_point) ? GWF_CONTINUES : 0U) |
           (own == self->source->script->tag ? GWF_OF_SCRIPT : 0U) |
           (is_among(code_point, arabic_modifiers, COUNT(arabic_modifiers)) ? GWF_MODIFIES : 0U);
}

static unsigned column_of(alphabet *self, char symbol) {
    size_t column = strcspn(self->symbols, (const char[]){symbol, '\0'});
    self->symbols[column] = symbol;
    return (unsigned)column;
}

static uint16_t write_part(alphabet *self, uint32_t code_point, unsigned flags, unsigned next) {
    compiler *owner = self->owner;
    uint16_t letter = table_reserve(&owner->out, GWF_LETTER_SIZE);
    const unsigned numbers[] = {
        alphabet_glyph(owner, code_point), flags | flags_of(owner, code_point),
        role_of(owner, code_point) | place_of(owner, code_point) << 8,
        order_of(code_point) | column_of(self, symbol_of(owner, code_point)) << 8, next};
    for (size_t i = 0; i < COUNT(numbers); i++) {
        table_set(&owner->out, letter + i, numbers[i]);
    }
    return letter;
}

static uint16_t write_letter(alphabet *self, uint32_t code_point) {
    uint32_t parts[PARTS_MAX];
    size_t count = normalise(self->owner, code_point, parts);
    uint16_t letter = 0;
    for (size_t i = 0; i < count; i++) {
        unsigned flags = i + 1U != count ? GWF_CONTINUES : is_sara_am(code_point) ? GWF_LEAPS : 0U;
        letter = write_part(self, parts[i], flags, letter);
    }
    return letter;
}

/* Whether HarfBuzz puts a dotted circle into these letters, as they only mimic another vowel. */
static bool is_mimicry(const alphabet *self, const uint32_t text[3]) {
    const compiler *owner = self->owner;
    hb_buffer_clear_contents(self->probe);
    hb_buffer_set_script(self->probe, owner->source->script->tag);
    hb_buffer_set_direction(self->probe, HB_DIRECTION_LTR);
    hb_buffer_add_utf32(self->probe, text, 3, 0, 3);
    hb_shape(owner->source->parts.font, self->probe, NULL, 0);
    unsigned count;
    const hb_glyph_info_t *glyphs = hb_buffer_get_glyph_infos(self->probe, &count);
    while (count != 0U && glyphs[count - 1U].codepoint != font_glyph(owner, DOTTED_CIRCLE)) {
        count--;
    }
    return count != 0U;
}

/* Whether to ask: a sign may follow a vowel or a sign, and a vowel a ra and its halant. */
static bool may_mimic(const compiler *self, uint32_t last, uint32_t code_point) {
    char symbol = symbol_of(self, code_point);
    if (self->model == &indic_model && symbol == 'V') {
        return last == self->source->script->virama;
    }
    bool is_sinhala = self->model->has_symbols && self->source->script->tag == HB_SCRIPT_SINHALA;
    const char *bases = is_sinhala ? "V" : self->model == &indic_model ? "CVLUBW" : "";
    return strchr("LUBWmH", symbol) != NULL && strchr(bases, symbol_of(self, last)) != NULL;
}

static void add_context(buffer *list, unsigned letter, unsigned last, unsigned earlier,
                        bool replaces) {
    const uint16_t numbers[GWF_CONTEXT_SIZE] = {(uint16_t)letter, (uint16_t)last, (uint16_t)earlier,
                                                replaces};
    buffer_add(list, numbers, sizeof numbers);
}

/* HarfBuzz takes a letter apart, and puts it together again only in a word that has a mark. */
static void add_loose_parts(alphabet *self, uint32_t code_point, buffer *list) {
    uint32_t first;
    uint32_t second;
    uint32_t both;
    if (self->owner->model->decomposes && take_apart(self->owner, code_point, &first, &second) &&
        alphabet_glyph(self->owner, first) != 0U && alphabet_glyph(self->owner, second) != 0U &&
        compose(self->owner, first, second, &both)) {
        add_context(list, write_part(self, first, 0, write_part(self, second, 0, 0)), 0, 0, false);
    }
}

static uint16_t write_contexts(alphabet *self, uint32_t code_point, uint16_t letter) {
    compiler *owner = self->owner;
    uint32_t ra = (owner->source->script->virama & ~UINT32_C(0x7F)) + 0x30U;
    ra = owner->model == &indic_model ? ra : SINHALA_RA;
    buffer list = {0};
    add_loose_parts(self, code_point, &list);
    for (hb_codepoint_t last = HB_SET_VALUE_INVALID, both; hb_set_next(owner->characters, &last);) {
        unsigned glyph = alphabet_glyph(owner, last);
        uint32_t parts[PARTS_MAX];
        uint32_t base;
        uint32_t mark; /* Of a composed letter. A mark that sorts before it takes its place. */
        if (glyph == 0U || normalise(owner, last, parts) != 1U) {
            continue;
        }
        if (compose(owner, last, code_point, &both)) {
            add_context(&list, write_part(self, both, 0, 0), glyph, 0, true);
        } else if (take_apart(owner, last, &base, &mark) && order_of(code_point) < order_of(mark) &&
                   compose(owner, base, code_point, &both) && alphabet_glyph(owner, mark) != 0U) {
            add_context(&list, write_part(self, both, 0, write_part(self, mark, 0, 0)), glyph, 0,
                        true);
        } else if (alphabet_glyph(owner, DOTTED_CIRCLE) != 0U &&
                   may_mimic(owner, last, code_point) &&
                   is_mimicry(self, (const uint32_t[]){ra, last, code_point})) {
            unsigned flags = is_mark(code_point) ? GWF_CONTINUES : 0U;
            add_context(&list, write_part(self, DOTTED_CIRCLE, flags, letter), glyph,
                        is_mark(code_point) ? 0U : alphabet_glyph(owner, ra), false);
        }
    }
    if (list.size == 0U) {
        return 0;
    }
    numbers_add(&list, 0);
    return table_take(&owner->out, &list);
}

/* Adds the range of the characters from `first` on that lie close together. Returns its last. */
static uint32_t write_range(alphabet *self, uint32_t first, buffer *ranges, buffer *places) {
    compiler *owner = self->owner;
    buffer letters = {0};
    bool is_own = false;
    uint32_t last = first;
    for (hb_codepoint_t c = first; c - last <= RANGE_GAP;
         (void)hb_set_next(owner->characters, &c)) {
        last = c;
        uint16_t letter = write_letter(self, c);
        table_set(&owner->out, letter + GWF_LETTER_CONTEXTS, write_contexts(self, c, letter));
        (void)buffer_grow(&letters, (c - first) * sizeof letter - letters.size);
        numbers_add(&letters, letter);
        *LIST_ADD(places, letter_place) = (letter_place){c, (uint16_t)(letter + GWF_LETTER_FLAGS)};
        is_own = is_own || (flags_of(owner, c) & GWF_OF_SCRIPT) != 0U;
        if (c == DOTTED_CIRCLE && owner->model->has_symbols) {
            table_set(&owner->out, GWF_SCRIPT_DOTTED_CIRCLE, letter);
        }
    }
    buffer *list = &ranges[is_own ? 0 : 1];
    numbers_add(list, first);
    numbers_add(list, last + 1U - first);
    numbers_add(list, table_take(&owner->out, &letters));
    return last;
}

void alphabet_write(compiler *owner, buffer *letter_places) {
    alphabet self = {.owner = owner, .probe = hb_buffer_create()};
    buffer ranges[2] = {{0}}; /* The script's own are searched first. */
    for (hb_codepoint_t c = HB_SET_VALUE_INVALID; hb_set_next(owner->characters, &c);) {
        c = write_range(&self, c, ranges, letter_places);
    }
    (void)buffer_grow(&ranges[1], GWF_RANGE_SIZE * sizeof(uint16_t));
    buffer_add(&ranges[0], ranges[1].bytes, ranges[1].size);
    buffer_free(&ranges[1]);
    table_set(&owner->out, GWF_SCRIPT_RANGES, table_take(&owner->out, &ranges[0]));
    table_set(&owner->out, GWF_SCRIPT_GRAMMAR,
              grammar_write(&owner->out, owner->model->syllables, self.symbols));
    hb_buffer_destroy(self.probe);
}
