/* A link holds commands, and the data that follows them, until its bus has taken them all. */
#ifndef GW_BACKENDS_BUS_LINK_H
#define GW_BACKENDS_BUS_LINK_H

#include <glyphwire/display.h>
#include <glyphwire/internal/words.h>

#define GW_BUS_MIN_TRANSFER 16U
#define GW_SPI3_MIN_BUFFER 18U

GW_INLINE bool gw_link_has_bytes(const gw_link *link) {
    return (link->command_size | link->data_size) != 0;
}

/* Takes up to `most` of the waiting bytes, all for one level of D/C. Some must be waiting. */
GW_INLINE void gw_link_take(gw_link *link, size_t most, gw_transfer *piece) {
    size_t size = link->command_size;
    if (size == 0U) {
        size = link->data_size < most ? link->data_size : most;
        piece->bytes = link->data;
        piece->is_data = true;
        link->data += size;
        link->data_size = (uint16_t)(link->data_size - size);
    } else {
        size_t (*data_arguments)(uint8_t) = link->panel->controller->data_arguments;
        piece->bytes = link->commands;
        piece->is_data = false;
        if (data_arguments != NULL) {
            size = 1;
            piece->is_data = link->arguments_owed != 0U;
            link->arguments_owed = (uint8_t)(piece->is_data ? link->arguments_owed - 1U
                                                            : data_arguments(*link->commands));
        }
        size = size < most ? size : most;
        link->commands += size;
        link->command_size = (uint8_t)(link->command_size - size);
    }
    piece->size = size;
}

/* Sends what is waiting. Returns GW_OK when the bus is idle, or GW_PENDING unless `blocking`. */
gw_status gw_link_send(gw_link *link, bool blocking);

#endif
