#include "tools/pack/build.h"

#include "tools/cli/command.h"
#include "tools/pack/cells.h"
#include "tools/pack/glyphs.h"

#include <unistr.h>

#define ELLIPSIS 0x2026U
#define REPLACEMENT 0xFFFDU

static unsigned flags_of(const pack_request *request) {
    return (request->fonts.bits > 1U ? GWF_GREY : 0U) | (request->fonts.bits > 2U ? GWF_DEEP : 0U) |
           (request->compress ? GWF_COMPRESSED : 0U);
}

static gw_status fill(pack_draft *draft, repertoire *set, workers *team,
                      const pack_request *request, gw_error *error) {
    const char *language = request->fonts.language;
    for (size_t i = 0; i < request->message_count; i++) {
        ucs4_t code_point;
        const uint8_t *at = (const uint8_t *)request->messages[i].text;
        while ((at = u8_next(&code_point, at)) != NULL) {
            repertoire_add(set, code_point, WANTED_BY_TEXT, request->messages[i].language);
        }
    }
    gw_status status = GW_OK;
    for (size_t i = 0; i < request->range_count && status == GW_OK; i++) {
        status = repertoire_add_ranges(set, request->ranges[i], language, error);
    }
    if (!request->bare) {
        repertoire_add(set, ELLIPSIS, WANTED_IMPLIED, language);
        repertoire_add(set, REPLACEMENT, WANTED_IMPLIED, language);
    }
    repertoire_imply(set, language);
    if (status == GW_OK) {
        status = glyphs_draw(draft, set, team, error);
    }
    for (size_t i = 0; i < draft_count(draft); i++) {
        draft_characters(draft)[i].image.glyph.flags = 0;
    }
    cells_make(draft);
    return status;
}

gw_status pack_build(pack_result *result, const pack_request *request, gw_error *error) {
    *result = (pack_result){0};
    workers team;
    gw_status status = workers_open(&team, &request->fonts, request->threads, error);
    if (status == GW_OK) {
        const gw_font *font = workers_font(&team);
        pack_draft draft = {.flags = flags_of(request),
                            .line_height = font->line_height,
                            .baseline = font->baseline};
        repertoire set;
        repertoire_init(&set);
        status = fill(&draft, &set, &team, request, error);
        if (status == GW_OK) {
            status = draft_write(&draft, &result->pack, error);
        }
        repertoire_free(&set);
        draft_free(&draft);
    }
    workers_close(&team);
    return status;
}
