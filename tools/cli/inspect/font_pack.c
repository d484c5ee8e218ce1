#include "tools/cli/inspect/inspect.h"
#include "tools/cli/pack/describe.h"
#include "tools/cli/pack/open_pack.h"

#include "fonts/pack/format.h"
#include "render/base/explain.h"

#include <stdio.h>
#include <stdlib.h>
#include <unictype.h>

static void print_summary(const pack_description *pack, const gw_font *font) {
    (void)printf("Font pack, version %u, %zu bytes\n", pack->version, pack->size);
    (void)printf("%zu characters at %u bit%s a pixel%s\n", pack->characters, pack->bits,
                 pack->bits == 1 ? "" : "s", pack->compressed ? ", compressed" : "");
    (void)printf("Line height %d, baseline %d\n", font->line_height, font->baseline);
    if (pack->shaped_words + pack->plain_words != 0) {
        (void)printf("%zu shaped words and clusters%s, and %zu more that need no shaping\n",
                     pack->shaped_words, pack->has_languages ? " (some by language)" : "",
                     pack->plain_words);
    }
    if (pack->version == GWF_SCRIPTS_VERSION) {
        (void)printf("Tables that shape any text of its scripts\n");
    }
    (void)printf("\n%-10s %9s %7s\n", "Section", "Bytes", "Share");
    for (size_t i = 0; i < PACK_SECTIONS; i++) {
        const pack_section *section = &pack->sections[i];
        (void)printf("%-10s %9zu %6.1f%%\n", section->name, section->size,
                     100.0 * (double)section->size / (double)pack->size);
    }
}

static void print_coverage(const glyph_list *list) {
    (void)printf("\n%-8s %-8s %10s  %s\n", "First", "Last", "Characters", "Block");
    for (size_t first = 0, end = 0; first < list->count; first = end) {
        const uc_block_t *block = uc_block(list->items[first].code_point);
        while (end < list->count && uc_block(list->items[end].code_point) == block) {
            end++;
        }
        (void)printf("U+%-6.4X U+%-6.4X %10zu  %s\n", list->items[first].code_point,
                     list->items[end - 1].code_point, end - first,
                     block != NULL ? block->name : "(none)");
    }
}

static gw_status report(const pack_description *description, gw_font *font, const char *sheet_path,
                        gw_error *error) {
    glyph_list list;
    gw_status status = glyph_list_read(&list, font, error);
    if (status == GW_OK && sheet_path != NULL) {
        status = specimen_save(sheet_path, &list, font, error);
    }
    if (status == GW_OK) {
        print_summary(description, font);
        print_coverage(&list);
    }
    free(list.items);
    return status;
}

gw_status inspect_pack(const input_file *file, const char *path, const char *sheet_path,
                       gw_error *error) {
    gw_pack trial;
    pack_description description;
    if (gw_pack_open(&trial, file->bytes, file->size) == GW_ERR_VERSION) {
        return GW_FAIL(error, GW_ERR_VERSION, "%s: %s", path, gw_status_message(GW_ERR_VERSION));
    }
    if (!pack_describe(&description, file->bytes, file->size)) {
        return GW_FAIL(error, GW_ERR_FORMAT,
                       "%s: not a whole font pack or string table; 'glyphwire pack' makes a pack "
                       "from a font",
                       path);
    }
    open_pack *opened = open_pack_of(&(buffer){.bytes = file->bytes, .size = file->size});
    gw_status status = gw_pack_verify(&opened->pack);
    if (status == GW_OK) {
        status = report(&description, &opened->pack.font, sheet_path, error);
    } else {
        gw_explain(error, "%s: its checksum is wrong; make the pack again", path);
    }
    free(opened);
    return status;
}
