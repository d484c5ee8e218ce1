#include "tools/cli/pack/build.h"

#include "tools/cli/pack/breaks.h"
#include "tools/cli/pack/cells.h"
#include "tools/cli/pack/glyphs.h"
#include "tools/cli/pack/icons.h"
#include "tools/cli/pack/kerning.h"
#include "tools/cli/pack/line.h"
#include "tools/cli/pack/missing.h"
#include "tools/cli/pack/shaping/any_text.h"
#include "tools/cli/pack/words.h"

#include "render/base/explain.h"

#include <unictype.h>
#include <unistr.h>

typedef struct builder {
    const pack_request *request;
    workers team;
    repertoire set;
    corpus text;
    pack_draft draft;
} builder;

static unsigned flags_of(const pack_request *request) {
    return (request->fonts.bits > 1U ? GWF_GREY : 0U) | (request->fonts.bits > 2U ? GWF_DEEP : 0U) |
           (request->compress ? GWF_COMPRESSED : 0U);
}

/* What layout draws by itself: for text that is cut short, and for bytes that are not UTF-8. */
static void want_signs(builder *b) {
    const pack_request *request = b->request;
    const char *language = request->fonts.language;
    for (size_t i = 0; i < request->message_count && language == NULL; i++) {
        language = request->messages[i].is_source ? NULL : request->messages[i].language;
    }
    gw_font *font = workers_font(&b->team);
    gw_glyph glyph;
    bool has_ellipsis = font->type->find(font, ELLIPSIS, language, &glyph) == GW_OK;
    repertoire_add(&b->set, has_ellipsis ? ELLIPSIS : '.', WANTED_IMPLIED, language);
    repertoire_add(&b->set, REPLACEMENT, WANTED_IMPLIED, language);
}

/* Has `auto` pick its fonts. */
static void cover(builder *b) {
    const pack_request *request = b->request;
    font_set *fonts = b->team.fonts[0];
    for (size_t i = 0; i < request->message_count; i++) {
        (void)font_set_cover(fonts, request->messages[i].text, request->messages[i].language);
    }
    buffer text = {0};
    for (uint32_t code_point = 0; code_point < CODE_POINTS; code_point++) {
        if ((b->set.wanted[code_point] & WANTED_BY_RANGE) != 0U &&
            !uc_is_property_unassigned_code_value(code_point)) {
            uint8_t bytes[4];
            buffer_add(&text, bytes, (size_t)u8_uctomb(bytes, code_point, sizeof bytes));
        }
    }
    (void)buffer_grow(&text, 1);
    (void)font_set_cover(fonts, (const char *)text.bytes, request->fonts.language);
    buffer_free(&text);
}

static gw_status gather(builder *b, gw_error *error) {
    const pack_request *request = b->request;
    gw_status status =
        corpus_learn(&b->text, &b->set, request->messages, request->message_count, error);
    for (size_t i = 0; i < request->range_count && status == GW_OK; i++) {
        status = repertoire_add_ranges(&b->set, request->ranges[i], request->fonts.language, error);
    }
    icons_want(&b->set, b->team.fonts[0], request->takes_fonts_ranges, request->fonts.language);
    if (status == GW_OK && corpus_count(&b->text) == 0U && request->range_count == 0U &&
        !request->takes_fonts_ranges) {
        return GW_FAIL(error, GW_ERR_FORMAT, "the --text has no characters; check the files");
    }
    if (request->any_text) {
        any_text_want(&b->set);
    }
    if (status == GW_OK && font_set_is_automatic(b->team.fonts[0])) {
        cover(b);
    }
    repertoire_imply(&b->set);
    if (!request->bare) {
        want_signs(b);
    }
    return status;
}

/* Each step needs those before it: words are stored only where glyphs and kerning fall short. */
static gw_status build(builder *b, pack_result *result, gw_error *error) {
    gw_status status = gather(b, error);
    if (status == GW_OK) {
        result->unapplied = font_set_advise(b->team.fonts[0]);
        status = glyphs_draw(&b->draft, &b->set, &b->team, error);
    }
    if (status == GW_OK) {
        line_learn(&b->draft, &b->set, &b->text, &b->team, b->request->fonts.line.is_trimmed);
        status = kerning_learn(&b->draft, &b->text, &b->team, error);
    }
    if (status == GW_OK && b->request->any_text) {
        status = any_text_learn(&b->draft, &b->set, b->team.fonts[0], error);
    }
    if (status == GW_OK) {
        status = words_learn(&b->draft, &b->text, &b->team, error);
    }
    if (status == GW_OK) {
        status = breaks_learn(&b->draft, &b->text, error);
    }
    if (status != GW_OK) {
        return status;
    }
    result->missing = missing_report(&b->text, &b->set, &b->draft);
    if (draft_count(&b->draft) == 0U) {
        return GW_FAIL(error, GW_ERR_NO_GLYPH,
                       "the pack would be empty; check --range, --text and the fonts");
    }
    cells_make(&b->draft);
    status = draft_write(&b->draft, &result->pack, error);
    return status == GW_OK ? words_verify(&result->pack, &b->text, error) : status;
}

gw_status pack_build(pack_result *result, const pack_request *request, gw_error *error) {
    *result = (pack_result){0};
    builder b = {.request = request, .draft.flags = flags_of(request)};
    repertoire_init(&b.set);
    gw_status status = workers_open(&b.team, &request->fonts, request->threads, error);
    if (status == GW_OK && request->array_name != NULL) {
        status = icons_define(&result->constants, b.team.fonts[0], request->array_name, error);
    }
    if (status == GW_OK) {
        status = build(&b, result, error);
    }
    draft_free(&b.draft);
    corpus_free(&b.text);
    repertoire_free(&b.set);
    workers_close(&b.team);
    return status;
}
