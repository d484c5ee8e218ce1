#include "tools/cli/pack/glyphs.h"

#include "tools/cli/pack/forms.h"

#include "render/base/explain.h"

#define ABSENT CODE_POINTS

typedef struct drawing {
    pack_draft *draft;
    const repertoire *set;
} drawing;

static gw_status draw(const drawing *job, gw_font *font, character *target) {
    const char *language = job->set->languages[target->code_point];
    gw_status status;
    if (job->set->wanted[target->code_point] == WANTED_AS_FORM) {
        status = form_draw(&target->image, font, target->code_point, language,
                           gwf_packing(job->draft->flags));
    } else {
        gw_glyph glyph;
        status = font->type->find(font, target->code_point, language, &glyph);
        if (status == GW_OK) {
            status = sprite_take(&target->image, font, &glyph, gwf_packing(job->draft->flags));
        }
    }
    if (status == GW_OK) {
        draft_encode(job->draft, &target->image);
    }
    return status;
}

static gw_status draw_one(void *context, gw_font *font, size_t index, gw_error *error) {
    const drawing *job = context;
    character *target = &draft_characters(job->draft)[index];
    uint32_t code_point = target->code_point;
    gw_status status = draw(job, font, target);
    if (status == GW_ERR_NO_GLYPH) {
        target->code_point = ABSENT;
    } else if (status == GW_ERR_LIMIT) {
        return GW_FAIL(error, status, "U+%04X is larger than 255 pixels; use a smaller size",
                       code_point);
    } else if (status == GW_ERR_MEMORY) {
        return GW_FAIL(error, status, "out of memory; pack fewer characters, or use fewer --jobs");
    } else if (status != GW_OK) {
        return GW_FAIL(error, status, "cannot draw U+%04X (%s); leave it out, or use another font",
                       code_point, gw_status_message(status));
    }
    return GW_OK;
}

gw_status glyphs_draw(pack_draft *draft, const repertoire *set, workers *team, gw_error *error) {
    for (uint32_t code_point = 0; code_point < CODE_POINTS; code_point++) {
        if (set->wanted[code_point] != 0U) {
            LIST_ADD(&draft->characters, character)->code_point = code_point;
        }
    }
    drawing job = {draft, set};
    gw_status status =
        workers_run(team, &(work){"Drawing glyphs", draft_count(draft), 64, draw_one, &job}, error);
    character *characters = draft_characters(draft);
    size_t kept = 0;
    for (size_t i = 0; i < draft_count(draft); i++) {
        if (characters[i].code_point != ABSENT) {
            characters[kept++] = characters[i];
        }
    }
    draft->characters.size = kept * sizeof *characters;
    return status;
}
