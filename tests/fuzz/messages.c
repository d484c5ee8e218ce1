/* Translation files of the kind that the target is named for. */
#include "tests/fuzz/fuzz.h"

#include "tools/strings/string_table.h"

#include <unistr.h>

static const char path[] = "de." FUZZ_TARGET;

/* Whatever makes a table must be found in it again. */
static void check_table(const gettext_file *file) {
    uint8_t *bytes = NULL;
    size_t size = 0;
    gw_catalog catalog;
    if (string_table_build(&bytes, &size, file, 1, NULL) != GW_OK) {
        return;
    }
    REQUIRE(gw_catalog_open(&catalog, bytes, size) == GW_OK);
    REQUIRE(gw_catalog_set_language(&catalog, file->language.text) == GW_OK);
    for (size_t i = 0; i < file->count; i++) {
        const gettext_entry *entry = &file->entries[i];
        const char *found = gw_translate(&catalog, entry->context, entry->source.text);
        REQUIRE(entry->form_count == 0 || strcmp(found, entry->forms[0].text) == 0);
        REQUIRE(gw_translate_plural(&catalog, entry->context, entry->source.text, "", 5) != NULL);
    }
    free(bytes);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    message_list list = {0};
    gw_error error = {""};
    gw_status status = messages_parse(&list, path, data, size, NULL, &error);
    REQUIRE(status == GW_OK ||
            (list.count == 0 && strncmp(error.message, path, strlen(path)) == 0));
    for (size_t i = 0; i < list.count; i++) {
        size_t length = strlen(list.items[i].text);
        REQUIRE(length != 0 && u8_check((const uint8_t *)list.items[i].text, length) == NULL);
    }
    messages_free(&list);

    if (status == GW_OK && is_gettext_path(path)) {
        gettext_file file;
        pool_block *pool = NULL;
        REQUIRE(gettext_parse(&file, &pool, path, data, size, NULL, NULL) == GW_OK);
        check_table(&file);
        free(file.entries);
        pool_free(&pool);
    }
    return 0;
}
