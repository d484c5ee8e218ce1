/*
 * Whether a frame is shown. A painter that is busy or fails has its bands painted again and again,
 * and on e-paper each show is a refresh that wears the glass.
 */
#include "backends/protocol/player.h"

/* A busy font puts off a show this often at most, which is less than a flush waits for it. */
#define MOST_FRAMES_PUT_OFF 64U

static bool is_paper(const gw_player *self) {
    return self->script.panel->controller->glass == GW_GLASS_PAPER;
}

/* FNV-1a's step, and a shift so that high bits reach low ones too. */
static uint32_t digest_of(uint32_t digest, const uint8_t *bytes, size_t size) {
    for (size_t i = 0; i < size; i++) {
        digest = (digest ^ bytes[i]) * UINT32_C(16777619);
        digest ^= digest >> 15;
    }
    return digest;
}

void gw_note_window(gw_player *self) {
    const gw_script *script = &self->script;
    gw_edges edges = gw_edges_of(&script->window);
    gw_unite(&self->changed, &edges);
    if (is_paper(self) && !script->has_shadow) {
        uint32_t digest =
            digest_of(self->digest, (const uint8_t *)&script->window, sizeof script->window);
        self->digest = digest_of(digest, script->pixels, script->size);
    }
}

bool gw_begin_show(gw_player *self) {
    const gw_edges *changed = &self->changed;
    if (self->frames_put_off != 0U || gw_is_empty(changed)) {
        return false;
    }
    self->script.window = (gw_rect){(int16_t)changed->left, (int16_t)changed->top,
                                    (int16_t)(changed->right - changed->left),
                                    (int16_t)(changed->bottom - changed->top)};
    bool repeats = is_paper(self) && !self->has_news && self->digest == self->shown_digest;
    self->changed = (gw_edges){0, 0, 0, 0};
    self->has_news = false;
    self->shown_digest = self->digest;
    self->digest = 0;
    if (repeats && !self->script.is_lit) {
        self->due |= GW_DUE_POWER; /* The windows have woken it. */
    }
    return !repeats;
}

/*
 * A show is due even if it is put off or empty, so that the bus comes to rest. Where RAM is not to
 * be trusted there is no old picture to keep, so that waits for as long as it takes.
 */
gw_status gw_play_show(gw_driver *driver, bool is_partial) {
    gw_player *self = gw_player_of(driver);
    unsigned put_off = self->stale_unsent == 0U ? self->frames_put_off : 0U;
    self->frames_put_off =
        (uint8_t)(is_partial && put_off < MOST_FRAMES_PUT_OFF ? put_off + 1U : 0U);
    self->stale_unsent = 0;
    self->due |= GW_DUE_SHOW;
    return GW_PENDING;
}
