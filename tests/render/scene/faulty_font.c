#include "tests/render/scene/faulty_font.h"

static bool strikes(const faulty_font *self, font_call call) {
    font_fault *fault = &self->faults->next;
    if (fault->call != call || fault->count == 0) {
        return false;
    }
    if (fault->spared > 0) {
        fault->spared--;
        return false;
    }
    fault->count -= fault->count != FAULT_LASTS ? 1 : 0;
    self->faults->strikes[call]++;
    return true;
}

/* A call that fails leaves nonsense in its result, which nothing may use. */
static gw_status pass_on(const faulty_font *self, font_call call, gw_status status, void *result,
                         size_t size) {
    if (strikes(self, call)) {
        status = self->faults->next.status;
        memset(result, 0x5A, size);
    }
    if (status != GW_OK && status != GW_ERR_NO_GLYPH) {
        self->faults->seen |= 1U << status;
    }
    return status;
}

static gw_status faulty_find(gw_font *font, uint32_t code_point, const char *language,
                             gw_glyph *glyph) {
    const faulty_font *self = (faulty_font *)font;
    gw_status status = self->inner->type->find(self->inner, code_point, language, glyph);
    return pass_on(self, CALL_FIND, status, glyph, sizeof *glyph);
}

static gw_status faulty_pixels(gw_font *font, uint32_t id, gw_bitmap *bitmap) {
    const faulty_font *self = (faulty_font *)font;
    gw_status status = self->inner->type->pixels(self->inner, id, bitmap);
    return pass_on(self, CALL_PIXELS, status, (void *)&bitmap->pixels, sizeof bitmap->pixels);
}

static gw_status faulty_kern(gw_font *font, uint32_t first, uint32_t second, int16_t *adjustment) {
    const faulty_font *self = (faulty_font *)font;
    gw_status status = self->inner->type->kern(self->inner, first, second, adjustment);
    return pass_on(self, CALL_KERN, status, adjustment, sizeof *adjustment);
}

/* It fails after the glyphs have been emitted, as one whose last read fails may. */
static gw_status faulty_shape(gw_font *font, const gw_word *word, gw_shaping *shaping) {
    const faulty_font *self = (faulty_font *)font;
    gw_status status = self->inner->type->shape(self->inner, word, shaping);
    return pass_on(self, CALL_SHAPE, status, shaping, 0);
}

gw_font *faulty_font_init(faulty_font *self, gw_font *inner, font_faults *faults) {
    *self =
        (faulty_font){*inner,
                      {faulty_find, faulty_pixels, inner->type->kern != NULL ? faulty_kern : NULL,
                       inner->type->shape != NULL ? faulty_shape : NULL, NULL},
                      inner,
                      faults};
    self->font.type = &self->type;
    return &self->font;
}
