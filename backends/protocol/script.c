/* Taking a script down, and playing it. */
#include "backends/bus/pins.h"
#include "backends/protocol/player.h"

#include "render/base/progmem.h"

enum { COMMAND, LIST, DATA, SHADOW, WAIT, AWAIT_READY, RESET, SUPPLY, BACKLIGHT };

/* An action that does not fit replaces the last, which does no harm: none will be played. */
static gw_action *add(gw_script *script, uint8_t kind, size_t size, size_t most) {
    gw_player *self = (gw_player *)script;
    self->is_too_long |= self->count == GW_SCRIPT_MAX || size > most;
    if (self->count != GW_SCRIPT_MAX) {
        self->count++;
    }
    gw_action *action = &self->actions[self->count - 1U];
    action->kind = kind;
    action->size = (uint16_t)(size <= most ? size : 0U);
    return action;
}

void gw_script_command(gw_script *script, uint8_t opcode, const uint8_t *arguments, size_t count) {
    gw_action *action = add(script, COMMAND, count, GW_ARGUMENTS_MAX);
    action->opcode = opcode;
    for (size_t i = 0; i < action->size; i++) {
        action->arguments[i] = arguments[i];
    }
}

void gw_script_commands(gw_script *script, const uint8_t *list, size_t size) {
    if (size != 0U) {
        add(script, LIST, size, UINT16_MAX)->bytes = list;
    }
}

void gw_script_data(gw_script *script, const uint8_t *bytes, size_t size) {
    add(script, DATA, size, UINT16_MAX)->bytes = bytes;
}

void gw_script_pixels(gw_script *script) {
    uint8_t task = ((gw_player *)script)->task;
    if (task == GW_TASK_WINDOW) {
        gw_script_data(script, script->pixels, script->size);
    } else if (task == GW_TASK_SHOW && script->has_shadow) {
        (void)add(script, SHADOW, 0, 0);
    }
}

void gw_script_wait(gw_script *script, uint16_t milliseconds) {
    (void)add(script, WAIT, milliseconds, UINT16_MAX);
}

void gw_script_await_ready(gw_script *script, uint16_t longest_ms) {
    (void)add(script, script->bus->busy != NULL ? AWAIT_READY : WAIT, longest_ms, UINT16_MAX);
}

void gw_script_reset(gw_script *script) {
    (void)add(script, RESET, 0, 0);
}

void gw_script_supply(gw_script *script, bool on) {
    (void)add(script, SUPPLY, on, 1);
}

void gw_script_backlight(gw_script *script, uint8_t level) {
    (void)add(script, BACKLIGHT, level, UINT8_MAX);
}

void gw_apply_polarity(const gw_player *self, uint8_t *bytes, size_t size) {
    bool is_inverted = self->script.settings.inverted && !self->protocol->inverts;
    for (size_t i = 0; is_inverted != self->protocol->ink_is_zero && i < size; i++) {
        bytes[i] = (uint8_t)~bytes[i];
    }
}

/* On 3-wire SPI a NOP may pad what is queued, and must not part an opcode from its data. */
static void queue_command(gw_player *self, gw_link *link, const gw_action *action) {
    bool takes_data = link->bus->type->interface_id == GW_INTERFACE_SPI3 && action->size == 0U &&
                      self->next != self->count && action[1].kind == DATA;
    if (takes_data) {
        self->next++;
        gw_link_queue(link, &action->opcode, 1, action[1].bytes, action[1].size);
    } else {
        gw_link_queue(link, &action->opcode, 1, action->arguments, action->size);
    }
}

/* One command of the list, or as much of it as the outbox holds. */
static gw_status queue_from_list(gw_player *self, gw_link *link, gw_action *list) {
    size_t opcodes = self->arguments_owed == 0U;
    if (opcodes != 0U) {
        if (list->size < 2U || GW_FETCH(list->bytes[1]) > list->size - 2U) {
            return GW_ERR_ARGUMENT;
        }
        self->outbox[0] = GW_FETCH(list->bytes[0]);
        self->arguments_owed = GW_FETCH(list->bytes[1]);
    }
    size_t count = (size_t)gw_min(self->arguments_owed, sizeof self->outbox - 1U);
    (void)gw_progmem_copy(self->outbox + 1, list->bytes + 2U * opcodes, count);
    gw_link_queue(link, self->outbox, opcodes, self->outbox + 1, count);
    self->arguments_owed = (uint8_t)(self->arguments_owed - count);
    list->bytes += 2U * opcodes + count;
    list->size = (uint16_t)(list->size - 2U * opcodes - count);
    if (list->size != 0U) {
        self->next--;
    }
    return GW_OK;
}

void gw_cut_script(gw_player *self) {
    self->count = self->next;
    if (self->arguments_owed != 0U) {
        self->actions[self->count++].size = self->arguments_owed;
    }
}

/* As many of the window's rows as the buffer holds, which is one or more. */
static void queue_from_shadow(gw_driver *driver, gw_action *action) {
    gw_player *self = gw_player_of(driver);
    const gw_rect *window = &self->script.window;
    size_t length = gw_row_size(self->protocol, window->width);
    size_t stride = gw_shadow_stride(driver);
    const uint8_t *first = gw_shadow_at(driver, window);
    size_t size = 0;
    for (; action->size < (size_t)window->height && length <= self->buffer_size - size;
         size += length) {
        memcpy(self->buffer + size, first + action->size++ * stride, length);
    }
    gw_apply_polarity(self, self->buffer, size);
    gw_link_queue(&driver->link, NULL, 0, self->buffer, size);
    if (action->size < (size_t)window->height) {
        self->next--;
    }
}

/* Each pause is a sixteenth of the wait so far, so a `delay` that rounds up adds little. */
static gw_status await_ready(const gw_bus *bus, bool blocking) {
    for (uint32_t waited_ms = 0; bus->busy(bus->context);) {
        if (!blocking || waited_ms >= GW_BUSY_TIMEOUT_MS) {
            return blocking ? GW_ERR_TIMEOUT : GW_PENDING;
        }
        uint32_t pause = waited_ms / 16U + 1U;
        gw_wait_ms(bus, pause);
        waited_ms += pause;
    }
    return GW_OK;
}

gw_status gw_play_action(gw_driver *driver, bool blocking) {
    gw_player *self = gw_player_of(driver);
    gw_link *link = &driver->link;
    gw_action *action = &self->actions[self->next++];
    gw_status status = GW_OK;
    switch (action->kind) {
    case COMMAND:
        queue_command(self, link, action);
        break;
    case LIST:
        return queue_from_list(self, link, action);
    case DATA:
        gw_link_queue(link, NULL, 0, action->bytes, action->size);
        break;
    case SHADOW:
        queue_from_shadow(driver, action);
        break;
    case WAIT:
        gw_wait_ms(link->bus, action->size);
        break;
    case AWAIT_READY:
        if ((status = await_ready(link->bus, blocking)) == GW_PENDING) {
            self->next--;
        }
        break;
    case RESET:
        return gw_reset_controller(link->bus, link->panel->controller);
    case SUPPLY:
        return gw_switch_supply(link->bus, action->size != 0U);
    default:
        return gw_set_backlight(link->bus, (uint8_t)action->size);
    }
    return status;
}
