/* Which task a protocol is given, and when. */
#include "backends/protocol/player.h"

/* Among the topics that are due, this keeps the driver from counting as settled. */
#define WORK_LEFT 0x80U

/* A new window takes some 11 bytes in 6 transfers, and a column of a strip `bits` bytes. */
static void choose_gap(gw_driver *driver) {
    const gw_protocol *protocol = gw_player_of(driver)->protocol;
    int32_t gap = (11 + 6 * driver->link.bus->transfer_cost) / protocol->format->bits;
    driver->joined_gap =
        (uint16_t)(protocol->alignment == GW_WHOLE_ROWS ? INT16_MAX
                                                        : gw_max(gap, protocol->alignment));
}

static void take_topics(gw_driver *driver) {
    gw_player *self = gw_player_of(driver);
    if ((driver->topics_due & GW_TOPIC_BIT(GW_TOPIC_RESYNC)) != 0U) {
        self->due |= GW_DUE_RECOVER;
        choose_gap(driver);
    }
    if ((driver->topics_due & GW_TOPICS_REGISTERS) != 0U) {
        self->due |= GW_DUE_SETTINGS;
    }
}

static void begin_window(gw_player *self, const gw_bus *bus) {
    gw_script *script = &self->script;
    const gw_rect *last = &script->window;
    const gw_rect *window = &self->waiting;
    /* On 3-wire SPI a NOP may have padded the last. */
    script->continues = self->task == GW_TASK_WINDOW && last->x == window->x &&
                        last->width == window->width && last->y + last->height == window->y &&
                        bus->type->interface_id != GW_INTERFACE_SPI3;
    script->window = *window;
    script->pixels = self->waiting_pixels;
    script->size = (size_t)gw_window_size(self->protocol, window->width, window->height);
    gw_apply_polarity(self, script->pixels, script->size);
    gw_note_window(self);
}

/* Takes up the most urgent of what is due. */
static void begin_task(gw_driver *driver, bool blocking) {
    gw_player *self = gw_player_of(driver);
    gw_script *script = &self->script;
    unsigned first = self->due & (0U - self->due);
    if (first == GW_DUE_CLEAR) {
        self->due = (uint8_t)(gw_clear_band(driver) ? self->due : self->due ^ first);
        return;
    }
    self->due = (uint8_t)(self->due ^ first);
    self->has_more_parts = true;
    script->part = 0;
    switch (first) {
    case GW_DUE_WINDOW:
        begin_window(self, script->bus);
        self->task = GW_TASK_WINDOW;
        break;
    case GW_DUE_SHOW:
        self->has_more_parts = gw_begin_show(self);
        self->task = GW_TASK_SHOW;
        break;
    case GW_DUE_SETTINGS:
        self->has_news |=
            script->settings.inverted != driver->settings.inverted || script->turns != self->turns;
        script->settings = driver->settings;
        script->turns = self->turns;
        self->task = GW_TASK_SETTINGS;
        break;
    case GW_DUE_POWER:
        script->is_lit = !driver->asleep;
        self->task = driver->asleep ? GW_TASK_SLEEP : GW_TASK_WAKE;
        break;
    default:
        self->has_news = true;
        script->may_wait = blocking && driver->started && !self->owes_recover;
        self->owes_recover = !driver->started; /* A warm start has another with its first frame. */
        self->task = first == GW_DUE_START ? GW_TASK_START : GW_TASK_RECOVER;
    }
}

static gw_status write_part(gw_player *self) {
    self->next = self->count = self->arguments_owed = 0;
    self->is_too_long = false;
    gw_status status = self->protocol->write(&self->script, (gw_task)self->task);
    self->script.part++;
    self->has_more_parts = status == GW_PENDING;
    return status > GW_PENDING ? status : self->is_too_long ? GW_ERR_LIMIT : GW_OK;
}

/*
 * Whether all that is left is a window's last transfer, and there is another buffer to paint in.
 * Not after a font was busy: it may share the bus, and would be busy again.
 */
static bool may_paint(const gw_player *self) {
    return self->buffer != self->other_buffer && self->task == GW_TASK_WINDOW &&
           self->next == self->count && !self->has_more_parts && self->due == 0U &&
           self->frames_put_off == 0U;
}

static gw_status play(gw_driver *driver, bool blocking) {
    gw_player *self = gw_player_of(driver);
    for (;;) {
        bool overlaps = may_paint(self);
        gw_status status = gw_link_send(&driver->link, blocking && !overlaps);
        if (status != GW_OK) {
            return status == GW_PENDING && overlaps ? GW_OK : status;
        }
        if (self->next != self->count) {
            status = gw_play_action(driver, blocking);
        } else if (self->has_more_parts) {
            status = write_part(self);
        } else if (self->due != 0U) {
            begin_task(driver, blocking);
        } else {
            self->is_starting = false;
            return GW_OK;
        }
        if (status != GW_OK) {
            return status;
        }
    }
}

gw_status gw_play_tasks(gw_driver *driver, bool blocking) {
    gw_player *self = gw_player_of(driver);
    take_topics(driver);
    gw_status status = play(driver, blocking);
    driver->topics_due = status == GW_PENDING ? WORK_LEFT : 0U;
    if (status > GW_PENDING) {
        self->due = self->next = self->count = self->arguments_owed = 0;
        self->has_more_parts = false;
        self->owes_recover = true;
        driver->started = driver->started && !self->is_starting;
    }
    return status;
}

gw_status gw_play_start(gw_driver *driver, bool blocking) {
    gw_player *self = gw_player_of(driver);
    gw_take_panel(driver);
    gw_take_bus_options(driver);
    choose_gap(driver);
    gw_cut_script(self);
    self->has_more_parts = false;
    self->due = GW_DUE_START | GW_DUE_SETTINGS | GW_DUE_CLEAR | GW_DUE_POWER;
    self->is_starting = driver->started = true;
    self->script.is_lit = false;
    self->rest.end = 0;
    driver->topics_due = 0;
    return gw_play_tasks(driver, blocking);
}

gw_status gw_play_power(gw_driver *driver) {
    gw_player_of(driver)->due |= GW_DUE_POWER;
    return gw_play_tasks(driver, true);
}
