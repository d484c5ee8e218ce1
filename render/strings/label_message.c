/* Apart from message.c, so that reading a message links nothing of the scene. */
#include <glyphwire/catalog.h>

#include "render/scene/label.h"

typedef struct wanted_message {
    const gw_catalog *catalog;
    unsigned id;
    uint32_t count;
} wanted_message;

static gw_status write_message(void *context, char *out, size_t size) {
    const wanted_message *wanted = context;
    return gw_message_read(wanted->catalog, wanted->id, wanted->count, out, size);
}

gw_status gw_label_set_message(gw_label *label, const gw_catalog *catalog, unsigned id,
                               uint32_t count) {
    /* A text in place can be compared with the label's, so that only what differs is drawn. */
    if (id < catalog->id_count && catalog->storage == NULL && catalog->decoder == NULL) {
        return gw_label_set(label, gw_message_plural(catalog, id, count));
    }
    /* Writing starts by clearing the label, which storage that is only busy must not cause. */
    wanted_message wanted = {catalog, id, count};
    char none[1];
    gw_status status = write_message(&wanted, none, sizeof none);
    if (status != GW_OK && status != GW_ERR_TRUNCATED) {
        return status;
    }
    return gw_label_set_from(label, write_message, &wanted);
}
