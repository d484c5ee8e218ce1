/*
 * Shaping a word: choosing the tables for each run of one script, and sliding the window along it.
 *
 * Windows overlap, so that each gives out only glyphs that had their neighbours in sight. Where one
 * hands over to the next, both have shaped the same syllables. If they disagree about those, the
 * font looks further than the overlap, and the word is doubtful.
 */
#include "fonts/pack/shaping/window.h"

#define SPARE_SLOTS 2U /* For glyphs that the font divides. If it needs more, less is loaded. */
#define FEWEST_LOADED 8U
#define MARGIN 4U /* The slots that a window has on either side of what it gives out, at least. */

/* Where a window hands over to the next, as offsets in the word. */
typedef struct seam {
    uint8_t next;       /* The next window starts here, */
    uint8_t cut;        /* and gives out glyphs from here on. */
    uint8_t start, end; /* What they are to agree about. */
} seam;

typedef struct word_shaper {
    const gw_word *word;
    gw_shaping *shaping;
    seam behind, ahead;
    uint16_t hash;   /* Of the seam behind, as the window before had it. */
    uint8_t most;    /* The slots to load. */
    bool goes_on;    /* The run does, beyond the window. */
    bool is_one_run; /* The word is, and its tables are taken up already. */
    gw_window window;
} word_shaper;

GW_INLINE bool is_sound(const word_shaper *self) {
    return self->window.walk.status == GW_OK;
}

/* Whether a run of the script starts here. It may start with letters that all scripts share. */
GW_INLINE bool starts_run(gw_window *window, const gw_word *word, size_t at) {
    unsigned letter;
    while (at < word->length && (letter = gw_letter_find(window, gw_word_next(word, &at))) != 0U) {
        if ((gw_table(window, letter + GWF_LETTER_FLAGS) & GWF_OF_SCRIPT) != 0U) {
            return true;
        }
    }
    return false;
}

GW_INLINE void choose_variant(gw_window *window, const char *language) {
    unsigned at = GWF_SCRIPT_USUAL_VARIANT;
    if (language != NULL) {
        unsigned key = gwf_language_key(language);
        at = gw_table(window, GWF_SCRIPT_LANGUAGES) + 1U;
        for (uint8_t left = UINT8_MAX; left != 0U; left--, at += 2U) {
            unsigned listed = gw_table(window, at - 1U);
            if (listed == key || listed == 0U) {
                break;
            }
        }
    }
    unsigned variant = gw_table(window, at);
    window->is_doubtful |= variant >= GWF_VARIANTS_MAX;
    window->variant = (uint8_t)(variant < GWF_VARIANTS_MAX ? variant : 0U);
}

/* Takes up the tables for the run that starts at `at`. Returns false if there are none. */
GW_NOINLINE bool enter_script(word_shaper *self, size_t at) {
    gw_window *window = &self->window;
    gw_pack_walk *walk = &window->walk;
    const gw_pack *pack = walk->pack;
    uint32_t list = gw_pack_number(walk, gw_pack_number(walk, GWF_HEADER_SIZE) - GWF_TRAILER_BYTES);
    for (unsigned i = 0; i < GWF_SCRIPTS_MAX; i++) {
        uint32_t origin = gw_pack_number(walk, list + i * GWF_SCRIPT_OFFSET_BYTES) % GWF_SIZE_MAX;
        if (origin == 0U) {
            break;
        }
        window->origin = origin;
        window->in_place_count = 0;
        if (!gw_pack_is_in_storage(pack) && !gw_pack_is_in_progmem(pack) && origin < pack->extent) {
            window->in_place = pack->source.bytes + origin;
            window->in_place_count = (pack->extent - origin) / 2U;
        }
        if (starts_run(window, self->word, at)) {
            window->habits = (uint16_t)gw_table(window, GWF_SCRIPT_HABITS);
            window->glyph_count = (uint16_t)gw_table(window, GWF_SCRIPT_GLYPH_COUNT);
            choose_variant(window, self->word->language);
            return true;
        }
    }
    return false;
}

/* Whether a character that has no tables is right as its own glyph, which this finds. */
static bool is_plain(word_shaper *self, uint32_t code_point) {
    gw_font *font = (gw_font *)&self->window.walk.pack->font;
    gw_status status = font->type->find(font, code_point, NULL, &self->window.glyph);
    if (status != GW_OK && status != GW_ERR_NO_GLYPH && is_sound(self)) {
        self->window.walk.status = status;
    }
    return status == GW_OK && (self->window.glyph.flags & GW_GLYPH_SHAPES) == 0U;
}

/* Only a lone character, such as an Arabic digit, is the same against its script's direction. */
GW_INLINE bool suits_direction(const word_shaper *self) {
    size_t end = 0;
    if (((self->window.habits & GWF_RIGHT_TO_LEFT) != 0U) == self->word->right_to_left) {
        return true;
    }
    (void)gw_word_next(self->word, &end);
    return end == self->word->length;
}

/* Whether the word has nothing but runs of the pack's scripts, and plain letters. */
GW_NOINLINE bool can_shape(word_shaper *self) {
    gw_window *window = &self->window;
    bool is_in_run = false;
    bool has_run = false;
    self->is_one_run = true;
    for (size_t at = 0; at < self->word->length && is_sound(self);) {
        size_t start = at;
        uint32_t code_point = gw_word_next(self->word, &at);
        unsigned letter = is_in_run ? gw_letter_find(window, code_point) : 0U;
        if (letter != 0U) {
            unsigned flags = gw_table_quickly(window, letter + GWF_LETTER_FLAGS);
            window->has_marks |= (flags & (GWF_CONTINUES | GW_SLOT_INVISIBLE)) == GWF_CONTINUES;
            continue;
        }
        is_in_run = enter_script(self, start);
        has_run |= is_in_run;
        self->is_one_run &= is_in_run && start == 0U;
        if (is_in_run ? !suits_direction(self) : !is_plain(self, code_point)) {
            return false;
        }
    }
    return has_run;
}

/* Gives out the character at the seam behind, and moves that past it. */
GW_NOINLINE void give_out_plain(word_shaper *self) {
    size_t start = self->behind.cut;
    gw_font *font = (gw_font *)&self->window.walk.pack->font;
    size_t end = start;
    uint32_t code_point = gw_word_next(self->word, &end);
    if (is_plain(self, code_point) && (self->window.glyph.flags & GW_GLYPH_KERNS) != 0U &&
        end < self->word->length && !self->word->right_to_left && font->type->kern != NULL) {
        size_t next = end;
        int16_t adjustment = 0;
        self->window.walk.status =
            font->type->kern(font, code_point, gw_word_next(self->word, &next), &adjustment);
        self->window.glyph.advance = (int16_t)((int32_t)self->window.glyph.advance + adjustment);
    }
    if (is_sound(self)) {
        self->shaping->emit(self->shaping, &self->window.glyph, start);
    }
    memset(&self->behind, (int)end, sizeof self->behind);
}

/* Whether both a syllable and a cluster start at the slot. */
GW_INLINE bool is_boundary(const gw_slot *slot) {
    return slot->syllable != slot[-1].syllable && slot->cluster > slot[-1].cluster;
}

/* The last boundary that is `distance` slots or more before the slot, or else 0. */
static size_t boundary_before(const gw_window *window, size_t at, size_t distance) {
    at = at > distance ? at - distance : 0U;
    while (at != 0U && !is_boundary(&window->slots[at])) {
        at--;
    }
    return at;
}

/* The first boundary behind the slot, or else the count of slots. */
static size_t boundary_after(const gw_window *window, size_t at) {
    while (++at < window->count && !is_boundary(&window->slots[at])) {
    }
    return at;
}

/* For a window that its run does not end in. The last syllable may be a mere start. */
GW_NOINLINE void choose_seam(word_shaper *self) {
    const gw_window *window = &self->window;
    const gw_slot *slots = window->slots;
    size_t cut = boundary_before(window, window->count, MARGIN);
    while (cut < window->count && slots[cut].cluster <= self->behind.cut) {
        cut = boundary_after(window, cut);
    }
    if (cut >= window->count) {
        self->window.is_doubtful = true; /* One syllable fills the window. */
        return;
    }
    self->window.is_doubtful |= (window->habits & GWF_PAIRS_OFF) != 0U;
    size_t start = boundary_before(window, cut, 1);
    start = start != 0U ? start : cut;
    size_t next = boundary_before(window, cut, MARGIN);
    size_t end = boundary_after(window, cut);
    end = boundary_after(window, end) < window->count ? end : cut;
    self->ahead = (seam){slots[next != 0U ? next : start].cluster, slots[cut].cluster,
                         slots[start].cluster, slots[end].cluster};
}

/* Goes through the window's glyphs between two offsets, and gives them out or else hashes them. */
GW_NOINLINE uint16_t visit_glyphs(word_shaper *self, size_t start, size_t end, bool gives_out) {
    gw_window *window = &self->window;
    const gw_glyph *glyph = &self->window.glyph;
    uint16_t hash = 0;
    for (const gw_slot *slot = window->slots; slot != window->slots + window->count; slot++) {
        if (slot->cluster < start || slot->cluster >= end ||
            (slot->flags & GW_SLOT_INVISIBLE) != 0U) {
            continue;
        }
        gw_slot_glyph(window, slot);
        if (!is_sound(self)) {
            break;
        }
        if (gives_out) {
            window->is_doubtful |= slot->glyph == 0U;
            self->shaping->emit(self->shaping, glyph, slot->cluster);
        } else {
            hash = (uint16_t)(hash * 40503U + slot->glyph * 4099U + (uint16_t)glyph->left * 263U +
                              (uint16_t)glyph->top * 17U + (uint16_t)glyph->advance);
        }
    }
    return hash;
}

/* Loads the window that follows the seam behind. */
GW_NOINLINE void load(word_shaper *self) {
    gw_window *window = &self->window;
    window->count = 0;
    window->has_overflowed = self->goes_on = false;
    size_t end = self->behind.next;
    while (end < self->word->length) {
        size_t next = end;
        unsigned letter = gw_letter_find(window, gw_word_next(self->word, &next));
        if (letter == 0U || window->count >= self->most) {
            self->goes_on = letter != 0U;
            break;
        }
        gw_letter_add(window, gw_letter_in_context(window, letter), end);
        end = next;
    }
    memset(&self->ahead, (int)end, sizeof self->ahead);
}

/* Gives out what is the window's own, and moves the seam past that. */
GW_INLINE void hand_over(word_shaper *self) {
    gw_window *window = &self->window;
    gw_merge_clusters(window);
    gw_settle_positions(window);
    if (self->behind.start != self->behind.end &&
        visit_glyphs(self, self->behind.start, self->behind.end, false) != self->hash) {
        window->is_doubtful = true;
    }
    (void)visit_glyphs(self, self->behind.cut, self->ahead.cut, true);
    if (self->goes_on) {
        self->hash = visit_glyphs(self, self->ahead.start, self->ahead.end, false);
    }
    /* Damaged tables might otherwise keep the window where it is. */
    if (self->ahead.cut <= self->behind.cut && is_sound(self)) {
        window->walk.status = GW_ERR_FORMAT;
    }
    self->behind = self->ahead;
}

/* Shapes the run that starts at the seam behind, which it leaves at the run's end. */
GW_INLINE void give_out_run(word_shaper *self) {
    gw_window *window = &self->window;
    self->most = GW_WINDOW_SLOTS - SPARE_SLOTS;
    do {
        load(self);
        gw_find_syllables(window);
        if (self->goes_on) {
            choose_seam(self);
        }
        gw_window_shape(window);
        if (window->has_overflowed && self->most > FEWEST_LOADED) {
            self->most = (uint8_t)(self->most - self->most / 4U);
            self->goes_on = true;
        } else {
            window->is_doubtful |= window->has_overflowed;
            hand_over(self);
        }
    } while (self->goes_on && is_sound(self) && !self->shaping->is_full);
}

gw_status gw_pack_shape_by_tables(gw_font *font, const gw_word *word, gw_shaping *shaping) {
    word_shaper self;
    memset(&self, 0, offsetof(word_shaper, window.slots));
    self.word = word;
    self.shaping = shaping;
    self.window.walk.pack = (gw_pack *)font;
    if (word->length > GW_WORD_MAX || !can_shape(&self)) {
        return self.window.walk.status;
    }
    while (self.behind.cut < self.word->length && is_sound(&self) && !self.shaping->is_full) {
        if (self.is_one_run || enter_script(&self, self.behind.cut)) {
            give_out_run(&self);
        } else {
            give_out_plain(&self);
        }
    }
    /* The pack says so of a word of its text that would be doubtful, but is right. */
    bool is_right = self.shaping->verdict == GW_WORD_BY_PARTS || !self.window.is_doubtful;
    self.shaping->verdict = is_right ? GW_WORD_SHAPED : GW_WORD_DOUBTFUL;
    return self.window.walk.status;
}

gw_status gw_pack_shape_any(gw_font *font, const gw_word *word, gw_shaping *shaping) {
    gw_status status = gw_pack_shape_with_breaks(font, word, shaping);
    return status == GW_OK && shaping->verdict != GW_WORD_SHAPED
               ? gw_pack_shape_by_tables(font, word, shaping)
               : status;
}
