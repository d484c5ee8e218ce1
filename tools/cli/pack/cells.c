#include "tools/cli/pack/cells.h"

static int32_t pages_of(const gw_edges *box) {
    return (box->bottom - box->top + 7) / 8;
}

/* If it costs nothing, starts the box on a page of its line, where it is drawn without shifts. */
static void align_to_pages(gw_edges *box, int baseline) {
    gw_edges aligned = *box;
    aligned.top -= (int32_t)((uint32_t)(baseline + box->top) % 8U);
    if (pages_of(&aligned) == pages_of(box) && box_fits_glyph(&aligned)) {
        *box = aligned;
    }
}

static void unify(character *block, size_t count, int baseline) {
    gw_edges box = {0};
    size_t apart = 0;
    for (size_t i = 0; i < count; i++) {
        const gw_glyph *glyph = &block[i].image.glyph;
        /* Layout centres a mark, which has no advance, by its box. */
        if (glyph->advance != block->image.glyph.advance || glyph->advance == 0 ||
            glyph->flags != block->image.glyph.flags) {
            return;
        }
        box_include(&box, glyph);
        apart += GWF_RECORD_BYTES + sprite_stored(&block[i].image)->size;
    }
    size_t together = count * (size_t)((box.right - box.left) * pages_of(&box));
    if (count < 2U || together == 0U || together + GWF_CELL_BYTES > apart ||
        !box_fits_glyph(&box)) {
        return;
    }
    align_to_pages(&box, baseline);
    for (size_t i = 0; i < count; i++) {
        sprite_enlarge(&block[i].image, &box);
    }
}

void cells_make(pack_draft *draft) {
    if ((draft->flags & GWF_GREY) != 0U) {
        return;
    }
    for (size_t first = 0, end = 0; first < draft_count(draft); first = end) {
        end = draft_block_end(draft, first);
        unify(&draft_characters(draft)[first], end - first, draft->baseline);
    }
}
