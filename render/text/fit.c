/* Finding where a line ends: at the last break that fits, or failing that at a cluster. */
#include "render/text/paragraph.h"

#include "render/text/shape.h"
#include "render/text/unicode/unicode.h"

#define HORIZONTAL_ELLIPSIS 0x2026U
#define FIRST_IDEOGRAPHIC 0x2E80U

typedef struct fitter {
    gw_walk walk;
    gw_fit *fit;
    int32_t room;  /* In pixels, not in units of the pen. */
    gw_place word; /* The word being walked. */
    const uint8_t *cluster;
    /* The text so far, less the spaces at its end. */
    const uint8_t *content_end;
    int32_t content_width;
    gw_breaker breaker;
    bool follows_break; /* Without Unicode's tables: a line may end after the last character. */
    bool is_space, has_break, has_end;
} fitter;

static bool fits(const fitter *self, int32_t width) {
    return width * self->walk.layout->scale <= self->room;
}

static void end_line(fitter *self, const uint8_t *end, int32_t width, const uint8_t *next) {
    gw_fit *fit = self->fit;
    fit->end = end;
    fit->width = width;
    fit->next = next;
    fit->next_word = self->word;
    self->has_end = true;
}

/* Notes each cluster that fits as a last resort. The first always does, or no line would end. */
static void see_glyph(gw_walk *walk, const gw_glyph *glyph) {
    fitter *self = (fitter *)walk;
    (void)glyph;
    if (walk->cluster == self->cluster) {
        return;
    }
    self->cluster = walk->cluster;
    bool is_inside_word = walk->cluster != self->word.at;
    const uint8_t *end = is_inside_word ? walk->cluster : self->content_end;
    int32_t width = is_inside_word ? walk->pen_before_gap : self->content_width;
    if (!self->has_break && !self->is_space && (fits(self, width) || !self->has_end)) {
        end_line(self, end, width, walk->cluster);
    }
}

/* Spaces hang past the end of a line that wraps; so do the invisible characters among them. */
static bool is_space(uint32_t code_point) {
    return code_point <= ' ' || code_point == 0x3000U || code_point == 0x205FU ||
           (code_point - 0x2000U <= 0x0BU && code_point != 0x2007U);
}

/* Shows the breaker the characters up to `end`, and says whether a line may end before them. */
static bool may_break(fitter *self, const uint8_t *at, const uint8_t *end) {
    if (!GW_UNICODE) {
        uint32_t code_point = gw_utf8_next(&at, end);
        bool is_ideograph = code_point >= FIRST_IDEOGRAPHIC;
        bool allowed = (self->follows_break || is_ideograph) && !self->is_space;
        self->follows_break = self->is_space || is_ideograph || code_point == '-';
        return allowed;
    }
    const uint8_t *paragraph_end = self->walk.paragraph->end;
    gw_props props = gw_props_of(gw_utf8_next(&at, paragraph_end));
    return gw_break_before(&self->breaker, props, at, paragraph_end);
}

/* The rest of a word holds no break, but the breaker must know how it ends. */
static void pass_word(fitter *self, const uint8_t *at, const uint8_t *end) {
    while (GW_UNICODE && at < end) {
        (void)may_break(self, at, end);
        (void)gw_utf8_next(&at, end);
    }
}

static gw_status find_suffix(const gw_layout *layout, uint32_t code_point, gw_suffix *suffix) {
    const char *language = layout->style->language;
    gw_status status = gw_find_or_box(layout->font, code_point, language, &suffix->glyph);
    suffix->count = 1;
    if (status == GW_OK && code_point == HORIZONTAL_ELLIPSIS &&
        (suffix->glyph.flags & GW_GLYPH_MISSING) != 0U) {
        suffix->count = 3;
        status = gw_find_or_box(layout->font, '.', language, &suffix->glyph);
    }
    return status;
}

static int32_t width_of(const gw_suffix *suffix) {
    return suffix->count != 0U ? (int32_t)suffix->count * suffix->glyph.advance : 0;
}

/* After a soft hyphen, a break counts only if the hyphen fits too. */
static void note_break(fitter *self) {
    const uint8_t *at = self->word.at;
    gw_suffix hyphen;
    hyphen.count = 0;
    if (GW_UNICODE && at - self->fit->start > 2 && at[-2] == 0xC2U && at[-1] == 0xADU) {
        self->walk.status = find_suffix(self->walk.layout, '-', &hyphen);
        if (self->walk.status != GW_OK || !fits(self, self->content_width + width_of(&hyphen))) {
            return;
        }
    }
    end_line(self, self->content_end, self->content_width, at);
    self->fit->suffix = hyphen;
    self->has_break = true;
}

/* Returns false if the line is full. */
static bool take_word(fitter *self, bool at_breaks) {
    gw_walk *walk = &self->walk;
    const uint8_t *start = walk->word.at > walk->from ? walk->word.at : walk->from;
    const uint8_t *rest = start;
    self->word = walk->word;
    /* A space that carries a mark is drawn like any other cluster. */
    self->is_space =
        is_space(gw_utf8_next(&rest, walk->to)) && gw_cluster_end(start, walk->to) == rest;
    if (at_breaks && may_break(self, start, walk->to) && self->content_end != walk->from) {
        note_break(self);
    }
    gw_walk_word(walk);
    if (at_breaks) {
        pass_word(self, rest, walk->word.at);
    }
    if (self->is_space) {
        return true;
    }
    if (!fits(self, walk->pen) && self->has_end) {
        return false;
    }
    self->content_end = walk->word.at;
    self->content_width = walk->pen;
    return true;
}

gw_status gw_find_fit(gw_layout *layout, const gw_paragraph *paragraph, gw_fit *fit,
                      bool with_ellipsis) {
    fitter self;
    memset(&self, 0, sizeof self);
    gw_walk *walk = &self.walk;
    walk->layout = layout;
    walk->paragraph = paragraph;
    walk->take = see_glyph;
    gw_walk_start(walk, fit->word, fit->start, paragraph->end);
    self.fit = fit;
    self.word = fit->word;
    self.cluster = self.content_end = fit->start;
    self.room = layout->box.right - layout->box.left;
    fit->suffix.count = 0;
    if (with_ellipsis) {
        walk->status = find_suffix(layout, HORIZONTAL_ELLIPSIS, &fit->suffix);
        self.room -= width_of(&fit->suffix) * layout->scale;
        end_line(&self, fit->start, 0, fit->start);
    } else if (layout->style->no_wrap || self.room == GW_UNBOUNDED) {
        self.room = INT32_MAX;
    }

    bool at_breaks = !with_ellipsis && self.room != INT32_MAX;
    bool has_room = true;
    while (has_room && walk->status == GW_OK && walk->word.at != paragraph->end) {
        has_room = take_word(&self, at_breaks);
    }
    if (has_room && !with_ellipsis && fits(&self, walk->pen)) {
        end_line(&self, paragraph->end, walk->pen, NULL);
    } else if (has_room) {
        end_line(&self, self.content_end, self.content_width, NULL);
    }
    if (has_room && !with_ellipsis) {
        fit->suffix.count = 0;
    }
    fit->width += width_of(&fit->suffix);
    return walk->status;
}
