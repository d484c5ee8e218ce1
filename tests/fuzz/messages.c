/* Translation files of the kind that the target is named for. */
#include "tests/fuzz/fuzz.h"

#include "render/strings/catalog.h"
#include "tools/cli/messages/messages.h"
#include "tools/cli/strings/constants.h"
#include "tools/cli/strings/string_table.h"

#include <unistr.h>

static const char path[] = "de." FUZZ_TARGET;

static bool is_utf8(const char *text) {
    return text == NULL || u8_check((const uint8_t *)text, strlen(text)) == NULL;
}

static void check_translation(const collection *all, gw_catalog *catalog, unsigned id,
                              const translation *item) {
    const file_entry *entry = &item->entry;
    /* Tags that differ only in what matching ignores cannot be chosen between. */
    catalog->chosen[GW_OWN_LANGUAGE] = (uint16_t)(item->language + 1);
    size_t form = plural_rule_form(&all->languages[item->language].rule, 5);
    const char *expected = entry->forms[form < entry->form_count ? form : 0].text;
    if (expected[0] == '\0' ||
        (form != 0 && form >= all->languages[item->language].rule.form_count)) {
        return;
    }
    if (all->request.ids) {
        char *out = malloc(strlen(expected) + 1);
        REQUIRE(gw_message_read(catalog, id, 5, out, strlen(expected) + 1) == GW_OK);
        REQUIRE(strcmp(out, expected) == 0);
        free(out);
    } else {
        const char *key = entry->key.text;
        const char *context = item->key == key ? NULL : entry->context;
        REQUIRE(strcmp(gw_translate_plural(catalog, context, key, key, 5), expected) == 0);
    }
}

/* Whatever makes a table must be found in it again. */
static void check_table(const collection *all, const buffer *table) {
    gw_catalog catalog;
    REQUIRE((all->request.ids
                 ? gw_catalog_open_ids(&catalog, table->bytes, table->size, id_fingerprint(all))
                 : gw_catalog_open(&catalog, table->bytes, table->size)) == GW_OK);
    size_t count = 0;
    const table_key *keys = collection_keys(all, &count);
    for (unsigned id = 0; id < count; id++) {
        for (size_t i = 0; i < keys[id].count; i++) {
            if (keys[id].items[i].entry.form_count != 0) {
                check_translation(all, &catalog, id, &keys[id].items[i]);
            }
        }
    }
    buffer constants = {0};
    write_constants(&constants, all, "ui");
    REQUIRE(u8_check(constants.bytes, constants.size) == NULL);
    buffer_free(&constants);
}

static void make_table(const uint8_t *data, size_t size) {
    collection *all = allocate(1, sizeof *all);
    all->request =
        (table_request){.ids = size % 3 != 0, .compress = size % 3 == 1, .lenient = true};
    entry_sink sink = collection_sink(all);
    buffer table = {0};
    if (entries_parse(&sink, path, data, size, NULL, NULL) == GW_OK &&
        collection_finish(all, NULL) == GW_OK && string_table_write(&table, all, NULL) == GW_OK) {
        check_table(all, &table);
    }
    buffer_free(&table);
    collection_clear(all);
    free(all);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    message_list list = {0};
    gw_error error = {""};
    gw_status status = messages_parse(&list, path, data, size, NULL, &error);
    REQUIRE(status == GW_OK ||
            (list.count == 0 && strncmp(error.message, path, strlen(path)) == 0));
    for (size_t i = 0; i < list.count; i++) {
        const message *found = &list.items[i];
        REQUIRE(found->text[0] != '\0' && is_utf8(found->text));
        REQUIRE(is_utf8(found->key) && is_utf8(found->context));
    }
    messages_free(&list);
    if (status == GW_OK) {
        make_table(data, size);
    }
    return 0;
}
